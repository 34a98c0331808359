"""Reading the files that SUMO wrote."""

from collections.abc import Mapping
from pathlib import Path

from mpcontrol.demand.read import BUS_CLASSES
from mpcontrol.engines.outcome import BICYCLE, Trip
from mpcontrol.files import seconds, xml_children


def read_trips(path: Path, classes: Mapping[str, str]) -> list[Trip]:
    """Every vehicle that was due. A file that SUMO could not finish gives what it holds."""
    trips = []
    for element in xml_children(path, "trip file", partial=True):
        if element.tag == "tripinfo":
            trip = element.attrib
            # SUMO gives a vehicle whose type it changes a copy, named TYPE@VEHICLE.
            kind = trip["vType"].removesuffix(f"@{trip['id']}")
            vehicle_class = classes.get(trip["vType"]) or classes.get(kind)
            trips.append(
                Trip(
                    trip["id"],
                    kind,
                    bus=vehicle_class in BUS_CLASSES,
                    cyclist=vehicle_class == BICYCLE,
                    inserted=not trip["depart"].startswith("-"),
                    arrived=not trip["arrival"].startswith("-") and not trip.get("vaporized"),
                    delay_s=seconds(trip["timeLoss"]) + seconds(trip["departDelay"]),
                    travel_time_s=seconds(trip["duration"]),
                    waiting_time_s=seconds(trip["waitingTime"]),
                )
            )
    return trips


def read_incidents(path: Path) -> tuple[int | None, int | None]:
    """The collisions and teleports in a statistics file; None where SUMO did not write them."""
    found = {e.tag: dict(e.attrib) for e in xml_children(path, "statistics file", partial=True)}
    collisions = found.get("safety", {}).get("collisions")
    teleports = found.get("teleports", {}).get("total")
    return (int(collisions) if collisions else None, int(teleports) if teleports else None)
