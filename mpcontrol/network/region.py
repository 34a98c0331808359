"""A protected region: its roads, the ways into it, and the roads just behind each of those."""

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from mpcontrol.errors import InputError
from mpcontrol.network.model import Region, Signal


@dataclass(frozen=True)
class _Roads:
    net: Any
    rows: dict[str, int]

    def cluster(self, entry: str, order: int) -> tuple[int, ...]:
        """The roads on shortest paths from `entry`, up to `order` signals deep (Liu and Gayah)."""
        depth_of_node: dict[Any, int] = {}
        found, frontier = set(), deque([(1, self.net.getEdge(entry))])
        while frontier:
            depth, edge = frontier.popleft()
            row, node = self.rows.get(edge.getID()), edge.getToNode()
            if row is None or row in found or depth > min(order, depth_of_node.get(node, depth)):
                continue
            found.add(row)
            depth_of_node[node] = depth
            for after, connections in edge.getOutgoing().items():
                if connections[0].getTLSID():
                    frontier.append((depth + 1, after))
                else:
                    frontier.appendleft((depth, after))
        return tuple(sorted(found))


def lane_km(edges: Iterable[Any]) -> list[float]:
    return [
        sum(lane.getLength() for lane in edge.getLanes() if lane.allows("passenger")) / 1000
        for edge in edges
    ]


def make_region(
    net: Any, names: Iterable[str], signals: Sequence[Signal], order: int | None
) -> Region:
    """Only roads open to cars count."""
    roads = [edge for edge in net.getEdges(withInternal=False) if edge.allows("passenger")]
    wanted = set(names)
    inside = [edge for edge in roads if edge.getID() in wanted]
    if not inside:
        raise InputError("The setting 'region' holds no road that is open to cars.")
    rows = {edge.getID(): row for row, edge in enumerate(inside)}
    finder, gates, gated = _Roads(net, rows), {}, set()
    for signal in (signal for signal in signals if not signal.left_alone):
        moves = enumerate(signal.movements)
        inbound = {
            m: move for m, move in moves if move.to_edge in rows and move.from_edge not in rows
        }
        if inbound:
            gates[signal.id] = {
                m: finder.cluster(move.to_edge, order) if order else ()
                for m, move in inbound.items()
            }
            gated |= {(move.from_edge, move.to_edge) for move in inbound.values()}
    outside = [edge for edge in roads if edge.getID() not in rows]
    ungated = [
        f"{edge.getID()}->{after.getID()}"
        for edge in outside
        for after in edge.getOutgoing()
        if after.getID() in rows and (edge.getID(), after.getID()) not in gated
    ]
    return Region(tuple(rows), tuple(lane_km(inside)), sum(lane_km(outside)), gates, tuple(ungated))
