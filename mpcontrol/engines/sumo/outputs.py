"""Reading the files that SUMO wrote."""

import xml.etree.ElementTree as ET
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from mpcontrol.engines.outcome import BICYCLE, Emissions, Trip
from mpcontrol.files import seconds, xml_children
from mpcontrol.network.model import BUS_CLASSES

_MG_PER_KG = 1e6


class VehicleCounts(NamedTuple):
    """SUMO's own totals at the end of a run."""

    loaded: int
    """With those that it read ahead of their time, and those that it discarded."""
    inserted: int
    running: int
    waiting: int


class Statistics(NamedTuple):
    """Each is None where SUMO did not write it."""

    collisions: int | None
    teleports: int | None
    vehicles: VehicleCounts | None


class TripDetails(NamedTuple):
    """What SUMO tells of a trip besides the columns of `trips.csv`."""

    due_s: float
    removed: bool
    """SUMO removed it on the way."""
    emissions: Emissions


def read_trips(
    path: Path, classes: Mapping[str, str], end_s: float
) -> tuple[list[Trip], list[TripDetails]]:
    """Every vehicle that was due. `classes` has each type's class.

    One that SUMO removed never arrives, so all the time until `end_s` is delay. A file that SUMO
    could not finish gives what it holds.
    """
    trips, details = [], []
    for element in xml_children(path, "trip file", partial=True):
        if element.tag != "tripinfo":
            continue
        trip = element.attrib
        # SUMO gives a vehicle whose type it changes a copy, named TYPE@VEHICLE.
        kind = trip["vType"].removesuffix(f"@{trip['id']}")
        vehicle_class = classes.get(trip["vType"]) or classes.get(kind)
        has_left = not trip["arrival"].startswith("-")
        inserted = not trip["depart"].startswith("-")
        held_back_s = seconds(trip["departDelay"])
        delay_s = seconds(trip["timeLoss"]) + held_back_s
        if removed := has_left and bool(trip.get("vaporized")):
            delay_s += max(end_s - seconds(trip["arrival"]), 0.0)
        trips.append(
            Trip(
                trip["id"],
                kind,
                bus=vehicle_class in BUS_CLASSES,
                cyclist=vehicle_class == BICYCLE,
                inserted=inserted,
                arrived=has_left and not trip.get("vaporized"),
                delay_s=delay_s,
                travel_time_s=seconds(trip["duration"]),
                waiting_time_s=seconds(trip["waitingTime"]),
            )
        )
        due_s = (seconds(trip["depart"]) if inserted else end_s) - held_back_s
        emissions = _emissions(element) if inserted else Emissions(0.0, 0.0)
        details.append(TripDetails(due_s, removed, emissions))
    return trips, details


def _emissions(trip: ET.Element) -> Emissions:
    if (found := trip.find("emissions")) is None:
        return Emissions()
    return Emissions(*(float(found.attrib[key]) / _MG_PER_KG for key in ("fuel_abs", "CO2_abs")))


def read_statistics(path: Path) -> Statistics:
    found = {e.tag: dict(e.attrib) for e in xml_children(path, "statistics file", partial=True)}
    collisions = found.get("safety", {}).get("collisions")
    teleports = found.get("teleports", {}).get("total")
    counts = found.get("vehicles")
    return Statistics(
        collisions=int(collisions) if collisions else None,
        teleports=int(teleports) if teleports else None,
        vehicles=VehicleCounts(*(int(counts[k]) for k in VehicleCounts._fields))
        if counts
        else None,
    )
