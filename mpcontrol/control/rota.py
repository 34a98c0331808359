"""What a signal does when it cannot see: each phase in turn."""

from mpcontrol.control.problem import Gains
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.timing import EPSILON_S, Timing


def asking_for(signal: Signal, due: int) -> Gains:
    """Gains that want one phase. After the last comes the first."""
    phases = signal.phases
    return [[float(n == due % len(phases))] * len(p.movements) for n, p in enumerate(phases)]


class Rota:
    """Greens last as in the plan, shortened in proportion if a red would pass `max_red_s`."""

    def __init__(self, signal: Signal, timing: Timing, max_red_s: float) -> None:
        greens = [phase.plan_green_s for phase in signal.phases]
        spare = max_red_s - len(greens) * (timing.intergreen_s + timing.min_green_s)
        extras = [max(green - timing.min_green_s, 0.0) for green in greens]
        scale = min(max(spare, 0.0) / (sum(extras) or 1.0), 1.0)
        self._greens_s = [timing.min_green_s + extra * scale for extra in extras]

    def gains(self, observation: Observation, green_since_s: float) -> tuple[Gains, float]:
        """Gains that ask for the phase whose turn it is, and when the present turn ends."""
        phase = observation.phase or 0
        ends = green_since_s + self._greens_s[phase]
        over = observation.phase is not None and observation.time_s >= ends - EPSILON_S
        return asking_for(observation.signal, phase + over), ends
