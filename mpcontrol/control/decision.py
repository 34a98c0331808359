"""The values that pass between an agent, its rules and its phase order."""

import math
from dataclasses import dataclass
from enum import StrEnum

from mpcontrol.control.problem import Choice, Problem
from mpcontrol.control.weights import Weight
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.sequencer import Transition


@dataclass(slots=True, kw_only=True)
class Request:
    """What a rule asks for before a decision is weighed."""

    contested: bool = False
    """The green may not rest, even if no vehicle waits at red."""
    walks: tuple[int, ...] = ()
    """The crosswalks that could open now."""
    rest_until_s: float = math.inf
    """If the green rests, the time by which the next decision is needed."""
    weight: Weight | None = None
    """It stands in for the controller's own weight in this decision."""
    interval_s: float = 0.0
    """The shortest green between this decision and the next one."""


@dataclass(slots=True, kw_only=True)
class Decision:
    """What an agent has decided. Rules read it, and do not change it."""

    seen: Observation
    problem: Problem
    choice: Choice
    wanted_phase: int
    """The best phase. A phase order may have to show others on the way to it."""
    transition: Transition | None
    """None if the lights stay as they are."""
    ended: frozenset[int]
    """The movements that lose their green."""


@dataclass(slots=True, kw_only=True)
class FollowUp:
    """What a rule asks for once a decision is made."""

    deadline_s: float = math.inf
    """The next decision must come by then, or a bound is broken. No red extension may delay it."""
    look_again_s: float = math.inf
    """The next decision should come by then."""
    slack_s: float = math.inf
    """How much later than planned the new greens may start."""


class Effect(StrEnum):
    """What a rule reports of a decision. The summary counts it as the rule's name and this value.

    Reports are statistics only: no decision depends on one.
    """

    ACTED = ""
    OVERRIDDEN = "_overridden"
    """A rule that is higher in the list, or the phase order, left it no way to act."""
    SUSPENDED = "_suspended"
    OUTWEIGHED = "_outweighed"
