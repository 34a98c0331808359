"""The project's roads laid out in metres, with impossible speeds and places repaired."""

import math
from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

from mpcontrol.importers.avdta.project import Point, Project, Turn
from mpcontrol.importers.notes import Notes

_M_PER_DEGREE = 111_195
_FASTEST_M_S = 40.0
_APART_M = 15.0
_CLEAR_OF_NODE_M = 25.0
"""Coordinates are rounded to about 10 m, so a nearer bend would only twist the junction."""


class Streets:
    def __init__(self, project: Project, notes: Notes) -> None:
        self.into: dict[int, list[int]] = defaultdict(list)
        self.out_of: dict[int, list[int]] = defaultdict(list)
        self.roads = dict(sorted(project.roads.items()))
        for name, road in self.roads.items():
            self.out_of[road.start].append(name)
            self.into[road.end].append(name)
        used = {n: p for n, p in sorted(project.nodes.items()) if self.into[n] or self.out_of[n]}
        notes.each("Intersections with no road are left out", project.nodes.keys() - used.keys())
        self._origin = fmean(x for x, _ in used.values()), fmean(y for _, y in used.values())
        self.points = {node: self._metres(point) for node, point in used.items()}
        notes.each(f"Nodes on top of another are moved {_APART_M:g} m", self._separate())
        notes.each("Roads over 90 mph take the speed of the fastest other road", self._slow_down())
        notes.each(
            "Roads with no coordinates are drawn straight",
            (name for name, road in self.roads.items() if not road.shape),
        )
        notes.each("Roads drawn past one of their nodes are cut there", self._draw())

    def length_m(self, road: int) -> float:
        shape = self.roads[road].shape
        return sum(map(math.dist, shape, shape[1:]))

    def angle(self, turn: Turn) -> float:
        """Degrees to the left, from -180 to 180."""
        before, after = self.roads[turn[0]].shape[-2:], self.roads[turn[1]].shape[:2]
        if self.roads[turn[0]].start == self.roads[turn[1]].end:
            return 180.0
        return (_heading(after) - _heading(before) + 180) % 360 - 180

    def facing(self, one: int, other: int) -> bool:
        """Whether two roads reach a node from opposite sides."""
        a, b = (_heading(self.roads[road].shape[-2:]) for road in (one, other))
        return math.cos(math.radians(a - b)) < -0.7

    def _metres(self, point: Point) -> Point:
        east = (point[0] - self._origin[0]) * math.cos(math.radians(self._origin[1]))
        return east * _M_PER_DEGREE, (point[1] - self._origin[1]) * _M_PER_DEGREE

    def _separate(self) -> list[int]:
        """Move one end of each road of no length towards the road that continues it."""
        moved = []
        for road in self.roads.values():
            x, y = here = self.points[road.end]
            if math.dist(self.points[road.start], here) < 1:
                onward = sorted(
                    (self.roads[r] for r in self.out_of[road.end]), key=lambda r: -r.lanes
                )
                ahead = [self.points[r.end] for r in onward if self.points[r.end] != here]
                angle = math.radians(_heading([here, ahead[0]])) if ahead else 0
                self.points[road.end] = (
                    x + _APART_M * math.cos(angle),
                    y + _APART_M * math.sin(angle),
                )
                moved.append(road.end)
        return moved

    def _slow_down(self) -> list[int]:
        speeds = [road.speed_m_s for road in self.roads.values()]
        limit = max((speed for speed in speeds if speed <= _FASTEST_M_S), default=_FASTEST_M_S)
        fast = [name for name, road in self.roads.items() if road.speed_m_s > limit]
        self.roads |= {name: self.roads[name]._replace(speed_m_s=limit) for name in fast}
        return fast

    def _draw(self) -> list[int]:
        """Give each road a shape in metres, from node to node."""
        cut = []
        for name, road in self.roads.items():
            shape, end = [self.points[road.start]], self.points[road.end]
            drawn = [self._metres(point) for point in road.shape] or [shape[0], end]
            first, last = (_nearest(drawn, point) for point in (shape[0], end))
            past_m = max(math.dist(drawn[first], drawn[0]), math.dist(drawn[last], drawn[-1]))
            if past_m > _CLEAR_OF_NODE_M:
                cut.append(name)
            for point in drawn[first + 1 : last]:
                if min(math.dist(point, shape[-1]), math.dist(point, end)) > _CLEAR_OF_NODE_M:
                    shape.append(point)
            self.roads[name] = road._replace(shape=(*shape, end))
        return cut


def _nearest(points: Sequence[Point], to: Point) -> int:
    return min(range(len(points)), key=lambda k: math.dist(points[k], to))


def _heading(segment: Sequence[Point]) -> float:
    (x0, y0), (x1, y1) = segment
    return math.degrees(math.atan2(y1 - y0, x1 - x0))
