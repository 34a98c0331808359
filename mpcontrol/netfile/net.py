"""A net file, with the programs that it and the additional files give its signals."""

import xml.etree.ElementTree as ET
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import sumolib

from mpcontrol.errors import InputError, require_file
from mpcontrol.files import sumo_elements, xml_children
from mpcontrol.netfile.loader import Loader
from mpcontrol.netfile.program import Program
from mpcontrol.netfile.schedule import Schedule
from mpcontrol.opener import xml_events


@dataclass(frozen=True)
class NetFile:
    path: Path
    net: Any
    """A `sumolib.net.Net`, with internal lanes and pedestrian connections."""
    lefthand: bool
    programs: dict[str, Program]
    """The program that each signal runs at the begin."""
    schedules: dict[str, Schedule]
    """For the signals whose program a time-of-day schedule (WAUT) switches."""
    loaded: dict[str, dict[str, Program]]
    """All the programs that the files give each signal, by name."""


def load_net(
    path: Path,
    additionals: Iterable[Path] = (),
    *,
    begin_s: float = 0.0,
    all_off: bool = False,
    states: Iterable[Path] = (),
) -> NetFile:
    """Read a net file, then the programs and schedules in the additional files.

    The keywords are SUMO's options `--begin`, `--tls.all-off` and `--load-state`.
    """
    status = require_file(path, "net file").stat()
    net, lefthand, own = _parse(path.resolve(), status.st_mtime_ns, status.st_size)
    loader = Loader(net, begin_s)
    for element in own:
        loader.read(element, path)
    for element, file in sumo_elements(additionals, "additional file"):
        loader.read(element, file)
    if all_off:
        loader.switch_all_off()
    for state in states:
        for element in xml_children(state, "state file"):
            loader.restore(element)
    return NetFile(
        path=path,
        net=net,
        lefthand=lefthand,
        programs=loader.programs(),
        schedules=loader.schedules(),
        loaded=dict(loader.loaded),
    )


@lru_cache(maxsize=2)
def _parse(path: Path, *_version: int) -> tuple[Any, bool, list[ET.Element]]:
    reader = sumolib.net.NetReader(withPedestrianConnections=True, withMacroConnectors=True)
    programs = []
    for depth, starts, element in xml_events(path, "net file"):
        if depth == 0 and element.tag != "net":
            raise InputError(f"'{path}' is not a SUMO net: it starts with <{element.tag}>.")
        try:
            if starts:
                reader.startElement(element.tag, element.attrib)
            else:
                reader.endElement(element.tag)
        except (KeyError, IndexError, ValueError, AttributeError) as error:
            raise InputError(
                f"The net file '{path}' has a bad <{element.tag}> element: {error}."
            ) from None
        if not starts and element.tag == "tlLogic":
            programs.append(element)
    root = element  # It ends last.
    reader.endDocument()
    for node in reader.getNet().getNodes():  # sumolib searches anew for each pair of links.
        node.getLinkIndex = cache(node.getLinkIndex)
    return reader.getNet(), root.get("lefthand") in ("true", "1"), programs
