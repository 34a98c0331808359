"""The state of every movement and crosswalk, which an engine keeps up to date."""

import numpy as np

from mpcontrol.network.model import Network, Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.turning import Floats, TurningRatios


class Traffic:
    """Network-wide arrays, from which each agent is handed its own part."""

    def __init__(self, network: Network, ratios: TurningRatios) -> None:
        count = len(network.movements)
        self.ratios = ratios
        self._crowding = np.array([movement.crowding for movement in network.movements])
        self.queues: Floats = np.zeros(count)
        self.waiting_since_s: Floats = np.full(count, np.inf)
        self.last_crossing_s: Floats = np.full(count, -np.inf)
        self.called_since_s: list[float] = [np.inf] * len(network.crosswalks)
        self._lists: list[list[float]] | None = None

    def update(self, now: float, queues: Floats, halted: Floats, crossed: Floats) -> None:
        """Take the counts at `now`; `crossed` counts since the last update."""
        self.queues = queues
        moved = crossed > 0
        self.last_crossing_s[moved] = now
        since = self.waiting_since_s
        since[moved | (queues <= 0)] = np.inf
        since[(halted > 0) & (since > now)] = now
        self._lists = None

    def observe(self, signal: Signal, now: float, phase: int | None) -> Observation:
        if self._lists is None:
            arrays = [self.queues, self.ratios.downstream(self.queues)]
            arrays += [self.waiting_since_s, self.last_crossing_s]
            arrays += [self.ratios.downstream(self.queues * self._crowding)]
            self._lists = [array.tolist() for array in arrays]
        queues, onward, waiting, crossing, crowded = self._lists
        own, calls = signal.movement_slice, self.called_since_s[signal.crosswalk_slice]
        return Observation(
            signal,
            now,
            phase,
            queues[own],
            onward[own],
            waiting[own],
            crossing[own],
            calls,
            crowded[own],
        )
