"""Following roads between signals, over junctions that have none."""

import heapq
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from mpcontrol.network.model import Onward

APPROACH_M = 200.0
"""How far before a stop line moving vehicles count as its queue."""

_LEAST_SHARE = 0.002
_MOST_EDGES = 60
_U_TURN_WEIGHT = 0.05

TurnRatios = Mapping[str, Mapping[str, float]]
"""For an edge, the share of its vehicles that take each next edge."""


def follow_upstream(edge: Any, signalised: Mapping[tuple[str, str], int]) -> dict[str, float]:
    """The edges within `APPROACH_M` of the end of `edge`, and how far before it each ends."""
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
                distance < APPROACH_M
                and not before.isSpecial()
                and (before.getID(), name) not in signalised
                and connections[0].getDirection() not in "tT"
            ):
                heapq.heappush(frontier, (distance, before.getID(), before))
    return found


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
