"""Buses and trams, which tell the signals ahead of them that they are coming."""

from collections import defaultdict

from mpcontrol.engines.sumo.probes.callers import Callers
from mpcontrol.engines.sumo.probes.probe import News, Probe, Site, Views
from mpcontrol.network.model import BUS_CLASSES
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.fleet import CRAWLING_M_S
from mpcontrol.sensing.observation import BusCall

_INVALID = -1e9
"""SUMO's answer, and anything below it, where there is none."""


class BusProbe(Probe):
    """A bus asks for nothing while it dwells, or of a signal beyond its next stop or a red."""

    def __init__(self, site: Site, views: Views) -> None:
        self._vehicle, self._notice_s = site.session.api.vehicle, site.settings.bus_notice
        self._traffic, self._buses = views.sensed, Callers(site, BUS_CLASSES)

    def follow(self, news: News) -> None:
        self._buses.follow(news)

    def read(self, now: float, elapsed_s: float) -> None:
        calls = defaultdict(list)
        for name, speed in self._buses.driving():
            crawling = speed < CRAWLING_M_S
            for place, line in enumerate(self._buses.stop_lines(name, speed)):
                queued = place == 0 and crawling and line.distance_m <= APPROACH_M
                if not (queued or line.arrival_s <= self._notice_s):
                    break
                calls[line.signal.id].append(
                    BusCall(
                        movement=line.movement,
                        passengers=self._vehicle.getPersonNumber(name),
                        late_s=self._late_s(name),
                        own_lane=line.signal.movements[line.movement].bus_lane,
                    )
                )
                if crawling or not line.is_green:
                    break
        self._traffic.buses = calls

    def _late_s(self, name: str) -> float:
        """By its timetable; without one, the time that it has lost since it was due to leave."""
        vehicle = self._vehicle
        for stop in vehicle.getStops(name, 1):
            if (late := vehicle.getStopArrivalDelay(name)) > _INVALID:
                return float(late)
            if stop.until >= 0:
                return float(vehicle.getStopDelay(name))
        return float(vehicle.getTimeLoss(name) + vehicle.getDepartDelay(name))
