"""From the vehicles in sight to what the search needs: their lanes, and who blocks whom."""

from typing import Annotated, NamedTuple

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import MOST_KNOWN_LANES, Junction, Situation
from mpcontrol.control.lookahead.discharge import Discharge
from mpcontrol.sensing.approaches import MOST_IN_SIGHT
from mpcontrol.sensing.fleet import Kind
from mpcontrol.sensing.turning import Floats, Ints

_STANDING_M_S, _SLOW_M_S, _AT_SPEED_M_S = 0.5, 2.0, 10.0
"""A vehicle that is all but still, one that is in a queue, and one that a stop would cost most."""
_BRAKING_M_S2 = 4.5
"""SUMO's default. A vehicle that would have to brake harder goes through the yellow."""
_COMMITTED_M = 40.0
"""Nearer than this, a vehicle is taken to keep its lane."""
USUAL_HEADWAY_S = 2.0
"""It turns a queue into the green that it needs, where a rough figure will do."""
_STOP_COST_S = 2.0
"""What a stop from full speed costs beyond the wait itself."""
_LEAST_SPACING_M = 5.0
"""The road that a small car takes up in a queue."""
_AT_THE_LINE_M = 30.0
"""The first few vehicles of a queue, whose discharge shows the headway."""
_NO_LEADER, _LOOKED_AT = -1, -2


class Sightings(NamedTuple):
    """The vehicles in sight, signal by signal, and at each the nearest first."""

    movement: Ints
    distance_m: Floats
    speed_m_s: Floats
    arrival_s: Floats
    kind: Ints
    lane: Ints
    """The number of the lane that each is in; -1 if unknown."""
    relayed: Ints
    """1 for one that has yet to cross the signal before."""
    bounds: Ints
    """[signal]: its first row."""


class Tallies:
    """What the survey counted."""

    in_lane: Annotated[Floats, "lanes"]
    queued: Annotated[Ints, "lanes", MOST_IN_SIGHT]
    """[lane, place]: the user in that place of its queue."""
    holds_veh: Annotated[Ints, "lanes"]
    """The most vehicles that each lane has been seen to hold."""
    queue_s: Annotated[Floats, "lanes"]
    """[lane]: the time that its slow vehicles need to leave."""
    head: Annotated[Ints, "lanes"]
    """[lane]: the movement of its leader at green, until the next vehicle has been looked at."""
    of_movement: Annotated[Floats, "movements"]
    relayed: Annotated[Floats, "lanes"]
    persons: Annotated[Floats, len(Kind)]
    """The load of a vehicle of each kind."""
    lane_numbers: Annotated[Ints, MOST_KNOWN_LANES]
    """The network's number for each lane that this signal knows."""


@compiled
def survey(
    seen: Sightings,
    place: int,
    phase: int,
    junction: Junction,
    situation: Situation,
    discharge: Discharge,
    tallies: Tallies,
) -> None:
    """Fill in the users, each with its persons as its worth."""
    users, lanes, movements = situation.users, situation.lanes, situation.movements
    for lane in range(junction.lanes):
        lanes.free_s[lane] = tallies.in_lane[lane] = tallies.queue_s[lane] = 0.0
        tallies.relayed[lane] = 0.0
        discharge.standing[lane], tallies.head[lane] = -1, _NO_LEADER
    for m in range(junction.movements):
        discharge.led_before[m], discharge.leading[m] = discharge.leading[m], 0.0
        tallies.of_movement[m] = 0.0
    count = 0
    first = seen.bounds[place]
    for row in range(first, min(seen.bounds[place + 1], first + MOST_IN_SIGHT)):
        m, distance_m, speed_m_s = seen.movement[row], seen.distance_m[row], seen.speed_m_s[row]
        arrival_s, is_slow = seen.arrival_s[row], speed_m_s < _SLOW_M_S
        here = _own_number(seen.lane[row], situation, tallies)
        lane = _lane_at_the_line(m, here, is_slow or distance_m < _COMMITTED_M, junction, tallies)
        headway_s = movements.headways_s[phase, m] if movements.green[m] else 0.0
        if seen.relayed[row]:
            tallies.relayed[lane] += 1
        else:
            tallies.of_movement[m] += 1
        if headway_s and distance_m < _AT_THE_LINE_M:  # A queue is a leader with a close follower.
            head = tallies.head[lane]
            if head >= 0 and arrival_s < 2 * movements.headways_s[phase, head] + 1:
                discharge.leading[head] += 1
            tallies.head[lane] = m if head == _NO_LEADER else _LOOKED_AT
        if headway_s and not tallies.in_lane[lane]:
            if speed_m_s * (speed_m_s / _BRAKING_M_S2 - 1) > 2 * distance_m:
                lanes.free_s[lane] = arrival_s + headway_s  # It goes in any case.
                continue
            if speed_m_s < _STANDING_M_S:
                discharge.standing[lane] = m
                # A model with no lanes, as the queue engine is, shows every queue as standing.
                discharge.at_the_line[lane] = 1 if distance_m < _AT_THE_LINE_M and here >= 0 else 0
        ahead = int(tallies.in_lane[lane])
        tallies.in_lane[lane], tallies.queued[lane, ahead] = ahead + 1, count
        if here == lane:
            held_veh = 1 + min(ahead, int(distance_m / _LEAST_SPACING_M))
            tallies.holds_veh[lane] = max(tallies.holds_veh[lane], held_veh)
        if is_slow:
            tallies.queue_s[lane] += USUAL_HEADWAY_S
        is_elsewhere = here >= junction.lanes or (is_slow and here >= 0 and here != lane)
        users.arrival_s[count], users.movement[count], users.lane[count] = arrival_s, m, lane
        users.feeder[count] = here if is_elsewhere else -1
        users.blocks_until[count] = -1
        in_the_way = ahead - max(tallies.holds_veh[lane], 1)
        if is_elsewhere and is_slow and in_the_way >= 0:
            users.blocks_until[count] = tallies.queued[lane, in_the_way]
        users.worth[count] = tallies.persons[seen.kind[row]]
        users.stop_cost_s[count] = _STOP_COST_S * min(speed_m_s / _AT_SPEED_M_S, 1.0)
        count += 1
    users.size = count


@compiled
def _own_number(lane: int, situation: Situation, tallies: Tallies) -> int:
    """The signal's own number for a lane. Those upstream of the line get theirs when first seen."""
    if lane < 0:
        return -1
    for known in range(situation.known_lanes):
        if tallies.lane_numbers[known] == lane:
            return known
    if situation.known_lanes >= MOST_KNOWN_LANES:
        return -1
    tallies.lane_numbers[situation.known_lanes] = lane
    situation.known_lanes += 1
    return situation.known_lanes - 1


@compiled
def _lane_at_the_line(
    m: int, here: int, keeps_lane: bool, junction: Junction, tallies: Tallies
) -> int:
    """A vehicle that can still choose takes its movement's shortest queue."""
    is_in_lane = 0 <= here < junction.lanes and junction.uses_lane[here, m] != 0
    if is_in_lane and (keeps_lane or junction.lane_shares[here, m] == 0):  # As in a bus lane.
        return here
    best = -1
    for lane in range(junction.lanes):
        is_shorter = best < 0 or tallies.in_lane[lane] < tallies.in_lane[best]
        if is_shorter and junction.lane_shares[lane, m] > 0:
            best = lane
    return best
