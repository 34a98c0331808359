"""Single vehicles near each signal, for weights that look ahead."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from mpcontrol.network.model import Network, Signal
from mpcontrol.sensing.fleet import Fleet
from mpcontrol.sensing.turning import Floats

SIGHT_M = 200.0
_ACCELERATION_M_S2 = 2.0
_CRUISING_SHARE = 0.9
"""Of the speed limit: drivers dawdle, and slow down for turns."""
_MOST_VEHICLES = 60
_JAMMED_SHARE = 0.9


class Sighting(NamedTuple):
    """A fleet, and a way to ask for the lanes of some of its rows; "" where that is unknown."""

    fleet: Fleet
    lanes: Callable[[Sequence[int]], Sequence[str]]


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


class Approaches:
    """Sorts the whole fleet once a reading, and hands each signal its part."""

    def __init__(self, network: Network) -> None:
        owners = [signal for signal in network.signals for _ in signal.movements]
        self._first = np.array([signal.first_movement for signal in owners], dtype=np.intp)
        self._limit = np.array([movement.speed_m_s for movement in network.movements])
        self._starts = np.array([*np.unique(self._first), len(owners)])
        self._place = {int(first): place for place, first in enumerate(self._starts)}

    def sort(self, sighting: Sighting) -> Callable[[Signal], Nearby]:
        movement, distance, speed = sighting.fleet
        rows = np.flatnonzero(distance <= SIGHT_M)
        first = self._first[movement[rows]]
        order = np.lexsort((distance[rows], first))
        rows, first = rows[order], first[order]
        movement, distance, speed = movement[rows], np.maximum(distance[rows], 0), speed[rows]
        arrival = travel_time_s(distance, speed, self._limit[movement])
        bounds = first.searchsorted(self._starts).tolist()
        columns: list[Any] = [
            c.tolist() for c in (movement - first, distance, speed, arrival, rows)
        ]

        def nearby(signal: Signal) -> Nearby:
            place = self._place[signal.first_movement]
            start = bounds[place]
            own = slice(start, min(bounds[place + 1], start + _MOST_VEHICLES))
            movements, distances, speeds, arrivals, rows = columns
            lanes = partial(sighting.lanes, rows[own])
            return Nearby(movements[own], distances[own], speeds[own], arrivals[own], lanes)

        return nearby


def travel_time_s(distance_m: Floats, speed_m_s: Floats, limit_m_s: Floats) -> Floats:
    """The time to cover a distance, speeding up towards the limit."""
    top = np.maximum(limit_m_s * _CRUISING_SHARE, speed_m_s)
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
