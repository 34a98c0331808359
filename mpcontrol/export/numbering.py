"""Numbering a signal's approaches as a field controller numbers its phases."""

import math
from collections import defaultdict
from itertools import count
from typing import Any, NamedTuple

from mpcontrol.network.model import GREEN, Crosswalk, Movement, Rings, Signal

_THROUGH = (4, 2, 8, 6)
"""Eastbound, northbound, westbound and southbound."""
_LEFT_OF = {2: 5, 6: 1, 4: 7, 8: 3}


class Group(NamedTuple):
    """The movements that share a phase number."""

    edge: str
    links: tuple[int, ...]
    """Those whose colour the phase shows."""
    movements: tuple[Movement, ...]
    protected: bool = False
    """Its links also have a yielding green, which belongs to another phase."""


def number_phases(net: Any, signal: Signal, *, lefthand: bool) -> dict[int, Group]:
    """A NEMA plan keeps its own numbers."""
    rings = _rings(signal)
    return _as_planned(signal, rings) if rings else _by_compass(net, signal, lefthand=lefthand)


def _by_compass(net: Any, signal: Signal, *, lefthand: bool) -> dict[int, Group]:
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
        main = min(movements, key=_by_turn)
        numbered[next(spare) if number in numbered else number] = Group(
            edge, main.links, tuple(movements)
        )
    return numbered


def _as_planned(signal: Signal, rings: Rings) -> dict[int, Group]:
    """A phase shows the colour of a movement that no other phase serves as well, if it has one."""
    numbered = {}
    for number, state in rings.states.items():
        others = [other for other in rings.states.values() if other != state]
        served = [movement for movement in signal.movements if _right_of_way(state, movement)]
        if not served:
            continue
        elsewhere = {m: max((_right_of_way(o, m) for o in others), default=0) for m in served}
        main = min(served, key=lambda m: (elsewhere[m] >= _right_of_way(state, m), _by_turn(m)))
        numbered[number] = Group(
            main.from_edge,
            main.links,
            tuple(m for m in served if _right_of_way(state, m) >= elsewhere[m]),
            protected=0 < elsewhere[main] < _right_of_way(state, main),
        )
    return numbered


def _right_of_way(state: str, movement: Movement) -> int:
    """2 for a green with priority, 1 for one that yields, and 0 for none."""
    return {"G": 2, "g": 1}.get(state[movement.links[0]], 0)


def _by_turn(movement: Movement) -> int:
    """Through traffic comes first."""
    return "slrLRtT".find(movement.turn)


def _rings(signal: Signal) -> Rings | None:
    """Those of its NEMA program. Under a schedule, those of the first such program."""
    versions = (signal, *signal.scheduled_versions.values())
    return next((version.rings for version in versions if version.rings), None)


def number_crosswalks(signal: Signal, phases: dict[int, Group]) -> dict[int, Crosswalk]:
    """Each takes the number of the NEMA phase that gives its walk, or of the traffic beside it."""
    rings = _rings(signal)
    planned = rings.states if rings else {}
    numbered, spare = dict[int, Crosswalk](), count(max([8, *phases, *planned]) + 1)
    for crosswalk in signal.crosswalks:
        if planned:
            fitting = [n for n, state in planned.items() if state[crosswalk.links[0]] in GREEN]
        else:
            fitting = [
                number
                for number, group in phases.items()
                if number in _THROUGH
                and crosswalk.foes.isdisjoint(group.links)
                and any(crosswalk.foes.intersection(m.links) for m in group.movements)
            ]
        unused = (number for number in fitting if number not in numbered)
        numbered[next(unused, None) or next(spare)] = crosswalk
    return numbered
