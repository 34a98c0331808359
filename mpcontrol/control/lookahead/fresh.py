"""A plan made from nothing, by the textbook rule: each green clears its queues, the longest first.

Small changes cannot lead from many short greens to a few long ones, since every plan in between is
worse. So the search now and then starts again from here.
"""

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import MOST_STAGES, Junction, Options, Plan, Situation

_FLOWING_VEH_S = 0.3
"""A green at which a lane discharges more slowly, as behind a yielding turn, does not clear it."""
_LONGEST_GREEN_S = 60.0
_HIGHEST_LOAD = 0.7
"""Nearer to saturation, the time to clear a queue grows beyond any use."""


@compiled
def make_fresh_plan(plan: Plan, junction: Junction, situation: Situation, options: Options) -> None:
    """The plan's first stage stays, and only its length is set."""
    for lane in range(junction.lanes):
        options.served_veh[lane] = 0.0
    end_s = plan.length_s[0] = _clear_queues(plan.phase[0], 0.0, junction, situation, options)
    plan.size = 1
    while end_s < situation.horizon_s and plan.size < MOST_STAGES:
        old, best, most = plan.phase[plan.size - 1], -1, 0.0
        for phase in range(junction.phases):
            waiting = _worth_waiting(phase, end_s, junction, situation, options)
            if phase != old and waiting > most:
                best, most = phase, waiting
        if best < 0:
            return
        change_s = junction.change_s[old, best]
        green_s = _clear_queues(best, end_s + change_s, junction, situation, options)
        stage, length_s = plan.size, change_s + max(green_s, junction.min_green_s)
        plan.phase[stage], plan.walks[stage] = best, options.walks[best]
        plan.length_s[stage], plan.size = length_s, stage + 1
        end_s += length_s


@compiled
def _queue_veh(lane: int, time_s: float, situation: Situation, options: Options) -> float:
    expected: float = situation.lanes.arrivals[lane, int(min(time_s, situation.horizon_s))]
    left: float = options.in_sight_veh[lane] - options.served_veh[lane]
    return max(left + expected, 0.0)


@compiled
def _worth_waiting(
    phase: int, time_s: float, junction: Junction, situation: Situation, options: Options
) -> float:
    worth = 0.0
    for lane in range(junction.lanes):
        if situation.lanes.flow_veh_s[phase, lane] > 0:
            pace = min(situation.lanes.flow_veh_s[phase, lane] / _FLOWING_VEH_S, 1.0)
            worth += (
                pace * situation.lanes.worth[lane] * _queue_veh(lane, time_s, situation, options)
            )
    return worth


@compiled
def _clear_queues(
    phase: int, start_s: float, junction: Junction, situation: Situation, options: Options
) -> float:
    """Serve a phase from `start_s` until its flowing lanes are empty. Return the time taken."""
    lanes, horizon_s, green_s = situation.lanes, situation.horizon_s, 0.0
    for lane in range(junction.lanes):
        flow_veh_s = lanes.flow_veh_s[phase, lane]
        if flow_veh_s > _FLOWING_VEH_S:
            rate_veh_s = (
                lanes.arrivals[lane, int(horizon_s)] - lanes.arrivals[lane, 0]
            ) / horizon_s
            net_veh_s = flow_veh_s * (1 - min(rate_veh_s / flow_veh_s, _HIGHEST_LOAD))
            green_s = max(green_s, _queue_veh(lane, start_s, situation, options) / net_veh_s)
    green_s = float(int(min(green_s, _LONGEST_GREEN_S)))
    for lane in range(junction.lanes):
        most_veh = lanes.flow_veh_s[phase, lane] * max(green_s, junction.min_green_s)
        options.served_veh[lane] += min(
            most_veh, _queue_veh(lane, start_s + green_s, situation, options)
        )
    return green_s
