"""The stable-region linear program: how much of a demand any signal timing could serve."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from ortools.linear_solver import pywraplp

from mpcontrol.control.agent import make_menu
from mpcontrol.control.compose import crosswalk_tolerances, signal_timing
from mpcontrol.control.pedestrians import least_tolerance_s
from mpcontrol.demand.paths import PathFinder
from mpcontrol.demand.read import Demand, Drive
from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.errors import InputError
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network, Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer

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


def stable_region(
    source: NetFile,
    network: Network,
    demand: Demand,
    config: SumoConfig,
    settings: Settings,
) -> Region:
    """With routes fixed, each signal is a program of its own, and the tightest one decides."""
    counts = [0.0] * len(demand.journeys)
    for stream in demand.streams:
        counts[stream.journey] += stream.size * config.scale / demand.hours
    flows, finder = [0.0] * len(network.movements), PathFinder(source.net, network, demand)
    for journey, count in zip(demand.journeys, counts, strict=True):
        for path in finder.paths(journey) if isinstance(journey, Drive) else ():
            for movement in path.queues:
                flows[movement] += count * path.share
    limits = [
        signal_limit(signal, flows[signal.movement_slice], settings, config.step_s)
        for signal in network.signals
        if signal.phases and any(flows[signal.movement_slice])
    ]
    if not limits:
        raise InputError(
            f"No vehicle passes a signal of '{source.path}', so none limits the demand."
        )
    return Region(
        demand.vehicles_h * config.scale, sorted(limits, key=lambda limit: limit.multiple)
    )


def signal_limit(
    signal: Signal,
    flows_veh_h: Sequence[float],
    settings: Settings,
    step_s: float,
) -> Limit:
    """Maximise the multiple of the flows that shares of time can serve (Varaiya 2013).

    A share goes to a phase and a set of crosswalks in use. Each crosswalk needs its walk and
    clearance once per tolerance (Xu et al. 2024), and a movement that must end loses one yellow
    and red clearance each time.
    """
    here, timing = settings.at(signal.id), signal_timing(signal, settings, step_s)
    max_cycle_s = here.max_cycle
    menu = make_menu(signal, Sequencer(signal, timing, protected=here.crosswalks == "protected"))
    given = crosswalk_tolerances(signal, here.model_copy(update={"guards": False}))
    periods = {b: t + timing.walk_s for b, (_, t) in enumerate(given) if t < math.inf}
    sizes = (
        range(len(periods) + 1) if len(periods) <= _ALL_SUBSETS_UP_TO else (0, 1, 2, len(periods))
    )
    if periods and min(tolerance for _, tolerance in given) < least_tolerance_s(timing):
        raise InputError(
            f"Signal '{signal.id}' cannot meet this ped_tolerance. "
            f"The least that it can meet is {least_tolerance_s(timing):g} s."
        )
    solver = pywraplp.Solver.CreateSolver("GLOP")
    multiple = solver.NumVar(0, math.inf, "multiple")
    choices = [
        (solver.NumVar(0, 1, ""), phase, walks, menu.served(index, frozenset(walks)))
        for index, phase in enumerate(signal.phases)
        for size in sizes
        for walks in combinations(periods, size)
    ]
    solver.Add(solver.Sum(share for share, *_ in choices) == 1)
    for b, period in periods.items():
        in_use = solver.Sum(share for share, _, walks, _ in choices if b in walks)
        solver.Add(in_use >= (timing.walk_s + timing.crossing_s[b]) / period)

    used = [m for m, flow in enumerate(flows_veh_h) if flow]
    served_by = {}
    for m in used:
        own = [choice for choice in choices if m in choice[3]]
        rates = [3600 * phase.flows_veh_s[phase.movements.index(m)] for _, phase, _, _ in own]
        # A green and its intergreen must fit between one pedestrian clearance and the next walk.
        stopping = [b for b in periods if all(b not in walks for _, _, walks, _ in own)]
        spell = min(
            (periods[b] - timing.walk_s - timing.crossing_s[b] for b in stopping), default=math.inf
        )
        service = solver.Sum(rate * choice[0] for rate, choice in zip(rates, own, strict=True))
        needed = flows_veh_h[m] * multiple
        served_by[m] = [solver.Add(service * (1 - timing.intergreen_s / spell) >= needed)]
        rivals = any(all(other not in choice[3] for choice in own) for other in used)
        if max_cycle_s and own and (rivals or stopping):
            lost = timing.intergreen_s / max_cycle_s
            served_by[m].append(solver.Add(service - needed >= min(rates) * lost))
            solver.Add(solver.Sum(c[0] for c in own) >= lost + timing.min_green_s / max_cycle_s)
    solver.Maximize(multiple)
    if solver.Solve() != solver.OPTIMAL:
        raise InputError(
            f"No timing of signal '{signal.id}' fits its minimum greens, walks and clearances "
            "into this max_cycle and ped_tolerance."
        )
    critical = [m for m in used if any(abs(row.dual_value()) > 1e-12 for row in served_by[m])]
    return Limit(
        signal.id,
        multiple.solution_value(),
        sum(flows_veh_h),
        [signal.movements[m].name for m in critical],
        sum(flows_veh_h[m] for m in critical),
    )
