"""Which signal a count belongs to, and which of its turns each counted movement is."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any, TypeVar

from scipy.optimize import linear_sum_assignment

from mpcontrol.compass import BEARINGS, arriving, difference, turn_degrees
from mpcontrol.errors import InputError, unknown
from mpcontrol.importers.counts.table import Count
from mpcontrol.importers.turn_demand import Edges, Turn

Thing = TypeVar("Thing")

_TURN_DEGREES = {"L": -90, "T": 0, "R": 90}
_U_TURN_DEGREES = 155.0
_FURTHEST_DEGREES = 70.0
"""A ramp may meet its street this far from the direction that it is counted under."""
_STREET_KINDS = {"road", "rd", "street", "st", "avenue", "ave", "drive", "dr", "boulevard", "blvd"}
_INSIDE_M = 40.0
"""A road this short between two junctions of one signal lies within the intersection."""


def signal_of(count: Count, net: Any, given: Mapping[str, str]) -> str:
    """By `--at`, by the signal's id, by its streets' names, or as the only signal there is."""
    signals: dict[str, list[str]] = {
        light.getID(): _streets(light) for light in net.getTrafficLights()
    }
    named = [name for name in given if name.lower() == count.place.lower()]
    for text in (count.place, count.sheet.name, count.sheet.path.name):
        named = named or [name for name in given if name.lower() in text.lower()]
    if len({given[name] for name in named}) > 1:
        raise InputError(f"--at names '{count.label}' twice, as {' and as '.join(named)}.")
    if named:
        if given[named[0]] not in signals:
            raise unknown("signal", given[named[0]], signals)
        return given[named[0]]
    if count.place in signals:
        return count.place
    words = _words(count.place)
    by_street = [name for name, own in signals.items() if sum(_words(s) <= words for s in own) > 1]
    if len(by_street) == 1 or (len(signals) == 1 and not given):
        return (by_street or [*signals])[0]
    known = [
        f"{name} ({' & '.join(own)})" if own else name for name, own in sorted(signals.items())
    ]
    raise InputError(
        f"The counts of '{count.label}' in {count.sheet.where} fit no one signal. Say which it is "
        "with --at NAME=SIGNAL, where NAME is any part of the intersection's or the file's name. "
        f"The signals are: {', '.join(known[:20]) or 'none'}{', ...' if known[20:] else '.'}"
    )


def turns_of(net: Any, signal: str, directions: Collection[str]) -> dict[str, Turn]:
    """The signal's turns under names such as NBL, for the approaches in these directions."""
    ways = _ways_through(net, signal)
    headings = {approach: arriving(net.getEdge(approach)) for approach in ways}
    turns = {}
    for direction, approach in _nearest({d: BEARINGS[d] for d in directions}, headings).items():
        start = net.getEdge(approach)
        angles = {way: turn_degrees(start, net.getEdge(way[-1])) for way in ways[approach]}
        back = [way for way, angle in angles.items() if abs(angle) > _U_TURN_DEGREES]
        ahead = {way: angle for way, angle in angles.items() if way not in back}
        for letter, way in (
            _nearest(_TURN_DEGREES, ahead) | dict(zip("U", back, strict=False))
        ).items():
            turns[direction + letter] = Turn(signal, direction + letter, way)
    return turns


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", text.lower())) - _STREET_KINDS or {text}


def _streets(light: Any) -> list[str]:
    return sorted({edge.getName() for edge in light.getEdges()} - {""})


def _ways_through(net: Any, signal: str) -> dict[str, list[Edges]]:
    """For each approach, the shortest way for cars to each exit. A signal may span junctions."""
    entries = {edge for edge in net.getTLS(signal).getEdges() if edge.allows("passenger")}
    nodes = {edge.getToNode() for edge in entries}

    def is_inside(edge: Any) -> bool:
        return {edge.getFromNode(), edge.getToNode()} <= nodes and edge.getLength() < _INSIDE_M

    ways: dict[str, list[Edges]] = defaultdict(list)
    for entry in sorted((e for e in entries if not is_inside(e)), key=lambda edge: edge.getID()):
        paths, reached = [[entry]], {entry}
        for path in paths:
            for edge in path[-1].getAllowedOutgoing("passenger"):
                if edge not in reached:
                    reached.add(edge)
                    if is_inside(edge):
                        paths.append([*path, edge])
                    else:
                        ways[entry.getID()].append(tuple(e.getID() for e in (*path, edge)))
    return ways


def _nearest(wanted: Mapping[str, float], found: Mapping[Thing, float]) -> dict[str, Thing]:
    """Pair names with things, one to one, so that their angles differ least."""
    names, things = sorted(wanted), list(found)
    if not names or not things:
        return {}
    gaps = [[abs(difference(wanted[name], found[thing])) for thing in things] for name in names]
    costs = [[min(gap, _FURTHEST_DEGREES + 1) ** 2 for gap in row] for row in gaps]
    pairs = zip(*linear_sum_assignment(costs), strict=True)
    return {names[n]: things[t] for n, t in pairs if gaps[n][t] <= _FURTHEST_DEGREES}
