"""The probe that reads detectors, as a cabinet does."""

from pathlib import Path

from traci.constants import LAST_STEP_VEHICLE_NUMBER

from mpcontrol.engines.outcome import Outcome
from mpcontrol.engines.sumo.placement import PLACED
from mpcontrol.engines.sumo.probes.probe import Probe, Site
from mpcontrol.sensing.detectors import Estimator, Reading, reaches_m
from mpcontrol.sensing.faults import Faults
from mpcontrol.sensing.fleet import HALTED_M_S
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import TurningRatios


class DetectorProbe(Probe):
    """Reads SUMO's detectors. It is given no way to ask about a vehicle."""

    def __init__(self, site: Site) -> None:
        session, network, detectors = site.session, site.network, site.detectors
        self._recorder = site.recorder
        self._placed = sum(detector.id.startswith(PLACED) for detector in detectors)
        self._own = len(detectors) - self._placed
        ratios = TurningRatios(network, learn=False)
        self.traffic = Traffic(network, ratios, reaches_m(network, detectors))
        self._estimator, self._faults = (
            Estimator(network, detectors),
            Faults(detectors, site.settings),
        )
        self._area, self._loop = session.api.lanearea, session.api.inductionloop
        self._counts = session.poller(
            "lanearea", "getLastStepVehicleNumber", LAST_STEP_VEHICLE_NUMBER
        )
        self._areas = {n: d.id for n, d in enumerate(detectors) if not d.loop}
        self._loops = {n: d.id for n, d in enumerate(detectors) if d.loop}
        self._totals = dict.fromkeys(self._loops, 0)

    def read(self, now: float, elapsed_s: float) -> None:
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
            standing = 1 if 0 <= loop.getLastStepMeanSpeed(name) < HALTED_M_S else 0
            if passed or standing:
                readings[index] = Reading(standing, standing, 0.0, passed)
        readings = self._faults.distort(now, readings)
        seen = self._estimator.estimate(now, elapsed_s, readings, self._recorder.green)
        self.traffic.update(now, seen.queues, seen.halted, seen.crossed, lambda: seen.sighting)
        self.traffic.inside = lambda: seen.inside
        self.traffic.blind = self._faults.blind(now)

    def finish(self, outcome: Outcome, folder: Path) -> None:
        outcome.notes.append(f"Detectors: {self._own} of your own, {self._placed} placed.")
        if blind := self._faults.blind(outcome.end_s):
            names = ", ".join(sorted(blind))
            outcome.notes.append(
                f"With failed detectors, these served each phase in turn: {names}."
            )
