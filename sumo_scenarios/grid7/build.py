"""Rebuilds the packaged net: `python -m sumo_scenarios.grid7.build`."""

from pathlib import Path

from mpcontrol.netconvert import netconvert, plain_part
from sumo_scenarios.grid7 import GATES, JUNCTIONS, NET, node

_LINK_M = 548.64
_ROAD = 'numLanes="2" speed="9.144" sidewalkWidth="3" disallow="pedestrian"'
"""450 ft in each 15 s."""


def build(path: Path) -> None:
    nodes = [
        f'<node id="{node(at)}" x="{at[0] * _LINK_M:.2f}" y="{at[1] * _LINK_M:.2f}" '
        f'type="{"priority" if at in GATES else "traffic_light"}" radius="8"/>'
        for at in [*JUNCTIONS, *GATES]
    ]
    pairs = [
        (a, b) for a in JUNCTIONS for b in ((a[0] + 1, a[1]), (a[0], a[1] + 1)) if b in JUNCTIONS
    ]
    edges = [
        f'<edge id="{a}{b}" from="{a}" to="{b}" {_ROAD}/>'
        for pair in [*pairs, *GATES.items()]
        for a, b in (map(node, pair), map(node, pair[::-1]))
    ]
    crossings = [
        f'<crossing node="{node(at)}" edges="{node(at)}{other} {other}{node(at)}"/>'
        for at in JUNCTIONS
        for other in (node((at[0] + x, at[1] + y)) for x, y in ((0, 1), (1, 0), (0, -1), (-1, 0)))
    ]
    plan = (
        "--tls.cycle.time",
        "70",
        "--tls.allred.time",
        "2",
        "--tls.crossing-clearance.time",
        "12",
    )
    parts = {"nodes": nodes, "edges": edges, "connections": crossings}
    roots = [plain_part(root, lines) for root, lines in parts.items()]
    netconvert(roots, "--no-turnarounds", "--tls.minor-left.max-speed", "20", *plan).save(path)


if __name__ == "__main__":
    build(NET)
