"""The 7x7 grid of Chen et al. (2020), with sidewalks and crosswalks."""

from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import numpy as np

from mpcontrol.errors import InputError
from mpcontrol.importers.scenario import departures, write_config

DESCRIPTION = "A 7x7 grid with 1,800 ft links and pedestrians, for signal-free control"
OPTIONS = ("pair_demand", "ped_pair_demand")
NET = Path(__file__).resolve().with_name("grid7.net.xml.gz")
SIDE = 7
DEFAULT_END_S = 1200.0

Place = tuple[int, int]
JUNCTIONS = [(column, row) for column in range(SIDE) for row in range(SIDE)]
GATES = {
    outer: inner
    for n in range(SIDE)
    for edge, beyond in ((0, -1), (SIDE - 1, SIDE))
    for outer, inner in (((beyond, n), (edge, n)), ((n, beyond), (n, edge)))
}
"""The 28 places where vehicles begin and end, and the junction next to each."""


def node(place: Place) -> str:
    """A to G from the west, 1 to 7 from the south. The gates are at X, Y, 0 and 8."""
    return f"{'XABCDEFGY'[place[0] + 1]}{place[1] + 1}"


def prepare(
    folder: Path,
    *,
    seed: int,
    demand_veh_h: float | None = None,
    end_s: float | None = None,
    pair_demand: float | None = None,
    ped_pair_demand: float = 1.0,
) -> Path:
    """Demands are an hour, for each pair of gates or, on foot, of junctions."""
    if demand_veh_h and pair_demand:
        raise InputError("Give either 'demand' or 'pair_demand', not both.")
    end_s = end_s or DEFAULT_END_S
    drives = [(a, b) for a in GATES for b in GATES if a != b]
    walks = [(a, b) for a in JUNCTIONS for b in JUNCTIONS if a != b]
    rate = demand_veh_h / len(drives) if demand_veh_h else pair_demand or 6.0
    dice, lines = np.random.default_rng([seed, 2]), []
    for n, time, pair in departures([rate] * len(drives), end_s, seed, stream=0):
        start, end = drives[pair]
        edges = " ".join(_edges([start, *_shortest(GATES[start], GATES[end], dice), end]))
        how = f'depart="{time:.2f}" departLane="best" departSpeed="max"'
        lines.append((time, f'<vehicle id="v{n}" {how}><route edges="{edges}"/></vehicle>'))
    dice = np.random.default_rng([seed, 3])
    for n, time, pair in departures([ped_pair_demand] * len(walks), end_s, seed, stream=1):
        origin, target = walks[pair]
        way = _shortest(origin, target, dice)
        ends = [_beside(origin, dice), *way, _beside(target, dice)]
        first, *_, last = _edges(ends)
        walk = f'<walk from="{first}" to="{last}" arrivalPos="2"/>'
        lines.append(
            (time, f'<person id="p{n}" depart="{time:.2f}" departPos="-2">{walk}</person>')
        )
    routes = folder / "grid7.rou.xml"
    routes.write_text("\n".join(["<routes>", *(line for _, line in sorted(lines)), "</routes>\n"]))
    return write_config(folder / "grid7.sumocfg", net=str(NET), routes=routes.name, end_s=end_s)


def _shortest(start: Place, end: Place, dice: np.random.Generator) -> list[Place]:
    """One of the shortest paths, at random."""
    east, north = end[0] - start[0], end[1] - start[1]
    steps = [(1 if east > 0 else -1, 0)] * abs(east) + [(0, 1 if north > 0 else -1)] * abs(north)
    places = [start]
    for index in dice.permutation(len(steps)):
        places.append((places[-1][0] + steps[index][0], places[-1][1] + steps[index][1]))
    return places


def _beside(place: Place, dice: np.random.Generator) -> Place:
    """A neighbour, whose road picks one of the junction's four corners."""
    x, y = ((1, 0), (0, 1), (-1, 0), (0, -1))[dice.integers(4)]
    return place[0] + x, place[1] + y


def _edges(places: list[Place]) -> Iterator[str]:
    return (node(a) + node(b) for a, b in pairwise(places))
