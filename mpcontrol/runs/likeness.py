"""Where runs that are compared did not have the same conditions."""

from collections.abc import Mapping
from typing import Any

from mpcontrol.control.presets import PRESETS
from mpcontrol.settings import Settings, validate

_TIMES = ("yellow", "red_clearance", "min_green", "walk")
_TIMING = (*_TIMES, "plan_min_green", "plan_walk")
_TIMING_RULES = ("yellow", "red-clearance", "min-green", "walk", "pedestrian-clearance")
"""A plan that the audit warns of under these rules has less than the floors that agents keep."""
_SENSING = {
    "full": "every vehicle",
    "detectors": "its detectors",
    "connected": "the connected vehicles",
}
_BASELINE_SENSING = {"actuated": "its detectors", "delay_based": "every vehicle near the signal"}


def differences(summaries: Mapping[str, Mapping[str, Any]]) -> list[str]:
    """Notes on clearances and sensing, given one complete run's summary for each controller."""
    agents = [name for name, summary in summaries.items() if summary["signals"]["controlled"]]
    unlike = [n for n, summary in summaries.items() if n not in agents and _has_own_timing(summary)]
    notes = []
    if agents and unlike:
        notes.append(
            f"The clearances differ: {', '.join(unlike)} kept the plan's yellows, reds and minimum "
            f"greens, and {', '.join(agents)} did not. --same-clearances gives all the same."
        )
    sensing = {name: seen for name, summary in summaries.items() if (seen := sensing_of(summary))}
    if agents and len(set(sensing.values())) > 1:
        listed = "; ".join(f"{name} saw {what}" for name, what in sensing.items())
        notes.append(f"The sensing differs: {listed}. --sensing sets what the agents see.")
    return notes


def sensing_of(summary: Mapping[str, Any]) -> str | None:
    """What a run's controller saw. None for a signal plan that ran as it was written."""
    if (preset := PRESETS.get(summary["controller"])) and preset.program:
        return _BASELINE_SENSING[preset.program]
    return _SENSING[summary["settings"]["sensing"]] if summary["signals"]["controlled"] else None


def clearances_of(summary: Mapping[str, Any]) -> str:
    """Which yellows, reds and minimum greens a run kept, in words."""
    settings = summary["settings"]
    if not (summary["signals"]["controlled"] or settings.get("same_clearances")):
        return "The plan's own"
    if not settings["lost_time"]:
        return "None"
    given = validate(Settings, settings).given()
    set_here = [f"{key.replace('_', ' ')} {given[key]:g} s" for key in _TIMES if key in given]
    floors = "the plan's own, lengthened where they are under our minimums"
    return (f"{', '.join(set_here)}; otherwise {floors}" if set_here else floors).capitalize()


def _has_own_timing(summary: Mapping[str, Any]) -> bool:
    """Whether a baseline ran the plan's timing where agents would not."""
    settings = summary["settings"]
    if settings.get("same_clearances"):
        return False
    given = validate(Settings, settings).given()
    tables = [given, *settings["signals"].values()]
    warned = summary["safety"].get("plan_warnings_by_rule", {})
    is_set = any(table.get(key) is not None for table in tables for key in _TIMING)
    return is_set or not settings["lost_time"] or any(rule in warned for rule in _TIMING_RULES)
