"""The corridor of the time-space diagram: the street whose signals pass the most traffic."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from mpcontrol.compass import direction, turn_degrees
from mpcontrol.network.model import Network
from mpcontrol.report.names import street_name
from mpcontrol.runs.result import Result
from mpcontrol.tables import read_table

_MOST_SIGNALS = 8
_LONGEST_M = 2500.0
_LONGEST_LINK_M = 1000.0
"""Signals further apart than this are not one corridor: a platoon disperses between them."""
_APPROACH_M = 200.0
_EXIT_M = 80.0
_STRAIGHT_DEGREES = 45.0
_BACK_DEGREES = 120.0
"""A street that has bent this far is on its way back, as after a loop at the net's edge."""

_Roads = tuple[str, str]
"""The edges before and after a stop line."""


@dataclass(frozen=True)
class StopLine:
    signal: str
    links: tuple[int, ...]
    """The links of the signal that lead on along the corridor."""
    distance_m: float
    point: tuple[float, float]


@dataclass(frozen=True)
class Corridor:
    """One direction of a street. Distances are along it, from the first stop line."""

    direction: str
    street: str
    """Empty if it has no name."""
    edges: tuple[str, ...]
    stop_lines: tuple[StopLine, ...]
    lanes: Mapping[str, tuple[float, float]]
    """For each lane on it: the distance at its start, and the metres for each of its own."""
    extent_m: tuple[float, float]
    """The stretch that is worth drawing."""

    def distance_m(self, lane: str, position_m: float) -> float | None:
        """How far along a vehicle is, or None if it is elsewhere."""
        if lane not in self.lanes:
            return None
        start_m, scale = self.lanes[lane]
        return start_m + scale * position_m


def busiest_corridor(result: Result, net: Any, network: Network) -> Corridor | None:
    """None if no vehicle passed a signal."""
    served = Counter[_Roads]()
    table = read_table(result.folder / "movements.csv")
    for before, after, vehicles in zip(table.from_edge, table.to_edge, table.vehicles, strict=True):
        if vehicles and (before, after) in network.lane_groups:
            served[before, after] += vehicles
    through = [r for r in served if network.movements[network.movement_index[r]].turn == "s"]

    def traffic(edges: list[Any]) -> int:
        """A signal with several stop lines in a row counts once."""
        by_signal = {
            _signal_between(a, b): served[a.getID(), b.getID()] for a, b in pairwise(edges)
        }
        return sum(vehicles for signal, vehicles in by_signal.items() if signal)

    chains = [_chain(net.getEdge(a), net.getEdge(b), network) for a, b in through or served]
    if not chains:
        return None
    edges = max(chains, key=traffic)
    return _measured(net, _extended(edges), network)


def _signal_between(before: Any, after: Any) -> str:
    """The signal that controls the way from one edge to the next; empty if none does."""
    return next(filter(None, (link.getTLSID() for link in before.getOutgoing()[after])), "")


def _straight_on(edge: Any, *, backwards: bool = False) -> Any | None:
    """The edge on which the street goes on, or from which it comes."""
    neighbours = edge.getIncoming() if backwards else edge.getOutgoing()
    options = {
        other: links[0]
        for other, links in neighbours.items()
        if not other.isSpecial()
        and links[0].getDirection() not in "tT"
        and (other.allows("passenger") or not edge.allows("passenger"))
    }

    def bend(other: Any) -> float:
        return abs(turn_degrees(other, edge) if backwards else turn_degrees(edge, other))

    ahead = [
        other
        for other, link in options.items()
        if link.getDirection() == "s"
        or bend(other) < _STRAIGHT_DEGREES
        or (len(options) == 1 and not link.getTLSID() and bend(other) < _BACK_DEGREES)
    ]
    return min(ahead, key=lambda e: (options[e].getDirection() != "s", bend(e)), default=None)


