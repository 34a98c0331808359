"""`mpcontrol compare`."""

from typing import Annotated

import typer

from mpcontrol.cli.display import ProgressDisplay, print_table
from mpcontrol.cli.options import Jobs, Out, Request, scenario_command
from mpcontrol.cli.retime import DEFAULT_BUDGET_MIN, Budget, search_for_plan
from mpcontrol.errors import SimulationError, unknown


@scenario_command("controller", "gui")
def compare(
    request: Request,
    controllers: Annotated[
        str, typer.Option(metavar="A,B,C", help="The controllers to compare.")
    ] = "fixed-time,lookahead-mp",
    seeds: Annotated[
        int,
        typer.Option(min=1, max=10_000, metavar="N", help="How many seeds to run, from --seed on."),
    ] = 5,
    baseline: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="The controller that the others are measured against. "
            "Default: the first that SUMO runs itself, else the first.",
        ),
    ] = None,
    intersection: Annotated[
        str | None,
        typer.Option(metavar="ID", help="The signal whose timing the report shows first."),
    ] = None,
    budget: Budget = DEFAULT_BUDGET_MIN,
    out: Out = None,
    jobs: Jobs = None,
) -> None:
    """Run controllers on the same seeds, and write results.csv and report.html.

    With `retimed` among them and no --plan, it first searches for a plan, as `retime` does.
    """
    from mpcontrol.experiments import compare as experiment
    from mpcontrol.experiments.verdict import cautions, notes, show, verdicts
    from mpcontrol.report.page import write_report
    from mpcontrol.runs.metrics import BY_COLUMN
    from mpcontrol.runs.run import fresh_folder
    from mpcontrol.runs.setup import opened

    scenario, settings = request.scenario, request.settings
    with opened(scenario, settings) as (_, source, network):
        signals = [signal.id for signal in network.signals]
    if intersection is not None and intersection not in signals:
        raise unknown("signal", intersection, signals)
    names = [name.strip() for name in controllers.split(",") if name.strip()]
    folder = out or fresh_folder(f"{scenario.name}-compare")
    with ProgressDisplay() as display:
        found = experiment.compare(
            scenario,
            settings,
            names,
            seeds,
            folder,
            baseline=baseline,
            jobs=jobs,
            watcher=display,
            find_plan=lambda place: search_for_plan(request, place, budget, jobs).plan_file,
        )
    report = write_report(found, source, network, intersection)

    print(
        f"\n{scenario.name}, {settings.engine} engine: means of {seeds} seed(s), ± 95% intervals\n"
    )
    rows = [
        (m.label, *(show(m, found.mean(c, m)) for c in found.controllers)) for m in found.metrics
    ]
    print_table(["", *found.controllers], rows)
    remarks = [f"Note: {note}" for note in notes(found)]
    print("", *verdicts(found), *cautions(found), *remarks, sep="\n")
    print(f"\nReport: {report}")
    if found.interrupted:
        raise KeyboardInterrupt(f"What was measured is in '{folder}'.")
    if failed := [attempt for attempt in found.attempts if attempt.error]:
        raise SimulationError(f"{len(failed)} run(s) failed. {failed[0].error}")
    if any(BY_COLUMN["violations"].read(attempt.summary) for attempt in found.attempts):
        raise typer.Exit(1)
