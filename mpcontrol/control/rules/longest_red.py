"""The guard that keeps max pressure from starving a light approach."""

import math
from collections.abc import Collection

from mpcontrol.control.decision import Decision, Effect, FollowUp
from mpcontrol.control.intersection import Intersection, needs_recall
from mpcontrol.control.problem import PhaseTable, Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.timing import Timing


def least_max_red_s(table: PhaseTable, timing: Timing) -> float:
    """The red that a movement sees while enough other phases to serve the rest have their turn."""
    unserved, turns = set().union(*table.movements), 0
    while unserved:
        unserved -= set(max(table.movements, key=lambda phase: len(unserved.intersection(phase))))
        turns += 1
    return max(turns - 1, 1) * (timing.intergreen_s + timing.min_green_s) + timing.intergreen_s


class LongestRed(Rule):
    """No movement with someone waiting stays red for longer than `max_red`.

    Movements are served earliest deadline first, starting soon enough for all to be in time.
    """

    name = "longest_red"

    def __init__(self, intersection: Intersection) -> None:
        table, timing = intersection.phases, intersection.timing
        self._greens, self._max_red_s = intersection.greens, intersection.settings.max_red
        self._recall = needs_recall(intersection.settings)
        self._recalled_since_s: list[float] = []
        self._phases_of: dict[int, set[int]] = {}
        for phase, movements in enumerate(table.movements):
            for movement in movements:
                self._phases_of.setdefault(movement, set()).add(phase)
        self._turn_s = timing.intergreen_s + timing.min_green_s
        """The time that another phase takes, if it is served first."""
        self._lead_s = self._turn_s + timing.intergreen_s
        """The longest time from one decision to the green that the next one starts."""
        if timing.crossing_s:  # A change may wait for pedestrians, and then a walk fall due.
            self._lead_s += timing.walk_s + 2 * max(timing.crossing_s) - timing.intergreen_s
        self._calm_s = self._max_red_s - self._lead_s - (len(table.movements) - 1) * self._turn_s
        """After a wait this short, there is still time to serve every other phase first."""
        self._start_by_s = math.inf
        self._effects: tuple[Effect, ...] = ()

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.settings.guards and not intersection.order.bounds_red

    def constrain(self, problem: Problem, seen: Observation) -> None:
        self._start_by_s, self._effects = math.inf, ()
        if seen.blind:
            return
        problem.overdue, self._start_by_s = self._review(seen)
        if problem.overdue:
            met = [problem.need(frozenset([movement])) for movement in problem.overdue]
            problem.optional = ()  # A walk that can wait would delay the next in line.
            self._effects = (Effect.ACTED if met[0] else Effect.OVERRIDDEN,)

    def commit(self, decision: Decision) -> FollowUp:
        return FollowUp(deadline_s=self._start_by_s)

    def report(self, decision: Decision) -> Collection[Effect]:
        return self._effects

    def _review(self, seen: Observation) -> tuple[list[int], float]:
        """The movements to serve now, most urgent first, and when to look again at the latest."""
        now, waiting_s, greens = seen.time_s, seen.waiting_since_s, self._greens
        if self._recall:
            waiting_s = self._recalled_since_s = self._recalled_since_s or [now] * len(waiting_s)
        calm_until_s = min(now, *waiting_s) + self._calm_s
        if now < calm_until_s:
            return [], calm_until_s
        line = sorted(
            (max(waiting_s[movement], greens.since_s[movement]), movement)
            for movement in self._phases_of
            if waiting_s[movement] <= now and movement not in greens.showing
        )
        turns: list[set[int]] = []  # The phases that could take each turn.
        start_by_s, urgent = now + self._max_red_s - self._lead_s, 0
        for place, (since_s, movement) in enumerate(line, 1):
            turn = _take_turn(turns, self._phases_of[movement])
            latest_s = since_s + self._max_red_s - self._lead_s - turn * self._turn_s
            start_by_s = min(start_by_s, latest_s)
            if latest_s <= now:
                urgent = place
        return [movement for _, movement in line[:urgent]], start_by_s


def _take_turn(turns: list[set[int]], able: set[int]) -> int:
    """Share the first turn that one of the phases `able` could take, or add one. Return it."""
    for turn, phases in enumerate(turns):
        if shared := phases & able:
            turns[turn] = shared
            return turn
    turns.append(able)
    return len(turns) - 1
