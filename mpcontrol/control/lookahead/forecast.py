"""The traffic that is expected after the vehicles in sight."""

import math
from typing import Annotated

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import (
    LONGEST_HORIZON_S,
    SECONDS,
    Junction,
    Situation,
)
from mpcontrol.control.lookahead.discharge import Discharge
from mpcontrol.control.lookahead.neighbours import SHARED_S, Board, Roads
from mpcontrol.control.lookahead.people import People, gap_wait_s
from mpcontrol.control.lookahead.survey import USUAL_HEADWAY_S, Tallies
from mpcontrol.sensing.turning import Floats

_LEAST_HORIZON_S, _HORIZON_PER_QUEUE = 60.0, 1.5
"""The horizon should hold a whole cycle, so it grows with the time to clear the longest queue."""
_MEMORY_S = 300.0
"""A few cycles: long enough to even out platoons, and short enough to follow a peak."""
_PLATOON_HALF_LIFE_S = 60.0
"""After this much travel, half of a platoon has spread out into the mean flow."""
_HIDDEN_GROWTH, _LEAST_HIDDEN_VEH = 1.1, 3.0
"""A full lane shows only the traffic that gets in, and more than that must be coming."""
_PRIOR_S = 30.0
"""A rate starts as if nobody had come for this long, so that the first arrival is not a flood."""
_NEARLY_FULL, _DRAINED = 0.75, 0.3
"""Shares of what an approach holds when standing. A queue that discharges is a third as dense."""
_GAP_S = 3.0
"""A queue has ended once its road has been drained for this long, as at an actuated signal."""


class Demand:
    """What is learnt of the arrivals."""

    arrived: Annotated[Floats, "movements"]
    """[movement]: the recent arrivals, fading with age."""
    watched_s: float
    """The time over which they came, fading alike."""
    rates_veh_s: Annotated[Floats, "movements"]
    queues: Annotated[Floats, "movements"]
    crossed: Annotated[Floats, "movements"]
    """[movement], at the decision before."""
    newly_crossed: Annotated[Floats, "movements"]
    newly_arrived: Annotated[Floats, "movements"]
    persons: Annotated[Floats, "movements"]
    """[movement]: the usual load of one of its vehicles."""
    hidden: Annotated[Floats, "lanes"]
    """[lane]: the vehicles that are taken to wait behind it, where it has been full."""
    drained_s: Annotated[Floats, "lanes"]
    """For how long it has been all but empty."""
    road_rates_veh_s: Annotated[Floats, "roads"]
    platoons: Annotated[Floats, "roads", SECONDS]
    """[road, second]: the arrivals that the signals upstream have planned."""
    lane_rates_veh_s: Annotated[Floats, "lanes"]


@compiled
def learn_rates(
    demand: Demand,
    roads: Roads,
    junction: Junction,
    queues: Floats,
    crossed: Floats,
    elapsed_s: float,
) -> None:
    """Whoever has arrived is either in the queue or has crossed."""
    memory = math.exp(-elapsed_s / _MEMORY_S)
    demand.watched_s = demand.watched_s * memory + _MEMORY_S * (1 - memory)
    mean_memory = _MEMORY_S * (1 - memory) / elapsed_s
    for road in range(roads.size):
        demand.road_rates_veh_s[road] = 0.0
    for m in range(junction.movements):
        demand.newly_crossed[m] = crossed[m] - demand.crossed[m]
        demand.newly_arrived[m] = demand.newly_crossed[m] + queues[m] - demand.queues[m]
        demand.arrived[m] = demand.arrived[m] * memory + demand.newly_arrived[m] * mean_memory
        demand.rates_veh_s[m] = max(demand.arrived[m], 0.0) / (demand.watched_s + _PRIOR_S)
        demand.queues[m], demand.crossed[m] = queues[m], crossed[m]
        demand.road_rates_veh_s[roads.of_movement[m]] += demand.rates_veh_s[m]
    for lane in range(junction.lanes):
        if junction.approach[lane] >= 0:
            holds_veh = roads.lane_holds_veh[junction.approach[lane]]
            _follow_hidden_queue(lane, holds_veh, demand, junction, elapsed_s)


@compiled
def _follow_hidden_queue(
    lane: int, holds_veh: float, demand: Demand, junction: Junction, elapsed_s: float
) -> None:
    """Behind a lane that is full as far as can be seen, vehicles keep coming as usual."""
    queued = arrived = rate_veh_s = 0.0
    for m in range(junction.movements):
        share = junction.lane_shares[lane, m]
        queued += share * demand.queues[m]
        arrived += share * demand.newly_arrived[m]
        rate_veh_s += share * demand.rates_veh_s[m]
    demand.lane_rates_veh_s[lane] = rate_veh_s
    is_drained = queued < _DRAINED * holds_veh
    demand.drained_s[lane] = demand.drained_s[lane] + elapsed_s if is_drained else 0.0
    if demand.drained_s[lane] >= _GAP_S:
        demand.hidden[lane] = 0.0
    elif demand.hidden[lane] > 0 or queued > _NEARLY_FULL * holds_veh:
        expected = _HIDDEN_GROWTH * rate_veh_s * elapsed_s
        demand.hidden[lane] = max(demand.hidden[lane] + expected - arrived, _LEAST_HIDDEN_VEH)


