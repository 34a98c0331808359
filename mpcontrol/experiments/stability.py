"""Whether queues stay bounded, and the largest demand at which they do."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from mpcontrol.errors import InputError, SimulationError
from mpcontrol.experiments.trend import LEAST_SAMPLES, Series, common_slope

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


def judge(demand_veh_h: float, series: Sequence[Series], bottleneck_veh_h: float) -> Trial:
    """Drop each run's warm-up, and test the slope of the rest. Vehicles must be due throughout."""
    runs = []
    for times, counts in series:
        first = int(len(times) * _WARM_UP)
        if len(times) - first < LEAST_SAMPLES:
            raise InputError(
                "Vehicles are due for too short a time to judge stability. "
                "Raise --end, or give demand that lasts longer."
            )
        runs.append(([time_s / 3600 for time_s in times[first:]], counts[first:]))
    growth = common_slope(runs)
    unstable = growth.lower > 0 and growth.value > LEAST_GROWTH * bottleneck_veh_h
    return Trial(
        demand_veh_h=demand_veh_h,
        growth_veh_h=growth.value,
        lower_bound_veh_h=growth.lower,
        stable=not unstable,
        upper_bound_veh_h=growth.upper,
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


def bisect(trial: Callable[[float], Trial], bound_veh_h: float, precision: float) -> Bracket:
    """Narrow the limit to `precision` times its upper bound. The result never exceeds that."""
    low, high, trials = 0, math.floor(bound_veh_h), []

    def is_stable(demand_veh_h: int) -> bool:
        trials.append(trial(demand_veh_h))
        return trials[-1].stable

    while high - low > max(precision * bound_veh_h, 1):
        middle = round((low + high) / 2)
        low, high = (middle, high) if is_stable(middle) else (low, middle)
    if not all(tried.stable for tried in trials) or not is_stable(high):
        return Bracket(low, high, trials)
    overload = math.ceil(_OVERLOAD * bound_veh_h)
    return Bracket(high, None if is_stable(overload) else overload, trials)
