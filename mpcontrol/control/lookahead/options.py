"""Which stages are worth trying at this decision, and with how much green."""

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import NEVER, Situation
from mpcontrol.control.lookahead.search import Search
from mpcontrol.control.lookahead.survey import Tallies

_MOST_OPTIONS = 10
"""With more, as with generated phases, they take turns."""
_FREQUENT_PER_S = 1 / 60
"""Where people come about once a cycle or more, a walk is worth showing before anyone calls."""
_LEAST_EXPECTED_VEH = 0.1
"""A phase with less traffic than this within the horizon is not tried."""
_FLOWING_VEH_S = 0.2
"""A lane that discharges more slowly is mostly blocked, so it does not set a green's length."""
_LONGEST_QUEUE_S, _HIGHEST_LOAD = 40.0, 0.5
"""Bounds on the first guess of a green. The search lengthens it where that pays."""


@compiled
def review_options(search: Search, tallies: Tallies, showing: int) -> None:
    junction, situation, options = search.junction, search.situation, search.options
    lanes, crosswalks, horizon = situation.lanes, situation.crosswalks, int(situation.horizon_s)
    for lane in range(junction.lanes):
        options.in_sight_veh[lane] = tallies.in_lane[lane]
    frequent = called = 0
    for b in range(junction.crosswalks):
        if crosswalks.waiting[b] > 0 or crosswalks.deadline_s[b] < horizon:
            called |= 1 << b
        if crosswalks.arriving_s[b] > _FREQUENT_PER_S:
            frequent |= 1 << b
    for option in range(junction.options):
        phase, own_walks = junction.option_phases[option], junction.option_walks[option]
        walks = options.walks[option] = own_walks & (frequent | called)
        first_s = 0.0 if walks & called else _first_arrival_s(phase, showing, situation)
        expected = queue_s = load = 0.0
        for lane in range(junction.lanes):
            flow_veh_s = lanes.flow_veh_s[phase, lane]
            if flow_veh_s > 0:
                expected += lanes.arrivals[lane, horizon] + tallies.in_lane[lane]
            if flow_veh_s > _FLOWING_VEH_S:
                queue_s = max(queue_s, tallies.queue_s[lane])
                load = max(load, lanes.arrivals[lane, horizon] / horizon / flow_veh_s)
        useful = first_s < NEVER or expected > _LEAST_EXPECTED_VEH or walks != 0
        if option >= junction.phases:  # It is there for the walks that stop someone.
            useful, queue_s, load = walks & ~junction.free_walks[phase] != 0, 0.0, 0.0
        options.first_arrival_s[option] = first_s
        options.queue_s[option] = min(queue_s, _LONGEST_QUEUE_S)
        options.load[option] = min(load, _HIGHEST_LOAD)
        in_turn = (option + search.searches) % (junction.options // _MOST_OPTIONS + 1) == 0
        options.useful[option] = 1 if useful and in_turn else 0


@compiled
def _first_arrival_s(phase: int, showing: int, situation: Situation) -> float:
    """When the first vehicle comes that `phase` would serve faster than the present lights."""
    users, movements, first_s = situation.users, situation.movements, NEVER
    for user in range(users.size):
        m = users.movement[user]
        present_s = movements.headways_s[showing, m] if movements.green[m] else NEVER
        if 0 < movements.headways_s[phase, m] < present_s:
            first_s = min(first_s, users.arrival_s[user])
    return first_s
