"""Noise and failures, injected between the detectors and the agents."""

from collections.abc import Sequence

import numpy as np

from mpcontrol.errors import unknown
from mpcontrol.sensing.detectors import Detector, Reading
from mpcontrol.settings import Settings


def check_failed_detectors(detectors: Sequence[Detector], settings: Settings) -> None:
    known = {name for detector in detectors for name in (detector.id, detector.signal)}
    for name in settings.failed_detectors:
        if name not in known:
            raise unknown("detector or signal", name, known)


class Faults:
    """A failed detector reports its fault, as a cabinet's diagnostics do, and nothing else."""

    def __init__(self, detectors: Sequence[Detector], settings: Settings) -> None:
        self._dice = np.random.default_rng(settings.seed or 0)
        self._noise, self._from_s = settings.detector_noise, settings.failure_time
        unlucky = self._dice.random(len(detectors)) < settings.detector_failure_rate
        self.failed = {
            index
            for index, detector in enumerate(detectors)
            if unlucky[index] or {detector.id, detector.signal} & set(settings.failed_detectors)
        }
        self._blind = frozenset(detectors[n].signal for n in self.failed if detectors[n].vital)

    def blind(self, now: float) -> frozenset[str]:
        """The signals at which a vehicle could now wait unseen."""
        return self._blind if now >= self._from_s else frozenset()

    def distort(self, now: float, readings: dict[int, Reading]) -> dict[int, Reading]:
        """With noise p, each reading misses a vehicle with chance p, and doubles it with p."""
        if self.failed and now >= self._from_s:
            readings = {n: reading for n, reading in readings.items() if n not in self.failed}
        if not self._noise or not readings:
            return readings
        true = np.array([(r.halted, r.present - r.halted, r.passed) for r in readings.values()])
        true = np.maximum(true, 0)
        seen = (
            true - self._dice.binomial(true, self._noise) + self._dice.binomial(true, self._noise)
        )
        return {
            index: Reading(halted + moving, halted, reading.speed_m_s, passed)
            for (index, reading), (halted, moving, passed) in zip(
                readings.items(), seen.tolist(), strict=True
            )
            if halted or moving or passed
        }
