"""A SUMO net and its signal programs, as the files state them and with no interpretation."""

import xml.etree.ElementTree as ET
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import sumolib

from mpcontrol.errors import InputError, require_file
from mpcontrol.files import open_xml, seconds, xml_children


@dataclass(frozen=True)
class Program:
    """One `tlLogic`: its element, and each phase's state and duration in seconds."""

    element: ET.Element
    states: tuple[str, ...]
    durations: tuple[float, ...]

    @property
    def kind(self) -> str:
        return self.element.get("type", "static")


@dataclass(frozen=True)
class NetFile:
    path: Path
    net: Any
    """A `sumolib.net.Net`, with internal lanes and pedestrian connections."""
    lefthand: bool
    programs: dict[str, Program]
    """Each signal's active program: as in SUMO, the one loaded last."""
    scheduled: frozenset[str]
    """Signals whose program a time-of-day schedule (WAUT) switches."""


def load_net(path: Path, additionals: Iterable[Path] = ()) -> NetFile:
    """Read a net file, then the programs in the additional files."""
    status = require_file(path, "net file").stat()
    net, lefthand, own = _parse(path.resolve(), status.st_mtime_ns, status.st_size)
    programs = dict(own)
    scheduled = set()
    for additional in additionals:
        for element in xml_children(additional, "additional file"):
            if element.tag == "wautJunction":
                scheduled.add(element.get("junctionID", ""))
            elif element.tag == "tlLogic":
                _add_program(programs, element, additional)
    return NetFile(path, net, lefthand, programs, frozenset(scheduled))


@lru_cache(maxsize=2)
def _parse(path: Path, *_version: int) -> tuple[Any, bool, dict[str, Program]]:
    reader = sumolib.net.NetReader(withPedestrianConnections=True, withMacroConnectors=True)
    programs: dict[str, Program] = {}
    root = None
    with open_xml(path, "net file") as stream:
        for event, element in ET.iterparse(stream, events=("start", "end")):
            if root is None:
                root = element
                if root.tag != "net":
                    raise InputError(f"'{path}' is not a SUMO net: it starts with <{root.tag}>.")
            try:
                if event == "start":
                    reader.startElement(element.tag, element.attrib)
                else:
                    reader.endElement(element.tag)
            except (KeyError, IndexError, ValueError, AttributeError) as error:
                raise InputError(
                    f"The net file '{path}' has a bad <{element.tag}> element: {error}."
                ) from None
            if event == "end" and element.tag == "tlLogic":
                _add_program(programs, element, path)
            elif event == "end" and element.tag in ("edge", "junction", "connection"):
                element.clear()
    reader.endDocument()
    for node in reader.getNet().getNodes():  # sumolib searches anew for each pair of links.
        node.getLinkIndex = cache(node.getLinkIndex)
    assert root is not None
    return reader.getNet(), root.get("lefthand") in ("true", "1"), programs


def _add_program(programs: dict[str, Program], element: ET.Element, path: Path) -> None:
    phases = element.findall("phase")
    name = element.get("id", "")
    if not phases and element.get("programID") != "off":
        return  # It only changes the offset or the parameters of a program loaded before.
    try:
        states = tuple(phase.attrib["state"] for phase in phases)
        durations = tuple(seconds(phase.attrib["duration"]) for phase in phases)
    except (KeyError, ValueError) as error:
        raise InputError(f"Signal '{name}' in '{path}' has a bad phase: {error}.") from None
    if len(set(map(len, states))) > 1:
        raise InputError(f"Signal '{name}' in '{path}' has phases of different lengths.")
    programs[name] = Program(element, states, durations)
