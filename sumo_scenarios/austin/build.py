"""Rebuilds the packaged files: `python -m sumo_scenarios.austin.build`."""

from pathlib import Path

from mpcontrol.importers.template import Template
from mpcontrol.netconvert import UNFED_LANE, netconvert
from sumo_scenarios.austin import DEMAND, NET, demand
from sumo_scenarios.austin.grid import Grid
from sumo_scenarios.austin.lanes import NETCONVERT_OPTIONS, plain_streets
from sumo_scenarios.austin.packed import write_demand
from sumo_scenarios.austin.plan import design_plan


def build(folder: Path) -> list[str]:
    """Write the net and the demand into `folder`. Returns netconvert's warnings."""
    grid = Grid()
    routes = demand.routes(grid)
    streets = plain_streets(grid)
    net = netconvert(streets, *NETCONVERT_OPTIONS).read(withPedestrianConnections=True)
    signalled = netconvert([*streets, design_plan(grid, net, routes)], *NETCONVERT_OPTIONS)
    signalled.save(folder / NET.name)
    lengths_m = {name: net.getEdge(name).getLength() for name in grid.roads}
    write_demand(folder / DEMAND.name, Template(routes, list(demand.walks(grid, lengths_m)), {}))
    # A left-turn lane is reached by changing lanes, as intended.
    return [warning for warning in signalled.warnings if UNFED_LANE not in warning]


if __name__ == "__main__":
    for warning in build(NET.parent):
        print(f"netconvert warns: {warning}")
