"""The state of every movement and crosswalk, which an engine keeps up to date."""

import math
from collections import deque
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from mpcontrol.network.model import Network, Signal
from mpcontrol.sensing.approaches import (
    NOBODY,
    AllInSight,
    Approaches,
    InSight,
    Nearby,
    Room,
    Sighting,
)
from mpcontrol.sensing.density import RegionState
from mpcontrol.sensing.observation import BusCall, Delays, Observation, Shared, Standing
from mpcontrol.sensing.turning import Floats, TurningRatios

DELAY_WINDOW_S = 10.0


class Table(NamedTuple):
    """For each movement of the network, what an `Observation` has under the same names."""

    queues: Floats
    downstream: Floats
    waiting_since_s: Floats
    last_crossing_s: Floats
    crowding_downstream: Floats
    crossed: Floats
    occupancy: Floats
    occupancy_downstream: Floats


class Traffic:
    """Network-wide arrays, from which each agent is handed its own part."""

    def __init__(
        self, network: Network, ratios: TurningRatios, reaches_m: Mapping[str, float] | None = None
    ) -> None:
        """`reaches_m` says how far back the sensing sees on the approaches where it is limited."""
        count = len(network.movements)
        self.network, self.ratios, self.reaches_m = network, ratios, reaches_m or {}
        self.read_s = -math.inf
        """The time of the last reading."""
        self.places = {signal.id: place for place, signal in enumerate(network.signals)}
        """Each signal's index in the network."""
        self._crowding = np.array([movement.crowding for movement in network.movements])
        self._lanes = np.array([len(movement.car_lanes) for movement in network.movements])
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
        self._sorted: AllInSight | None = None
        self._shared: dict[Hashable, Any] = {}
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
        self.read_s = now
        self._crossed += crossed
        moved = crossed > 0
        self.last_crossing_s[moved] = now
        since = self.waiting_since_s
        since[moved | (queues <= 0)] = np.inf
        since[(halted > 0) & (since > now)] = now
        self._table = self._delay_table = None

    def shared(self, make: Callable[..., Shared], *arguments: Hashable) -> Shared:
        """The one `make(traffic, *arguments)` of this run, for agents computed together."""
        if (key := (make, arguments)) not in self._shared:
            self._shared[key] = make(self, *arguments)
        shared: Shared = self._shared[key]
        return shared

    def table(self) -> Table:
        return Table(*self._stacked())

    def in_sight(self) -> AllInSight:
        if self._sorted is None:
            self._sorted = self._approaches.sort(self._sight())
        return self._sorted

    def _stacked(self) -> Floats:
        """The rows of the `Table`, in one array."""
        if self._table is None:
            onward, occupancy = self.ratios.downstream, self._room.occupancy(self.halted)
            table = Table(
                queues=self.queues,
                downstream=onward(self.queues),
                waiting_since_s=self.waiting_since_s,
                last_crossing_s=self.last_crossing_s,
                crowding_downstream=onward(self.queues * self._crowding),
                crossed=self._crossed,
                occupancy=occupancy,
                occupancy_downstream=onward(occupancy * occupancy),
            )
            self._table = np.array(table)
        return self._table

    def observe(self, signal: Signal, now: float, phase: int | None) -> Observation:
        own = self._stacked()[:, signal.movement_slice].tolist()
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
            _in_sight=self._in_sight,
            _shared=self.shared,
            _standing=self._standing,
        )

    def _standing(self, signal: Signal) -> Standing:
        per_lane, own = self.halted / self._lanes, signal.movement_slice
        return Standing(per_lane[own].tolist(), self.ratios.downstream(per_lane)[own].tolist())

    def _delays(self, signal: Signal) -> Delays:
        if self._delay_table is None:
            own = np.mean([losing for _, losing in self._losses], axis=0)
            onward = map(self.ratios.downstream, (own, self._room.jammed(self.queues)))
            self._delay_table = np.array([own, *onward])
        return Delays(*self._delay_table[:, signal.movement_slice].tolist())

    def _nearby(self, signal: Signal) -> Nearby:
        return self._in_sight(signal).nearby()

    def _in_sight(self, signal: Signal) -> InSight:
        return self.in_sight().at(self.places[signal.id])
