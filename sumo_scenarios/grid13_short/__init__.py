"""The 13x13 grid, with a shorter, lower peak."""

from pathlib import Path
from typing import Any

from sumo_scenarios import grid13
from sumo_scenarios.grid13.trips import Peak, write_scenario

DESCRIPTION = "The same grid with a peak of 42 minutes: 24,000 trips"
OPTIONS, settings = grid13.OPTIONS, grid13.settings
PEAK = Peak(rise_s=60, hold_s=2400, fall_s=60, trips=24_000, end_s=6000)


def prepare(folder: Path, **choices: Any) -> Path:
    return write_scenario(folder / "grid13-short", PEAK, **choices)
