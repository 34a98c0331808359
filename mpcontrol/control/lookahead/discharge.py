"""How fast each movement really discharges, and which are held up just now."""

from collections.abc import Callable, Mapping

from mpcontrol.control.lookahead.schedule import Hold
from mpcontrol.control.lookahead.survey import Survey
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation

_THROUGH_S, _TURN_S, _YIELDING_S, _AFTER_STOP_S = 1.9, 2.1, 3.5, 4.0
_PRIOR_VEHICLES = 20.0
_MEMORY_VEHICLES = 200.0
_GRACE_S = 4.0
"""A leader who has stood at green for this long is held up."""
_FORGET_S = 10.0
_BLOCKED_LANE_S = 15.0
"""How long a lane that is blocked at green is expected to stay so, at first."""


class Headways:
    def __init__(self, signal: Signal) -> None:
        self.table_s = [[0.0] * len(signal.movements) for _ in signal.phases]
        """For each phase and movement, the seconds between vehicles in a lane; 0 at red."""
        self._alike: dict[tuple[int, float], list[int]] = {}  # movement, first guess: phases
        for index, phase in enumerate(signal.phases):
            for m, flow in zip(phase.movements, phase.flows_veh_s, strict=True):
                movement = signal.movements[m]
                share = flow * 3600 / movement.saturation_flow_veh_h
                free = _THROUGH_S if movement.turn == "s" else _TURN_S
                guess = _AFTER_STOP_S if share < 0.3 else _YIELDING_S if share < 0.6 else free
                self.table_s[index][m] = guess
                self._alike.setdefault((m, guess), []).append(index)
        self._guesses = [list(row) for row in self.table_s]
        self._tallies = {key: [key[1] * _PRIOR_VEHICLES, _PRIOR_VEHICLES] for key in self._alike}
        self._last: tuple[Observation, Mapping[int, int]] | None = None

    def learn(self, observation: Observation, leaders: Mapping[int, int]) -> None:
        """A headway is the time that queues are led by a movement, per vehicle of it that crosses.

        `leaders` counts the lanes whose queue each movement leads at green.
        """
        last, self._last = self._last, (observation, leaders)
        if last is None or (phase := observation.phase) is None or last[0].phase != phase:
            return
        if (elapsed := observation.time_s - last[0].time_s) > 1.5:
            return
        for m, lanes in last[1].items():
            guess = self._guesses[phase][m]
            tally = self._tallies[m, guess]
            tally[0] += lanes * elapsed
            tally[1] += min(observation.crossed[m] - last[0].crossed[m], lanes)
            if tally[1] > _MEMORY_VEHICLES:
                tally[:] = tally[0] / 2, tally[1] / 2
            for alike in self._alike[m, guess]:
                self.table_s[alike][m] = min(max(tally[0] / tally[1], 0.6 * guess), 2 * guess)


class Blockages:
    """The longer a leader has stood at green, the longer it is expected to stand yet."""

    def __init__(self, green_since: Callable[[int], float]) -> None:
        self._green_since = green_since
        self._movements: dict[int, tuple[float, float, float]] = {}  # when, how long, headway
        self._lanes: dict[int, float] = {}  # since when

    def review(
        self, observation: Observation, survey: Survey, headways_s: list[float]
    ) -> tuple[list[Hold], list[float]]:
        """The movements that are held up, and when each lane can next go if the green stays."""
        now, held, lanes = observation.time_s, self._movements, {}
        staying = survey.free_s[:]
        for m, lane in survey.standing:
            green_since = self._green_since(m)
            stood = now - max(observation.waiting_since_s[m], green_since)
            if stood >= _GRACE_S:
                total = held[m][1] + min(now - held[m][0], 2.0) if m in held else stood
                held[m] = (now, total, headways_s[m])
            if lane is not None:
                lanes[lane] = max(self._lanes.get(lane, now), green_since)
                staying[lane] = _BLOCKED_LANE_S + 2 * (now - lanes[lane])
        self._lanes = lanes
        for m, (at, stood, _) in list(held.items()):
            if observation.last_crossing_s[m] > at or now > at + 2 * stood + _FORGET_S:
                del held[m]
        holds = [Hold(m, at + stood - now, failed) for m, (at, stood, failed) in held.items()]
        return holds, staying
