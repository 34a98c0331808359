"""What the search works on: plain arrays, allocated once for each signal.

A *stage* of a plan is a phase with a set of walks. Sets of crosswalks are the bits of an integer.
Times count from the decision.
"""

from typing import Annotated

from mpcontrol.sensing.approaches import MOST_IN_SIGHT
from mpcontrol.sensing.turning import Floats, Ints

NEVER = 1e9
"""A time beyond any horizon."""
MOST_STAGES = 12
"""Enough for three cycles of four phases, by when the weight of a delay has faded."""
MOST_CROSSWALKS = 62
"""A set of crosswalks is one machine integer. Any further ones are left to the guards."""
LONGEST_HORIZON_S = 180
"""A cycle at the longest red, and half of the next."""


SECONDS = LONGEST_HORIZON_S + 1
MOST_USERS = MOST_IN_SIGHT + MOST_CROSSWALKS
MOST_KNOWN_LANES = 256
"""Those at the line, and those upstream of them in which a queue can block others."""


class Junction:
    """What does not change during a run. The arrays are longer than these counts."""

    phases: int
    movements: int
    lanes: int
    crosswalks: int
    options: int
    starts_s: Annotated[Floats, "phases", "phases", "movements"]
    """[old phase, new phase, movement]: when it can go; 0 if it keeps its green."""
    change_s: Annotated[Floats, "phases", "phases"]
    """[old phase, new phase]: until the last new green starts."""
    busy_s: Annotated[Floats, "phases", "phases"]
    """[old phase, new phase]: until the sequencer takes the next request."""
    min_greens_s: Annotated[Floats, "phases", "movements"]
    """[phase, movement]"""
    stopped_by: Annotated[Ints, "phases", "movements"]
    """[phase, movement]: the walks that hold it at red."""
    drives_over: Annotated[Ints, "movements"]
    """[movement]: the crosswalks whose clearance it waits for."""
    yields_to: Annotated[Ints, "movements"]
    """Those of them across whose walk it may turn."""
    free_walks: Annotated[Ints, "phases"]
    """[phase]: the walks that stop nobody."""
    crossing_s: Annotated[Floats, "crosswalks"]
    """[crosswalk]: its clearance."""
    intergreen_s: Annotated[Floats, "crosswalks"]
    """[crosswalk]: how long its walk waits for the end of a green that drives over it."""
    option_phases: Annotated[Ints, "options"]
    option_walks: Annotated[Ints, "options"]
    """The stages that the search tries to put into a plan."""
    lane_shares: Annotated[Floats, "lanes", "movements"]
    """[lane, movement]: the share of the movement's general traffic that queues in the lane."""
    uses_lane: Annotated[Ints, "lanes", "movements"]
    """[lane, movement]: 1 if the movement can be made from the lane."""
    approach: Annotated[Ints, "lanes"]
    """[lane]: the number of its road."""
    min_green_s: float
    longest_min_green_s: float
    walk_s: float


class Users:
    """The vehicles in sight, nearest first. The first `size` entries hold."""

    size: int
    arrival_s: Annotated[Floats, MOST_USERS]
    """How soon each could cross the line on an empty road."""
    movement: Annotated[Ints, MOST_USERS]
    lane: Annotated[Ints, MOST_USERS]
    """Its lane at the line."""
    feeder: Annotated[Ints, MOST_USERS]
    """The lane that it is in now, if that is another one; else -1."""
    blocks_until: Annotated[Ints, MOST_USERS]
    """If it stands in that lane: the vehicle whose departure lets it move on. Else -1."""
    worth: Annotated[Floats, MOST_USERS]
    """What a second of its time counts."""
    stop_cost_s: Annotated[Floats, MOST_USERS]


class Lanes:
    """The lanes at the line, and the traffic expected in them after the vehicles in sight."""

    free_s: Annotated[Floats, "lanes"]
    """When the next vehicle can leave."""
    blocked_s: Annotated[Floats, "lanes"]
    """The same while the present green stays. A change lets out the turn that blocks a lane."""
    arrivals: Annotated[Floats, "lanes", SECONDS]
    """[lane, second]: how many will have arrived."""
    unimpeded: Annotated[Floats, "lanes", SECONDS]
    """[lane, second]: the value of all those, if each left as it arrived."""
    worth: Annotated[Floats, "lanes"]
    flow_veh_s: Annotated[Floats, "phases", "lanes"]
    """[phase, lane]: how fast the expected traffic leaves."""
    yield_s: Annotated[Floats, "lanes", "crosswalks"]
    """What each of its vehicles loses, on average, while a crosswalk is in use."""
    main_movement: Annotated[Ints, "phases", "lanes"]
    """[phase, lane]: the busiest of the lane's movements that has green."""


