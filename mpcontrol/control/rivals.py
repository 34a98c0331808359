"""Two published controllers that need no training, for comparison."""

import math

import numpy as np

from mpcontrol.control.problem import Gains
from mpcontrol.control.weights import Weight, spread
from mpcontrol.network.model import Signal
from mpcontrol.sensing.fleet import HALTED_M_S
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer

_COUNTED_M = 80.0
"""Rho of Cools et al. (2008): a vehicle this near a red light counts towards its threshold."""
_PLATOON_M = 25.0
_SMALL_PLATOON_VEH = 3
"""Their omega and mu: this many vehicles or fewer, this near a green light, are not cut off."""


class AdvancedPressure(Weight):
    """Advanced-MP of Zhang et al. (2022), algorithm 1.

    The green stays if the moving vehicles that can reach it before the next decision, times
    `hold_weight`, outnumber the highest pressure. That pressure is of standing vehicles per lane.
    """

    rests = True

    def __init__(self, signal: Signal, settings: Settings, _: Sequencer) -> None:
        assert settings.decision_interval is not None
        self._phases, self._hold_weight = signal.phases, settings.hold_weight
        speeds_m_s = np.array([movement.speed_m_s for movement in signal.movements])
        self._ranges_m = speeds_m_s * settings.decision_interval
        self._always_green = set.intersection(*(set(phase.movements) for phase in signal.phases))

    def gains(self, observation: Observation) -> Gains:
        own, onward = observation.standing()
        gains = [[own[m] - onward[m] for m in phase.movements] for phase in self._phases]
        if observation.phase is None:
            return gains
        pressures = [
            sum(own[m] - onward[m] for m in phase.movements if m not in self._always_green)
            for phase in self._phases
        ]
        vehicles = observation.in_sight()
        running = (
            (vehicles.speed_m_s >= HALTED_M_S)
            & (vehicles.distance_m <= self._ranges_m[vehicles.movement])
            & (vehicles.relayed == 0)
        )
        served = set(self._phases[observation.phase].movements) - self._always_green
        request = sum(m in served for m in vehicles.movement[running].tolist()) * self._hold_weight
        if request <= max(pressures):
            return gains
        pressures[observation.phase] = request
        return spread(pressures, observation)


class SelfOrganising(Weight):
    """SOTL-platoon of Cools, Gershenson and D'Hooghe (2008), for any number of phases.

    Each movement at red adds up its approaching vehicles every second. The phase with the highest
    sum gets green once that reaches `sotl_threshold`, unless a small platoon is about to cross.
    """

    def __init__(self, signal: Signal, settings: Settings, _: Sequencer) -> None:
        self._threshold_veh_s, self._phases = settings.sotl_threshold, signal.phases
        self._rivals = [set(signal.rivals(phase)) for phase in range(len(signal.phases))]
        self._counts_veh_s = np.zeros(len(signal.movements))
        self._counted_s = math.inf

    def gains(self, observation: Observation) -> Gains:
        current, now, vehicles = observation.phase or 0, observation.time_s, observation.in_sight()
        near = vehicles.movement[(vehicles.distance_m <= _COUNTED_M) & (vehicles.relayed == 0)]
        present = np.bincount(near, minlength=len(self._counts_veh_s))
        self._counts_veh_s += present * max(now - self._counted_s, 0.0)
        self._counted_s, waiting = now, self._rivals[current]
        for movement in range(len(present)):
            if movement not in waiting or not present[movement]:
                self._counts_veh_s[movement] = 0.0
        sums = [self._counts_veh_s[list(phase.movements)].sum() for phase in self._phases]
        sums[current] = 0.0

        crossing = (vehicles.distance_m <= _PLATOON_M) & (vehicles.speed_m_s >= HALTED_M_S)
        green = self._phases[current].movements
        platoon = sum(m in green for m in vehicles.movement[crossing].tolist())
        if max(sums) < self._threshold_veh_s or 0 < platoon <= _SMALL_PLATOON_VEH:
            sums[current] = max(sums) + self._threshold_veh_s
        return spread(sums, observation)
