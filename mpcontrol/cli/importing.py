"""`mpcontrol import`."""

from pathlib import Path
from typing import Annotated

import typer

app = typer.Typer(no_args_is_help=True, help="Build a SUMO scenario from other formats.")


@app.command()
def tntp(
    source: Annotated[Path, typer.Argument(help="A folder with _net, _node and _trips.tntp.")],
    out: Annotated[Path, typer.Option(help="A new or empty folder for the scenario.")],
    demand: Annotated[float | None, typer.Option(help="Vehicles an hour.")] = None,
    seed: Annotated[int, typer.Option(min=0, help="The seed of the departures.")] = 1,
    end: Annotated[float, typer.Option(help="Seconds of demand.")] = 3600,
    unit: Annotated[
        str | None, typer.Option(help="Of the coordinates: degrees, microdegrees, m, km, ft, mi.")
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
