"""Levin, Hu and Odell (2020): cyclic max pressure in Austin, from its section 4."""

from typing import NamedTuple

from mpcontrol.experiments.papers.claims import Claim, Comparison, Table, below, rising, row
from mpcontrol.experiments.papers.findings import Curve, Findings, Note, Panel
from mpcontrol.experiments.papers.loads import Load, loads, scales
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.papers.study import Runs, StableDemand, Study, Values, austin


class Size(NamedTuple):
    hours: float
    precision: float
    """Of the search for a stable demand, as a share of the linear program's capacity."""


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
    _FREE: {"controller": "max-pressure", "phases": "generated"},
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
    searched = {name: shared | _CONTROLLERS[name] for name in _FOR_STABILITY}
    limits = study.stable_demands(scenario, searched, size.precision)
    levels = loads(_PUBLISHED_DEMANDS_VEH_H, _PUBLISHED_STABLE_VEH_H, limits[_FREE])
    _, middle, highest = levels
    wanted = [(name, load) for load in levels for name in _FOR_TIMES]
    wanted += [(name, highest) for name in (_LONG, _SHORT)]
    cases = {(n, load): shared | _CONTROLLERS[n] | {"demand": load.veh_h} for n, load in wanted}
    runs = study.run(scenario, cases)
    by_load = {load: {name: runs[name, load] for name in _FOR_TIMES} for load in levels}
    below_limit = {load: by_load[load] for load in levels[:-1]}
    parts = [
        scales(levels, limits[_FREE], "plain max pressure"),
        *_stability(limits, middle),
        _travel_time(below_limit),
        _longest_red(below_limit),
        _long_waits(below_limit),
    ]
    at_limit = {name: runs[name, highest] for name in (_FREE, _LONG, _SHORT)}
    words = f"{scenario.name}, {engine} engine, {size.hours:g} h"
    return Findings(words, parts, _figure(at_limit, by_load))


def _stability(limits: dict[str, StableDemand], middle: Load) -> list[Claim | Note]:
    stable = {name: limit.veh_h for name, limit in limits.items()}
    cyclic, title = (_LONG, _SHORT), "Stable demand (veh/h)"
    larger = [
        ["Published", "26,000 or more", "-", *["18,000 to 26,000"] * len(cyclic)],
        row("Ours", stable.values()),
        row("Our linear program", (limit.capacity_veh_h for limit in limits.values())),
        ["Its bottleneck", *(f"signal {limit.bottleneck}" for limit in limits.values())],
    ]
    carried = {middle.label: stable[_FREE] * middle.share} | {name: stable[name] for name in cyclic}
    costs = {
        "the cycle": stable[_PLAN] - stable[_SHORT],
        "the plan's phases": stable[_FREE] - stable[_PLAN],
    }
    return [
        Claim(
            "Max pressure, free to choose its phases, has the larger stable region.",
            Table([title, *stable], larger),
            [below(stable, name, _FREE, places=0) for name in cyclic],
        ),
        Claim(
            f"Cyclic control is stable at {middle.label} of what max pressure carries.",
            Table([title, *carried], [row("Ours", carried.values())]),
            [below(carried, middle.label, name, places=0) for name in cyclic],
        ),
        Claim(
            "Keeping to the plan's phases costs more stable demand than a cycle of 120 s does.",
            Table(["Stable demand lost to (veh/h)", *costs], [row("Ours", costs.values())]),
            rising(costs, places=0),
        ),
    ]


def _figures(runs: dict[Load, dict[str, Runs]], column: str) -> dict[str, dict[str, Sample]]:
    return {
        load.label: {name: own.metric(column) for name, own in controllers.items()}
        for load, controllers in runs.items()
    }


def _our_rows(figures: dict[str, dict[str, Sample]]) -> list[list[str]]:
    return [row(f"Ours at {load}", own.values()) for load, own in figures.items()]


def _travel_time(runs: dict[Load, dict[str, Runs]]) -> Claim:
    times = _figures(runs, "travel_time_s")
    rows = [["Published", "least", "about 180 more", "far more"], *_our_rows(times)]
    return Claim(
        "Travel time is least under max pressure, then cyclic, then proportional control.",
        Table(["Mean travel time (s)", *_FOR_TIMES], rows),
        [comparison for load, own in times.items() for comparison in rising(own, load)],
    )


def _longest_red(runs: dict[Load, dict[str, Runs]]) -> Claim:
    reds, comparisons = _figures(runs, "max_red_s"), []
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
    waits = {
        load.label: {
            name: own.measure("trips", lambda trips: trips.waiting_time_s.quantile(0.99))
            for name, own in controllers.items()
        }
        for load, controllers in runs.items()
    }
    return Claim(
        "Long waits are worse under proportional than under cyclic control.",
        Table(["99th percentile of a trip's waiting (s)", *_FOR_TIMES], _our_rows(waits)),
        [below(own, _CYCLIC, _PROPORTIONAL, load, places=0) for load, own in waits.items()],
    )


def _figure(at_limit: dict[str, Runs], by_load: dict[Load, dict[str, Runs]]) -> list[Panel]:
    backlogs = [
        Curve(name, *own.series("timeseries", lambda table: table.vehicles, _ROWS_A_POINT))
        for name, own in at_limit.items()
    ]
    shares = [100 * load.share for load in by_load]
    times = [
        Curve(name, shares, [own[name].metric("travel_time_s") for own in by_load.values()])
        for name in _FOR_TIMES
    ]
    return [
        Panel("At the stable demand (the paper's fig. 2)", "Minutes", "Vehicles", backlogs),
        Panel("Travel time (fig. 3)", "Demand (% of the stable demand)", "Seconds", times),
    ]
