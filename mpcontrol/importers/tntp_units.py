"""The unit of a TNTP network's coordinates. The format names neither it nor that of the lengths."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from statistics import median

from mpcontrol.errors import InputError, unknown
from mpcontrol.importers.graph import Pair, Point, project
from mpcontrol.importers.tntp_files import Tables

_METRES = {"m": 1.0, "km": 1000.0, "ft": 0.3048, "mi": 1609.344}
_DEGREES = {"degrees": 1.0, "microdegrees": 1e-6}
UNITS = (*_DEGREES, *_METRES)
_ADVICE = f"Give their unit with --unit: one of {', '.join(UNITS)}."
_SHORTEST_MEDIAN_M, _LONGEST_MEDIAN_M = 20, 20_000
"""Shorter links leave no room for junctions, and longer ones are no streets."""
_LEAST_DETOUR, _MOST_DETOUR = 0.85, 1.35
"""A link's length over the distance between its ends. The range is too narrow to hold both a
kilometre and a mile."""


@dataclass(frozen=True)
class _Reading:
    """The network, if its coordinates are in one unit."""

    points: dict[int, Point]
    projection: str | None
    median_link_m: float
    length_unit: str | None
    """The unit in which the length column agrees with most links, if there is one."""

    @property
    def is_plausible(self) -> bool:
        return _SHORTEST_MEDIAN_M <= self.median_link_m <= _LONGEST_MEDIAN_M


def in_metres(
    tables: Tables, links: Collection[Pair], unit: str | None, notes: list[str]
) -> tuple[dict[int, Point], str | None]:
    """The points in metres, and their projection if they were degrees. Appends to `notes`."""
    if unit is not None and unit not in UNITS:
        raise unknown("coordinate unit", unit, UNITS)
    readings = {name: found for name in UNITS if (found := _read_as(name, tables, links))}
    fitting = [name for name, found in readings.items() if found.length_unit and found.is_plausible]
    chosen = unit or _likeliest([tables.points[node] for link in links for node in link], fitting)
    if chosen not in readings:
        raise InputError(f"The coordinates are not longitude and latitude. {_ADVICE}")
    reading = readings[chosen]
    median_m = reading.median_link_m
    finding = f"With coordinates read as {chosen}, the median link is {median_m:,.1f} m long."
    if unit is None and not reading.is_plausible:
        raise InputError(f"{finding} {_ADVICE}")
    if median_m < _SHORTEST_MEDIAN_M:
        raise InputError(f"{finding} That leaves no room for junctions. {_ADVICE}")

    others = " or ".join(name for name in fitting if name != chosen)
    if reading.length_unit:
        check = f"The length column agrees, read as {reading.length_unit}."
        check += f" It would also fit coordinates in {others}." if others else ""
    elif others:
        check = f"The length column disagrees: it fits coordinates in {others}."
    elif tables.lengths:
        check = "The length column fits no unit, so it cannot confirm that."
    else:
        check = "The links state no lengths that could confirm that."
    notes.append(f"{finding} {check}" + ("" if unit else " If that is wrong, give --unit."))
    return reading.points, reading.projection


def _likeliest(points: list[Point], fitting: list[str]) -> str:
    """The unit that the coordinates look like, unless the length column fits only others."""
    apparent = "degrees" if _look_like_degrees(points) else "m"
    if apparent in fitting or not fitting:
        return apparent
    if len(fitting) > 1:
        raise InputError(f"The length column fits coordinates in {' or '.join(fitting)}. {_ADVICE}")
    return fitting[0]


def _look_like_degrees(points: list[Point]) -> bool:
    """On the globe, within one region, and not the whole numbers of a drawing."""
    xs, ys = zip(*points, strict=True)
    regional = max(xs) - min(xs) < 5 and max(ys) - min(ys) < 5
    whole = all(value.is_integer() for value in xs + ys)
    return all(map(_is_on_globe, points)) and regional and not whole


def _is_on_globe(point: Point) -> bool:
    longitude, latitude = point
    return abs(longitude) <= 180 and abs(latitude) <= 90


def _read_as(unit: str, tables: Tables, links: Collection[Pair]) -> _Reading | None:
    """None if the coordinates cannot be in this unit."""
    factor = (_DEGREES | _METRES)[unit]
    points = {node: (x * factor, y * factor) for node, (x, y) in tables.points.items()}
    projection = None
    if unit in _DEGREES:
        on_roads = {node for link in links for node in link}
        if not all(_is_on_globe(points[node]) for node in on_roads):
            return None
        points, projection = project(points, on_roads)
    distances_m = {(a, b): math.dist(points[a], points[b]) for a, b in links}
    ratios = [
        tables.lengths[link] / distance_m
        for link, distance_m in distances_m.items()
        if distance_m and link in tables.lengths
    ]
    return _Reading(points, projection, median(distances_m.values()), _length_unit(ratios))


def _length_unit(lengths_per_metre: list[float]) -> str | None:
    for unit, metres in _METRES.items():
        agreeing = [r for r in lengths_per_metre if _LEAST_DETOUR <= r * metres <= _MOST_DETOUR]
        if len(agreeing) > len(lengths_per_metre) / 2:
            return unit
    return None
