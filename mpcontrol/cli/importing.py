"""`mpcontrol import`."""

from pathlib import Path
from typing import Annotated

import typer

from mpcontrol.cli.display import print_table
from mpcontrol.errors import InputError, unknown
from mpcontrol.importers.notes import NOTES_FILE, Notes

app = typer.Typer(no_args_is_help=True, help="Build a SUMO scenario from other formats.")

Out = Annotated[Path, typer.Option(help="A new or empty folder for the scenario.")]
Seed = Annotated[int, typer.Option(min=0, max=2**31 - 1, help="The seed of the departures.")]
End = Annotated[float, typer.Option(help="Seconds of demand.")]


@app.command()
def tntp(
    source: Annotated[Path, typer.Argument(help="A folder with _net, _node and _trips.tntp.")],
    out: Out,
    demand: Annotated[float | None, typer.Option(help="Vehicles an hour.")] = None,
    seed: Annotated[int, typer.Option(min=0, help="The seed of the departures.")] = 1,
    end: End = 3600,
    unit: Annotated[
        str | None,
        typer.Option(
            help="Of the coordinates: degrees, microdegrees, m, km, ft, mi. "
            "Default: the one that fits the length column."
        ),
    ] = None,
    lane_capacity: Annotated[float | None, typer.Option(help="In the table's unit.")] = None,
) -> None:
    """Build streets, signals and trips from TNTP files."""
    from mpcontrol.importers.tntp import import_tntp

    imported = import_tntp(
        source,
        out,
        demand_veh_h=demand,
        seed=seed,
        end_s=end,
        unit=unit,
        lane_capacity=lane_capacity,
    )
    for note in imported.notes:
        print(f"Note: {note}")
    print(f"Scenario: {out / imported.config.name}")


@app.command()
def utdf(
    file: Annotated[Path, typer.Argument(help="Synchro's combined UTDF export, a CSV file.")],
    out: Out,
    only: Annotated[
        str | None,
        typer.Option(
            metavar="IDS", help="The intersections to import, such as 12,13,14. Default: all."
        ),
    ] = None,
    seed: Seed = 1,
    end: End = 3600,
    step: Annotated[
        float | None,
        typer.Option(
            min=0.01,
            max=1,
            help="The simulation step in seconds. Default: one that keeps every clearance, or 1 "
            "for over 30 signals.",
        ),
    ] = None,
) -> None:
    """Build streets, timing plans and routes from a Synchro export."""
    from mpcontrol.importers.utdf.build import import_utdf

    words = (only or "").replace(",", " ").split()
    if only is not None and not (words and all(word.isdecimal() for word in words)):
        raise InputError(f"--only needs the numbers of intersections, such as 12,13, not '{only}'.")
    _conclude(*import_utdf(file, out, only=[*map(int, words)], seed=seed, end_s=end, step_s=step))


@app.command()
def osm(
    file: Annotated[Path, typer.Argument(help="An extract as XML, plain or gzipped.")],
    out: Out,
    lefthand: Annotated[
        bool | None,
        typer.Option(
            "--lefthand/--righthand",
            help="The side that traffic keeps to. Default: as the map tells, else right.",
        ),
    ] = None,
    demand: Annotated[
        float | None, typer.Option(help="Vehicles an hour. Default: 40 for each lane-km.")
    ] = None,
    seed: Seed = 1,
    end: End = 3600,
) -> None:
    """Build streets, guessed signal plans and random trips from OpenStreetMap."""
    from mpcontrol.importers.osm import import_osm

    _conclude(*import_osm(file, out, lefthand=lefthand, demand_veh_h=demand, seed=seed, end_s=end))


