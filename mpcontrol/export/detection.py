"""Detector events for a finished run, from SUMO's own loops in its replay."""

import tempfile
import xml.etree.ElementTree as ET
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from mpcontrol.engines.sumo.config import read_config, write_config
from mpcontrol.files import seconds, write_xml, xml_children
from mpcontrol.sumo_tools import run_tool


class Loop(NamedTuple):
    device: int
    channel: int
    phase: int
    function: str
    lane: str
    position_m: float


def detections(replay: Path, loops: Sequence[Loop]) -> Iterator[tuple[float, Loop, bool]]:
    """Each time that a loop goes on or off."""
    config = read_config(["-c", str(replay)], replay)
    with tempfile.TemporaryDirectory() as name:
        scratch, root = Path(name), ET.Element("additional")
        for n, loop in enumerate(loops):
            place = {"lane": loop.lane, "pos": f"{loop.position_m:.2f}", "friendlyPos": "true"}
            ET.SubElement(root, "instantInductionLoop", place, id=str(n), file="loops.xml")
        files = [*config.files("additional-files"), write_xml(scratch / "loops.add.xml", root)]
        options = {k: v for k, v in config.options.items() if not k.endswith("-output")}
        options["additional-files"] = ",".join(map(str, files))
        run_tool("sumo", "-c", write_config(scratch / "export.sumocfg", options), "--no-warnings")
        rows = (e.attrib for e in xml_children(next(scratch.glob("*loops.xml")), "loop file"))
        changes = [
            (seconds(r["time"]), r["state"] == "leave", int(r["id"]))
            for r in rows
            if r["state"] != "stay"
        ]
    over = Counter[int]()
    for time, left, n in sorted(changes):
        over[n] += -1 if left else 1
        if over[n] == (not left):
            yield time, loops[n], not left
        over[n] = max(over[n], 0)
