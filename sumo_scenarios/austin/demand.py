"""The morning peak: who goes where, and by which streets."""

import random
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise

from mpcontrol.importers.template import Route, Walk
from mpcontrol.shortest_paths import Router, Tree
from sumo_scenarios.austin.grid import AHEAD, BLOCK_M, LEFT, RIGHT, Grid, Road

INBOUND, THROUGH, OUTBOUND = 0.62, 0.26, 0.12
PERSONS_H_PER_SIGNAL = 16

_ROUTED_VEH_H = 12_000
"""The demand whose congestion the routes avoid."""
_LANE_VEH_H = 650
_OPPOSED_LEFT_VEH_H = 120
_SIGNAL_S = 6.0
_TURN_S = {AHEAD: 0.0, RIGHT: 8.0, LEFT: 10.0}
_OPPOSED_LEFT_S = 20.0
_ROUNDS = 6
_SHORTEST_TRIP_BLOCKS = 5
_SHORTEST_THROUGH_BLOCKS = 14
_FROM_CORNER_M = 15.0

Weights = Mapping[Road, float]


def trip_shares(grid: Grid) -> dict[tuple[Road, Road], float]:
    """The part of all trips that goes from each first road to each last one."""
    entries = {r: r.gate_weight for r in grid.driven if r.gate_weight and r.end.signal}
    exits = {r: r.gate_weight for r in grid.driven if r.gate_weight and r.start.signal}
    blocks = {road: 1.0 for road in grid.driven if _has_parking(road)}
    garages = {road: 1.0 for road in blocks if road.end.signal}
    arrivals = {road: 1.0 for road in blocks if road.start.signal}
    return (
        _pairs(entries, arrivals, INBOUND, _SHORTEST_TRIP_BLOCKS)
        | _pairs(entries, exits, THROUGH, _SHORTEST_THROUGH_BLOCKS)
        | _pairs(dict(list(garages.items())[::3]), exits, OUTBOUND, _SHORTEST_TRIP_BLOCKS)
    )


def routes(grid: Grid) -> list[Route]:
    """Load the trips a little at a time, each on the route that is then quickest."""
    wanted: dict[tuple[int, Road], dict[Road, float]] = defaultdict(dict)
    draw = random.Random(0).random
    for (first, last), share in trip_shares(grid).items():
        parts = _ROUNDS if first.gate_weight and last.gate_weight else 1
        start = int(draw() * _ROUNDS)
        for part in range(parts):
            wanted[(start + part) % _ROUNDS, first][last] = share / parts
    exits = {road.id: grid.exits(road) for road in grid.driven}
    turns = [(name, onto.id) for name in exits for onto in exits[name].values()]
    veh_h: dict[str | tuple[str, str], float] = defaultdict(float)
    shares: dict[tuple[str, ...], float] = defaultdict(float)
    for (_, first), lasts in sorted(wanted.items(), key=lambda item: (item[0][0], draw())):
        quickest = _quickest(turns, list(_turn_times_ms(grid, exits, veh_h)), first)
        for last, share in lasts.items():
            way = quickest.way_to(last.id)
            assert way is not None, f"No street leads from {first.id} to {last.id}."
            path = [first.id, *(turns[arc][1] for arc in way.arcs)]
            shares[tuple(path)] += share
            for turn in pairwise(path):
                veh_h[turn[0]] += share * _ROUTED_VEH_H
                veh_h[turn] += share * _ROUTED_VEH_H
    return [
        Route(f"r{k}", " ".join(path), share, _FROM_CORNER_M)
        for k, (path, share) in enumerate(sorted(shares.items()))
    ]


def walks(grid: Grid, lengths_m: Mapping[str, float]) -> Iterator[Walk]:
    """Both ways over every crosswalk."""
    for node in grid.signals:
        legs = grid.leaving[node]
        for road in legs:
            other = grid.reverse(road).id
            ends = (road.id, _FROM_CORNER_M), (other, round(lengths_m[other] - _FROM_CORNER_M))
            for (start, start_m), (end, end_m) in (ends, ends[::-1]):
                yield Walk(start, start_m, end, end_m, PERSONS_H_PER_SIGNAL / (2 * len(legs)))


def _has_parking(road: Road) -> bool:
    """The minor streets, from Guadalupe's west side to Red River."""
    central = all(-4 <= node.x <= 5 for node in (road.start, road.end))
    arterial = road.lanes > (1 if road.two_way else 3)
    return central and not arterial and not road.gate_weight


def _pairs(
    firsts: Weights, lasts: Weights, total: float, shortest_blocks: int
) -> dict[tuple[Road, Road], float]:
    """Each first road keeps its weight, and shares it out among the last roads far enough away."""
    shares: dict[tuple[Road, Road], float] = {}
    for first, weight in firsts.items():
        far = {
            last: pull
            for last, pull in lasts.items()
            if abs(last.start.x - first.end.x) + abs(last.start.y - first.end.y) >= shortest_blocks
        }
        scale = total * weight / sum(firsts.values()) / sum(far.values())
        shares |= {(first, last): pull * scale for last, pull in far.items()}
    return shares


def _quickest(turns: list[tuple[str, str]], times_ms: list[int], first: Road) -> Tree[str]:
    """A grid has many equally quick routes. Of those, take the one whose last turn sorts first."""
    return Router(turns, times_ms).tree(first.id, tie_break=lambda way: turns[way.arcs[-1]])


def _turn_times_ms(
    grid: Grid,
    exits: Mapping[str, Mapping[int, Road]],
    veh_h: Mapping[str | tuple[str, str], float],
) -> Iterator[int]:
    """The time along each road and through each of its turns, whole so that ties are exact."""
    for name in exits:
        road = grid.roads[name]
        load = veh_h.get(name, 0.0) / (road.car_lanes * _LANE_VEH_H)
        # A queue soon fills a short block, so those are avoided sooner.
        queue_s = 30 * load * load * (1 + BLOCK_M / road.length_m)
        road_s = road.length_m / road.speed_m_s + _SIGNAL_S + queue_s
        for turn, onto in exits[name].items():
            turn_s = _TURN_S[turn]
            if turn == LEFT and road.two_way and AHEAD in exits[name]:
                left = veh_h.get((name, onto.id), 0.0) / _OPPOSED_LEFT_VEH_H
                turn_s += _OPPOSED_LEFT_S * (1 + left * left) * (2 if road.lanes == 1 else 1)
            yield round(1000 * (road_s + turn_s))
