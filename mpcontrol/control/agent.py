"""The agent of one intersection: observe, weigh, select, sequence."""

import math
from collections import Counter
from dataclasses import dataclass

from mpcontrol.control.guards import IdleGreen, LongestRed, Service
from mpcontrol.control.pedestrians import Tolerance
from mpcontrol.control.problem import Choice, Gains, Menu, Problem, Solver, select
from mpcontrol.control.weights import Weight
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.sequencer import Sequencer, Transition
from mpcontrol.signals.timing import EPSILON_S, Timing


def make_menu(signal: Signal, sequencer: Sequencer) -> Menu:
    def stopped(phase: int, crosswalk: int) -> frozenset[int]:
        links = sequencer.stopped_by(phase, crosswalk)
        members = signal.phases[phase].movements
        return frozenset(m for m in members if not links.isdisjoint(signal.movements[m].links))

    return Menu(
        tuple(phase.movements for phase in signal.phases),
        tuple(
            tuple(stopped(phase, b) for b in range(len(signal.crosswalks)))
            for phase in range(len(signal.phases))
        ),
    )


@dataclass(frozen=True)
class Rules:
    """In order of precedence. Safety comes before them all, and pressure after."""

    tolerance: Tolerance | None = None
    longest_red: LongestRed | None = None
    idle_green: IdleGreen | None = None


class Agent:
    def __init__(
        self,
        signal: Signal,
        timing: Timing,
        sequencer: Sequencer,
        weight: Weight,
        rules: Rules,
        solver: Solver,
        interval_s: float,
    ) -> None:
        self.signal, self.timing, self.sequencer = signal, timing, sequencer
        self._weight, self._rules, self._solver = weight, rules, solver
        self._interval_s = interval_s
        self._menu = make_menu(signal, sequencer)
        self._service = Service(signal)
        self.counts: Counter[str] = Counter()
        """How often each rule stepped in, and how often one was overridden."""

    def decide(self, observation: Observation) -> tuple[Transition, float]:
        """Make one decision. Return the lights that follow, and the time of the next one."""
        now, rules, sequencer = observation.time_s, self._rules, self.sequencer
        gains = self._weight.gains(observation)
        if rules.idle_green:
            gains = rules.idle_green.discount(gains, observation, self._service)
        overdue: list[int] = []
        latest = math.inf
        if rules.longest_red:
            overdue, latest = rules.longest_red.review(observation, self._service)

        tolerance, step = rules.tolerance, self.timing.step_s
        offered = tolerance.review(observation, sequencer.crosswalks) if tolerance else ()
        forced: frozenset[int] = frozenset()
        while True:
            choice, counts = self._choose(observation, gains, forced, offered, overdue)
            if tolerance is None:
                break
            bound_until = now + max(sequencer.preview(*choice, now).busy_s, step)
            needed_by = tolerance.latest_decision_s(choice.crosswalks)
            if bound_until <= needed_by + EPSILON_S:
                latest = min(latest, needed_by)
                break
            forced |= tolerance.due(now, bound_until, choice.crosswalks)
        if counts:
            self.counts.update(counts)

        changed = choice != (sequencer.phase, sequencer.crosswalks)
        transition = sequencer.request(*choice, now)
        assert transition is not None, "an agent decides only between transitions"
        if changed:
            self._service.change(self._menu.served(*choice), now, transition.starts_s)
        wait = min(self._interval_s, latest - now)
        return transition, now + max(transition.busy_s, (wait + EPSILON_S) // step * step, step)

    def _choose(
        self,
        observation: Observation,
        gains: Gains,
        forced: frozenset[int],
        offered: tuple[int, ...],
        overdue: list[int],
    ) -> tuple[Choice, Counter[str]]:
        counts: Counter[str] = Counter()
        problem = Problem(self._menu, gains, observation.phase, range(len(gains)), forced, offered)
        if forced:
            problem.optional = tuple(b for b in offered if b not in forced)
            counts["pedestrian_tolerance"] = 1
        if overdue:
            problem.optional = ()  # A walk that can wait would delay the next in line.
            met = [problem.need(frozenset([movement])) for movement in overdue]
            counts["longest_red" if met[0] else "longest_red_overridden"] = 1
        if self._rules.idle_green:
            self._rules.idle_green.narrow(problem, observation, counts)
        return select(problem, self._solver), counts
