"""The pedestrian tolerance of Xu et al. (2024), eq. 7-9, with real clearance times."""

import math
from collections.abc import Collection

from mpcontrol.control.decision import Decision, Effect, FollowUp, Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Choice, Problem
from mpcontrol.control.reds import crosswalk_tolerances, runs_on_a_timer
from mpcontrol.control.rules.rule import Rule
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.timing import EPSILON_S, Timing

_MOST_OPTIONAL = 8
"""The enumerating solver tries every subset of the optional crosswalks, so they must be few."""


def least_tolerance_s(timing: Timing) -> float:
    """The shortest gap between walks that still leaves vehicles a minimum green.

    It is the longest transition that a decision can begin, and then the clearance before a walk.
    """
    change_s = timing.intergreen_s
    to_green_s = max(change_s, *timing.crossing_s) + timing.longest_min_green_s
    return max(to_green_s, change_s + timing.walk_s) + change_s


class PedestrianTolerance(Rule):
    """Offers the called crosswalks to the solver, and keeps a deadline for each one's next walk.

    In timer mode the wait runs from the end of the last walk (eq. 7); with push buttons, from the
    call. Eq. 8 forces a walk when the wait is over. Here a choice is refused as soon as it would
    leave too little time to clear the road for that walk.
    """

    name = "pedestrian_tolerance"

    def __init__(self, intersection: Intersection) -> None:
        settings = intersection.settings
        tolerances = crosswalk_tolerances(intersection.signal, settings)
        self._timing, self._sequencer = intersection.timing, intersection.sequencer
        self._weight = intersection.weight
        self._selectable = intersection.signal.selectable_crosswalks
        self._tolerances_s = [
            tolerance.seconds if b in self._selectable else math.inf
            for b, tolerance in enumerate(tolerances)
        ]
        self._timer = runs_on_a_timer(tolerances, settings)
        self._competes = settings.ped_queue not in (None, "off")
        self._least_s = least_tolerance_s(self._timing)
        self._last_walk_s: list[float] = []
        self._deadlines_s: list[float] = []
        self._called: list[int] = []
        self._offered: tuple[int, ...] = ()
        self._forced: frozenset[int] = frozenset()

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return bool(intersection.signal.selectable_crosswalks)

    def request(self, seen: Observation) -> Request:
        now, walking = seen.time_s, self._sequencer.crosswalks
        self._last_walk_s = self._last_walk_s or [min(now, at) for at in seen.called_since_s]
        for crosswalk in walking:
            self._last_walk_s[crosswalk] = now
        self._forced = frozenset()
        if not self._timer and min(seen.called_since_s) == math.inf:
            self._called, self._offered = [], ()
            self._deadlines_s = [now + tolerance_s for tolerance_s in self._tolerances_s]
        else:
            since_s = self._last_walk_s
            if not self._timer:
                since_s = list(map(max, seen.called_since_s, since_s))
            self._called = [b for b in self._selectable if since_s[b] < math.inf]
            self._deadlines_s = [
                min(start_s, now) + tolerance_s
                for start_s, tolerance_s in zip(since_s, self._tolerances_s, strict=True)
            ]
            self._offered = self._offer(seen, walking)
        return Request(walks=self._offered, rest_until_s=self._latest_decision_s(walking))

    def constrain(self, problem: Problem, seen: Observation) -> None:
        if problem.immediate:
            return
        problem.forced, problem.called = self._forced, self._called
        problem.walk_due_s = min(self._deadlines_s)
        offered = sorted(problem.planned.crosswalks) if problem.planned else self._offered
        if offered:
            problem.optional = tuple(b for b in offered if b not in self._forced)

    def objects_to(self, choice: Choice, problem: Problem, seen: Observation) -> bool:
        if problem.immediate:
            return False
        if (
            self._offered
            and not problem.planned
            and self._ties_down_the_green(choice, problem, seen)
        ):
            self._offered = ()
            return True
        now = seen.time_s
        transition = self._sequencer.preview(choice.phase, choice.crosswalks, now, problem.held_red)
        settles_in_s = self._sequencer.settles_in_s(choice.phase, transition, now)
        bound_until_s = now + max(settles_in_s, self._timing.step_s)
        if bound_until_s <= self._latest_decision_s(choice.crosswalks) + EPSILON_S:
            return False
        self._forced |= self._due(now, bound_until_s, choice.crosswalks)
        return True

    def commit(self, decision: Decision) -> FollowUp:
        return FollowUp(deadline_s=self._latest_decision_s(decision.choice.crosswalks))

    def report(self, decision: Decision) -> Collection[Effect]:
        if decision.problem.immediate:
            missed = self._latest_decision_s(frozenset()) <= decision.seen.time_s
            return (Effect.OVERRIDDEN,) if missed else ()
        return (Effect.ACTED,) if self._forced else ()

    def _offer(self, seen: Observation, walking: frozenset[int]) -> tuple[int, ...]:
        """The crosswalks to open if that costs no pressure.

        A walk and its clearance hold up traffic long after this decision. So one that nobody has
        asked for costs nothing only while no vehicle is on its way to the junction. Where
        crosswalks compete by pressure, every one at which someone waits is offered.
        """
        if not self._timer:
            offered = [b for b in self._called if b not in walking]
        elif not any(seen.queues):
            offered = self._called
        elif self._competes:
            waiting = (b for b in self._selectable if seen.called_since_s[b] < math.inf)
            offered = [b for b in waiting if b not in walking]
        else:
            offered = []
        if len(offered) > _MOST_OPTIONAL:
            offered = sorted(offered, key=self._deadlines_s.__getitem__)[:_MOST_OPTIONAL]
        return tuple(offered)

    def _ties_down_the_green(self, choice: Choice, problem: Problem, seen: Observation) -> bool:
        """A walk begun in mid-green would bind a weight that has yet to plan that green's end."""
        return (
            self._weight.plans
            and self._weight.ends_s == math.inf
            and choice.phase == seen.phase
            and bool(choice.crosswalks - self._forced - self._sequencer.crosswalks)
            and problem.table.is_opposed(choice.phase, seen.queues)
        )

    def _latest_decision_s(self, opened: frozenset[int]) -> float:
        """The last moment for the next decision, if this one opens `opened`."""
        deadlines_s = self._deadlines_s
        if opened:
            deadlines_s = [time_s for b, time_s in enumerate(deadlines_s) if b not in opened]
        return min(deadlines_s, default=math.inf) - self._timing.intergreen_s

    def _due(self, now: float, next_decision_s: float, opened: frozenset[int]) -> frozenset[int]:
        """The crosswalks to force, if a choice that opens `opened` binds until `next_decision_s`.

        Those that would be due right afterwards walk along. Taking turns instead, two crosswalks
        could keep a movement that crosses both at red for ever.
        """
        change_s, walking = self._timing.intergreen_s, self._sequencer.crosswalks
        late_s = next_decision_s + change_s - EPSILON_S
        soon_s = now + change_s + self._timing.walk_s + self._least_s - EPSILON_S
        return frozenset(
            b
            for b, deadline_s in enumerate(self._deadlines_s)
            if (deadline_s < late_s and b not in opened)
            or (deadline_s < soon_s and (b in self._called or b in walking))
        )
