"""Weights: what serving each movement is worth."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from operator import mul

from mpcontrol.control.problem import Choice, Gains
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer


class Weight(ABC):
    rests = False
    """The guards may keep a green, unasked, while nobody wants another."""
    plans = False
    """It times its own greens, and allows for queues that cannot move."""
    is_pressure = False
    """Its gains are flows times vehicles, so a gate can subtract from them."""
    in_order = False
    """It asks for each phase in turn."""
    sets_cycle = False
    """It keeps to `max_cycle` itself."""
    conserves_work = False
    """A phase in which nobody could move is chosen last."""
    planned: Choice | None = None
    """The choice that its last gains stand for, if it plans the walks as well."""
    planned_spare_s = -math.inf
    """The least time by which that plan ends a red before its limit."""
    ends_s = math.inf
    """When it means to end the phase that shows, if it knows."""

    @abstractmethod
    def gains(self, observation: Observation) -> Gains: ...

    def keeps_green(self, now: float) -> bool:
        """Whether it can tell, with no observation, that it would ask for what shows."""
        return False


class QueueWeight(Weight):
    """Varaiya (2013), as eq. 59 of Xu et al. (2024): w_ij = x_ij - sum_k r_jk x_jk.

    With the guards on, each x is multiplied by its `crowding`. That is the same rule for the
    Lyapunov function sum c_ij x_ij^2, so it is just as stable.
    """

    rests = is_pressure = True

    def __init__(self, signal: Signal, settings: Settings, _: Sequencer) -> None:
        self._crowding = [m.crowding for m in signal.movements] if settings.guards else None

    def gains(self, observation: Observation) -> Gains:
        own, onward = observation.queues, observation.downstream
        if self._crowding:
            own, onward = list(map(mul, own, self._crowding)), observation.crowding_downstream
        return [
            [flow * (own[m] - onward[m]) for m, flow in zip(p.movements, p.flows_veh_s)]  # noqa: B905
            for p in observation.signal.phases
        ]


class DelayWeight(Weight):
    """Liu and Gayah, eq. 6-8: the delay of the last 10 s in place of the queue.

    Eq. 44 makes it conserve work: a phase in which nobody could move is chosen last.
    """

    rests = is_pressure = conserves_work = True

    def __init__(self, signal: Signal, settings: Settings, _: Sequencer) -> None:
        self._phases = signal.phases

    def gains(self, observation: Observation) -> Gains:
        own, onward, _ = observation.delays()
        return [
            [flow * (own[m] - onward[m]) for m, flow in zip(p.movements, p.flows_veh_s)]  # noqa: B905
            for p in self._phases
        ]


def spread(scores: Sequence[float], observation: Observation) -> Gains:
    """Share each phase's score among its movements by queue, so that crosswalks have a price."""
    lowest, gains = min(scores), []
    for score, phase in zip(scores, observation.signal.phases, strict=True):
        shares = [observation.queues[m] + 1e-6 for m in phase.movements]
        scale = (score - lowest) / sum(shares)
        gains.append([share * scale for share in shares])
    return gains
