"""The guard that gives up a green which moves nobody."""

from collections.abc import Collection

from mpcontrol.control.decision import Decision, Effect
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Gains, Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.control.weights import Weight
from mpcontrol.sensing.observation import Observation

_NO_PRESSURE = 1e-3
"""The solvers round a pressure below this to nothing."""


class IdleGreen(Rule):
    """A queue that stands at green counts for nothing for a while.

    If no phase then has any pressure, one with nobody to move gives way to one where someone waits.
    """

    name = "idle_green"

    def __init__(self, intersection: Intersection) -> None:
        self._phases, self._greens = intersection.phases.movements, intersection.greens
        self._blocked = intersection.blocked
        self._gave_up = False

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.settings.guards and not intersection.weight.in_order

    def adjust(self, gains: Gains, seen: Observation, weight: Weight) -> Gains:
        if seen.blind:
            return gains
        blocked = self._blocked
        blocked.update(seen, self._greens.showing, self._greens.since_s)
        if weight.plans or not blocked:
            return gains
        return [
            [
                gain if blocked.can_move(phase, movement) else min(gain, 0.0)
                for movement, gain in zip(self._phases[phase], row, strict=True)
            ]
            for phase, row in enumerate(gains)
        ]

    def constrain(self, problem: Problem, seen: Observation) -> None:
        self._gave_up = False
        now, waiting_s = seen.time_s, seen.waiting_since_s
        if min(waiting_s) > now:
            return
        if max([sum(problem.gains[phase]) for phase in problem.phases]) > _NO_PRESSURE:
            return
        movable = {
            phase: [
                movement
                for movement in self._phases[phase]
                if seen.queues[movement] > 0 and self._blocked.can_move(phase, movement)
            ]
            for phase in problem.phases
        }
        if any(waiting_s[m] <= now for movements in movable.values() for m in movements):
            problem.phases = [phase for phase, movements in movable.items() if movements]
            self._gave_up = problem.current in movable and problem.current not in problem.phases

    def report(self, decision: Decision) -> Collection[Effect]:
        return (Effect.ACTED,) if self._gave_up else ()
