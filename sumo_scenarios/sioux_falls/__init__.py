"""Sioux Falls: the test network of LeBlanc, Morlok and Pierskalla (1975), with signals."""

from pathlib import Path

from mpcontrol.importers.scenario import require_positive, write_config, write_plan, write_routes
from mpcontrol.importers.template import Template

DESCRIPTION = "Sioux Falls: 24 signals, 76 links, turn lanes, crosswalks and pedestrians"
DEFAULT_DEMAND_VEH_H = 5000.0
DEFAULT_END_S = 3600.0
NET = Path(__file__).resolve().with_name("sioux-falls.net.xml")
TEMPLATE = NET.with_name("template.xml")


def prepare(
    folder: Path, *, seed: int, demand_veh_h: float | None = None, end_s: float | None = None
) -> Path:
    """Write trips, a signal plan timed for them and a configuration. Returns the last."""
    require_positive("demand", demand_veh_h)
    require_positive("end time", end_s)
    demand_veh_h, end_s = demand_veh_h or DEFAULT_DEMAND_VEH_H, end_s or DEFAULT_END_S
    template = Template.load(TEMPLATE)
    routes = write_routes(
        folder / "sioux-falls.rou.xml", template, seed=seed, demand_veh_h=demand_veh_h, end_s=end_s
    )
    plan = write_plan(folder / "sioux-falls.add.xml", template, demand_veh_h)
    config = folder / "sioux-falls.sumocfg"
    return write_config(config, net=str(NET), routes=routes.name, plan=plan.name, end_s=end_s)


def route_flows(demand_veh_h: float | None = None) -> list[tuple[str, float]]:
    """The edges of each route, and its expected vehicles an hour."""
    total = demand_veh_h or DEFAULT_DEMAND_VEH_H
    return [(route.edges, route.share * total) for route in Template.load(TEMPLATE).routes]
