"""AIM-ped on grid7: safety over seeds at low and high demand, and a control with no conflicts."""

import argparse
import tempfile
from pathlib import Path
from statistics import fmean
from unittest.mock import patch

import mpcontrol
from mpcontrol.aim.geometry import Layout
from mpcontrol.cli.display import print_table

DEMANDS = {"low": (2, 1), "high": (18, 10)}


def run(out: Path, demand: str, seed: int, end: float) -> dict:
    if not out.exists():
        cars, people = DEMANDS[demand]
        values = {"pair_demand": cars, "ped_pair_demand": people, "seed": seed, "end": end}
        mpcontrol.run("grid7", controller="aim-ped", out=out, **values)
    return mpcontrol.load(out).summary


def row(label: str, summaries: list[dict]) -> list[str]:
    free = [summary["signal_free"] for summary in summaries]
    counts = [sum(s["safety"][key] for s in summaries) for key in ("collisions", "violations")]
    counts += [sum(f[key] for f in free) for key in ("passages", "missed_slots", "late_inside")]
    counts += [sum(f["plans"][how] for f in free) for how in ("optimal", "limit", "fallback")]
    errors = [f["timing_error_s"] for f in free]
    times = (fmean(e["mean"] for e in errors), max(e["max"] for e in errors))
    times += (max(f["decision_s"]["p99"] for f in free),)
    return [label, *(f"{count:,}" for count in counts), *(f"{time:.3f}" for time in times)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--end", type=float, default=600)
    parser.add_argument("--out", type=Path, help="Keeps the runs, and resumes.")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        out, seeds = arguments.out or Path(scratch), range(1, arguments.seeds + 1)
        rows = [
            row(name, [run(out / f"{name}-{seed}", name, seed, arguments.end) for seed in seeds])
            for name in DEMANDS
        ]
        with patch.object(Layout, "conflict", lambda *_: None):
            rows.append(
                row("high, no conflicts", [run(out / "control", "high", 1, arguments.end / 2)])
            )
    header = ("Demand", "Collisions", "Violations", "Passages", "Missed", "Late", "Optimal")
    header += ("Limit", "Fallback", "Mean error (s)", "Largest", "99% of decisions (s)")
    print_table(header, rows)


if __name__ == "__main__":
    main()
