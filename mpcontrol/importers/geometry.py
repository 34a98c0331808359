"""The directions in which the legs leave each junction."""

import math
from collections import defaultdict
from collections.abc import Mapping
from itertools import combinations

from mpcontrol.importers.graph import Graph

Legs = Mapping[int, float]
"""A junction's neighbours, anticlockwise, and the bearing of each leg in degrees from east."""

_OPPOSITE_DEGREES = 140


def junction_legs(graph: Graph) -> dict[int, Legs]:
    """The legs of every road node."""
    bearings: dict[int, dict[int, float]] = defaultdict(dict)
    for link in graph.lanes:
        for node, other in (link, link[::-1]):
            (x0, y0), (x1, y1) = graph.points_m[node], graph.points_m[other]
            bearings[node][other] = math.degrees(math.atan2(y1 - y0, x1 - x0)) % 360
    return {node: spread(bearings[node]) for node in sorted(bearings)}


def spread(bearings: Legs) -> Legs:
    """Turn legs that meet at a sharp angle away from each other, as a road designer would."""
    order = sorted(bearings, key=lambda leg: (bearings[leg], leg))
    angles = [bearings[leg] for leg in order]
    least = min(80, 320 / len(order))
    for _ in range(200):
        for k in range(len(order)):
            gap = angles[k] - angles[k - 1] + (360 if k == 0 else 0)
            push = max(0, least - gap) / 2
            angles[k] += push
            angles[k - 1] -= push
    return dict(zip(order, angles, strict=True))


def angle_between(one: float, other: float) -> float:
    """The angle between two bearings, from 0 to 180 degrees."""
    return abs((one - other + 180) % 360 - 180)


def opposite_legs(legs: Legs) -> dict[int, int]:
    """For each leg that has one, the leg on which its through traffic leaves."""
    angles = {(a, b): angle_between(legs[a], legs[b]) for a, b in combinations(legs, 2)}
    opposite: dict[int, int] = {}
    for a, b in sorted(angles, key=lambda pair: -round(angles[pair], 3)):
        in_line = len(legs) == 2 or angles[a, b] >= _OPPOSITE_DEGREES
        if in_line and a not in opposite and b not in opposite:
            opposite |= {a: b, b: a}
    return opposite