@app.command()
def counts(
    scenario: Annotated[str, typer.Argument(help="A packaged name, a .sumocfg or a .net.xml.")],
    files: Annotated[list[Path], typer.Argument(help="Turning counts: CSV files or workbooks.")],
    out: Out,
    at: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME=SIGNAL",
            help="The signal of the counts whose intersection or file has NAME in its name. "
            "Repeat it, or separate several by commas.",
        ),
    ] = None,
    begin: Annotated[
        str | None, typer.Option("--from", metavar="HH:MM", help="Default: the first period.")
    ] = None,
    end: Annotated[
        str | None, typer.Option("--to", metavar="HH:MM", help="Default: the end of the last.")
    ] = None,
    peak: Annotated[
        str | None, typer.Option(metavar="am|midday|pm", help="Take that peak's busiest hour.")
    ] = None,
    sheet: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The sheet to read. Default: all with counts."),
    ] = None,
    seed: Seed = 1,
) -> None:
    """Give a scenario the demand of turning counts."""
    from mpcontrol.importers.counts.build import PEAKS, import_counts
    from mpcontrol.importers.counts.clock import clock
    from mpcontrol.importers.counts.table import Span
    from mpcontrol.runs.scenario import find_scenario

    if peak is not None and peak not in PEAKS:
        raise unknown("peak", peak, PEAKS)
    if peak and (begin or end):
        raise InputError("Give either --peak, or --from and --to.")
    within = Span(_time_of_day("--from", begin or "00:00"), _time_of_day("--to", end or "24:00"))
    counted = import_counts(
        find_scenario(scenario),
        files,
        out,
        at=_pairs(at or []),
        within=within,
        peak=peak,
        sheet=sheet,
        seed=seed,
    )
    print_table(
        ("Counted at", "Signal", "Approach", "Edge", "Street", "Heading"),
        [
            (m.place, m.signal, m.direction, m.edge, m.street, f"{m.heading:.0f}°")
            for m in counted.matches
        ],
        text=5,
    )
    print(f"\nVehicles an hour, {clock(counted.span.begin_s)} to {clock(counted.span.end_s)}\n")
    rows = [
        (
            fit.turn.junction,
            fit.turn.name,
            f"{fit.counted_veh_h:,.0f}",
            f"{fit.routed_veh_h:,.0f}",
            f"{fit.geh:.1f}",
        )
        for fit in counted.fits
        if fit.counted_veh_h or fit.routed_veh_h
    ]
    print_table(("Signal", "Movement", "Counted", "Routed", "GEH"), rows, text=2)
    print()
    _conclude(counted.config, counted.notes)


def _time_of_day(flag: str, text: str) -> int:
    from mpcontrol.importers.counts.clock import read_times

    if len(times_s := read_times(text)) != 1:
        raise InputError(f"{flag} needs a time of day, such as 07:15, not '{text}'.")
    return times_s[0]


def _pairs(given: list[str]) -> dict[str, str]:
    pairs = {}
    for text in given:
        for pair in text.split(",") if text.count("=") > 1 else [text]:
            name, _, signal = (part.strip() for part in pair.rpartition("="))
            if not (name and signal):
                raise InputError(f"--at needs NAME=SIGNAL, such as Main=12, not '{pair}'.")
            pairs[name] = signal
    return pairs


def _conclude(config: Path, notes: Notes) -> None:
    for note in notes.brief:
        print(f"Note: {note}")
    print(f"All notes: {config.with_name(NOTES_FILE)}\nScenario: {config}")


@app.command()
def avdta(
    source: Annotated[
        Path | None, typer.Argument(help="A project folder, with network, demand and transit.")
    ] = None,
    download: Annotated[
        bool, typer.Option("--download", help="Fetch the downtown Austin project instead.")
    ] = False,
    url: Annotated[str | None, typer.Option(help="A mirror of that project's folder.")] = None,
    out: Annotated[
        Path | None, typer.Option(help="A new or empty folder for a standalone scenario.")
    ] = None,
    demand: Annotated[float | None, typer.Option(help="Cars an hour; 12,000 by default.")] = None,
    seed: Annotated[int | None, typer.Option(min=0, help="Of departures; 1 by default.")] = None,
    end: Annotated[float | None, typer.Option(help="Seconds of demand; 3,600 by default.")] = None,
    headway: Annotated[
        float | None, typer.Option(help="Seconds between MetroRapid buses; 600 by default.")
    ] = None,
) -> None:
    """Build the scenario austin-calibrated, or with --out a standalone one, from AVDTA files."""
    from mpcontrol.importers.avdta import built, cache, install
    from mpcontrol.importers.avdta import source as published

    if download == (source is not None):
        raise InputError("Give either a project folder or --download.")
    if url is not None and not download:
        raise InputError("--url needs --download.")
    if out is None and any(value is not None for value in (demand, seed, end, headway)):
        raise InputError(
            "--demand, --seed, --end and --headway need --out. "
            "For austin-calibrated, choose them when you run it."
        )
    traffic = built.Traffic.given(seed, demand, end, headway)
    project = source or published.download(cache.root() / "download", url or published.URL)
    folder, notes = install.export(project, out, traffic) if out else install.install(project)
    for note in notes:
        print(f"Note: {note}")
    print(f"All notes: {folder / built.NOTES}")
    if out:
        print(f"Scenario: {out / 'scenario.sumocfg'}")
    else:
        print(f"Scenario: austin-calibrated{'' if notes else ' (up to date)'}")
