"""Bus stops, and the lines that serve them."""

import xml.etree.ElementTree as ET
from pathlib import Path
from typing import Any

from mpcontrol.files import write_xml
from mpcontrol.importers.avdta.metrorapid import LINES, MetroRapid
from mpcontrol.importers.avdta.project import BusRoute, Project
from mpcontrol.importers.buses import DWELL_S, BusLine
from mpcontrol.importers.notes import Notes

_STOP_M = 30.0
_BEFORE_JUNCTION_M = 12.0
_LANE_CHANGE_M = 40.0


def lay_lines(
    stops_path: Path, project: Project, rapid: MetroRapid, net: Any, notes: Notes
) -> dict[str, list[BusLine]]:
    """Write the stops. Returns the `timetabled` buses, and the `rapid` lines at a headway of 1."""
    used: dict[str, Any] = {}

    def call_at(route: BusRoute) -> tuple[list[str], list[str]]:
        edges = [net.getEdge(str(road)) for road in route.roads]
        lanes = [_stop_lane(edges[k:]) for k, stops in enumerate(route.stops) if stops]
        used.update({lane.getID(): lane for lane in lanes})
        return [edge.getID() for edge in edges], [lane.getID() for lane in lanes]

    lines: dict[str, list[BusLine]] = {"timetabled": [], "rapid": []}
    for name, route in project.buses.items():
        for k, time in enumerate(sorted(route.departures_s)):
            lines["timetabled"].append(
                BusLine(f"bus{name}_{k}", str(name), *call_at(route), project.timetable_s, time)
            )
    for direction, route in rapid.routes.items():
        for k, line in enumerate(LINES):
            lines["rapid"].append(
                BusLine(f"{line}_{direction}", line, *call_at(route), 1, k / len(LINES))
            )
    root = ET.Element("additional")
    for stop, lane in sorted(used.items()):
        end_m = min(lane.getLength() - _BEFORE_JUNCTION_M, (lane.getLength() + _STOP_M) / 2)
        place = {"startPos": f"{max(0, end_m - _STOP_M):.2f}", "endPos": f"{end_m:.2f}"}
        ET.SubElement(root, "busStop", place, id=stop, lane=stop)
    write_xml(stops_path, root)
    notes.say(
        f"The timetable's {len(lines['timetabled'])} buses repeat every {project.timetable_s} s. "
        f"Each stop takes {DWELL_S:g} s: the column dwelltime holds no usable dwell times."
    )
    notes.each(
        "Bus routes with no departure do not run",
        (name for name, route in project.buses.items() if not route.departures_s),
    )
    notes.each(
        "Stops that are off the kerb, because the bus turns left soon after",
        (name for name, lane in sorted(used.items()) if lane.getIndex()),
    )
    return lines


def _stop_lane(edges: list[Any]) -> Any:
    """The lane of the first edge, nearest the kerb, from which a bus has room to go on."""
    usable = {lane.getIndex() for lane in edges[-1].getLanes()}
    for k in range(len(edges) - 2, -1, -1):
        changes = int(edges[k + 1].getLength() // _LANE_CHANGE_M)
        detours = {
            (max(0, min(abs(c.getToLane().getIndex() - n) for n in usable) - changes), c)
            for c in edges[k].getConnections(edges[k + 1])
        }
        least = min(detour for detour, _ in detours)
        usable = {c.getFromLane().getIndex() for detour, c in detours if detour == least}
    return edges[0].getLane(min(usable))
