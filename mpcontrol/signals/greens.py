"""Which movements have green."""

import math
from collections.abc import Sequence

from mpcontrol.network.model import Signal
from mpcontrol.signals.timing import EPSILON_S


class Greens:
    """Which movements have green, and since when each has had its colour."""

    def __init__(self, signal: Signal) -> None:
        self.showing: frozenset[int] = frozenset()
        self.since_s = [-math.inf] * len(signal.movements)
        self._links = [movement.links for movement in signal.movements]

    def change(self, green: frozenset[int], now: float, link_starts_s: Sequence[float]) -> None:
        for movement in self.showing - green:
            self.since_s[movement] = now
        for movement in green - self.showing:
            self.since_s[movement] = now + max([link_starts_s[k] for k in self._links[movement]])
        self.showing = green

    def put_off(self, now: float, seconds: float) -> None:
        """The greens that have not begun will begin later."""
        for movement in self.showing:
            if self.since_s[movement] >= now - EPSILON_S:
                self.since_s[movement] += seconds
