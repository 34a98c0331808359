"""Turning a plan into SUMO's gap-based or delay-based control."""

import copy
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from mpcontrol.floors import MIN_GREEN_S, WALK_S
from mpcontrol.netfile import Program
from mpcontrol.network.model import GREEN, Signal
from mpcontrol.network.stages import CHANGING, RANK, stated_s
from mpcontrol.signals.timing import ACTUATED_MAX_GREEN_S

_MAX_GAP_S = 2.5
"""A green ends once its loops have seen nobody for this long. See docs/baselines.md."""
_LOOP_SETBACK_S = 1.0
"""A loop lies this far before the stop line, at the speed limit: a short queue reaches it."""
_CALL_ZONE_M = 40.0
"""A vehicle this near the stop line calls for its green."""


def converted(program: Program, signal: Signal, kind: str) -> ET.Element:
    """The program as one of type `kind`. Greens with no limits of their own get ours.

    The stages are put in running order, because each type of program reads `next` differently.
    """
    logic = copy.deepcopy(program.element)
    logic.set("type", kind)
    phases, cycle = logic.findall("phase"), program.cycle
    logic[:] = [part for part in logic if part.tag != "phase"] + [phases[stage] for stage in cycle]
    for stage in cycle:
        phases[stage].attrib.pop("next", None)
    limits_s = [[stated_s(program, stage, key) for key in ("minDur", "maxDur")] for stage in cycle]
    if any(least_s is not None and least_s != most_s for least_s, most_s in limits_s):
        return logic
    walks = [link for crosswalk in signal.crosswalks for link in crosswalk.links]
    for place, stage in enumerate(cycle):
        state, before = program.states[stage], program.states[cycle[place - 1]]
        starts = [k for k, c in enumerate(state) if c in GREEN and before[k] not in ("G", c)]
        if set(starts) - set(walks) and CHANGING.isdisjoint(state):
            least_s = WALK_S if any(state[k] in GREEN for k in walks) else MIN_GREEN_S
            least_s = stated_s(program, stage, "minDur") or least_s
            phases[stage].set("minDur", f"{min(least_s, program.durations[stage]):g}")
            phases[stage].set("maxDur", f"{max(ACTUATED_MAX_GREEN_S, program.durations[stage]):g}")
    return logic


def add_gap_rules(logic: ET.Element, signal: Signal, net: Any, prefix: str) -> list[ET.Element]:
    """Say when each green of an actuated program ends, and return the detectors that this needs.

    SUMO's own rule ignores the loop of a lane that has a yielding turn, which is most of them.
    The detectors' ids start with `prefix`, and hold no name that could break an expression.
    """
    links: dict[str, list[int]] = defaultdict(list)
    for movement in signal.movements:
        for link, lane in zip(movement.links, movement.lanes, strict=True):
            links[lane].append(link)
    names = {lane: f"{prefix}_{place}" for place, lane in enumerate(links)}
    phases = logic.findall("phase")
    for phase, following in zip(phases, phases[1:] + phases[:1], strict=True):
        state = phase.attrib["state"]
        if "minDur" not in phase.attrib or not CHANGING.isdisjoint(state):
            continue
        if not (served := _served_lanes(state, links)):
            continue
        rule = " and ".join(f"(z:{names[lane]} > {_MAX_GAP_S:g})" for lane in served)
        held = [lane for lane, own in links.items() if any(state[k] not in RANK for k in own)]
        if held and not signal.crosswalks:  # People make no call, so cannot wait for one.
            calls = " + ".join(f"a:{names[lane]}_zone" for lane in held)
            rule += f" and ({calls} > 0)"
        following.set("earlyTarget", rule)
    return [part for lane, name in names.items() for part in _detectors(net.getLane(lane), name)]


def _served_lanes(state: str, links: Mapping[str, Sequence[int]]) -> list[str]:
    """The lanes in which anyone may go, and someone has priority."""
    return [
        lane
        for lane, own in links.items()
        if all(state[link] in RANK for link in own) and any(state[link] == "G" for link in own)
    ]


def _detectors(lane: Any, name: str) -> list[ET.Element]:
    common = {"lane": lane.getID(), "file": "NUL", "friendlyPos": "true"}
    length_m = lane.getLength()
    loop_m = max(length_m - _LOOP_SETBACK_S * lane.getSpeed(), 0.1)
    zone = {"pos": f"{max(length_m - _CALL_ZONE_M, 0):.2f}", "endPos": f"{length_m:.2f}"}
    return [
        ET.Element("inductionLoop", common, id=name, pos=f"{loop_m:.2f}"),
        ET.Element("laneAreaDetector", common | zone, id=f"{name}_zone"),
    ]
