"""Xu et al. (2022): max pressure with transit priority in Austin, from its tables 2 to 5."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from mpcontrol.errors import InputError
from mpcontrol.experiments.papers.claims import Claim, Table, below, least, rising, row
from mpcontrol.experiments.papers.findings import Curve, Findings, Note, Panel, published
from mpcontrol.experiments.papers.loads import Load, loads, scales
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.papers.study import Runs, Study, Values, austin

if TYPE_CHECKING:
    import pandas as pd


class Size(NamedTuple):
    run_s: int
    search_s: int
    """The length of the runs that find the stable demand.

    Their first third must cover the time in which Austin fills, or that would count as growth.
    """
    precision: float
    """Of that search, as a share of the linear program's capacity."""
    published_veh_h: tuple[int, ...]
    """The paper's demands that are repeated."""
    headway_s: int


FULL = Size(3600, 3600, precision=0.07, published_veh_h=(6000, 12_000), headway_s=1200)
QUICK = Size(1200, 3600, precision=0.26, published_veh_h=(9000,), headway_s=300)
_PUBLISHED_STABLE_VEH_H = 12_000
_PUBLISHED_BUS_SAVING = 0.21
"""The least share of their travel time that priority saves the buses, in table 3."""
_WITH_PRIORITY = ("mp-tsp", "actuated-tsp", "fixed-time-tsp")
_ALL = (*_WITH_PRIORITY, "max-pressure", "fixed-time")
_EACH_SECOND = "mp-tsp each second"
_CONTROLLERS: dict[str, Values] = {name: {"controller": name} for name in _ALL} | {
    _EACH_SECOND: {"controller": "mp-tsp", "decision_interval": 1}
}
# By the paper's demand, with a headway of 20 minutes. Its tables 4 and 5 end at 11,000 veh/h.
_CARS_S = {6000: (360, 389, 479), 9000: (585, 610, 775), 12_000: (849, 867, 1071)}
_BUSES_S = {
    6000: (624, 680, 702, 873, 1006),
    9000: (691, 710, 747, 932, 1042),
    12_000: (757, 767, 823, 963, 1157),
}
_ALONG_S = {6000: (18, 45, 195), 9000: (40, 69, 276), 11_000: (55, 90, 380)}
_ACROSS_S = {6000: (82, 14, 125), 9000: (185, 32, 188), 11_000: (267, 42, 226)}
_RAPID_LINES = "801|803"

Figures = dict[Load, dict[str, Sample]]
"""For each load, each controller's figure."""


def reproduce(study: Study) -> Findings:
    size, scenario = FULL if study.full else QUICK, austin()
    if study.engine == "queue":
        raise InputError("The transit paper needs bus lanes, so it needs --engine sumo.")
    shared: Values = {"priority_lanes": "bus", "headway": size.headway_s}
    searched = shared | {"controller": "mp-tsp", "end": size.search_s}
    limit = study.limit(scenario, searched, size.precision)
    levels = loads(size.published_veh_h, _PUBLISHED_STABLE_VEH_H, limit)
    cases = {
        (name, load): shared | own | {"demand": load.veh_h, "end": size.run_s}
        for load in reversed(levels)
        for name, own in _CONTROLLERS.items()
    }
    runs = study.run(scenario, cases)

    def figures(names: Collection[str], read: Callable[[Runs], Sample]) -> Figures:
        return {load: {name: read(runs[name, load]) for name in names} for load in levels}

    cars = figures(_CONTROLLERS, lambda own: own.metric("car_delay_s"))
    buses = figures(_CONTROLLERS, lambda own: own.measure("trips", _rapid_bus_time_s))
    lost = figures(_ALL, lambda own: own.measure("trips", _rapid_bus_delay_percent))
    along = figures(_CONTROLLERS, lambda own: own.measure("movements", _along_corridor_s))
    across = figures(_WITH_PRIORITY, lambda own: own.measure("movements", _across_corridor_s))
    parts: list[Claim | Note] = [
        scales(levels, limit, "MP-TSP"),
        *_cars(cars),
        *_buses(_only(buses, _ALL)),
        Note(
            "Priority can save the buses no more than the time that they lose.",
            _beside("Rapid buses' delay (% of their travel time)", lost, {}),
        ),
        *_corridor(_only(along, _WITH_PRIORITY), across),
        _each_second({"Car delay": cars, "Rapid buses' time": buses, "Along the corridor": along}),
    ]
    words = f"{scenario.name}, sumo engine, {size.run_s:,} s, a headway of {size.headway_s:,} s"
    return Findings(words, parts, _figure(cars, buses))


def _rapid_buses(trips: "pd.DataFrame") -> "pd.DataFrame":
    """Those that arrived."""
    return trips[trips.bus & trips.arrived & trips.id.astype(str).str.contains(_RAPID_LINES)]


def _rapid_bus_time_s(trips: "pd.DataFrame") -> float:
    return float(_rapid_buses(trips).travel_time_s.mean())


def _rapid_bus_delay_percent(trips: "pd.DataFrame") -> float:
    return float(100 * _rapid_buses(trips).delay_s.mean() / _rapid_bus_time_s(trips))


