"""What a second of each user's delay counts: its persons, times how urgent it is."""

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import Junction, Situation
from mpcontrol.control.lookahead.delay import fade, saved_s
from mpcontrol.control.lookahead.lights import Lights, Limits
from mpcontrol.control.lookahead.people import People
from mpcontrol.control.lookahead.survey import Tallies
from mpcontrol.sensing.turning import Floats

_PATIENCE_S = 120.0
"""A vehicle counts once more for each such time that its lane has waited, or needs to clear."""
_FULL_LINK, _FULL_EXIT = 3.0, 0.97
"""What a vehicle counts more on a full link, and the share that it loses before a full one."""
_EXPECTED_WORTH = 0.85
"""A vehicle in sight is certain, and one that is only expected may come at a better moment."""
_EXPECTED_STOP_S = 3.0
"""What an expected vehicle gains by not having to stop."""
_DUE_WALK_WORTH = 0.2
"""A walk that a timer will soon demand is worth showing early, where that costs next to nothing."""
_AT_THE_KERB_S = 6.0
"""In this time, someone who meets a walk has crossed the corner and stepped off."""
_CROWD_FLOW_PER_S = 100.0
"""People cross side by side, so their lane has no headway to speak of."""


@compiled
def weigh_vehicles(
    situation: Situation,
    junction: Junction,
    tallies: Tallies,
    waiting_since_s: Floats,
    occupancy: Floats,
    occupancy_downstream: Floats,
    now: float,
) -> float:
    """Turn persons into worth. Return the mean factor by which that raised it."""
    users, lanes = situation.users, situation.lanes
    persons = worth = 1.0
    for user in range(users.size):
        m, lane = users.movement[user], users.lane[user]
        waited_s = min(max(now - waiting_since_s[m], 0.0), _PATIENCE_S)
        persons += users.worth[user]
        users.worth[user] *= _room(occupancy[m], occupancy_downstream[m])
        users.worth[user] *= 1 + tallies.queue_s[lane] / _PATIENCE_S + waited_s / _PATIENCE_S
        worth += users.worth[user]
    for lane in range(junction.lanes):
        room = total = 0.0
        for m in range(junction.movements):
            share = junction.lane_shares[lane, m]
            if share > 0:
                room += share * _room(occupancy[m], occupancy_downstream[m])
                total += share
        if total > 0:
            backlog = 1 + tallies.queue_s[lane] / _PATIENCE_S
            lanes.worth[lane] *= _EXPECTED_WORTH * backlog * room / total
    return worth / persons


@compiled
def _room(occupancy: float, occupancy_downstream: float) -> float:
    """A full approach blocks the junction behind it, and a full exit takes nobody.

    From a roomy approach into a full exit, the result is negative, so the vehicle is held back.
    """
    own = 1 + _FULL_LINK * occupancy**2
    return own * (1 - _FULL_EXIT * occupancy_downstream) - _FULL_LINK * occupancy_downstream


@compiled
def weigh_people(
    situation: Situation,
    junction: Junction,
    people: People,
    lights: Lights,
    limits: Limits,
    urgency: float,
    now: float,
) -> None:
    """People count as much more as the vehicles do, so that a jam does not crowd them out.

    The first to come counts double after the wait that is usual under the signal's own plan. If a
    whole crowd did, it would cut short each green that had been planned before it gathered.
    """
    crosswalks, lane = situation.crosswalks, junction.lanes
    worth = max(urgency, 1.0)
    for b in range(people.size):
        count, waited_s = people.waiting[b], people.waited_s[b]
        if b < junction.crosswalks and lights.walks >> b & 1:
            # Whoever has stood through a walk is hemmed in, and would gain nothing from more of it.
            count, waited_s = (count if waited_s < _AT_THE_KERB_S else 0.0), 0.0
        elif b < junction.crosswalks:
            waited_s = min(waited_s, now - lights.clear_at_s[b] + junction.crossing_s[b])
        impatience = (waited_s / people.planned_wait_s[b]) ** 2
        waiting, arriving_s = (
            worth * (count + min(count, 1.0) * impatience),
            worth * people.rates_s[b],
        )
        if limits.timer and crosswalks.deadline_s[b] < situation.horizon_s:
            waiting += _DUE_WALK_WORTH
        if limits.carrier[b] >= 0:
            lane -= 1
            _add_shared_walk(situation, junction, lane, limits.carrier[b], waiting, arriving_s)
        else:
            crosswalks.waiting[b], crosswalks.arriving_s[b] = waiting, arriving_s


@compiled
def _add_shared_walk(
    situation: Situation, junction: Junction, lane: int, m: int, waiting: float, arriving_s: float
) -> None:
    """A crosswalk that shares a link is one more lane of the movement that it walks with."""
    users, lanes = situation.users, situation.lanes
    if waiting > 0 and users.size < len(users.worth):
        user = users.size
        users.size += 1
        users.arrival_s[user], users.movement[user], users.lane[user] = 0.0, m, lane
        users.feeder[user], users.blocks_until[user] = -1, -1
        users.worth[user], users.stop_cost_s[user] = waiting, 0.0
    lanes.worth[lane] = 1.0
    for second in range(int(situation.horizon_s) + 1):
        lanes.arrivals[lane, second] = arriving_s * second
    for phase in range(junction.phases):
        has_green = situation.movements.headways_s[phase, m] > 0
        lanes.flow_veh_s[phase, lane] = _CROWD_FLOW_PER_S if has_green else 0.0
        lanes.main_movement[phase, lane] = m


@compiled
def value_arrivals(situation: Situation, junction: Junction) -> None:
    """Add up what the expected traffic saves if it never has to stop."""
    lanes, horizon_s = situation.lanes, situation.horizon_s
    for second in range(1, int(horizon_s) + 1):
        saving_s = saved_s(second - 1.0, second, horizon_s)
        saving_s += _EXPECTED_STOP_S * fade(second, horizon_s)
        for lane in range(junction.lanes):
            new = lanes.arrivals[lane, second] - lanes.arrivals[lane, second - 1]
            lanes.unimpeded[lane, second] = lanes.unimpeded[lane, second - 1] + new * saving_s
