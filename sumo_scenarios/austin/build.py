"""Rebuilds the packaged files: `python -m sumo_scenarios.austin.build`."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import sumolib

from mpcontrol.files import write_xml
from mpcontrol.importers.plain import pack
from mpcontrol.importers.template import Template
from mpcontrol.sumo_tools import run_tool
from sumo_scenarios.austin import DEMAND, NET, demand
from sumo_scenarios.austin.grid import Grid
from sumo_scenarios.austin.lanes import write_streets
from sumo_scenarios.austin.packed import write_demand
from sumo_scenarios.austin.plan import design_plan


def build(folder: Path) -> list[str]:
    """Write the net and the demand into `folder`. Returns netconvert's warnings."""
    grid = Grid()
    routes = demand.routes(grid)
    with TemporaryDirectory() as scratch:
        draft = Path(scratch, "austin.net.xml")
        options = [*write_streets(grid, draft.parent), "-o", draft]
        run_tool("netconvert", *options)
        net = sumolib.net.readNet(str(draft), withPedestrianConnections=True)
        plan = write_xml(draft.with_name("austin.tll.xml"), design_plan(grid, net, routes))
        log = run_tool(
            "netconvert", *options, "--tllogic-files", plan, "--aggregate-warnings", "-1"
        )
        pack(folder / NET.name, draft.read_text(encoding="utf-8"))
    lengths_m = {name: net.getEdge(name).getLength() for name in grid.roads}
    write_demand(folder / DEMAND.name, Template(routes, list(demand.walks(grid, lengths_m)), {}))
    # A left-turn lane is reached by changing lanes, as intended.
    return [w for w in re.findall(r"Warning: (.*)", log) if "not connected from any" not in w]


if __name__ == "__main__":
    for warning in build(NET.parent):
        print(f"netconvert warns: {warning}")
