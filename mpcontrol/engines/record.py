"""What an engine measures while it runs, whatever the controller may sense."""

import csv
import math
import os
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from mpcontrol.network.model import GREEN, Movement, Network, Signal
from mpcontrol.sensing.turning import Floats
from mpcontrol.signals.timing import EPSILON_S
from mpcontrol.tables import text_cell, write_table

SAMPLE_S = 10.0
_TIMESERIES = ("time_s", "vehicles", "waiting_to_enter", "queued", "halted", "lyapunov")


class Crossing(NamedTuple):
    time_s: float
    crosswalk: int
    wait_s: float


class Recorder:
    """Streams `timeseries.csv` and `crossings.csv`, and totals the figures of each signal."""

    def __init__(
        self, folder: Path | None, network: Network, warm_up_end_s: float = -math.inf
    ) -> None:
        """With no folder, nothing is written. Only the time series covers the warm-up."""
        self._folder, self._network = folder, network
        self.has_folder, self.warm_up_end_s = folder is not None, warm_up_end_s
        self._states: dict[str, str] = {}
        self._signal_of = [signal.id for signal in network.signals for _ in signal.movements]
        count = len(network.movements)
        self._delay_s, self._served, self._max_queue = np.zeros((3, count))
        self._max_red_s = np.zeros(count)
        self._red_since_s = np.full(count, np.inf)
        self._reds: dict[tuple[str, str], list[int]] = {}
        self._red_now: dict[str, list[int]] = {}
        self._waits: list[Counter[float]] = [Counter() for _ in network.crosswalks]
        self._unserved: list[Crossing] = []
        self._crosswalk_names = [(s.id, c.id) for s in network.signals for c in s.crosswalks]
        self._next_sample_s = -np.inf
        self._files = [
            (folder / name if folder else Path(os.devnull)).open("w", newline="", encoding="utf-8")
            for name in ("timeseries.csv", "crossings.csv")
        ]
        self._timeseries, self._crossings = map(csv.writer, self._files)
        self._timeseries.writerow(_TIMESERIES)
        self._crossings.writerow(("time_s", "signal", "crosswalk", "wait_s"))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for file in self._files:
            file.close()

    def is_warming_up(self, time_s: float) -> bool:
        """Whether what starts at this time, such as a step or a trip, is left out."""
        return time_s < self.warm_up_end_s - EPSILON_S

    def shows_green(self, movement: int) -> bool:
        """Unlike `green`, it is false for a turn on red and for a signal that is dark."""
        state = self._states.get(self._signal_of[movement])
        links = self._network.movements[movement].links
        return state is not None and any(state[link] in GREEN for link in links)

    def lights(self, time_s: float, signal: Signal, state: str) -> None:
        """A signal shows a new state from `time_s` on."""
        self._states[signal.id] = state
        if (red := self._reds.get((signal.id, state))) is None:
            red = self._reds[signal.id, state] = [
                signal.first_movement + index
                for index, movement in enumerate(signal.movements)
                if all(state[link] in "ryYu" for link in movement.links)
            ]
        before = self._red_now.get(signal.id, [])
        if red != before:
            self._red_now[signal.id] = red
            since_s = max(time_s, self.warm_up_end_s)
            for movement in set(red).symmetric_difference(before):
                self._red_since_s[movement] = since_s if movement in red else np.inf

    def traffic(
        self, now: float, waiting_since_s: Floats, delay_s: Floats, crossed: Floats
    ) -> None:
        """Add a step: the time lost and the vehicles served at each movement."""
        self._delay_s += delay_s
        self._served += crossed
        red_s = now - np.maximum(waiting_since_s, self._red_since_s)
        np.maximum(self._max_red_s, red_s, out=self._max_red_s)

    def sample_due(self, now: float) -> bool:
        return bool(now >= self._next_sample_s - 1e-6)

    def sample(
        self, now: float, vehicles: int, outside: int, queues: Floats, halted: float
    ) -> None:
        self._next_sample_s = now + SAMPLE_S
        if not self.is_warming_up(now):
            np.maximum(self._max_queue, queues, out=self._max_queue)
        row = (round(now, 3), vehicles, outside, queues.sum(), halted, queues @ queues)
        self._timeseries.writerow([f"{value:.10g}" for value in row])

    def crossings(self, begun: list[Crossing]) -> None:
        for time, crosswalk, wait in begun:
            if self.is_warming_up(time):
                continue
            self._waits[crosswalk][round(wait, 2)] += 1
            names = map(text_cell, self._crosswalk_names[crosswalk])
            self._crossings.writerow((round(time, 3), *names, round(wait, 2)))

    def close(self, still_waiting: list[Crossing]) -> None:
        assert self._folder
        self._unserved = still_waiting
        write_table(self._folder / "intersections.csv", _INTERSECTIONS, self._intersections())
        movements = ((s.id, m) for s in self._network.signals for m in s.movements)
        totals = zip(movements, self._served.tolist(), self._delay_s.tolist(), strict=True)
        rows = [
            (signal, m.from_edge, m.to_edge, m.bus_lane, int(served), delay_s, _lanes(m))
            for (signal, m), served, delay_s in totals
        ]
        write_table(self._folder / "movements.csv", _MOVEMENTS, rows)

    def summary(self) -> dict[str, Any]:
        """The `pedestrians` figures. A wait that the run's end cut short counts in the longest."""
        waits = _pooled(self._waits)
        return {
            "crossings": waits.total(),
            "still_waiting": len(self._unserved),
            "total_wait_s": sum(wait * count for wait, count in waits.items())
            + sum(crossing.wait_s for crossing in self._unserved),
            "mean_wait_s": _mean(waits),
            "max_wait_s": max([*waits, *(c.wait_s for c in self._unserved)], default=None),
        }

    @property
    def green(self) -> NDArray[np.bool_]:
        """Which movements may go."""
        return np.isposinf(self._red_since_s)

    @property
    def max_red_s(self) -> float:
        return float(self._max_red_s.max(initial=0.0))

    def _intersections(self) -> list[tuple[Any, ...]]:
        rows = []
        for signal in self._network.signals:
            own = signal.movement_slice
            waits = _pooled(self._waits[signal.crosswalk_slice])
            served, delay = self._served[own].sum(), self._delay_s[own].sum()
            rows.append(
                (
                    signal.id,
                    *signal.position,
                    int(served),
                    delay,
                    delay / served if served else None,
                    self._max_queue[own].max(initial=0),
                    self._max_red_s[own].max(initial=0),
                    waits.total(),
                    _mean(waits),
                    max(waits, default=None),
                )
            )
        return rows


_MOVEMENTS = ("signal", "from_edge", "to_edge", "bus_lane", "vehicles", "total_delay_s", "lanes")
_INTERSECTIONS = (
    *("signal", "x", "y", "vehicles", "total_delay_s", "mean_delay_s", "max_queue", "max_red_s"),
    *("crossings", "mean_ped_wait_s", "max_ped_wait_s"),
)


def _lanes(movement: Movement) -> str:
    return " ".join(dict.fromkeys(movement.lanes))


def _pooled(histograms: list[Counter[float]]) -> Counter[float]:
    pooled: Counter[float] = Counter()
    for histogram in histograms:
        pooled.update(histogram)
    return pooled


def _mean(histogram: Counter[float]) -> float | None:
    total = sum(value * count for value, count in histogram.items())
    return total / histogram.total() if histogram else None
