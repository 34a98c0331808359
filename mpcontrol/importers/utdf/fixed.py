"""A plan as a fixed-time SUMO program, in which every phase runs to its maximum."""

import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise

from mpcontrol.importers.utdf.heads import Head
from mpcontrol.importers.utdf.model import Phase
from mpcontrol.importers.utdf.timeline import Timeline

_STRENGTH = "Ggysr"
"""Where the rings show different colours on a link, the first of these wins."""
_LEAST_WALK_S = 4.0
"""The MUTCD's. A split that is too short for the pedestrian clearance still gets this."""


def fixed_program(
    name: int, timeline: Timeline, heads: Sequence[Head], states: Mapping[int, str]
) -> ET.Element:
    """A turn that has green in two phases in a row keeps it through the change, as an overlap."""
    starts_s, cycle_s, phases = timeline.starts_s, timeline.cycle_s, timeline.phases
    moments_s = {0.0, cycle_s}
    for number, phase in phases.items():
        inside_s = (_walk_s(phase), phase.max_green_s, phase.max_green_s + phase.yellow_s)
        moments_s |= {round(starts_s[number] + time_s, 3) for time_s in (*inside_s, phase.split_s)}

    def running(time_s: float) -> list[Phase]:
        return [p for n, p in phases.items() if 0 <= time_s % cycle_s - starts_s[n] < p.split_s]

    def colours(phase: Phase, time_s: float) -> str:
        into_s = time_s - starts_s[phase.number]
        after = running(starts_s[phase.number] + phase.split_s + 1e-3)
        shown = []
        for link, colour in enumerate(states[phase.number]):
            if heads[link].crosswalk:
                colour = colour if into_s < _walk_s(phase) else "r"
            elif into_s > phase.max_green_s and colour in "Gg":
                goes_on = any(states[other.number][link] == colour for other in after)
                if not goes_on or (colour == "g" and not _is_right_turn(heads[link])):
                    colour = "y" if into_s < phase.max_green_s + phase.yellow_s else "r"
            shown.append(colour)
        return "".join(shown)

    stages = []
    for begin_s, end_s in pairwise(sorted(moments_s)):
        middle_s = (begin_s + end_s) / 2
        rings = [colours(phase, middle_s) for phase in running(middle_s)]
        state = "".join(min(column, key=_STRENGTH.index) for column in zip(*rings, strict=True))
        stages.append((state, end_s - begin_s))
    offset = f"{timeline.begin_s % cycle_s:.10g}"
    logic = ET.Element("tlLogic", id=str(name), type="static", programID="0", offset=offset)
    for state, parts in groupby(stages, key=lambda stage: stage[0]):
        duration_s = round(sum(duration_s for _, duration_s in parts), 3)
        ET.SubElement(logic, "phase", duration=f"{duration_s:g}", state=state)
    return logic


def _is_right_turn(head: Head) -> bool:
    return head.movement is not None and head.movement.turn.startswith("R")


def _walk_s(phase: Phase) -> float:
    """The walk rests until the flashing don't walk just fits into the green."""
    if not phase.walk_s:
        return phase.max_green_s
    return min(max(phase.max_green_s - phase.dont_walk_s, _LEAST_WALK_S), phase.max_green_s)
