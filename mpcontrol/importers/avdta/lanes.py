"""Which lane leads into which. The data gives only a number of lanes."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from mpcontrol.importers.avdta.project import Turn
from mpcontrol.importers.avdta.streets import Streets

STRAIGHT_DEGREES = 40
_SHORT_M = 75
"""On a shorter road there is no room to change lanes, so a turn may enter any of them."""


class Connection(NamedTuple):
    """Lanes count from the kerb, as in SUMO."""

    road: int
    lane: int
    onto: int
    onto_lane: int


def connect(
    streets: Streets, turns: Iterable[Turn], bus_lanes: Collection[int]
) -> Iterator[Connection]:
    exits: dict[int, list[int]] = defaultdict(list)
    feeders: dict[int, list[int]] = defaultdict(list)
    for road, onto in sorted(turns, key=streets.angle):
        exits[road].append(onto)
        feeders[onto].append(road)
    for road, ontos in sorted(exits.items()):
        for onto, lanes in _share_lanes(streets, road, ontos).items():
            for lane, onto_lane in _enter(streets, (road, onto), lanes, feeders[onto]):
                yield Connection(
                    road, lane + (road in bus_lanes), onto, onto_lane + (onto in bus_lanes)
                )
            angle = streets.angle((road, onto))
            if road in bus_lanes and angle < STRAIGHT_DEGREES:
                yield Connection(road, 0, onto, 0)
            elif onto in bus_lanes and angle < STRAIGHT_DEGREES:
                yield Connection(road, lanes[0], onto, 0)


def _share_lanes(streets: Streets, road: int, ontos: list[int]) -> dict[int, range]:
    """The lanes for each exit, given from right to left. Turns get those that are spare."""
    count = streets.roads[road].lanes
    room = {onto: min(count, streets.roads[onto].lanes) for onto in ontos}
    bend = {onto: abs(streets.angle((road, onto))) for onto in ontos}
    ahead = [onto for onto in ontos if bend[onto] < STRAIGHT_DEGREES]
    widths = dict.fromkeys(ontos, 1)
    if ahead:
        main = max(ahead, key=lambda onto: (room[onto], -bend[onto]))
        widths[main] = room[main]
    while sum(widths.values()) < count and (narrow := [o for o in ontos if widths[o] < room[o]]):
        widths[min(narrow, key=lambda onto: (widths[onto], -room[onto]))] += 1
    shared, first = sum(widths.values()) - count, 0
    lanes: dict[int, range] = {}
    for onto in ontos:
        # Lanes are shared from the right, so that a left turn is the first to have its own.
        if lanes and shared > 0:
            first, shared = first - 1, shared - 1
        first = max(0, min(first, count - widths[onto]))
        lanes[onto] = range(first, first + widths[onto])
        first += widths[onto]
    return lanes


def _enter(
    streets: Streets, turn: Turn, lanes: range, feeders: list[int]
) -> Iterator[tuple[int, int]]:
    """Pairs of lanes. Traffic keeps to the side from which it joins, and fans out if alone."""
    road, onto = turn
    count, angle = streets.roads[onto].lanes, streets.angle(turn)
    abreast = [f for f in feeders if abs(streets.angle((f, onto))) < STRAIGHT_DEGREES]
    merging = road in abreast and len(abreast) > 1
    from_left = road == abreast[-1] if merging else angle >= STRAIGHT_DEGREES
    first = count - len(lanes) if from_left else 0
    yield from zip(lanes, range(first, count), strict=False)
    if not merging and (road in abreast or len(feeders) == 1 or streets.length_m(onto) < _SHORT_M):
        yield from ((lanes[0], lane) for lane in range(first))
        yield from ((lanes[-1], lane) for lane in range(first + len(lanes), count))
