"""Vehicles that call the signals ahead of them by radio."""

import math
from collections.abc import Container, Iterator
from typing import NamedTuple

import numpy as np

from mpcontrol.engines.sumo.probes.probe import News, Site
from mpcontrol.network.model import GREEN, Signal
from mpcontrol.sensing.approaches import travel_time_s


class StopLine(NamedTuple):
    """A stop line that lies ahead of a vehicle."""

    signal: Signal
    movement: int
    distance_m: float
    arrival_s: float
    """How soon the vehicle could cross it on an empty road."""
    is_green: bool


class Callers:
    """Keeps the list of the vehicles of some classes that are on the road."""

    def __init__(self, site: Site, classes: Container[str]) -> None:
        self._vehicle, self._classes = site.session.api.vehicle, classes
        self._names: dict[str, None] = {}
        self._movement_of = {
            (signal.id, link): (signal, index)
            for signal in site.network.signals
            for index, movement in enumerate(signal.movements)
            for link in movement.links
        }

    def follow(self, news: News) -> None:
        for name in news.arrived:
            self._names.pop(name, None)
        for name in news.departed:
            if name not in news.arrived and self._vehicle.getVehicleClass(name) in self._classes:
                self._names[name] = None

    def driving(self) -> Iterator[tuple[str, float]]:
        """The name and speed of each one that is not at a stop, parked or teleporting."""
        for name in self._names:
            speed_m_s = self._vehicle.getSpeed(name)
            if speed_m_s >= 0 and not self._vehicle.isStopped(name):
                yield name, speed_m_s

    def stop_lines(self, name: str, speed_m_s: float) -> Iterator[StopLine]:
        """The stop lines up to a vehicle's next planned stop, the nearest first."""
        to_stop_m = self._to_stop_m(name)
        for light, link, distance_m, colour in self._vehicle.getNextTLS(name):
            if (light, link) not in self._movement_of or to_stop_m < distance_m:
                return
            signal, movement = self._movement_of[light, link]
            limit_m_s = signal.movements[movement].speed_m_s
            arrival_s = travel_time_s(*np.array([[max(distance_m, 0)], [speed_m_s], [limit_m_s]]))
            yield StopLine(signal, movement, distance_m, arrival_s.item(), colour in GREEN)

    def _to_stop_m(self, name: str) -> float:
        for stop in self._vehicle.getStops(name, 1):
            edge = stop.lane.rpartition("_")[0]
            distance_m: float = self._vehicle.getDrivingDistance(name, edge, stop.endPos)
            return max(distance_m, 0.0)
        return math.inf
