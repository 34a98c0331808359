"""Perimeter control (Liu and Gayah): when a protected region is too full, and by how much."""

import math

from mpcontrol.control.tuning import Tuner
from mpcontrol.errors import InputError
from mpcontrol.network.model import Network
from mpcontrol.sensing.density import RegionState
from mpcontrol.sensing.traffic import DELAY_WINDOW_S
from mpcontrol.settings import Settings

_CHI = 400.0
"""The paper's scale for the sigmoid of eq. 43, in vehicles."""
_HORIZON_S, _STEP_S = 100.0, 10.0
"""The paper's feedback gate blocks a whole number of steps in each horizon."""


class Regulator:
    """What the gates of one region share: whether it is too full, and by how much."""

    def __init__(self, network: Network, settings: Settings) -> None:
        _check(network, settings)
        assert network.region
        self.gates = network.region.gates
        self._kind, self._integral_gain = settings.gate, settings.feedback_gain
        self._tuner = Tuner(settings.gate_gain) if settings.gate == "self-tuning" else None
        self.critical, self.gain = settings.critical_density or math.inf, settings.gate_gain
        self.meters = settings.gate in ("bang-bang", "feedback")
        """It turns inbound movements red, where the others only lower their weights."""
        self._blocked_steps, self._horizon_s = 0.0, -math.inf

    def restricts(self, state: RegionState, now: float) -> bool:
        if self._tuner:
            self.critical, self.gain = self._tuner.review(state)
        if self._kind != "feedback":
            return state.density > self.critical
        if now >= self._horizon_s + _HORIZON_S:  # Eq. 47, within 0 and the horizon.
            self._horizon_s = now - now % _HORIZON_S
            steps = self._blocked_steps + self._integral_gain * (state.density - self.critical)
            self._blocked_steps = min(max(steps, 0.0), _HORIZON_S / _STEP_S)
        return now < self._horizon_s + round(self._blocked_steps) * _STEP_S

    def reduction(self, density: float, vehicles: float) -> float:
        """Eq. 43, in vehicles of queue. A cluster below the critical density costs nothing."""
        sigmoid = 1 / (1 + math.exp(-vehicles / _CHI)) - 0.5
        return self.gain * max(density - self.critical, 0.0) ** 2 * sigmoid * 1000 / DELAY_WINDOW_S


def _check(network: Network, settings: Settings) -> None:
    if network.region is None:
        raise InputError("A gate needs a region to protect. Give --region or --region-file.")
    if not network.region.gates:
        raise InputError("No controlled signal leads into the 'region', so nothing can gate it.")
    if settings.engine != "sumo":
        raise InputError("A gate needs --engine sumo: point queues never jam a region.")
    if settings.sensing == "detectors":
        raise InputError("A gate needs --sensing full or connected: detectors see too little road.")
    if settings.critical_density is None and settings.gate != "self-tuning":
        raise InputError(
            "This gate needs --critical-density. Measure it with `mpcontrol mfd`, "
            "or use --gate self-tuning."
        )
    if settings.sensing == "connected" and len(settings.fundamental_diagram) < 2:
        raise InputError(
            "With connected vehicles, a gate needs the setting 'fundamental_diagram'. "
            "Give --config the region.toml that `mpcontrol mfd` writes."
        )
