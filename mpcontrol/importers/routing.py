"""Spreading each origin-destination pair's trips over a few sensible routes."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from mpcontrol.importers.graph import SPEED_M_S, Graph, Pair
from mpcontrol.shortest_paths import Router

Nodes = tuple[int, ...]

_SIGNAL_DELAY_S = 15.0
_DRIVERS = 40
_PERCEPTION_ERROR = 0.2
_LONGEST_DETOUR = 1.25
_ROUTES_PER_PAIR = 3


class _Place(NamedTuple):
    is_sink: bool
    """A centroid is entered at a place of its own, from which no link leaves."""
    node: int


@dataclass
class Assignment:
    routes: dict[Nodes, float] = field(default_factory=lambda: defaultdict(float))
    """The trips on each sequence of road nodes."""
    unreachable: dict[Pair, float] = field(default_factory=dict)
    off_road: dict[Pair, float] = field(default_factory=dict)
    """Trips within one zone, or between zones that join the roads at the same node."""


def assign(graph: Graph) -> Assignment:
    """Probit route choice at free flow, so that the shares hold for every demand.

    Each of a fixed set of drivers misjudges every link's time a little and takes the path that
    seems quickest. A pair's trips go to its most chosen paths, in proportion.
    """
    time_s = {link: graph.length_m(link) / SPEED_M_S + _SIGNAL_DELAY_S for link in graph.lanes}
    time_s |= {link: 1 + metres / SPEED_M_S for link, metres in graph.connectors_m.items()}

    def leave(node: int) -> _Place:
        return _Place(is_sink=False, node=node)

    def enter(node: int) -> _Place:
        return _Place(is_sink=node in graph.centroids, node=node)

    links = list(time_s)
    arcs = [(leave(a), enter(b)) for a, b in links]
    origins = {leave(start) for start, _ in graph.trips}
    # Unlike NumPy's newer generators, RandomState gives the same numbers in every release.
    errors = np.random.RandomState(0).lognormal(0, _PERCEPTION_ERROR, (_DRIVERS, len(time_s)))
    errors[0] = 1
    views = [
        Router(arcs, times, places=origins) for times in errors * np.array(list(time_s.values()))
    ]

    result, origin, trees = Assignment(), None, []
    for (start, end), trips in sorted(graph.trips.items()):
        if trips == 0:
            continue
        if start == end:
            result.off_road[start, end] = trips
            continue
        if start != origin:
            origin = start
            trees = [view.tree(leave(start)) for view in views]
        ways = [way for tree in trees if (way := tree.way_to(enter(end)))]
        if not ways:
            result.unreachable[start, end] = trips
            continue
        paths = [(start, *(links[arc][1] for arc in way.arcs)) for way in ways]
        for path, share in _shares(paths, time_s).items():
            route = tuple(node for node in path if node not in graph.centroids)
            if len(route) > 1:
                result.routes[route] += trips * share
            else:
                result.off_road[start, end] = result.off_road.get((start, end), 0) + trips * share
    return result


def _shares(paths: list[Nodes], time_s: dict[Pair, float]) -> dict[Nodes, float]:
    votes = Counter(paths)
    times = {path: sum(time_s[link] for link in pairwise(path)) for path in votes}
    limit = _LONGEST_DETOUR * min(times.values())
    kept = [path for path, _ in votes.most_common() if times[path] <= limit][:_ROUTES_PER_PAIR]
    total = sum(votes[path] for path in kept)
    return {path: votes[path] / total for path in kept}
