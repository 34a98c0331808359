"""Reading the files that SUMO wrote."""

from collections.abc import Collection
from pathlib import Path

from mpcontrol.engines.outcome import Trip
from mpcontrol.files import seconds, xml_children


def read_trips(path: Path, bus_types: Collection[str]) -> list[Trip]:
    """Every vehicle that was due. A file that SUMO could not finish gives what it holds."""
    trips = []
    for element in xml_children(path, "trip file", partial=True):
        if element.tag == "tripinfo":
            trip = element.attrib
            kind = trip["vType"].partition("@")[0]
            trips.append(
                Trip(
                    trip["id"],
                    kind,
                    bus=kind in bus_types,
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
