"""`mpcontrol compare`."""

from typing import Annotated

import typer

from mpcontrol.cli.display import ProgressDisplay
from mpcontrol.cli.options import Jobs, Out, Request, scenario_command
from mpcontrol.cli.report import Baseline, Intersection, Title, print_comparison
from mpcontrol.cli.retime import DEFAULT_BUDGET_MIN, Budget, search_for_plan
from mpcontrol.errors import SimulationError, unknown
from mpcontrol.words import counted


@scenario_command("controller", "gui")
def compare(
    request: Request,
    controllers: Annotated[
        str,
        typer.Option(
            metavar="A,B,C",
            help="The controllers to compare. One may have settings of its own, as in "
            "max-pressure@decision_interval=5.",
        ),
    ] = "fixed-time,lookahead-mp",
    seeds: Annotated[
        int,
        typer.Option(min=1, max=10_000, metavar="N", help="How many seeds to run, from --seed on."),
    ] = 5,
    baseline: Baseline = None,
    intersection: Intersection = None,
    title: Title = None,
    budget: Budget = DEFAULT_BUDGET_MIN,
    out: Out = None,
    jobs: Jobs = None,
) -> None:
    """Run controllers on the same seeds, and write results.csv and report.html.

    With `retimed` among them and no --plan, it first searches for a plan, as `retime` does.
    """
    from mpcontrol.experiments import compare as experiment
    from mpcontrol.experiments.entrants import Entrant
    from mpcontrol.report.page import REPORT, write_report
    from mpcontrol.runs.metrics import BY_COLUMN
    from mpcontrol.runs.run import fresh_folder
    from mpcontrol.runs.setup import opened

    scenario, settings = request.scenario, request.settings
    with opened(scenario, settings) as (_, source, network):
        signals = [signal.id for signal in network.signals]
    if intersection is not None and intersection not in signals:
        raise unknown("signal", intersection, signals)
    names = [Entrant.of(name.strip()) for name in controllers.split(",") if name.strip()]
    folder = out or fresh_folder(f"{scenario.title}-compare")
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
            find_plan=lambda place: search_for_plan(request, place, budget, jobs),
        )
    path = write_report(found, source, network, folder / REPORT, chosen=intersection, title=title)
    print_comparison(found, path)
    if found.interrupted:
        raise KeyboardInterrupt(
            f"What was measured is in '{folder}'. With --out {folder}, the same command carries on."
        )
    if failed := [attempt for attempt in found.attempts if attempt.error]:
        raise SimulationError(f"{counted(len(failed), 'run')} failed. {failed[0].error}")
    if any(BY_COLUMN["violations"].read(attempt.summary) for attempt in found.attempts):
        raise typer.Exit(1)
