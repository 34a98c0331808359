"""Finding the user's detectors on each approach, and placing some where there are none."""

import heapq
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from mpcontrol.errors import InputError
from mpcontrol.files import sumo_elements, write_xml
from mpcontrol.network.model import Network, Signal
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.detectors import AT_THE_LINE_M, Detector

PLACED = "mpcontrol:"
"""How the names of placed detectors start."""
_CUTS_M = (0, 14, 34, 60, 90, 125, 160)
"""Placed zones run from one of these distances to the next, less a gap."""
_GAP_M = 4.0
"""Just under a car's length: a car is always on one zone, and seldom on two."""
_TINY_M = 8.0
_SIDE_ROADS_M = 30.0
_LOOPS, _AREAS = ("inductionLoop", "e1Detector"), ("laneAreaDetector", "e2Detector")


class _Stretch(NamedTuple):
    """One lane of an approach."""

    lane: Any
    offset_m: float
    """From its end to the stop line."""
    stop_lane: str


def find_detectors(
    net: Any, network: Network, signals: Sequence[Signal], additionals: Sequence[Path], path: Path
) -> list[Detector]:
    """An approach uses the detectors in `additionals` if they watch each of its lanes.

    The others get zones of ours, which are written to `path`.
    """
    own = _own_detectors(net, additionals)
    root, detectors = ET.Element("additional"), []
    for signal in signals:
        choices: dict[str, dict[str, list[int]]] = {}  # approach: lane: movements
        by_likelihood = sorted(
            enumerate(signal.movements), key=lambda item: "srlt".find(item[1].turn.lower())
        )
        for index, movement in by_likelihood:
            for lane in dict.fromkeys(movement.lanes):
                lanes = choices.setdefault(movement.from_edge, {})
                lanes.setdefault(lane, []).append(signal.first_movement + index)
        placed_before = len(root)
        for lanes in choices.values():
            stretches = _stretches(net, network, lanes)
            found = _watching(own, stretches)
            if not {lane for _, _, lane, _, _, vital in found if vital} >= set(lanes):
                found = [zone for stretch in stretches for zone in _place(root, stretch)]
            detectors += [
                Detector(name, loop, signal.id, lane, tuple(lanes[lane]), near, far, vital)
                for name, loop, lane, near, far, vital in found
            ]
        if len(root) > placed_before:
            detectors += _place_inside(root, net, signal)
    write_xml(path, root)
    return detectors


_Found = tuple[str, bool, str, float, float, bool]
"""Name, whether it is a loop, stop-line lane, near and far distance, whether it is vital."""


def _stretches(net: Any, network: Network, lanes: dict[str, list[int]]) -> list[_Stretch]:
    """Each lane of an approach once: straight on upstream, and side roads close to the line."""
    through_first = sorted(lanes, key=lambda lane: network.movements[lanes[lane][0]].turn != "s")
    frontier = [(0.0, rank, name, name) for rank, name in enumerate(through_first)]
    found: dict[str, _Stretch] = {}
    while frontier:
        offset, rank, name, stop_lane = heapq.heappop(frontier)
        if name in found or (offset and name in lanes):
            continue
        lane = net.getLane(name)
        found[name] = _Stretch(lane, offset, stop_lane)
        for link in _incoming(lane):
            via = net.getLane(link.getViaLaneID()).getLength() if link.getViaLaneID() else 0.0
            reach = offset + lane.getLength() + via
            main = link.getDirection() == "s" or len(link.getFromLane().getOutgoing()) == 1
            if reach < (APPROACH_M if main else _SIDE_ROADS_M):
                heapq.heappush(frontier, (reach, rank, link.getFromLane().getID(), stop_lane))
    return list(found.values())


def _incoming(lane: Any) -> list[Any]:
    """The connections into a lane that pass no signal and make no U-turn, straight first."""
    links = [
        link
        for edge, links in lane.getEdge().getIncoming().items()
        for link in links
        if link.getToLane() is lane and not edge.isSpecial() and not link.getTLSID()
    ]
    ahead = [link for link in links if link.getDirection() not in "tT"]
    return sorted(ahead, key=lambda link: link.getDirection() != "s")


