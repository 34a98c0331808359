"""The state of every movement and crosswalk, which an engine keeps up to date."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from mpcontrol.network.model import Network, Signal
from mpcontrol.sensing.approaches import NOBODY, Approaches, Nearby, Room, Sighting
from mpcontrol.sensing.density import RegionState
from mpcontrol.sensing.observation import BusCall, Delays, Observation
from mpcontrol.sensing.turning import Floats, TurningRatios

DELAY_WINDOW_S = 10.0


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
        self.people = [0.0] * len(network.crosswalks)
        self.blind: frozenset[str] = frozenset()
        """The signals whose detectors have failed."""
        self.buses: dict[str, list[BusCall]] = {}
        self.calls: dict[type, Mapping[str, Sequence[Any]]] = {}
        """What a probe tells its rule: for each kind of call, those at each signal."""
        self.region: RegionState | None = None
        self.halted = self.queues
        self._losses = deque([(-np.inf, self.queues)])
        self._delay_table: Floats | None = None
        self.inside: Callable[[], Floats] = lambda: np.zeros(count)
        """Counts the vehicles that have crossed the line and are slow inside the junction."""
        self._crossed = np.zeros(count)
        self._approaches, self._room = Approaches(network), Room(network)
        self._sight: Callable[[], Sighting] = lambda: NOBODY
        self._sorted: Callable[[Signal], Nearby] | None = None
        self._table: Floats | None = None

    def update(
        self,
        now: float,
        queues: Floats,
        halted: Floats,
        crossed: Floats,
        sight: Callable[[], Sighting],
        losing: Floats | None = None,
    ) -> None:
        """Take the counts at `now`; `crossed` counts since the last update.

        `losing` is the time lost each second. Without it, only the halted lose any.
        """
        self._losses.append((now, halted if losing is None else losing))
        while self._losses[0][0] <= now - DELAY_WINDOW_S:
            self._losses.popleft()
        self.queues, self.halted, self._sight, self._sorted = queues, halted, sight, None
        self._crossed += crossed
        moved = crossed > 0
        self.last_crossing_s[moved] = now
        since = self.waiting_since_s
        since[moved | (queues <= 0)] = np.inf
        since[(halted > 0) & (since > now)] = now
        self._table = self._delay_table = None

    def observe(self, signal: Signal, now: float, phase: int | None) -> Observation:
        if self._table is None:
            arrays = [self.queues, self.ratios.downstream(self.queues)]
            arrays += [self.waiting_since_s, self.last_crossing_s]
            arrays += [self.ratios.downstream(self.queues * self._crowding)]
            arrays += [self._crossed]
            occupancy = self._room.occupancy(self.halted)
            arrays += [occupancy, self.ratios.downstream(occupancy**2)]
            self._table = np.array(arrays)
        own = self._table[:, signal.movement_slice].tolist()
        queues, onward, waiting, crossing, crowded, crossed, full, full_onward = own
        return Observation(
            signal=signal,
            time_s=now,
            phase=phase,
            queues=queues,
            downstream=onward,
            waiting_since_s=waiting,
            last_crossing_s=crossing,
            called_since_s=self.called_since_s[signal.crosswalk_slice],
            crowding_downstream=crowded,
            crossed=crossed,
            occupancy=full,
            occupancy_downstream=full_onward,
            _nearby=self._nearby,
            blind=signal.id in self.blind,
            buses=self.buses.get(signal.id, ()),
            people=self.people[signal.crosswalk_slice],
            region=self.region,
            _delays=self._delays,
            _calls=self.calls,
        )

    def _delays(self, signal: Signal) -> Delays:
        if self._delay_table is None:
            own = np.mean([losing for _, losing in self._losses], axis=0)
            onward = map(self.ratios.downstream, (own, self._room.jammed(self.queues)))
            self._delay_table = np.array([own, *onward])
        return Delays(*self._delay_table[:, signal.movement_slice].tolist())

    def _nearby(self, signal: Signal) -> Nearby:
        if self._sorted is None:
            self._sorted = self._approaches.sort(self._sight())
        return self._sorted(signal)
