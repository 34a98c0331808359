"""The roads that a user names as a region: by a polygon, a SUMO TAZ or a list of edges."""

import xml.etree.ElementTree as ET
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import sumolib

from mpcontrol.errors import InputError, unknown
from mpcontrol.files import open_xml, read_text, sumo_elements


def region_edges(
    net: Any, region: str, file: Path | None, additionals: Sequence[Path]
) -> list[str]:
    """`region` is corners, edges, or the name of a <taz> or <poly> in one of the files."""
    if file and not _is_xml(file):
        words = read_text(file, "region file").replace(",", " ").split()
        names = [w.removeprefix("edge:") for w in words if not w.startswith(("junction:", "lane:"))]
        if not names:
            raise InputError(f"The region file '{file}' names no edge.")
        return _known(net, names, f"edge in '{file}':")
    if not file and len(region.split()) >= 3 and all("," in w.strip(",") for w in region.split()):
        return _within(net, region, "The setting 'region'")
    zones = {
        element.get("id", ""): (element, path)
        for element, path in sumo_elements([file] if file else additionals, "region file")
        if element.tag in ("taz", "poly")
    }
    if file and not region and len(zones) != 1:
        raise InputError(f"'{file}' has {len(zones)} <taz> or <poly>. Name one with --region.")
    if file and region and region not in zones:
        raise unknown(f"<taz> or <poly> in '{file}':", region, zones)
    if file or region in zones:
        return _zone(net, *zones[region or next(iter(zones))])
    return _known(net, region.replace(",", " ").split(), "edge or zone for 'region':", [*zones])


def _is_xml(path: Path) -> bool:
    with open_xml(path, "region file") as stream:
        return b"<" in stream.read(200)


def _zone(net: Any, element: ET.Element, path: Path) -> list[str]:
    names = element.get("edges", "").split()
    names += [end.get("id", "") for end in element if end.tag in ("tazSource", "tazSink")]
    if names:
        return _known(net, names, f"edge in '{path}':")
    what = f"The shape of '{element.get('id')}' in '{path}'"
    if element.get("geo") in ("1", "true"):
        raise InputError(f"{what} is in degrees. Convert it with SUMO's polyconvert.")
    return _within(net, element.get("shape", ""), what)


def _known(net: Any, names: list[str], kind: str, more: Sequence[str] = ()) -> list[str]:
    for name in names:
        if not net.hasEdge(name):
            raise unknown(kind, name, [*(e.getID() for e in net.getEdges(False)), *more])
    return names


def _within(net: Any, shape: str, what: str) -> list[str]:
    """The edges whose middle is inside."""
    try:
        corners = [(float(x), float(y)) for x, y, *_ in (w.split(",") for w in shape.split())]
    except ValueError:
        corners = []
    if len(corners) < 3:
        raise InputError(f"{what} needs three or more corners, as 'x,y x,y x,y'.")
    geometry = sumolib.geomhelper
    return [
        edge.getID()
        for edge in net.getEdges(withInternal=False)
        if geometry.isWithin(
            geometry.positionAtShapeOffset(line := edge.getShape(), geometry.polyLength(line) / 2),
            corners,
        )
    ]
