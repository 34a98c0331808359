"""Signal programs for SUMO to run by itself: the baselines, and the replay of a run."""

import copy
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from mpcontrol.files import write_xml
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import GREEN, Signal
from mpcontrol.signals.timing import ACTUATED_MAX_GREEN_S

_MIN_GREEN_S, _WALK_S = 5.0, 7.0


def write_baseline(path: Path, source: NetFile, signals: Iterable[Signal], kind: str) -> Path:
    """Each plan as a SUMO program of type `kind`. Greens with no limits of their own get 5-50 s."""
    root = ET.Element("additional")
    for signal in signals:
        program = source.programs[signal.id]
        if program.kind in (kind, "NEMA"):
            continue
        logic = copy.deepcopy(program.element)
        logic.attrib |= {"type": kind, "programID": f"mpcontrol-{kind}"}
        root.append(logic)
        phases = logic.findall("phase")
        if any("minDur" in phase.attrib for phase in phases):
            continue
        walks = [link for crosswalk in signal.crosswalks for link in crosswalk.links]
        for index, (state, duration) in enumerate(
            zip(program.states, program.durations, strict=True)
        ):
            before = program.states[index - 1]
            starts = [k for k, c in enumerate(state) if c in GREEN and before[k] not in ("G", c)]
            if set(starts) - set(walks) and not set(state) & set("yYu"):
                least = _WALK_S if any(state[k] in GREEN for k in walks) else _MIN_GREEN_S
                phases[index].set("minDur", f"{min(least, duration):g}")
                phases[index].set("maxDur", f"{max(ACTUATED_MAX_GREEN_S, duration):g}")
    return write_xml(path, root)


def write_replay(path: Path, log: Mapping[str, Sequence[tuple[float, str]]], end_s: float) -> Path:
    """The logged states as static programs that start with the simulation."""
    root = ET.Element("additional")
    for name, entries in log.items():
        logic = ET.SubElement(
            root, "tlLogic", id=name, type="static", programID="mpcontrol-replay", offset="begin"
        )
        ends = [time for time, _ in entries[1:]] + [end_s + 1]
        for (time, state), end in zip(entries, ends, strict=True):
            ET.SubElement(logic, "phase", duration=f"{end - time:.3f}", state=state)
    return write_xml(path, root)


def write_log_request(path: Path, signals: Iterable[str], log: str) -> Path:
    """Ask SUMO to write each change of these signals to the file `log`."""
    root = ET.Element("additional")
    for name in signals:
        ET.SubElement(root, "timedEvent", type="SaveTLSSwitchStates", source=name, dest=log)
    return write_xml(path, root)
