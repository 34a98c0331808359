"""One intersection, as its agent and its rules know it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from mpcontrol.network.model import Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.timing import EPSILON_S, Timing

if TYPE_CHECKING:
    from mpcontrol.control.blocked import BlockedQueues
    from mpcontrol.control.orders.order import PhaseOrder
    from mpcontrol.control.perimeter import Regulator
    from mpcontrol.control.problem import PhaseTable
    from mpcontrol.control.reds import RedDeadlines
    from mpcontrol.control.weights import Weight
    from mpcontrol.signals.sequencer import Sequencer


class Greens:
    """Which movements have green, and since when each has had its colour."""

    def __init__(self, signal: Signal) -> None:
        self.showing: set[int] = set()
        self.since_s = [-math.inf] * len(signal.movements)
        self._links = [movement.links for movement in signal.movements]

    def change(self, green: set[int], now: float, link_starts_s: Sequence[float]) -> None:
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


@dataclass(frozen=True, kw_only=True)
class Intersection:
    """Rules are built from this and may read all of it. Only the agent changes the lights."""

    signal: Signal
    settings: Settings
    """The settings that hold at this signal."""
    timing: Timing
    sequencer: "Sequencer"
    phases: "PhaseTable"
    greens: Greens
    reds: "RedDeadlines"
    blocked: "BlockedQueues"
    weight: "Weight"
    order: "PhaseOrder"
    regulator: "Regulator | None"
    """That of the protected region, if the run has a gate."""


def needs_recall(settings: Settings) -> bool:
    """Whether the sensing misses vehicles, so that someone must be taken to wait at every red."""
    return settings.sensing == "connected" and settings.penetration < 1
