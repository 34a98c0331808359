"""Means with 95% intervals."""

import math
from collections.abc import Sequence
from statistics import fmean, stdev
from typing import NamedTuple


class Estimate(NamedTuple):
    mean: float
    half_width: float | None
    """Of the 95% interval; None with one value."""

    @property
    def differs_from_zero(self) -> bool:
        return self.half_width is not None and abs(self.mean) > self.half_width


def student_t(probability: float, degrees: int) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(degrees, probability))


def estimate(values: Sequence[float]) -> Estimate | None:
    """Student's t interval for the mean."""
    count = len(values)
    if count < 2:
        return Estimate(values[0], None) if values else None
    return Estimate(fmean(values), student_t(0.975, count - 1) * stdev(values) / math.sqrt(count))
