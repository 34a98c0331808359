"""Chen et al. (2020): AIM-ped on the 7x7 grid, from its section 5. It gives trends, few figures."""

from collections.abc import Callable
from statistics import fmean
from typing import Any

from mpcontrol.errors import InputError
from mpcontrol.experiments.papers.study import Claim, Study, rising, row
from mpcontrol.runs.scenario import Scenario
from mpcontrol.words import counted

SIZES: dict[bool, tuple[float, int, tuple[float, ...], tuple[float, ...]]] = {
    True: (10800, 1, (2, 10, 18), (1, 4, 10)),
    False: (600, 1, (2, 18), (1, 10)),
}
"""Full and quick: the seconds of a run, the seeds, and vehicles and pedestrians an hour a pair."""


def reproduce(study: Study) -> list[Claim]:
    end_s, seeds, cars, people = SIZES[study.full]
    if study.engine == "queue":
        raise InputError("AIM-ped drives trajectories, so it needs --engine sumo.")
    study.size = f"grid7, sumo engine, {end_s:,g} s, {counted(seeds, 'seed')}"
    base = {"controller": "aim-ped", "end": end_s}
    cases: dict[str, dict[str, Any]] = {
        f"{v} {p}": base | {"pair_demand": v, "ped_pair_demand": p} for v in cars for p in people
    }
    busiest = f"{cars[-1]} {people[-1]}"
    cases["counted"] = cases[busiest] | {"ped_queue": "counted"}
    cases["ped-mp"] = cases[busiest] | {"controller": "ped-mp", "solver": "enumerate"}
    means = study.means(Scenario("grid7"), cases, seeds)

    def aim(case: str, *keys: str) -> float:
        values = [summary["signal_free"] for summary in study.summaries(case)]
        for key in keys:
            values = [value[key] for value in values]
        return fmean(values)

    def claim(
        text: str,
        what: str,
        read: Callable[[str], float],
        holds: Callable[[list[list[float]]], bool],
        places: int = 1,
    ) -> Claim:
        grid = [[read(f"{v} {p}") for p in people] for v in cars]
        rows = [row(f"{v} vehicles a pair", own, places) for v, own in zip(cars, grid, strict=True)]
        return Claim(text, holds(grid), [what, *(f"{p} pedestrians a pair" for p in people)], rows)

    def with_people(grid: list[list[float]]) -> bool:
        return all(map(rising, grid))

    def with_cars(grid: list[list[float]]) -> bool:
        return all(rising(list(column)) for column in zip(*grid, strict=True))

    compared = [means[case] for case in (busiest, "counted", "ped-mp")]
    return [
        claim(
            "Vehicle delay rises with pedestrian demand.",
            "Vehicle delay (s)",
            lambda case: means[case]["delay_s"],
            with_people,
        ),
        claim(
            "Pedestrian delay falls with pedestrian demand, and rises with vehicle demand.",
            "Wait per crossing (s)",
            lambda case: means[case]["ped_wait_s"],
            lambda grid: with_cars(grid) and with_people([own[::-1] for own in grid]),
        ),
        claim(
            "Vehicle queues rise with vehicle demand.",
            "Vehicles standing",
            lambda case: float(study.pooled(case, "timeseries").halted.mean()),
            with_cars,
        ),
        claim(
            "Pedestrian queues rise with both demands.",
            "People at a crosswalk",
            lambda case: aim(case, "ped_queue", "actual"),
            lambda grid: with_cars(grid) and with_people(grid),
            3,
        ),
        claim(
            "The estimate's error grows with pedestrian demand.",
            "Mean error (people)",
            lambda case: aim(case, "ped_queue", "mean_error"),
            with_people,
            3,
        ),
        Claim(
            "With actual counts, vehicles wait longer and pedestrians less.",
            compared[1]["delay_s"] > compared[0]["delay_s"]
            and compared[1]["ped_wait_s"] < compared[0]["ped_wait_s"],
            ["At the highest demands (s)", "estimated", "counted", "ped-mp"],
            [
                row("Vehicle delay", (m["delay_s"] for m in compared), 1),
                row("Wait per crossing", (m["ped_wait_s"] for m in compared), 1),
            ],
        ),
        claim(
            "A decision takes far less than the 15 s step.",
            "Mean decision (ms)",
            lambda case: 1000 * aim(case, "decision_s", "mean"),
            lambda grid: max(map(max, grid)) < 1500,
        ),
        claim(
            "Fewer steps move crossing streams as pedestrians increase, but about 40% still do.",
            "Of steps that move vehicles (%)",
            lambda case: 100 * aim(case, "crossing_streams_share"),
            lambda grid: with_people([own[::-1] for own in grid]) and 30 <= grid[-1][-1] <= 50,
            0,
        ),
    ]
