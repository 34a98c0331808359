"""The 13x13 grid, with a shorter, higher peak."""

from pathlib import Path
from typing import Any

from sumo_scenarios import grid13
from sumo_scenarios.grid13.trips import Peak, write_scenario

DESCRIPTION = "The same grid with a short, high peak: 21,000 trips and one hour"
OPTIONS, settings = grid13.OPTIONS, grid13.settings
PEAK = Peak(rise_s=120, hold_s=1080, fall_s=120, trips=21_000, end_s=3600)


def prepare(folder: Path, **choices: Any) -> Path:
    return write_scenario(folder / "grid13-short", PEAK, **choices)
