"""The manager of one junction: it books slots and walks, and keeps them across decisions."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations

from mpcontrol.aim.geometry import Layout
from mpcontrol.aim.motion import Trajectory
from mpcontrol.aim.passage import Passage, Vehicle, least_gap_s
from mpcontrol.aim.program import Program, Request, solve
from mpcontrol.control.walk_weights import WalkWeights
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings

STEP_S = 15.0
HORIZON_S = STEP_S + 5.0
"""Slots reach past the step, so that nobody brakes for the line while waiting for the next."""
TICK_S = 0.1
_WORTH = 10
_OVERDUE = 100_000
_NOTICE_S = 3 * STEP_S
_LAST_LOOK_S = 3.5
"""About how long before the line a vehicle last checks that the crosswalks are empty."""


@dataclass
class Reservation:
    passage: Passage
    made_s: float
    entry_s: float
    trajectory: Trajectory
    late_s: float = 0.0
    """How far behind its plan it is, once it can no longer stop."""


class Manager:
    def __init__(self, layout: Layout, settings: Settings, step_s: float) -> None:
        self.layout, self.signal = layout, layout.signal
        self._settings, self._step_s = settings, step_s
        self._walk_weights = WalkWeights(self.signal, settings)
        self.margin_s = 0.4 + 0.4 * step_s
        self.reservations: dict[str, Reservation] = {}
        self.walks = [(-math.inf, -math.inf)] * len(self.signal.crosswalks)
        """When each crosswalk's latest walk starts and ends."""
        self.counts: Counter[str] = Counter()

    def state(self, now: float) -> str:
        """Vehicles always see red: only a slot lets them pass it."""
        state = ["r"] * len(self.signal.foes)
        for crosswalk, (start, end) in zip(self.signal.crosswalks, self.walks, strict=True):
            for link in crosswalk.links if start <= now < end else ():
                state[link] = "G"
        return "".join(state)

    def decide(
        self,
        observation: Observation,
        lanes: Sequence[Sequence[Vehicle]],
        room: Mapping[str, int],
        empty_at_s: Sequence[float],
    ) -> tuple[list[Reservation], frozenset[int]]:
        """`lanes` hold the vehicles with no slot, in order. Returns the new slots and walks."""
        now = observation.time_s
        free_s = [
            max(end + c.length_m / self._settings.walking_speed if end > now else -math.inf, empty)
            for c, (_, end), empty in zip(
                self.signal.crosswalks, self.walks, empty_at_s, strict=True
            )
        ]
        booked = Counter(r.passage.vehicle.path.exit_lane for r in self.reservations.values())
        program = Program(room={lane: max(n - booked[lane], 0) for lane, n in room.items()})
        vehicles = self._request(program, observation, lanes, free_s)
        self._separate(program, vehicles, now)
        self._offer_walks(program, observation)
        if not (program.requests or program.walks):
            return [], frozenset()
        plan, how = solve(program)
        self.counts[how] += 1

        for b in plan.walks:
            start = self._steps(max([now, *self._clearing_s(b)]), now)
            self.walks[b] = (start, self._steps(start + self._settings.walk, now))
        made = []
        for v, (mode, tick) in sorted(plan.slots.items()):
            passage, after_s = vehicles[v].passages[mode], tick * TICK_S
            way = vehicles[v].approach.trajectory(passage.entry.speed_m_s, after_s)
            made.append(Reservation(passage, now, now + after_s, way))
            self.reservations[vehicles[v].name] = made[-1]
        self._count_streams([reservation.passage.vehicle for reservation in made])
        return made, plan.walks

    def _steps(self, time_s: float, now: float) -> float:
        return round(now + math.ceil((time_s - now) / self._step_s - 1e-6) * self._step_s, 3)

    def _request(
        self,
        program: Program,
        observation: Observation,
        lanes: Sequence[Sequence[Vehicle]],
        free_s: Sequence[float],
    ) -> list[Vehicle]:
        now, guards, vehicles = observation.time_s, self._settings.guards, list[Vehicle]()
        for lane in lanes:
            leader, soonest = None, 0.0
            for vehicle in lane:
                over, m = self.layout.crosswalks(vehicle.path, vehicle.body), vehicle.path.movement
                soonest = max([soonest, *(free_s[b] + _LAST_LOOK_S - now for b in over)])
                passages, windows = [], []
                for passage in vehicle.passages:
                    first = math.ceil(max(passage.entry.earliest_s, soonest) / TICK_S)
                    last = math.floor(min(passage.entry.latest_s + TICK_S, HORIZON_S) / TICK_S)
                    if first <= last:
                        passages.append(passage)
                        windows.append((first, last))
                if not passages:
                    break
                vehicle.passages = passages
                worth = round(_WORTH * (observation.queues[m] - observation.downstream[m]))
                if guards:
                    overdue = (
                        leader is None and vehicle.waited_s > self._settings.max_red - _NOTICE_S
                    )
                    worth = max(worth, 1) + overdue * _OVERDUE
                exit_lane = vehicle.path.exit_lane
                program.requests.append(Request(worth, windows, leader, frozenset(over), exit_lane))
                leader, soonest = len(vehicles), min(windows)[0] * TICK_S + vehicle.body.reaction_s
                vehicles.append(vehicle)
        return vehicles

    def _separate(self, program: Program, vehicles: Sequence[Vehicle], now: float) -> None:
        def ticks(first: Passage, second: Passage, shift_s: float = 0.0) -> int | None:
            gap = least_gap_s(self.layout, first, second, self.margin_s)
            return None if gap is None else math.ceil((gap + shift_s) / TICK_S)

        for (a, one), (b, other) in permutations(enumerate(vehicles), 2):
            if a < b or one.path.entry_lane != other.path.entry_lane:
                if (gap := ticks(one.passages[0], other.passages[0])) is None:
                    continue
                single = len(one.passages) == len(other.passages) == 1
                program.gaps[a, b] = (
                    [[gap]]
                    if single
                    else [[ticks(p, q) or 0 for q in other.passages] for p in one.passages]
                )
        for v, vehicle in enumerate(vehicles):
            for mode, passage in enumerate(vehicle.passages):
                taken = program.taken[v, mode] = []
                for held in self.reservations.values():
                    entry_s = held.entry_s - now
                    if (after := ticks(held.passage, passage, entry_s + held.late_s)) is not None:
                        behind = held.passage.vehicle.path.entry_lane == vehicle.path.entry_lane
                        before = 10**6 if behind else ticks(passage, held.passage, -entry_s) or 0
                        taken.append((1 - before, after - 1))

    def _offer_walks(self, program: Program, observation: Observation) -> None:
        now, settings = observation.time_s, self._settings
        bound = settings.ped_tolerance or (settings.max_red if settings.guards else math.inf)
        for b, weight in self._walk_weights.weights(observation).items():
            if self.walks[b][1] <= now:
                worth = round(_WORTH * weight * settings.ped_flow * STEP_S)
                overdue = now - observation.called_since_s[b] > bound - 2 * STEP_S
                worth = max(worth, 1) if settings.guards else worth
                program.walks[b] = worth + overdue * 10 * _OVERDUE

    def _clearing_s(self, crosswalk: int) -> list[float]:
        """When each vehicle with a slot will have left a crosswalk."""
        return [
            held.entry_s + held.late_s + held.passage.clears_s(span[1]) + self.margin_s
            for held in self.reservations.values()
            if (
                span := self.layout.crosswalks(
                    held.passage.vehicle.path, held.passage.vehicle.body
                ).get(crosswalk)
            )
        ]

    def _count_streams(self, going: Sequence[Vehicle]) -> None:
        self.counts["steps_with_vehicles"] += bool(going)
        self.counts["steps_with_crossing_streams"] += any(
            a.path.entry_lane.rpartition("_")[0] != b.path.entry_lane.rpartition("_")[0]
            and self.layout.conflict(a.path, a.body, b.path, b.body) is not None
            for a, b in permutations(going, 2)
        )