def _corridor_delay_s(movements: "pd.DataFrame", *, along: bool) -> float:
    """The delay per car passing, on roads with a bus lane or on those that meet them."""
    lanes = movements[movements.bus_lane]
    is_along = movements.from_edge.isin(lanes.from_edge)
    own = movements[movements.signal.isin(lanes.signal) & (is_along == along)]
    vehicles = own.vehicles.sum()
    return float(own.total_delay_s.sum() / vehicles) if vehicles else math.nan


_along_corridor_s = partial(_corridor_delay_s, along=True)
_across_corridor_s = partial(_corridor_delay_s, along=False)


def _only(figures: Figures, names: Sequence[str]) -> Figures:
    return {load: {name: own[name] for name in names} for load, own in figures.items()}


def _beside(
    title: str, ours: Figures, theirs: Mapping[int, Sequence[int]], places: int = 0
) -> Table:
    """Each of our loads, after the nearest that the paper has."""
    rows = []
    for load, own in ours.items():
        if theirs:
            nearest = min(theirs, key=lambda demand: abs(demand - load.published_veh_h))
            rows.append(
                row(f"Published at {nearest / _PUBLISHED_STABLE_VEH_H:.0%}", theirs[nearest])
            )
        rows.append(row(f"Ours at {load.label}", own.values(), places))
    return Table([title, *next(iter(ours.values()))], rows)


def _cars(delays: Figures) -> list[Claim]:
    """Delay counts the cars that are still in a jam at the end, which travel time would miss."""
    ranked, cost = _only(delays, _WITH_PRIORITY), _only(delays, ("max-pressure", "mp-tsp"))
    return [
        Claim(
            "Cars are fastest under MP-TSP, then adaptive, then fixed-time control with priority.",
            _beside("Cars: published travel time, our delay (s)", ranked, _CARS_S, 1),
            [found for load, own in ranked.items() for found in rising(own, load.label)],
        ),
        Claim(
            "Priority costs the cars something.",
            _beside("Car delay (s)", cost, {}, 1),
            [found for load, own in cost.items() for found in rising(own, load.label)],
        ),
    ]


def _buses(times: Figures) -> list[Claim]:
    target = f"{1 - _PUBLISHED_BUS_SAVING:.0%} of max-pressure"
    savings = {
        load: {"mp-tsp": own["mp-tsp"], target: own["max-pressure"] * (1 - _PUBLISHED_BUS_SAVING)}
        for load, own in times.items()
    }
    title, ranked = "Rapid buses' travel time (s)", _only(times, _WITH_PRIORITY)
    return [
        Claim(
            "Priority shortens the rapid buses' travel time under max pressure.",
            _beside(title, times, _BUSES_S),
            [below(own, "mp-tsp", "max-pressure", load.label) for load, own in times.items()],
        ),
        Claim(
            f"It shortens that time by {_PUBLISHED_BUS_SAVING:.0%} or more.",
            _beside(title, savings, {}),
            [found for load, own in savings.items() for found in rising(own, load.label)],
        ),
        Claim(
            "Among the controllers with priority, buses are fastest under MP-TSP.",
            _beside(title, ranked, {}),
            [found for load, own in ranked.items() for found in least(own, "mp-tsp", load.label)],
        ),
    ]


def _corridor(along: Figures, across: Figures) -> list[Claim]:
    title = "Queueing (s; ours per signal passed)"
    return [
        Claim(
            "Along the bus corridor, cars queue least under MP-TSP and most under fixed-time.",
            _beside(title, along, _ALONG_S, 1),
            [found for load, own in along.items() for found in rising(own, load.label)],
        ),
        Claim(
            "Across the corridor, cars queue least under adaptive control.",
            _beside(title, across, _ACROSS_S, 1),
            [c for load, own in across.items() for c in least(own, "actuated-tsp", load.label)],
        ),
    ]


def _each_second(measures: dict[str, Figures]) -> Note:
    names, rows = ("mp-tsp", _EACH_SECOND, "actuated-tsp"), []
    for measure, figures in measures.items():
        for load, own in _only(figures, names).items():
            difference = own[_EACH_SECOND] - own["actuated-tsp"]
            rows.append(row(f"{measure} at {load.label}", [*own.values(), difference], 1))
    return Note(
        "Adaptive control decides each second, and MP-TSP every 10 s. Here they decide alike.",
        Table(["Seconds", *names, "Difference of the last two"], rows),
    )


def _figure(cars: Figures, buses: Figures) -> list[Panel]:
    axis = "Demand (% of the stable demand)"

    def ours(figures: Figures, names: Sequence[str]) -> list[Curve]:
        shares = [100 * load.share for load in figures]
        return [Curve(name, shares, [own[name] for own in figures.values()]) for name in names]

    def theirs(figures: Mapping[int, Sequence[int]], names: Sequence[str]) -> list[Curve]:
        shares = [100 * demand / _PUBLISHED_STABLE_VEH_H for demand in figures]
        columns = zip(names, zip(*figures.values(), strict=True), strict=True)
        return [published(name, shares, column) for name, column in columns]

    return [
        Panel(
            "Published car travel time (fig. 12)", axis, "Seconds", theirs(_CARS_S, _WITH_PRIORITY)
        ),
        Panel("Our car delay", axis, "Seconds", ours(cars, _WITH_PRIORITY)),
        Panel("Published bus travel time (fig. 13)", axis, "Seconds", theirs(_BUSES_S, _ALL)),
        Panel("Our bus travel time", axis, "Seconds", ours(buses, _ALL)),
    ]
