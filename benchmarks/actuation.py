"""Our gap-out rule for `actuated`, against the fixed-time plan and SUMO's default rule."""

import argparse
import tempfile
from pathlib import Path
from unittest.mock import patch

from common import LIKE_FOR_LIKE, resco, third_party

import mpcontrol
from mpcontrol.cli.display import print_table
from mpcontrol.engines.sumo import baseline
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.runs.setup import opened
from mpcontrol.settings import Settings

SIMULATED_S = {"cologne1": 3600, "cologne3": 1800, "hangzhou": 600, "acosta": 450, "shaoxing": 600}


def mean_delay_s(network: str, controller: str) -> float:
    config = resco(network) if network.startswith("cologne") else third_party("field", network)
    with opened(find_scenario(config), Settings()) as (sumo_config, _, _):
        end_s = sumo_config.begin_s + SIMULATED_S[network]
    values = {"controller": controller, "seed": 1, "end": end_s, **LIKE_FOR_LIKE}
    with tempfile.TemporaryDirectory() as scratch:
        result = mpcontrol.run(config, out=Path(scratch) / "run", **values)
        return result.summary["vehicles"]["mean_delay_s"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--networks", nargs="+", choices=SIMULATED_S, default=list(SIMULATED_S))
    rows = []
    for network in parser.parse_args().networks:
        delays_s = [mean_delay_s(network, name) for name in ("fixed-time", "actuated")]
        # A program with no rules and loops of ours falls back on SUMO's.
        with patch.object(baseline, "add_gap_rules", return_value=[]):
            delays_s.append(mean_delay_s(network, "actuated"))
        rows.append((network, f"{SIMULATED_S[network]:,}", *(f"{s:.1f}" for s in delays_s)))
    print("Mean delay in seconds, on seed 1\n")
    print_table(("", "Simulated (s)", "fixed-time", "actuated", "With SUMO's default rule"), rows)


if __name__ == "__main__":
    main()
