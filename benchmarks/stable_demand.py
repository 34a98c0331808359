"""Whether controllers keep Sioux Falls stable in SUMO, at shares of its theoretical capacity."""

import argparse
import tempfile
from pathlib import Path

from common import LIKE_FOR_LIKE

from mpcontrol.experiments.capacity import Search, solve_region
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.settings import Settings


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--controllers", nargs="+", default=["fixed-time", "lookahead-mp"])
    parser.add_argument("--shares", type=float, nargs="+", default=[0.62, 0.66])
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--phases", choices=("plan", "generated"), default="plan")
    arguments = parser.parse_args()
    scenario = find_scenario("sioux-falls")
    region = solve_region(scenario, Settings(controller="max-pressure"))
    for share in arguments.shares:
        for controller in arguments.controllers:
            settings = Settings(controller=controller, phases=arguments.phases, **LIKE_FOR_LIKE)
            with tempfile.TemporaryDirectory() as folder:
                search = Search(scenario, settings, region, Path(folder), [], arguments.seeds)
                trial = search.trial(share * region.capacity_veh_h)
            bounds = f"{trial.lower_bound_veh_h:.0f} to {trial.upper_bound_veh_h:.0f}"
            print(
                f"{controller} at {share:.0%} ({trial.demand_veh_h:,.0f} veh/h): the backlog grows "
                f"by {trial.growth_veh_h:.0f} veh/h ({bounds}), "
                f"{'no growth shown' if trial.stable else 'unstable'}",
                flush=True,
            )


if __name__ == "__main__":
    main()
