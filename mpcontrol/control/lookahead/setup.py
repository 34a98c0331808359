"""Preparing one signal's planner, and telling it what the signal shows."""

import math

from mpcontrol.control.intersection import needs_recall
from mpcontrol.control.lookahead.arrays import MOST_CROSSWALKS, NEVER
from mpcontrol.control.lookahead.discharge import prime_discharge
from mpcontrol.control.lookahead.junction import bits, fill_junction, stop_line_lanes
from mpcontrol.control.lookahead.lights import Limits
from mpcontrol.control.lookahead.people import PRIOR_S
from mpcontrol.control.lookahead.planner import Planner
from mpcontrol.control.reds import carrying_movements, crosswalk_tolerances, runs_on_a_timer
from mpcontrol.network.model import Signal
from mpcontrol.sensing.fleet import Kind, usual_kind
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer

_USUAL_SIZES = {"phases": 16, "movements": 48, "lanes": 48, "crosswalks": 16, "roads": 16}
"""They hold all but the oddest of signals, so that the search is compiled only once."""
_LEAST_PLANNED_WAIT_S = 15.0
"""A walk can hardly come sooner than a minimum green and a change of phase allow."""


def scale_for(signal: Signal) -> int:
    """How many times the usual sizes a signal's planner needs."""
    needed = {
        "phases": len(signal.phases),
        "movements": len(signal.movements),
        "lanes": len(stop_line_lanes(signal)) + len(signal.crosswalks),
        "crosswalks": len(signal.crosswalks),
        "roads": len({movement.from_edge for movement in signal.movements}),
    }
    scale = 1
    while any(count > scale * _USUAL_SIZES[name] for name, count in needed.items()):
        scale *= 4
    return scale


def sizes_at(scale: int) -> dict[str, int]:
    sizes = {name: scale * size for name, size in _USUAL_SIZES.items()}
    return sizes | {"options": 2 * sizes["phases"]}


def prepare(planner: Planner, sequencer: Sequencer, settings: Settings, first: Observation) -> None:
    """Fill in what does not change, and what is assumed until something has been learnt."""
    signal, search, demand = sequencer.signal, planner.search, planner.demand
    count, carriers = len(signal.movements), carrying_movements(signal)
    fill_junction(search.junction, sequencer, len(carriers))
    prime_discharge(planner.discharge, signal)
    search.situation.movements.headways_s[:] = planner.discharge.guesses_s
    _set_limits(planner.limits, signal, settings, carriers)
    planner.limits.first_s = first.time_s
    planner.first_movement = signal.first_movement
    planner.first_crosswalk = signal.first_crosswalk
    planner.read_s = first.time_s - sequencer.timing.step_s
    planner.searched_s = -NEVER

    sees_everyone = 1 if settings.sensing == "full" else 0
    planner.learns_headways = planner.people.counted = sees_everyone
    planner.people.size = len(signal.crosswalks)
    planner.people.watched_s[:] = PRIOR_S
    planner.people.planned_wait_s[: len(signal.crosswalks)] = _planned_waits_s(sequencer, carriers)
    loads = {Kind.CAR: settings.car_occupancy, Kind.BUS: settings.bus_occupancy, Kind.BIKE: 1.0}
    planner.tallies.persons[:] = [loads[kind] for kind in Kind]
    demand.persons[:count] = [loads[usual_kind(movement)] for movement in signal.movements]
    demand.crossed[:count], demand.queues[:count] = first.crossed, first.queues


def _planned_waits_s(sequencer: Sequencer, carriers: dict[int, int]) -> list[float]:
    """A red of r in a cycle of C makes people who come at random wait r^2 / 2C on average."""
    signal, waits_s = sequencer.signal, []
    cycle_s = max(signal.plan_cycle_s, _LEAST_PLANNED_WAIT_S)
    for b, crossing_s in enumerate(sequencer.timing.crossing_s):
        green_s = sum(
            phase.plan_green_s
            for index, phase in enumerate(signal.phases[: signal.cycle_phases])
            if (
                carriers[b] in phase.movements
                if b in carriers
                else not sequencer.stopped_by(index, b)
            )
        )
        red_s = cycle_s - max(green_s - crossing_s / 2, 0.0)
        waits_s.append(max(red_s**2 / (2 * cycle_s), _LEAST_PLANNED_WAIT_S))
    return waits_s


def _set_limits(
    limits: Limits, signal: Signal, settings: Settings, carriers: dict[int, int]
) -> None:
    tolerances = crosswalk_tolerances(signal, settings)
    limits.crosswalks = len(signal.crosswalks)
    limits.recall = 1 if needs_recall(settings) else 0
    limits.timer = 1 if runs_on_a_timer(tolerances, settings) else 0
    limits.max_red_s[:] = limits.tolerance_s[:] = math.inf
    if settings.guards:
        served = {m for phase in signal.phases for m in phase.movements}
        limits.max_red_s[list(served)] = settings.max_red
    limits.carrier[:] = -1
    for crosswalk, movement in carriers.items():
        limits.carrier[crosswalk] = movement
    for crosswalk in (*signal.selectable_crosswalks, *carriers):
        limits.tolerance_s[crosswalk] = tolerances[crosswalk].seconds


def show_lights(planner: Planner, sequencer: Sequencer, now: float) -> None:
    """Copy the state of a sequencer whose transition is over."""
    assert sequencer.phase is not None
    lights, green = planner.lights, planner.search.situation.movements.green
    count = len(sequencer.signal.movements)
    lights.phase, lights.walks = sequencer.phase, bits(sequencer.crosswalks)
    green[:] = 0
    green[list(sequencer.greens.showing)] = 1
    lights.green_since_s[:count] = sequencer.greens.since_s
    lights.min_green_until_s[:] = now
    if sequencer.settled_at > now:
        lights.min_green_until_s[:count] += sequencer.min_greens_left_s(now)
    for crosswalk in sequencer.signal.selectable_crosswalks[:MOST_CROSSWALKS]:
        lights.clear_at_s[crosswalk] = sequencer.clear_at(crosswalk)
    planner.has_changed = 1
