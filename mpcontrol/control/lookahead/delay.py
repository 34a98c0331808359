"""The delay that a plan causes to everyone: those in sight, those expected, and those on foot.

A second of delay at time t counts 1 - (t / H)^2, where H is the horizon. The near future counts in
full, so that nothing is gained by putting a cost off; and the far future fades out, so that it does
not matter where in its cycle a plan reaches the horizon.
"""

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import NEVER, Junction, Plan, Situation, Timeline
from mpcontrol.control.lookahead.timeline import lay_out

_IN_YELLOW_S = 0.7
"""Vehicles still cross for this long after their green ends."""
_SLOW_START_S, _UNDER_WAY_S = 0.7, 8.0
"""The first headway of a queue is longer by this much. That fades as it gets under way."""
_CHANGE_COST = 1.0
"""In person-seconds. It keeps the lights still where a change would gain nothing."""
_LATE_COST = 2000.0
"""For each second past a deadline. It is far more than all the queues can lose in one."""
_STEP_OFF_S = 2.0
"""Someone who has reached a walk needs this long to step onto the crossing."""


@compiled
def fade(time_s: float, horizon_s: float) -> float:
    share = min(time_s / horizon_s, 1.0)
    return 1.0 - share * share


@compiled
def faded_s(time_s: float, horizon_s: float) -> float:
    """What a wait from now until then counts."""
    share = min(time_s / horizon_s, 1.0)
    return horizon_s * share * (1.0 - share * share / 3)


@compiled
def saved_s(start_s: float, end_s: float, horizon_s: float) -> float:
    """What it saves to leave between these times, on average, and not to wait past the horizon."""
    a, b = start_s / horizon_s, end_s / horizon_s
    return horizon_s * (2 / 3 - (a + b) / 2 + (a + b) * (a * a + b * b) / 12)


@compiled
def plan_delay(plan: Plan, junction: Junction, situation: Situation, timeline: Timeline) -> float:
    """The delay in person-seconds, less a constant. Stages beyond the horizon are dropped."""
    stages = plan.size = lay_out(plan, junction, situation, timeline)
    cost = _vehicle_delay(plan, junction, situation, timeline)
    cost -= _expected_saving(plan, junction, situation, timeline)
    cost += _pedestrian_delay(plan, junction, situation, timeline)
    cost += _lateness(plan, junction, situation, timeline)
    for stage in range(stages - 1):
        cost += _CHANGE_COST * fade(timeline.ends_s[stage], situation.horizon_s)
    return cost


@compiled
def _vehicle_delay(
    plan: Plan, junction: Junction, situation: Situation, timeline: Timeline
) -> float:
    """Each lane is first in, first out, and nobody passes a leader who needs another phase."""
    users, lanes, movements = situation.users, situation.lanes, situation.movements
    stages, horizon_s, cost = plan.size, situation.horizon_s, 0.0
    for lane in range(junction.lanes):
        timeline.lane_free_s[lane], timeline.lane_stage[lane] = lanes.free_s[lane], 0
    for lane in range(situation.known_lanes):
        timeline.passable_s[lane] = 0.0
    for user in range(users.size):
        m, lane, feeder = users.movement[user], users.lane[user], users.feeder[user]
        arrival_s = users.arrival_s[user]
        ready_s = max(arrival_s, timeline.lane_free_s[lane])
        if feeder >= 0:
            ready_s = max(ready_s, timeline.passable_s[feeder])
        stage, leaves_s, headway_s = timeline.lane_stage[lane], NEVER, 0.0
        while stage < stages:
            go_s, headway_s = timeline.go_s[stage, m], movements.headways_s[plan.phase[stage], m]
            if stage == 0:
                go_s = max(go_s, lanes.blocked_s[lane])
            if headway_s >= movements.failed_headway_s[m]:
                go_s = max(go_s, movements.held_until_s[m])
            turn_s = max(ready_s, go_s)
            if turn_s < NEVER and junction.yields_to[m]:
                turn_s = _after_people_s(turn_s, m, stage, junction, situation, timeline)
            if turn_s <= timeline.ends_s[stage] + _IN_YELLOW_S:
                leaves_s = turn_s
                break
            stage += 1
        if 0 < stage < stages and timeline.go_s[stage, m] > timeline.ends_s[stage - 1]:
            moving = min((leaves_s - timeline.go_s[stage, m]) / _UNDER_WAY_S, 1.0)
            headway_s += _SLOW_START_S * (1 - moving)
        timeline.departures_s[user] = leaves_s
        timeline.lane_stage[lane], timeline.lane_free_s[lane] = stage, leaves_s + headway_s
        if users.blocks_until[user] >= 0:
            passable_s = timeline.departures_s[users.blocks_until[user]]
            timeline.passable_s[feeder] = max(timeline.passable_s[feeder], passable_s)
        wait_s = faded_s(leaves_s, horizon_s) - faded_s(arrival_s, horizon_s)
        cost += users.worth[user] * (wait_s + min(wait_s, users.stop_cost_s[user]))
    return cost


@compiled
def _after_people_s(
    turn_s: float, m: int, stage: int, junction: Junction, situation: Situation, timeline: Timeline
) -> float:
    """A turn across a walk waits for a gap, or until the crosswalk has cleared."""
    for b in range(junction.crosswalks):
        if junction.yields_to[m] >> b & 1 and turn_s < timeline.in_use_until_s[stage, b]:
            turn_s += situation.crosswalks.gap_wait_s[b]
            turn_s = min(turn_s, timeline.in_use_until_s[stage, b])
    return turn_s


