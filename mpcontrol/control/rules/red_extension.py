"""The guard that lets the junction empty before the next green."""

import math

from mpcontrol.control.decision import Decision
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.rules.rule import Rule
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.signals.timing import EPSILON_S

_LONGEST_EXTENSION_S = 12.0
"""A few vehicles leave in this time. If they have not, the road ahead is full."""


class RedExtension(Rule):
    """The red clearance is extended, by a few seconds at most, until the junction has emptied.

    One turning vehicle finishes by itself. But whoever stands behind it can be hemmed in by the
    next green's turns, and then nobody ever moves again.
    """

    name = "red_extension"

    def __init__(self, intersection: Intersection) -> None:
        self._signal = intersection.signal
        self._ended: frozenset[int] = frozenset()
        self._green_at_s, self._left_s = math.inf, 0.0

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.settings.guards and bool(intersection.signal.behind_yielding_turns)

    def commit(self, decision: Decision) -> None:
        if decision.transition:
            self._ended = decision.ended & self._signal.behind_yielding_turns
            self._green_at_s = decision.seen.time_s + max(decision.transition.starts_s)
            self._left_s = 0.0 if decision.choice.crosswalks else _LONGEST_EXTENSION_S

    def extends_red(self, now: float, seconds: float, traffic: Traffic) -> bool:
        due = abs(now - self._green_at_s) <= EPSILON_S
        if not (due and self._ended and self._left_s >= seconds - EPSILON_S):
            return False
        inside = traffic.inside()[self._signal.movement_slice]
        # A through vehicle stands in the junction only behind another, so it counts for both.
        standing = sum(
            inside[m] * (2 if self._signal.movements[m].turn == "s" else 1) for m in self._ended
        )
        if standing < 2:
            return False
        self._green_at_s += seconds
        self._left_s -= seconds
        return True
