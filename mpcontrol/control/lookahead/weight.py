"""The look-ahead as a weight: from what an agent sees to the stage that it asks for."""

import math

from mpcontrol.control.lookahead.bank import Bank, Member, compile_planner
from mpcontrol.control.lookahead.setup import scale_for
from mpcontrol.control.problem import Choice, Gains
from mpcontrol.control.weights import QueueWeight, Weight, spread
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer

LONGEST_UNCHECKED_GREEN_S = 30.0
"""A green may fall short of the pressure bound until it is this old, to be worth its lost time."""
_LEAD = 10.0
"""The gain by which the planned phase leads. It is more than a rule adds for a single call."""


def slack_veh(queued: float) -> float:
    """How far, in vehicles of queue, a choice may fall short of the highest pressure."""
    return 20 + 3 * math.pow(queued, 0.75)


class LookaheadWeight(Weight):
    """Asks for the first move of the plan with the least person delay, if pressure allows it."""

    plans = True

    def __init__(self, signal: Signal, settings: Settings, sequencer: Sequencer) -> None:
        self._settings, self._sequencer, self._scale = settings, sequencer, scale_for(signal)
        self._pressure = QueueWeight(signal, settings, sequencer)
        self._largest_flow = max(max(phase.flows_veh_s, default=0.0) for phase in signal.phases)
        self._joined: tuple[Bank, Member] | None = None
        compile_planner(self._scale)

    def keeps_green(self, now: float) -> bool:
        if self._joined is None:
            return False
        bank, member = self._joined
        bank.update(member, now)
        return not member.wants_change

    def gains(self, observation: Observation) -> Gains:
        pressures, current = self._pressure.gains(observation), observation.phase
        self.planned, self.planned_spare_s = None, -math.inf
        if current is None:
            return pressures
        (choice, spare_s), totals = self._plan(observation), list(map(sum, pressures))
        least = max(totals) - self._largest_flow * slack_veh(sum(observation.queues))
        is_young = observation.time_s - self._sequencer.phase_since_s < LONGEST_UNCHECKED_GREEN_S
        if totals[choice.phase] < least and not (choice.phase == current and is_young):
            if not (is_young or totals[current] >= least):
                return pressures
            choice, spare_s = Choice(current, self._sequencer.crosswalks), -math.inf
        self.planned, self.planned_spare_s = choice, spare_s
        # Where a rule forbids the plan, the green stays if it may, and else pressure decides.
        step = max(totals) - min(totals) + _LEAD
        totals[current] += step
        totals[choice.phase] += 2 * step
        return spread(totals, observation)

    def _plan(self, seen: Observation) -> tuple[Choice, float]:
        """The plan's first move, and the time that it has to spare."""
        if self._joined is None:
            bank = seen.shared(Bank, self._scale)
            self._joined = bank, bank.join(self._sequencer, self._settings, seen)
        bank, member = self._joined
        bank.update(member, seen.time_s)
        walks = member.planner.wanted_walks
        selectable = self._sequencer.signal.selectable_crosswalks if walks else ()
        crosswalks = frozenset(b for b in selectable if walks >> b & 1)
        return Choice(member.planner.wanted_phase, crosswalks), member.planner.spare_s
