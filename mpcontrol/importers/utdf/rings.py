"""A plan as a program for SUMO's NEMA controller.

That controller has two rings, each with one or two phases on either side of one barrier. It
coordinates the last phase of each ring on the first side, and its offset is the start of the
earlier of those two. It detects only lanes with a priority green, and no pedestrians.
"""

import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence
from dataclasses import replace

from mpcontrol.importers.notes import Notes
from mpcontrol.importers.utdf.heads import Head
from mpcontrol.importers.utdf.model import Control, Phase, Plan, Recall
from mpcontrol.importers.utdf.timeline import Ring, Side, Timeline, lengthened, reference_phases
from mpcontrol.netfile.program import PEDESTRIAN_GREEN

_PHASES_A_SIDE, _HIGHEST_NUMBER = 2, 8
_DETECTOR_M = "15.24"
"""Synchro's usual 50 ft zone at the stop line."""
_CALLS_EACH_CYCLE_VEH_H = 120.0
"""With this many detected vehicles, a phase is called in nearly every cycle."""
_NEEDS_EXTENDING_VEH_H = 60.0
"""More undetected turns than this do not clear in a minimum green."""


def nema_program(
    name: int,
    plan: Plan,
    timeline: Timeline,
    heads: Sequence[Head],
    states: Mapping[int, str],
    notes: Notes,
) -> ET.Element | None:
    """None if SUMO's controller cannot hold the plan."""
    references = reference_phases(plan)
    busy = _without_idle_sides(timeline, references, states)
    if (fitted := _on_two_sides(busy, references)) is None:
        return None
    if busy is not timeline:
        notes.each(
            "Plans with phases that nothing calls, such as a hold for trains. Their time goes to "
            "the reference phases",
            [name],
        )
    is_coordinated = plan.control == Control.COORDINATED
    main, side = ([side[0], side[-1]] for side in fitted.sides)
    coordinated = [ring[-1].number for ring in main]
    recalls = {n: _recall(name, p, heads, states[n], notes) for n, p in fitted.phases.items()}
    leading = [n for n in references if n not in coordinated] if is_coordinated else []
    if leading:
        notes.each("Plans whose lagging phase runs in every cycle, as SUMO coordinates it", [name])
    recalls |= dict.fromkeys(leading, Recall.MAXIMUM)
    if is_coordinated:
        recalls |= dict.fromkeys(coordinated, Recall.MINIMUM)

    offset_s = fitted.begin_s + min(fitted.starts_s[number] for number in coordinated)
    offset = f"{round(offset_s % fitted.cycle_s, 3) if is_coordinated else 0:g}"
    logic = ET.Element("tlLogic", id=str(name), type="NEMA", programID="NEMA", offset=offset)
    others = [phase for number, phase in fitted.phases.items() if number not in references]
    parameters = {
        "ring1": _places(main[0], side[0]),
        "ring2": _places(main[1], side[1]),
        "coordinatePhases": coordinated,
        "barrier2Phases": coordinated,
        "barrierPhases": [ring[-1].number for ring in side],
        "minRecall": [n for n, r in recalls.items() if r not in (Recall.NONE, Recall.MAXIMUM)],
        "maxRecall": [n for n, r in recalls.items() if r == Recall.MAXIMUM],
    }
    texts = {key: ",".join(map(str, numbers)) for key, numbers in parameters.items()} | {
        "controllerType": "TS2",
        "coordinate-mode": str(is_coordinated).lower(),
        "total-cycle-length": f"{fitted.cycle_s:g}",
        "fixForceOff": str(bool(leading) or any(p.inhibits_max for p in others)).lower(),
        "detector-length": _DETECTOR_M,
        "detector-length-leftTurnLane": _DETECTOR_M,
    }
    for number, phase in sorted(fitted.phases.items()):
        ET.SubElement(logic, "phase", _times(phase), name=str(number), state=states[number])
        if phase.walk_s:
            texts[f"{PEDESTRIAN_GREEN}{number}"] = f"{phase.walk_s + phase.dont_walk_s:g}"
    for key, value in texts.items():
        ET.SubElement(logic, "param", key=key, value=value)
    return logic


