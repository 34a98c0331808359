"""Copies of the user's files, for the changes that no option of SUMO can make.

They free signals from the schedules and the saved state that would replace a program of ours, and
they change vehicles and their types.
"""

import xml.etree.ElementTree as ET
from collections.abc import Callable, Collection
from pathlib import Path

from mpcontrol.engines.sumo.config import SumoConfig, is_stream
from mpcontrol.files import sumo_elements, write_xml
from mpcontrol.opener import read_xml

_FILE_KEYS = ("file", "dest", "output", "imgFile", "osgFile", "edgesFile")
"""The attributes and parameters that SUMO takes relative to the file that holds them."""


def released(config: SumoConfig, signals: Collection[str], folder: Path, stem: str) -> SumoConfig:
    """The config with these signals freed. Its copies go into `folder`, and start with `stem`."""
    options = dict(config.options)
    if signals and (additionals := config.files("additional-files")):
        options["additional-files"] = ",".join(
            str(_without_schedules(path, signals, folder / f"{stem}-{place}.add.xml"))
            for place, path in enumerate(additionals, 1)
        )
    if signals and (states := config.files("load-state")):
        options["load-state"] = ",".join(
            str(_without_programs(path, signals, folder / f"{stem}-{place}.state.xml"))
            for place, path in enumerate(states, 1)
        )
    return SumoConfig(options)


def with_elements_edited(
    config: SumoConfig, edit: Callable[[ET.Element], bool], folder: Path, stem: str
) -> SumoConfig:
    """The config with copies of the files in which `edit` changes an element, and says so."""
    options = dict(config.options)
    for option, suffix in (("additional-files", "add"), ("route-files", "rou")):
        if paths := config.files(option):
            options[option] = ",".join(
                str(_edited(path, edit, folder / f"{stem}-{place}.{suffix}.xml"))
                for place, path in enumerate(paths, 1)
            )
    return SumoConfig(options)


def _edited(path: Path, edit: Callable[[ET.Element], bool], copy: Path) -> Path:
    """The copy is written element by element, because a city's routes need not fit in memory."""
    elements = sumo_elements([path], "input file")
    if not any(edit(element) for element, _ in elements):
        return path
    root = "routes" if copy.name.endswith(".rou.xml") else "additional"
    with copy.open("w", encoding="utf-8") as file:
        file.write(f"<{root}>\n")
        for element, holder in sumo_elements([path], "input file"):
            if element.tag != "include":
                element[:], element.tail = [c for c in element if c.tag != "include"], "\n"
                edit(element)
                _keep_file_names(element, holder.parent, copy.parent)
                file.write(ET.tostring(element, encoding="unicode"))
        file.write(f"</{root}>\n")
    return copy


def _without_schedules(path: Path, signals: Collection[str], copy: Path) -> Path:
    """The file itself if it schedules none of the signals, and else a copy with its includes."""

    def frees(element: ET.Element) -> bool:
        return element.tag == "wautJunction" and element.get("junctionID") in signals

    elements = sumo_elements([path], "additional file")
    if not any(frees(part) for element, _ in elements for part in element.iter("wautJunction")):
        return path
    root = ET.Element("additional")
    for element, holder in sumo_elements([path], "additional file"):
        if element.tag != "include" and not frees(element):
            element[:] = [c for c in element if c.tag != "include" and not frees(c)]
            _keep_file_names(element, holder.parent, copy.parent)
            root.append(element)
    return write_xml(copy, root)


def _keep_file_names(element: ET.Element, old: Path, new: Path) -> None:
    """Have an element that moves from the folder `old` to `new` name the same files."""
    for part in element.iter():
        keys = ("value",) if part.tag == "param" and part.get("key") in _FILE_KEYS else _FILE_KEYS
        for key in keys:
            if (name := part.get(key)) and not is_stream(name) and not name.startswith("${"):
                part.set(key, name if old == new else str(old / name))


def _without_programs(path: Path, signals: Collection[str], copy: Path) -> Path:
    root = read_xml(path, "state file")
    root[:] = [e for e in root if not (e.tag == "tlLogic" and e.get("id") in signals)]
    return write_xml(copy, root)
