"""Which lanes of an approach make each turn, and in which phases."""

from dataclasses import dataclass, replace

from mpcontrol.importers.notes import Notes
from mpcontrol.importers.utdf.model import Link, Movement, Streets

_MOST_VEH_H_A_LANE = 2400
"""More than a lane carries with no signal at all."""


@dataclass(frozen=True, kw_only=True)
class Approach:
    link: Link
    lanes: int
    """At the stop line."""
    left_bays: int
    right_bays: int
    bay_m: float
    """The length of the longest bay."""
    turns: dict[Movement, tuple[int, ...]]
    """The lanes of each turn that can be made, from the right. Each turn has its phases."""


def lay_out(link: Link, streets: Streets, notes: Notes) -> Approach:
    """A turn with no lane of its own takes its neighbour's outer lane, and that lane's phases."""
    groups = [movement for movement in link.movements if movement.lanes]
    total = sum(group.lanes for group in groups) or link.lanes
    lanes: dict[Movement, list[int]] = {movement: [] for movement in link.movements}
    hosts: dict[Movement, Movement] = {}
    leftmost = total - 1
    for group in groups:
        lanes[group] += range(leftmost, leftmost - group.lanes, -1)
        place = link.movements.index(group)
        sides = (
            (group.shares_left, link.movements[:place][::-1], leftmost),
            (group.shares_right, link.movements[place + 1 :], leftmost - group.lanes + 1),
        )
        for shares, others, lane in sides:
            for other in others if shares else ():
                lanes[other].append(lane)
                hosts.setdefault(other, group)
                if other.lanes:
                    break
        leftmost -= group.lanes

    turns = {}
    for movement, own in lanes.items():
        where = f"{link.end} {movement.name}"
        if (link.end, movement.destination) not in streets.links:
            notes.each(
                "Volumes left out, as their exit has no lanes", [where] * bool(movement.veh_h)
            )
            continue
        if not own and movement.veh_h:
            hosts[movement], lane = _nearest_lane(movement, link, lanes, total)
            own = [lane]
            notes.each("Turns with a volume and no lane, which share the nearest", [where])
        if own and (movement.turn != "U" or movement.veh_h or movement.lanes):
            turns[_with_phases(movement, hosts.get(movement))] = tuple(sorted(set(own)))
            if movement.veh_h > _MOST_VEH_H_A_LANE * len(own):
                found = f"{where} ({movement.veh_h:,.0f} veh/h in {len(own)})"
                notes.each("Implausible volumes for their lanes, used as they are", [found])

    bays = [group for group in groups if group.bay_lanes and group.turn != "T"]
    return Approach(
        link=link,
        lanes=total,
        left_bays=sum(group.bay_lanes for group in bays if not group.turn.startswith("R")),
        right_bays=sum(group.bay_lanes for group in bays if group.turn.startswith("R")),
        bay_m=max((group.bay_m for group in bays), default=0.0),
        turns=turns,
    )


def _nearest_lane(
    movement: Movement, link: Link, lanes: dict[Movement, list[int]], total: int
) -> tuple[Movement, int]:
    place = link.movements.index(movement)
    for other in sorted(link.movements, key=lambda m: abs(link.movements.index(m) - place)):
        if other.lanes:
            return other, (max if link.movements.index(other) > place else min)(lanes[other])
    return movement, 0 if movement.turn.startswith("R") else total - 1


def _with_phases(movement: Movement, host: Movement | None) -> Movement:
    """A left turn that has only its neighbour's phase has to yield in it."""
    if movement.protected or movement.permitted or movement.is_free or host is None:
        return movement
    if movement.turn in ("U", "L2", "L") and host.turn == "T":
        return replace(movement, permitted=host.protected + host.permitted)
    return replace(movement, protected=host.protected, permitted=host.permitted)
