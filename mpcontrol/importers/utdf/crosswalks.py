"""Where a UTDF file has crosswalks. It does not list them, but gives phases a walk time."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from mpcontrol.importers.utdf.lanes import Approach
from mpcontrol.importers.utdf.model import Streets


class Crosswalk(NamedTuple):
    node: int
    leg: int
    """The next node along the street that it crosses."""
    phases: frozenset[int]
    pedestrians_h: float


def find_crosswalks(streets: Streets, approaches: Iterable[Approach]) -> list[Crosswalk]:
    """People walk with the traffic on their left, across the leg to its right."""
    plans = {node: plan for plan in streets.plans.values() for node in plan.nodes}
    legs = streets.neighbours()
    phases: dict[tuple[int, int], set[int]] = defaultdict(set)
    people: dict[tuple[int, int], float] = defaultdict(float)
    for approach in approaches:
        node = approach.link.end
        if node not in plans:
            continue
        walking = {number for number, phase in plans[node].phases.items() if phase.walk_s}
        for number in walking.intersection(streets.nodes[node].pedestrian_phases):
            for leg in legs[node]:
                phases[node, leg].add(number)
        for movement in approach.turns:
            leg_key = (node, movement.destination)
            people[leg_key] = max(people[leg_key], movement.pedestrians_h)
        # A T-junction's stem has no through movement, so there the left turn's phase has the walk.
        leading = [m for turn in "TL" for m in approach.turns if m.turn == turn][:1]
        beside = next((m.destination for m in approach.link.movements if m.turn == "R"), None)
        if leading and beside is not None and beside in legs[node]:
            phases[node, beside].update(walking & {*leading[0].protected, *leading[0].permitted})
    return [
        Crosswalk(*place, frozenset(own), people[place])
        for place, own in sorted(phases.items())
        if own
    ]
