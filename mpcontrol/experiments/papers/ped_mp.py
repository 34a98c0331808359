"""Xu et al. (2024): Ped-MP on Sioux Falls. The published figures are from its figures 6 to 10."""

from typing import NamedTuple

from mpcontrol.experiments.papers.claims import Claim, Table, below, falling, rising, row
from mpcontrol.experiments.papers.findings import Curve, Findings, Note, Panel, published
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.papers.study import StableDemand, Study, Values
from mpcontrol.runs.scenario import Scenario


class Size(NamedTuple):
    hours: float
    precision: float
    """Of the search for a stable demand, as a share of the linear program's capacity."""


FULL, QUICK = Size(hours=4, precision=0.035), Size(hours=1, precision=0.13)
_SIOUX_FALLS = Scenario("sioux-falls")
_TOLERANCES_S = (30, 60, 90, 120)
_PUBLISHED_STABLE_VEH_H = (3000, 4000, 5000, 5750)
_PUBLISHED_PED_DELAY_S = (20, 35, 45, 55)
_DEMANDS_VEH_H = (1000, 3000, 5000)
_PED_DELAY_AT_VEH_H = 3000
_FIXED_TIME_FAILS_AT_VEH_H = 5000
_TEXTBOOK = "textbook max pressure"
_PED_MP: dict[str, Values] = {
    f"{tolerance} s": {"controller": "ped-mp", "ped_tolerance": tolerance}
    for tolerance in _TOLERANCES_S
}
_FOR_DELAY = _PED_MP | {
    _TEXTBOOK: {"controller": "max-pressure", "guards": False, "crosswalks": "protected"}
}
_LONGEST, _CONCURRENT = "120 s", "120 s, turns yield"
_FOR_STABILITY = _PED_MP | {
    "fixed-time": {"controller": "fixed-time"},
    _CONCURRENT: _PED_MP[_LONGEST] | {"crosswalks": "concurrent"},
}


def reproduce(study: Study) -> Findings:
    size, engine = FULL if study.full else QUICK, study.engine or "queue"
    shared = {"engine": engine, "end": size.hours * 3600}
    searched = {name: shared | own for name, own in _FOR_STABILITY.items()}
    limits = study.stable_demands(_SIOUX_FALLS, searched, size.precision)
    cases = {
        (name, demand): shared | own | {"demand": demand}
        for name, own in _FOR_DELAY.items()
        for demand in _DEMANDS_VEH_H
    }
    runs = study.run(_SIOUX_FALLS, cases)
    waits = {name: runs[name, _PED_DELAY_AT_VEH_H].metric("ped_wait_s") for name in _FOR_DELAY}
    delays = {
        demand: {name: runs[name, demand].metric("delay_s") for name in _FOR_DELAY}
        for demand in _DEMANDS_VEH_H
    }
    parts = [
        _stable_demand(limits),
        *_pedestrian_delay(waits),
        _vehicle_delay(delays),
        *_fixed_time(limits),
    ]
    words = f"Sioux Falls, {engine} engine, {size.hours:g} h"
    return Findings(words, parts, _figure(limits, waits, delays))


def _stable_demand(limits: dict[str, StableDemand]) -> Claim:
    stable = {name: limits[name].veh_h for name in _PED_MP}
    rows = [
        row("Published", _PUBLISHED_STABLE_VEH_H),
        row("Ours", stable.values()),
        row("Our linear program", (limits[name].capacity_veh_h for name in _PED_MP)),
    ]
    table = Table(["Stable demand (veh/h)", *_PED_MP], rows)
    return Claim("Stable demand rises with the tolerance.", table, rising(stable, places=0))


