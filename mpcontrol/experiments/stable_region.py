"""The stable-region linear program: how much of a demand any signal timing could serve."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

from ortools.linear_solver import pywraplp

from mpcontrol.aim.regions import Regions
from mpcontrol.control.problem import PhaseTable
from mpcontrol.control.reds import crosswalk_tolerances
from mpcontrol.control.rules.pedestrians import least_tolerance_s
from mpcontrol.demand.paths import PathFinder
from mpcontrol.demand.read import Demand, Drive
from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.errors import InputError
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network, Phase, Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import signal_timing

_ALL_SUBSETS_UP_TO = 8


@dataclass(frozen=True)
class Limit:
    signal: str
    multiple: float
    """Of the demand, that this signal could serve."""
    flow_veh_h: float
    critical: list[str]
    """The movements that set the limit."""
    critical_flow_veh_h: float


@dataclass(frozen=True)
class Region:
    demand_veh_h: float
    limits: list[Limit]
    """Each signal that traffic passes, the tightest first."""

    @property
    def capacity_veh_h(self) -> float:
        return self.limits[0].multiple * self.demand_veh_h

    def critical_flow_at(self, demand_veh_h: float) -> float:
        """The veh/h on the tightest signal's critical movements, with the demand scaled to this."""
        return self.limits[0].critical_flow_veh_h * demand_veh_h / self.demand_veh_h


class _Share(NamedTuple):
    """The share of time that goes to one phase with one set of walks."""

    share: Any
    phase: Phase
    walks: tuple[int, ...]
    served: set[int]

    def flow_veh_s(self, movements: set[int]) -> float:
        flows = zip(self.phase.movements, self.phase.flows_veh_s, strict=True)
        return sum(flow for m, flow in flows if m in movements and m in self.served)


def _pool(signal: Signal, movement: int) -> set[int]:
    """The lane groups among which a movement's vehicles can choose: itself, as a rule."""
    own = signal.movements[movement]
    return {
        m
        for m, other in enumerate(signal.movements)
        if (other.from_edge, other.to_edge, other.classes)
        == (own.from_edge, own.to_edge, own.classes)
    }


def stable_region(
    source: NetFile,
    network: Network,
    demand: Demand,
    config: SumoConfig,
    settings: Settings,
    regions: Sequence[Regions] = (),
) -> Region:
    """With routes fixed, each signal is a program of its own, and the tightest one decides."""
    counts = [0.0] * len(demand.journeys)
    for stream in demand.streams:
        counts[stream.journey] += stream.size * config.scale / demand.hours
    count, finder = len(network.movements), PathFinder(source.net, network, demand)
    flows, free = [0.0] * (count + len(network.crosswalks)), {r.signal.id: r for r in regions}
    buses_h, private_h = (demand.scaled_h(buses=b) * config.scale for b in (True, False))
    bus_flows = [0.0] * count
    for journey, hourly in zip(demand.journeys, counts, strict=True):
        weight, bus_weight = 1 / config.scale, 0.0
        if isinstance(journey, Drive):
            weight = sum(demand.type_weights(journey).values())
            bus_weight = sum(demand.type_weights(journey, buses=True).values())
        for path in finder.paths(journey) if isinstance(journey, Drive) or free else ():
            for queue in path.queues:
                flows[queue] += hourly * path.share * weight
                if bus_weight and private_h:
                    bus_flows[queue] += hourly * path.share * bus_weight
    bus_share = buses_h / (buses_h + private_h) if private_h else 0.0
    limits = [
        region_limit(free[signal.id], own, flows[count:][signal.crosswalk_slice], settings)
        if signal.id in free
        else signal_limit(
            signal, own, settings, config.step_s, bus_flows[signal.movement_slice], bus_share
        )
        for signal in network.signals
        if signal.phases
        and (own := flows[signal.movement_slice]) != bus_flows[signal.movement_slice]
    ]
    if not limits:
        raise InputError(
            f"No vehicle passes a signal of '{source.path}', so none limits the demand."
        )
    return Region(buses_h + private_h, sorted(limits, key=lambda limit: limit.multiple))


