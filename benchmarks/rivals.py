"""The trials by which the published rivals' parameters are chosen. It resumes."""

import argparse
from pathlib import Path
from statistics import geometric_mean

from common import LIKE_FOR_LIKE, real_network, run_missing

from mpcontrol import load
from mpcontrol.cli.display import print_table
from mpcontrol.experiments.papers.study import TUNING_SEED
from mpcontrol.experiments.pool import Task
from mpcontrol.files import slug
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.settings import Settings

NETWORKS = ("cologne1", "ingolstadt7", "lviv", "alabama", "tallinn", "shaoxing")
TRIALS = (
    *({"controller": "advanced-mp", "hold_weight": weight} for weight in (0.5, 1, 2)),
    {"controller": "advanced-mp", "decision_interval": 15},
    *({"controller": "sotl", "sotl_threshold": veh_s} for veh_s in (10, 20, 40, 100, 250, 600)),
)


def label(trial: dict) -> str:
    return ", ".join(f"{key} {value:g}" for key, value in trial.items() if key != "controller")


def task(network: str, trial: dict, out: Path) -> Task:
    name = slug(f"{network} {label(trial)}")
    settings = Settings(seed=TUNING_SEED, **LIKE_FOR_LIKE, **trial)
    return Task(name, find_scenario(real_network(network)), settings, out / name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int)
    parser.add_argument("--out", type=Path, default=Path("runs/benchmark/rivals"))
    arguments = parser.parse_args()
    out = arguments.out.resolve()
    tasks = [[task(network, trial, out) for network in NETWORKS] for trial in TRIALS]
    run_missing([one for own in tasks for one in own], arguments.jobs)
    rows = []
    for trial, own in zip(TRIALS, tasks, strict=True):
        hours = [load(one.folder).summary["person_delay_h"] for one in own]
        cells = (f"{figure:.1f}" for figure in (*hours, geometric_mean(hours)))
        rows.append((trial["controller"], label(trial), *cells))
    print(f"Person delay in hours, on seed {TUNING_SEED}\n")
    print_table(("", "", *NETWORKS, "Geometric mean"), rows)


if __name__ == "__main__":
    main()
