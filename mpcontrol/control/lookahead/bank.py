"""The planners of all signals, side by side, so that one compiled call serves them all."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Any

import numpy as np

from mpcontrol.compiled import IS_COMPILED
from mpcontrol.control.lookahead.junction import stop_line_lanes
from mpcontrol.control.lookahead.neighbours import Neighbours, empty_board
from mpcontrol.control.lookahead.planner import Batch, Planner, Readings, plan_all
from mpcontrol.control.lookahead.setup import prepare, show_lights, sizes_at
from mpcontrol.control.lookahead.survey import Sightings
from mpcontrol.records import Records
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import EPSILON_S


@dataclass(slots=True)
class Member:
    planner: Planner
    sequencer: Sequencer
    place: int
    """Its signal's index in the network, and its planner's in the bank."""
    requests: int = -1
    """How many of the sequencer's requests the planner has been told of."""
    wants_change: bool = True


def _neighbours(traffic: Traffic) -> Neighbours:
    return Neighbours(traffic.network, traffic.reaches_m)


class Bank:
    """Each planner still reads only its own signal's traffic, and its neighbours' departures."""

    def __init__(self, traffic: Traffic, scale: int) -> None:
        self._traffic, self._neighbours = traffic, traffic.shared(_neighbours)
        self._records = Records(Planner, sizes_at(scale), len(traffic.places))
        self._members: dict[int, Member] = {}
        self._lane_numbers = defaultdict(count().__next__, {"": -1})
        self._planned_for_s = math.nan

    def join(self, sequencer: Sequencer, settings: Settings, first: Observation) -> Member:
        """A signal that joins again, under another program, starts afresh."""
        signal, place = sequencer.signal, self._traffic.places[sequencer.signal.id]
        if place in self._members:
            self._records.array[place : place + 1].view(np.uint8).fill(0)
        planner = self._records.view(place)
        prepare(planner, sequencer, settings, first)
        self._neighbours.fill_roads(planner.roads, signal)
        lanes = [self._lane_numbers[lane] for lane in stop_line_lanes(signal)]
        planner.tallies.lane_numbers[:] = -1
        planner.tallies.lane_numbers[: len(lanes)] = lanes
        planner.search.situation.known_lanes = planner.search.junction.lanes
        member = self._members[place] = Member(planner, sequencer, place)
        return member

    def update(self, member: Member, now: float) -> None:
        """Bring a member's plan up to date. The first to ask after a reading does it for all."""
        if self._planned_for_s != self._traffic.read_s:
            self._planned_for_s, ready_by_s = self._traffic.read_s, now + EPSILON_S
            ready = [m for m in self._members.values() if m.sequencer.ready_at <= ready_by_s]
            self._plan([m for m in ready if m.sequencer.phase is not None], now)
        if member.requests != member.sequencer.requests:
            self._plan([member], now)

    def _plan(self, members: list[Member], now: float) -> None:
        for member in members:
            if member.requests != member.sequencer.requests:
                member.requests = member.sequencer.requests
                show_lights(member.planner, member.sequencer, now)
        traffic, places = self._traffic, np.array([m.place for m in members], dtype=np.intp)
        table, vehicles = traffic.table(), traffic.in_sight()
        readings = Readings(
            queues=table.queues,
            crossed=table.crossed,
            waiting_since_s=table.waiting_since_s,
            last_crossing_s=table.last_crossing_s,
            occupancy=table.occupancy,
            occupancy_downstream=table.occupancy_downstream,
            called_since_s=np.array(traffic.called_since_s, dtype=float),
            people=np.array(traffic.people, dtype=float),
        )
        rows, lanes = vehicles.rows_of(places), np.full(len(vehicles.movement), -1, dtype=np.intp)
        lanes[rows] = list(map(self._lane_numbers.__getitem__, vehicles.lanes(rows)))
        seen = Sightings(
            movement=vehicles.movement,
            distance_m=vehicles.distance_m,
            speed_m_s=vehicles.speed_m_s,
            arrival_s=vehicles.arrival_s,
            kind=vehicles.kind,
            lane=lanes,
            relayed=vehicles.relayed,
            bounds=vehicles.bounds,
        )
        batch = Batch(places, np.zeros(len(places), dtype=np.intp))
        planners: Any = self._records.array
        if not IS_COMPILED:
            planners = {member.place: member.planner for member in members}
        plan_all(planners, batch, readings, seen, self._neighbours.board, float(now))
        for member, wants_change in zip(members, batch.wants_change.tolist(), strict=True):
            member.wants_change = wants_change


@cache
def compile_planner(scale: int = 1) -> None:
    """Compile the planner, or load it from disk, so that no decision has to wait for that."""
    floats, ints = np.zeros(0), np.zeros(0, dtype=np.intp)
    readings = Readings(*[floats] * len(Readings._fields))
    seen = Sightings(
        movement=ints,
        distance_m=floats,
        speed_m_s=floats,
        arrival_s=floats,
        kind=ints,
        lane=ints,
        relayed=ints,
        bounds=ints,
    )
    planners: Any = Records(Planner, sizes_at(scale), 1).array
    plan_all(planners, Batch(ints, ints), readings, seen, empty_board(0), 0.0)