class Movements:
    headways_s: Annotated[Floats, "phases", "movements"]
    """[phase, movement]: the time between its vehicles in one lane; 0 at red."""
    green: Annotated[Ints, "movements"]
    """1 if it has green now."""
    min_green_until_s: Annotated[Floats, "movements"]
    deadline_s: Annotated[Floats, "movements"]
    """By when its red should end."""
    held_until_s: Annotated[Floats, "movements"]
    """Until when something is expected to block it."""
    failed_headway_s: Annotated[Floats, "movements"]
    """The headway of the green at which it was blocked. A faster green may still move it."""


class Crosswalks:
    waiting: Annotated[Floats, "crosswalks"]
    """The worth of the people who wait."""
    arriving_s: Annotated[Floats, "crosswalks"]
    """The worth of those who are expected each second."""
    gap_wait_s: Annotated[Floats, "crosswalks"]
    """How long a turning vehicle waits for a gap between the people on it."""
    clear_s: Annotated[Floats, "crosswalks"]
    """When the clearance of its last walk is over."""
    deadline_s: Annotated[Floats, "crosswalks"]


class Situation:
    """Everything that is known at one decision."""

    users: Users
    lanes: Lanes
    movements: Movements
    crosswalks: Crosswalks
    horizon_s: float
    known_lanes: int


class Options:
    """For each of the junction's options, what is known of it at this decision."""

    useful: Annotated[Ints, "options"]
    """1 if someone is there or expected whom it would serve."""
    walks: Annotated[Ints, "options"]
    """Its walks that someone wants."""
    queue_s: Annotated[Floats, "options"]
    """The green that its present queues need."""
    first_arrival_s: Annotated[Floats, "options"]
    load: Annotated[Floats, "options"]
    """The share of time that its expected traffic needs."""
    in_sight_veh: Annotated[Floats, "lanes"]
    served_veh: Annotated[Floats, "lanes"]
    """[lane]: those in sight, and those that a fresh plan has served so far."""


class Plan:
    """Stage 0 is the one that shows. The last stage lasts to the horizon."""

    size: int
    phase: Annotated[Ints, MOST_STAGES]
    walks: Annotated[Ints, MOST_STAGES]
    length_s: Annotated[Floats, MOST_STAGES]
    """From the end of the stage before. It is lengthened where a minimum needs that."""


class Timeline:
    """A plan, worked out."""

    spare_s: float
    """The least time by which it meets a deadline."""
    first_walk_s: Annotated[Floats, "crosswalks"]
    ends_s: Annotated[Floats, MOST_STAGES]
    """[stage]"""
    go_s: Annotated[Floats, MOST_STAGES, "movements"]
    """[stage, movement]: from when it can discharge; `NEVER` at red."""
    walk_starts_s: Annotated[Floats, MOST_STAGES, "crosswalks"]
    walk_ends_s: Annotated[Floats, MOST_STAGES, "crosswalks"]
    """[stage, crosswalk]"""
    in_use_until_s: Annotated[Floats, MOST_STAGES, "crosswalks"]
    """Until when people may be on each crosswalk, as of each stage."""
    min_green_until_s: Annotated[Floats, "movements"]
    """[movement], as the stages are gone through."""
    walks_until_s: float
    """Likewise: no walk can end before the transition that it shows in is over."""
    clear_s: Annotated[Floats, "crosswalks"]
    """[crosswalk], likewise."""
    lane_free_s: Annotated[Floats, "lanes"]
    lane_stage: Annotated[Ints, "lanes"]
    passable_s: Annotated[Floats, MOST_KNOWN_LANES]
    """[lane], as the vehicles are gone through. Feeder lanes come after those at the line."""
    departures_s: Annotated[Floats, MOST_USERS]
    """[vehicle]"""
    flows: Annotated[Floats, MOST_STAGES, "lanes"]
    """[stage, lane]: how much of the expected traffic leaves."""
