"""The short peak on the 13x13 grid, with the gates and the rerouting of Liu and Gayah."""

from pathlib import Path
from typing import Any

from mpcontrol.settings import read_settings
from sumo_scenarios import grid13_short
from sumo_scenarios.grid13.trips import write_scenario

DESCRIPTION = "The short peak with the paper's gates, at the core's edge, and rerouting on the way"
OPTIONS = grid13_short.OPTIONS
_REROUTING_PERIOD_S = 60


def settings() -> dict[str, Any]:
    return read_settings(Path(__file__).with_name("region.toml"))


def prepare(folder: Path, **choices: Any) -> Path:
    stem, peak = folder / "grid13-paper", grid13_short.PEAK
    return write_scenario(stem, peak, rerouting_period_s=_REROUTING_PERIOD_S, **choices)
