"""A figure as it came out on each seed, and its interval."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import SupportsFloat

from mpcontrol.experiments.statistics import estimate


@dataclass(frozen=True)
class Sample:
    """Arithmetic between samples goes seed by seed, so that every comparison is paired."""

    values: tuple[float, ...]
    resolution: float = 0.0
    """How far each value may be off because a search stopped. It widens the interval."""

    @staticmethod
    def of(values: Iterable[SupportsFloat]) -> "Sample":
        return Sample(tuple(map(float, values)))

    @property
    def mean(self) -> float:
        return sum(self.values) / len(self.values)

    @property
    def half_width(self) -> float | None:
        """Of the mean's 95% interval; None with one seed, and NaN if a seed gave no figure."""
        if len(self.values) > 1 and math.isnan(self.mean):
            return math.nan
        found = estimate(self.values)
        if found is None or found.half_width is None:
            return None
        return found.half_width + self.resolution

    def __sub__(self, other: "Sample | float") -> "Sample":
        if not isinstance(other, Sample):
            other = Sample((other,) * len(self.values))
        pairs = zip(self.values, other.values, strict=True)
        return Sample(tuple(a - b for a, b in pairs), self.resolution + other.resolution)

    def __rsub__(self, other: float) -> "Sample":
        return (self - other) * -1

    def __mul__(self, factor: float) -> "Sample":
        return Sample(tuple(factor * value for value in self.values), abs(factor) * self.resolution)

    def show(self, places: int = 0) -> str:
        """Such as "1,204 ± 31". A figure that the runs did not give is a dash."""
        if math.isnan(self.mean):
            return "-"
        mean, half_width = f"{self.mean:z,.{places}f}", self.half_width
        return mean if half_width is None else f"{mean} ± {half_width:,.{places}f}"
