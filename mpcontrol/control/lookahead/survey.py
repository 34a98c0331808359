"""From the vehicles in sight to what the planner needs: lanes, worths and blockages."""

from collections import Counter
from typing import NamedTuple

from mpcontrol.control.lookahead.schedule import Vehicle
from mpcontrol.network.model import Signal
from mpcontrol.sensing.approaches import Nearby
from mpcontrol.sensing.observation import Observation

STANDING_M_S = 0.5
_SLOW_M_S, _AT_SPEED_M_S = 2.0, 10.0
_BRAKING_M_S2 = 4.5
_STOP_COST_S = 2.0
"""What a vehicle at speed loses by braking and pulling away, beyond its wait."""
_COMMITTED_M = 40.0
"""Nearer than this, a vehicle is taken to keep its lane."""
_AT_THE_LINE_M = 30.0
_FULL_APPROACH, _FULL_EXIT = 3.0, 0.97
"""How much more a vehicle is worth on a full approach, and how much less before a full road."""


class Survey(NamedTuple):
    vehicles: list[Vehicle]
    free_s: list[float]
    """When each lane at the line can next go."""
    standing: list[tuple[int, int | None]]
    """The leaders that stand at green: the movement, and the lane if it is at the line."""
    leading: Counter[int]
    """For each movement, how many queues it leads at green."""


class Surveyor:
    def __init__(self, signal: Signal) -> None:
        lanes = dict.fromkeys(lane for movement in signal.movements for lane in movement.lanes)
        self._numbers = {lane: number for number, lane in enumerate(lanes)}
        self.lanes = len(lanes)
        """How many lanes reach the line. They are numbered first."""
        self._own_lanes = [{n: self._numbers[n] for n in m.lanes} for m in signal.movements]
        self._car_lanes = [[self._numbers[n] for n in m.car_lanes] for m in signal.movements]

    def survey(self, observation: Observation, nearby: Nearby, headways_s: list[float]) -> Survey:
        """`headways_s` are those of the phase that shows: 0 at red."""
        full, onward = observation.occupancy, observation.occupancy_downstream
        found = Survey([], [0.0] * self.lanes, [], Counter())
        counts, numbers = [0] * self.lanes, self._numbers
        heads: dict[int, int | None] = {}
        for m, distance, speed, arrival, name in zip(*nearby[:4], nearby.lanes(), strict=True):
            slow, headway = speed < _SLOW_M_S, headways_s[m]
            lane = self._own_lanes[m].get(name) if slow or distance < _COMMITTED_M else None
            if lane is None:
                choices = self._car_lanes[m]
                lane = min(choices, key=counts.__getitem__) if len(choices) > 1 else choices[0]
            if headway and distance < _AT_THE_LINE_M:  # A queue is a leader with a close follower.
                if (head := heads.get(lane)) is not None and arrival < 2 * headways_s[head] + 1:
                    found.leading[head] += 1
                heads[lane] = None if lane in heads else m
            if headway and not counts[lane]:
                if speed * (speed / _BRAKING_M_S2 - 1) > 2 * distance:
                    found.free_s[lane] = (
                        arrival + headway
                    )  # It cannot stop, so it goes in any case.
                    continue
                if speed < STANDING_M_S:
                    found.standing.append((m, lane if distance < _AT_THE_LINE_M else None))
            counts[lane] += 1
            needs = blocks = 1 << lane
            if name:  # A queue also blocks the lane that it stands in, upstream of the turn lanes.
                here = numbers.setdefault(name, len(numbers))
                if slow:
                    needs = blocks = needs | 1 << here
                elif here >= self.lanes:
                    needs |= 1 << here
            worth = (1 + _FULL_APPROACH * full[m] ** 2) * (1 - _FULL_EXIT * onward[m])
            stop = _STOP_COST_S * (speed / _AT_SPEED_M_S if speed < _AT_SPEED_M_S else 1.0)
            found.vehicles.append(Vehicle(arrival, m, lane, needs, blocks, worth, stop))
        return found
