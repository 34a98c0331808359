"""Finding a region's critical density, and the gate's gain, while it runs."""

import math

import numpy as np

from mpcontrol.sensing.density import RegionState

_BIN = 0.5
_MEMORY = 30
"""The readings that a bin's mean speed rests on, at most."""
_LEAST_BINS = 6
_NEAR = (0.5, 1.25)
_BAND = (1.05, 1.25)
"""The gain seeks to hold the density between these multiples of the critical one."""
_GAIN_TIME_S = 120.0
_GAIN_RANGE = 20.0
_EMPTYING = 0.95
"""Below this share of its recent density, a region is emptying."""
_RECENT_S = 300.0


class Tuner:
    """Flow is density times speed, so it peaks where the tangent to speed has fallen by half.

    That tangent is fitted to the speeds seen near the present estimate. It points to the peak
    before the region has reached it. An emptying region teaches nothing: its last queues are slow
    at any density.
    """

    def __init__(self, gain: float) -> None:
        self._bins: dict[int, tuple[int, float, float]] = {}  # readings, density, speed
        self._time_s, self._recent = -math.inf, 0.0
        self._critical, self._gain = math.inf, gain
        self._limits = (gain / _GAIN_RANGE, gain * _GAIN_RANGE)

    def review(self, state: RegionState) -> tuple[float, float]:
        """The critical density, infinite until the speed is seen to fall, and the gain."""
        elapsed, self._time_s = min(state.time_s - self._time_s, _GAIN_TIME_S), state.time_s
        if elapsed > 0 and state.density > 0:
            self._recent += (state.density - self._recent) * elapsed / _RECENT_S
            if state.density >= _EMPTYING * self._recent:
                self._learn(state.density, state.speed_km_h)
            load = state.density / self._critical
            push = int(load > _BAND[1]) - int(1 < load < _BAND[0])
            gain = self._gain * math.exp(push * elapsed / _GAIN_TIME_S)
            self._gain = min(max(gain, self._limits[0]), self._limits[1])
        return self._critical, self._gain

    def _learn(self, density: float, speed: float) -> None:
        key = int(density / _BIN)
        count, old_density, old_speed = self._bins.get(key, (0, 0.0, 0.0))
        count = min(count + 1, _MEMORY)
        means = (
            old + (new - old) / count for old, new in ((old_density, density), (old_speed, speed))
        )
        self._bins[key] = (count, next(means), next(means))
        counts, densities, speeds = np.array(list(self._bins.values())).T
        around = min(self._critical, densities.max())
        near = (densities >= _NEAR[0] * around) & (densities <= _NEAR[1] * around)
        if near.sum() >= _LEAST_BINS:
            slope, level = np.polyfit(densities[near], speeds[near], 1, w=counts[near] ** 0.25)
            peak = float(-level / slope / 2) if slope < 0 else math.inf
            trusted = peak <= 2 * densities.max() and self._critical < math.inf
            self._critical = self._critical + (peak - self._critical) / 5 if trusted else peak
