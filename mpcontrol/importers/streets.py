"""Lanes, turn pockets, sidewalks and crosswalks, as netconvert's plain XML."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Mapping

from mpcontrol.importers.geometry import Legs, opposite_legs
from mpcontrol.importers.graph import SPEED_M_S, Graph, Pair, Point

NETCONVERT_OPTIONS = (
    *("--no-turnarounds", "--walkingareas", "--offset.disable-normalization"),
    *("--default.junctions.radius", "8"),
    # Turns give way at the stop line. Waiting inside, they are hit in the next stage.
    *("--default.connection.cont-pos", "0"),
)
_MOST_LANES_CROSSED = 6
_STRAIGHT_M = 130.0
"""How far from its junction's centre a leg keeps its bearing."""
_POCKET_SHARE = 0.85
"""How much of that is pocket."""


def road_id(link: Pair) -> str:
    """The edge from a link's start to its pocket."""
    return f"{link[0]}to{link[1]}"


def pocket_id(link: Pair) -> str:
    """The edge that holds a link's turn lanes."""
    return f"{road_id(link)}.pocket"


def turn_lanes(graph: Graph, legs: Legs, link: Pair) -> dict[int, range]:
    """The pocket lanes for each node that can follow `link`, from right to left.

    Lane 0 is the sidewalk. Movements share a lane only where the crosswalk would be too long.
    """
    source, node = link
    order = list(legs)
    start = order.index(source)
    exits = [leg for leg in order[start + 1 :] + order[:start] if (node, leg) in graph.lanes]
    room = _MOST_LANES_CROSSED - graph.lanes.get((node, source), 0)
    ahead = opposite_legs(legs).get(source)
    lanes, first = {}, 1
    for rank, leg in enumerate(exits):
        if len(exits) > room:
            first = 1 + rank * room // len(exits)
        through = (leg == ahead or len(exits) == 1) and len(exits) < room
        count = min(graph.lanes[link], graph.lanes[node, leg]) if through else 1
        lanes[leg] = range(first, first + count)
        first += count
    return lanes


class Streets:
    """The plain XML of a graph. Every node that traffic can pass through is a signal."""

    def __init__(self, graph: Graph, legs: Mapping[int, Legs]) -> None:
        self.graph, self.legs = graph, legs
        turns = {link: turn_lanes(graph, legs[link[1]], link) for link in graph.lanes}
        self.pockets = {link: lanes for link, lanes in turns.items() if lanes}
        self.signals = sorted({node for _, node in self.pockets})
        self._nodes, self._edges = ET.Element("nodes"), ET.Element("edges")
        self._connections = ET.Element("connections")
        if graph.projection:
            box = {"convBoundary": "0,0,0,0", "origBoundary": "0,0,0,0"}
            ET.SubElement(
                self._nodes, "location", box, netOffset="0,0", projParameter=graph.projection
            )
        signals = set(self.signals)
        for node in legs:
            kind = "traffic_light" if node in signals else "priority"
            self._add_node(str(node), graph.points_m[node], kind)
            for leg in legs[node]:
                self._add_link((leg, node))
                if node in signals:
                    self._add_crosswalk(node, leg)

    def last_edge(self, link: Pair) -> str:
        """The edge of `link` that reaches its junction."""
        return pocket_id(link) if link in self.pockets else road_id(link)

    @property
    def parts(self) -> list[ET.Element]:
        """The nodes, edges and connections."""
        return [self._nodes, self._edges, self._connections]

    def _along(self, node: int, leg: int, share: float = 1.0) -> Point:
        reach = share * min(_STRAIGHT_M, 0.4 * self.graph.length_m((node, leg)))
        (x, y), bearing = self.graph.points_m[node], math.radians(self.legs[node][leg])
        return x + reach * math.cos(bearing), y + reach * math.sin(bearing)

    def _add_link(self, link: Pair) -> None:
        """The missing direction of a one-way street is a sidewalk alone."""
        source, node = link
        lanes, end = self.graph.lanes.get(link, 0), self.graph.points_m[node]
        line = [self.graph.points_m[source], self._along(source, node), self._along(node, source)]
        if link not in self.pockets:
            self._add_edge(road_id(link), str(source), str(node), lanes, [*line, end])
            return
        taper, point = f"{road_id(link)}.taper", self._along(node, source, _POCKET_SHARE)
        wide = max(used[-1] for used in self.pockets[link].values())
        self._add_node(taper, point, "priority")
        self._add_edge(road_id(link), str(source), taper, lanes, [*line, point])
        self._add_edge(pocket_id(link), taper, str(node), wide, [point, end])
        for lane in range(wide):
            self._connect(road_id(link), 1 + lane * lanes // wide, pocket_id(link), 1 + lane)
        ahead = opposite_legs(self.legs[node]).get(source)
        for leg, used in self.pockets[link].items():
            left = leg != ahead and (self.legs[node][leg] - self.legs[node][source]) % 360 > 180
            first = 1 + (self.graph.lanes[node, leg] - len(used) if left else 0)
            for target, lane in enumerate(used, first):
                self._connect(pocket_id(link), lane, road_id((node, leg)), target)

    def _add_crosswalk(self, node: int, leg: int) -> None:
        sides = {(leg, node): self.last_edge((leg, node)), (node, leg): road_id((node, leg))}
        edges = " ".join(edge for link, edge in sides.items() if link in self.graph.lanes)
        ET.SubElement(self._connections, "crossing", node=str(node), edges=edges)

    def _add_node(self, name: str, point: Point, kind: str) -> None:
        x, y = point
        ET.SubElement(self._nodes, "node", id=name, x=f"{x:.2f}", y=f"{y:.2f}", type=kind)

    def _add_edge(self, name: str, start: str, end: str, lanes: int, line: list[Point]) -> None:
        edge = ET.SubElement(
            self._edges,
            "edge",
            {"id": name, "from": start, "to": end},
            numLanes=str(lanes + 1),
            speed=f"{SPEED_M_S:.2f}",
            shape=" ".join(f"{x:.2f},{y:.2f}" for x, y in line),
        )
        ET.SubElement(edge, "lane", index="0", allow="pedestrian", width="2")
        for lane in range(1, lanes + 1):
            ET.SubElement(edge, "lane", index=str(lane), disallow="pedestrian")

    def _connect(self, start: str, lane: int, end: str, target: int) -> None:
        ends = {"from": start, "to": end, "fromLane": str(lane), "toLane": str(target)}
        ET.SubElement(self._connections, "connection", ends)
