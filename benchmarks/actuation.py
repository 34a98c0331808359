"""Our gap-out rule for `actuated`, against the fixed-time plan and SUMO's default rule."""

import argparse
import multiprocessing
import tempfile
from pathlib import Path
from unittest.mock import patch

from common import LIKE_FOR_LIKE, real_network

import mpcontrol
from mpcontrol.cli.display import print_table
from mpcontrol.engines.sumo import baseline
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.runs.setup import opened
from mpcontrol.settings import Settings

SIMULATED_S = {"cologne1": 3600, "cologne3": 1800, "hangzhou": 600, "acosta": 450, "shaoxing": 600}


def mean_delay_s(config: Path, controller: str, end_s: float) -> float:
    values = {"controller": controller, "seed": 1, "end": end_s, **LIKE_FOR_LIKE}
    with tempfile.TemporaryDirectory() as scratch:
        result = mpcontrol.run(config, out=Path(scratch) / "run", **values)
        return result.summary["vehicles"]["mean_delay_s"]


def with_sumos_rule(config: Path, controller: str, end_s: float) -> float:
    """A program with no rules and loops of ours falls back on SUMO's."""
    with patch.object(baseline, "add_gap_rules", return_value=[]):
        return mean_delay_s(config, controller, end_s)


COLUMNS = ((mean_delay_s, "fixed-time"), (mean_delay_s, "actuated"), (with_sumos_rule, "actuated"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--networks", nargs="+", choices=SIMULATED_S, default=list(SIMULATED_S))
    rows = []
    for network in parser.parse_args().networks:
        config = real_network(network)
        with opened(find_scenario(config), Settings()) as study:
            end_s = study.config.begin_s + SIMULATED_S[network]
        # Each run gets a new process: after an earlier run, cologne1's delay is not repeatable.
        with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
            delays_s = [pool.apply(measure, (config, name, end_s)) for measure, name in COLUMNS]
        rows.append((network, f"{SIMULATED_S[network]:,}", *(f"{s:.1f}" for s in delays_s)))
    print("Mean delay in seconds, on seed 1\n")
    print_table(("", "Simulated (s)", "fixed-time", "actuated", "With SUMO's default rule"), rows)


if __name__ == "__main__":
    main()
