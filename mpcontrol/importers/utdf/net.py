"""The streets of a UTDF file as plain XML for netconvert."""

import math
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from mpcontrol.compass import Point
from mpcontrol.importers.notes import Notes
from mpcontrol.importers.utdf.crosswalks import Crosswalk
from mpcontrol.importers.utdf.lanes import Approach
from mpcontrol.importers.utdf.model import Link, NodeKind, Sign, Streets

OPTIONS = (
    "--no-turnarounds",
    "--output.street-names",
    "--offset.disable-normalization",
    "--aggregate-warnings=-1",
    "--internal-junctions.vehicle-width=2.6",  # A waiting turn must leave room for a truck.
)
_HALF_JUNCTION_M = 15.0
"""Synchro measures a bay from the stop line, and a link from the middle of the junction."""
_LEAST_BEFORE_BAY_M = 40.0
"""Room for half of the junction behind, and for a vehicle to change lanes."""
_CORNER_M = 9.0
"""The kerb radius at a signal, usual for an arterial. Opposing left turns need that much room."""
_CURVE_POINTS = 8
_LENGTH_SLACK = 0.05
"""A stated length that is this near the drawn one differs only by rounding and curves."""
_MAIN_ROAD, _SIDE_ROAD = 2, 1
"""netconvert's priorities."""

Pair = tuple[int, int]


