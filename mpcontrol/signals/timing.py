"""The intervals that a signal must show."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from mpcontrol.network.model import Signal
from mpcontrol.settings import Settings

EPSILON_S = 1e-6
"""Times closer than this are equal."""
ACTUATED_MAX_GREEN_S = 50.0
"""The longest green of an actuated baseline whose plan sets none, as in netconvert's plans."""


def whole_steps_s(duration_s: float, step_s: float) -> float:
    """A duration, rounded up to the simulation step."""
    return round(math.ceil(duration_s / step_s - EPSILON_S) * step_s, 3) + 0.0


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

    @cached_property
    def intergreen_s(self) -> float:
        return self.yellow_s + self.red_clearance_s

    @cached_property
    def second_s(self) -> float:
        """One second in whole steps. The traffic is read, and the rules keep watch, this often."""
        return whole_steps_s(1.0, self.step_s)


def signal_timing(signal: Signal, settings: Settings, step_s: float) -> Timing:
    """The intervals that the settings give a signal."""
    own = settings.at(signal.id)
    timing = make_timing(
        signal,
        step_s,
        yellow_s=own.yellow,
        red_clearance_s=own.red_clearance,
        min_green_s=own.min_green,
        walk_s=own.walk,
        walking_speed_m_s=own.walking_speed,
    )
    if settings.lost_time:
        return timing
    instant = (0.0,) * len(timing.crossing_s)
    return replace(timing, yellow_s=0.0, red_clearance_s=0.0, crossing_s=instant)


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
        return whole_steps_s(duration_s, step_s)

    crossing = tuple(steps(c.length_m / walking_speed_m_s) for c in signal.crosswalks)
    return Timing(
        steps(yellow_s), steps(red_clearance_s), steps(min_green_s), steps(walk_s), crossing, step_s
    )
