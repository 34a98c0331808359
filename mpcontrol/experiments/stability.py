"""Whether queues stay bounded, and the largest demand at which they do."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from statistics import fmean, stdev

import numpy as np

from mpcontrol.errors import InputError
from mpcontrol.experiments.statistics import student_t

_WARM_UP = 1 / 3
_BATCHES = 6
LEAST_GROWTH = 0.01
"""Growth below this share of the flow of the bottleneck's critical movements does not count."""
_LARGEST_MULTIPLE = 4.0


@dataclass(frozen=True)
class Trial:
    demand_veh_h: float
    growth_veh_h: float
    lower_bound_veh_h: float
    """Of the growth, one-sided at 95%."""
    stable: bool


def backlog(folder: Path) -> tuple[list[float], list[float]]:
    """A run's times, and its vehicles in the network or waiting to enter."""
    table = np.genfromtxt(folder / "timeseries.csv", delimiter=",", names=True, ndmin=1)
    return table["time_s"].tolist(), (table["vehicles"] + table["waiting_to_enter"]).tolist()


def judge(
    demand_veh_h: float,
    series: Sequence[tuple[Sequence[float], Sequence[float]]],
    bottleneck_veh_h: float,
) -> Trial:
    """Batch means: drop each run's first third, and test the rises between six equal batches."""
    rises = []
    for times, counts in series:
        kept = np.array([times, counts])[:, int(len(times) * _WARM_UP) :]
        if kept.shape[1] < 2 * _BATCHES:
            raise InputError("The run is too short to judge stability. Raise --end.")
        means = [batch.mean(axis=1) for batch in np.array_split(kept, _BATCHES, axis=1)]
        rises += [3600 * float((b[1] - a[1]) / (b[0] - a[0])) for a, b in pairwise(means)]
    growth = fmean(rises)
    bound = growth - student_t(0.95, len(rises) - 1) * stdev(rises) / math.sqrt(len(rises))
    unstable = bound > 0 and growth > LEAST_GROWTH * bottleneck_veh_h
    return Trial(demand_veh_h, growth, bound, not unstable)


@dataclass(frozen=True)
class Bracket:
    stable_veh_h: float
    """The largest demand that was stable; 0 if none was."""
    unstable_veh_h: float | None
    trials: list[Trial]


def bisect(trial: Callable[[float], Trial], guess_veh_h: float, precision: float) -> Bracket:
    """Narrow the limit to `precision` times the guess, looking above the guess if need be."""
    low, high, trials = 0.0, guess_veh_h, []
    unstable = None
    while unstable is None or high - low > precision * guess_veh_h:
        narrow = high - low <= precision * guess_veh_h
        trials.append(trial(round(high if narrow else (low + high) / 2)))
        demand = trials[-1].demand_veh_h
        if not trials[-1].stable:
            high = unstable = demand
        elif demand >= _LARGEST_MULTIPLE * guess_veh_h:
            return Bracket(demand, None, trials)
        else:
            low, high = demand, demand + 4 * precision * guess_veh_h if narrow else high
        if high - low <= 1:
            break
    return Bracket(low, unstable, trials)
