"""Routes for trips that name only their ends, from SUMO's own router."""

import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from pathlib import Path

from mpcontrol.demand.read import Demand, Drive
from mpcontrol.errors import InputError
from mpcontrol.files import write_xml, xml_children
from mpcontrol.sumo_names import for_command_line
from mpcontrol.sumo_tools import run_tool


def route_trips(demand: Demand, net: Path, additionals: Sequence[Path]) -> None:
    """Give each unrouted drive its quickest route on empty roads."""
    trips = {
        f"mpcontrol-{index}": (index, journey)
        for index, journey in enumerate(demand.journeys)
        if isinstance(journey, Drive) and not journey.routes
    }
    if not trips:
        return
    root = ET.Element("routes")
    for vehicle_class in sorted({"passenger", *demand.classes.values()}):
        ET.SubElement(root, "vType", id=f"mpcontrol-{vehicle_class}", vClass=vehicle_class)
    for name, (_, drive) in trips.items():
        kind = f"mpcontrol-{demand.classes.get(drive.type, 'passenger')}"
        trip = ET.SubElement(root, "trip", dict(drive.trip), id=name, depart="0", type=kind)
        trip.extend(ET.Element("stop", dict(stop)) for stop in drive.stops)
    with tempfile.TemporaryDirectory() as scratch:
        asked, found = write_xml(Path(scratch, "trips.xml"), root), Path(scratch, "routes.xml")
        options = ["--ignore-errors", "--no-step-log", "--no-warnings"]
        if additionals:
            options += ["-a", ",".join(str(for_command_line(path)) for path in additionals)]
        if any("Junction" in key for _, drive in trips.values() for key, _ in drive.trip):
            options.append("--junction-taz")
        run_tool("duarouter", "-n", net, "-r", asked, "-o", found, *options)
        for vehicle in xml_children(found, "route file"):
            if (route := vehicle.find("route")) is not None and vehicle.attrib["id"] in trips:
                index, drive = trips.pop(vehicle.attrib["id"])
                demand.journeys[index] = drive._replace(routes=((1.0, route.attrib["edges"]),))
    for index, _ in trips.values():
        name = next(stream.id for stream in demand.streams if stream.journey == index)
        raise InputError(f"No route through '{net}' serves the trip '{name}'.")
