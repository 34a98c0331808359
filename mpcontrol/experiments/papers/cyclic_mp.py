"""Levin, Hu and Odell (2020): cyclic max pressure in Austin, from its section 4."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from mpcontrol.experiments.papers.claims import Claim, Comparison, Table, below, rising, row
from mpcontrol.experiments.papers.findings import Curve, Findings, Note, Panel
from mpcontrol.experiments.papers.loads import Load, loads, scales
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.papers.study import Runs, Size, Study, Values, austin, capacity
from mpcontrol.experiments.stability import LEAST_GROWTH, growth
from mpcontrol.experiments.stable_region import Region

if TYPE_CHECKING:
    import pandas as pd


FULL, QUICK = Size(hours=2, precision=0.016), Size(hours=1, precision=0.13)
_PUBLISHED_DEMANDS_VEH_H = (10_000, 18_000, 26_000)
_PUBLISHED_STABLE_VEH_H = 26_000
"""The highest demand at which the paper shows plain max pressure to be stable."""
_PUBLISHED_LONG_RED_S, _CYCLE_S = 400, 225
_TIMING = {"yellow": 2, "red_clearance": 0, "min_green": 13, "decision_interval": 15}
"""Steps of 15 s, of which a change loses 2."""
_FREE, _PLAN = "max pressure", "max pressure on the plan's phases"
_CYCLIC, _PROPORTIONAL = f"cyclic {_CYCLE_S} s", f"proportional {_CYCLE_S} s"
_SHORT, _LONG = "cyclic 120 s", "cyclic 450 s"
_CONTROLLERS: dict[str, Values] = {
    _FREE: {"controller": "max-pressure", "phases": "both"},
    _PLAN: {"controller": "max-pressure"},
    _SHORT: {"controller": "cyclic-mp", "max_cycle": 120},
    _CYCLIC: {"controller": "cyclic-mp", "max_cycle": _CYCLE_S},
    _LONG: {"controller": "cyclic-mp", "max_cycle": 450},
    _PROPORTIONAL: {"controller": "proportional-mp", "max_cycle": _CYCLE_S},
}
_FOR_STABILITY = (_FREE, _PLAN, _LONG, _SHORT)
_FOR_TIMES = (_FREE, _CYCLIC, _PROPORTIONAL)
_ROWS_A_POINT = 30
"""Of the time series, in the figure: five minutes."""


def reproduce(study: Study) -> Findings:
    size, scenario, engine = FULL if study.full else QUICK, austin(), study.engine or "queue"
    shared = {"engine": engine, "end": size.hours * 3600, "guards": False} | _TIMING
    controllers = {name: shared | own for name, own in _CONTROLLERS.items()}
    limit = study.limit(scenario, controllers[_FREE], size.precision)
    levels = loads(_PUBLISHED_DEMANDS_VEH_H, _PUBLISHED_STABLE_VEH_H, limit)
    _, middle, highest = levels
    wanted = [(name, load) for load in levels for name in _FOR_TIMES]
    wanted += [(name, highest) for name in _FOR_STABILITY]
    wanted += [(name, middle) for name in (_LONG, _SHORT)]
    runs = study.run(scenario, {(n, d): controllers[n] | {"demand": d.veh_h} for n, d in wanted})
    regions = {name: capacity(scenario, controllers[name]) for name in _FOR_STABILITY}
    by_load = {load: {name: runs[name, load] for name in _FOR_TIMES} for load in levels}
    below_limit = {load: by_load[load] for load in levels[:-1]}
    at_limit = {name: runs[name, highest] for name in _FOR_STABILITY}
    parts: list[Claim | Note] = [
        scales(levels, limit, "plain max pressure"),
        _all_stable({n: runs[n, middle] for n in (_FREE, _LONG, _SHORT)}, middle, regions[_FREE]),
        *_at_the_limit(at_limit, highest, regions),
        _travel_time(below_limit),
        _longest_red(below_limit),
        _long_waits(below_limit),
    ]
    words = f"{scenario.name}, {engine} engine, {size.hours:g} h"
    return Findings(words, parts, _figure(at_limit, by_load))


def _queued(timeseries: "pd.DataFrame") -> "pd.Series[int]":
    """The thousands of vehicles in motion would only add their noise."""
    return timeseries.halted + timeseries.waiting_to_enter


def _growth_veh_h(runs: Runs) -> Sample:
    return runs.measure(
        "timeseries", lambda own: growth([(own.time_s.tolist(), _queued(own).tolist())]).value
    )


def _all_stable(runs: dict[str, Runs], load: Load, region: Region) -> Claim:
    """Growth must be shown to be below the least that the stability test counts."""
    growths = {name: _growth_veh_h(own) for name, own in runs.items()}
    slight_veh_h = LEAST_GROWTH * region.critical_flow_at(load.veh_h)
    rows = [["Published", *["none"] * len(runs)], row("Ours", growths.values())]
    return Claim(
        f"All are stable at {load.label} of what max pressure carries.",
        Table([f"Growth of the queues at {load.label} (veh/h)", *runs], rows),
        [
            Comparison(f"{name} < {slight_veh_h:.0f} veh/h", slight_veh_h - own, places=0)
            for name, own in growths.items()
        ],
    )


def _at_the_limit(runs: dict[str, Runs], load: Load, regions: dict[str, Region]) -> list[Claim]:
    growths = {name: _growth_veh_h(own) for name, own in runs.items()}
    rows = [
        ["Published", "none", "-", "some", "slightly more"],
        row("Ours", growths.values()),
        row("Our linear program's capacity", (own.capacity_veh_h for own in regions.values())),
        ["Its bottleneck", *(f"signal {own.limits[0].signal}" for own in regions.values())],
    ]
    costs = {
        "the cycle": growths[_SHORT] - growths[_PLAN],
        "the plan's phases": growths[_PLAN] - growths[_FREE],
    }
    return [
        Claim(
            "At the most that max pressure carries, queues grow faster under cyclic control.",
            Table([f"Growth of the queues at {load.label} (veh/h)", *runs], rows),
            [below(growths, _FREE, name, places=0) for name in (_LONG, _SHORT)],
        ),
        Claim(
            "The main reason is that it keeps to the plan's phases, and not that it has a cycle.",
            Table(["Growth that is due to (veh/h)", *costs], [row("Ours", costs.values())]),
            rising(costs, places=0),
        ),
    ]


def _figures(
    runs: dict[Load, dict[str, Runs]], read: Callable[[Runs], Sample]
) -> dict[str, dict[str, Sample]]:
    return {
        load.label: {name: read(own) for name, own in controllers.items()}
        for load, controllers in runs.items()
    }


def _our_rows(figures: dict[str, dict[str, Sample]]) -> list[list[str]]:
    return [row(f"Ours at {load}", own.values()) for load, own in figures.items()]


def _travel_time(runs: dict[Load, dict[str, Runs]]) -> Claim:
    times = _figures(runs, lambda own: own.metric("travel_time_s"))
    rows = [["Published", "least", "about 180 more", "far more"], *_our_rows(times)]
    return Claim(
        "Travel time is least under max pressure, then cyclic, then proportional control.",
        Table(["Mean travel time (s)", *_FOR_TIMES], rows),
        [comparison for load, own in times.items() for comparison in rising(own, load)],
    )


def _longest_red(runs: dict[Load, dict[str, Runs]]) -> Claim:
    reds, comparisons = _figures(runs, lambda own: own.metric("max_red_s")), []
    for load, own in reds.items():
        within, beyond = _CYCLE_S - own[_CYCLIC], own[_FREE] - _PUBLISHED_LONG_RED_S
        comparisons += [
            Comparison(f"{load}: cyclic ≤ {_CYCLE_S} s in every run", within, 0, is_guarantee=True),
            Comparison(f"{load}: {_PUBLISHED_LONG_RED_S} s < {_FREE}", beyond, 0),
        ]
    rows = [["Published", f"over {_PUBLISHED_LONG_RED_S}", f"at most {_CYCLE_S}", "-"]]
    return Claim(
        "No cyclic red is longer than the cycle, while max pressure has some over 400 s.",
        Table(["Longest wait at red (s)", *_FOR_TIMES], rows + _our_rows(reds)),
        comparisons,
    )


def _long_waits(runs: dict[Load, dict[str, Runs]]) -> Claim:
    waits = _figures(
        runs, lambda own: own.measure("trips", lambda trips: trips.waiting_time_s.quantile(0.99))
    )
    return Claim(
        "Long waits are worse under proportional than under cyclic control.",
        Table(["99th percentile of a trip's waiting (s)", *_FOR_TIMES], _our_rows(waits)),
        [below(own, _CYCLIC, _PROPORTIONAL, load, places=0) for load, own in waits.items()],
    )


def _figure(at_limit: dict[str, Runs], by_load: dict[Load, dict[str, Runs]]) -> list[Panel]:
    backlogs = [
        Curve(name, *own.series("timeseries", _queued, _ROWS_A_POINT))
        for name, own in at_limit.items()
    ]
    shares = [100 * load.share for load in by_load]
    times = [
        Curve(name, shares, [own[name].metric("travel_time_s") for own in by_load.values()])
        for name in _FOR_TIMES
    ]
    return [
        Panel("At the stable demand (the paper's fig. 2)", "Minutes", "Queued vehicles", backlogs),
        Panel("Travel time (fig. 3)", "Demand (% of the stable demand)", "Seconds", times),
    ]
