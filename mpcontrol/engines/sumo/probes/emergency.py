"""Emergency vehicles, which tell every signal on their route that they are coming."""

from collections import defaultdict

from mpcontrol.control.rules.preemption import EmergencyCall
from mpcontrol.engines.sumo.probes.callers import Callers
from mpcontrol.engines.sumo.probes.probe import News, Probe, Site, Views


class EmergencyProbe(Probe):
    """A vehicle of SUMO's class `emergency` calls the signals up to its next planned stop."""

    def __init__(self, site: Site, views: Views) -> None:
        self._traffic, self._vehicles = views.sensed, Callers(site, {"emergency"})

    def follow(self, news: News) -> None:
        self._vehicles.follow(news)

    def read(self, now: float, elapsed_s: float) -> None:
        calls = defaultdict(list)
        for name, speed_m_s in self._vehicles.driving():
            for line in self._vehicles.stop_lines(name, speed_m_s):
                calls[line.signal.id].append(EmergencyCall(name, line.movement, line.arrival_s))
        self._traffic.calls[EmergencyCall] = calls
