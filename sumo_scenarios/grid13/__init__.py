"""The 13x13 grid of Liu and Gayah, whose morning peak jams its core."""

from pathlib import Path
from typing import Any

from mpcontrol.settings import read_settings
from sumo_scenarios.grid13.trips import Peak, write_scenario

DESCRIPTION = "A 13x13 grid with a protected 7x7 core: 113,190 trips over 5 hours"
OPTIONS = ("pattern", "peak_duration")
PEAK = Peak(rise_s=4800, hold_s=3600, fall_s=4800, trips=113_190, end_s=18_000)


def settings() -> dict[str, Any]:
    return read_settings(Path(__file__).with_name("region.toml"))


def prepare(folder: Path, **choices: Any) -> Path:
    return write_scenario(folder / "grid13", PEAK, **choices)
