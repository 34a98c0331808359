"""The paths through a junction, and the stretches of them that conflict."""

import math
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from mpcontrol.aim.motion import Body
from mpcontrol.network.model import Signal
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.turning import Floats

_SAMPLE_M = 0.25
_SIDE_MARGIN_M = 0.4
SHORTEST_EXIT_M = 30.0
_LONGEST_EXIT_M = 300.0

Span = tuple[float, float]
"""From and to, in metres from the stop line."""


class UnmanageableError(Exception):
    """Its text says why."""


@dataclass(frozen=True, eq=False)
class Path:
    movement: int
    entry_lane: str
    first_inner_lane: str
    exit_lane: str
    length_m: float
    speed_m_s: float
    curvature: float
    points: Floats

    def half_width_m(self, body: Body) -> float:
        """A long vehicle cuts the corner of a turn."""
        return body.width_m / 2 + min(body.length_m**2 * self.curvature / 8, body.length_m / 4)


class Layout:
    def __init__(self, net: Any, signal: Signal) -> None:
        self.signal = signal
        edges = [(net.getEdge(m.from_edge), net.getEdge(m.to_edge)) for m in signal.movements]
        if len({start.getToNode() for start, _ in edges}) != 1:
            raise UnmanageableError("one signal spans several junctions")
        for edge in edges[0][0].getToNode().getIncoming():
            links = (c for group in edge.getOutgoing().values() for c in group)
            if not edge.isSpecial() and any(
                not c.getTLSID() and not c.getTo().isSpecial() for c in links
            ):
                raise UnmanageableError(f"a turn from '{edge.getID()}' bypasses its signal")
        driven = {link for movement in signal.movements for link in movement.links}
        if any(driven.intersection(crosswalk.links) for crosswalk in signal.crosswalks):
            raise UnmanageableError("a crosswalk and a vehicle movement share one link")
        self.paths = {
            connection.getViaLaneID(): _path(net, m, connection)
            for m, (start, end) in enumerate(edges)
            for connection in start.getOutgoing()[end]
        }
        """By their first lanes inside the junction."""
        self.approaches = {p.entry_lane: _upstream(net, p.entry_lane) for p in self.paths.values()}
        """For each entry lane: its lanes from the line back, and how far before it each starts."""
        self.exits = {p.exit_lane: _downstream(net, p.exit_lane) for p in self.paths.values()}
        """For each exit lane: the lanes up to the next signal or fork, and their length."""
        for lane, (_, length) in self.exits.items():
            if length < SHORTEST_EXIT_M:
                raise UnmanageableError(f"lane '{lane}' leaves only {length:.0f} m to stop in")
        self._crossings = [
            [net.getEdge(name).getLane(0) for name in dict.fromkeys(c for _, c in crosswalk.kerbs)]
            for crosswalk in signal.crosswalks
        ]
        self._apart = cache(_distances)
        self._span = cache(self._find_span)
        self._over = cache(self._find_over)

    def conflict(self, a: Path, a_body: Body, b: Path, b_body: Body) -> tuple[Span, Span] | None:
        """The stretch of each path in which the two vehicles could touch."""
        clearance = _rounded(a.half_width_m(a_body) + b.half_width_m(b_body))
        first, second = self._span(a, b, clearance), self._span(b, a, clearance)
        return (first, second) if first and second else None

    def crosswalks(self, path: Path, body: Body) -> dict[int, Span]:
        """The crosswalks that a vehicle drives over, and where."""
        return self._over(path, _rounded(path.half_width_m(body)))

    def _find_span(self, a: Path, b: Path, clearance_m: float) -> Span | None:
        return _within(a, self._apart(a, b), clearance_m)

    def _find_over(self, path: Path, clearance_m: float) -> dict[int, Span]:
        found = {}
        links = self.signal.movements[path.movement].links
        for b, lanes in enumerate(self._crossings):
            middle = np.concatenate([_sampled(lane.getShape()) for lane in lanes])
            apart = _nearest(path.points, middle)
            span = _within(path, apart, clearance_m + lanes[0].getWidth() / 2)
            if not self.signal.crosswalks[b].foes.isdisjoint(links) or apart.min() < clearance_m:
                found[b] = span or (0.0, path.length_m)
        return found


