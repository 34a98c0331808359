"""The agent of one intersection: observe, weigh, select, sequence."""

import math
from collections import Counter
from dataclasses import dataclass

from mpcontrol.control.guards import ClearBox, IdleGreen, LongestRed, Service, ShortLinks
from mpcontrol.control.pedestrians import Tolerance
from mpcontrol.control.problem import Choice, Gains, Menu, Problem, Solver, select
from mpcontrol.control.rota import Rota
from mpcontrol.control.weights import Weight
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.signals.sequencer import Sequencer, Transition
from mpcontrol.signals.timing import EPSILON_S, Timing

_HOLD = Transition((), (0.0,), 0.0)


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
    """In order of precedence, after safety and before pressure. The rota stands in for a weight."""

    rota: Rota
    tolerance: Tolerance | None = None
    longest_red: LongestRed | None = None
    short_links: ShortLinks | None = None
    idle_green: IdleGreen | None = None
    box: ClearBox | None = None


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
        self._due_s = -math.inf
        self._watch_s = math.ceil(1 / timing.step_s - EPSILON_S) * timing.step_s
        self._menu = make_menu(signal, sequencer)
        self._service = Service(signal)
        self._rests = (
            weight.rests and rules.longest_red is not None and not rules.longest_red.recall
        )
        self._rivals = [signal.rivals(phase) for phase in range(len(signal.phases))]
        self.counts: Counter[str] = Counter()
        """How often each rule stepped in, and how often one was overridden."""

    def decide(self, observation: Observation) -> tuple[Transition, float]:
        """Make one decision. Return the lights that follow, and the time of the next one."""
        now, rules, sequencer = observation.time_s, self._rules, self.sequencer
        full = rules.short_links.full(observation, rules.idle_green) if rules.short_links else []
        full = [] if observation.blind else full
        if now < self._due_s - EPSILON_S and all(observation.phase in phases for phases in full):
            return _HOLD, min(now + self._watch_s, self._due_s)
        tolerance, step = rules.tolerance, self.timing.step_s
        offered = tolerance.review(observation, sequencer.crosswalks) if tolerance else ()
        if self._unopposed(observation, offered):
            latest = tolerance.latest_decision_s(sequencer.crosswalks) if tolerance else math.inf
            if now + step <= latest + EPSILON_S:
                return _HOLD, self._schedule(now, _HOLD, latest)

        overdue: list[int] = []
        latest = math.inf
        if observation.blind:
            gains, latest = rules.rota.gains(observation, sequencer.phase_since_s)
            latest = latest if latest > now else math.inf
            self.counts["detector_fallback"] += 1
        else:
            gains = self._weight.gains(observation)
            if rules.idle_green:
                discounted = rules.idle_green.discount(gains, observation, self._service)
                gains = gains if self._weight.plans else discounted
            if rules.longest_red:
                overdue, latest = rules.longest_red.review(observation, self._service)
        forced: frozenset[int] = frozenset()
        while True:
            choice, counts = self._choose(observation, gains, forced, offered, overdue, full)
            if tolerance is None:
                break
            if offered and self._walks_late(observation, choice, forced):
                offered = ()
                continue
            bound_until = now + max(sequencer.preview(*choice, now).busy_s, step)
            needed_by = tolerance.latest_decision_s(choice.crosswalks)
            if bound_until <= needed_by + EPSILON_S:
                latest = min(latest, needed_by)
                break
            forced |= tolerance.due(now, bound_until, choice.crosswalks)
        if counts:
            self.counts.update(counts)

        if choice == (sequencer.phase, sequencer.crosswalks):
            return _HOLD, self._schedule(now, _HOLD, latest)
        transition = sequencer.request(*choice, now)
        assert transition is not None, "an agent decides only between transitions"
        served = self._menu.served(*choice)
        if rules.box:
            spare_s = 0.0 if choice.crosswalks else latest - now - transition.busy_s
            rules.box.arm(self._service.green - served, now + max(transition.starts_s), spare_s)
        latest = now if observation.blind else latest
        self._service.change(served, now, transition.starts_s)
        return transition, self._schedule(now, transition, latest)

    def hold(self, shown: str, due: str, now: float, traffic: Traffic) -> tuple[str, float] | None:
        """If the greens in `due` should wait for the junction to empty: what shows, how long."""
        box, seconds = self._rules.box, self._watch_s
        if not (box and box.may_hold(now, seconds)):
            return None
        if not box.holds(seconds, traffic.inside()[self.signal.movement_slice]):
            return None
        self.counts["red_extension"] += 1
        self._due_s += seconds
        self._service.put_off(now, seconds)
        return self.sequencer.hold(shown, due, now, seconds), seconds

    def _unopposed(self, observation: Observation, offered: tuple[int, ...]) -> bool:
        """Nobody is there whom another choice would serve better, so the green rests."""
        if observation.phase is None or observation.blind or not self._rests:
            return False
        walking, queues = self.sequencer.crosswalks, observation.queues
        if walking or offered:
            return walking == set(offered) and not any(queues)
        return not self._opposed(observation)

    def _walks_late(self, observation: Observation, choice: Choice, forced: frozenset[int]) -> bool:
        """A walk begun in mid-green would tie down a weight that plans when to end that green."""
        opens = bool(choice.crosswalks - forced - self.sequencer.crosswalks)
        stays = choice.phase == observation.phase
        return self._weight.plans and opens and stays and self._opposed(observation)

    def _opposed(self, observation: Observation) -> bool:
        return any(map(observation.queues.__getitem__, self._rivals[observation.phase or 0]))

    def _schedule(self, now: float, transition: Transition, latest: float) -> float:
        """The interval counts from the start of the green. Short links are watched meanwhile."""
        step = self.timing.step_s
        wait = min(self._interval_s + max(transition.starts_s), latest - now)
        self._due_s = now + max(transition.busy_s, (wait + EPSILON_S) // step * step, step)
        if self._rules.short_links:
            return min(now + max(transition.busy_s, self._watch_s), self._due_s)
        return self._due_s

    def _choose(
        self,
        observation: Observation,
        gains: Gains,
        forced: frozenset[int],
        offered: tuple[int, ...],
        overdue: list[int],
        full: list[set[int]],
    ) -> tuple[Choice, dict[str, int]]:
        counts: dict[str, int] = {}
        problem = Problem(self._menu, gains, observation.phase, range(len(gains)), forced, offered)
        if forced:
            problem.optional = tuple(b for b in offered if b not in forced)
            counts["pedestrian_tolerance"] = 1
        if overdue:
            problem.optional = ()  # A walk that can wait would delay the next in line.
            met = [problem.need(frozenset([movement])) for movement in overdue]
            counts["longest_red" if met[0] else "longest_red_overridden"] = 1
        for phases in full:
            able = [phase for phase in problem.phases if phase in phases]
            if observation.phase not in phases:
                counts["short_link" if able else "short_link_overridden"] = 1
            problem.phases = able or problem.phases
        if self._rules.idle_green:
            self._rules.idle_green.narrow(problem, observation, counts)
        return select(problem, self._solver), counts
