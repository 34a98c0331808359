"""From TNTP tables to a graph that can be built, with a note of every repair and assumption."""

import math
from collections.abc import Collection

from mpcontrol.errors import InputError
from mpcontrol.importers.graph import (
    Graph,
    Pair,
    Point,
    lanes_from_capacity,
    typical_lane_capacity,
)
from mpcontrol.importers.tntp_files import Tables
from mpcontrol.importers.tntp_units import in_metres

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
    points, projection = in_metres(tables, capacities, unit, notes)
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
