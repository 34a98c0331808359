"""How much faster the queue engine is than SUMO on Sioux Falls, under the same controller."""

import argparse
import tempfile
from statistics import median

import mpcontrol
from mpcontrol.cli.display import print_table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--demands", default="5000,15025")
    parser.add_argument("--steps", default="5,15", help="Values of queue_step")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()

    def times(**settings) -> tuple[float, float]:
        summaries = []
        for _ in range(arguments.rounds):
            with tempfile.TemporaryDirectory() as out:
                common = {"controller": "max-pressure", "solver": "enumerate", "out": out}
                summaries.append(mpcontrol.run("sioux-falls", **common, **settings).summary)
        return tuple(
            median(s[key] for s in summaries) for key in ("stepping_time_s", "wall_time_s")
        )

    rows = []
    for demand in arguments.demands.split(","):
        sumo = times(demand=demand)
        for step in arguments.steps.split(","):
            queue = times(demand=demand, engine="queue", queue_step=step)
            cells = (f"{s:.1f} / {q:.2f} = {s / q:.0f}x" for s, q in zip(sumo, queue, strict=True))
            rows.append((demand, step, *cells))
    print_table(("Veh/h", "Step", "Simulation, SUMO / queue (s)", "Whole run (s)"), rows, text=0)


if __name__ == "__main__":
    main()
