"""What a learned policy sees, and how it becomes a controller."""

import math
from abc import ABC, abstractmethod
from operator import index

import numpy as np
from numpy.typing import NDArray

from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation

STEP_S = 5.0
_VEHICLES, _SECONDS = 10.0, 60.0

Features = NDArray[np.float32]


def feature_count(signal: Signal) -> int:
    return len(signal.phases) + 3 * len(signal.movements) + len(signal.crosswalks)


def features(observation: Observation) -> Features:
    """The phase, one-hot; each movement's queue, downstream queue and wait; each call's wait."""
    now, phases = observation.time_s, range(len(observation.signal.phases))
    counts = [n / _VEHICLES for n in (*observation.queues, *observation.downstream)]
    since = (*observation.waiting_since_s, *observation.called_since_s)
    waits = [max(now - start, 0.0) / _SECONDS for start in since]
    return np.array([*(p == observation.phase for p in phases), *counts, *waits], np.float32)


class Policy(ABC):
    """A controller that is asked every 5 s, with what the environment would have shown it."""

    decision_interval = 1.0
    _step, _phase = -math.inf, 0

    @abstractmethod
    def act(self, signal: str, seen: Features) -> int:
        """The index of the phase to ask for."""

    def scores(self, observation: Observation) -> list[float]:
        count = len(observation.signal.phases)
        if (step := observation.time_s // STEP_S) > self._step:
            self._step = step
            self._phase = index(self.act(observation.signal.id, features(observation)))
        if not 0 <= self._phase < count:
            raise ValueError(f"act gave {self._phase}, but there are {count} phases")
        return [float(phase == self._phase) for phase in range(count)]
