"""Which links and crosswalks of a junction are green together, and in what order."""

from collections import defaultdict
from dataclasses import dataclass, field

from mpcontrol.importers.geometry import angle_between, opposite_legs
from mpcontrol.importers.junction import Junction, Turn
from mpcontrol.importers.template import Stage

_THROUGH_SATURATION_VEH_H = 1800
_TURN_SATURATION_VEH_H = 1600
_PROTECT_LEFT_VEH_H = 240
_PROTECT_CROSS_PRODUCT = (50_000, 90_000)
"""Left-turning times oncoming veh/h, against one oncoming through lane and against two."""


@dataclass
class _Group:
    links: set[int]
    timed_for: set[int]
    """The links whose traffic sets the length of this green."""
    bearing: float | None = None
    """The direction of the street, if crosswalks may run beside it."""
    crosswalks: set[int] = field(default_factory=set)


def design_stages(junction: Junction, design_veh_h: float) -> list[Stage]:
    """One stage for each street, led by protected left turns where `design_veh_h` warrants."""
    opposite = opposite_legs(junction.legs)
    groups = []
    streets = {tuple(sorted({leg, opposite.get(leg, leg)})) for leg in junction.legs}
    for street in sorted(streets, key=lambda legs: (-len(legs), legs)):
        links = {k for k, link in junction.links.items() if link.approach in street}
        protected = {k for k in links if _warrants_protection(junction, k, links, design_veh_h)}
        if protected:
            groups.append(_Group(_leading_links(junction, protected, links), protected))
        if links:
            groups.append(_Group(links, links - protected, junction.legs[street[0]]))
    walk_only = _Group(set(), set())
    for index in junction.crosswalks:
        (_parallel_group(junction, index, groups) or walk_only).crosswalks.add(index)
    for group in groups:
        _add_overlaps(junction, group)
    if walk_only.crosswalks:
        walk_only.crosswalks = set(junction.crosswalks)
        groups.append(walk_only)
    states = [_state(junction, group) for group in groups]
    return [
        _stage(junction, group, state, following)
        for group, state, following in zip(groups, states, states[1:] + states[:1], strict=True)
    ]


def _oncoming(junction: Junction, index: int, green: set[int]) -> set[int]:
    """The green links of other approaches to which a link gives way."""
    link = junction.links[index]
    others = {k: junction.links[k] for k in junction.foes[index] & green}
    return {k for k, o in others.items() if o.approach != link.approach and o.turn < link.turn}


def _warrants_protection(junction: Junction, index: int, street: set[int], veh_h: float) -> bool:
    oncoming = [junction.links[k] for k in _oncoming(junction, index, street)]
    if junction.links[index].turn != Turn.LEFT or not oncoming:
        return False
    left_veh_h = junction.links[index].share * veh_h
    product = left_veh_h * sum(link.share for link in oncoming) * veh_h
    two_lanes = sum(link.turn == Turn.THROUGH for link in oncoming) > 1
    return left_veh_h > _PROTECT_LEFT_VEH_H or product > _PROTECT_CROSS_PRODUCT[two_lanes]


def _leading_links(junction: Junction, protected: set[int], street: set[int]) -> set[int]:
    """The left turns of both approaches if both need it; else the one approach, whole."""
    approaches = {junction.links[k].approach for k in protected}
    if len(approaches) == 1:
        return {k for k in street if junction.links[k].approach in approaches}
    return {k for k in street if junction.links[k].turn == Turn.LEFT}


def _parallel_group(junction: Junction, index: int, groups: list[_Group]) -> _Group | None:
    """The street most nearly parallel to a crosswalk that only turns onto its leg."""
    leg = junction.crosswalks[index].leg
    skews = {}
    for k, group in enumerate(groups):
        crossing = [junction.links[foe] for foe in junction.foes[index] & group.links]
        if group.bearing is not None and not any(
            link.approach == leg or link.straight or link.turn == Turn.THROUGH for link in crossing
        ):
            skews[k] = abs(angle_between(group.bearing, junction.legs[leg]) - 90)
    return groups[min(skews, key=skews.__getitem__)] if skews else None


def _add_overlaps(junction: Junction, group: _Group) -> None:
    """Let the right turns go that conflict with nothing in the group."""
    for index, link in junction.links.items():
        if link.turn == Turn.RIGHT and not junction.foes[index] & (group.links | group.crosswalks):
            group.links = group.links | {index}


def _state(junction: Junction, group: _Group) -> str:
    state = ["G" if k in group.crosswalks else "r" for k in range(len(junction.foes))]
    for index in sorted(group.links, key=lambda k: (junction.links[k].turn, k)):
        state[index] = "g" if any(state[foe] != "r" for foe in junction.foes[index]) else "G"
    return "".join(state)


def _stage(junction: Junction, group: _Group, state: str, following: str) -> Stage:
    walk_end = "".join("r" if k in group.crosswalks else c for k, c in enumerate(state))
    # A link stays green only if it keeps priority and no yielding foe ends: no yellow trap.
    staying = {
        k
        for k in group.links
        if state[k] == following[k] == "G" and all(state[foe] != "g" for foe in junction.foes[k])
    }
    yellow = "".join(c if c == "r" or k in staying else "y" for k, c in enumerate(walk_end))
    loads: dict[tuple[int, int], float] = defaultdict(float)
    for index in sorted(group.timed_for):
        link = junction.links[index]
        through = link.turn == Turn.THROUGH and link.straight
        saturation = _THROUGH_SATURATION_VEH_H if through else _TURN_SATURATION_VEH_H
        yields = bool(_oncoming(junction, index, group.links))
        loads[link.approach, link.lane] += link.share / (saturation / 2 if yields else saturation)
    crossing_m = max((junction.crosswalks[k].length_m for k in group.crosswalks), default=0.0)
    return Stage(state, walk_end, yellow, crossing_m, max(loads.values(), default=0.0))
