"""What a live SUMO says of its signals and lanes, and where that differs from our reading."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Collection, Iterator
from typing import Any

from traci import constants

from mpcontrol.errors import InputError
from mpcontrol.files import seconds
from mpcontrol.netfile import NetFile, Program
from mpcontrol.netfile.program import OFF, ONLINE

_KINDS = {
    constants.TRAFFICLIGHT_TYPE_STATIC: "static",
    constants.TRAFFICLIGHT_TYPE_ACTUATED: "actuated",
    constants.TRAFFICLIGHT_TYPE_NEMA: "NEMA",
    constants.TRAFFICLIGHT_TYPE_DELAYBASED: "delay_based",
    13: OFF,  # TraCI has no name for this number.
}
_RAIL = (1, 2)
"""SUMO's numbers for the types of a rail signal and a rail crossing."""
_OTHER_KIND = "self-organising"
"""Stands for any of SUMO's research controllers, whose numbers TraCI does not name."""
_TIME_TOLERANCE_S = 0.002
"""SUMO keeps times in whole milliseconds."""
_LENGTH_TOLERANCE_M = 0.01
"""A net file gives lengths to the centimetre."""


def live_programs(api: Any, signal: str) -> dict[str, Program]:
    """A road signal's programs, by name, with all that TraCI tells of them but their offset."""
    programs = {}
    for logic in api.trafficlight.getAllProgramLogics(signal):
        if logic.type in _RAIL:
            return {}
        kind = _KINDS.get(logic.type, _OTHER_KIND)
        element = ET.Element("tlLogic", id=signal, programID=logic.programID, type=kind)
        for key, value in dict(logic.subParameter).items():
            ET.SubElement(element, "param", key=key, value=value)
        for phase in logic.phases:
            stage = ET.SubElement(element, "phase", duration=str(phase.duration), state=phase.state)
            # SUMO fills in limits that the file leaves out. Those are no minimum green.
            if not phase.minDur == phase.maxDur == phase.duration:
                stage.attrib |= {"minDur": str(phase.minDur), "maxDur": str(phase.maxDur)}
            if phase.next:
                stage.set("next", " ".join(map(str, phase.next)))
            if phase.name:
                stage.set("name", phase.name)
        programs[logic.programID] = Program.of(element)
    return programs


def difference(read: Program, live: Program | None) -> str | None:
    """The first way in which SUMO's program differs from the one that we read, if any."""
    if live is None:
        return f"SUMO has no program '{read.name}'"
    for what, ours, theirs in _facts(read, live):
        if isinstance(ours, float):
            same = math.isclose(ours, theirs, abs_tol=_TIME_TOLERANCE_S)
        else:
            same = ours == theirs
        if not same:
            return f"in program '{read.name}', {what} is {theirs} in SUMO and {ours} as read"
    return None


def _facts(read: Program, live: Program) -> Iterator[tuple[str, Any, Any]]:
    yield "the type", read.kind if read.kind in _KINDS.values() else _OTHER_KIND, live.kind
    yield "the number of phases", len(read.states), len(live.states)
    phases = zip(read.element.findall("phase"), live.element.findall("phase"), strict=True)
    for stage, (ours, theirs) in enumerate(phases):
        yield f"the state of phase {stage}", read.states[stage], live.states[stage]
        yield f"the duration of phase {stage}", read.durations[stage], live.durations[stage]
        yield f"'next' of phase {stage}", read.successors[stage], live.successors[stage]
        yield f"'minDur' of phase {stage}", _min_dur_s(ours), _min_dur_s(theirs)


def _min_dur_s(phase: ET.Element) -> float:
    return seconds(phase.get("minDur", phase.attrib["duration"]))


def check_programs(
    api: Any, source: NetFile, *, replaced: Collection[str] = (), from_state: bool = False
) -> None:
    """Stop unless a SUMO that has just started runs the programs and links of `source`.

    The signals in `replaced` are about to be set by us, so it does not matter which program runs.
    """
    for signal, read in source.programs.items():
        if not (live := live_programs(api, signal)):
            continue
        schedule = source.schedules.get(signal)
        programs = schedule.programs.values() if schedule else [read]
        found = [difference(p, live.get(p.name)) for p in programs if p.name != OFF]
        if signal not in replaced:
            found.append(_start_difference(api, signal, read, from_state))
        found.append(_link_difference(api, source, signal))
        if first := next(filter(None, found), None):
            raise InputError(
                f"SUMO does not run signal '{signal}' as mpcontrol read it from the files: {first}."
            )


def _start_difference(api: Any, signal: str, read: Program, from_state: bool) -> str | None:
    lights = api.trafficlight
    running = lights.getProgram(signal)
    if from_state and running == ONLINE:  # The state was saved while a client set the lights.
        return None
    if running != read.name:
        return f"SUMO runs the program '{running}', not '{read.name}'"
    if read.kind != "static" or from_state:
        return None
    now = api.simulation.getTime()
    stage, left_s = read.stage_at(now)
    live_stage, live_left_s = lights.getPhase(signal), lights.getNextSwitch(signal) - now
    if live_stage != stage or abs(live_left_s - left_s) > _TIME_TOLERANCE_S:
        return (
            f"SUMO starts in phase {live_stage} with {live_left_s:g} s left, "
            f"not in phase {stage} with {left_s:g} s left"
        )
    return None


def check_net(api: Any, source: NetFile) -> None:
    """Refuse a net whose signals, controlled links, lanes or lane lengths are not SUMO's."""
    if first := next(filter(None, _net_differences(api, source)), None):
        raise InputError(f"'{source.path}' is not SUMO's net: {first}.")


def _net_differences(api: Any, source: NetFile) -> Iterator[str | None]:
    signals = {light.getID() for light in source.net.getTrafficLights()}
    if odd := signals.symmetric_difference(api.trafficlight.getIDList()):
        yield f"only one has the signal '{min(odd)}'"
    lengths_m = {
        lane.getID(): lane.getLength()
        for edge in source.net.getEdges()
        for lane in edge.getLanes()
        if not _is_internal(lane.getID())
    }
    live_lanes = {lane for lane in api.lane.getIDList() if not _is_internal(lane)}
    if odd := live_lanes.symmetric_difference(lengths_m):
        yield f"only one has the lane '{min(odd)}'"
    for lane, length_m in lengths_m.items():
        if abs((live_m := api.lane.getLength(lane)) - length_m) > _LENGTH_TOLERANCE_M:
            yield f"lane '{lane}' is {live_m:g} m long in SUMO and {length_m:g} m in the file"
    for signal in sorted(signals.intersection(source.programs)):
        if found := _link_difference(api, source, signal):
            yield f"at signal '{signal}', {found}"


def _link_difference(api: Any, source: NetFile, signal: str) -> str | None:
    live = {
        (link, from_lane, to_lane)
        for link, connections in enumerate(api.trafficlight.getControlledLinks(signal))
        for from_lane, to_lane, _ in connections
    }
    read = {
        (link, from_lane.getID(), to_lane.getID())
        for from_lane, to_lane, link in source.net.getTLSSecure(signal).getConnections()
        if link >= 0
    }
    odd = live ^ read
    if odd and api.simulation.getOption("no-internal-links") == "true":  # It has no crosswalks.
        odd = {entry for entry in odd if not any(map(_is_internal, entry[1:]))}
    if not odd:
        return None
    link, from_lane, to_lane = first = min(odd)
    where = "SUMO" if first in live else "the net file"
    return f"link {link} leads from '{from_lane}' to '{to_lane}' only in {where}"


def _is_internal(lane: str) -> bool:
    return lane.startswith(":")