def signal_limit(
    signal: Signal,
    flows_veh_h: Sequence[float],
    settings: Settings,
    step_s: float,
    bus_flows_veh_h: Sequence[float],
    bus_share: float,
) -> Limit:
    """Maximise the multiple of the flows that shares of time can serve (Varaiya 2013).

    A share goes to a phase and a set of crosswalks in use. Each crosswalk needs its walk and
    clearance once per tolerance (Xu et al. 2024), and a movement that must end loses one yellow
    and red clearance each time. Buses are part of the flows, and `bus_share` of the whole demand.
    They keep their timetable, so the private traffic takes all the growth.
    """
    here, timing = settings.at(signal.id), signal_timing(signal, settings, step_s)
    max_cycle_s = here.max_cycle
    table = PhaseTable.of(Sequencer(signal, timing, protected=here.crosswalks == "protected"))
    given = crosswalk_tolerances(signal, here.model_copy(update={"guards": False}))
    tolerances_s = {b: given[b].seconds for b in signal.selectable_crosswalks}
    periods = {b: t + timing.walk_s for b, t in tolerances_s.items() if t < math.inf}
    if periods and min(tolerances_s.values()) < least_tolerance_s(timing):
        raise InputError(
            f"Signal '{signal.id}' cannot meet this ped_tolerance. "
            f"The least that it can meet is {least_tolerance_s(timing):g} s."
        )
    solver = pywraplp.Solver.CreateSolver("GLOP")
    multiple = solver.NumVar(0, math.inf, "multiple")
    choices = [
        _Share(solver.NumVar(0, 1, ""), phase, walks, table.served(index, frozenset(walks)))
        for index, phase in enumerate(signal.phases)
        for walks in _subsets(list(periods))
    ]
    solver.Add(solver.Sum(share for share, *_ in choices) == 1)
    for b, period in periods.items():
        in_use = solver.Sum(share for share, _, walks, _ in choices if b in walks)
        solver.Add(in_use >= (timing.walk_s + timing.crossing_s[b]) / period)

    used = [m for m, flow in enumerate(flows_veh_h) if flow]
    pools = {m: _pool(signal, m) for m in used}
    served_by = {}
    for m in used:
        own = [choice for choice in choices if not choice.served.isdisjoint(pools[m])]
        rates = [3600 * choice.flow_veh_s(pools[m]) for choice in own]
        lost_s = min(timing.endings[link, "G"].least_s for link in signal.movements[m].links)
        # A green and its intergreen must fit between one pedestrian clearance and the next walk.
        stopping = [b for b in periods if all(b not in choice.walks for choice in own)]
        spell = min(
            (periods[b] - timing.walk_s - timing.crossing_s[b] for b in stopping), default=math.inf
        )
        service = solver.Sum(rate * choice.share for rate, choice in zip(rates, own, strict=True))
        buses_h = sum(bus_flows_veh_h[other] for other in pools[m])
        private_h = sum(flows_veh_h[other] for other in pools[m]) - buses_h
        needed = buses_h + private_h / (1 - bus_share) * (multiple - bus_share)
        served_by[m] = [solver.Add(service * (1 - lost_s / spell) >= needed)]
        rivals = any(all(other not in choice.served for choice in own) for other in used)
        if max_cycle_s and own and (rivals or stopping):
            lost = lost_s / max_cycle_s
            served_by[m].append(solver.Add(service - needed >= min(rates) * lost))
            solver.Add(solver.Sum(c.share for c in own) >= lost + timing.min_green_s / max_cycle_s)
    solver.Maximize(multiple)
    if solver.Solve() != solver.OPTIMAL:
        raise InputError(
            f"No timing of signal '{signal.id}' fits its minimum greens, walks and clearances "
            "into this max_cycle and ped_tolerance."
        )
    critical = [m for m in used if any(abs(row.dual_value()) > 1e-12 for row in served_by[m])]
    return _limit(signal, multiple.solution_value(), flows_veh_h, critical)


def region_limit(
    regions: Regions, flows_veh_h: Sequence[float], people_h: Sequence[float], settings: Settings
) -> Limit:
    """Chen et al. (2020), eq. 10-13. Each share of the steps opens one set of crosswalks."""
    solver, signal = pywraplp.Solver.CreateSolver("GLOP"), regions.signal
    multiple = solver.NumVar(0, math.inf, "multiple")
    used = [b for b, people in enumerate(people_h) if people]
    shares = {walks: solver.NumVar(0, 1, "") for walks in _subsets(used)}
    solver.Add(solver.Sum(shares.values()) == 1)
    for b in used:
        open_share = solver.Sum(share for walks, share in shares.items() if b in walks)
        solver.Add(open_share * 3600 * settings.ped_flow >= people_h[b])
    served: list[list[Any]] = [[] for _ in flows_veh_h]
    for walks, share in shares.items():
        passing = [solver.NumVar(0, math.inf, "") for _ in flows_veh_h]
        for m, flow in enumerate(passing):
            free = all(m not in regions.over[b] for b in walks)
            solver.Add(flow <= share * 3600 * regions.flows_veh_s[m] * free)
            served[m].append(flow)
        for members in regions.members:
            capacity = share * 3600 * regions.capacity_veh_s(members)
            solver.Add(solver.Sum(passing[m] for m in members) <= capacity)
    rows = [
        solver.Add(solver.Sum(s) >= f * multiple) for s, f in zip(served, flows_veh_h, strict=True)
    ]
    solver.Maximize(multiple)
    if solver.Solve() != solver.OPTIMAL:
        raise InputError(f"More people cross at '{signal.id}' than the setting 'ped_flow' serves.")
    critical = [m for m, row in enumerate(rows) if flows_veh_h[m] and abs(row.dual_value()) > 1e-12]
    return _limit(signal, multiple.solution_value(), flows_veh_h, critical)


def _subsets(crosswalks: Sequence[int]) -> list[tuple[int, ...]]:
    count = len(crosswalks)
    sizes = range(count + 1) if count <= _ALL_SUBSETS_UP_TO else (0, 1, 2, count)
    return [walks for size in sizes for walks in combinations(crosswalks, size)]


def _limit(signal: Signal, multiple: float, flows: Sequence[float], critical: list[int]) -> Limit:
    names = [signal.movements[m].name for m in critical]
    return Limit(signal.id, multiple, sum(flows), names, sum(flows[m] for m in critical))
