"""Xu et al. (2024): Ped-MP on Sioux Falls. The published figures are from its figures 6 to 10."""

from typing import Any

from mpcontrol.experiments.papers.study import Claim, Study, rising, row
from mpcontrol.runs.scenario import Scenario

SIZES: dict[bool, tuple[float, int, float]] = {True: (4, 3, 0.03), False: (1, 2, 0.07)}
"""Full and quick: the hours of a run, the seeds, and the precision of the search."""
_STABLE_VEH_H = {30: 3000, 60: 4000, 90: 5000, 120: 5750}
_PED_DELAY_S = {30: 20, 60: 35, 90: 45, 120: 55}
_SIOUX_FALLS = Scenario("sioux-falls")
_TEXTBOOK = "textbook max pressure"


def reproduce(study: Study) -> list[Claim]:
    hours, seeds, precision = SIZES[study.full]
    engine = study.engine or "queue"
    study.size = f"Sioux Falls, {engine} engine, {hours} h, {seeds} seeds"
    base = {"engine": engine, "end": hours * 3600, "solver": "enumerate"}
    controllers: dict[str, dict[str, Any]] = {
        f"{t} s": base | {"controller": "ped-mp", "ped_tolerance": t} for t in _STABLE_VEH_H
    }
    tolerances = list(controllers)
    searches = [
        study.search(_SIOUX_FALLS, f"stable {t}", seeds, **controllers[t]) for t in tolerances
    ]
    stable = [search.stable_demand(precision).result_veh_h() for search in searches]

    plain = {"controller": "max-pressure", "guards": False, "crosswalks": "protected"}
    controllers[_TEXTBOOK] = base | plain
    demands = (1000, 3000, 5000)
    cases = {f"{c} {d}": s | {"demand": d} for c, s in controllers.items() for d in demands}
    means = study.means(_SIOUX_FALLS, cases, seeds)
    waits = [means[f"{c} 3000"]["ped_wait_s"] for c in controllers]
    delays = {d: [means[f"{c} {d}"]["delay_s"] for c in controllers] for d in demands}

    rivals = {"fixed-time": base | {"controller": "fixed-time"}, "ped-mp": controllers["120 s"]}
    trials = [study.search(_SIOUX_FALLS, c, seeds, **s).trial(5000) for c, s in rivals.items()]
    words = ["stable" if trial.stable else "unstable" for trial in trials]

    return [
        Claim(
            "Stable demand rises with the tolerance.",
            rising(stable),
            ["Veh/h", *tolerances],
            [
                row("Published", _STABLE_VEH_H.values()),
                row("Ours", stable),
                row("Our linear program", (s.region.capacity_veh_h for s in searches)),
            ],
        ),
        Claim(
            "Pedestrian delay rises with the tolerance.",
            rising(waits[:-1]),
            ["Seconds, at 3,000 veh/h", *tolerances],
            [row("Published", _PED_DELAY_S.values()), row("Ours, per crossing", waits[:-1], 1)],
        ),
        Claim(
            "Pedestrians wait longest under textbook max pressure.",
            waits[-1] > max(waits[:-1]),
            ["Seconds, at 3,000 veh/h", "120 s", _TEXTBOOK],
            [["Published", "55", "far higher"], row("Ours, per crossing", waits[-2:], 1)],
        ),
        Claim(
            "Vehicle delay falls as the tolerance rises, and is least under textbook max pressure.",
            all(rising(values[::-1]) for values in delays.values()),
            ["Ours, seconds", *controllers],
            [row(f"{demand:,} veh/h", values, 1) for demand, values in delays.items()],
        ),
        Claim(
            "At 5,000 veh/h, fixed-time is unstable and Ped-MP with 120 s is stable.",
            words == ["unstable", "stable"],
            ["", *rivals],
            [["Published", "unstable", "stable"], ["Ours", *words]],
        ),
    ]
