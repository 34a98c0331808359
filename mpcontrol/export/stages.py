"""Which program, and which of its stages, SUMO ran at each change of a signal."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from mpcontrol.files import seconds, xml_children
from mpcontrol.netfile import NetFile, Program


class Stage(NamedTuple):
    start_s: float
    program: Program | None
    """None while an agent sets the lights, or a change between two plans does."""
    number: int
    """Its place among the program's stages."""


def read_stages(run: Path, source: NetFile) -> dict[str, list[Stage]]:
    """By signal. A baseline's programs are in the run folder, the others in the user's files."""
    programs = {name: dict(own) for name, own in source.loaded.items()}
    for element in xml_children(run / "baseline.add.xml", "baseline file", partial=True):
        if element.tag == "tlLogic":
            program = Program.of(element)
            programs.setdefault(element.attrib["id"], {})[program.name] = program
    stages = defaultdict(list)
    for row in xml_children(run / "signals.xml", "signal log", partial=True):
        name = row.attrib["id"]
        running = programs.get(name, {}).get(row.get("programID", ""))
        stages[name].append(Stage(seconds(row.attrib["time"]), running, int(row.get("phase", 0))))
    return stages