def _chain(first: Any, second: Any, network: Network) -> list[Any]:
    """The edges from one stop line straight on to just past the last signal within reach."""
    edges, kept = [first, second], 2
    signals = {_signal_between(first, second)}
    length_m = link_m = second.getLength()
    while length_m <= _LONGEST_M and link_m <= _LONGEST_LINK_M:
        here, after = edges[-1], _straight_on(edges[-1])
        if after is None or after in edges or abs(turn_degrees(first, after)) > _BACK_DEGREES:
            break
        edges.append(after)
        if (here.getID(), after.getID()) in network.lane_groups:
            signals.add(_signal_between(here, after))
            if len(signals) > _MOST_SIGNALS:
                break
            kept, link_m = len(edges), 0.0
        length_m += after.getLength()
        link_m += after.getLength()
    return edges[:kept]


def _extended(edges: list[Any]) -> list[Any]:
    """With road for the first signal's queue, and for leaving the last, up to another signal."""
    edges = list(edges)
    for backwards, wanted_m in ((True, _APPROACH_M), (False, _EXIT_M)):
        end = edges[0] if backwards else edges[-1]
        length_m = end.getLength()
        while length_m < wanted_m:
            more = _straight_on(end, backwards=backwards)
            if more is None or more in edges:
                break
            if _signal_between(more, end) if backwards else _signal_between(end, more):
                break
            edges.insert(0 if backwards else len(edges), more)
            end, length_m = more, length_m + more.getLength()
    return edges


def _inner_lanes(net: Any, link: Any) -> Iterator[Any]:
    """The lanes inside the junction that a connection leads over."""
    while link.getViaLaneID():
        lane = net.getLane(link.getViaLaneID())
        yield lane
        link = lane.getOutgoing()[0]


def _measured(net: Any, edges: list[Any], network: Network) -> Corridor:
    lanes: dict[str, tuple[float, float]] = {}
    lines: list[tuple[str, tuple[int, ...], float, tuple[float, float]]] = []
    at_m = 0.0
    for edge, after in zip(edges, [*edges[1:], None], strict=True):
        links = edge.getOutgoing()[after] if after else []
        own = edge.getLanes()
        if after and (roads := (edge.getID(), after.getID())) in network.lane_groups:
            # A turn bay's queue waits for another green than the one that is drawn.
            own = [link.getFromLane() for link in links]
            movements = [network.movements[m] for m in network.open_to(roads, "passenger")]
            indices = tuple(k for movement in movements for k in movement.links)
            line_m = at_m + edge.getLength()
            lines.append((_signal_between(edge, after), indices, line_m, edge.getShape()[-1]))
        lanes |= {lane.getID(): (at_m, edge.getLength() / lane.getLength()) for lane in own}
        at_m += edge.getLength()
        ways = [list(_inner_lanes(net, link)) for link in links]
        lengths = [sum(lane.getLength() for lane in way) for way in ways]
        junction_m = min(lengths, default=0.0)
        for way, length_m in zip(ways, lengths, strict=True):
            start_m = at_m
            for lane in way:
                lanes[lane.getID()] = (start_m, junction_m / length_m)
                start_m += lane.getLength() * junction_m / length_m
        at_m += junction_m

    zero_m, last_m = lines[0][2], lines[-1][2]
    streets, headings = Counter[str](), Counter[str]()
    for edge in edges:
        streets[street_name(edge)] += edge.getLength()
        headings[direction(edge)] += edge.getLength()
    return Corridor(
        direction=headings.most_common(1)[0][0],
        street=streets.most_common(1)[0][0],
        edges=tuple(edge.getID() for edge in edges),
        stop_lines=tuple(StopLine(name, k, m - zero_m, point) for name, k, m, point in lines),
        lanes={lane: (start_m - zero_m, scale) for lane, (start_m, scale) in lanes.items()},
        extent_m=(-min(zero_m, _APPROACH_M), min(at_m, last_m + _EXIT_M) - zero_m),
    )
