"""Making sure that every vehicle that was due is in a run's figures, or in its notes."""

import re
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from pathlib import Path

from mpcontrol.engines.outcome import Trip
from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.engines.sumo.outputs import VehicleCounts
from mpcontrol.engines.sumo.release import with_elements_edited
from mpcontrol.files import open_xml
from mpcontrol.words import counted

_SAMPLING = "device.tripinfo."
"""The options and parameters that start like this can leave a vehicle without a trip record."""
_NO_DEVICE = "has.tripinfo.device"
_MAY_SAMPLE = re.compile(rb"tripinfo\.|<include")
_CHUNK_BYTES, _OVERLAP_BYTES = 1 << 20, 16
"""Files are searched piece by piece, and the overlap holds a word that two pieces share."""
_EFFECTS = {
    "should be sorted by departure time, ignoring": (
        "SUMO dropped a vehicle, flow or person {times}, because a route file is not sorted by "
        "departure. They are in no figure. Sort it, or give SUMO the option --route-steps 0."
    ),
    "No route for|has no valid route|No connection found": (
        "SUMO found no valid route {times}, and went on."
    ),
    "will not be able to depart|is not allowed to depart|Invalid depart": (
        "SUMO could not let a vehicle depart as its file says, {times}."
    ),
    "skips stop|aborts stop|[Cc]ould not assign stop": "SUMO left out a stop {times}.",
    "Person .* is jammed": "SUMO let a jammed pedestrian push through {times}.",
}
"""SUMO's warnings that change the result, and what each means."""
_TOTAL = re.compile(r"(\d+) total messages of type: ")
"""SUMO writes the first few warnings of a kind, and at the end their number."""


def counting_everyone(config: SumoConfig, folder: Path) -> tuple[SumoConfig, list[str]]:
    """The config without what discards vehicles or samples their trips, and notes on that."""
    notes = []
    if config.time("max-depart-delay", -1.0) >= 0:
        notes.append(
            "The SUMO option 'max-depart-delay' was not applied: discarding the vehicles that "
            "cannot enter would hide their delay. They wait, and count."
        )
    options = {
        key: value
        for key, value in config.options.items()
        if key != "max-depart-delay" and not key.startswith(_SAMPLING)
    }
    config = SumoConfig(options)
    if any(map(_may_sample, config.files("additional-files") + config.files("route-files"))):
        config = with_elements_edited(config, _record_trip, folder, "counted")
    return config, notes


def _may_sample(path: Path) -> bool:
    """A quick look, which spares most runs the parsing of their routes."""
    with open_xml(path, "input file") as stream:
        end = b""
        while chunk := stream.read(_CHUNK_BYTES):
            if _MAY_SAMPLE.search(end + chunk):
                return True
            end = chunk[-_OVERLAP_BYTES:]
    return False


def _record_trip(element: ET.Element) -> bool:
    sampling = [
        (holder, parameter)
        for holder in element.iter()
        for parameter in holder.findall("param")
        if parameter.get("key", "").startswith((_NO_DEVICE, _SAMPLING))
    ]
    for holder, parameter in sampling:
        holder.remove(parameter)
    return bool(sampling)


def shortfall(trips: Sequence[Trip], counts: VehicleCounts | None, *, resumed: bool) -> str | None:
    """How the trips fall short of SUMO's own statistics, if they do.

    A run that `resumed` a saved state inherits its totals, so only those left at the end compare.
    """
    if counts is None:
        return "SUMO wrote no statistics, so the trips cannot be checked against them."
    recorded, due = len(trips), counts.inserted + counts.waiting
    if resumed:
        recorded, due = sum(not trip.arrived for trip in trips), counts.running + counts.waiting
    if recorded >= due:
        return None
    return f"SUMO counted {due} vehicles and recorded the trips of {recorded}: the delay is wrong."


def discard_notes(counts: VehicleCounts, held: int) -> list[str]:
    """`held` is how many vehicles SUMO still had at the end, with those that were not yet due."""
    discarded = counts.loaded - held - (counts.inserted - counts.running)
    if discarded <= 0:
        return []
    return [
        f"SUMO discarded {counted(discarded, 'vehicle')} before entry, as it does where it cannot "
        "use a route or a departure. Discarded vehicles are in no figure."
    ]


def warning_notes(log: Path) -> list[str]:
    """A note for each kind of warning that changes the result, with the first as an example."""
    lines = log.read_text(encoding="utf-8", errors="replace").splitlines() if log.is_file() else []
    notes = []
    for pattern, effect in _EFFECTS.items():
        if found := [line.removeprefix("Warning: ") for line in lines if re.search(pattern, line)]:
            totals = [int(total[1]) for line in found if (total := _TOTAL.match(line))]
            times = counted(max(sum(totals), len(found) - len(totals)), "time")
            notes.append(f'{effect.format(times=times)} It first said: "{found[0]}"')
    return notes
