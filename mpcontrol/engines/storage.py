"""How much road a queue has: a turn bay, or the way back to the signal before."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from mpcontrol.network.model import Movement, Network


def road_storage_m(net: Any, network: Network, from_edge: str) -> float:
    """From a stop line back to the signal before it, or to where the road begins."""
    return _length_m(net, list(_road_back(net.getEdge(from_edge), network)))


def movement_storage_m(net: Any, network: Network, lane_groups: Sequence[Movement]) -> float:
    """The length of a turn's bay. A turn that has no bay has the whole road."""
    road = list(_road_back(net.getEdge(lane_groups[0].from_edge), network))
    lanes = {net.getLane(lane) for group in lane_groups for lane in group.car_lanes}
    if any(way.getDirection() == "s" for lane in lanes for way in lane.getOutgoing()):
        return _length_m(net, road)
    for count, (edge, before) in enumerate(pairwise(road), 1):
        ways = before.getConnections(edge)
        feeding = {way.getFromLane() for way in ways if way.getToLane() in lanes}
        lanes = feeding - {way.getFromLane() for way in ways if way.getToLane() not in lanes}
        if not lanes:  # From here back, the turn's queue would stand in the way of others.
            return _length_m(net, road[:count])
    return _length_m(net, road)


def _road_back(edge: Any, network: Network) -> Iterator[Any]:
    """An edge and those before it. Where roads merge, it keeps straight, or else to the widest."""
    seen = set()
    while edge not in seen:
        yield edge
        seen.add(edge)
        incoming = {e: ways for e, ways in edge.getIncoming().items() if not e.isSpecial()}
        if any((before.getID(), edge.getID()) in network.lane_groups for before in incoming):
            return
        ranks = {
            before: (ways[0].getDirection() == "s", len(ways))
            for before, ways in incoming.items()
            if ways[0].getDirection() not in "tT"
        }
        if not ranks:
            return
        edge = max(ranks, key=ranks.__getitem__)


def _length_m(net: Any, road: Sequence[Any]) -> float:
    """With the ways through the junctions between the edges."""
    vias = (before.getConnections(edge)[0].getViaLaneID() for edge, before in pairwise(road))
    parts = [*road, *(net.getLane(via) for via in vias if via)]
    return float(sum(part.getLength() for part in parts))
