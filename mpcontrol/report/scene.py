"""The part of the network that the animation shows: its roads and its signal heads."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from mpcontrol.compass import Point
from mpcontrol.network.model import Network
from mpcontrol.report.corridor import Corridor

WIDEST_M = 700.0
"""In a wider view, a car would be too small to see."""
_MARGIN_M = 110.0
"""Around the outermost signals, so that their queues show."""


class View(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    def holds(self, x: float, y: float) -> bool:
        return self.west <= x <= self.east and self.south <= y <= self.north

    def meets(self, shape: list[Point]) -> bool:
        """Whether the box around some segment of this line overlaps the view."""
        return any(
            min(x1, x2) <= self.east
            and max(x1, x2) >= self.west
            and min(y1, y2) <= self.north
            and max(y1, y2) >= self.south
            for (x1, y1), (x2, y2) in pairwise(shape)
        )


class Head(NamedTuple):
    """The light of one lane, drawn as a bar just past its stop line."""

    signal: str
    links: tuple[int, ...]
    start: Point
    end: Point


@dataclass(frozen=True)
class Scene:
    view: View
    whole: bool
    """Every signal of the network is in view."""
    edges: list[str]
    lanes: list[list[Point]]
    heads: list[Head]


def scene_around(corridor: Corridor, net: Any, network: Network) -> Scene:
    """All the signals if they fit in one view, or else as many of the corridor's as do."""
    everywhere = [signal.position for signal in network.signals]
    along = [line.point for line in corridor.stop_lines]
    stretches = [along[i:j] for i in range(len(along)) for j in range(i + 1, len(along) + 1)]
    options = [everywhere, *sorted(stretches, key=len, reverse=True)]
    views = (_view_of(points) for points in options)
    view = next(v for v in views if max(v.east - v.west, v.north - v.south) <= WIDEST_M)
    edges, lanes = [], []
    for edge in net.getEdges():
        shown = [lane for lane in edge.getLanes() if view.meets(lane.getShape())]
        edges += [edge.getID()] if shown else []
        if edge.getFunction() in ("", "internal"):
            lanes += [lane.getShape() for lane in shown if lane.getPermissions() != {"pedestrian"}]
    heads = [head for head in _heads(net, network) if view.holds(*head.start)]
    return Scene(view, all(view.holds(*point) for point in everywhere), edges, lanes, heads)


def _view_of(points: list[Point]) -> View:
    """Between square and half as wide again as it is high, so that two fit side by side."""
    xs, ys = zip(*points, strict=True)
    width, height = (max(values) - min(values) + 2 * _MARGIN_M for values in (xs, ys))
    width, height = max(width, height), max(height, width / 1.5)
    x, y = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
    return View(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def _heads(net: Any, network: Network) -> list[Head]:
    """A lane that serves several movements shows the light of its through movement."""
    heads = []
    for signal in network.signals:
        links: dict[str, list[int]] = {}
        through: dict[str, list[int]] = {}
        for movement in signal.movements:
            for link, lane in zip(movement.links, movement.lanes, strict=True):
                (through if movement.turn == "s" else links).setdefault(lane, []).append(link)
        for lane, own in (links | through).items():
            *_, (x1, y1), (x, y) = net.getLane(lane).getShape()
            angle = math.atan2(y - y1, x - x1)
            cos, sin, half_m = math.cos(angle), math.sin(angle), net.getLane(lane).getWidth() / 2
            x, y = x + 2 * cos, y + 2 * sin
            ends = (x - half_m * sin, y + half_m * cos), (x + half_m * sin, y - half_m * cos)
            heads.append(Head(signal.id, tuple(own), *ends))
    return heads
