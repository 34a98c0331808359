"""What a rule is."""

from collections.abc import Collection, Sequence
from typing import Protocol

from mpcontrol.control.decision import Decision, Effect, FollowUp, Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Choice, Gains, Problem
from mpcontrol.control.weights import Weight
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic


class Rule(Protocol):
    """One instance serves one signal. It overrides only the steps in which it takes part.

    The agent calls the steps in the order in which they stand here, and within each step, the rules
    in their order of precedence. No rule can reach the lights: they are the sequencer's.
    """

    name: str
    """The summary counts its effects under this name."""
    cuts_walks: bool = False
    """When it interrupts, a walk may end before its time. The walk's clearance still follows."""
    events: Sequence[tuple[float, str]] = ()
    """Times and events for the run's `priority.csv`."""

    def __init__(self, intersection: Intersection) -> None: ...

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        """Whether this intersection, with its settings, has the rule."""
        ...

    def interrupts(self, seen: Observation) -> bool:
        """Called every second in which the lights could change. True calls for a decision now."""
        return False

    def request(self, seen: Observation) -> Request | None:
        """A decision is due. If the green then rests, the steps below are skipped."""
        return None

    def adjust(self, gains: Gains, seen: Observation, weight: Weight) -> Gains:
        """Change what `weight` says that the movements are worth."""
        return gains

    def constrain(self, problem: Problem, seen: Observation) -> None:
        """Narrow what the higher rules have left. After an objection, it is called again."""
        return

    def objects_to(self, choice: Choice, problem: Problem, seen: Observation) -> bool:
        """True has the problem built anew. The rule must then constrain it more tightly."""
        return False

    def commit(self, decision: Decision) -> FollowUp | None:
        """The decision is final."""
        return None

    def report(self, decision: Decision) -> Collection[Effect]:
        """What the rule did in this decision, for the statistics."""
        return ()

    def extends_red(self, now: float, seconds: float, traffic: Traffic) -> bool:
        """The lights are about to change. True puts off the new greens by `seconds`."""
        return False
