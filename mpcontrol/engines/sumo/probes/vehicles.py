"""The probe that follows all the vehicles, or the connected ones."""

import hashlib

import numpy as np

from mpcontrol.engines.sumo.probes.probe import News, Probe, Site
from mpcontrol.engines.sumo.probes.tracker import VehicleTracker
from mpcontrol.sensing.fleet import QueueCounter
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import TurningRatios

_TURNS_AT_ONCE = 10
"""Learning from turns has a fixed cost in NumPy calls, so it waits for this many."""


class VehicleProbe(Probe):
    """Following every vehicle, it also feeds the record. Following a share, it scales counts up."""

    def __init__(self, site: Site, *, only_connected: bool = False) -> None:
        network, settings = site.network, site.settings
        self.tracker = VehicleTracker(site.session, site.source, network)
        self.traffic = Traffic(network, TurningRatios(network, learn=settings.turn_ratios is None))
        self.traffic.inside = self.tracker.inside
        self._counter, self._recorder = QueueCounter(network), site.recorder
        self._records = not only_connected
        self._share = settings.penetration if only_connected else 1.0
        self._seed = settings.seed or 0
        self._only_stops_count = settings.delay_measure == "stopped"

    def follow(self, news: News) -> None:
        self.tracker.remove(news.arrived)
        present = (name for name in news.departed if name not in news.arrived)
        self.tracker.add(filter(self._is_followed, present))
        self.tracker.relocate(news.teleported)

    def read(self, now: float, elapsed_s: float) -> None:
        tracker, traffic, green = self.tracker, self.traffic, self._recorder.green
        fleet, crossed = tracker.read(now, elapsed_s, self._counter.reach_m)
        queues, halted, losing = self._counter.count(fleet)
        if len(tracker.turns) >= _TURNS_AT_ONCE:
            traffic.ratios.observe(*np.array(tracker.turns).T)
            tracker.turns.clear()
        if self._share < 1:
            queues, halted, losing = (count / self._share for count in (queues, halted, losing))
        delayed = halted if self._only_stops_count else losing
        traffic.update(
            now, queues, halted, crossed, lambda: tracker.sighting(fleet, green), delayed
        )
        if self._records and not self._recorder.is_warming_up(now - elapsed_s):
            self._recorder.traffic(now, traffic.waiting_since_s, losing * elapsed_s, crossed)

    def _is_followed(self, name: str) -> bool:
        """By seed and name alone, so that every controller sees the same vehicles."""
        if self._share >= 1:
            return True
        digest = hashlib.blake2b(f"{self._seed}:{name}".encode(), digest_size=4).digest()
        return int.from_bytes(digest) < self._share * 2**32
