"""`mpcontrol report`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mpcontrol.cli.display import print_table
from mpcontrol.words import counted

if TYPE_CHECKING:
    from mpcontrol.experiments.compared import ComparedRuns

Baseline = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        help="The controller that the others are measured against. "
        "Default: the first that SUMO runs itself, else the first.",
    ),
]
Intersection = Annotated[
    str | None, typer.Option(metavar="ID", help="The signal whose timing the report shows first.")
]
Title = Annotated[str | None, typer.Option(metavar="TEXT", help="The report's title.")]


def report(
    folders: Annotated[list[Path], typer.Argument(help="Folders of runs, comparisons or sweeps.")],
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="The report's file. Default: report.html, in the folder if there is only one. "
            "A name that is taken gets a number.",
        ),
    ] = None,
    baseline: Baseline = None,
    intersection: Intersection = None,
    title: Title = None,
    net: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The net, if it has moved.")
    ] = None,
) -> None:
    """Write the report for runs that exist already, one for each scenario and demand."""
    from mpcontrol.experiments.gathering import gather
    from mpcontrol.report.page import REPORT
    from mpcontrol.report.stored import report_on, unused_file

    wanted = out or (folders[0] if len(folders) == 1 else Path())
    wanted = wanted / REPORT if wanted.is_dir() else wanted
    for found in gather(folders, baseline):
        path = report_on(found, unused_file(wanted), net=net, chosen=intersection, title=title)
        print_comparison(found, path)


def print_comparison(found: "ComparedRuns", report_file: Path) -> None:
    from mpcontrol.experiments.verdict import cautions, notes, show, verdicts

    settings, seeds = found.settings, counted(len(found.seeds), "seed")
    demand = f" at {settings.demand:,.0f} veh/h" if settings.demand else ""
    heading = f"{found.scenario.title}{demand}, {settings.engine} engine"
    print(f"\n{heading}: means of {seeds}, ± 95% intervals\n")
    rows = [
        (m.label, *(show(m, found.mean(c, m)) for c in found.controllers)) for m in found.metrics
    ]
    print_table(["", *found.controllers], rows)
    remarks = [f"Note: {note}" for note in notes(found)]
    print("", *verdicts(found), *cautions(found), *remarks, sep="\n")
    print(f"\nReport: {report_file}")