def _pedestrian_delay(waits: dict[str, Sample]) -> list[Claim]:
    bounded, title = {name: waits[name] for name in _PED_MP}, "Pedestrian delay (s)"
    ours = f"Ours per crossing, at {_PED_DELAY_AT_VEH_H:,} veh/h"
    by_tolerance = [row("Published", _PUBLISHED_PED_DELAY_S), row(ours, bounded.values(), 1)]
    against_textbook = [
        [*row("Published", _PUBLISHED_PED_DELAY_S[-1:]), "far higher"],
        row(ours, (waits[_LONGEST], waits[_TEXTBOOK]), 1),
    ]
    return [
        Claim(
            "Pedestrian delay rises with the tolerance.",
            Table([title, *_PED_MP], by_tolerance),
            rising(bounded),
        ),
        Claim(
            "Pedestrians wait longer still under textbook max pressure.",
            Table([title, _LONGEST, _TEXTBOOK], against_textbook),
            [below(waits, _LONGEST, _TEXTBOOK)],
        ),
    ]


def _vehicle_delay(delays: dict[int, dict[str, Sample]]) -> Claim:
    by_label = {f"{demand:,} veh/h": own for demand, own in delays.items()}
    rows = [row(label, own.values(), 1) for label, own in by_label.items()]
    return Claim(
        "Vehicle delay falls as the tolerance rises, and is least under textbook max pressure.",
        Table(["Our vehicle delay (s)", *_FOR_DELAY], rows),
        [comparison for label, own in by_label.items() for comparison in falling(own, label)],
    )


def _fixed_time(limits: dict[str, StableDemand]) -> list[Claim | Note]:
    """The paper's one demand is taken as a share of Ped-MP's stable demand."""
    stable = {name: limit.veh_h for name, limit in limits.items()}
    share = _FIXED_TIME_FAILS_AT_VEH_H / _PUBLISHED_STABLE_VEH_H[-1]
    load = f"{share:.0%} of Ped-MP"
    figures = {"fixed-time": stable["fixed-time"], load: stable[_LONGEST] * share}
    rows = [
        ["Published", f"under {_FIXED_TIME_FAILS_AT_VEH_H:,}", f"{_FIXED_TIME_FAILS_AT_VEH_H:,}"],
        row("Ours", figures.values()),
    ]
    alike = ("fixed-time", _CONCURRENT)
    return [
        Claim(
            f"Fixed-time control is unstable at {share:.0%} of the demand that Ped-MP carries "
            f"with a tolerance of {_LONGEST}.",
            Table(["Stable demand (veh/h)", *figures], rows),
            rising(figures, places=0),
        ),
        Note(
            "In the fixed-time plan, turning vehicles keep their green during a walk, where Ped-MP "
            "stops them. This is Ped-MP with the plan's kind of crosswalk.",
            Table(["Stable demand (veh/h)", *alike], [row("Ours", (stable[n] for n in alike))]),
        ),
    ]


def _figure(
    limits: dict[str, StableDemand], waits: dict[str, Sample], delays: dict[int, dict[str, Sample]]
) -> list[Panel]:
    by_controller = [
        Curve(name, _DEMANDS_VEH_H, [own[name] for own in delays.values()]) for name in _FOR_DELAY
    ]
    stable = [
        Curve("Ours", _TOLERANCES_S, [limits[name].veh_h for name in _PED_MP]),
        published("Published", _TOLERANCES_S, _PUBLISHED_STABLE_VEH_H),
    ]
    on_foot = [
        Curve("Ours, per crossing", _TOLERANCES_S, [waits[name] for name in _PED_MP]),
        published("Published", _TOLERANCES_S, _PUBLISHED_PED_DELAY_S),
    ]
    return [
        Panel("Stable demand (the paper's fig. 7)", "Tolerance (s)", "Veh/h", stable),
        Panel(
            "Vehicle delay (fig. 9)",
            "Demand (veh/h)",
            "Seconds",
            by_controller,
            is_logarithmic=True,
        ),
        Panel("Pedestrian delay (fig. 10)", "Tolerance (s)", "Seconds", on_foot),
    ]
