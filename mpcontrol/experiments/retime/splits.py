"""The splits with the least delay at one signal, for a given cycle, by CP-SAT.

A lane's delay is that of the Highway Capacity Manual: Webster's uniform delay, and a term for
random arrivals and overload. It is convex in the green, so straight lines under it bound it.
"""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from mpcontrol.control.solvers import small_solver
from mpcontrol.experiments.retime.flows import Flows, greens_of, lane_flow_veh_s, lane_loads_veh_s
from mpcontrol.experiments.retime.scheme import Scheme, Setting

_PERIOD_S = 1800.0
"""An overload is taken to last this long."""
_LINES = 24
_TENTHS = 10
"""CP-SAT takes integers, so greens are in tenths of a second, and so is the delay."""
_EFFORT = 1.0
"""CP-SAT's own measure of time, so that the result does not depend on the machine."""


class Solution(NamedTuple):
    setting: Setting
    delay_s: float
    """Of everyone, in an hour."""


def best_splits(scheme: Scheme, cycle_s: int, flows: Flows, car_occupancy: float) -> Solution:
    """The cycle must be at least the scheme's least."""
    model = cp_model.CpModel()
    splits = [model.new_int_var(split.least_s, cycle_s, "") for split in scheme.splits]
    sides = [model.new_int_var(0, cycle_s, "") for _ in scheme.sides]
    model.add(sum(sides) == cycle_s)
    for side, length in zip(scheme.sides, sides, strict=True):
        for ring in side:
            model.add(sum(splits[k] for k in ring) == length)

    delays = []
    for link, delay_s in _users(scheme, cycle_s, flows, car_occupancy):
        if greens := greens_of(scheme, link):
            green = sum(
                round(_TENTHS * g.share) * splits[g.split] - round(_TENTHS * g.share * g.lost_s)
                for g in greens
            )
            delays.append(model.new_int_var(0, cp_model.INT32_MAX * _TENTHS, ""))
            for short_s, long_s in pairwise(np.geomspace(1, cycle_s, _LINES).tolist()):
                slope = round((delay_s(long_s) - delay_s(short_s)) / (long_s - short_s))
                at_zero = round(_TENTHS * (delay_s(short_s) - slope * short_s))
                model.add(delays[-1] >= at_zero + slope * green)
    model.minimize(sum(delays))

    solver = small_solver(search_only=False)
    solver.parameters.max_deterministic_time = _EFFORT
    if not delays or solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return Solution(scheme.fitted(scheme.present.splits_s, cycle_s, 0), 0.0)
    setting = Setting(tuple(map(solver.value, splits)), cycle_s)
    return Solution(setting, solver.objective_value / _TENTHS)


def _users(
    scheme: Scheme, cycle_s: int, flows: Flows, car_occupancy: float
) -> Iterator[tuple[int, Callable[[float], float]]]:
    """A link of each movement and crosswalk in use, and its delay in an hour for a given green."""
    signal = scheme.signal
    loads_veh_s, own = lane_loads_veh_s(signal, flows), flows.vehicles_s[signal.movement_slice]
    for movement, load_veh_s, vehicles_s in zip(signal.movements, loads_veh_s, own, strict=True):
        if vehicles_s:
            ratio, persons_h = (
                load_veh_s / lane_flow_veh_s(movement),
                3600 * vehicles_s * car_occupancy,
            )
            yield movement.links[0], partial(_lane_delay_s, persons_h, load_veh_s, ratio, cycle_s)
    for crosswalk, people_s in zip(
        signal.crosswalks, flows.people_s[signal.crosswalk_slice], strict=True
    ):
        if people_s:
            yield crosswalk.links[0], partial(_walk_delay_s, 3600 * people_s, cycle_s)


def _lane_delay_s(
    persons_h: float, load_veh_s: float, flow_ratio: float, cycle_s: int, green_s: float
) -> float:
    share = min(green_s / cycle_s, 0.999)
    saturation = flow_ratio / share
    uniform_s = cycle_s * (1 - share) ** 2 / (2 * (1 - min(saturation, 1) * share))
    chance = 4 * saturation**2 / (load_veh_s * _PERIOD_S)
    overflow_s = _PERIOD_S / 4 * (saturation - 1 + math.sqrt((saturation - 1) ** 2 + chance))
    return persons_h * (uniform_s + overflow_s)


def _walk_delay_s(persons_h: float, cycle_s: int, walk_s: float) -> float:
    return persons_h * (cycle_s - walk_s) ** 2 / (2 * cycle_s)
