"""Phases in order, within a longest cycle (Levin, Hu and Odell 2020)."""

import math
from collections.abc import Collection
from dataclasses import replace

from mpcontrol.control.decision import Decision, Effect, FollowUp
from mpcontrol.control.orders.order import PhaseOrder
from mpcontrol.control.problem import Choice, Problem, Solver, select
from mpcontrol.control.reds import RedDeadlines
from mpcontrol.control.splits import MinimumSplits
from mpcontrol.control.weights import Weight
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import EPSILON_S


class CyclicOrder(PhaseOrder):
    """Proposition 4: reach the wanted phase as soon as the order allows, and hold it while it can.

    No phase starts more than `max_cycle_s` after its last start, whichever one is counted first.
    """

    name = "cycle"
    may_rest = False
    bounds_red = True

    def __init__(
        self,
        sequencer: Sequencer,
        weight: Weight,
        reds: RedDeadlines,
        *,
        max_cycle_s: float,
    ) -> None:
        signal = sequencer.signal
        self._phases, self._timing = signal.phases, sequencer.timing
        self._vehicle_links = [link for movement in signal.movements for link in movement.links]
        self._sequencer, self._greens, self._weight = sequencer, sequencer.greens, weight
        self._max_cycle_s = max_cycle_s
        self._reds = reds if reds.shortest_s < max_cycle_s else None
        """A cycle that is short enough keeps every red within its bound by itself."""
        self._splits = MinimumSplits(sequencer)
        self.least_cycle_s = self._splits.least_cycle_s
        self._upcoming = [self._splits.after(phase) for phase in range(len(signal.phases))]
        self._leads_s = [
            {m: lead_s for p, lead_s in reversed(upcoming) for m in signal.phases[p].movements}
            for upcoming in self._upcoming
        ]
        """For each phase, how soon after its end each movement can be green."""
        self._started_s: list[float] = []
        self._unserved: set[int] = set()
        """The movements of the present phase that a walk has kept at red so far."""
        self._leave_by_s = self._spare_s = math.inf

    def choose(self, problem: Problem, seen: Observation, solver: Solver) -> tuple[Choice, int]:
        """One step towards the wanted phase. Crosswalks walk with their own phases."""
        current = seen.phase
        self._leave_by_s = self._last_moment_s(current or 0, seen)
        unaccompanied = replace(problem, optional=()) if problem.optional else problem
        phase = wanted = select(unaccompanied, solver).phase
        if current is not None and not problem.immediate:
            late = seen.time_s + self._timing.step_s > self._leave_by_s + EPSILON_S
            unfinished = bool(self._unserved) and not problem.forced
            following = (current + 1) % len(self._phases)
            held = self._sequencer.held_for_s(following, seen.time_s) > 0
            phase = current if unfinished or held or (wanted == current and not late) else following
        walks = self._splits.walks[phase].intersection(problem.called)
        if phase == current:
            walks = self._walks_in_mid_green(walks, phase, problem, seen.time_s)
        return Choice(phase, problem.forced | walks), wanted

    def overdue(self, seen: Observation) -> set[int]:
        """The movements whose longest red may end within two of the shortest cycles."""
        deadlines_s = self._reds.waiting(seen) if self._reds else {}
        soon_s = seen.time_s + 2 * self.least_cycle_s
        return {movement for movement, deadline_s in deadlines_s.items() if deadline_s <= soon_s}

    def commit(self, decision: Decision) -> FollowUp:
        seen, phase, transition = decision.seen, decision.choice.phase, decision.transition
        now, follow_up = seen.time_s, FollowUp()
        self._spare_s = math.inf
        if phase != decision.wanted_phase:
            follow_up.look_again_s = now + self._timing.second_s
        if transition is None:
            follow_up.deadline_s = min(self._leave_by_s, self._weight.ends_s)
            return follow_up
        if phase != seen.phase:
            green_at_s = now + max(transition.starts_s[link] for link in self._vehicle_links)
            self._spare_s = self._started_s[phase] + self._max_cycle_s - green_at_s + EPSILON_S
            self._started_s[phase] = green_at_s
            self._unserved = set(self._phases[phase].movements)
        self._unserved -= self._greens.showing | decision.problem.held_red
        follow_up.deadline_s, follow_up.slack_s = (
            self._last_moment_s(phase, seen),
            min(self._spare_s, self._leave_by_s - now),
        )
        if self._unserved or self._weight.in_order:
            follow_up.look_again_s = now
        return follow_up

    def report(self, decision: Decision) -> Collection[Effect]:
        effects = []
        if decision.choice.phase != decision.wanted_phase:
            effects.append(Effect.ACTED)
        if self._spare_s < 0:
            effects.append(Effect.OVERRIDDEN)
        return effects

    def _last_moment_s(self, phase: int, seen: Observation) -> float:
        """When a phase must end, for every later phase and every red to be in time."""
        now, greens = seen.time_s, self._greens
        self._started_s = self._started_s or [now] * len(self._phases)
        limits = [
            self._started_s[following] + self._max_cycle_s - lead_s
            for following, lead_s in self._upcoming[phase]
        ]
        if self._reds:
            deadlines_s, newcomer_s = self._reds.waiting(seen), now + self._reds.shortest_s
            limits += [
                min(deadlines_s.get(movement, newcomer_s), newcomer_s) - lead_s
                for movement, lead_s in self._leads_s[phase].items()
                if movement not in greens.showing
            ]
        return min(limits)

    def _walks_in_mid_green(
        self, called: set[int], phase: int, problem: Problem, now: float
    ) -> set[int]:
        """Only a walk that stops nobody, and that ends in time, joins a green that has begun."""
        timing = self._timing
        planned_end_s = self._weight.ends_s + timing.intergreen_s - self._splits.change_s[phase]
        walk_end_s = now + timing.intergreen_s + timing.walk_s
        if self._unserved or walk_end_s > min(self._leave_by_s, planned_end_s):
            return set()
        return {b for b in called if b in problem.optional and not problem.table.stopped[phase][b]}
