"""Checks SUMO's own record of what was driven through signal-free junctions, against the net.

It knows nothing of plans or margins. A conflict point is where the centre lines of two paths cross
or join. Between samples, a vehicle is taken to hold its speed, as it does in SUMO.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from mpcontrol.audit.check import Finding
from mpcontrol.files import seconds, xml_children

Line = tuple[tuple[float, float], ...]

_CAR = (5.0, 1.8)
"""For a type that a SUMO which died could not be asked about."""


class _Way(NamedTuple):
    signal: str
    entry: str
    exit: str
    offsets: dict[str, float]
    """How far past the stop line each of its lanes starts."""
    line: Line


class _Drive(NamedTuple):
    name: str
    way: _Way
    size: Sequence[float]
    times: list[float]
    positions: list[float]

    def covers(self, position_m: float, reach_m: float) -> tuple[float, float] | None:
        """When some part of it is within `reach_m` of a point of its way."""
        first, last = position_m - reach_m, position_m + reach_m + self.size[0]
        if self.positions[-1] <= max(first, 0.0):
            return None
        moved = np.array(self.positions) + np.arange(len(self.times)) * 1e-9
        start, end = np.interp([max(first, 0.0), last], moved, self.times).tolist()
        return start, end


def check_trajectories(
    path: Path, net: Any, signals: Collection[str], sizes: Mapping[str, Sequence[float]]
) -> tuple[list[Finding], int]:
    """The findings, and the passages checked. `sizes` has each type's length and width."""
    ways = [way for way in _ways(net) if way.signal in signals]
    drives, people = _read(path, ways, defaultdict(lambda: _CAR, sizes))
    findings = []
    for signal, own in drives.items():
        own.sort(key=lambda drive: drive.times[0])
        for place, a in enumerate(own):
            for b in own[place + 1 :]:
                if b.times[0] > a.times[-1]:
                    break
                if (time := _together(a, b)) is not None:
                    text = f"'{a.name}' and '{b.name}' were at one conflict point together"
                    findings.append(Finding(signal, time, "conflict point", text))
            findings += _on_crosswalks(a, net, people)
    return findings, sum(map(len, drives.values()))


def _together(a: _Drive, b: _Drive) -> float | None:
    if a.way.entry == b.way.entry:
        points = [(0.0, 0.0)]
    else:
        points = list(_crossings(a.way.line, b.way.line))
    if a.way.exit == b.way.exit:
        points.append((a.way.offsets[a.way.exit], b.way.offsets[b.way.exit]))
    reach = (a.way.entry != b.way.entry) / 2
    for here, there in points:
        one, other = a.covers(here, b.size[1] * reach), b.covers(there, a.size[1] * reach)
        if one and other and max(one[0], other[0]) < min(one[1], other[1]):
            return max(one[0], other[0])
    return None


def _on_crosswalks(drive: _Drive, net: Any, people: Mapping[str, list[float]]) -> Iterator[Finding]:
    for name, line, width in _crosswalks(net, drive.way.entry):
        for here, _ in _crossings(drive.way.line, line) if name in people else ():
            if span := drive.covers(here, width / 2):
                step = drive.times[1] - drive.times[0]
                first, last = np.searchsorted(
                    people[name], [span[0] - step / 2, span[1] + step / 2]
                )
                if last > first:
                    text = f"'{drive.name}' drove over '{name}' while someone was on it"
                    yield Finding(drive.way.signal, span[0], "occupied crosswalk", text)


@cache
def _crosswalks(net: Any, entry: str) -> list[tuple[str, Line, float]]:
    prefix = f":{net.getLane(entry).getEdge().getToNode().getID()}_c"
    edges = (
        e for e in net.getEdges() if e.getID().startswith(prefix) and e.getFunction() == "crossing"
    )
    return [(e.getID(), tuple(e.getLane(0).getShape()), e.getLane(0).getWidth()) for e in edges]


@cache
def _crossings(one: Line, other: Line) -> tuple[tuple[float, float], ...]:
    """How far along each line they cross."""
    found, here = [], 0.0
    for (ax, ay), (bx, by) in pairwise(one):
        there = 0.0
        for (cx, cy), (dx, dy) in pairwise(other):
            if across := (bx - ax) * (dy - cy) - (by - ay) * (dx - cx):
                s = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / across
                t = ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / across
                if 0 <= s <= 1 and 0 <= t <= 1:
                    found.append(
                        (
                            here + s * math.hypot(bx - ax, by - ay),
                            there + t * math.hypot(dx - cx, dy - cy),
                        )
                    )
            there += math.hypot(dx - cx, dy - cy)
        here += math.hypot(bx - ax, by - ay)
    return tuple(found)


def _ways(net: Any) -> Iterator[_Way]:
    for edge in net.getEdges(withInternal=False):
        for link in (c for group in edge.getOutgoing().values() for c in group if c.getViaLaneID()):
            entry, via, line = link.getFromLane(), link.getViaLaneID(), []
            offsets, reached = {entry.getID(): -entry.getLength()}, 0.0
            while via:
                lane = net.getLane(via)
                offsets[via], reached = reached, reached + lane.getLength()
                line += lane.getShape()
                via = lane.getOutgoing()[0].getViaLaneID()
            offsets[link.getToLane().getID()] = reached
            yield _Way(
                link.getTLSID(), entry.getID(), link.getToLane().getID(), offsets, tuple(line)
            )


def _read(
    path: Path, ways: Sequence[_Way], sizes: Mapping[str, Sequence[float]]
) -> tuple[dict[str, list[_Drive]], dict[str, list[float]]]:
    tracks: dict[tuple[str, str], list[tuple[float, str, float]]] = defaultdict(list)
    people: dict[str, list[float]] = defaultdict(list)
    for step in xml_children(path, "trajectory file", partial=True):
        time = seconds(step.attrib["time"])
        for element in step:
            row = element.attrib
            if element.tag == "vehicle":
                tracks[row["id"], row["type"].partition("@")[0]].append(
                    (time, row["lane"], float(row["pos"]))
                )
            elif row.get("edge", "").startswith(":"):
                people[row["edge"]].append(time)
    by_step = {
        (a, b): way
        for way in ways
        for a in way.offsets
        for b in way.offsets
        if way.offsets[a] < 0 <= way.offsets[b]
    }
    drives: dict[str, list[_Drive]] = defaultdict(list)
    for (name, kind), track in tracks.items():
        for place, (before, after) in enumerate(pairwise(track)):
            if way := by_step.get((before[1], after[1])):
                times, positions = list[float](), list[float]()
                for time, lane, position in track[place:]:
                    if lane not in way.offsets or (
                        positions and positions[-1] > way.offsets[way.exit] + sizes[kind][0] + 3
                    ):
                        break
                    times.append(time)
                    positions.append(way.offsets[lane] + position)
                drives[way.signal].append(_Drive(name, way, sizes[kind], times, positions))
    return drives, people
