"""The agent of one intersection: observe, weigh, select, sequence."""

import math
from collections import Counter

from mpcontrol.control.guards import Service
from mpcontrol.control.problem import Choice, Menu, Solver
from mpcontrol.control.rules import Claims, Rules
from mpcontrol.control.weights import Weight
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import DELAY_WINDOW_S, Traffic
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
        pressure: Weight,
    ) -> None:
        """While a gate restricts, it works on the weight `pressure`."""
        self._pressure = pressure
        self.signal, self.timing, self.sequencer = signal, timing, sequencer
        self._weight, self._rules, self._solver = weight, rules, solver
        self._interval_s = interval_s
        self._due_s, self._gated_s = -math.inf, 0.0
        self._watch_s = math.ceil(1 / timing.step_s - EPSILON_S) * timing.step_s
        self._service = Service(signal)
        self._rests = (
            weight.rests and rules.longest_red is not None and not rules.longest_red.recall
        )
        self._rivals = [signal.rivals(phase) for phase in range(len(signal.phases))]
        self.counts: Counter[str] = Counter()
        """How often each rule stepped in, and how often one was overridden."""

    @property
    def priority_events(self) -> list[tuple[float, str]]:
        return self._rules.buses.events if self._rules.buses else []

    def decide(self, observation: Observation) -> tuple[Transition, float]:
        """Make one decision. Return the lights that follow, and the time of the next one."""
        now, rules, sequencer = observation.time_s, self._rules, self.sequencer
        full = rules.short_links.full(observation, rules.idle_green) if rules.short_links else []
        full = [] if observation.blind else full
        buses = rules.buses.calls(observation) if rules.buses else []
        if (
            now < self._due_s - EPSILON_S
            and all(observation.phase in phases for phases in full)
            and not (buses and self._service.green.isdisjoint(bus.movement for bus in buses))
        ):
            return _HOLD, min(now + self._watch_s, self._due_s)
        tolerance = rules.tolerance
        offered = (
            tolerance.review(observation, sequencer.crosswalks, compete=bool(rules.walks))
            if tolerance
            else ()
        )
        gated = rules.gate is not None and rules.gate.restricts(observation)
        self._gated_s = DELAY_WINDOW_S * (gated and self._pressure is not self._weight)
        if not (buses or gated or sequencer.closed) and self._unopposed(observation, offered):
            latest = tolerance.latest_decision_s(sequencer.crosswalks) if tolerance else math.inf
            if now + self.timing.step_s <= latest + EPSILON_S:
                if rules.buses:
                    rules.buses.overruling = False
                return _HOLD, self._schedule(now, _HOLD, latest)

        claims, latest = self._weigh(observation, gated=gated)
        claims.offered, claims.full, claims.buses = offered, full, buses
        choice, needed_by = self._choose(observation, claims)
        latest = min(latest, needed_by)
        transition = _HOLD
        closed = claims.closed - claims.released
        if choice != (sequencer.phase, sequencer.crosswalks) or closed != sequencer.closed:
            transition, latest = self._change(observation, choice, closed, latest)
        elif rules.cycle:
            latest = min(latest, claims.leave_by_s, self._weight.ends_s)
        if (
            claims.passing
            or claims.released
            or (gated and claims.overdue)
            or (rules.buses and rules.buses.overruling)
        ):
            latest = min(latest, now + self._watch_s)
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

    def _weigh(self, observation: Observation, *, gated: bool) -> tuple[Claims, float]:
        """The gains and deadlines, and when to look again at the latest."""
        rules, latest = self._rules, math.inf
        if observation.blind:
            gains, ends = rules.rota.gains(observation, self.sequencer.phase_since_s)
            claims, latest = Claims(gains), ends if ends > observation.time_s else math.inf
            self.counts["detector_fallback"] += 1
        else:
            weight = self._pressure if gated else self._weight
            claims = Claims(weight.gains(observation), able=weight.able(observation))
            if gated:
                self._restrict(observation, claims)
            if rules.idle_green:
                discounted = rules.idle_green.discount(claims.gains, observation, self._service)
                claims.gains = claims.gains if weight.plans else discounted
            if rules.longest_red:
                claims.overdue, latest = rules.longest_red.review(observation, self._service)
        if rules.cycle:
            claims.leave_by_s = rules.cycle.leave_by_s(
                observation.phase or 0, observation, self._service
            )
            claims.ends_s = self._weight.ends_s
        return claims, latest

    def _restrict(self, observation: Observation, claims: Claims) -> None:
        gate, cycle = self._rules.gate, self._rules.cycle
        assert gate
        claims.gains, claims.closed = gate.restrict(claims.gains, observation), gate.metered
        if cycle:
            claims.closed -= cycle.overdue(observation, self._service)
        claims.able = claims.able and claims.able - claims.closed
        self.counts["gate"] += 1

    def _choose(self, observation: Observation, claims: Claims) -> tuple[Choice, float]:
        """The best choice that leaves time for every walk, and when the next walk needs one."""
        now, rules, needed_by = observation.time_s, self._rules, math.inf
        while True:
            choice, counts = rules.choose(observation, claims, self._solver)
            if rules.tolerance is None:
                break
            if claims.offered and self._walks_late(observation, choice, claims.forced):
                claims.offered = ()
                continue
            busy_s = self.sequencer.preview(*choice, now, claims.closed - claims.released).busy_s
            bound_until = now + max(busy_s, self.timing.step_s)
            needed_by = rules.tolerance.latest_decision_s(choice.crosswalks)
            if bound_until <= needed_by + EPSILON_S:
                break
            claims.forced |= rules.tolerance.due(now, bound_until, choice.crosswalks)
        if counts:
            self.counts.update(counts)
        return choice, needed_by

    def _change(
        self, observation: Observation, choice: Choice, closed: frozenset[int], latest: float
    ) -> tuple[Transition, float]:
        now, rules, service = observation.time_s, self._rules, self._service
        transition = self.sequencer.request(*choice, now, closed)
        assert transition is not None, "an agent decides only between transitions"
        served, spare_s = rules.menu.served(*choice) - closed, math.inf
        ended = service.green - served
        service.change(served, now, transition.starts_s)
        if cycle := rules.cycle:
            if choice.phase != observation.phase:
                links = (k for movement in self.signal.movements for k in movement.links)
                green_at = now + max(transition.starts_s[k] for k in links)
                spare_s = cycle.begin(choice.phase, green_at)
                self.counts.update(["cycle_overridden"] * (spare_s < 0))
            cycle.shown(served | closed)
            latest = min(latest, cycle.leave_by_s(choice.phase, observation, service))
        if rules.box:
            spare_s = 0.0 if choice.crosswalks else min(spare_s, latest - now - transition.busy_s)
            rules.box.arm(ended, now + max(transition.starts_s), spare_s)
        looks_again = observation.blind or (cycle and (cycle.unfinished or self._weight.in_order))
        return transition, now if looks_again else latest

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
        unknown_end = self._weight.plans and self._weight.ends_s == math.inf
        return unknown_end and opens and stays and self._opposed(observation)

    def _opposed(self, observation: Observation) -> bool:
        return any(map(observation.queues.__getitem__, self._rivals[observation.phase or 0]))

    def _schedule(self, now: float, transition: Transition, latest: float) -> float:
        """The interval counts from the start of the green. Some rules keep watch meanwhile."""
        step = self.timing.step_s
        wait = min(max(self._interval_s, self._gated_s) + max(transition.starts_s), latest - now)
        self._due_s = now + max(transition.busy_s, (wait + EPSILON_S) // step * step, step)
        if self._rules.short_links or self._rules.buses:
            return min(now + max(transition.busy_s, self._watch_s), self._due_s)
        return self._due_s
