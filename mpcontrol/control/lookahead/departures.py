"""Telling the signals downstream what a plan will send them."""

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import NEVER, Junction, Plan, Situation, Timeline
from mpcontrol.control.lookahead.forecast import Demand
from mpcontrol.control.lookahead.neighbours import SHARED_S, Board


@compiled
def post_departures(
    plan: Plan,
    timeline: Timeline,
    junction: Junction,
    situation: Situation,
    demand: Demand,
    board: Board,
    first: int,
    now: float,
) -> None:
    """Tell the neighbours how many will have left by each second. `first` is our first row."""
    users, movements = situation.users, junction.movements
    for m in range(movements):
        board.posted_s[first + m], board.rates_veh_s[first + m] = now, demand.rates_veh_s[m]
        for second in range(SHARED_S + 1):
            board.departures[first + m, second] = 0.0
    for user in range(users.size):
        if timeline.departures_s[user] < SHARED_S and junction.approach[users.lane[user]] >= 0:
            board.departures[
                first + users.movement[user], int(timeline.departures_s[user]) + 1
            ] += 1
    for lane in range(junction.lanes):
        for m in range(movements):
            share = (
                junction.lane_shares[lane, m]
                * demand.rates_veh_s[m]
                / (demand.lane_rates_veh_s[lane] + 1e-9)
            )
            for stage in range(plan.size if share > 0 else 0):
                start_s = max(timeline.go_s[stage, m], timeline.lane_free_s[lane])
                if start_s < NEVER and timeline.flows[stage, lane] > 0:
                    start, end = int(start_s), int(timeline.ends_s[stage])
                    for second in range(start + 1, min(end, SHARED_S) + 1):
                        board.departures[first + m, second] += (
                            share * timeline.flows[stage, lane] / (end - start)
                        )
    for m in range(movements):
        for second in range(1, SHARED_S + 1):
            board.departures[first + m, second] += board.departures[first + m, second - 1]
