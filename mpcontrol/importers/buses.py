"""Bus lines, written as SUMO flows."""

import xml.etree.ElementTree as ET
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mpcontrol.files import write_xml

DWELL_S = 20.0


class BusLine(NamedTuple):
    """One direction of a line."""

    id: str
    line: str
    edges: Sequence[str]
    stops: Sequence[str]
    """Names of SUMO bus stops, in the order served."""
    headway_s: float
    first_s: float = 0.0


def write_buses(path: Path, lines: Sequence[BusLine], end_s: float) -> Path:
    """A route file of its own, whose buses leave on their headways until `end_s`."""
    root = ET.Element("routes")
    ET.SubElement(root, "vType", id="bus", vClass="bus", color="red")
    for line in sorted(lines, key=lambda line: line.first_s):
        if line.first_s >= end_s:
            continue
        times = {"begin": line.first_s, "end": end_s, "period": line.headway_s}
        flow = ET.SubElement(root, "flow", id=line.id, type="bus", line=line.line)
        flow.attrib |= {key: f"{time:.2f}" for key, time in times.items()} | {"departLane": "best"}
        ET.SubElement(flow, "route", edges=" ".join(line.edges))
        for stop in line.stops:
            ET.SubElement(flow, "stop", busStop=stop, duration=f"{DWELL_S:g}")
    return write_xml(path, root)
