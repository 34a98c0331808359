"""Work conservation for delay-based max pressure (Liu and Gayah, eq. 44)."""

from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.sensing.observation import Observation

_ALL_JAMMED = 0.75
"""If this share of a queue would find its next road full, the leader all but surely does."""


class WorkConservation(Rule):
    """A phase in which nobody could move is chosen last."""

    name = "work_conservation"

    def __init__(self, intersection: Intersection) -> None:
        self._phases = intersection.phases.movements

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.weight.conserves_work

    def constrain(self, problem: Problem, seen: Observation) -> None:
        if seen.blind:
            return
        pairs = enumerate(zip(seen.queues, seen.delays().jammed_downstream, strict=True))
        able = {m for m, (queue, jammed) in pairs if queue and jammed < _ALL_JAMMED}
        able -= problem.closed
        problem.prefer([p for p in problem.phases if not able.isdisjoint(self._phases[p])])
