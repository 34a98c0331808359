"""Person delay on 13 real networks, under their own plans and five controllers. It resumes."""

import argparse
from pathlib import Path
from statistics import fmean, geometric_mean

from common import LIKE_FOR_LIKE, run_missing, third_party

from mpcontrol import load
from mpcontrol.cli.display import print_table
from mpcontrol.experiments.pool import Task
from mpcontrol.experiments.statistics import estimate
from mpcontrol.runs.metrics import BY_COLUMN
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.settings import Settings

NETWORKS = (
    *("acosta", "alabama", "bengaluru", "chattanooga", "crowded-crossing", "doerpfeld", "hangzhou"),
    *("helsinki", "lviv", "monaco", "shaoxing", "tallinn", "wildau"),
)
VARIANTS = {
    "own-plan": {"controller": "fixed-time"},
    "actuated": {"controller": "actuated"},
    "advanced-mp": {"controller": "advanced-mp"},
    "sotl": {"controller": "sotl"},
    "lookahead-mp": {"controller": "lookahead-mp"},
    "detectors": {"controller": "lookahead-mp", "sensing": "detectors"},
}
BASELINES, OURS = ("own-plan", "actuated"), "lookahead-mp"
MODES = {
    "Cars": "car_delay_s",
    "Buses": "bus_delay_s",
    "Cyclists": "cyclist_delay_s",
    "Pedestrians": "ped_wait_s",
}
HARM_SHARE, HARM_S = 0.15, 3.0
"""A mode pays for the others' gain if it loses more than both of these against the own plan."""

Runs = dict[str, dict[str, list[dict]]]
"""The summaries by network and variant, in order of seed."""


def figures(summaries: list[dict], column: str) -> list[float]:
    return [value for run in summaries if (value := BY_COLUMN[column].read(run)) is not None]


def print_person_delay(runs: Runs, variants: list[str]) -> None:
    compared = [variant for variant in variants if variant not in BASELINES]
    rows, ratios = [], {variant: [] for variant in compared}
    for network, own in runs.items():
        hours = {variant: estimate(figures(own[variant], "person_delay_h")) for variant in variants}
        better = min(hours[variant].mean for variant in BASELINES)
        for variant in compared:
            ratios[variant].append(hours[variant].mean / better)
        cells = [f"{h.mean:.1f} ± {h.half_width or 0:.1f}" for h in hours.values()]
        rows.append((network, *cells, *(f"{ratios[variant][-1]:.2f}" for variant in compared)))
    means = [f"{geometric_mean(ratios[variant]):.2f}" for variant in compared]
    rows.append(("Geometric mean", *[""] * len(variants), *means))
    print("Person delay in hours ± its 95% interval, and over the better of the first two\n")
    print_table(("", *variants, *compared), rows)


def print_losses(runs: Runs) -> None:
    print(f"\nWhere {OURS} has more person delay, in hours ± the 95% interval of paired seeds:")
    losses = []
    for network, own in runs.items():
        ours = figures(own[OURS], "person_delay_h")
        for variant in (name for name in own if VARIANTS[name]["controller"] != OURS):
            theirs = figures(own[variant], "person_delay_h")
            more = estimate([a - b for a, b in zip(ours, theirs, strict=True)])
            if more.mean > 0:
                verdict = "beyond" if more.differs_from_zero else "within"
                size = f"{more.mean:.1f} ± {more.half_width or 0:.1f}"
                losses.append(f"- {network}: {size} more than {variant}, {verdict} seed noise")
    print("\n".join(losses) or "nowhere")


def print_modes(runs: Runs) -> None:
    def cell(own: dict[str, list[dict]], column: str) -> str:
        plan_s, ours_s = (figures(own[variant], column) for variant in ("own-plan", OURS))
        if not (plan_s and ours_s):
            return "-"
        before_s, after_s = fmean(plan_s), fmean(ours_s)
        pays = after_s - before_s > max(HARM_SHARE * before_s, HARM_S)
        return f"{before_s:.1f} to {after_s:.1f}{' (!)' if pays else ''}"

    print(f"\nMean delay in seconds, from the own plan to {OURS}. (!) marks who pays.\n")
    rows = [
        (
            network,
            *(cell(own, column) for column in MODES.values()),
            f"{max(figures(own[OURS], 'max_red_s')):.0f}",
        )
        for network, own in runs.items()
    ]
    print_table(("", *MODES, "Longest red"), rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--networks", nargs="+", choices=NETWORKS, default=NETWORKS)
    parser.add_argument("--without", nargs="+", choices=list(VARIANTS)[2:], default=())
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--jobs", type=int)
    parser.add_argument("--out", type=Path, default=Path("runs/benchmark/field"))
    arguments = parser.parse_args()
    variants = [variant for variant in VARIANTS if variant not in arguments.without]
    seeds, tasks = range(1, arguments.seeds + 1), {}
    for seed in seeds:
        for network in arguments.networks:
            scenario = find_scenario(third_party("field", network))
            for variant in variants:
                name = f"{network}-{variant}-seed{seed}"
                settings = Settings(seed=seed, **LIKE_FOR_LIKE, **VARIANTS[variant])
                task = Task(name, scenario, settings, arguments.out.resolve() / name)
                tasks[network, variant, seed] = task
    run_missing(list(tasks.values()), arguments.jobs)

    runs: Runs = {network: {} for network in arguments.networks}
    for (network, variant, _), task in tasks.items():
        runs[network].setdefault(variant, []).append(load(task.folder).summary)
    print_person_delay(runs, variants)
    if OURS in variants:
        print_losses(runs)
        print_modes(runs)
    every_run = [run for own in runs.values() for summaries in own.values() for run in summaries]
    print(f"\nSafety violations: {sum(figures(every_run, 'violations')):.0f}")


if __name__ == "__main__":
    main()
