"""The probe that reads detectors, as a cabinet does."""

from pathlib import Path

import traci.constants as tc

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
        self._counts = session.poller(
            "lanearea", "getLastStepVehicleNumber", tc.LAST_STEP_VEHICLE_NUMBER
        )
        self._speeds = session.poller("lanearea", "getLastStepMeanSpeed", tc.LAST_STEP_MEAN_SPEED)
        self._halted = session.poller(
            "lanearea", "getLastStepHaltingNumber", tc.LAST_STEP_VEHICLE_HALTING_NUMBER
        )
        self._loop_totals = session.poller(
            "inductionloop", "getIntervalVehicleNumber", tc.VAR_INTERVAL_NUMBER
        )
        self._loop_speeds = session.poller(
            "inductionloop", "getLastStepMeanSpeed", tc.LAST_STEP_MEAN_SPEED
        )
        self._areas = {n: d.id for n, d in enumerate(detectors) if not d.loop}
        self._loops = {n: d.id for n, d in enumerate(detectors) if d.loop}
        self._totals = dict.fromkeys(self._loops, 0)

    def read(self, now: float, elapsed_s: float) -> None:
        readings = self._faults.distort(now, self._read_areas() | self._read_loops())
        seen = self._estimator.estimate(now, elapsed_s, readings, self._recorder.green)
        self.traffic.update(now, seen.queues, seen.halted, seen.crossed, lambda: seen.sighting)
        self.traffic.inside = lambda: seen.inside
        self.traffic.blind = self._faults.blind(now)

    def _read_areas(self) -> dict[int, Reading]:
        counts = zip(self._areas, self._counts(list(self._areas.values())), strict=True)
        occupied = {index: count for index, count in counts if count}
        names = [self._areas[index] for index in occupied]
        answers = zip(occupied.items(), self._speeds(names), self._halted(names), strict=True)
        return {
            index: Reading(count, count if speed < HALTED_M_S else halted, speed)
            for (index, count), speed, halted in answers
        }

    def _read_loops(self) -> dict[int, Reading]:
        names, readings = list(self._loops.values()), {}
        answers = zip(self._loops, self._loop_totals(names), self._loop_speeds(names), strict=True)
        for index, total, speed in answers:
            before, self._totals[index] = self._totals[index], total
            passed = total - before if total >= before else total  # It starts anew each period.
            standing = 1 if 0 <= speed < HALTED_M_S else 0
            if passed or standing:
                readings[index] = Reading(standing, standing, 0.0, passed)
        return readings

    def finish(self, outcome: Outcome, folder: Path) -> None:
        outcome.notes.append(f"Detectors: {self._own} of your own, {self._placed} placed.")
        if blind := self._faults.blind(outcome.end_s):
            names = ", ".join(sorted(blind))
            outcome.notes.append(
                f"With failed detectors, these served each phase in turn: {names}."
            )
