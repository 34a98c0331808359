"""Which way traffic heads. A bearing is in degrees, clockwise from the net's north."""

import math
from collections.abc import Sequence
from typing import Any

BEARINGS = {"NB": 0, "NE": 45, "EB": 90, "SE": 135, "SB": 180, "SW": 225, "WB": 270, "NW": 315}
"""The directions of travel, as timing sheets and counts name them."""
_STRETCH_M = 25.0
"""A heading is taken over this much road, since the last metres often bend into the junction."""

Point = tuple[float, float]


def bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[0] - start[0], end[1] - start[1])) % 360


def difference(first: float, second: float) -> float:
    """The turn from one bearing to another, from -180 (left) to 180 (right)."""
    return (second - first + 180) % 360 - 180


def arriving(edge: Any) -> float:
    """The heading at the end of a sumolib edge."""
    points = edge.getShape()[::-1]
    return bearing(_along(points), points[0])


def leaving(edge: Any) -> float:
    points = edge.getShape()
    return bearing(points[0], _along(points))


def turn_degrees(before: Any, after: Any) -> float:
    return difference(arriving(before), leaving(after))


def _along(points: Sequence[Point]) -> Point:
    return next((p for p in points if math.dist(p, points[0]) >= _STRETCH_M), points[-1])


def direction(edge: Any) -> str:
    """The nearest of NB, EB, SB and WB to the heading at the end of a sumolib edge."""
    return ("NB", "EB", "SB", "WB")[round(arriving(edge) / 90) % 4]
