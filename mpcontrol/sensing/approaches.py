"""Single vehicles near each signal, for weights that look ahead."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from mpcontrol.network.model import Network
from mpcontrol.sensing.fleet import Fleet, usual_kind
from mpcontrol.sensing.turning import Floats, Ints

SIGHT_M = 200.0
"""How far `Observation.nearby` reaches."""
FAR_SIGHT_M = 300.0
"""How far a plan looks: at town speeds, a change of phase and a minimum green ahead."""
MOST_IN_SIGHT = 120
"""At one signal. Those behind them are counted, but not followed one by one."""
_ACCELERATION_M_S2 = 2.0
CRUISING_SHARE = 0.9
"""Of the speed limit: drivers dawdle, and slow down for turns."""
_MOST_VEHICLES = 60
_JAMMED_SHARE = 0.9


class Sighting(NamedTuple):
    """A fleet, and a way to ask for the lanes of some of its rows; "" where that is unknown."""

    fleet: Fleet
    lanes: Callable[[Ints], Sequence[str]]
    kinds: Ints | None = None
    """Each vehicle's `Kind`, where the sensing can tell."""
    relayed: int = 0
    """How many of the last rows have yet to cross the signal before."""


NOBODY = Sighting(Fleet(np.zeros(0, np.intp), np.zeros(0), np.zeros(0)), lambda _: ())


class Nearby(NamedTuple):
    """One entry for each vehicle, nearest first."""

    movement: list[int]
    distance_m: list[float]
    speed_m_s: list[float]
    arrival_s: list[float]
    """How soon it could cross the line on an empty road."""
    lanes: Callable[[], Sequence[str]]
    """Asks for the lane that each is in."""


class InSight(NamedTuple):
    """As `Nearby`, but as arrays, and further."""

    movement: Ints
    distance_m: Floats
    speed_m_s: Floats
    arrival_s: Floats
    kind: Ints
    relayed: Ints
    lanes: Callable[[int], Sequence[str]]
    """Asks for the lanes of this many, the nearest first."""

    def nearby(self) -> Nearby:
        count = min(int(self.distance_m.searchsorted(SIGHT_M, side="right")), _MOST_VEHICLES)
        return Nearby(
            movement=self.movement[:count].tolist(),
            distance_m=self.distance_m[:count].tolist(),
            speed_m_s=self.speed_m_s[:count].tolist(),
            arrival_s=self.arrival_s[:count].tolist(),
            lanes=partial(self.lanes, count),
        )


class AllInSight(NamedTuple):
    """As `InSight`, for one signal after another."""

    movement: Ints
    distance_m: Floats
    speed_m_s: Floats
    arrival_s: Floats
    kind: Ints
    relayed: Ints
    place: Ints
    """The index of each vehicle's signal in the network."""
    bounds: Ints
    """[signal]: its first row."""
    lanes: Callable[[Ints], Sequence[str]]
    """Asks for the lanes of some rows."""

    def at(self, place: int) -> InSight:
        start = self.bounds.item(place)
        own = slice(start, min(self.bounds.item(place + 1), start + MOST_IN_SIGHT))
        return InSight(
            movement=self.movement[own],
            distance_m=self.distance_m[own],
            speed_m_s=self.speed_m_s[own],
            arrival_s=self.arrival_s[own],
            kind=self.kind[own],
            relayed=self.relayed[own],
            lanes=lambda count: self.lanes(np.arange(start, start + count)),
        )

    def rows_of(self, places: Ints) -> Ints:
        """The rows of these signals' vehicles, less those that have yet to cross the one before."""
        wanted = np.zeros(len(self.bounds), dtype=np.intp)
        wanted[places] = 1
        return (wanted[self.place] > self.relayed).nonzero()[0]


class Approaches:
    """Sorts the whole fleet once a reading, so that each signal's vehicles lie together."""

    def __init__(self, network: Network) -> None:
        places = [place for place, s in enumerate(network.signals) for _ in s.movements]
        self._place = np.array(places, dtype=np.intp)
        self._first = np.array([signal.first_movement for signal in network.signals], dtype=np.intp)
        self._limit = np.array([movement.speed_m_s for movement in network.movements])
        self._usual_kind = np.array([*map(usual_kind, network.movements)], dtype=np.intp)
        self._all_places = np.arange(len(network.signals) + 1)

    def sort(self, sighting: Sighting) -> AllInSight:
        movement, distance, speed = sighting.fleet
        first_relayed = len(movement) - sighting.relayed
        rows = (distance <= FAR_SIGHT_M).nonzero()[0]
        place = self._place[movement[rows]]
        order = np.lexsort((distance[rows], place))
        rows, place = rows[order], place[order]
        movement, distance, speed = movement[rows], np.maximum(distance[rows], 0), speed[rows]
        return AllInSight(
            movement=movement - self._first[place],
            distance_m=distance,
            speed_m_s=speed,
            arrival_s=travel_time_s(distance, speed, self._limit[movement]),
            kind=self._usual_kind[movement] if sighting.kinds is None else sighting.kinds[rows],
            relayed=(rows >= first_relayed).astype(np.intp),
            place=place,
            bounds=place.searchsorted(self._all_places),
            lanes=lambda wanted: sighting.lanes(rows[wanted]),
        )


def travel_time_s(distance_m: Floats, speed_m_s: Floats, limit_m_s: Floats) -> Floats:
    """The time to cover a distance, speeding up towards the limit."""
    top = np.maximum(limit_m_s * CRUISING_SHARE, speed_m_s)
    final = np.minimum(np.sqrt(speed_m_s**2 + 2 * _ACCELERATION_M_S2 * distance_m), top)
    speeding_up = (final - speed_m_s) / _ACCELERATION_M_S2
    time: Floats = speeding_up + (distance_m - speeding_up * (final + speed_m_s) / 2) / top
    return time


class Room:
    """How full the approach of each movement is, from 0 to about 1."""

    def __init__(self, network: Network) -> None:
        edges = {edge: index for index, edge in enumerate(network.upstream)}
        self._approach = np.array([edges[m.from_edge] for m in network.movements], dtype=np.intp)
        lanes: dict[str, set[str]] = {edge: set() for edge in edges}
        for movement in network.movements:
            lanes[movement.from_edge].update(movement.car_lanes)
        self._fit = np.array(
            [
                len(lanes[m.from_edge]) * max(m.storage_m / network.spacing_m, 1)
                for m in network.movements
            ]
        )
        self._own_fit = np.array(
            [len(m.car_lanes) * max(m.storage_m / network.spacing_m, 1) for m in network.movements]
        )

    def occupancy(self, halted: Floats) -> Floats:
        shared = np.bincount(self._approach, halted)[self._approach] / self._fit
        full: Floats = np.minimum(np.maximum(shared, halted / self._own_fit), 1.0)
        return full

    def jammed(self, queues: Floats) -> Floats:
        """1 where the movement's approach has no room in any lane, else 0."""
        shared = np.bincount(self._approach, queues)[self._approach]
        return np.where(shared >= _JAMMED_SHARE * self._fit, 1.0, 0.0)
