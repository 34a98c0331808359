"""The agent of one intersection: observe, weigh, select, sequence."""

import math
from collections import Counter
from collections.abc import Sequence

from mpcontrol.control.decision import Decision, Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.orders.order import PhaseOrder
from mpcontrol.control.problem import Choice, Gains, Problem, Solver
from mpcontrol.control.rules.rule import Rule
from mpcontrol.control.weights import Weight
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.signals.sequencer import NO_CHANGE, Transition
from mpcontrol.signals.timing import EPSILON_S

_LONGEST_UNREVIEWED_S = 10.0
"""While the weight keeps its green, the rules still get a look this often."""


class Agent:
    """It knows its rules only as a list. Their order in that list is their precedence."""

    def __init__(
        self,
        intersection: Intersection,
        rules: Sequence[Rule],
        solver: Solver,
        *,
        interval_s: float,
        may_rest: bool,
    ) -> None:
        """With `may_rest`, a green that nobody opposes is kept without weighing anything."""
        self.signal, self.timing = intersection.signal, intersection.timing
        self.sequencer = intersection.sequencer
        self.counts: Counter[str] = Counter()
        """How often each rule stepped in, and how often one was overridden."""
        self._intersection, self._rules, self._solver = intersection, rules, solver
        self._interval_s, self._may_rest = interval_s, may_rest
        self._skips_decisions = intersection.order.may_rest and interval_s <= self.timing.second_s
        self._due_s = -math.inf
        self._review_s = -math.inf
        """Until then, no rule needs a decision unless the weight asks for a change."""
        self._slack_s = 0.0

        def using(step: str) -> list[Rule]:
            return [rule for rule in rules if getattr(type(rule), step) is not getattr(Rule, step)]

        # Most rules take part in only a few steps, and an agent decides thousands of times.
        self._watching, self._requesting = using("interrupts"), using("request")
        self._adjusting, self._constraining = using("adjust"), using("constrain")
        self._objecting, self._extending = using("objects_to"), using("extends_red")
        self._committing: list[PhaseOrder | Rule] = [intersection.order, *using("commit")]
        self._reporting: list[PhaseOrder | Rule] = [intersection.order, *using("report")]
        self._watches_walks = any(rule.cuts_walks for rule in rules)

    @property
    def events(self) -> list[tuple[float, str]]:
        """The calls for priority that its rules logged, in order of time."""
        logged = (event for rule in self._rules for event in rule.events)
        return sorted(logged, key=lambda event: event[0])

    @property
    def phase_calls(self) -> Sequence[tuple[float, frozenset[int]]]:
        return self._intersection.order.phase_calls

    def keeps_green(self, now: float) -> bool:
        """Whether a decision can be skipped without an observation."""
        return not self._watching and self._is_content(now)

    def decide(self, seen: Observation) -> tuple[Transition, float]:
        """Make one decision. Return the lights that follow, and when to wake the agent next."""
        now = seen.time_s
        if not self._interrupted(seen):
            if now < self._due_s - EPSILON_S:
                return NO_CHANGE, min(now + self.timing.second_s, self._due_s)
            if self._is_content(now):
                return NO_CHANGE, now + self.timing.second_s

        request = self._gather_requests(seen)
        if self._rests(seen, request):
            return NO_CHANGE, self._schedule(now, NO_CHANGE, request, request.rest_until_s)

        weight = request.weight or self._intersection.weight
        gains = weight.gains(seen)
        for rule in self._adjusting:
            gains = rule.adjust(gains, seen, weight)
        decision = self._carry_out(seen, *self._choose(seen, gains, weight))
        latest_s = self._commit(decision)
        for reporter in self._reporting:
            for effect in reporter.report(decision):
                self.counts[reporter.name + effect] += 1
        transition = decision.transition or NO_CHANGE
        follows_plan = decision.choice == weight.planned and not request.contested
        self._review_s = -math.inf
        if follows_plan and self._skips_decisions:
            self._review_s = min(latest_s, now + transition.busy_s + _LONGEST_UNREVIEWED_S)
        return transition, self._schedule(now, transition, request, latest_s)

    def hold(self, shown: str, due: str, now: float, traffic: Traffic) -> tuple[str, float] | None:
        """If the greens in the state `due` should wait: what shows meanwhile, and for how long."""
        seconds = self.timing.second_s
        if self._slack_s < seconds - EPSILON_S:
            return None
        for rule in self._extending:
            if rule.extends_red(now, seconds, traffic):
                self.counts[rule.name] += 1
                self._slack_s -= seconds
                self._due_s += seconds
                return self.sequencer.hold(shown, due, now, seconds), seconds
        return None

    def _is_content(self, now: float) -> bool:
        has_time = now + self.timing.second_s <= self._review_s + EPSILON_S
        return has_time and self._intersection.weight.keeps_green(now)

    def _interrupted(self, seen: Observation) -> bool:
        """Every rule that keeps watch is asked, so that none misses an observation."""
        interrupted = False
        for rule in self._watching:
            if rule.interrupts(seen):
                interrupted = True
                if rule.cuts_walks:
                    self.sequencer.cut_walks_short()
        return interrupted and self.sequencer.is_ready(seen.time_s)

    def _gather_requests(self, seen: Observation) -> Request:
        joint = Request(interval_s=self._interval_s)
        for rule in self._requesting:
            if request := rule.request(seen):
                joint.contested |= request.contested
                joint.walks += request.walks
                joint.rest_until_s = min(joint.rest_until_s, request.rest_until_s)
                joint.weight = joint.weight or request.weight
                joint.interval_s = max(joint.interval_s, request.interval_s)
        return joint

    def _rests(self, seen: Observation, request: Request) -> bool:
        """Whether nobody is there whom another choice would serve better."""
        if not self._may_rest or request.contested or seen.phase is None or self.sequencer.closed:
            return False
        if seen.time_s + self.timing.step_s > request.rest_until_s + EPSILON_S:
            return False
        walking = self.sequencer.crosswalks
        if walking or request.walks:
            return walking == set(request.walks) and not any(seen.queues)
        return not self._intersection.phases.is_opposed(seen.phase, seen.queues)

    def _choose(
        self, seen: Observation, gains: Gains, weight: Weight
    ) -> tuple[Problem, Choice, int]:
        """The problem as the rules left it, the choice, and the phase that it leads towards."""
        intersection = self._intersection
        while True:
            problem = Problem(intersection.phases, gains, seen.phase, range(len(gains)))
            problem.planned, problem.planned_spare_s = weight.planned, weight.planned_spare_s
            for rule in self._constraining:
                rule.constrain(problem, seen)
            choice, wanted_phase = intersection.order.choose(problem, seen, self._solver)
            for rule in self._objecting:
                if rule.objects_to(choice, problem, seen):
                    break
            else:
                return problem, choice, wanted_phase

    def _carry_out(
        self, seen: Observation, problem: Problem, choice: Choice, wanted_phase: int
    ) -> Decision:
        sequencer, closed = self.sequencer, problem.held_red
        transition, green_before = None, sequencer.greens.showing
        if choice != (sequencer.phase, sequencer.crosswalks) or closed != sequencer.closed:
            transition = sequencer.request(choice.phase, choice.crosswalks, seen.time_s, closed)
            assert transition is not None, "an agent decides only between transitions"
        return Decision(
            seen=seen,
            problem=problem,
            choice=choice,
            wanted_phase=wanted_phase,
            transition=transition,
            ended=green_before - sequencer.greens.showing,
        )

    def _commit(self, decision: Decision) -> float:
        """Tell everyone of the decision. Return the latest time for the next one."""
        deadline_s = look_again_s = slack_s = math.inf
        for party in self._committing:
            if follow_up := party.commit(decision):
                deadline_s = min(deadline_s, follow_up.deadline_s)
                look_again_s = min(look_again_s, follow_up.look_again_s)
                slack_s = min(slack_s, follow_up.slack_s)
        if decision.transition:
            ready_at_s = decision.seen.time_s + decision.transition.busy_s
            self._slack_s = min(slack_s, deadline_s - ready_at_s)
        return min(deadline_s, look_again_s)

    def _schedule(
        self, now: float, transition: Transition, request: Request, latest_s: float
    ) -> float:
        """The interval counts from the start of the green. Some rules keep watch meanwhile."""
        step_s = self.timing.step_s
        wait_s = min(request.interval_s + max(transition.starts_s), latest_s - now)
        whole_steps_s = (wait_s + EPSILON_S) // step_s * step_s
        self._due_s = now + max(transition.busy_s, whole_steps_s, step_s)
        if not self._watching:
            return self._due_s
        bound_s = transition.firm_s if self._watches_walks else transition.busy_s
        return min(now + max(bound_s, self.timing.second_s), self._due_s)
