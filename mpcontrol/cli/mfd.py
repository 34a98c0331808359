"""`mpcontrol mfd`."""

from typing import Annotated

import typer

from mpcontrol.cli.display import ProgressDisplay, print_table
from mpcontrol.cli.options import Jobs, Out, Request, scenario_command
from mpcontrol.errors import InputError
from mpcontrol.settings import assignments

_CONTROLLER = "delay-mp"
"""The gated controllers build on it, so its diagram is the one that they will meet."""


@scenario_command("gui", "engine", "gate", "critical_density", defaults={"controller": _CONTROLLER})
def mfd(
    request: Request,
    seeds: Annotated[
        int, typer.Option(min=1, max=1000, metavar="N", help="How many seeds to run.")
    ] = 1,
    out: Out = None,
    jobs: Jobs = None,
) -> None:
    """Measure a region's fundamental diagram, and propose its critical density."""
    from mpcontrol.experiments.compare import compare
    from mpcontrol.experiments.entrants import Entrant
    from mpcontrol.experiments.mfd import fit
    from mpcontrol.experiments.pool import require_all
    from mpcontrol.files import replace_text
    from mpcontrol.report.perimeter import save_diagram
    from mpcontrol.runs.run import fresh_folder

    scenario, given = request.scenario, request.settings
    if not (given.region or given.region_file):
        raise InputError("A fundamental diagram needs a region. Give --region or --region-file.")
    name = given.controller if "controller" in given.model_fields_set else _CONTROLLER
    settings = given.model_copy(update={"gate": "off", "engine": "sumo"})
    folder = out or fresh_folder(f"{scenario.name}-mfd")
    with ProgressDisplay() as display:
        found = compare(
            scenario, settings, [Entrant(name, name)], seeds, folder, jobs=jobs, watcher=display
        )
    runs = [attempt.task.folder for attempt in require_all(found.attempts, found.interrupted)]
    diagram = fit(runs)
    save_diagram(folder / "mfd.png", diagram, runs, f"{scenario.name} under {name}")
    chosen = {
        "region": given.region,
        "region_file": given.region_file and str(given.region_file.resolve()),
        "critical_density": diagram.critical_density,
        "fundamental_diagram": diagram.speeds,
    }
    lines = assignments({key: value for key, value in chosen.items() if value})
    replace_text(folder / "region.toml", "".join(f"{line}\n" for line in lines))

    rows = zip(diagram.speeds, diagram.flow, strict=True)
    header = ("Density (veh/lane-km)", "Speed (km/h)", "Flow (veh/h a lane)")
    print_table(header, [(f"{d:.1f}", f"{v:.1f}", f"{q:.0f}") for (d, v), q in rows], text=0)
    print(f"\nProposed critical density: {diagram.critical_density:g} veh/lane-km.")
    if not diagram.peak_passed:
        print("The flow never clearly fell, so this is a lower bound. Raise --demand to find it.")
    print(f"Plot: {folder / 'mfd.png'}\nUse it with: --config {folder / 'region.toml'}")
