"""Detector events for a finished run, from SUMO's own loops in its replay."""

import tempfile
import xml.etree.ElementTree as ET
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from mpcontrol.engines.sumo.config import read_config
from mpcontrol.engines.sumo.replaying import replay_into
from mpcontrol.export.numbering import Group
from mpcontrol.files import seconds, write_xml, xml_children

PRESENCE = "Presence"
_BEFORE_THE_LINE_M = {PRESENCE: 2.5, "Advance": 60.0}
_EVENTS = "mpcontrol-loops.xml"
"""The outputs of the user's own detectors land beside it, so its name must not be theirs."""


class Loop(NamedTuple):
    device: int
    channel: int
    phase: int
    function: str
    lane: str
    position_m: float


class Detection(NamedTuple):
    time_s: float
    loop: Loop
    on: bool


def place_loops(net: Any, device: int, phases: dict[int, Group]) -> list[Loop]:
    """Two on each lane. A shared lane's belong to its through phase."""
    lanes = {
        lane: number
        for number, group in sorted(phases.items(), key=lambda item: item[0] % 2 == 0)
        for movement in group.movements
        for lane in movement.lanes
    }
    places = [
        (number, function, lane, max(net.getLane(lane).getLength() - before_m, 0.1))
        for lane, number in lanes.items()
        for function, before_m in _BEFORE_THE_LINE_M.items()
    ]
    return [Loop(device, channel, *place) for channel, place in enumerate(places, 1)]


def detections(replay: Path, loops: Sequence[Loop]) -> Iterator[Detection]:
    """Each time that a loop goes on or off."""
    config = read_config(["-c", str(replay)], replay)
    with tempfile.TemporaryDirectory() as name:
        scratch, root = Path(name), ET.Element("additional")
        for n, loop in enumerate(loops):
            place = {"lane": loop.lane, "pos": f"{loop.position_m:.2f}", "friendlyPos": "true"}
            ET.SubElement(root, "instantInductionLoop", place, id=str(n), file=_EVENTS)
        files = [*config.files("additional-files"), write_xml(scratch / "loops.add.xml", root)]
        replay_into(scratch, config, {"additional-files": ",".join(map(str, files))})
        rows = (e.attrib for e in xml_children(scratch / _EVENTS, "loop file"))
        changes = [
            (seconds(r["time"]), r["state"] == "leave", int(r["id"]))
            for r in rows
            if r["state"] != "stay"
        ]
    over = Counter[int]()
    for time, left, n in sorted(changes):
        over[n] += -1 if left else 1
        if over[n] == (not left):
            yield Detection(time, loops[n], not left)
        over[n] = max(over[n], 0)
