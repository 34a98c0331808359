"""Reading the files that SUMO wrote."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from mpcontrol.engines.outcome import BICYCLE, Trip
from mpcontrol.files import seconds, xml_children
from mpcontrol.network.model import BUS_CLASSES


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


def read_trips(path: Path, classes: Mapping[str, str], end_s: float) -> tuple[list[Trip], int]:
    """Every vehicle that was due, and how many of them SUMO removed on the way.

    Those never arrive, so all the time until `end_s` is delay. `classes` has each type's class.
    A file that SUMO could not finish gives what it holds.
    """
    trips, removed = [], 0
    for element in xml_children(path, "trip file", partial=True):
        if element.tag != "tripinfo":
            continue
        trip = element.attrib
        # SUMO gives a vehicle whose type it changes a copy, named TYPE@VEHICLE.
        kind = trip["vType"].removesuffix(f"@{trip['id']}")
        vehicle_class = classes.get(trip["vType"]) or classes.get(kind)
        has_left = not trip["arrival"].startswith("-")
        delay_s = seconds(trip["timeLoss"]) + seconds(trip["departDelay"])
        if has_left and trip.get("vaporized"):
            removed += 1
            delay_s += max(end_s - seconds(trip["arrival"]), 0.0)
        trips.append(
            Trip(
                trip["id"],
                kind,
                bus=vehicle_class in BUS_CLASSES,
                cyclist=vehicle_class == BICYCLE,
                inserted=not trip["depart"].startswith("-"),
                arrived=has_left and not trip.get("vaporized"),
                delay_s=delay_s,
                travel_time_s=seconds(trip["duration"]),
                waiting_time_s=seconds(trip["waitingTime"]),
            )
        )
    return trips, removed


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
