"""Buses and trams, which tell the signals ahead of them that they are coming."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from mpcontrol.demand.read import BUS_CLASSES
from mpcontrol.engines.sumo.session import Client
from mpcontrol.network.model import GREEN, Network
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.approaches import travel_time_s
from mpcontrol.sensing.fleet import CRAWLING_M_S
from mpcontrol.sensing.observation import BusCall

_INVALID = -1e9
"""SUMO's answer, and anything below it, where there is none."""


class BusTracker:
    """A bus asks for nothing while it dwells, or of a signal beyond its next stop or a red."""

    def __init__(self, session: Client, network: Network, notice_s: float) -> None:
        self._vehicle, self._notice_s = session.api.vehicle, notice_s
        self._buses: dict[str, None] = {}
        self._links = {
            (signal.id, link): (m, move.speed_m_s, move.bus_lane)
            for signal in network.signals
            for m, move in enumerate(signal.movements)
            for link in move.links
        }

    def follow(self, departed: Iterable[str], arrived: Sequence[str], _: Sequence[str]) -> None:
        for name in arrived:
            self._buses.pop(name, None)
        for name in departed:
            if name not in arrived and self._vehicle.getVehicleClass(name) in BUS_CLASSES:
                self._buses[name] = None

    def read(self) -> dict[str, list[BusCall]]:
        """The calls at each signal."""
        calls, vehicle = defaultdict(list), self._vehicle
        for name in self._buses:
            speed = vehicle.getSpeed(name)
            if speed < 0 or vehicle.isStopped(name):
                continue
            for place, (signal, link, distance, colour) in enumerate(vehicle.getNextTLS(name)):
                if (signal, link) not in self._links:
                    break
                movement, limit, own_lane = self._links[signal, link]
                arrival = travel_time_s(*np.array([[max(distance, 0)], [speed], [limit]])).item()
                queued = place == 0 and speed < CRAWLING_M_S and distance <= APPROACH_M
                if not (queued or arrival <= self._notice_s) or self._to_stop_m(name) < distance:
                    break
                aboard = vehicle.getPersonNumber(name)
                calls[signal].append(BusCall(movement, aboard, self._late_s(name), own_lane))
                if colour not in GREEN or speed < CRAWLING_M_S:
                    break
        return calls

    def _to_stop_m(self, name: str) -> float:
        for stop in self._vehicle.getStops(name, 1):
            edge = stop.lane.rpartition("_")[0]
            distance: float = self._vehicle.getDrivingDistance(name, edge, stop.endPos)
            return max(distance, 0.0)
        return math.inf

    def _late_s(self, name: str) -> float:
        """By its timetable; without one, the time that it has lost since it was due to leave."""
        vehicle = self._vehicle
        for stop in vehicle.getStops(name, 1):
            if (late := vehicle.getStopArrivalDelay(name)) > _INVALID:
                return float(late)
            if stop.until >= 0:
                return float(vehicle.getStopDelay(name))
        return float(vehicle.getTimeLoss(name) + vehicle.getDepartDelay(name))
