"""`mpcontrol reproduce`."""

from importlib import import_module
from typing import Annotated

import typer

from mpcontrol.cli.display import ProgressDisplay, print_table
from mpcontrol.cli.options import Jobs, Out
from mpcontrol.errors import unknown

PAPERS = ("ped-mp", "cyclic-mp", "mp-tsp", "n-mp", "aim-ped")


def reproduce(
    paper: Annotated[str, typer.Argument(help=f"One of: {', '.join(PAPERS)}.")],
    full: Annotated[
        bool, typer.Option("--full/--quick", help="The paper's size, or less.")
    ] = False,
    engine: Annotated[
        str | None,
        typer.Option(
            metavar="sumo|queue", help="The engine to run on. Default: the most like the paper's."
        ),
    ] = None,
    out: Out = None,
    jobs: Jobs = None,
) -> None:
    """Run a paper's experiments, and print our figures beside the published ones."""
    from mpcontrol.experiments.papers.study import Study, markdown
    from mpcontrol.experiments.results import write_results
    from mpcontrol.files import output_folder, replace_text
    from mpcontrol.runs.run import fresh_folder

    if paper not in PAPERS:
        raise unknown("paper", paper, PAPERS)
    module = import_module(f"mpcontrol.experiments.papers.{paper.replace('-', '_')}")
    path = out or fresh_folder(f"reproduce-{paper}")
    with output_folder(path) as folder, ProgressDisplay() as display:
        study = Study(folder, full, engine, jobs, display)
        claims = module.reproduce(study)
    demands = [{"demand": attempt.task.settings.demand} for attempt in study.attempts]
    write_results(folder, study.attempts, demands)
    violations = sum(attempt.summary["safety"]["violations"] or 0 for attempt in study.attempts)
    size = f"{study.size}: {len(study.attempts)} runs, {violations} safety violations."
    replace_text(folder / "claims.md", f"{size}\n\n{markdown(claims)}")
    print(size)
    for claim in claims:
        print(f"\n{claim.text} {'REPRODUCED' if claim.holds else 'NOT REPRODUCED'}\n")
        print_table(claim.header, claim.rows)
    print(f"\nResults: {path}")
    if violations:
        raise typer.Exit(1)
