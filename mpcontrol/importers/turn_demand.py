"""Routes that match turning counts.

Vehicles are walked from junction to junction, and turn as the counts say. Where more are counted at
a junction than left the one before, the rest start in between; where fewer, they end there.

SUMO's routeSampler would need such routes as its candidates, and these already meet every count.
"""

import math
import random
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, pairwise
from pathlib import Path
from typing import Any, NamedTuple

from mpcontrol.compass import turn_degrees
from mpcontrol.files import write_xml
from mpcontrol.tables import write_table

GOOD_GEH = 5.0
"""The usual test of a traffic model is that 85% of its movements are under this."""
_STRAIGHT_DEGREES, _U_TURN_DEGREES = 45.0, 150.0
_LEAD_IN_M, _LONGEST_LINK_M = 400.0, 3000.0
"""Vehicles start this far before their first count, and are followed this far to their next."""
_EDGES_OUT = 2
"""Past its last count, a vehicle goes on only far enough to be clear of that junction."""

Edges = tuple[str, ...]


class Turn(NamedTuple):
    junction: str
    name: str
    """Such as NBL."""
    edges: Edges
    """From the approach to the exit."""


@dataclass(frozen=True)
class Period:
    begin_s: float
    end_s: float
    vehicles: Mapping[Turn, int]


class Fit(NamedTuple):
    """Both figures are vehicles an hour, over all the periods in which the turn was counted."""

    turn: Turn
    counted_veh_h: float
    routed_veh_h: float

    @property
    def geh(self) -> float:
        return geh(self.counted_veh_h, self.routed_veh_h)


def geh(counted_veh_h: float, modelled_veh_h: float) -> float:
    total = counted_veh_h + modelled_veh_h
    return math.sqrt(2 * (modelled_veh_h - counted_veh_h) ** 2 / total) if total else 0.0


def write_demand(
    path: Path, net: Any, periods: Sequence[Period], *, seed: int, heavy_share: float = 0.0
) -> list[Fit]:
    """Write a route file for a sumolib net, and say how well it fits."""
    roads = _Roads(net, {turn for period in periods for turn in period.vehicles})
    dice = random.Random(seed)
    vehicles = sorted(
        (dice.uniform(period.begin_s, period.end_s), route)
        for period in periods
        for route in _walks(roads, period.vehicles, dice)
    )

    root = ET.Element("routes")
    mix = ET.SubElement(root, "vTypeDistribution", id="counted")
    ET.SubElement(mix, "vType", id="counted-car", probability=f"{1 - heavy_share:.4g}")
    if heavy_share:
        share = f"{heavy_share:.4g}"
        ET.SubElement(mix, "vType", id="counted-truck", vClass="truck", probability=share)
    how = {"type": "counted", "departLane": "best", "departSpeed": "max", "arrivalPos": "center"}
    for number, (depart_s, edges) in enumerate(vehicles):
        vehicle = ET.SubElement(
            root, "vehicle", {"id": f"v{number}", "depart": f"{depart_s:.2f}"} | how
        )
        ET.SubElement(vehicle, "route", edges=" ".join(edges))
    write_xml(path, root)
    return _fit(periods, [edges for _, edges in vehicles])


def write_fit(path: Path, fits: Sequence[Fit]) -> None:
    header = ("signal", "movement", "from_edge", "to_edge", "counted_veh_h", "routed_veh_h", "geh")
    rows = [
        (turn.junction, turn.name, turn.edges[0], turn.edges[-1], counted, routed, fit.geh)
        for fit in fits
        for turn, counted, routed in [fit]
    ]
    write_table(path, header, rows)


def describe_fit(fits: Sequence[Fit]) -> str:
    counted = [fit for fit in fits if fit.counted_veh_h]
    good = sum(fit.geh < GOOD_GEH for fit in counted)
    return (
        f"The routes match {good:,} of the {len(counted):,} counted movements with a GEH under "
        f"{GOOD_GEH:g}. In a run, a signal that cannot serve its demand will pass fewer."
    )