@compiled
def forecast(
    demand: Demand,
    people: People,
    discharge: Discharge,
    roads: Roads,
    board: Board,
    now: float,
    junction: Junction,
    situation: Situation,
    tallies: Tallies,
) -> None:
    """Set the horizon, and each lane's expected arrivals and its flow in each phase."""
    lanes, longest_s = situation.lanes, 0.0
    for b in range(junction.crosswalks):
        wait_s = max(gap_wait_s(people.rates_s[b]), 2 * discharge.held_by_people_s[b])
        situation.crosswalks.gap_wait_s[b] = wait_s
    for lane in range(junction.lanes):
        if junction.approach[lane] < 0:
            continue
        unseen = persons = 0.0
        for m in range(junction.movements):
            share = junction.lane_shares[lane, m]
            persons += share * (demand.rates_veh_s[m] + 1e-6) * demand.persons[m]
            unseen += share * max(demand.queues[m] - tallies.of_movement[m], 0.0)
        lanes.worth[lane] = persons / (demand.lane_rates_veh_s[lane] + 1e-6)
        lanes.arrivals[lane, 0] = unseen + demand.hidden[lane]
        # A hidden queue grows with what its lane is served. If it made the lane more urgent too,
        # the busiest approach would take ever more green from the others.
        tallies.queue_s[lane] += USUAL_HEADWAY_S * unseen
        longest_s = max(longest_s, tallies.queue_s[lane] + USUAL_HEADWAY_S * demand.hidden[lane])
        _lane_flows(lane, demand, junction, situation)
        _lane_yields(lane, demand, junction, situation)
    horizon_s = _LEAST_HORIZON_S + _HORIZON_PER_QUEUE * longest_s + 2 * junction.longest_min_green_s
    situation.horizon_s = horizon_s = float(int(min(horizon_s, LONGEST_HORIZON_S)))
    for road in range(roads.size):
        _expect_on_road(road, demand, roads, board, now, int(horizon_s))
    for lane in range(junction.lanes):
        road = junction.approach[lane]
        if road >= 0:
            share = demand.lane_rates_veh_s[lane] / (demand.road_rates_veh_s[road] + 1e-9)
            unseen = lanes.arrivals[lane, 0]
            for second in range(1, int(horizon_s) + 1):
                expected = share * demand.platoons[road, second] - tallies.relayed[lane]
                lanes.arrivals[lane, second] = unseen + max(expected, 0.0)


@compiled
def _expect_on_road(
    road: int, demand: Demand, roads: Roads, board: Board, now: float, horizon: int
) -> None:
    """A platoon spreads out on its way, so one from afar arrives more evenly."""
    rate_veh_s, notice_s, fed_veh_s = demand.road_rates_veh_s[road], roads.notice_s[road], 0.0
    for feed in range(roads.feeds):
        if roads.feed_road[feed] == road:
            fed_veh_s += roads.feed_share[feed] * board.rates_veh_s[roads.feed_movement[feed]]
    for second in range(horizon + 1):
        demand.platoons[road, second] = rate_veh_s * max(second - notice_s, 0.0)
    if fed_veh_s <= 0 or rate_veh_s <= 0:
        return
    for feed in range(roads.feeds):
        source, travel_s = roads.feed_movement[feed], roads.feed_travel_s[feed]
        if roads.feed_road[feed] != road or board.rates_veh_s[source] <= 0:
            continue
        age = int(now - board.posted_s[source])
        share = roads.feed_share[feed] * min(rate_veh_s / fed_veh_s, 1.0)
        share *= _PLATOON_HALF_LIFE_S / (_PLATOON_HALF_LIFE_S + travel_s)
        delay = int(max(travel_s, notice_s))
        for second in range(delay + 1, horizon + 1):
            known = min(age + second - delay, SHARED_S)
            if known > age:
                planned = board.departures[source, known] - board.departures[source, age]
                demand.platoons[road, second] += share * (
                    planned - board.rates_veh_s[source] * (known - age)
                )
    for second in range(1, horizon + 1):
        demand.platoons[road, second] = max(
            demand.platoons[road, second], demand.platoons[road, second - 1]
        )


@compiled
def _lane_flows(lane: int, demand: Demand, junction: Junction, situation: Situation) -> None:
    """Where some of a lane's traffic has red, it soon blocks the rest."""
    lanes, headways_s = situation.lanes, situation.movements.headways_s
    for phase in range(junction.phases):
        total = served = time_s = most = 0.0
        for m in range(junction.movements):
            if junction.lane_shares[lane, m] > 0:
                part = junction.lane_shares[lane, m] * (
                    demand.rates_veh_s[m] + 1e-4 * demand.queues[m]
                )
                total += part
                if headways_s[phase, m] > 0:
                    served, time_s = served + part, time_s + part * headways_s[phase, m]
                    if part > most:
                        most, lanes.main_movement[phase, lane] = part, m
        lanes.flow_veh_s[phase, lane] = (
            served / time_s * (served / total) ** 4 if served > 0 else 0.0
        )


@compiled
def _lane_yields(lane: int, demand: Demand, junction: Junction, situation: Situation) -> None:
    """Only a turn that some phase lets yield across a walk can be held up by it."""
    for b in range(junction.crosswalks):
        turning_veh_s = 0.0
        for m in range(junction.movements):
            if junction.yields_to[m] >> b & 1:
                turning_veh_s += junction.lane_shares[lane, m] * demand.rates_veh_s[m]
        share = turning_veh_s / (demand.lane_rates_veh_s[lane] + 1e-9)
        situation.lanes.yield_s[lane, b] = share * situation.crosswalks.gap_wait_s[b]
