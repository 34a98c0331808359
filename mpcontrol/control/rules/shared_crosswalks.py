"""Crosswalks that share their link with vehicles or bikes."""

import math

from mpcontrol.control.decision import Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Gains
from mpcontrol.control.reds import carrying_movements
from mpcontrol.control.rules.rule import Rule
from mpcontrol.control.weights import Weight
from mpcontrol.sensing.observation import Observation


class SharedCrosswalks(Rule):
    """A call at such a crosswalk counts as one vehicle more at the movement that it walks with.

    The longest red, or the phase order, bounds its wait.
    """

    name = "shared_crosswalk"

    def __init__(self, intersection: Intersection) -> None:
        self._carriers, self._greens = carrying_movements(intersection.signal), intersection.greens
        self._called: set[int] = set()

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return bool(carrying_movements(intersection.signal)) and not intersection.weight.in_order

    def request(self, seen: Observation) -> Request | None:
        calls = (m for b, m in self._carriers.items() if seen.called_since_s[b] < math.inf)
        self._called = set(calls).difference(self._greens.showing)
        return Request(contested=True) if self._called else None

    def adjust(self, gains: Gains, seen: Observation, weight: Weight) -> Gains:
        if not self._called:
            return gains
        return [
            [
                gain + flow if movement in self._called else gain
                for movement, flow, gain in zip(
                    phase.movements, phase.flows_veh_s, row, strict=True
                )
            ]
            for phase, row in zip(seen.signal.phases, gains, strict=True)
        ]
