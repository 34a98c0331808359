"""One signal's movements, crosswalks and conflicts, from its connections."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Any

from mpcontrol.network.model import Crosswalk, Movement

THROUGH_FLOW_VEH_H = 1800.0
TURN_FLOW_VEH_H = 1600.0
"""A lane's usual saturation flows: headways of 2 s, and a little more in a turn."""
_CLASS_SETS: dict[frozenset[str], frozenset[str]] = {}


@dataclass(frozen=True)
class Layout:
    movements: tuple[Movement, ...]
    crosswalks: tuple[Crosswalk, ...]
    foes: tuple[frozenset[int], ...]
    oncoming: tuple[frozenset[int], ...]
    yields_to: tuple[frozenset[int], ...]

    @cached_property
    def vehicle_links(self) -> frozenset[int]:
        return frozenset(link for movement in self.movements for link in movement.links)

    @cached_property
    def phased_links(self) -> frozenset[int]:
        """The links that a phase sets: those of vehicles, and of crosswalks that follow them."""
        return self.vehicle_links.union(*(c.links for c in self.crosswalks if c.follows_link))


def read_layout(net: Any, connections: list[Any], size: int, lefthand: bool) -> Layout:
    """Interpret the sumolib connections of a signal whose states have `size` links."""
    foes: list[set[int]] = [set() for _ in range(size)]
    oncoming: list[set[int]] = [set() for _ in range(size)]
    yields_to: list[set[int]] = [set() for _ in range(size)]
    drives_over: dict[Any, set[int]] = defaultdict(set)  # By crossing, the vehicle links.
    across = "rRtT" if lefthand else "lLtT"
    for first, second in _conflicts(connections):
        for one, other in ((first, second), (second, first)):
            mine, theirs = _links(one), _links(other)
            if _crossing(one) and not _crossing(other):
                drives_over[_crossing(one)] |= theirs - mine
            for link in mine - theirs:
                foes[link] |= theirs
                if _crossing(one) or _crossing(other):
                    continue
                if one.getJunction().forbids(other, one):
                    yields_to[link] |= theirs
                through = other.getDirection() == "s" and other.getFrom() is not one.getFrom()
                if through and one.getDirection() in across:
                    oncoming[link] |= theirs
    driven = [c for c in connections if not _crossing(c)]
    return Layout(
        lane_groups(net, driven, lambda _: None),
        _crosswalks([c for c in connections if _crossing(c)], driven, drives_over),
        tuple(map(frozenset, foes)),
        tuple(map(frozenset, oncoming)),
        tuple(map(frozenset, yields_to)),
    )


def _crossing(connection: Any) -> Any:
    """The crossing edge that a connection enters or leaves, if any."""
    ends = (connection.getTo(), connection.getFrom())
    return next((edge for edge in ends if edge.getFunction() == "crossing"), None)


def _carries_vehicles(connection: Any) -> bool:
    inner = connection.getFrom().getFunction().startswith(("internal", "walkingarea"))
    return not (inner or _crossing(connection))


def _links(connection: Any) -> set[int]:
    """A connection's link. A crossing may have a second one, for the other direction."""
    links = {connection.getTLLinkIndex(), connection.getTLLinkIndex2()}
    if crossing := _crossing(connection):
        links |= {c.getTLLinkIndex() for c in crossing.getLane(0).getOutgoing()}
        return links - {-1}
    return {connection.getTLLinkIndex()}


def _conflicts(connections: list[Any]) -> list[tuple[Any, Any]]:
    """The pairs of foes. A signal can span junctions, each with its own numbering."""
    by_junction = defaultdict(list)
    for connection in connections:
        if (index := connection.getJunctionIndex()) >= 0:
            by_junction[connection.getJunction()].append((index, connection))
    return [
        (one, other)
        for junction, members in by_junction.items()
        if junction.hasFoes()
        for (i, one), (j, other) in combinations(members, 2)
        if junction.areFoes(i, j) or junction.areFoes(j, i)
    ]


