"""Rebuilds the packaged net: `python -m sumo_scenarios.grid13.build`."""

from collections.abc import Iterator
from pathlib import Path

from mpcontrol.netconvert import netconvert, plain_part
from sumo_scenarios.grid13.trips import NET, SIDE, STEPS, node

_LINK_M = 200
_ROAD = f'numLanes="3" speed="13.89" length="{_LINK_M}"'
_LANES = "".join(
    f'<lane index="{n}" changeLeft="authority" changeRight="authority"/>' for n in range(3)
)
_ARMS = "nesw"
_PHASES = (("ns", (0, 1), 24), ("ns", (2,), 13), ("ew", (0, 1), 24), ("ew", (2,), 13))
"""The arms, their lanes (right, through, left) and the own plan's green."""


def _links(column: int, row: int) -> Iterator[tuple[str, int, str]]:
    """Each lane leads to all three lanes of its exit, so nobody has to change lanes."""
    here, ends = node(column, row), {a: node(column + x, row + y) for a, (x, y) in STEPS.items()}
    for place, arm in enumerate(_ARMS):
        for lane in range(3):
            roads = f'from="{ends[arm]}{here}" to="{here}{ends[_ARMS[place - lane - 1]]}"'
            yield from ((arm, lane, f'{roads} fromLane="{lane}" toLane="{n}"') for n in range(3))


def build(path: Path) -> None:
    signals = [(column, row) for column in range(SIDE) for row in range(SIDE)]
    pairs = [(at, (at[0] + x, at[1] + y)) for at in signals for x, y in STEPS.values()]
    nodes = [
        f'<node id="{node(*at)}" x="{at[0] * _LINK_M}" y="{at[1] * _LINK_M}" '
        f'type="{"traffic_light" if at in signals else "priority"}"/>'
        for at in sorted({end for _, end in pairs})
    ]
    edges = [
        f'<edge id="{a}{b}" from="{a}" to="{b}" {_ROAD}>{_LANES}</edge>'
        for a, b in sorted({(node(*i), node(*j)) for p in pairs for i, j in (p, p[::-1])})
    ]
    connections, plans = [], []
    for at in signals:
        links, name = list(_links(*at)), node(*at)
        plans.append(f'<tlLogic id="{name}" type="static" programID="0" offset="0">')
        for arms, lanes, green_s in _PHASES:
            for colour, duration in (("G", green_s), ("y", 3), ("r", 1)):
                state = "".join(colour if a in arms and n in lanes else "r" for a, n, _ in links)
                plans.append(f'<phase duration="{duration}" state="{state}"/>')
        plans.append("</tlLogic>")
        connections += [f"<connection {text}/>" for *_, text in links]
        plans += [
            f'<connection {t} tl="{name}" linkIndex="{k}"/>' for k, (*_, t) in enumerate(links)
        ]
    parts = {"nodes": nodes, "edges": edges, "connections": connections, "tlLogics": plans}
    roots = [plain_part(root, lines) for root, lines in parts.items()]
    options = ("--no-turnarounds", "--no-internal-links", "--offset.disable-normalization")
    netconvert(roots, *options).save(path)


if __name__ == "__main__":
    build(NET)
