"""The slope of series whose noise is correlated to an unknown degree.

Well below capacity a backlog forgets its past within a cycle or two. Near capacity it wanders
like a random walk. Ordinary regression finds false growth in the second, and a test on
differences misses true growth in the first. So a line is fitted by generalised least squares under
each of a range of noises, and the bounds are the widest among the noises that the data allow.
"""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from mpcontrol.experiments.statistics import student_t
from mpcontrol.sensing.turning import Floats

Series = tuple[Sequence[float], Sequence[float]]
"""Evenly spaced times, and the value at each."""

LEAST_SAMPLES = 12
"""With fewer, the kinds of noise cannot be told apart."""
_BATCHES = 60
"""Enough to show the correlation well, and few enough to fit every noise quickly."""
_MEMORIES = (0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 1e4)
"""The noise's correlation time, in batches. The last is a random walk."""
_INDEPENDENT_RATIOS = (0.0, 0.3, 1.0)
"""The variance of independent noise on top, over that of a step between two batches."""
_PLAUSIBLE = 1.35
"""A noise is allowed if its log-likelihood is this near the best: half of chi-squared at 90%."""
_POINTS_PER_BATCH = 8
"""Enough for the covariance of a batch's mean to be near its limit."""


class Slope(NamedTuple):
    value: float
    lower: float
    upper: float
    """Each bound is one-sided, at 95%."""


class _Fit(NamedTuple):
    slope: float
    standard_error: float
    log_likelihood: float


def common_slope(runs: Sequence[Series]) -> Slope:
    """The slope that independent runs share. Each has a level of its own."""
    batches = min(_BATCHES, *(len(times) for times, _ in runs))
    # Steps between batch means are free of each run's level. Their correlation is allowed for.
    time_steps = np.array([_steps(times, batches) for times, _ in runs])
    value_steps = np.array([_steps(values, batches) for _, values in runs])
    fits = [_fit(time_steps, value_steps, whitener) for whitener in _whiteners(batches)]
    best = max(fits, key=lambda fit: fit.log_likelihood)
    allowed = [fit for fit in fits if fit.log_likelihood >= best.log_likelihood - _PLAUSIBLE]
    t = student_t(0.95, time_steps.size - 1)
    return Slope(
        value=best.slope,
        lower=min(fit.slope - t * fit.standard_error for fit in allowed),
        upper=max(fit.slope + t * fit.standard_error for fit in allowed),
    )


def _steps(values: Sequence[float], batches: int) -> Floats:
    return np.diff([batch.mean() for batch in np.array_split(np.array(values), batches)])


def _fit(time_steps: Floats, value_steps: Floats, whitener: Floats) -> _Fit:
    """Generalised least squares, with its restricted likelihood."""
    x, y = (time_steps @ whitener.T).ravel(), (value_steps @ whitener.T).ravel()
    information, degrees = float(x @ x), len(x) - 1
    slope = float(x @ y) / information
    variance = max(float(np.sum((y - slope * x) ** 2)) / degrees, math.ulp(0.0))
    log_determinant = len(time_steps) * float(np.log(np.diag(whitener)).sum())
    likelihood = log_determinant - (degrees * math.log(variance) + math.log(information)) / 2
    return _Fit(slope, math.sqrt(variance / information), likelihood)


@cache
def _whiteners(batches: int) -> list[Floats]:
    """For each noise, the matrix that makes the steps between batch means independent."""
    points = np.arange(batches * _POINTS_PER_BATCH) / _POINTS_PER_BATCH
    lags = np.abs(points[:, None] - points)
    differences = np.diff(np.eye(batches), axis=0)
    to_steps = np.repeat(differences, _POINTS_PER_BATCH, axis=1)
    independent = differences @ differences.T
    covariances = [independent]
    for memory in _MEMORIES:
        correlated = to_steps @ np.exp(-lags / memory) @ to_steps.T
        correlated /= correlated[0, 0]
        covariances += [correlated + ratio * independent for ratio in _INDEPENDENT_RATIOS]
    return [np.linalg.inv(np.linalg.cholesky(c)).astype(np.float64) for c in covariances]