def lane_groups(
    net: Any, connections: list[Any], signal_of: Callable[[int], Hashable]
) -> tuple[Movement, ...]:
    """A movement for each pair of roads, and within it, for each signal that its links have."""
    groups = defaultdict(list)
    for connection in sorted(connections, key=lambda c: c.getTLLinkIndex()):
        if _carries_vehicles(connection):
            roads = connection.getFrom().getID(), connection.getTo().getID()
            groups[roads, signal_of(connection.getTLLinkIndex())].append(connection)
    counts = Counter(roads for roads, _ in groups)
    movements = []
    for (roads, _), group in groups.items():
        from_edge, to_edge = roads
        lane_numbers = sorted({c.getFromLane().getIndex() for c in group})
        turn = group[0].getDirection()
        # A bicycle or bus lane beside general lanes adds no capacity for the cars in the queue.
        general = [c for c in group if c.getFromLane().allows("passenger")] or group
        lanes = min(len({c.getFromLane() for c in general}), len({c.getToLane() for c in general}))
        inner = [net.getLane(c.getViaLaneID()) for c in general if c.getViaLaneID()]
        movements.append(
            Movement(
                from_edge,
                to_edge,
                turn,
                links=tuple(c.getTLLinkIndex() for c in group),
                lanes=tuple(c.getFromLane().getID() for c in group),
                car_lanes=tuple(dict.fromkeys(c.getFromLane().getID() for c in general)),
                saturation_flow_veh_h=lanes
                * (THROUGH_FLOW_VEH_H if turn == "s" else TURN_FLOW_VEH_H),
                inner_lanes=tuple(lane.getID() for lane in inner),
                inner_m=max((lane.getLength() for lane in inner), default=0.0),
                speed_m_s=max(c.getFromLane().getSpeed() for c in group),
                bus_lane=any(_for_transit(c.getFromLane()) for c in group),
                classes=_classes(group),
                label=f" (lane {'+'.join(map(str, lane_numbers))})" if counts[roads] > 1 else "",
            )
        )
    return tuple(movements)


def _classes(connections: list[Any]) -> frozenset[str]:
    """A big net has thousands of movements and a few kinds of lane, so equal sets are shared."""
    classes = frozenset().union(
        *(c.getFromLane().getPermissions() & c.getToLane().getPermissions() for c in connections)
    )
    return _CLASS_SETS.setdefault(classes, classes)


def _for_transit(lane: Any) -> bool:
    return not lane.allows("passenger") and any(map(lane.allows, ("bus", "tram")))


def _crosswalks(
    walked: list[Any], driven: list[Any], drives_over: dict[Any, set[int]]
) -> tuple[Crosswalk, ...]:
    groups: list[tuple[set[int], list[Any]]] = []  # Crossings that share a link walk together.
    for connection in sorted(walked, key=lambda c: c.getTLLinkIndex()):
        links, crossings = _links(connection), [_crossing(connection)]
        for group in [group for group in groups if group[0] & links]:
            groups.remove(group)
            links, crossings = links | group[0], list(dict.fromkeys(group[1] + crossings))
        groups.append((links, crossings))
    crosswalks = []
    vehicles = [c for c in driven if _carries_vehicles(c)]
    for links, crossings in groups:
        over = frozenset().union(*(drives_over[crossing] for crossing in crossings)) - links
        crossed = {edge for crossing in crossings for edge in crossing.getCrossingEdges()}
        must_stop = {
            c.getTLLinkIndex() for c in driven if c.getDirection() == "s" or c.getFrom() in crossed
        }
        kerbs = tuple(
            (area.getID(), crossing.getID())
            for crossing in crossings
            for area in (*crossing.getIncoming(), *crossing.getOutgoing())
        )
        length = max(crossing.getLength() for crossing in crossings)
        crosswalks.append(
            Crosswalk(
                id=crossings[0].getID(),
                links=tuple(sorted(links)),
                length_m=length,
                kerbs=kerbs,
                foes=over,
                yielding=over - must_stop,
                follows_link=any(c.getTLLinkIndex() in links for c in vehicles),
            )
        )
    return tuple(crosswalks)
