"""Delay and arrivals on the RESCO networks, and on networks under stress. It resumes."""

import argparse
from pathlib import Path

import stress_networks
from common import LIKE_FOR_LIKE, RESCO, RESCO_TIMING, resco, run_missing

from mpcontrol.cli.display import print_table
from mpcontrol.experiments.pool import Task
from mpcontrol.experiments.statistics import estimate
from mpcontrol.files import slug
from mpcontrol.runs.result import load
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.settings import Settings

RIVALS = {name: {"controller": name} for name in ("actuated", "max-pressure", "lookahead-mp")}


def suites(name: str, out: Path, loads: list[float]) -> tuple[dict, dict, int]:
    """A suite's scenarios and variants, and its usual number of seeds."""
    if name == "stress":
        cases = [(net, share) for net in stress_networks.NETWORKS for share in loads]
        built = {f"{n} x{s}": stress_networks.build(out / f"{n}-{s}", n, s) for n, s in cases}
        return built, RIVALS, 3
    scenarios = {net: resco(net) for net in RESCO}
    lookahead = {"controller": "lookahead-mp"} | RESCO_TIMING
    if name == "defaults":
        return scenarios, {c: {"controller": c} for c in ("fixed-time", "max-pressure")}, 5
    if name == "targets":
        detectors = {"with detectors": lookahead | {"sensing": "detectors"}}
        actuated = RIVALS["actuated"] | RESCO_TIMING
        return scenarios, {"actuated": actuated, "lookahead-mp": lookahead} | detectors, 5
    if name == "sensing":
        variants = {
            "connected 50%": {"sensing": "connected", "penetration": 0.5},
            "detectors, 10% noise": {"sensing": "detectors", "detector_noise": 0.1},
        }
        return scenarios, {label: lookahead | own for label, own in variants.items()}, 3
    heavy = RESCO_TIMING | {"sumo_options": ("--scale", "1.3")}
    return scenarios, {label: own | heavy for label, own in RIVALS.items()}, 3


def cell(summaries: list[dict]) -> str:
    delay, arrived = (
        estimate([summary["vehicles"][key] for summary in summaries])
        for key in ("mean_delay_s", "arrived")
    )
    return f"{delay.mean:.1f} ± {delay.half_width or 0:.1f} ({arrived.mean:,.0f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suite", choices=("defaults", "targets", "sensing", "heavy", "stress"))
    parser.add_argument("--seeds", type=int)
    parser.add_argument(
        "--loads", type=float, nargs="+", default=[0.5, 1.0, 1.5], help="of the stress networks"
    )
    parser.add_argument("--jobs", type=int)
    parser.add_argument("--out", type=Path, default=Path("runs/benchmark"))
    arguments = parser.parse_args()
    out = arguments.out.resolve() / arguments.suite
    scenarios, variants, seeds = suites(arguments.suite, out, arguments.loads)
    seeds, tasks = arguments.seeds or seeds, {}
    for net, config in scenarios.items():
        for label, own in variants.items():
            names = {seed: slug(f"{net} {label} seed{seed}") for seed in range(1, seeds + 1)}
            tasks[net, label] = [
                Task(
                    name,
                    find_scenario(config),
                    Settings(seed=seed, **LIKE_FOR_LIKE, **own),
                    out / name,
                )
                for seed, name in names.items()
            ]
    run_missing([task for group in tasks.values() for task in group], arguments.jobs)
    done = {key: [load(task.folder).summary for task in group] for key, group in tasks.items()}
    summaries = [summary for group in done.values() for summary in group]
    print(f"Mean delay in seconds ± its 95% interval (arrivals), seeds 1-{seeds}\n")
    rows = [(net, *(cell(done[net, label]) for label in variants)) for net in scenarios]
    print_table(("", *variants), rows)
    print(f"\nSafety violations: {sum(summary['safety']['violations'] for summary in summaries)}")


if __name__ == "__main__":
    main()
