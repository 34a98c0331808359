"""The intervals that a signal must show."""

import math
from dataclasses import dataclass

from mpcontrol.network.model import Signal

EPSILON_S = 1e-6
"""Times closer than this are equal."""


@dataclass(frozen=True)
class Timing:
    """One signal's intervals, each a whole number of simulation steps."""

    yellow_s: float
    red_clearance_s: float
    min_green_s: float
    walk_s: float
    crossing_s: tuple[float, ...]
    """The pedestrian clearance of each crosswalk."""
    step_s: float

    @property
    def intergreen_s(self) -> float:
        return self.yellow_s + self.red_clearance_s


def make_timing(
    signal: Signal,
    step_s: float,
    *,
    yellow_s: float | None = None,
    red_clearance_s: float | None = None,
    min_green_s: float = 5.0,
    walk_s: float = 7.0,
    walking_speed_m_s: float = 1.07,
) -> Timing:
    """The given intervals, else the plan's own, else the usual ones, rounded up to the step."""
    if yellow_s is None and signal.plan_yellow_s is not None:
        yellow_s = max(signal.plan_yellow_s, 3.0)
    if yellow_s is None:
        speed = max((movement.speed_m_s for movement in signal.movements), default=0.0)
        yellow_s = min(max(1 + speed / 6.1, 3.0), 6.0)
    if red_clearance_s is None:
        red_clearance_s = signal.plan_red_clearance_s or 1.0

    def steps(duration_s: float) -> float:
        return round(math.ceil(duration_s / step_s - EPSILON_S) * step_s, 3) + 0.0

    crossing = tuple(steps(c.length_m / walking_speed_m_s) for c in signal.crosswalks)
    return Timing(
        steps(yellow_s), steps(red_clearance_s), steps(min_green_s), steps(walk_s), crossing, step_s
    )