def _without_idle_sides(
    timeline: Timeline, references: list[int], states: Mapping[int, str]
) -> Timeline:
    """A cabinet skips a side that serves nobody and has no recall, and returns to green early."""
    always = {
        link
        for link in range(len(states[references[0]]))
        if all(s[link] == "g" for s in states.values())
    }

    def is_idle(phase: Phase) -> bool:
        serves = {link for link, colour in enumerate(states[phase.number]) if colour in "Gg"}
        return serves <= always and phase.recall == Recall.NONE and phase.number not in references

    idle = [side for side in timeline.sides if all(is_idle(p) for ring in side for p in ring)]
    if not idle:
        return timeline
    spare_s = sum(phase.split_s for side in idle for phase in side[0])
    sides = []
    for side in timeline.sides:
        if _holds(side, references[0]):
            length_s = sum(phase.split_s for phase in side[0]) + spare_s
            side = tuple(
                lengthened(
                    ring, length_s, next((n for n in references if _holds((ring,), n)), None)
                )
                for ring in side
            )
        if side not in idle:
            sides.append(side)
    return _keeping_end(timeline, Timeline(tuple(sides), 0.0), references[0])


def _on_two_sides(timeline: Timeline, references: list[int]) -> Timeline | None:
    """The side of the reference phases comes first. A single ring can be cut anywhere."""
    sides = list(timeline.sides)
    if all(len(side) == 1 for side in sides):
        ring = [phase for side in sides for phase in side[0]]
        last = [phase.number for phase in ring].index(references[0]) + 1
        ring = ring[last:] + ring[:last]
        cut = min(_PHASES_A_SIDE, len(ring) - 1)
        sides = [(tuple(ring[cut:]),), (tuple(ring[:cut]),)]
    elif not _holds(sides[0], references[0]):
        sides.reverse()
    fits = len(sides) == 2 and max(timeline.phases) <= _HIGHEST_NUMBER
    for side in sides:
        fits = fits and len(side) <= 2 and all(0 < len(ring) <= _PHASES_A_SIDE for ring in side)
    return _keeping_end(timeline, Timeline(tuple(sides), 0.0), references[0]) if fits else None


def _keeping_end(old: Timeline, new: Timeline, number: int) -> Timeline:
    """The new timeline, set so that this phase ends when it did."""
    old_end_s, new_end_s = (t.starts_s[number] + t.phases[number].split_s for t in (old, new))
    return replace(new, begin_s=old.begin_s + old_end_s - new_end_s)


def _holds(side: Side, number: int) -> bool:
    return any(phase.number == number for ring in side for phase in ring)


def _places(*sides: Ring) -> list[int]:
    return [n for ring in sides for n in [0, *(phase.number for phase in ring)][-_PHASES_A_SIDE:]]


def _recall(name: int, phase: Phase, heads: Sequence[Head], state: str, notes: Notes) -> Recall:
    """A recall stands in for the detectors and push buttons that SUMO's controller lacks."""
    shown = list(zip(heads, state, strict=True))
    detected = {head.lane for head, colour in shown if colour == "G" and head.movement}
    turns = [(h.lane, h.movement) for h, colour in shown if colour in "Gg" and h.movement]
    seen_veh_h = sum(move.veh_h for move in {move for lane, move in turns if lane in detected})
    unseen = {
        move
        for lane, move in turns
        if lane not in detected and not move.protected and not move.is_free
        if not (move.turn.startswith("R") and move.turns_on_red and detected)
    }
    unseen_veh_h = max((move.veh_h for move in unseen), default=0.0)
    has_people = any(h.crosswalk and h.crosswalk.pedestrians_h and c == "G" for h, c in shown)
    recall = phase.recall
    if unseen_veh_h > max(seen_veh_h, _NEEDS_EXTENDING_VEH_H):
        recall = Recall.MAXIMUM
    elif (unseen_veh_h or has_people) and seen_veh_h < _CALLS_EACH_CYCLE_VEH_H:
        recall = recall or Recall.MINIMUM
    if recall != phase.recall:
        notes.each(
            "Phases put on recall, as SUMO detects neither pedestrians nor permitted turns",
            [f"{name} phase {phase.number}"],
        )
    return recall


def _times(phase: Phase) -> dict[str, str]:
    least_s = phase.min_green_s
    if phase.recall in (Recall.PEDESTRIAN, Recall.REST_IN_WALK):
        least_s = max(least_s, phase.walk_s + phase.dont_walk_s)
    times_s = {
        "duration": phase.max_green_s,
        "minDur": min(least_s, phase.max_green_s),
        "maxDur": phase.max_green_s,
        "vehext": phase.extension_s,
        "yellow": phase.yellow_s,
        "red": phase.red_s,
    }
    return {key: f"{time_s:g}" for key, time_s in times_s.items()}
