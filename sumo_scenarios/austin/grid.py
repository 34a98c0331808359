"""The streets of `downtown.toml`, cut into directed roads between junctions."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from mpcontrol.files import read_toml

BLOCK_M = 110.0
RIGHT, AHEAD, LEFT = 270, 0, 90
"""Turns, in degrees anticlockwise."""

_BEARINGS = {"eb": 0, "nb": 90, "wb": 180, "sb": 270}
_END_BLOCKS = {"gate": 2.5, "stub": 0.8}
_DEFAULT_MPH = 30
_M_S_PER_MPH = 0.44704

Table = dict[str, Any]


class Node(NamedTuple):
    id: str
    x: float
    y: float
    """Both in blocks."""
    signal: bool


@dataclass(frozen=True)
class Road:
    """One direction of one block. Against a one-way street it has no lanes, only a sidewalk."""

    id: str
    name: str
    start: Node
    end: Node
    bearing: int
    lanes: int
    """Through lanes, the bus lane among them."""
    bus_lane: bool
    two_way: bool
    speed_m_s: float
    gate_weight: float
    """Its weight among the roads that enter downtown, or among those that leave; else 0."""

    @property
    def length_m(self) -> float:
        return BLOCK_M * math.hypot(self.end.x - self.start.x, self.end.y - self.start.y)

    @property
    def car_lanes(self) -> int:
        return self.lanes - self.bus_lane


class Grid:
    """Every crossing of two streets is a signal, named `NORTHSOUTH_EASTWEST`."""

    def __init__(self) -> None:
        self.table = read_toml(Path(__file__).with_name("downtown.toml"), "Austin street table")
        avenues, streets = self.table["north_south"], self.table["east_west"]
        roads = [road for avenue in avenues for road in _roads(avenue, streets, ("nb", "sb"))]
        roads += [road for street in streets for road in _roads(street, avenues, ("eb", "wb"))]
        self.roads = {road.id: road for road in roads}
        self.driven = [road for road in roads if road.lanes]
        self.leaving: dict[Node, list[Road]] = defaultdict(list)
        for road in roads:
            self.leaving[road.start].append(road)
        self.signals = [node for node in self.leaving if node.signal]

    def reverse(self, road: Road) -> Road:
        """The other side of the same block."""
        return next(other for other in self.leaving[road.end] if other.end == road.start)

    def exits(self, road: Road) -> dict[int, Road]:
        """The road that each permitted turn at the end of `road` leads to."""
        onward = (o for o in self.leaving[road.end] if o.lanes and o.end != road.start)
        return {(other.bearing - road.bearing) % 360: other for other in onward}


def _roads(street: Table, others: list[Table], directions: tuple[str, str]) -> Iterator[Road]:
    """A road is named for its street, its direction and the cross street that it leaves."""
    north_south = directions[0] == "nb"

    def node(cross: str, place: float, signal: bool) -> Node:
        if north_south:
            return Node(f"{street['id']}_{cross}", street["at"], place, signal)
        return Node(f"{cross}_{street['id']}", place, street["at"], signal)

    crossed = {o["at"]: o["id"] for o in others if _spans(street, o) and _spans(o, street)}
    places = [(place, cross, node(cross, place, True)) for place, cross in sorted(crossed.items())]
    for side, end in enumerate(street["ends"]):
        if end != "none":
            place = street["span"][side] + (-1, 1)[side] * _END_BLOCKS[end]
            compass = (("west", "east"), ("south", "north"))[north_south][side]
            places.insert(side * len(places), (place, "in", node(compass, place, False)))
    low, high = street.get("bus_lane", (0, 0))
    for side, direction in enumerate(directions):
        driven = street.get("flow", direction) == direction
        for (a, cross, start), (b, _, end) in pairwise(places[::-1] if side else places):
            weight = 0
            if not start.signal:
                weight = street.get("entering", (0, 0))[side]
            elif not end.signal:
                weight = street.get("leaving", (0, 0))[1 - side]
            yield Road(
                f"{street['id']}_{direction}_{cross}" + ("" if driven else ".sidewalk"),
                street["name"],
                start,
                end,
                _BEARINGS[direction],
                street["lanes"] * driven,
                bus_lane=driven and low <= min(a, b) and max(a, b) <= high,
                two_way="flow" not in street,
                speed_m_s=street.get("mph", _DEFAULT_MPH) * _M_S_PER_MPH,
                gate_weight=weight,
            )


def _spans(street: Table, other: Table) -> bool:
    return bool(street["span"][0] <= other["at"] <= street["span"][1])
