"""`mpcontrol import`."""

from pathlib import Path
from typing import Annotated

import typer

from mpcontrol.errors import InputError

app = typer.Typer(no_args_is_help=True, help="Build a SUMO scenario from other formats.")


@app.command()
def tntp(
    source: Annotated[Path, typer.Argument(help="A folder with _net, _node and _trips.tntp.")],
    out: Annotated[Path, typer.Option(help="A new or empty folder for the scenario.")],
    demand: Annotated[float | None, typer.Option(help="Vehicles an hour.")] = None,
    seed: Annotated[int, typer.Option(min=0, help="The seed of the departures.")] = 1,
    end: Annotated[float, typer.Option(help="Seconds of demand.")] = 3600,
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
