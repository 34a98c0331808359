"""The programs of a SUMO that someone else started: its own word, and its files for the rest."""

import copy
import xml.etree.ElementTree as ET
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

from mpcontrol.engines.sumo.live import check_net, difference, live_programs
from mpcontrol.errors import InputError
from mpcontrol.files import seconds
from mpcontrol.netfile import NetFile, Program, Schedule, load_net
from mpcontrol.netfile.program import OFF, ONLINE


class Running(NamedTuple):
    source: NetFile
    """With the programs that run now, at the signals that can be taken over."""
    left_alone: dict[str, str]
    """Why the other road signals cannot."""
    begin_s: float
    """When SUMO's simulation began."""
    schedules_known: bool
    """Whether all of SUMO's additional files could be read."""


class _UnknownError(Exception):
    """Says why a signal's programs cannot be known, or cannot be taken over."""


def read_running(api: Any, net: Path) -> Running:
    """Refuses a `net` that is not SUMO's."""
    begin_s = seconds(api.simulation.getOption("begin"))
    all_off = api.simulation.getOption("tls.all-off") == "true"
    source, unread = load_net(net, begin_s=begin_s, all_off=all_off), None
    check_net(api, source)
    try:
        source = load_net(net, _additional_files(api, net), begin_s=begin_s, all_off=all_off)
    except InputError as error:
        unread = str(error).rstrip(".")

    programs, schedules, loaded, left_alone = {}, {}, {}, {}
    for signal in api.trafficlight.getIDList():
        if not (live := live_programs(api, signal)):
            continue
        try:
            programs[signal], schedule = _read_signal(api, source, signal, live, unread)
        except _UnknownError as why:
            left_alone[signal] = str(why)
            continue
        if schedule:
            schedules[signal] = schedule
        loaded[signal] = {name: p for name, p in live.items() if not _set_by_client(p)}
    source = replace(source, programs=programs, schedules=schedules, loaded=loaded)
    return Running(source, left_alone, begin_s, schedules_known=unread is None)


def _additional_files(api: Any, net: Path) -> list[Path]:
    """Each is where SUMO says, or lies beside our copy of the net as it does beside SUMO's."""
    sumo_folder = Path(unquote(api.simulation.getOption("net-file").partition(",")[0])).parent
    found = []
    for name in filter(None, api.simulation.getOption("additional-files").split(",")):
        path = Path(name.strip())
        places = [path, Path(unquote(str(path)))]
        with suppress(ValueError):
            places.append(net.parent / places[-1].relative_to(sumo_folder))
        places.append(net.parent / path.name)
        if not (place := next(filter(Path.is_file, places), None)):
            raise InputError(f"SUMO's file '{path}' is not here; put a copy of it beside the net")
        found.append(place)
    return found


def _read_signal(
    api: Any, source: NetFile, signal: str, live: dict[str, Program], unread: str | None
) -> tuple[Program, Schedule | None]:
    running = live[api.trafficlight.getProgram(signal)]
    if _set_by_client(running):
        raise _UnknownError("another client sets it")
    if (schedule := source.schedules.get(signal)) is None:
        if running.name == OFF:
            raise _UnknownError("it is switched off")
        if unread and len(live.keys() - {OFF, ONLINE}) > 1:
            raise _UnknownError(f"it has several programs, which a schedule may switch. {unread}")
        return _running_program(api, source, signal, running, unread), None

    if ONLINE in source.loaded[signal]:
        raise _UnknownError("its schedule would take it back, as it has a program named 'online'")
    for program in schedule.programs.values():
        if program.name != OFF and (found := difference(program, live.get(program.name))):
            raise _UnknownError(f"the files of its schedule are not SUMO's: {found}")
    now = api.simulation.getTime()
    # SUMO makes a switch that is due now in the step that is still to come.
    due = (schedule.due(now), schedule.due(now - api.simulation.getDeltaT()))
    if running.name not in (program.name for program in due):
        raise _UnknownError(f"it runs '{running.name}' while its schedule has '{due[0].name}' due")
    return due[0], schedule


def _running_program(
    api: Any, source: NetFile, signal: str, live: Program, unread: str | None
) -> Program:
    """SUMO's program. Where a file has the same one, that adds what TraCI does not tell."""
    lights, read = api.trafficlight, source.loaded.get(signal, {}).get(live.name)
    found = difference(read, live) if read else unread or "no file has its program"
    if read and not found:
        element = copy.deepcopy(read.element)
        element[:] = [part for part in element if part.tag != "param"]
        element.extend(live.element.findall("param"))
    elif live.kind == "NEMA":
        raise _UnknownError(f"only a file tells a NEMA program's yellow and red. {found}")
    else:
        element = live.element
        element.set("offset", lights.getParameter(signal, "offset") or "0")
    if live.kind == "static" and live.reachable == tuple(range(len(live.states))):
        _set_offset(element, live, lights.getPhase(signal), lights.getNextSwitch(signal))
    return Program.of(element)


def _set_offset(element: ET.Element, program: Program, stage: int, stage_end_s: float) -> None:
    """SUMO reports the offset that was first loaded, so we work it out from the running stage."""
    offset_s = (stage_end_s - sum(program.durations[: stage + 1])) % sum(program.durations)
    element.set("offset", f"{offset_s:.3f}")


def _set_by_client(program: Program) -> bool:
    return program.name == ONLINE and len(program.states) == 1
