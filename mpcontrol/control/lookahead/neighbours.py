"""What a signal knows of the roads that lead to it, and what the signals upstream tell it."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Annotated, NamedTuple

import numpy as np

from mpcontrol.network.model import Network, Signal
from mpcontrol.sensing.approaches import CRUISING_SHARE, FAR_SIGHT_M
from mpcontrol.sensing.turning import Floats, Ints

SHARED_S = 60
"""A signal tells its departures this far ahead. Its plan for later will change before then."""
_MOST_FEEDS = 64
"""Four roads of three turns have twelve. Beyond this many, the smallest are left out."""
_PULLING_AWAY_S = 4.0
"""The time through a junction, with what a vehicle loses by starting from a queue."""
_LEAST_SHARE = 0.05
"""A turn that sends fewer than this onto a road makes no platoon there."""


class Board(NamedTuple):
    """Each signal writes the rows of its own movements, and reads only those that feed it."""

    departures: Floats
    """[movement, second]: how many will have left, from the time of posting."""
    posted_s: Floats
    rates_veh_s: Floats


def empty_board(movements: int) -> Board:
    return Board(np.zeros((movements, SHARED_S + 1)), np.zeros(movements), np.zeros(movements))


class Roads:
    """One signal's approaches, and the movements upstream that feed them."""

    size: int
    feeds: int
    of_movement: Annotated[Ints, "movements"]
    notice_s: Annotated[Floats, "roads"]
    """How long before it arrives a vehicle comes into sight."""
    lane_holds_veh: Annotated[Floats, "roads"]
    """How many can be seen standing in one lane; infinity if we see up to the signal before."""
    feed_road: Annotated[Ints, _MOST_FEEDS]
    feed_movement: Annotated[Ints, _MOST_FEEDS]
    feed_share: Annotated[Floats, _MOST_FEEDS]
    feed_travel_s: Annotated[Floats, _MOST_FEEDS]


class _Feed(NamedTuple):
    share: float
    road: int
    movement: int
    travel_s: float


class Neighbours:
    def __init__(self, network: Network, reaches_m: Mapping[str, float]) -> None:
        self.board = empty_board(len(network.movements))
        self._network, self._reaches_m = network, reaches_m
        self._feeds: dict[str, dict[int, tuple[float, float]]] = defaultdict(dict)
        """By approach and feeding movement: the share that comes here, and the distance."""
        for source, movement in enumerate(network.movements):
            for onward in network.downstream[movement.to_edge]:
                feeds = self._feeds[network.movements[onward.movement].from_edge]
                share, _ = feeds.get(source, (0.0, 0.0))
                feeds[source] = (share + onward.share, onward.distance_m)

    def fill_roads(self, roads: Roads, signal: Signal) -> None:
        edges = list(dict.fromkeys(movement.from_edge for movement in signal.movements))
        feeds = []
        for road, edge in enumerate(edges):
            own = [movement for movement in signal.movements if movement.from_edge == edge]
            speed_m_s = CRUISING_SHARE * max(movement.speed_m_s for movement in own)
            seen_m = min(self._reaches_m.get(edge, np.inf), self._network.approach_m[edge])
            roads.notice_s[road] = min(seen_m, FAR_SIGHT_M) / speed_m_s
            is_fed = any(movement.storage_m <= seen_m for movement in own)
            roads.lane_holds_veh[road] = np.inf if is_fed else seen_m / self._network.spacing_m
            feeds += [
                _Feed(share, road, source, distance_m / speed_m_s + _PULLING_AWAY_S)
                for source, (share, distance_m) in self._feeds[edge].items()
                if share >= _LEAST_SHARE
            ]
        feeds = sorted(feeds, reverse=True)[:_MOST_FEEDS]
        roads.size, roads.feeds = len(edges), len(feeds)
        for m, movement in enumerate(signal.movements):
            roads.of_movement[m] = edges.index(movement.from_edge)
        for place, feed in enumerate(feeds):
            roads.feed_share[place], roads.feed_road[place] = feed.share, feed.road
            roads.feed_movement[place], roads.feed_travel_s[place] = feed.movement, feed.travel_s
