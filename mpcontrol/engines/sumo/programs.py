"""Signal programs for SUMO to run by itself: the baselines, and the replay of a run."""

import copy
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from mpcontrol.files import write_xml
from mpcontrol.netfile import NetFile, Program, Schedule
from mpcontrol.netfile.program import OFF, unused_name
from mpcontrol.network.model import GREEN, Signal
from mpcontrol.signals.timing import ACTUATED_MAX_GREEN_S

_MIN_GREEN_S, _WALK_S = 5.0, 7.0


def write_baseline(path: Path, source: NetFile, signals: Iterable[Signal], kind: str) -> list[str]:
    """Write each plan as a SUMO program of type `kind`, and return the signals that changed.

    A scheduled signal gets a copy of its schedule too, so it must be freed from the original.
    """
    root, changed = ET.Element("additional"), []
    for signal in signals:
        schedule = source.schedules.get(signal.id)
        programs = schedule.programs.values() if schedule else [source.programs[signal.id]]
        names: dict[str, str] = {}
        for program in programs:
            if program.kind in (kind, "NEMA", OFF) or _branches(program):
                continue
            wanted = f"mpcontrol-{kind}-{program.name}" if schedule else f"mpcontrol-{kind}"
            names[program.name] = unused_name(wanted, [*source.loaded[signal.id], *names.values()])
            root.append(_converted(program, signal, kind, names[program.name]))
        if names:
            changed.append(signal.id)
        if names and schedule:
            root.extend(_rescheduled(schedule, names, label=f"{path.stem}-{signal.id}"))
    write_xml(path, root)
    return changed


def _branches(program: Program) -> bool:
    """Whether it chooses among stages, which only the actuated program that it is can do."""
    return any(len(program.successors[stage]) > 1 for stage in program.reachable)


def _converted(program: Program, signal: Signal, kind: str, name: str) -> ET.Element:
    """Greens with no limits of their own get 5-50 s.

    The stages are put in running order, because each type of program reads `next` differently.
    """
    logic = copy.deepcopy(program.element)
    logic.attrib |= {"type": kind, "programID": name}
    phases, cycle = logic.findall("phase"), program.cycle
    logic[:] = [part for part in logic if part.tag != "phase"] + [phases[stage] for stage in cycle]
    for stage in cycle:
        phases[stage].attrib.pop("next", None)
    if any("minDur" in phases[stage].attrib for stage in cycle):
        return logic
    walks = [link for crosswalk in signal.crosswalks for link in crosswalk.links]
    for place, stage in enumerate(cycle):
        state, before = program.states[stage], program.states[cycle[place - 1]]
        starts = [k for k, c in enumerate(state) if c in GREEN and before[k] not in ("G", c)]
        if set(starts) - set(walks) and not set(state) & set("yYu"):
            least = _WALK_S if any(state[k] in GREEN for k in walks) else _MIN_GREEN_S
            phases[stage].set("minDur", f"{min(least, program.durations[stage]):g}")
            phases[stage].set("maxDur", f"{max(ACTUATED_MAX_GREEN_S, program.durations[stage]):g}")
    return logic


def _rescheduled(schedule: Schedule, names: Mapping[str, str], label: str) -> list[ET.Element]:
    """The schedule's elements, switching to the programs' new names."""
    elements = []
    for place, waut in enumerate(schedule.wauts):
        start = waut.element.attrib["startProg"]
        own = {"id": f"mpcontrol-{label}-{place}", "startProg": names.get(start, start)}
        element = ET.Element("WAUT", waut.element.attrib | own)
        for switch in waut.element.findall("wautSwitch"):
            to = switch.attrib["to"]
            ET.SubElement(element, "wautSwitch", switch.attrib, to=names.get(to, to))
        elements += [element, ET.Element("wautJunction", waut.junction, wautID=own["id"])]
    return elements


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
