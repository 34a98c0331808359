"""The guard that keeps max pressure from starving a light approach."""

import math
from collections.abc import Collection, Mapping
from typing import NamedTuple

from mpcontrol.control.decision import Decision, Effect, FollowUp, Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Choice, PhaseTable, Problem
from mpcontrol.control.reds import LEAST_SPARE_S
from mpcontrol.control.rules.pedestrians import least_tolerance_s
from mpcontrol.control.rules.rule import Rule
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.timing import EPSILON_S, Timing


def least_max_red_s(table: PhaseTable, timing: Timing) -> float:
    """The red that a movement sees while enough other phases to serve the rest have their turn."""
    unserved, greens_s = set().union(*table.movements), []
    while unserved:
        phases = range(len(table.movements))
        phase = max(phases, key=lambda p: len(unserved.intersection(table.movements[p])))
        unserved -= set(table.movements[phase])
        greens_s.append(timing.phase_min_greens_s[phase])
    others_s = sorted(greens_s)[1:] or greens_s
    return sum(others_s) + (len(others_s) + 1) * timing.intergreen_s


class _Line(NamedTuple):
    """The movements that wait at red, if they are served earliest deadline first."""

    start_by_s: float
    """The last moment to begin the first change."""
    movements: list[int]
    """The most urgent first."""


