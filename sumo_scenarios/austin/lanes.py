"""Lanes, their connections, sidewalks and crosswalks, as netconvert's plain XML."""

import xml.etree.ElementTree as ET
from collections.abc import Iterator

from sumo_scenarios.austin.grid import AHEAD, BLOCK_M, LEFT, RIGHT, Grid, Road

NETCONVERT_OPTIONS = (
    *("--no-turnarounds", "--offset.disable-normalization", "--output.street-names"),
    # With tighter corners a turn cuts the crosswalk at a slant, and clips people on it.
    *("--default.junctions.radius", "10", "--junctions.corner-detail", "0"),
    # A turn that waited inside the junction would stand in the way of the next phase.
    *("--default.connection.cont-pos", "0"),
    *("--aggregate-warnings", "-1"),
)


def plain_streets(grid: Grid) -> list[ET.Element]:
    """The nodes, edges and connections."""
    nodes, edges, connections = map(ET.Element, ("nodes", "edges", "connections"))
    for node, roads in grid.leaving.items():
        kind = "traffic_light" if node.signal else "dead_end"
        place = {"x": f"{node.x * BLOCK_M:.2f}", "y": f"{node.y * BLOCK_M:.2f}"}
        ET.SubElement(nodes, "node", place, id=node.id, type=kind)
        for road in roads if node.signal else ():
            crossed = " ".join(side.id for side in (road, grid.reverse(road)) if side.lanes)
            ET.SubElement(connections, "crossing", node=node.id, edges=crossed)
    edges.extend(_edge(grid, road) for road in grid.roads.values())
    for road in grid.driven:
        for onto, lane, target in _ways(grid, road):
            ends = {"from": road.id, "to": onto.id, "fromLane": str(lane), "toLane": str(target)}
            ET.SubElement(connections, "connection", ends)
    return [nodes, edges, connections]


def _has_left_lane(grid: Grid, road: Road) -> bool:
    """Two-way arterials have a lane of their own for the left turn across oncoming traffic."""
    return road.two_way and road.lanes > 1 and {AHEAD, LEFT} <= grid.exits(road).keys()


def _edge(grid: Grid, road: Road) -> ET.Element:
    """Lane 0 is the sidewalk, and lane 1 runs along the kerb."""
    count = 1 + road.lanes + _has_left_lane(grid, road)
    ends = {"id": road.id, "from": road.start.id, "to": road.end.id, "name": road.name}
    edge = ET.Element("edge", ends, numLanes=str(count), speed=f"{road.speed_m_s:.2f}")
    ET.SubElement(edge, "lane", index="0", allow="pedestrian", width="3")
    for index in range(1, count):
        use = {"allow": "bus"} if road.bus_lane and index == 1 else {"disallow": "pedestrian"}
        ET.SubElement(edge, "lane", use, index=str(index))
    return edge


def _ways(grid: Grid, road: Road) -> Iterator[tuple[Road, int, int]]:
    """The next road, the lane and the lane there, for each way through the junction ahead.

    Cars never enter a bus lane: they turn right from the lane beside it, giving way to buses.
    """
    exits = grid.exits(road)
    for turn, onto in exits.items():
        if turn == AHEAD:
            added = onto.lanes - road.lanes
            yield from ((onto, max(1, lane - added), lane) for lane in range(1, onto.lanes + 1))
            continue
        # Where a street ends, its turns divide all its lanes between them.
        share = (road.car_lanes + len(exits) - 1) // len(exits)
        for k in range(1 if AHEAD in exits else min(share, onto.car_lanes)):
            if turn == RIGHT:
                yield onto, 1 + road.bus_lane + k, 1 + onto.bus_lane + k
            else:
                yield onto, road.lanes + _has_left_lane(grid, road) - k, onto.lanes - k
