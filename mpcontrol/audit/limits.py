"""What the settings ask of the audit, and what it finds."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from mpcontrol.floors import MIN_GREEN_S, WALK_S, WALKING_SPEED_M_S

SLACK_S = 0.011
"""SUMO logs times to a hundredth of a second."""


@dataclass(frozen=True)
class Limits:
    """The least that each interval may last. None takes the plan's, or our floor if it is more."""

    yellow_s: float | None = None
    red_clearance_s: float | None = None
    min_green_s: float | None = None
    walk_s: float | None = None
    green_floor_s: float = MIN_GREEN_S
    walk_floor_s: float = WALK_S
    walking_speed_m_s: float = WALKING_SPEED_M_S
    preempted: Sequence[tuple[float, float]] = ()
    """From when to when an emergency vehicle had called. Only then may a walk end early."""
    protected_walks: bool = False
    """No turn may yield across a crosswalk that has a link of its own."""
    generated_phases: bool = False
    """The phases are not the plan's, so they need not be legal pairs."""
    phase_calls: Sequence[tuple[float, Collection[int]]] | None = None
    """Under ring order, the time of each change of phase and the phases that had a call then."""

    def is_preempted(self, time_s: float) -> bool:
        return any(start - SLACK_S <= time_s <= end + SLACK_S for start, end in self.preempted)


@dataclass(frozen=True)
class Finding:
    signal: str
    time_s: float
    rule: str
    detail: str
    in_plan: bool = False
    """The network's own plan does this, so it is a warning and no violation."""

    def __str__(self) -> str:
        return f"signal '{self.signal}' at {self.time_s:g} s: {self.detail} ({self.rule})"
