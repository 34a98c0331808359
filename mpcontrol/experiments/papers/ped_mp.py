"""Xu et al. (2024): Ped-MP on Sioux Falls. The published figures are from its figures 6 to 10."""

import math

from mpcontrol.experiments.papers.claims import Claim, Table, below, falling, rising, row
from mpcontrol.experiments.papers.findings import Curve, Findings, Note, Panel, published
from mpcontrol.experiments.papers.loads import Load, loads
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.papers.study import Runs, Size, StableDemand, Study, Values
from mpcontrol.runs.scenario import Scenario

FULL, QUICK = Size(hours=4, precision=0.035), Size(hours=2, precision=0.13)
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
_LONGEST = "120 s"
_AGAINST_TEXTBOOK = {name: _FOR_DELAY[name] for name in (_LONGEST, _TEXTBOOK)} | {
    "120 s from a button": _PED_MP[_LONGEST] | {"ped_mode": "button"}
}
_MORE_LIKE_FIXED_TIME = {
    "turns yield": _PED_MP[_LONGEST] | {"crosswalks": "concurrent"},
    "and no tolerance": {"controller": "max-pressure", "crosswalks": "concurrent"},
}
_FOR_STABILITY = _PED_MP | {"fixed-time": {"controller": "fixed-time"}} | _MORE_LIKE_FIXED_TIME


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
    limit = study.limit(_SIOUX_FALLS, searched[_LONGEST], size.precision)
    (load,) = loads([_PED_DELAY_AT_VEH_H], _PUBLISHED_STABLE_VEH_H[-1], limit)
    loaded = {n: shared | own | {"demand": load.veh_h} for n, own in _AGAINST_TEXTBOOK.items()}
    runs = study.run(_SIOUX_FALLS, cases)
    waits = {name: runs[name, _PED_DELAY_AT_VEH_H].metric("ped_wait_s") for name in _FOR_DELAY}
    delays = {
        demand: {name: runs[name, demand].metric("delay_s") for name in _FOR_DELAY}
        for demand in _DEMANDS_VEH_H
    }
    parts = [
        *_not_found(limits),
        _stable_demand(limits),
        _pedestrian_delay(waits),
        _against_textbook(study.run(_SIOUX_FALLS, loaded), load),
        _vehicle_delay(delays),
        *_fixed_time(limits),
    ]
    words = f"Sioux Falls, {engine} engine, {size.hours:g} h"
    return Findings(words, parts, _figure(limits, waits, delays))


def _not_found(limits: dict[str, StableDemand]) -> list[Note]:
    """Says why a stable demand is a dash, if any is."""
    rows = [
        row(name, [sum(map(math.isnan, limit.veh_h.values))])
        for name, limit in limits.items()
        if math.isnan(limit.veh_h.mean)
    ]
    text = (
        "These cases have no stable demand, so the claims that need one are not resolved. Some "
        "seeds showed no growth even above the linear program's capacity: the runs are too short."
    )
    return [Note(text, Table(["Case", "Seeds with no growth"], rows))] if rows else []


def _stable_demand(limits: dict[str, StableDemand]) -> Claim:
    stable = {name: limits[name].veh_h for name in _PED_MP}
    rows = [
        row("Published", _PUBLISHED_STABLE_VEH_H),
        row("Ours", stable.values()),
        row("Our linear program", (limits[name].capacity_veh_h for name in _PED_MP)),
    ]
    table = Table(["Stable demand (veh/h)", *_PED_MP], rows)
    return Claim("Stable demand rises with the tolerance.", table, rising(stable, places=0))


def _pedestrian_delay(waits: dict[str, Sample]) -> Claim:
    bounded = {name: waits[name] for name in _PED_MP}
    rows = [
        row("Published", _PUBLISHED_PED_DELAY_S),
        row(f"Ours per crossing, at {_PED_DELAY_AT_VEH_H:,} veh/h", bounded.values(), 1),
    ]
    table = Table(["Pedestrian delay (s)", *_PED_MP], rows)
    return Claim("Pedestrian delay rises with the tolerance.", table, rising(bounded))


def _against_textbook(runs: dict[str, Runs], load: Load) -> Claim:
    """It is judged at the paper's share of the stable demand, since light traffic leaves gaps."""
    waits = {name: own.metric("ped_wait_s") for name, own in runs.items()}
    rows = [
        [f"Published, at {load.published_veh_h:,} veh/h", "55", "far higher", "-"],
        row(f"Ours per crossing, at {load.veh_h:,} veh/h", waits.values(), 1),
        row("Our longest wait", (own.metric("ped_max_wait_s") for own in runs.values())),
    ]
    return Claim(
        "Pedestrians wait longer still under textbook max pressure.",
        Table([f"Pedestrian delay at {load.label} of the stable demand (s)", *runs], rows),
        [below(waits, _LONGEST, _TEXTBOOK)],
    )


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
    alike = {name: stable[name] for name in (_LONGEST, *_MORE_LIKE_FIXED_TIME, "fixed-time")}
    return [
        Claim(
            f"Fixed-time control is unstable at {share:.0%} of the demand that Ped-MP carries "
            f"with a tolerance of {_LONGEST}.",
            Table(["Stable demand (veh/h)", *figures], rows),
            rising(figures, places=0),
        ),
        Note(
            "The fixed-time plan lets turning vehicles yield during a walk, and never breaks off a "
            "green for one. Here Ped-MP is made more like it, in two steps.",
            Table(["Stable demand (veh/h)", *alike], [row("Ours", alike.values())]),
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
        Curve("Ours", _TOLERANCES_S, [waits[name] for name in _PED_MP]),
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
        Panel(
            "Pedestrian delay (fig. 10)", "Tolerance (s)", "Seconds (ours per crossing)", on_foot
        ),
    ]
