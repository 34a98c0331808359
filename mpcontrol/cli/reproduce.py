"""`mpcontrol reproduce`."""

from importlib import import_module
from typing import TYPE_CHECKING, Annotated

import typer

from mpcontrol.cli.display import ProgressDisplay, print_table
from mpcontrol.cli.options import Jobs, Out
from mpcontrol.errors import unknown
from mpcontrol.words import counted

if TYPE_CHECKING:
    from mpcontrol.experiments.papers.findings import Findings

PAPERS = ("ped-mp", "cyclic-mp", "mp-tsp", "n-mp", "aim-ped")


def reproduce(
    paper: Annotated[str, typer.Argument(help=f"One of: {', '.join(PAPERS)}.")],
    full: Annotated[
        bool,
        typer.Option("--full/--quick", help="Up to about two hours of one core, or minutes."),
    ] = False,
    seeds: Annotated[
        int,
        typer.Option(min=1, max=100, metavar="N", help="How many seeds to run. A verdict needs 3."),
    ] = 3,
    engine: Annotated[
        str | None,
        typer.Option(
            metavar="sumo|queue", help="The engine to run on. Default: the most like the paper's."
        ),
    ] = None,
    out: Out = None,
    jobs: Jobs = None,
) -> None:
    """Run a paper's experiments, judge its claims, and redraw its main figure.

    Given the same --out again, it keeps the runs that had finished.
    """
    from mpcontrol.experiments.papers.findings import FIGURE_FILE, markdown
    from mpcontrol.experiments.papers.study import Study
    from mpcontrol.experiments.results import write_results
    from mpcontrol.experiments.resuming import resumable_folder
    from mpcontrol.files import replace_text
    from mpcontrol.report.paper_figure import save_figure
    from mpcontrol.runs.run import fresh_folder

    if paper not in PAPERS:
        raise unknown("paper", paper, PAPERS)
    module = import_module(f"mpcontrol.experiments.papers.{paper.replace('-', '_')}")
    path = out or fresh_folder(f"reproduce-{paper}")
    marker = f".reproduce-{paper}"
    with resumable_folder(path, marker, "reproduction", resumes=(path / marker).exists()) as folder:
        try:
            with ProgressDisplay() as display:
                study = Study(folder, full, seeds, engine, jobs, display)
                findings: Findings = module.reproduce(study)
        except KeyboardInterrupt:
            raise KeyboardInterrupt(f"To go on, repeat the command with --out {path}") from None
        attempts = list(study.attempts.values())
        write_results(folder, attempts, study.varied_settings())
        violations = sum(attempt.summary["safety"]["violations"] or 0 for attempt in attempts)
        heading = (
            f"{findings.size}, {counted(seeds, 'seed')}: {counted(len(attempts), 'run')}, "
            f"{counted(violations, 'safety violation')}."
        )
        save_figure(folder / FIGURE_FILE, findings.figure)
        replace_text(folder / "claims.md", markdown(findings, heading))
    print(heading)
    _print_findings(findings)
    if study.reused:
        print(f"\nKept from before: {counted(study.reused, 'run')}.")
    print(f"\nResults: {path}")
    if violations:
        raise typer.Exit(1)


def _print_findings(findings: "Findings") -> None:
    from mpcontrol.experiments.papers.claims import Claim
    from mpcontrol.experiments.papers.findings import tables

    for part in findings.parts:
        print(
            f"\n{part.text} {part.verdict.upper()}" if isinstance(part, Claim) else f"\n{part.text}"
        )
        for table in tables(part):
            print()
            print_table(*table)