def _rounded(half_widths_m: float) -> float:
    return math.ceil((half_widths_m + _SIDE_MARGIN_M) * 5) / 5


def _nearest(points: Floats, others: Floats) -> Floats:
    nearest: Floats = np.linalg.norm(points[:, None] - others, axis=2).min(axis=1)
    return nearest


def _distances(a: Path, b: Path) -> Floats:
    return _nearest(a.points, b.points)


def _within(path: Path, apart: Floats, clearance_m: float) -> Span | None:
    near = np.flatnonzero(apart < clearance_m) * path.length_m / (len(apart) - 1)
    return (float(near[0]), float(near[-1])) if len(near) else None


def _sampled(shape: list[tuple[float, float]]) -> Floats:
    along = np.cumsum([0.0, *(math.dist(*pair) for pair in pairwise(shape))])
    marks = np.linspace(0, along[-1], max(math.ceil(along[-1] / _SAMPLE_M), 1) + 1)
    return np.array([np.interp(marks, along, axis) for axis in zip(*shape, strict=True)]).T


def _path(net: Any, movement: int, connection: Any) -> Path:
    if not connection.getViaLaneID():
        raise UnmanageableError("the net has no lanes inside its junctions")
    entry, exit_lane = connection.getFromLane(), connection.getToLane()
    if not any(map(entry.allows, ("passenger", "bus", "bicycle", "truck", "taxi"))):
        raise UnmanageableError(f"the track '{entry.getID()}' runs through it")
    lanes = [net.getLane(connection.getViaLaneID())]
    while via := lanes[-1].getOutgoing()[0].getViaLaneID():
        lanes.append(net.getLane(via))
    length = sum(lane.getLength() for lane in lanes)
    turn = _heading(exit_lane.getShape()[:2]) - _heading(entry.getShape()[-2:])
    return Path(
        movement,
        entry.getID(),
        lanes[0].getID(),
        exit_lane.getID(),
        length,
        min(lane.getSpeed() for lane in (*lanes, exit_lane)),
        abs(math.remainder(turn, math.tau)) / length,
        _sampled([point for lane in lanes for point in lane.getShape()]),
    )


def _heading(line: list[tuple[float, float]]) -> float:
    return math.atan2(line[1][1] - line[0][1], line[1][0] - line[0][0])


def _onward(connections: list[Any]) -> Any:
    """The one way, or the straight one, over a junction that has no signal."""
    ways = [c for c in connections if c.getDirection() not in "tT" and not c.getFrom().isSpecial()]
    ways = [c for c in ways if not c.getTo().isSpecial()]
    ways = ways if len(ways) == 1 else [c for c in ways if c.getDirection() == "s"]
    return ways[0] if ways and not ways[0].getTLSID() else None


def _upstream(net: Any, name: str) -> list[tuple[str, float]]:
    lane = net.getLane(name)
    chain = [(name, lane.getLength())]
    while chain[-1][1] < APPROACH_M and (way := _onward(lane.getIncomingConnections())):
        lane = way.getFromLane()
        for part in ([net.getLane(way.getViaLaneID())] if way.getViaLaneID() else []) + [lane]:
            chain.append((part.getID(), chain[-1][1] + part.getLength()))
    return chain


def _downstream(net: Any, name: str) -> tuple[list[str], float]:
    lanes = [net.getLane(name)]
    length = lanes[0].getLength()
    while length < _LONGEST_EXIT_M and (way := _onward(lanes[-1].getOutgoing())):
        lanes.append(way.getToLane())
        length += lanes[-1].getLength()
    ends = not any(not c.getTo().isSpecial() for c in lanes[-1].getOutgoing())
    return [lane.getID() for lane in lanes], math.inf if ends else length