@compiled
def _expected_saving(
    plan: Plan, junction: Junction, situation: Situation, timeline: Timeline
) -> float:
    """The expected traffic is a fluid, which follows the last vehicle in sight."""
    lanes, movements = situation.lanes, situation.movements
    horizon_s, saving = situation.horizon_s, 0.0
    for lane in range(junction.lanes):
        served = lane_saving = 0.0
        for stage in range(plan.size):
            timeline.flows[stage, lane] = 0.0
            phase = plan.phase[stage]
            flow, m = lanes.flow_veh_s[phase, lane], lanes.main_movement[phase, lane]
            if flow == 0:
                continue
            start_s = max(timeline.go_s[stage, m], timeline.lane_free_s[lane])
            if movements.headways_s[phase, m] >= movements.failed_headway_s[m]:
                start_s = max(start_s, movements.held_until_s[m])
            end_s = min(timeline.ends_s[stage], horizon_s)
            if start_s >= end_s:
                continue
            yield_s = 0.0
            for b in range(junction.crosswalks):
                if lanes.yield_s[lane, b] > 0 and timeline.in_use_until_s[stage, b] > start_s:
                    in_use_s = min(timeline.in_use_until_s[stage, b], end_s) - start_s
                    slowed = flow * lanes.yield_s[lane, b]
                    yield_s = max(yield_s, in_use_s * slowed / (1 + slowed))
            flow *= 1 - yield_s / (end_s - start_s)
            at_start, at_end = lanes.arrivals[lane, int(start_s)], lanes.arrivals[lane, int(end_s)]
            leaving = flow * (end_s - start_s)
            if leaving <= at_end - served:
                lane_saving += leaving * saved_s(start_s, end_s, horizon_s)
            else:
                leaving = at_end - served
                spare = flow - (at_end - at_start) / (end_s - start_s)
                cleared_s = min(start_s + max(at_start - served, 0.0) / spare, end_s)
                queued = lanes.arrivals[lane, int(cleared_s)] - served
                lane_saving += queued * saved_s(start_s, cleared_s, horizon_s)
                lane_saving += lanes.unimpeded[lane, int(end_s)]
                lane_saving -= lanes.unimpeded[lane, int(cleared_s)]
            served += leaving
            timeline.flows[stage, lane] = leaving
        saving += lanes.worth[lane] * lane_saving
    return saving


@compiled
def _pedestrian_delay(
    plan: Plan, junction: Junction, situation: Situation, timeline: Timeline
) -> float:
    crosswalks, horizon_s, cost = situation.crosswalks, situation.horizon_s, 0.0
    for b in range(junction.crosswalks):
        first_walk_s, red_since_s = NEVER, 0.0
        for stage in range(plan.size):
            start_s, end_s = timeline.walk_starts_s[stage, b], timeline.walk_ends_s[stage, b]
            if start_s < NEVER:
                cost += crosswalks.arriving_s[b] * _gathering_s(red_since_s, start_s, horizon_s)
                red_since_s = max(end_s - _STEP_OFF_S, start_s)
                if stage + 1 == plan.size or plan.walks[stage + 1] >> b & 1:
                    red_since_s = end_s
                if end_s >= _STEP_OFF_S:
                    first_walk_s = min(first_walk_s, start_s)
        cost += crosswalks.arriving_s[b] * _gathering_s(red_since_s, horizon_s, horizon_s)
        cost += crosswalks.waiting[b] * faded_s(first_walk_s, horizon_s)
        timeline.first_walk_s[b] = min(first_walk_s, horizon_s)
    return cost


@compiled
def _gathering_s(start_s: float, end_s: float, horizon_s: float) -> float:
    """The wait of people who arrive one a second during a red, and leave at its end."""
    start_s, end_s = min(start_s, horizon_s), min(end_s, horizon_s)
    mean_saving_s = saved_s(start_s, end_s, horizon_s) - saved_s(end_s, end_s, horizon_s)
    return (end_s - start_s) * mean_saving_s


@compiled
def _lateness(plan: Plan, junction: Junction, situation: Situation, timeline: Timeline) -> float:
    """The cost of the reds that outlast their deadlines. It also notes the least time to spare."""
    horizon_s, late_s, least_spare_s = situation.horizon_s, 0.0, NEVER
    for m in range(junction.movements):
        if situation.movements.deadline_s[m] < horizon_s:
            green_s = horizon_s
            for stage in range(plan.size):
                green_s = min(green_s, timeline.go_s[stage, m])
            spare_s = situation.movements.deadline_s[m] - green_s
            late_s, least_spare_s = late_s - min(spare_s, 0.0), min(least_spare_s, spare_s)
    for b in range(junction.crosswalks):
        if situation.crosswalks.deadline_s[b] < horizon_s:
            spare_s = situation.crosswalks.deadline_s[b] - timeline.first_walk_s[b]
            late_s, least_spare_s = late_s - min(spare_s, 0.0), min(least_spare_s, spare_s)
    timeline.spare_s = least_spare_s
    return _LATE_COST * late_s
