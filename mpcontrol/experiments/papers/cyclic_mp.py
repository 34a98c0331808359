"""Levin, Hu and Odell (2020): cyclic max pressure in Austin, from its section 4."""

from typing import Any

from mpcontrol.experiments.papers.study import Claim, Study, austin, rising, row
from mpcontrol.words import counted

SIZES: dict[bool, tuple[float, int]] = {True: (3, 2), False: (1, 1)}
"""Full and quick: the hours of a run, and the seeds."""
_DEMANDS = (10_000, 18_000, 26_000)
_TIMING = {"yellow": 2, "red_clearance": 0, "min_green": 13, "decision_interval": 15}
"""Steps of 15 s, of which a change loses 2."""
_CONTROLLERS: dict[str, dict[str, Any]] = {
    "max pressure": {"controller": "max-pressure"},
    **{f"cyclic {c} s": {"controller": "cyclic-mp", "max_cycle": c} for c in (120, 225, 450)},
    "proportional 225 s": {"controller": "proportional-mp", "max_cycle": 225},
}
_FOR_STABILITY = ("max pressure", "cyclic 120 s", "cyclic 450 s")
_FOR_TIMES = ("max pressure", "cyclic 225 s", "proportional 225 s")


def reproduce(study: Study) -> list[Claim]:
    (hours, seeds), scenario, engine = SIZES[study.full], austin(), study.engine or "queue"
    study.size = f"{scenario.name}, {engine} engine, {hours:g} h, {counted(seeds, 'seed')}"
    base = {"engine": engine, "end": hours * 3600, "solver": "enumerate", "guards": False} | _TIMING
    light, heavy = _DEMANDS[:2], _DEMANDS[1:]
    wanted = [(c, d) for c in _FOR_STABILITY for d in heavy]
    wanted += [(c, d) for c in _FOR_TIMES for d in light]
    cases = {f"{c} {d}": base | _CONTROLLERS[c] | {"demand": d} for c, d in wanted}
    means = study.means(scenario, cases, seeds)
    trials = {d: [study.judge(f"{c} {d}") for c in _FOR_STABILITY] for d in heavy}

    def stability(demand: int, text: str, published: list[bool]) -> Claim:
        ours = [trial.stable for trial in trials[demand]]
        words = {True: "stable", False: "unstable"}
        rows = [["Published", *map(words.__getitem__, published)]]
        rows += [["Ours", *map(words.__getitem__, ours)]]
        rows += [row("Our backlog's growth (veh/h)", (t.growth_veh_h for t in trials[demand]))]
        return Claim(text, ours == published, [f"{demand:,} veh/h", *_FOR_STABILITY], rows)

    def figures(column: str) -> dict[int, list[float]]:
        return {d: [means[f"{c} {d}"][column] for c in _FOR_TIMES] for d in light}

    def table(values: dict[int, list[float]]) -> list[list[str]]:
        return [row(f"Ours, {demand:,} veh/h", own) for demand, own in values.items()]

    times, reds = figures("travel_time_s"), figures("max_red_s")
    waits = {
        d: [
            float(study.pooled(f"{c} {d}", "trips").waiting_time_s.quantile(0.99))
            for c in _FOR_TIMES
        ]
        for d in light
    }
    return [
        stability(18_000, "All are stable at 18,000 veh/h.", [True, True, True]),
        stability(26_000, "Only max pressure is stable at 26,000 veh/h.", [True, False, False]),
        Claim(
            "Travel time is least under max pressure, then cyclic, then proportional.",
            all(map(rising, times.values())),
            ["Mean travel time (s)", *_FOR_TIMES],
            [["Published", "least", "about 180 more", "far more"], *table(times)],
        ),
        Claim(
            "No cyclic red is longer than the cycle; max pressure has some over 400 s.",
            all(own[1] <= 225 and own[0] > 400 for own in reds.values()),
            ["Longest wait at red (s)", *_FOR_TIMES],
            [["Published", "over 400", "at most 225", "-"], *table(reds)],
        ),
        Claim(
            "Long waits are worse under proportional than under cyclic control.",
            all(own[1] < own[2] for own in waits.values()),
            ["99th percentile of a trip's waiting (s)", *_FOR_TIMES],
            table(waits),
        ),
    ]
