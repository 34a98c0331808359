"""The plan's own minimum greens, where they are longer than ours."""

import math

from mpcontrol.control.decision import Decision, FollowUp
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.sensing.observation import Observation


class MinimumGreen(Rule):
    """While a green serves its minimum, only the phases that keep it may be chosen.

    The sequencer would make any other change wait. But an agent that asked for one could then no
    longer change its mind, nor change the other ring meanwhile.
    """

    name = "minimum_green"

    def __init__(self, intersection: Intersection) -> None:
        self._sequencer = intersection.sequencer

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.timing.longest_min_green_s > intersection.timing.min_green_s

    def constrain(self, problem: Problem, seen: Observation) -> None:
        sequencer, now = self._sequencer, seen.time_s
        if now < sequencer.settled_at:
            problem.prefer([p for p in problem.phases if not sequencer.held_for_s(p, now)])

    def commit(self, decision: Decision) -> FollowUp:
        settled_at = self._sequencer.settled_at
        is_held = settled_at > max(self._sequencer.ready_at, decision.seen.time_s)
        return FollowUp(look_again_s=settled_at if is_held else math.inf)
