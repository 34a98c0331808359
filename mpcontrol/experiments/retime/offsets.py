"""The offsets with the least delay among signals that share a cycle, by CP-SAT.

As in TRANSYT (Robertson 1969), a platoon leaves one signal, spreads out on its way, and meets the
next one's green. That gives each pair of neighbours a delay for each difference of offsets.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from mpcontrol.control.solvers import small_solver
from mpcontrol.experiments.retime.flows import Flows, lane_loads_veh_s, service_veh_s
from mpcontrol.experiments.retime.scheme import Scheme, Setting
from mpcontrol.network.model import Network
from mpcontrol.sensing.approaches import CRUISING_SHARE
from mpcontrol.sensing.turning import Floats

_FURTHEST_M = 1000.0
"""Beyond this, a platoon has spread too far to be worth a common cycle."""
_LEAST_SHARE = 0.2
"""A way between two signals that fewer take is not their link."""
_PULLING_AWAY_S = 4.0
_DISPERSION, _LEADERS_SHARE = 0.35, 0.8
"""Robertson's factors. The first vehicles take this share of the mean travel time."""
_EFFORT = 2.0
"""CP-SAT's own measure of time. It solves a corridor exactly in far less."""


class Feed(NamedTuple):
    """The traffic from one movement to one at the next signal, by their network-wide indices."""

    source: int
    target: int
    vehicles_s: float
    travel_s: float


Links = dict[tuple[str, str], list[Feed]]
"""By the signal that the traffic leaves and the one that it comes to."""


def find_links(network: Network, flows: Flows) -> Links:
    """The flow between two movements is taken to be in proportion to both."""
    owners = [signal.id for signal in network.signals for _ in signal.movements]
    sources: dict[int, list[tuple[int, float, float]]] = defaultdict(list)
    for source, movement in enumerate(network.movements):
        onward = [k for k in network.downstream[movement.to_edge] if k.distance_m <= _FURTHEST_M]
        for turn in onward:
            share = sum(k.share for k in onward if owners[k.movement] == owners[turn.movement])
            if share >= _LEAST_SHARE and owners[source] != owners[turn.movement]:
                sources[turn.movement].append(
                    (source, flows.vehicles_s[source] * share, turn.distance_m)
                )
    links: Links = defaultdict(list)
    for target, own in sources.items():
        total_s = sum(vehicles_s for _, vehicles_s, _ in own)
        speed_m_s = CRUISING_SHARE * network.movements[target].speed_m_s
        for source, vehicles_s, distance_m in own:
            if vehicles_s and flows.vehicles_s[target]:
                fed_s = min(flows.vehicles_s[target], total_s) * vehicles_s / total_s
                feed = Feed(source, target, fed_s, distance_m / speed_m_s + _PULLING_AWAY_S)
                links[owners[source], owners[target]].append(feed)
    return dict(links)


def coordinate(
    schemes: Sequence[Scheme], settings: Mapping[str, Setting], links: Links, flows: Flows
) -> dict[str, Setting]:
    """The same settings, which must share a cycle, with their best offsets."""
    by_name = {scheme.signal.id: scheme for scheme in schemes}
    delays = {
        (before, after): _delays(by_name[before], by_name[after], settings, feeds, flows)
        for (before, after), feeds in links.items()
        if before in by_name and after in by_name
    }
    cycle_s = round(settings[schemes[0].signal.id].cycle_s)
    begins_s = _solve(delays, _one_by_one([*by_name], delays, cycle_s), cycle_s)
    return {name: replace(settings[name], begin_s=begins_s[name]) for name in by_name}


