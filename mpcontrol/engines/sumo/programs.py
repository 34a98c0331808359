"""The additional files that log a run's lights, and that replay them."""

import xml.etree.ElementTree as ET
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from mpcontrol.files import write_xml
from mpcontrol.netfile import NetFile
from mpcontrol.netfile.program import OFF, unused_name


def write_replay(
    path: Path,
    source: NetFile,
    log: Mapping[str, Sequence[tuple[float, str]]],
    end_s: float,
    *,
    others_off: bool = False,
) -> Path:
    """The logged states as static programs that start with the simulation.

    `others_off` takes the place of SUMO's `--tls.all-off`, which would switch these off too.
    """
    root = ET.Element("additional")
    for name, entries in log.items():
        program = unused_name("mpcontrol-replay", source.loaded.get(name, ()))
        logic = ET.SubElement(
            root, "tlLogic", id=name, type="static", programID=program, offset="begin"
        )
        ends = [time for time, _ in entries[1:]] + [end_s + 1]
        for (time, state), end in zip(entries, ends, strict=True):
            ET.SubElement(logic, "phase", duration=f"{end - time:.3f}", state=state)
    if others_off:
        ET.SubElement(root, "WAUT", id="mpcontrol-off", startProg=OFF)
        for light in source.net.getTrafficLights():
            if light.getID() not in log:
                ET.SubElement(
                    root, "wautJunction", wautID="mpcontrol-off", junctionID=light.getID()
                )
    return write_xml(path, root)


def write_log_request(path: Path, signals: Iterable[str], log: str) -> Path:
    """Ask SUMO to write each change of these signals to the file `log`."""
    root = ET.Element("additional")
    for name in signals:
        ET.SubElement(root, "timedEvent", type="SaveTLSSwitchStates", source=name, dest=log)
    return write_xml(path, root)
