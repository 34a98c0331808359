"""What the benchmarks share."""

import os
import sys
from pathlib import Path

RESCO = ("cologne1", "cologne3", "ingolstadt7", "ingolstadt21", "grid4x4")
LIKE_FOR_LIKE = {"same_clearances": True}
"""The baselines get the agents' yellows, clearances and minimum greens."""
RESCO_TIMING = {"yellow": 3, "red_clearance": 0, "min_green": 5}


def resco(name: str) -> Path:
    default = Path(__file__).parents[2] / "shared" / "data"
    config = Path(os.environ.get("MPCONTROL_TEST_DATA", default), "resco", name, f"{name}.sumocfg")
    if not config.is_file():
        sys.exit(f"'{config}' is missing. Set MPCONTROL_TEST_DATA; see docs/development.md.")
    return config.resolve()