def _delays(
    before: Scheme, after: Scheme, settings: Mapping[str, Setting], feeds: list[Feed], flows: Flows
) -> Floats:
    """The vehicle-seconds in a cycle, for each second by which the later signal's cycle lags."""
    cycle_s = round(settings[after.signal.id].cycle_s)
    loads_before, loads_after = (lane_loads_veh_s(s.signal, flows) for s in (before, after))
    platoons: dict[int, Floats] = defaultdict(lambda: np.zeros(cycle_s))
    for feed in feeds:
        own = feed.source - before.signal.first_movement
        service = service_veh_s(before, settings[before.signal.id], before.signal.movements[own])
        leaving, _ = _queue(np.full((1, cycle_s), loads_before[own]), service)
        if leaving.any():
            platoons[feed.target] += feed.vehicles_s * _dispersed(
                leaving[0] / leaving.mean(), feed.travel_s
            )
    delays = np.zeros(cycle_s)
    for target, platoon in platoons.items():
        own, vehicles_s = target - after.signal.first_movement, flows.vehicles_s[target]
        in_lane = loads_after[own] / vehicles_s
        arriving = in_lane * (platoon + vehicles_s - platoon.mean())
        lagged = np.array([np.roll(arriving, -lag_s) for lag_s in range(cycle_s)])
        service = service_veh_s(after, settings[after.signal.id], after.signal.movements[own])
        delays += _queue(lagged, service)[1] / in_lane
    return delays


def _queue(arriving: Floats, service: Floats) -> tuple[Floats, Floats]:
    """For each row of arrivals over a cycle: the departures, and the sum of the queue."""
    leaving, queues = np.zeros_like(arriving), np.zeros_like(arriving)
    for second in 2 * [*range(len(service))]:  # The first round fills the queue.
        present = queues[:, second - 1] + arriving[:, second]
        leaving[:, second] = np.minimum(present, service[second])
        queues[:, second] = present - leaving[:, second]
    return leaving, queues.sum(axis=1)


def _dispersed(platoon: Floats, travel_s: float) -> Floats:
    first_s = _LEADERS_SHARE * travel_s
    weights = (1 - 1 / (1 + _DISPERSION * first_s)) ** np.arange(len(platoon))
    spread = sum(w * np.roll(platoon, round(first_s) + late_s) for late_s, w in enumerate(weights))
    return np.asarray(spread / weights.sum())


def _one_by_one(
    names: list[str], delays: Mapping[tuple[str, str], Floats], cycle_s: int
) -> dict[str, int]:
    """A first solution. The signal with most to gain from those already set comes next."""
    begins_s: dict[str, int] = {}
    costs = {name: np.zeros(cycle_s) for name in names}
    seconds = np.arange(cycle_s)
    while costs:
        name = max(costs, key=lambda other: np.ptp(costs[other]))
        begins_s[name] = begin_s = int(costs.pop(name).argmin())
        for (before, after), delay in delays.items():
            if before == name and after in costs:
                costs[after] += delay[(seconds - begin_s) % cycle_s]
            elif after == name and before in costs:
                costs[before] += delay[(begin_s - seconds) % cycle_s]
    return begins_s


def _solve(
    delays: Mapping[tuple[str, str], Floats], first: dict[str, int], cycle_s: int
) -> dict[str, int]:
    model = cp_model.CpModel()
    begins = {name: model.new_int_var(0, cycle_s - 1, "") for name in first}
    model.add(next(iter(begins.values())) == next(iter(first.values())))
    costs = []
    for (before, after), delay in delays.items():
        table = np.round(delay - delay.min()).astype(int).tolist()
        lag, wraps = model.new_int_var(0, cycle_s - 1, ""), model.new_bool_var("")
        costs.append(model.new_int_var(0, max(table), ""))
        model.add(lag == begins[after] - begins[before] + cycle_s * wraps)
        model.add_element(lag, table, costs[-1])
    for name, begin_s in first.items():
        model.add_hint(begins[name], begin_s)
    model.minimize(sum(costs))
    solver = small_solver(search_only=True)
    solver.parameters.max_deterministic_time = _EFFORT
    if not costs or solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return first
    return {name: solver.value(begin) for name, begin in begins.items()}
