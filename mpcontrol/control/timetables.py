"""Weights that ask for each phase in turn, and differ in when they end it."""

import math
from abc import abstractmethod
from itertools import accumulate

from mpcontrol.control.problem import Gains
from mpcontrol.control.splits import MinimumSplits
from mpcontrol.control.weights import QueueWeight, Weight
from mpcontrol.network.model import Signal
from mpcontrol.sensing.fleet import HALTED_M_S
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import ACTUATED_MAX_GREEN_S, EPSILON_S

_GAP_S = 4.0
"""A green gaps out when no vehicle is this close to the line: about two saturation headways."""
_START_UP_S = 8.0
"""A queue may take this long to get going. Until then, a standing vehicle holds the green too."""


class InTurn(Weight):
    plans = in_order = True

    def __init__(self, signal: Signal, settings: Settings, sequencer: Sequencer) -> None:
        self._signal, self._sequencer = signal, sequencer

    @abstractmethod
    def _end_s(self, observation: Observation, phase: int) -> float:
        """When the phase that shows should end."""

    def _first(self, observation: Observation) -> int:
        return 0

    def gains(self, observation: Observation) -> Gains:
        if (phase := observation.phase) is None:
            return self._asking_for(self._first(observation))
        over = observation.time_s >= self._end_s(observation, phase) - EPSILON_S
        following = phase + 1 if phase + 1 < self._signal.cycle_phases else 0
        return self._asking_for(following if over else phase)

    def _asking_for(self, wanted: int) -> Gains:
        phases = enumerate(self._signal.phases)
        return [[1.0 if n == wanted else 0.0] * len(phase.movements) for n, phase in phases]


class FixedTime(InTurn):
    """Each phase ends at the plan's own time in the cycle.

    After an extension or an early green, the next phases are shorter or longer until the signal is
    back on its offset.
    """

    def __init__(self, signal: Signal, settings: Settings, sequencer: Sequencer) -> None:
        super().__init__(signal, settings, sequencer)
        self._phase: int | None = None

    def _first(self, observation: Observation) -> int:
        now, cycle = observation.time_s, self._signal.plan_cycle_s
        waits = [(phase.plan_end_s - now - EPSILON_S) % cycle for phase in self._signal.phases]
        return waits.index(min(waits))

    def _end_s(self, observation: Observation, phase: int) -> float:
        if phase != self._phase:
            own, cycle = self._signal.phases[phase], self._signal.plan_cycle_s
            usual = observation.time_s + own.plan_green_s / 2
            self._phase = phase
            self.ends_s = own.plan_end_s + round((usual - own.plan_end_s) / cycle) * cycle
        return self.ends_s


class Actuated(InTurn):
    """A green runs on while vehicles follow closely, and rests while nobody else waits."""

    def __init__(self, signal: Signal, settings: Settings, sequencer: Sequencer) -> None:
        super().__init__(signal, settings, sequencer)
        self._rivals = [signal.rivals(phase) for phase in range(len(signal.phases))]
        self._own = [
            {m for m in phase.movements if m not in rivals} or set(phase.movements)
            for phase, rivals in zip(signal.phases, self._rivals, strict=True)
        ]

    def _end_s(self, observation: Observation, phase: int) -> float:
        now, since = observation.time_s, self._sequencer.phase_since_s
        called = min(observation.called_since_s, default=math.inf) <= now
        if not (called or any(observation.queues[m] for m in self._rivals[phase])):
            return math.inf
        nearby, starting = observation.nearby(), now - since < _START_UP_S
        flowing = any(
            m in self._own[phase] and arrival <= _GAP_S and (speed > HALTED_M_S or starting)
            for m, arrival, speed in zip(
                nearby.movement, nearby.arrival_s, nearby.speed_m_s, strict=True
            )
        )
        longest = max(ACTUATED_MAX_GREEN_S, self._signal.phases[phase].plan_green_s)
        return since + longest if flowing else now


class Proportional(InTurn):
    """Le et al. (2015): a fixed cycle, split at its start by the softmax of the pressures."""

    sets_cycle = True

    def __init__(self, signal: Signal, settings: Settings, sequencer: Sequencer) -> None:
        super().__init__(signal, settings, sequencer)
        assert settings.max_cycle is not None
        self._cycle_s, self._eta = settings.max_cycle, settings.softmax_eta
        self._pressure = QueueWeight(signal, settings, sequencer)
        self._splits = MinimumSplits(sequencer)
        self._ends_s: list[float] = []
        self._phase = len(signal.phases)

    def _first(self, observation: Observation) -> int:
        self._end_s(observation, 0)
        return 0

    def _end_s(self, observation: Observation, phase: int) -> float:
        if phase < self._phase:
            self._split(observation)
        self._phase, self.ends_s = phase, self._ends_s[phase]
        return self.ends_s

    def _split(self, observation: Observation) -> None:
        now, splits, cycle = observation.time_s, self._splits, self._cycle_s
        pressures = list(map(sum, self._pressure.gains(observation)))
        shares = [math.exp(self._eta * (pressure - max(pressures))) for pressure in pressures]
        spare = (cycle - splits.least_cycle_s) / sum(shares)
        start = self._ends_s[-1] if self._ends_s else now
        start += round((now - start) / cycle) * cycle
        lengths = (
            splits.change_s[n - 1] + splits.green_s[n] + spare * share
            for n, share in enumerate(shares)
        )
        self._ends_s = [start + round(end) for end in accumulate(lengths)]