class _Roads:
    """Between two counted junctions, vehicles keep straight on."""

    def __init__(self, net: Any, turns: set[Turn]) -> None:
        self._net, self.turns = net, turns
        self.approaches = {turn.edges[0] for turn in turns}
        self._exits = {turn.edges[-1] for turn in turns}
        self.lead_in, self.onward = cache(self._lead_in), cache(self._onward)

    def _lead_in(self, approach: str) -> Edges:
        """The road before an approach, back to the counted junction before it."""
        edge, edges, length_m = self._net.getEdge(approach), list[str](), 0.0
        while (
            edge.getID() not in self._exits
            and (length_m := length_m + edge.getLength()) < _LEAD_IN_M
        ):
            feeders = [before for before in edge.getIncoming() if _straight_on(before) is edge]
            feeders = [e for e in feeders if e.getID() not in (*self.approaches, *edges)]
            if not feeders:
                break
            edge = max(feeders, key=lambda feeder: (feeder.getLaneNumber(), feeder.getID()))
            edges.insert(0, edge.getID())
        return tuple(edges)

    def _onward(self, exit_edge: str) -> Edges:
        """From an exit to the next counted approach, or as far as the road goes."""
        edge, edges, length_m = self._net.getEdge(exit_edge), [exit_edge], 0.0
        while edges[-1] not in self.approaches and length_m < _LONGEST_LINK_M:
            length_m, edge = length_m + edge.getLength(), _straight_on(edge)
            if edge is None or edge.getID() in edges:
                break
            edges.append(edge.getID())
        return tuple(edges)


def _straight_on(edge: Any) -> Any:
    """The edge that continues this one for cars, if one does."""
    angles = {
        after: abs(turn_degrees(edge, after)) for after in edge.getAllowedOutgoing("passenger")
    }
    ahead = sorted((a for a in angles if angles[a] < _U_TURN_DEGREES), key=angles.__getitem__)
    return ahead[0] if len(ahead) == 1 or (ahead and angles[ahead[0]] < _STRAIGHT_DEGREES) else None


def _walks(roads: _Roads, counts: Mapping[Turn, int], dice: random.Random) -> Iterator[Edges]:
    """Each approach has a shuffled pack of its counted turns, and each vehicle there takes one."""
    turns: dict[str, list[Turn]] = defaultdict(list)
    coming: Counter[str] = Counter()
    for turn, count in sorted(counts.items()):
        turns[turn.edges[0]] += [turn] * count
        coming[roads.onward(turn.edges[-1])[-1]] += count
    starts = [
        approach for approach, own in turns.items() for _ in range(len(own) - coming[approach])
    ]
    goes_on = {
        road: [place < len(turns[road]) for place in range(count)] for road, count in coming.items()
    }
    packs: list[list[Any]] = [starts, *turns.values(), *goes_on.values()]
    for pack in packs:
        dice.shuffle(pack)
    # Where the counts of a ring of streets balance, turns are left over that no start has reached.
    for start in chain(
        starts, (approach for approach in sorted(turns) for _ in turns[approach][:])
    ):
        if not turns[start]:
            continue
        route = [*roads.lead_in(start), start]
        while True:
            route += turns[route[-1]].pop().edges[1:]
            road = roads.onward(route[-1])
            if not (goes_on[road[-1]].pop() and turns[road[-1]]):
                route += () if road[-1] in roads.approaches else road[1:_EDGES_OUT]
                break
            if not set(road).isdisjoint(route[:-1]):  # It would drive in a circle.
                starts.append(road[-1])
                break
            route += road[1:]
        yield tuple(route)


def _fit(periods: Sequence[Period], routes: Sequence[Edges]) -> list[Fit]:
    counted: Counter[Turn] = Counter()
    hours: dict[Turn, float] = defaultdict(float)
    for period in periods:
        for turn, count in period.vehicles.items():
            counted[turn] += count
            hours[turn] += (period.end_s - period.begin_s) / 3600
    starting: dict[Edges, list[Turn]] = defaultdict(list)
    for turn in hours:
        starting[turn.edges[:2]].append(turn)
    routed = Counter(
        turn
        for route in routes
        for place, pair in enumerate(pairwise(route))
        for turn in starting.get(pair, ())
        if route[place : place + len(turn.edges)] == turn.edges
    )
    return [Fit(turn, counted[turn] / span, routed[turn] / span) for turn, span in hours.items()]
