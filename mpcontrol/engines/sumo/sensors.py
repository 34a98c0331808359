"""What the agents are told: all vehicles, the connected ones, or what detectors sense."""

import hashlib
from collections.abc import Iterable, Sequence
from typing import Protocol

import numpy as np
from numpy.typing import NDArray
from traci.constants import LAST_STEP_VEHICLE_NUMBER

from mpcontrol.engines.sumo.session import Client
from mpcontrol.engines.sumo.vehicles import VehicleTracker
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.sensing.detectors import Detector, Estimator, Reading
from mpcontrol.sensing.faults import Faults
from mpcontrol.sensing.fleet import HALTED_M_S, QueueCounter
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import Floats, TurningRatios

_TURNS_AT_ONCE = 10


class Sensor(Protocol):
    traffic: Traffic

    def read(self, now: float, elapsed_s: float, green: NDArray[np.bool_]) -> object: ...


class VehicleSensor:
    """Follows a share of the vehicles, and scales their counts up."""

    def __init__(
        self,
        session: Client,
        source: NetFile,
        network: Network,
        *,
        learn: bool,
        penetration: float = 1.0,
        seed: int = 0,
    ) -> None:
        self.tracker = VehicleTracker(session, source, network)
        self.traffic = Traffic(network, TurningRatios(network, learn=learn))
        self.traffic.inside = self.tracker.inside
        self._counter = QueueCounter(network)
        self._penetration, self._seed = penetration, seed

    def follow(self, departed: Iterable[str], arrived: Sequence[str], moved: Sequence[str]) -> None:
        """Take a step's news: who entered, who left, and who ended a teleport."""
        self.tracker.remove(arrived)
        self.tracker.add([n for n in departed if n not in arrived and self._connected(n)])
        self.tracker.relocate(moved)

    def read(self, now: float, elapsed_s: float, green: NDArray[np.bool_]) -> tuple[Floats, Floats]:
        """Update `traffic`. Return the time lost at each movement, and who crossed."""
        tracker, traffic = self.tracker, self.traffic
        fleet, crossed = tracker.read(now)
        queues, halted, losing = self._counter.count(fleet)
        if len(tracker.turns) >= _TURNS_AT_ONCE:
            traffic.ratios.observe(*np.array(tracker.turns).T)
            tracker.turns.clear()
        if self._penetration < 1:
            queues, halted, losing = (v / self._penetration for v in (queues, halted, losing))
        traffic.update(now, queues, halted, crossed, lambda: tracker.sighting(fleet, green), losing)
        return losing * elapsed_s, crossed

    def _connected(self, name: str) -> bool:
        """By seed and name alone, so that every controller sees the same vehicles."""
        if self._penetration >= 1:
            return True
        digest = hashlib.blake2b(f"{self._seed}:{name}".encode(), digest_size=4).digest()
        return int.from_bytes(digest) < self._penetration * 2**32


class DetectorSensor:
    """Reads SUMO's detectors. It is given no way to ask about a vehicle."""

    def __init__(
        self, session: Client, network: Network, detectors: Sequence[Detector], faults: Faults
    ) -> None:
        self.traffic = Traffic(network, TurningRatios(network, learn=False))
        self._estimator, self._faults = Estimator(network, detectors), faults
        self._area, self._loop = session.api.lanearea, session.api.inductionloop
        self._counts = session.poller(
            "lanearea", "getLastStepVehicleNumber", LAST_STEP_VEHICLE_NUMBER
        )
        self._areas = {n: d.id for n, d in enumerate(detectors) if not d.loop}
        self._loops = {n: d.id for n, d in enumerate(detectors) if d.loop}
        self._totals = dict.fromkeys(self._loops, 0)

    def read(self, now: float, elapsed_s: float, green: NDArray[np.bool_]) -> None:
        area, loop, readings = self._area, self._loop, {}
        counts = self._counts(list(self._areas.values()))
        for (index, name), count in zip(self._areas.items(), counts, strict=True):
            if count:
                speed = area.getLastStepMeanSpeed(name)
                halted = count if speed < HALTED_M_S else area.getLastStepHaltingNumber(name)
                readings[index] = Reading(count, halted, speed)
        for index, name in self._loops.items():
            total, before = loop.getIntervalVehicleNumber(name), self._totals[index]
            self._totals[index] = total
            passed = total - before if total >= before else total  # It starts anew each period.
            standing = int(0 <= loop.getLastStepMeanSpeed(name) < HALTED_M_S)
            if passed or standing:
                readings[index] = Reading(standing, standing, 0.0, passed)
        seen = self._estimator.estimate(now, elapsed_s, self._faults.distort(now, readings), green)
        self.traffic.update(now, seen.queues, seen.halted, seen.crossed, lambda: seen.sighting)
        self.traffic.inside = lambda: seen.inside
        self.traffic.blind = self._faults.blind(now)
