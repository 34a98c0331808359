"""One intersection, as its agent and its rules know it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from mpcontrol.network.model import Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.greens import Greens
from mpcontrol.signals.timing import Timing

if TYPE_CHECKING:
    from mpcontrol.control.blocked import BlockedQueues
    from mpcontrol.control.orders.order import PhaseOrder
    from mpcontrol.control.perimeter import Regulator
    from mpcontrol.control.problem import PhaseTable
    from mpcontrol.control.reds import RedDeadlines
    from mpcontrol.control.weights import Weight
    from mpcontrol.signals.sequencer import Sequencer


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
