"""One decision of the look-ahead, from the readings to the first move of the best plan."""

from collections.abc import Sequence
from typing import NamedTuple

from mpcontrol.compiled import compiled, entry_point
from mpcontrol.control.lookahead.arrays import MOST_CROSSWALKS, NEVER
from mpcontrol.control.lookahead.departures import post_departures
from mpcontrol.control.lookahead.discharge import Discharge, learn_headways, review_blockages
from mpcontrol.control.lookahead.forecast import Demand, forecast, learn_rates
from mpcontrol.control.lookahead.lights import MARGIN_S, Lights, Limits, set_deadlines
from mpcontrol.control.lookahead.neighbours import Board, Roads
from mpcontrol.control.lookahead.options import review_options
from mpcontrol.control.lookahead.people import People, count_people
from mpcontrol.control.lookahead.search import Search, carry_forward, improve
from mpcontrol.control.lookahead.survey import Sightings, Tallies, survey
from mpcontrol.control.lookahead.worth import value_arrivals, weigh_people, weigh_vehicles
from mpcontrol.control.reds import LEAST_SPARE_S
from mpcontrol.sensing.turning import Floats, Ints

_DUE_S = 0.5
"""Decisions come each second, so what is planned for sooner than this is done now."""
_STANDS_S, _STANDS_UNOPPOSED_S = 2.0, 4.0
"""How long a plan may go without a search, with someone at red and with nobody."""
_AFRESH_EVERY = 4
"""A fresh plan is tried at each new green, and then at one search in this many."""
_LONGEST_STEP_S = 1.5
"""After a longer gap between readings, it is not known who led a queue meanwhile."""


class Readings(NamedTuple):
    """For each movement, and then for each crosswalk, as an `Observation` has it."""

    queues: Floats
    crossed: Floats
    waiting_since_s: Floats
    last_crossing_s: Floats
    occupancy: Floats
    occupancy_downstream: Floats
    called_since_s: Floats
    people: Floats


class Batch(NamedTuple):
    places: Ints
    """The signals to plan for."""
    wants_change: Ints
    """For each: 1 if its plan asks for other lights now, or cannot end each red in time."""


class Planner:
    search: Search
    lights: Lights
    limits: Limits
    roads: Roads
    discharge: Discharge
    demand: Demand
    people: People
    tallies: Tallies
    first_movement: int
    first_crosswalk: int
    learns_headways: int
    """1 if each crossing of the line is counted."""
    read_s: float
    searched_s: float
    """The times of the last reading and of the last search."""
    has_changed: int
    """1 if the lights have changed since that search."""
    calls: int
    """The movements and crosswalks at whose red someone was then, as bits."""
    wanted_phase: int
    wanted_walks: int
    spare_s: float
    """The least time by which the plan ends a red before its limit."""


@entry_point
def plan_all(
    planners: Sequence[Planner],
    batch: Batch,
    readings: Readings,
    seen: Sightings,
    board: Board,
    now: float,
) -> None:
    for turn in range(len(batch.places)):
        place = batch.places[turn]
        planner = planners[place]
        own, lights = _own_readings(planner, readings), planner.lights
        _observe(planner, own, seen, place, now)
        if _needs_search(planner, now):
            _search(planner, own, board, now)
        is_content = planner.wanted_phase == lights.phase and planner.wanted_walks == lights.walks
        batch.wants_change[turn] = 0 if is_content and planner.spare_s >= LEAST_SPARE_S else 1


@compiled
def _own_readings(planner: Planner, readings: Readings) -> Readings:
    """The arrays from this signal's first entry on."""
    movement, crosswalk = planner.first_movement, planner.first_crosswalk
    return Readings(
        queues=readings.queues[movement:],
        crossed=readings.crossed[movement:],
        waiting_since_s=readings.waiting_since_s[movement:],
        last_crossing_s=readings.last_crossing_s[movement:],
        occupancy=readings.occupancy[movement:],
        occupancy_downstream=readings.occupancy_downstream[movement:],
        called_since_s=readings.called_since_s[crosswalk:],
        people=readings.people[crosswalk:],
    )


