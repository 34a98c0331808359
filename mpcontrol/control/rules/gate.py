"""Perimeter control (Liu and Gayah): a gate on the movements that lead into a region."""

from collections.abc import Collection

from mpcontrol.control.decision import Decision, Effect, FollowUp, Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Gains, Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.control.weights import QueueWeight, Weight
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import DELAY_WINDOW_S


class Gate(Rule):
    """While the region is too full, it lowers the inbound weights, or holds those movements red."""

    name = "gate"

    def __init__(self, intersection: Intersection) -> None:
        signal, settings = intersection.signal, intersection.settings
        assert intersection.regulator
        self._regulator, self._order = intersection.regulator, intersection.order
        self._second_s = intersection.timing.second_s
        self._clusters = self._regulator.gates[signal.id]
        """For each inbound movement, the roads whose density counts."""
        self._metered = frozenset(self._clusters if self._regulator.meters else ())
        self._request = Request(contested=True)
        if not intersection.weight.is_pressure:  # The reduction is in units of pressure.
            self._request.weight = QueueWeight(signal, settings, intersection.sequencer)
            self._request.interval_s = DELAY_WINDOW_S
        self._restricts = False

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        regulator = intersection.regulator
        return regulator is not None and intersection.signal.id in regulator.gates

    def request(self, seen: Observation) -> Request | None:
        region = seen.region
        self._restricts = region is not None and self._regulator.restricts(region, seen.time_s)
        return self._request if self._restricts else None

    def adjust(self, gains: Gains, seen: Observation, weight: Weight) -> Gains:
        """Eq. 12 and 13, or eq. 45 for a meter."""
        if not self._restricts:
            return gains
        assert seen.region is not None
        reductions = {
            movement: self._regulator.reduction(seen.region.of(cluster), seen.queues[movement])
            for movement, cluster in self._clusters.items()
            if not self._metered
        }
        lowered = [list(row) for row in gains]
        for row, phase in zip(lowered, seen.signal.phases, strict=True):
            for place, movement in enumerate(phase.movements):
                if movement in self._metered:
                    row[place] = 0.0
                elif movement in reductions:
                    row[place] -= phase.flows_veh_s[place] * reductions[movement]
        return lowered

    def constrain(self, problem: Problem, seen: Observation) -> None:
        if self._restricts and self._metered:
            problem.closed = self._metered - self._order.overdue(seen)

    def commit(self, decision: Decision) -> FollowUp | None:
        """A green that a higher rule has let through is ended as soon as it may be."""
        problem = decision.problem
        if self._restricts and (problem.overdue or problem.held_red != problem.closed):
            return FollowUp(look_again_s=decision.seen.time_s + self._second_s)
        return None

    def report(self, decision: Decision) -> Collection[Effect]:
        if not self._restricts:
            return ()
        if decision.problem.held_red != decision.problem.closed:
            return (Effect.ACTED, Effect.OVERRIDDEN)
        return (Effect.ACTED,)
