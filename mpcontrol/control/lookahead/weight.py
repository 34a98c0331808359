"""From what an agent sees to the worth of each phase."""

import math
from functools import cache, lru_cache

from mpcontrol.control.lookahead.discharge import Blockages, Headways
from mpcontrol.control.lookahead.schedule import Change, Planner
from mpcontrol.control.lookahead.survey import STANDING_M_S, Surveyor
from mpcontrol.control.problem import Gains
from mpcontrol.control.weights import QueueWeight, Weight, spread
from mpcontrol.network.model import Signal
from mpcontrol.sensing.approaches import Nearby
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer, Transition

LONGEST_SATURATED_HOLD_S = 16.0
_HOLD_PER_VEHICLE_S = 2.0
_DISCHARGING_S = 3.0
_START_UP_S = 0.5
_NOTICE_S = 4.0
"""The search starts when a vehicle at red is this close to needing the change to begin."""
_NO_WALKS: frozenset[int] = frozenset()


def slack_veh(queued: float) -> float:
    """How far, in vehicles of queue, a choice may fall short of the highest pressure."""
    return 5 + 2 * math.sqrt(queued)


class LookaheadWeight(Weight):
    """Among the phases close to the highest pressure, prefers the one that begins the best plan."""

    rests = plans = True

    def __init__(self, signal: Signal, settings: Settings, sequencer: Sequencer) -> None:
        self._signal, self._sequencer = signal, sequencer
        self._pressure = QueueWeight(signal, settings, sequencer)
        self._largest_flow = max(max(phase.flows_veh_s) for phase in signal.phases)
        self._learns = settings.sensing == "full"  # Only then is every crossing counted.
        self._surveyor, self._headways = Surveyor(signal), Headways(signal)
        self._blockages = Blockages(sequencer.green_since)
        self._as_change = lru_cache(maxsize=512)(self._make_change)
        self._between = cache(lambda old, new: self._make_change(sequencer.between(old, new), new))
        self._planner = Planner(self._between, self._headways.table_s)
        self._rivals = [set(signal.rivals(phase)) for phase in range(len(signal.phases))]
        self._zeros = [[0.0] * (len(phase.movements) - 1) for phase in signal.phases]

    def gains(self, observation: Observation) -> Gains:
        gains, current = self._pressure.gains(observation), observation.phase
        if current is None:
            return gains
        pressures = list(map(sum, gains))
        least = max(pressures) - self._largest_flow * slack_veh(sum(observation.queues))
        firsts = {
            phase: self._change_to(phase, current, observation.time_s)
            for phase, pressure in enumerate(pressures)
            if pressure >= least
        }
        if not (costs := self._costs(observation, current, firsts)):
            return gains
        worst = max(costs.values()) + 1.0
        scores = [worst - costs.get(phase, worst) for phase in range(len(gains))]
        if self._signal.crosswalks:
            return spread(scores, observation)
        return [[score, *zeros] for score, zeros in zip(scores, self._zeros, strict=True)]

    def _costs(
        self, observation: Observation, current: int, firsts: dict[int, Change]
    ) -> dict[int, float]:
        nearby, rivals = observation.nearby(), self._rivals[current]
        notice = _NOTICE_S + max([change.latest_start_s for change in firsts.values()])
        arrivals = zip(nearby.movement, nearby.arrival_s, strict=True)
        unhurried = current in firsts and not any(m in rivals and at < notice for m, at in arrivals)
        if unhurried or self._too_soon(observation, nearby, current):
            return {current: 0.0}
        headways = self._headways.table_s[current]
        survey = self._surveyor.survey(observation, nearby, headways)
        if self._learns:
            self._headways.learn(observation, survey.leading)
        holds, staying = self._blockages.review(observation, survey, headways)
        return self._planner.costs(survey.vehicles, current, firsts, survey.free_s, holds, staying)

    def _too_soon(self, observation: Observation, nearby: Nearby, current: int) -> bool:
        """Near saturation, a green that still discharges is not ended early."""
        per_lane = sum(observation.queues) / self._surveyor.lanes
        shortest = min(_HOLD_PER_VEHICLE_S * per_lane, LONGEST_SATURATED_HOLD_S)
        if observation.time_s - self._sequencer.phase_since_s >= shortest:
            return False
        green = self._headways.table_s[current]
        vehicles = zip(nearby.movement, nearby.arrival_s, nearby.speed_m_s, strict=True)
        return any(green[m] and at < _DISCHARGING_S and v > STANDING_M_S for m, at, v in vehicles)

    def _change_to(self, phase: int, current: int, now: float) -> Change:
        if not self._signal.crosswalks and now >= self._sequencer.settled_at:
            return self._between(current, phase)
        return self._as_change(self._sequencer.preview(phase, _NO_WALKS, now), phase)

    def _make_change(self, transition: Transition, phase: int) -> Change:
        state = self._signal.phases[phase].state
        greens = (
            min([transition.starts_s[k] for k in movement.links if state[k] != "r"], default=0.0)
            for movement in self._signal.movements
        )
        starts = [green and green + _START_UP_S for green in greens]
        min_greens_s = self._sequencer.timing.min_greens_s[phase]
        ends_s = (transition.starts_s[link] + min_greens_s[link] for link in transition.started)
        return Change(starts, max(starts), max([transition.busy_s, *ends_s]))