class LongestRed(Rule):
    """No movement with someone waiting stays red for longer than `max_red`.

    It is the last resort. Any choice stands that leaves time to serve everyone who waits, earliest
    deadline first. Only when no time is left does the rule choose the phase itself.

    The rule reckons with the signal's longest change at every turn. A weight that plans ahead knows
    the real ones, so its choice stands for as long as its plan ends every red in time.
    """

    name = "longest_red"

    def __init__(self, intersection: Intersection) -> None:
        table, timing = intersection.phases, intersection.timing
        self._table, self._timing, self._reds = table, timing, intersection.reds
        self._sequencer = intersection.sequencer
        self._phases_of: dict[int, set[int]] = {}
        for phase, movements in enumerate(table.movements):
            for movement in movements:
                self._phases_of.setdefault(movement, set()).add(phase)
        self._crosswalks = intersection.signal.selectable_crosswalks
        self._crossing_s = max((timing.crossing_s[b] for b in self._crosswalks), default=0.0)
        self._walk_notice_s = self._walk_delay_s = 0.0
        if self._crosswalks:
            self._walk_notice_s = least_tolerance_s(timing) + timing.intergreen_s + timing.walk_s
            """The pedestrian tolerance may force a walk this long before it is due."""
            self._walk_delay_s = timing.walk_s + max(self._crossing_s, timing.intergreen_s)
            """By this much, a forced walk holds up a movement that crosses it."""
        longest_turn_s = self._turn_s(
            range(len(table.movements)), with_walks=bool(self._crosswalks)
        )
        self._busiest_s = (len(table.movements) + 2) * longest_turn_s + self._walk_delay_s
        """A deadline that is further off leaves time for any choice, and then for every phase."""
        self._refused: set[int] = set()
        self._refuses_walks = self._is_calm = self._trusts_plan = False
        self._deadlines_s: dict[int, float] = {}
        self._start_by_s = math.inf
        self._effects: tuple[Effect, ...] = ()

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.reds.shortest_s < math.inf and not intersection.order.bounds_red

    def request(self, seen: Observation) -> Request | None:
        self._refused, self._refuses_walks = set(), False
        self._trusts_plan = True
        return None

    def constrain(self, problem: Problem, seen: Observation) -> None:
        now, self._effects = seen.time_s, ()
        self._start_by_s = math.inf if seen.blind else self._reds.earliest_s(seen) - self._busiest_s
        self._is_calm = now < self._start_by_s
        if self._is_calm:
            return
        self._deadlines_s = self._reds.waiting(seen)
        self._trusts_plan = self._trusts_plan and problem.planned_spare_s >= LEAST_SPARE_S
        if self._trusts_plan:
            return
        staying = self._line(self._deadlines_s, self._sequencer.crosswalks, problem, now)
        is_late = now + self._timing.step_s > staying.start_by_s + EPSILON_S
        if staying.movements and (is_late or self._refused.issuperset(problem.phases)):
            problem.overdue = staying.movements
            met = [problem.need(frozenset([movement])) for movement in problem.overdue]
            problem.optional = ()  # A walk that can wait would delay the next in line.
            self._effects = (Effect.ACTED if met[0] else Effect.OVERRIDDEN,)
            return
        if self._refuses_walks:
            problem.optional = ()
        if self._refused:
            problem.prefer([phase for phase in problem.phases if phase not in self._refused])
            self._effects = (Effect.ACTED,)

    def objects_to(self, choice: Choice, problem: Problem, seen: Observation) -> bool:
        """Refuse a choice that binds for too long: first its walks, then its phase."""
        if self._is_calm:
            return False
        if self._trusts_plan:
            self._trusts_plan = choice == problem.planned and not problem.held_red
            self._start_by_s = min(self._deadlines_s.values(), default=math.inf)
            return not self._trusts_plan
        now, sequencer = seen.time_s, self._sequencer
        served = self._table.served(choice.phase, choice.crosswalks) - problem.held_red
        waiting = {m: due_s for m, due_s in self._deadlines_s.items() if m not in served}
        self._start_by_s = self._line(waiting, choice.crosswalks, problem, now).start_by_s
        transition = sequencer.preview(choice.phase, choice.crosswalks, now, problem.held_red)
        free_at_s = now + sequencer.settles_in_s(choice.phase, transition, now)
        if problem.overdue or not waiting or free_at_s <= self._start_by_s + EPSILON_S:
            return False
        if choice.crosswalks - problem.forced and not self._refuses_walks:
            self._refuses_walks = True
            return True
        if not transition.changes or choice.phase in self._refused:
            return False
        self._refused.add(choice.phase)
        return True

    def commit(self, decision: Decision) -> FollowUp:
        follow_up = FollowUp(deadline_s=self._start_by_s)
        if decision.transition and not self._is_calm:
            green_at_s = decision.seen.time_s + max(decision.transition.starts_s)
            follow_up.slack_s = min(self._deadlines_s.values(), default=math.inf) - green_at_s
            if self._trusts_plan:
                follow_up.slack_s = decision.problem.planned_spare_s - LEAST_SPARE_S
        return follow_up

    def report(self, decision: Decision) -> Collection[Effect]:
        return self._effects

    def _line(
        self,
        deadlines_s: Mapping[int, float],
        walking: frozenset[int],
        problem: Problem,
        now: float,
    ) -> _Line:
        """Every change is taken to last as long as the signal's longest."""
        timing = self._timing
        first_change_s = max(
            [timing.intergreen_s]
            + [timing.crossing_s[b] for b in walking]
            + [self._sequencer.clear_at(b) - now for b in self._crosswalks]
        )
        start_by_s = now + self._reds.shortest_s - first_change_s - self._walk_delay_s
        turns: list[set[int]] = []  # The phases that could take each turn.
        movements = sorted(deadlines_s, key=lambda movement: (deadlines_s[movement], movement))
        for movement in movements:
            turn = _take_turn(turns, self._phases_of[movement])
            with_walks = problem.walk_due_s - self._walk_notice_s < deadlines_s[movement]
            lead_s = first_change_s + (self._walk_delay_s if with_walks else 0.0)
            lead_s += sum(self._turn_s(phases, with_walks=with_walks) for phases in turns[:turn])
            start_by_s = min(start_by_s, deadlines_s[movement] - lead_s)
        return _Line(start_by_s, movements)

    def _turn_s(self, phases: Collection[int], *, with_walks: bool) -> float:
        """From the start of one of these phases to the start of the next green."""
        timing = self._timing
        green_s = max(timing.phase_min_greens_s[phase] for phase in phases)
        if with_walks:
            return max(green_s, timing.walk_s) + max(timing.intergreen_s, self._crossing_s)
        return green_s + timing.intergreen_s


def _take_turn(turns: list[set[int]], able: set[int]) -> int:
    """Share the first turn that one of the phases `able` could take, or add one. Return it."""
    for turn, phases in enumerate(turns):
        if shared := phases & able:
            turns[turn] = shared
            return turn
    turns.append(able)
    return len(turns) - 1
