"""Refusing the demand that SUMO would refuse, for the models that run without it."""

from itertools import pairwise
from typing import Any

from mpcontrol import limits
from mpcontrol.demand.read import Demand, Drive
from mpcontrol.errors import InputError, unknown


def check_demand(demand: Demand, *, scale: float, has_all_types: bool) -> None:
    """What needs no net. A saved state brings vehicle types that the demand does not know."""
    if not sum(stream.size for stream in demand.streams) * max(scale, 1) <= limits.TRAVELLERS:
        raise InputError(f"The demand has over {limits.TRAVELLERS:,} travellers, the limit.")
    if demand.end_s - demand.begin_s > limits.RUN_S:
        raise InputError(
            f"The last departure is at {demand.end_s:g} s, and a run lasts at most "
            f"{limits.RUN_S:,} s. Give an end time with --end."
        )
    for journey in demand.journeys if has_all_types else ():
        if isinstance(journey, Drive) and journey.type not in demand.classes:
            raise unknown("vehicle type", journey.type, demand.classes)


def route_fault(edges: list[Any], vehicle_class: str) -> str | None:
    """Why a vehicle of this class cannot drive along these `sumolib` edges, if it cannot."""

    def is_open(*lanes: Any) -> bool:
        return vehicle_class == "ignoring" or all(lane.allows(vehicle_class) for lane in lanes)

    if not edges:
        return "it has no edges"
    if not any(map(is_open, edges[0].getLanes())):
        return f"the edge '{edges[0].getID()}' is closed to the class '{vehicle_class}'"
    for here, following in pairwise(edges):
        links = here.getOutgoing().get(following, ())
        if not any(is_open(link.getFromLane(), link.getToLane()) for link in links):
            who = f" for the class '{vehicle_class}'" if links else ""
            return f"no connection leads from '{here.getID()}' to '{following.getID()}'{who}"
    return None
