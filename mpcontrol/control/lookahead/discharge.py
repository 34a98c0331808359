"""How fast each movement really discharges, and which are held up just now."""

from typing import Annotated

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import NEVER, Junction, Situation
from mpcontrol.control.lookahead.lights import Lights
from mpcontrol.network.model import Signal
from mpcontrol.network.plan import STOP_SIGN_SHARE, YIELDING_SHARE
from mpcontrol.sensing.turning import Floats, Ints

_THROUGH_S, _TURN_S, _YIELDING_S, _AFTER_STOP_S = 1.9, 2.1, 3.5, 4.0
"""The first guesses: the headways of SUMO's default car."""
_PRIOR_VEHICLES = 20.0
"""How many observed vehicles the first guess is worth."""
_MEMORY_VEHICLES = 200.0
"""The tallies are halved at this size, so that a headway follows the opposing traffic."""
_LEARNT_RANGE = (0.6, 2.0)
"""Of the first guess. Beyond it, the cause is a blockage and no headway."""
_GRACE_S = 4.0
"""A leader who has stood at green for this long is held up."""
_FORGET_S = 10.0
"""A blockage that is no longer seen is forgotten this long after it should have ended."""
_BLOCKED_LANE_S = 15.0
"""How long a lane that is blocked at green is expected to stay so, at first."""


class Discharge:
    """What is remembered of the queues at green."""

    guesses_s: Annotated[Floats, "phases", "movements"]
    """[phase, movement]: the first guess of the headway; 0 at red."""
    led_s: Annotated[Floats, "phases", "movements"]
    vehicles: Annotated[Floats, "phases", "movements"]
    """[phase, movement]: how long it has led queues at green, and how many crossed meanwhile."""
    leading: Annotated[Floats, "movements"]
    """[movement]: how many queues it leads now."""
    led_before: Annotated[Floats, "movements"]
    """The same at the decision before."""
    standing: Annotated[Ints, "lanes"]
    """[lane]: the movement of a leader who stands at green, or -1."""
    at_the_line: Annotated[Ints, "lanes"]
    """[lane]: 1 if that leader is at the line."""
    lane_blocked_since_s: Annotated[Floats, "lanes"]
    blocked_at_s: Annotated[Floats, "movements"]
    blocked_for_s: Annotated[Floats, "movements"]
    """[movement]: when it was last seen to be blocked, and for how long it had been."""
    held_by_people_s: Annotated[Floats, "crosswalks"]
    """How long a lane has stood at green whose turns yield to the crosswalk."""


def prime_discharge(discharge: Discharge, signal: Signal) -> None:
    """Start from the first guesses, with nothing blocked."""
    for index, phase in enumerate(signal.phases):
        for m, flow in zip(phase.movements, phase.flows_veh_s, strict=True):
            movement = signal.movements[m]
            share = flow * 3600 / movement.saturation_flow_veh_h
            guess_s = _THROUGH_S if movement.turn == "s" else _TURN_S
            if share < YIELDING_SHARE + 0.1:
                guess_s = _AFTER_STOP_S if share < STOP_SIGN_SHARE + 0.05 else _YIELDING_S
            discharge.guesses_s[index, m] = guess_s
    discharge.led_s[:] = discharge.guesses_s * _PRIOR_VEHICLES
    discharge.vehicles[:] = _PRIOR_VEHICLES
    discharge.lane_blocked_since_s[:] = NEVER
    discharge.blocked_at_s[:] = -NEVER


@compiled
def learn_headways(
    discharge: Discharge,
    junction: Junction,
    headways_s: Floats,
    phase: int,
    elapsed_s: float,
    crossed: Floats,
) -> None:
    """A headway is the time for which a movement leads queues, per vehicle of it that crosses.

    What is learnt holds for every phase in which the movement has the same right of way.
    """
    for m in range(junction.movements):
        lanes, guess_s = discharge.led_before[m], discharge.guesses_s[phase, m]
        for alike in range(junction.phases):
            if lanes > 0 and guess_s > 0 and discharge.guesses_s[alike, m] == guess_s:
                discharge.led_s[alike, m] += lanes * elapsed_s
                discharge.vehicles[alike, m] += min(crossed[m], lanes)
                if discharge.vehicles[alike, m] > _MEMORY_VEHICLES:
                    discharge.led_s[alike, m] /= 2
                    discharge.vehicles[alike, m] /= 2
                mean_s = discharge.led_s[alike, m] / discharge.vehicles[alike, m]
                least, most = _LEARNT_RANGE
                headways_s[alike, m] = min(max(mean_s, least * guess_s), most * guess_s)


@compiled
def review_blockages(
    discharge: Discharge,
    junction: Junction,
    situation: Situation,
    lights: Lights,
    waiting_since_s: Floats,
    last_crossing_s: Floats,
    now: float,
) -> None:
    """If the first vehicle does not move at green, something blocks it.

    The longer it has stood, the longer we expect it to stay.
    """
    lanes, movements, green_since_s = situation.lanes, situation.movements, lights.green_since_s
    in_use = lights.walks
    for b in range(junction.crosswalks):
        discharge.held_by_people_s[b] = 0.0
        if lights.clear_at_s[b] > now:
            in_use |= 1 << b
    for lane in range(junction.lanes):
        m, since_s = discharge.standing[lane], NEVER
        lanes.blocked_s[lane] = 0.0
        if m >= 0:
            stood_s = now - max(waiting_since_s[m], green_since_s[m])
            crossed = in_use & _yielded_to(lane, junction)
            if crossed:  # Ending the walk frees it.
                for b in range(junction.crosswalks):
                    if crossed >> b & 1:
                        discharge.held_by_people_s[b] = max(discharge.held_by_people_s[b], stood_s)
            elif stood_s >= _GRACE_S:
                if discharge.blocked_at_s[m] > -NEVER:
                    stood_s = discharge.blocked_for_s[m] + min(now - discharge.blocked_at_s[m], 2.0)
                discharge.blocked_at_s[m], discharge.blocked_for_s[m] = now, stood_s
                movements.failed_headway_s[m] = movements.headways_s[lights.phase, m]
            if discharge.at_the_line[lane]:
                since_s = max(min(discharge.lane_blocked_since_s[lane], now), green_since_s[m])
                lanes.blocked_s[lane] = _BLOCKED_LANE_S + 2 * (now - since_s)
        discharge.lane_blocked_since_s[lane] = since_s
    for m in range(junction.movements):
        at_s, stood_s = discharge.blocked_at_s[m], discharge.blocked_for_s[m]
        if last_crossing_s[m] > at_s or now > at_s + 2 * stood_s + _FORGET_S:
            discharge.blocked_at_s[m] = -NEVER
        movements.held_until_s[m] = discharge.blocked_at_s[m] + stood_s - now


@compiled
def _yielded_to(lane: int, junction: Junction) -> int:
    """The crosswalks at which a turn from this lane may have to wait."""
    crosswalks = 0
    for m in range(junction.movements):
        if junction.uses_lane[lane, m]:
            crosswalks |= junction.yields_to[m]
    return crosswalks
