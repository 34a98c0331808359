"""Whether queues stay bounded, and the largest demand at which they do."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from mpcontrol.errors import InputError, SimulationError
from mpcontrol.experiments.trend import LEAST_SAMPLES, Series, Slope, common_slope

_WARM_UP = 1 / 3
"""The share of each run in which the network is taken to be filling."""
LEAST_GROWTH = 0.01
"""Growth below this share of the flow of the bottleneck's critical movements does not count."""
_OVERLOAD = 1.15
"""This multiple of the upper bound must be found unstable, or the runs prove nothing."""


@dataclass(frozen=True)
class Trial:
    demand_veh_h: float
    growth_veh_h: float
    lower_bound_veh_h: float
    """Of the growth, one-sided at 95%."""
    stable: bool
    upper_bound_veh_h: float = math.inf
    """The most growth that the runs leave possible, one-sided at 95%."""


def backlog(folder: Path, from_s: float = -math.inf) -> Series:
    """A run's times, and its vehicles in the network or waiting to enter."""
    table = np.genfromtxt(folder / "timeseries.csv", delimiter=",", names=True, ndmin=1)
    table = table[table["time_s"] >= from_s]
    return table["time_s"].tolist(), (table["vehicles"] + table["waiting_to_enter"]).tolist()


def growth(series: Sequence[Series]) -> Slope:
    """In veh/h, after each run's warm-up. Vehicles must be due throughout."""
    runs = []
    for times, counts in series:
        first = int(len(times) * _WARM_UP)
        if len(times) - first < LEAST_SAMPLES:
            raise InputError(
                "Vehicles are due for too short a time to judge stability. "
                "Raise --end, or give demand that lasts longer."
            )
        runs.append(([time_s / 3600 for time_s in times[first:]], counts[first:]))
    return common_slope(runs)


def judge(demand_veh_h: float, series: Sequence[Series], bottleneck_veh_h: float) -> Trial:
    """Whether the runs show growth that is both significant and large enough to count."""
    slope = growth(series)
    unstable = slope.lower > 0 and slope.value > LEAST_GROWTH * bottleneck_veh_h
    return Trial(
        demand_veh_h=demand_veh_h,
        growth_veh_h=slope.value,
        lower_bound_veh_h=slope.lower,
        stable=not unstable,
        upper_bound_veh_h=slope.upper,
    )


@dataclass(frozen=True)
class Bracket:
    stable_veh_h: float
    """The largest demand that was stable; 0 if none was."""
    unstable_veh_h: float | None
    """None if even a demand above the upper bound seemed stable. That is no result."""
    trials: list[Trial]

    def result_veh_h(self) -> float:
        """The stable demand, unless the runs contradict the upper bound."""
        if self.unstable_veh_h is None:
            raise SimulationError(
                f"There is no stable demand to report: {self.trials[-1].demand_veh_h:,.0f} veh/h "
                "seemed stable, which is more than the linear program allows. Either the runs are "
                "too short to show growth (raise --seeds, or --end and the demand's length), or "
                "vehicles avoid the bottleneck or pass it faster than its saturation flow."
            )
        return self.stable_veh_h


@dataclass
class Bisection:
    """Narrows the limit to `precision` times its upper bound. The result never exceeds that."""

    bound_veh_h: float
    precision: float
    trials: list[Trial] = field(default_factory=list)
    """The caller adds the trial of each demand that `next_veh_h` names."""
    withdrawn: Trial | None = None
    """A trial that was taken back, so that its demand would be tried again."""

    @property
    def floor_veh_h(self) -> float:
        """The largest demand, up to the bound, that was stable."""
        stable = (t.demand_veh_h for t in self.trials if t.stable)
        return max((demand for demand in stable if demand <= self.bound_veh_h), default=0)

    @property
    def ceiling_veh_h(self) -> float:
        """The least demand that was unstable, or else the bound."""
        unstable = (t.demand_veh_h for t in self.trials if not t.stable)
        return min([math.floor(self.bound_veh_h), *unstable])

    def next_veh_h(self) -> float | None:
        """The demand to try next; None once the search is over."""
        low, high = self.floor_veh_h, self.ceiling_veh_h
        if high - low > max(self.precision * self.bound_veh_h, 1):
            return round((low + high) / 2)
        if not all(trial.stable for trial in self.trials):
            return None
        tried = [trial.demand_veh_h for trial in self.trials]
        checks = (high, math.ceil(_OVERLOAD * self.bound_veh_h))
        return next((demand for demand in checks if demand not in tried), None)

    def withdraw_last(self) -> None:
        self.withdrawn = self.trials.pop()

    def bracket(self) -> Bracket:
        unstable = (trial.demand_veh_h for trial in self.trials if not trial.stable)
        return Bracket(self.floor_veh_h, min(unstable, default=None), self.trials)


def bisect(trial: Callable[[float], Trial], bound_veh_h: float, precision: float) -> Bracket:
    """Carry a `Bisection` through, one trial after another."""
    search = Bisection(bound_veh_h, precision)
    while (demand_veh_h := search.next_veh_h()) is not None:
        search.trials.append(trial(demand_veh_h))
    return search.bracket()