def _place(root: ET.Element, stretch: _Stretch) -> Iterator[_Found]:
    lane, offset, stop_lane = stretch
    length, spans = lane.getLength(), []
    if length < _TINY_M:  # Vehicles stand in the junction before it, so the zone covers that too.
        where = {"lane": lane.getID(), "pos": "0"}
        if before := [link.getFromLane() for link in _incoming(lane)[:1]]:
            start = max(before[0].getLength() - 0.2, 0)
            where = {"lanes": f"{before[0].getID()} {lane.getID()}", "pos": f"{start:.2f}"}
        spans = [(0.0, _TINY_M, where)] if offset < _SIDE_ROADS_M else []
    else:
        cuts = [0.0, *(c - offset for c in _CUTS_M if _TINY_M < c - offset < length - _TINY_M)]
        cuts += [length + _GAP_M] if offset + length < _CUTS_M[-1] + _TINY_M else []
        for near, far in pairwise(cuts):
            spans.append(
                (near, far, {"lane": lane.getID(), "pos": f"{max(length - far + _GAP_M, 0):.2f}"})
            )
    for near, far, where in spans:
        name = _add_zone(root, stop_lane, where, length - near)
        yield name, False, stop_lane, offset + near, offset + far, offset + near == 0


def _place_inside(root: ET.Element, net: Any, signal: Signal) -> Iterator[Detector]:
    """Zones beyond the line, where vehicles can come to stand behind a turn that yields."""
    for m in sorted(signal.behind_yielding_turns):
        index = signal.first_movement + m
        for lane in signal.movements[m].inner_lanes:
            if (length := net.getLane(lane).getLength()) > _GAP_M:
                name = _add_zone(root, lane, {"lane": lane, "pos": "1"}, length)
                yield Detector(name, False, signal.id, lane, (index,), 0, 0, False, inside=True)


def _add_zone(root: ET.Element, label: str, start: dict[str, str], end_m: float) -> str:
    name = f"{PLACED}{label}:{len(root)}"
    end = {"endPos": f"{end_m:.2f}", "friendlyPos": "true", "period": "86400"}
    ET.SubElement(root, "laneAreaDetector", start | end, id=name, file="NUL")
    return name


def _own_detectors(
    net: Any, additionals: Sequence[Path]
) -> dict[str, list[tuple[str, bool, float, float]]]:
    """By the lane on which each ends: name, whether a loop, distance to the lane's end, length."""
    own: dict[str, list[tuple[str, bool, float, float]]] = {}
    for element, path in sumo_elements(additionals, "additional file"):
        if element.tag not in _LOOPS + _AREAS:
            continue
        given = element.attrib
        try:
            names = given.get("lanes", "").split() or [given["lane"]]
            lengths = [net.getLane(name).getLength() for name in names]
            start = _position(given.get("pos"), lengths[0])
            end = _position(given.get("endPos"), lengths[-1])
            span = 0.0 if element.tag in _LOOPS else float(given.get("length", "inf"))
        except (KeyError, ValueError, IndexError) as error:
            raise InputError(f"In '{path}', cannot place '{given.get('id')}': {error}.") from None
        end = min((start or 0.0) + span, lengths[-1]) if end is None else end
        span = span if start is None else sum(lengths[:-1]) + end - start
        entry = (given["id"], element.tag in _LOOPS, lengths[-1] - end, min(span, sum(lengths)))
        own.setdefault(names[-1], []).append(entry)
    return own


def _position(text: str | None, length_m: float) -> float | None:
    """A negative position counts from the lane's end."""
    return None if text is None else float(text) + length_m * text.startswith("-")


def _watching(
    own: dict[str, list[tuple[str, bool, float, float]]], stretches: list[_Stretch]
) -> list[_Found]:
    """Per stop-line lane: its areas if one reaches the line, and else its furthest loop."""
    found: list[_Found] = []
    for stop_lane in dict.fromkeys(stretch.stop_lane for stretch in stretches):
        here = sorted(
            (offset + gap, span, loop, name)
            for lane, offset, leads_to in stretches
            for name, loop, gap, span in own.get(lane.getID(), ())
            if leads_to == stop_lane and offset + gap < APPROACH_M
        )
        areas, loops = ([d for d in here if d[2] == loop] for loop in (False, True))
        chosen = areas if areas and areas[0][0] < AT_THE_LINE_M else loops[-1:]
        covered = 0.0
        for place, (near, span, loop, name) in enumerate(chosen):
            if not place or near >= covered - 1:  # Overlapping areas would count vehicles twice.
                found.append((name, loop, stop_lane, near, near + span, place == 0))
                covered = near + span
    return found
