"""From TNTP tables to a graph that can be built, with a note of every repair and assumption."""

import math
from collections.abc import Collection, Mapping
from statistics import median

from mpcontrol.errors import InputError, unknown
from mpcontrol.importers.graph import (
    Graph,
    Pair,
    Point,
    lanes_from_capacity,
    project,
    typical_lane_capacity,
)
from mpcontrol.importers.tntp_files import Tables

_METRES = {"m": 1.0, "km": 1000.0, "ft": 0.3048, "mi": 1609.344}
_DEGREES = {"degrees": 1.0, "microdegrees": 1e-6}
UNITS = (*_DEGREES, *_METRES)
_PLAUSIBLE_LINK_M = (20, 20_000)
_SHORT_LINK_M = 100
_SHIFT_M = 60.0


def some(pairs: Collection[Pair]) -> str:
    """The first few pairs, for a note."""
    return ", ".join(f"{a} to {b}" for a, b in sorted(pairs)[:5]) + (", ..." * (len(pairs) > 5))


def to_graph(
    tables: Tables, unit: str | None, lane_capacity: float | None, notes: list[str]
) -> Graph:
    """The graph of the tables. Appends to `notes`."""
    nodes = {node for pair in (*dict(tables.links), *tables.trips) for node in pair}
    centroids = frozenset(node for node in nodes if node < tables.first_thru_node)
    capacities = _road_capacities(tables, centroids, notes)
    on_roads = {node for link in capacities for node in link}
    points, projection = _in_metres(tables.points, capacities, on_roads, unit, notes)
    _separate(points, on_roads, notes)
    if unused := sorted(set(points) - on_roads - centroids):
        notes.append(f"Nodes on no road are left out: {len(unused)}, starting with {unused[0]}.")
    connectors = {
        (a, b): math.dist(points[a], points[b]) if a in points and b in points else 0.0
        for (a, b), _ in tables.links
        if a in centroids or b in centroids
    }
    if centroids:
        notes.append(
            f"{len(centroids)} zones below <FIRST THRU NODE> and their {len(connectors)} "
            "connectors are not built: trips start and end where a connector meets a road."
        )
    lane_capacity = lane_capacity or typical_lane_capacity(capacities)
    lanes = lanes_from_capacity(capacities, lane_capacity)
    notes.append(
        f"One lane stands for a capacity of {lane_capacity:g}: "
        f"{sum(n == 2 for n in lanes.values())} of {len(lanes)} links have two through lanes, "
        "the others one."
    )
    graph = Graph(points, lanes, tables.trips, connectors, centroids, projection)
    if short := [link for link in lanes if graph.length_m(link) < _SHORT_LINK_M]:
        notes.append(
            f"Links under {_SHORT_LINK_M} m have little room for queues: "
            f"{len(short)} ({some(short)})."
        )
    return graph


def _road_capacities(
    tables: Tables, centroids: frozenset[int], notes: list[str]
) -> dict[Pair, float]:
    capacities: dict[Pair, float] = {}
    loops, parallel = [], []
    for link, capacity in tables.links:
        if link[0] == link[1]:
            loops.append(link)
        elif not centroids.intersection(link):
            if link in capacities:
                parallel.append(link)
            capacities[link] = capacities.get(link, 0) + capacity
    if not capacities:
        raise InputError("The TNTP network has no link between two through nodes.")
    closed = [link for link, capacity in capacities.items() if capacity == 0]
    for links, repair in (
        (loops, "Links that end where they start are left out"),
        (parallel, "Parallel links are merged, and their capacities added"),
        (closed, "Links with a capacity of 0 are built with one lane"),
    ):
        if links:
            notes.append(f"{repair}: {len(links)} ({some(links)}).")
    return capacities


def _in_metres(
    points: Mapping[int, Point],
    links: Collection[Pair],
    on_roads: set[int],
    unit: str | None,
    notes: list[str],
) -> tuple[dict[int, Point], str | None]:
    chosen = unit or ("degrees" if _look_like_degrees([points[n] for n in on_roads]) else "m")
    if chosen not in UNITS:
        raise unknown("coordinate unit", chosen, UNITS)
    factor = (_DEGREES | _METRES)[chosen]
    scaled, projection = {n: (x * factor, y * factor) for n, (x, y) in points.items()}, None
    advice = f"Give their unit: one of {', '.join(UNITS)}."
    if chosen in _DEGREES:
        if any(abs(scaled[n][0]) > 180 or abs(scaled[n][1]) > 90 for n in on_roads):
            raise InputError(f"The coordinates are not longitude and latitude. {advice}")
        scaled, projection = project(scaled, on_roads)
    typical_m = median(math.dist(scaled[a], scaled[b]) for a, b in links)
    finding = f"With coordinates read as {chosen}, the median link is {typical_m:,.1f} m long."
    if unit is None and not _PLAUSIBLE_LINK_M[0] <= typical_m <= _PLAUSIBLE_LINK_M[1]:
        raise InputError(f"{finding} {advice}")
    if typical_m < _PLAUSIBLE_LINK_M[0]:
        raise InputError(f"{finding} That leaves no room for junctions. {advice}")
    notes.append(finding if unit else f"{finding} If that is wrong, give their unit.")
    return scaled, projection


def _look_like_degrees(points: list[Point]) -> bool:
    """On the globe, within one region, and not the whole numbers of a drawing."""
    xs, ys = zip(*points, strict=True)
    on_globe = max(map(abs, xs)) <= 180 and max(map(abs, ys)) <= 90
    regional = max(xs) - min(xs) < 5 and max(ys) - min(ys) < 5
    return on_globe and regional and not all(value.is_integer() for value in xs + ys)


def _separate(points: dict[int, Point], on_roads: set[int], notes: list[str]) -> None:
    taken, moved = set(), []
    for node in sorted(on_roads):
        x, y = points[node]
        while (round(x), round(y)) in taken:
            x += _SHIFT_M
        taken.add((round(x), round(y)))
        if x != points[node][0]:
            points[node] = x, y
            moved.append(str(node))
    if moved:
        notes.append(f"Nodes on top of another are moved east, clear of it: {', '.join(moved)}.")
