"""From streets, lane connections and phases to a SUMO net."""

import xml.etree.ElementTree as ET
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from mpcontrol.importers.avdta.lanes import STRAIGHT_DEGREES, Connection
from mpcontrol.importers.avdta.plans import write_programs
from mpcontrol.importers.avdta.project import Phase
from mpcontrol.importers.avdta.streets import Streets
from mpcontrol.importers.notes import Notes
from mpcontrol.netconvert import netconvert

_SHORTEST_M = 30.0
"""Room for a bus and two cars. Junctions leave some roads less than a metre."""
_OPTIONS = (
    "--no-turnarounds",
    "--aggregate-warnings=-1",
    "--internal-junctions.vehicle-width=2.6",  # A waiting turn must leave room for a bus.
)


def write_net(
    path: Path,
    streets: Streets,
    connections: Sequence[Connection],
    bus_lanes: Collection[int],
    plans: Mapping[int, Sequence[Phase]],
    offsets_s: Mapping[int, float],
    notes: Notes,
) -> Any:
    """Write the net, and return it as `sumolib` reads it."""
    zippers = _merges(streets, connections) - plans.keys()
    notes.each("Merges at which drivers take turns", sorted(zippers))
    kinds = dict.fromkeys(zippers, "zipper") | dict.fromkeys(plans, "traffic_light")
    edges = _edges(streets, bus_lanes)
    parts = [_nodes(streets, kinds), edges, _connections(streets, connections)]
    # Lengths and foes are known only once netconvert has shaped the junctions.
    draft = netconvert(parts, *_OPTIONS).read()
    short = [e for e in edges if draft.getEdge(e.get("id")).getLength() < _SHORTEST_M]
    for edge in short:
        edge.set("length", f"{_SHORTEST_M:g}")
    notes.each(
        f"Roads with under {_SHORTEST_M:g} m between their junctions count as that long",
        (edge.get("id") for edge in short),
    )
    net = netconvert([*parts, write_programs(draft, plans, offsets_s, notes)], *_OPTIONS)
    notes.full_only(f"netconvert warns: {warning.removesuffix('.')}." for warning in net.warnings)
    net.save(path)
    return net.read(withPrograms=True)


def _merges(streets: Streets, connections: Sequence[Connection]) -> set[int]:
    """Nodes at which roads that run side by side share a lane of the only exit."""
    feeds = Counter((c.onto, c.onto_lane) for c in connections)
    nodes = {streets.roads[onto].start for (onto, _), count in feeds.items() if count > 1}
    return {
        node
        for node in nodes
        if len(exits := streets.out_of[node]) == 1
        and len(streets.into[node]) == 2
        and all(abs(streets.angle((r, exits[0]))) < STRAIGHT_DEGREES for r in streets.into[node])
    }


def _nodes(streets: Streets, kinds: Mapping[int, str]) -> ET.Element:
    root = ET.Element("nodes")
    for node, (x, y) in streets.points.items():
        kind = kinds.get(node, "priority")
        ET.SubElement(root, "node", id=str(node), x=f"{x:.2f}", y=f"{y:.2f}", type=kind)
    return root


def _edges(streets: Streets, bus_lanes: Collection[int]) -> ET.Element:
    root = ET.Element("edges")
    two_way = {(road.end, road.start) for road in streets.roads.values()}
    for name, road in streets.roads.items():
        attributes = {
            "id": name,
            "from": road.start,
            "to": road.end,
            "numLanes": road.lanes + (name in bus_lanes),
            "speed": f"{road.speed_m_s:.2f}",
            "priority": round(road.lanes * road.lane_capacity_veh_h / 100),
            "spreadType": "right" if (road.start, road.end) in two_way else "center",
            "shape": " ".join(f"{x:.2f},{y:.2f}" for x, y in road.shape),
            "disallow": "pedestrian",
        }
        edge = ET.SubElement(root, "edge", {key: str(value) for key, value in attributes.items()})
        if name in bus_lanes:
            ET.SubElement(edge, "lane", index="0", allow="bus")
    return root


def _connections(streets: Streets, connections: Sequence[Connection]) -> ET.Element:
    root = ET.Element("connections")
    for c in connections:
        ends = {"from": c.road, "to": c.onto, "fromLane": c.lane, "toLane": c.onto_lane}
        element = ET.SubElement(root, "connection", {key: str(n) for key, n in ends.items()})
        if abs(streets.angle((c.road, c.onto))) < STRAIGHT_DEGREES:
            # Else netconvert slows traffic at kinks that come from rounded coordinates.
            speed_m_s = min(streets.roads[road].speed_m_s for road in (c.road, c.onto))
            element.set("speed", f"{speed_m_s:.2f}")
    for road in sorted(streets.roads.keys() - {c.road for c in connections}):
        ET.SubElement(root, "connection", {"from": str(road)})  # Else netconvert guesses some.
    return root
