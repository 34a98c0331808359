"""Rebuilds the packaged net: `python -m sumo_scenarios.town.build`."""

from itertools import pairwise
from pathlib import Path

from mpcontrol.netconvert import netconvert, plain_part
from sumo_scenarios.town import COLUMNS, NET, ROWS

_LINK_M = 150


def build(path: Path) -> None:
    streets = [[c + r for c in COLUMNS] for r in ROWS[1:-1]]
    streets += [[c + r for r in ROWS] for c in COLUMNS[1:-1]]
    signals = {name for street in streets for name in street[1:-1]}
    nodes = [
        f'<node id="{name}" x="{COLUMNS.index(name[0]) * _LINK_M}" y="{int(name[1]) * _LINK_M}" '
        f'type="{"traffic_light" if name in signals else "priority"}" radius="6"/>'
        for name in sorted({name for street in streets for name in street})
    ]
    links = [pair for street in streets for way in (street, street[::-1]) for pair in pairwise(way)]
    edges = [
        f'<edge id="{a}{b}" from="{a}" to="{b}" numLanes="2" speed="11.11" sidewalkWidth="2"/>'
        for a, b in links
    ]
    crossings = [f'<crossing node="{a}" edges="{a}{b} {b}{a}"/>' for a, b in links if a in signals]
    plan = (
        "--tls.cycle.time",
        "60",
        "--tls.allred.time",
        "1",
        "--tls.crossing-clearance.time",
        "9",
    )
    parts = {"nodes": nodes, "edges": edges, "connections": crossings}
    roots = [plain_part(root, lines) for root, lines in parts.items()]
    netconvert(roots, "--no-turnarounds", *plan).save(path)


if __name__ == "__main__":
    build(NET)
