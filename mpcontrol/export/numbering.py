"""Numbering a signal's approaches as a field controller numbers its phases."""

import math
from collections import defaultdict
from itertools import count
from typing import Any, NamedTuple

from mpcontrol.network.model import Movement, Signal

_THROUGH = (4, 2, 8, 6)
"""Eastbound, northbound, westbound and southbound."""
_LEFT_OF = {2: 5, 6: 1, 4: 7, 8: 3}


class Group(NamedTuple):
    """The movements of one road that share a phase number."""

    edge: str
    links: tuple[int, ...]
    """Those whose colour the phase shows."""
    movements: tuple[Movement, ...]


def number_phases(net: Any, signal: Signal, *, lefthand: bool) -> dict[int, Group]:
    """NEMA's 1 to 8 by compass direction, then 9 and on for any that are left."""
    groups = defaultdict(list)
    for movement in signal.movements:
        groups[movement.from_edge, movement.turn in ("rRtT" if lefthand else "lLtT")].append(
            movement
        )
    numbered, spare = dict[int, Group](), count(9)
    for (edge, across), movements in groups.items():
        (ax, ay), (bx, by) = net.getEdge(edge).getShape()[-2:]
        number = _THROUGH[round(math.atan2(by - ay, bx - ax) / (math.pi / 2)) % 4]
        number = _LEFT_OF[number] if across else number
        main = min(movements, key=lambda movement: "slrLRtT".find(movement.turn))
        numbered[next(spare) if number in numbered else number] = Group(
            edge, main.links, tuple(movements)
        )
    return numbered


def number_crosswalks(signal: Signal, phases: dict[int, Group]) -> dict[int, int]:
    """By number, each crosswalk's link. It takes the number of the traffic on its side."""
    numbered, spare = dict[int, int](), count(max([8, *phases]) + 1)
    for crosswalk in signal.crosswalks:
        beside = (
            number
            for number, group in phases.items()
            if number in _THROUGH
            and number not in numbered
            and crosswalk.foes.isdisjoint(group.links)
            and any(crosswalk.foes.intersection(m.links) for m in group.movements)
        )
        numbered[next(beside, None) or next(spare)] = crosswalk.links[0]
    return numbered
