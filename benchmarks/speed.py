"""Whole runs, start-up included, against bare sumo replaying the same signals."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from common import resco
from stress_networks import build_grid

import mpcontrol
from mpcontrol.cli.display import print_table
from mpcontrol.sumo_tools import binary, environment


def measure(*command) -> tuple[float, float]:
    """Wall seconds, and the peak megabytes of the largest process."""
    started = time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen(list(map(str, command)), env=environment(), **quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"Failed: {' '.join(map(str, command))}")
    return time.perf_counter() - started, usage.ru_maxrss / 1024


def against_replay(config: Path | str, rounds: int, *flags) -> tuple[dict, list[float]]:
    """The last summary, and the medians of: run, replay, their ratio, and both peak memories."""
    flags += ("--set", "emissions=false")  # The replay writes trips only, so neither models fuel.
    samples = []
    for _ in range(rounds):
        with tempfile.TemporaryDirectory() as out:
            run = measure(sys.executable, "-m", "mpcontrol", "run", config, "--out", out, *flags)
            replay = measure(binary("sumo"), "-c", Path(out, "replay.sumocfg"), "--no-warnings")
            samples.append((run[0], replay[0], run[0] / replay[0], run[1], replay[1]))
            summary = mpcontrol.load(out).summary
    return summary, [median(column) for column in zip(*samples, strict=True)]


def print_ratios(title: str, results: list[tuple[str, str, list[float]]]) -> None:
    forms = (".1f", ".1f", ".2f", ".0f", ".0f")
    rows = [(name, backend, *map(format, figures, forms)) for name, backend, figures in results]
    header = (title, "Backend", "Run (s)", "Replay (s)", "Ratio", "Run (MB)", "Replay (MB)")
    print_table(header, rows, text=2)


def cases(folder: Path) -> dict[str, tuple]:
    """Each case's scenario and flags. The large grid is built only if it is asked for."""
    return {
        "max-pressure": (lambda: resco("ingolstadt21"), "--controller", "max-pressure"),
        "lookahead-mp": (lambda: resco("ingolstadt21"),),
        "socket": (lambda: resco("ingolstadt21"), "--backend", "traci"),
        "sioux-falls": (lambda: "sioux-falls",),
        "large-grid": (lambda: build_grid(folder, 32, 600),),
    }


def ratios(rounds: int, names: list[str] | None) -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for name, (scenario, *flags) in cases(Path(folder)).items():
            if names is None or name in names:
                _, figures = against_replay(scenario(), rounds, *flags)
                rows.append((name, "traci" if "traci" in flags else "libsumo", figures))
    print_ratios("Case", rows)


def perimeter(rounds: int) -> None:
    _, figures = against_replay("grid13-short", rounds, "--controller", "n-mp")
    print_ratios("grid13-short", [("n-mp", "libsumo", figures)])


def scaling() -> None:
    rows = []
    for side, end in ((4, 1800), (13, 1800), (4, 18000)):
        with tempfile.TemporaryDirectory() as folder:
            summary, figures = against_replay(build_grid(Path(folder), side, end), 1)
        run, replay, ratio, memory, bare = figures
        per_signal = (run - replay) / side**2 / end * 1e6
        decision = summary["decisions"]["mean_ms"] * 1000
        cells = (per_signal, decision, memory, bare)
        rows.append((str(side**2), str(end), f"{ratio:.2f}", *(f"{cell:.0f}" for cell in cells)))
    header = ("Signals", "Seconds", "Ratio", "Extra µs a signal-second", "µs a decision")
    print_table((*header, "Run (MB)", "Replay (MB)"), rows, text=0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--only", choices=("ratios", "perimeter", "scaling"), default="ratios")
    parser.add_argument("--cases", nargs="+", choices=cases(Path()))
    arguments = parser.parse_args()
    if arguments.only == "ratios":
        ratios(arguments.rounds, arguments.cases)
    elif arguments.only == "perimeter":
        perimeter(arguments.rounds)
    else:
        scaling()
