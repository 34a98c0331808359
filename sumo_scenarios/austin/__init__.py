"""Downtown Austin: a schematic grid in the morning peak, with bus lanes and MetroRapid."""

from pathlib import Path

from mpcontrol.errors import InputError
from mpcontrol.importers.buses import write_buses
from mpcontrol.importers.scenario import require_positive, write_config, write_routes
from sumo_scenarios.austin.grid import Grid
from sumo_scenarios.austin.packed import read_demand
from sumo_scenarios.austin.transit import bus_lines, write_stops

DESCRIPTION = "Downtown Austin, schematic: 124 signals, bus lanes, MetroRapid 801 and 803"
OPTIONS = ("headway",)
DEFAULT_DEMAND_VEH_H = 6000.0
DEFAULT_END_S = 3600.0
DEFAULT_HEADWAY_S = 600.0
SHORTEST_HEADWAY_S = 1.0
NET = Path(__file__).resolve().with_name("austin.net.xml.gz")
DEMAND = NET.with_name("demand.xml.gz")


def prepare(
    folder: Path,
    *,
    seed: int,
    demand_veh_h: float | None = None,
    end_s: float | None = None,
    headway: float | None = None,
) -> Path:
    """Write trips, buses, stops and a configuration. Returns the last.

    `headway` is the seconds between the buses of a line, whatever the demand.
    """
    require_positive("demand", demand_veh_h)
    require_positive("end time", end_s)
    require_positive("headway", headway)
    demand_veh_h, end_s = demand_veh_h or DEFAULT_DEMAND_VEH_H, end_s or DEFAULT_END_S
    headway = headway or DEFAULT_HEADWAY_S
    if headway < SHORTEST_HEADWAY_S:
        raise InputError(f"The headway is in seconds and must be at least 1, not {headway:g}.")
    grid, demand = Grid(), read_demand(DEMAND)
    trips = write_routes(
        folder / "austin.rou.xml", demand, seed=seed, demand_veh_h=demand_veh_h, end_s=end_s
    )
    buses = write_buses(folder / "buses.rou.xml", list(bus_lines(grid, headway)), end_s)
    stops = write_stops(folder / "stops.add.xml", grid)
    routes = f"{trips.name},{buses.name}"
    config = folder / "austin.sumocfg"
    return write_config(config, net=str(NET), routes=routes, plan=stops.name, end_s=end_s)


def route_flows(demand_veh_h: float | None = None) -> list[tuple[str, float]]:
    """The edges of each route of the cars, and its expected vehicles an hour."""
    total = demand_veh_h or DEFAULT_DEMAND_VEH_H
    return [(route.edges, route.share * total) for route in read_demand(DEMAND).routes]