class NetBuilder:
    """A link is one edge, or two where it widens into turn bays. A sidewalk is lane 0."""

    def __init__(
        self,
        streets: Streets,
        approaches: dict[Pair, Approach],
        crosswalks: list[Crosswalk],
        notes: Notes,
    ) -> None:
        self._streets, self._approaches, self._notes = streets, approaches, notes
        self._crosswalks = crosswalks
        walked = {crosswalk.node for crosswalk in crosswalks}
        self._sidewalks = {pair: int(not walked.isdisjoint(pair)) for pair in streets.links}
        self._street_lanes = self._lanes_before_bays()
        self._nodes, self._edges = ET.Element("nodes"), ET.Element("edges")
        self._connections = ET.Element("connections")
        self._widened: set[Pair] = set()
        for pair in approaches:
            self._add_link(pair)
        self._add_nodes()
        for approach in approaches.values():
            self._add_turns(approach)
        for crosswalk in crosswalks:
            edges = " ".join(self.crossed_edges(crosswalk))
            ET.SubElement(self._connections, "crossing", node=str(crosswalk.node), edges=edges)

    @property
    def parts(self) -> list[ET.Element]:
        return [self._nodes, self._edges, self._connections]

    def first_edge(self, pair: Pair) -> str:
        return f"{pair[0]}to{pair[1]}"

    def last_edge(self, pair: Pair) -> str:
        return self.first_edge(pair) + (".bays" if pair in self._widened else "")

    def crossed_edges(self, crosswalk: Crosswalk) -> list[str]:
        inbound, outbound = (crosswalk.leg, crosswalk.node), (crosswalk.node, crosswalk.leg)
        edges = {inbound: self.last_edge(inbound), outbound: self.first_edge(outbound)}
        return [edge for pair, edge in edges.items() if pair in self._approaches]

    def keep_stated_lengths(self, draft: Any) -> None:
        """Travel times, and so offsets, follow the length that the file states."""
        edges = {edge.get("id"): edge for edge in self._edges}
        for pair, link in self._streets.links.items():
            drawn_m = _length_m(self._shape(link))
            if link.length_m and abs(link.length_m - drawn_m) > _LENGTH_SLACK * drawn_m:
                built_m = draft.getEdge(self.first_edge(pair)).getLength()
                length_m = max(built_m + link.length_m - drawn_m, min(built_m, _LEAST_BEFORE_BAY_M))
                edges[self.first_edge(pair)].set("length", f"{length_m:.2f}")
                self._notes.each("Links that are not as long as they are drawn", [link.label])

    def _lanes_before_bays(self) -> dict[Pair, int]:
        """A street starts with at least as many lanes as any one turn that feeds it."""
        lanes = {
            pair: max(approach.lanes - approach.left_bays - approach.right_bays, 1)
            for pair, approach in self._approaches.items()
        }
        for (_, node), approach in self._approaches.items():
            for movement, own in approach.turns.items():
                exit_pair = (node, movement.destination)
                lanes[exit_pair] = max(lanes[exit_pair], len(own))
        return lanes

    def _shape(self, link: Link) -> list[Point]:
        """A Bezier curve. Each end of the street may have a point that pulls on it."""
        start, end = (self._streets.nodes[number].point for number in (link.start, link.end))
        back = self._streets.links.get((link.end, link.start))
        points = [point for point in (start, back and back.curve, link.curve, end) if point]
        if points == [start, end]:
            return points
        return [_bezier(points, step / _CURVE_POINTS) for step in range(_CURVE_POINTS + 1)]

    def _add_link(self, pair: Pair) -> None:
        approach, name = self._approaches[pair], self.first_edge(pair)
        shape, lanes = self._shape(approach.link), self._street_lanes[pair]
        room_m = _length_m(shape) - _LEAST_BEFORE_BAY_M
        bay_m = min((approach.bay_m or _LEAST_BEFORE_BAY_M) + _HALF_JUNCTION_M, room_m)
        if not approach.turns:
            self._add_edge(pair, name, pair, shape, lanes)
        elif lanes == approach.lanes or bay_m < 2 * _HALF_JUNCTION_M:
            self._street_lanes[pair] = approach.lanes
            self._add_edge(pair, name, pair, shape, approach.lanes)
        else:
            self._widened.add(pair)
            before, after = _cut(shape, _length_m(shape) - bay_m)
            x, y = after[0]
            ET.SubElement(self._nodes, "node", id=name, x=f"{x:.2f}", y=f"{y:.2f}", radius="0")
            self._add_edge(pair, name, (pair[0], name), before, lanes)
            self._add_edge(pair, self.last_edge(pair), (name, pair[1]), after, approach.lanes)
            for old, new in _widening(lanes, approach):
                self._connect(name, self.last_edge(pair), old, new, pair, pair)

    def _add_edge(
        self, pair: Pair, name: str, ends: tuple[object, object], shape: list[Point], lanes: int
    ) -> None:
        link = self._streets.links[pair]
        is_minor = any(movement.sign != Sign.NONE for movement in link.movements)
        attributes = {
            "id": name,
            "from": ends[0],
            "to": ends[1],
            "name": link.street,
            "numLanes": lanes + self._sidewalks[pair],
            "speed": f"{link.speed_m_s:.2f}",
            "priority": _SIDE_ROAD if is_minor else _MAIN_ROAD,
            "spreadType": "right" if pair[::-1] in self._approaches else "center",
            "shape": " ".join(f"{x:.2f},{y:.2f}" for x, y in shape),
            "disallow": "pedestrian",
        }
        edge = ET.SubElement(
            self._edges, "edge", {k: str(v) for k, v in attributes.items() if v != ""}
        )
        if self._sidewalks[pair]:
            ET.SubElement(edge, "lane", index="0", allow="pedestrian", width="2")

    def _add_nodes(self) -> None:
        controllers = {
            n: number for number, plan in self._streets.plans.items() for n in plan.nodes
        }
        signs: dict[int, list[Sign]] = defaultdict(list)
        for link in self._streets.links.values():
            signs[link.end].append(max((move.sign for move in link.movements), default=Sign.NONE))
        for number in sorted({number for pair in self._approaches for number in pair}):
            node, kind = self._streets.nodes[number], {"type": "priority"}
            if number in controllers:
                kind = {
                    "type": "traffic_light",
                    "tl": str(controllers[number]),
                    "radius": f"{_CORNER_M}",
                }
            elif Sign.STOP in signs[number]:
                all_stop = set(signs[number]) == {Sign.STOP}
                kind = {"type": "allway_stop" if all_stop else "priority_stop"}
            elif node.kind == NodeKind.SIGNAL:
                self._notes.each(
                    "Signals with no timing plan, which are built unsignalised", [number]
                )
            elif node.kind == NodeKind.ROUNDABOUT:
                self._notes.each("Roundabouts, which are built as plain junctions", [number])
            x, y = node.point
            ET.SubElement(self._nodes, "node", kind, id=str(number), x=f"{x:.2f}", y=f"{y:.2f}")

    def _add_turns(self, approach: Approach) -> None:
        """Left turns end in the leftmost lanes, and the others in the rightmost."""
        pair = (approach.link.start, approach.link.end)
        for movement, own in approach.turns.items():
            onto = (pair[1], movement.destination)
            width = self._street_lanes[onto]
            first = 0 if movement.turn.startswith(("T", "R")) else max(width - len(own), 0)
            for place, lane in enumerate(own):
                target = min(first + place, width - 1)
                way = self._connect(
                    self.last_edge(pair), self.first_edge(onto), lane, target, pair, onto
                )
                if movement.turn.startswith("L") and (
                    len(own) > 1 or (movement.protected and not movement.permitted)
                ):
                    way.set("contPos", "0")  # Were it to wait inside, opposing turns could lock.
        if approach.link.movements and not approach.turns:  # Else netconvert would guess some.
            ET.SubElement(self._connections, "connection", {"from": self.last_edge(pair)})

    def _connect(self, edge: str, onto: str, lane: int, target: int, *pairs: Pair) -> ET.Element:
        lane, target = lane + self._sidewalks[pairs[0]], target + self._sidewalks[pairs[1]]
        ends = {"from": edge, "to": onto, "fromLane": str(lane), "toLane": str(target)}
        return ET.SubElement(self._connections, "connection", ends)


def _widening(street_lanes: int, approach: Approach) -> Iterator[tuple[int, int]]:
    """Each lane at the line, with the lane of the street that leads into it. Spare lanes end."""
    shift = min(approach.right_bays, approach.lanes - street_lanes)
    for lane in range(approach.lanes):
        yield min(max(lane - shift, 0), street_lanes - 1), lane


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _bezier(points: list[Point], share: float) -> Point:
    while len(points) > 1:
        points = [_between(start, end, share) for start, end in pairwise(points)]
    return points[0]


def _length_m(shape: list[Point]) -> float:
    return sum(math.dist(start, end) for start, end in pairwise(shape))


def _cut(shape: list[Point], at_m: float) -> tuple[list[Point], list[Point]]:
    place = 1
    while place + 1 < len(shape) and _length_m(shape[: place + 1]) < at_m:
        place += 1
    share = (at_m - _length_m(shape[:place])) / math.dist(shape[place - 1], shape[place])
    point = _between(shape[place - 1], shape[place], share)
    return [*shape[:place], point], [point, *shape[place:]]
