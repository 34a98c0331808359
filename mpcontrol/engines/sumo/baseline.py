"""The programs that a baseline puts in the place of the network's own."""

import copy
import xml.etree.ElementTree as ET
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from mpcontrol.engines.job import Job
from mpcontrol.engines.sumo.actuation import add_gap_rules, converted
from mpcontrol.engines.sumo.retiming import retimed
from mpcontrol.files import write_xml
from mpcontrol.netfile import Program, Schedule
from mpcontrol.netfile.program import OFF, unused_name
from mpcontrol.network.model import Signal
from mpcontrol.signals.timing import signal_timing


class Baseline(NamedTuple):
    files: list[Path]
    """The additional file with the new programs, if the run needs one."""
    signals: list[str]
    """Those that have a new program. They must be freed from their own schedules."""
    switched: dict[str, dict[str, Program]]
    """For each retimed signal with a schedule, what runs for each program of that schedule. The
    engine makes these switches, because SUMO's own have no clearance."""


def write_baseline(job: Job, step_s: float) -> Baseline:
    """Write the programs of the job's baseline. A scheduled signal gets a copy of its schedule."""
    if not job.preset.program and not job.retimed:
        return Baseline([], [], {})
    source, stem = job.source, f"mpcontrol-{job.preset.program or 'retimed'}"
    root, changed = ET.Element("additional"), []
    switched: dict[str, dict[str, Program]] = {}
    for signal in (signal for signal in job.network.signals if not signal.left_alone):
        schedule = source.schedules.get(signal.id)
        programs = schedule.programs.values() if schedule else [source.programs[signal.id]]
        names: dict[str, str] = {}
        running = {program.name: program for program in programs}
        for program in programs:
            version = signal.scheduled_versions.get(program.name, signal)
            if elements := _elements(job, program, version, step_s, f"mpcontrol_{len(root)}"):
                wanted = f"{stem}-{program.name}" if schedule else stem
                taken = [*source.loaded[signal.id], *names.values()]
                names[program.name] = unused_name(wanted, taken)
                elements[-1].set("programID", names[program.name])
                root.extend(elements)
                running[program.name] = Program.of(elements[-1])
        if names:
            changed.append(signal.id)
        if names and schedule:
            label, by_sumo = f"baseline-{len(changed)}", not job.settings.same_clearances
            root.extend(_rescheduled(schedule, names, label, switches=by_sumo))
            if not by_sumo:
                switched[signal.id] = running
    return Baseline([write_xml(job.folder / "baseline.add.xml", root)], changed, switched)


def _elements(
    job: Job, program: Program, signal: Signal, step_s: float, prefix: str
) -> list[ET.Element]:
    """The new program, after any detectors that it needs. Empty if the program stays as it is."""
    kind, settings = job.preset.program, job.settings
    if program.kind == OFF:
        return []
    converts = kind is not None and program.kind not in (kind, "NEMA") and not _branches(program)
    if not converts and not settings.same_clearances:
        return []
    logic = (
        converted(program, signal, kind) if kind and converts else copy.deepcopy(program.element)
    )
    if settings.same_clearances:
        logic = retimed(
            Program.of(logic),
            signal,
            signal_timing(signal, settings, step_s),
            set_min_green=not settings.at(signal.id).plan_min_green,
        )
    if converts and kind == "actuated":
        return [*add_gap_rules(logic, signal, job.source.net, prefix), logic]
    return [logic]


def _branches(program: Program) -> bool:
    """Whether it chooses among stages, which only the actuated program that it is can do."""
    return any(len(program.successors[stage]) > 1 for stage in program.reachable)


def _rescheduled(
    schedule: Schedule, names: Mapping[str, str], label: str, *, switches: bool
) -> list[ET.Element]:
    """The schedule's elements, switching to the programs' new names if it keeps its `switches`."""
    elements = []
    for place, waut in enumerate(schedule.wauts):
        start = waut.element.attrib["startProg"]
        own = {"id": f"mpcontrol-{label}-{place}", "startProg": names.get(start, start)}
        element = ET.Element("WAUT", waut.element.attrib | own)
        for switch in waut.element.findall("wautSwitch") if switches else ():
            to = switch.attrib["to"]
            ET.SubElement(element, "wautSwitch", switch.attrib, to=names.get(to, to))
        elements += [element, ET.Element("wautJunction", waut.junction, wautID=own["id"])]
    return elements
