"""`mpcontrol run`."""

from typing import Any

import typer

from mpcontrol.cli.display import ProgressDisplay, print_table
from mpcontrol.cli.options import Out, Request, scenario_command
from mpcontrol.runs.metrics import relevant
from mpcontrol.words import counted


@scenario_command()
def run(request: Request, out: Out = None) -> None:
    """Simulate a scenario under one controller. Options after -- go to SUMO."""
    from mpcontrol.runs.run import execute, finished

    name = request.settings.controller
    with ProgressDisplay() as display:
        result = execute(request.scenario, request.settings, out, display.track(name))
    summary = finished(result).summary
    print(
        f"{request.scenario.title}, {summary['begin_s']:g}-{summary['end_s']:g} s, "
        f"seed {summary['seed']}, {summary['engine']} engine\n"
    )
    print_table(["", name], [(m.label, m.show(m.read(summary))) for m in relevant([summary])])
    print()
    for remark in remarks(summary):
        print(remark)
    print(f"Results: {result.folder}")
    if summary["safety"]["violations"]:
        raise typer.Exit(1)


def remarks(summary: dict[str, Any]) -> list[str]:
    """What a run's reader should know besides its figures."""
    lines = [f"Note: {note}" for note in summary["notes"]]
    if alone := summary["signals"]["left_alone"]:
        lights = counted(len(alone), "traffic light")
        lines.append(f"Note: {lights} left alone; `mpcontrol inspect` says why.")
    safety = summary["safety"]
    lines += [f"VIOLATION: {example}" for example in safety["violation_examples"][:5]]
    lines += [f"Warning, in the own plan: {e}" for e in safety["plan_warning_examples"][:1]]
    return lines
