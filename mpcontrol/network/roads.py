"""Following roads between signals, over junctions that have none."""

import heapq
import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from mpcontrol.network.model import Onward

APPROACH_M = 200.0
"""How far before a stop line moving vehicles count as its queue."""

_LONG_APPROACH_M = 600.0
"""A queue seldom fills a road this long."""
_LEAST_SHARE = 0.002
_MOST_EDGES = 60
_U_TURN_WEIGHT = 0.05

TurnRatios = Mapping[str, Mapping[str, float]]
"""For an edge, the share of its vehicles that take each next edge."""


def follow_upstream(
    edge: Any, signalised: Mapping[tuple[str, str], int], reach_m: float = APPROACH_M
) -> dict[str, float]:
    """The edges within `reach_m` of the end of `edge`, and how far before it each ends."""
    found: dict[str, float] = {}
    frontier = [(0.0, edge.getID(), edge)]
    while frontier:
        distance, name, here = heapq.heappop(frontier)
        if name in found:
            continue
        found[name] = distance
        distance += here.getLength()
        for before, connections in here.getIncoming().items():
            if (
                distance < reach_m
                and not before.isSpecial()
                and (before.getID(), name) not in signalised
                and connections[0].getDirection() not in "tT"
            ):
                heapq.heappush(frontier, (distance, before.getID(), before))
    return found


def approach_length_m(net: Any, name: str, signalised: Mapping[tuple[str, str], int]) -> float:
    """The longest way to an edge's end from a signal or the net's edge; infinite if it is long."""
    edges = follow_upstream(net.getEdge(name), signalised, _LONG_APPROACH_M)
    length_m: float = max(gap_m + net.getEdge(edge).getLength() for edge, gap_m in edges.items())
    return length_m if length_m < _LONG_APPROACH_M else math.inf


def follow_downstream(
    edge: Any, signalised: Mapping[tuple[str, str], int], ratios: TurnRatios
) -> tuple[Onward, ...]:
    """The next signalised movements after `edge`, with the product of the turns on the way."""
    shares: dict[int, float] = defaultdict(float)
    distances: dict[int, float] = {}
    frontier: list[tuple[Any, float, float, tuple[Any, ...]]] = [(edge, 1.0, 0.0, (edge,))]
    while frontier:
        here, share, distance, path = frontier.pop()
        distance += here.getLength()
        for after, ratio in _turns(here, ratios).items():
            movement = signalised.get((here.getID(), after.getID()))
            if movement is not None:
                shares[movement] += share * ratio
                distances[movement] = min(distance, distances.get(movement, distance))
            elif share * ratio >= _LEAST_SHARE and after not in path and len(path) < _MOST_EDGES:
                frontier.append((after, share * ratio, distance, (*path, after)))
    return tuple(Onward(m, distances[m], shares[m]) for m in sorted(shares))


def _turns(edge: Any, ratios: TurnRatios) -> dict[Any, float]:
    """The given ratios; without them, a guess by lanes that favours going straight."""
    onward = {e: links for e, links in edge.getOutgoing().items() if not e.isSpecial()}
    if given := ratios.get(edge.getID()):
        return {after: given.get(after.getID(), 0.0) for after in onward}
    liking = {"s": 3.0, "t": _U_TURN_WEIGHT, "T": _U_TURN_WEIGHT}
    weights = {e: len(c) * liking.get(c[0].getDirection(), 1.0) for e, c in onward.items()}
    total = max(sum(weights.values()), 1.0)  # A dead end's U-turn is mostly an exit.
    return {after: weight / total for after, weight in weights.items()}