@compiled
def _observe(planner: Planner, own: Readings, seen: Sightings, place: int, now: float) -> None:
    """What is done every second: counting and learning."""
    search, demand, lights = planner.search, planner.demand, planner.lights
    junction, situation, discharge = search.junction, search.situation, planner.discharge
    elapsed_s, planner.read_s = max(now - planner.read_s, 1e-3), now
    learn_rates(demand, planner.roads, junction, own.queues, own.crossed, elapsed_s)
    count_people(planner.people, lights.walks, own.called_since_s, own.people, now, elapsed_s)
    survey(seen, place, lights.phase, junction, situation, discharge, planner.tallies)
    if planner.learns_headways and elapsed_s < _LONGEST_STEP_S and not planner.has_changed:
        headways_s = situation.movements.headways_s
        learn_headways(
            discharge, junction, headways_s, lights.phase, elapsed_s, demand.newly_crossed
        )
    review_blockages(
        discharge, junction, situation, lights, own.waiting_since_s, own.last_crossing_s, now
    )


@compiled
def _needs_search(planner: Planner, now: float) -> bool:
    """A plan stands for a few seconds, unless it has a move to make or someone new has come."""
    search, before = planner.search, planner.calls
    users, timeline = search.situation.users, search.timeline
    calls = 0
    for user in range(users.size):
        if not search.situation.movements.green[users.movement[user]]:
            calls |= 1 << users.movement[user] % MOST_CROSSWALKS
    for b in range(planner.people.size):
        if planner.people.waiting[b] > 0:
            calls |= 1 << (search.junction.movements + b) % MOST_CROSSWALKS
    planner.calls = calls
    next_move_s = timeline.ends_s[0]
    for b in range(search.junction.crosswalks):
        if planner.lights.walks >> b & 1:
            next_move_s = min(next_move_s, timeline.walk_ends_s[0, b])
    age_s = now - planner.searched_s
    stands_s = min(_STANDS_S if calls else _STANDS_UNOPPOSED_S, next_move_s / 2)
    return planner.has_changed != 0 or calls & ~before != 0 or age_s > stands_s - _DUE_S


@compiled
def _search(planner: Planner, own: Readings, board: Board, now: float) -> None:
    search, demand, lights, tallies = (
        planner.search,
        planner.demand,
        planner.lights,
        planner.tallies,
    )
    junction, situation = search.junction, search.situation
    set_deadlines(
        situation, junction, lights, planner.limits, own.waiting_since_s, own.called_since_s, now
    )
    forecast(
        demand,
        planner.people,
        planner.discharge,
        planner.roads,
        board,
        now,
        junction,
        situation,
        tallies,
    )
    urgency = weigh_vehicles(
        situation,
        junction,
        tallies,
        own.waiting_since_s,
        own.occupancy,
        own.occupancy_downstream,
        now,
    )
    weigh_people(situation, junction, planner.people, lights, planner.limits, urgency, now)
    value_arrivals(situation, junction)
    review_options(search, tallies, lights.phase)
    carry_forward(search.best, lights.phase, lights.walks, min(now - planner.searched_s, NEVER))
    improve(search, planner.has_changed != 0 or search.searches % _AFRESH_EVERY == 0)
    first = planner.first_movement
    post_departures(search.best, search.timeline, junction, situation, demand, board, first, now)
    planner.wanted_phase, planner.wanted_walks = _first_move(search)
    planner.spare_s = search.timeline.spare_s + MARGIN_S
    planner.searched_s, planner.has_changed = now, 0


@compiled
def _first_move(search: Search) -> tuple[int, int]:
    """A walk ends ahead of its green, which leaves the choice of the next phase open meanwhile."""
    plan, timeline = search.best, search.timeline
    phase, walks = plan.phase[0], plan.walks[0]
    if plan.size == 1:
        return phase, walks
    ending = 0
    for b in range(search.junction.crosswalks):
        if (walks & ~plan.walks[1]) >> b & 1 and timeline.walk_ends_s[0, b] < _DUE_S:
            ending |= 1 << b
    if timeline.ends_s[0] < _DUE_S or ending & ~search.junction.free_walks[phase]:
        return plan.phase[1], plan.walks[1]
    return phase, walks & ~ending
