"""Scaling private traffic to a total demand, while buses keep their timetable."""

import math
import xml.etree.ElementTree as ET
from pathlib import Path

from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.engines.sumo.release import with_elements_edited
from mpcontrol.errors import InputError
from mpcontrol.network.model import BUS_CLASSES


def scaled(config: SumoConfig, demand_veh_h: float, folder: Path) -> SumoConfig:
    """SUMO's `scale` takes in every vehicle, so each bus type gets a `scale` that undoes it."""
    demand = config.demand()
    buses_h, private_h = demand.scaled_h(buses=True), demand.scaled_h(buses=False)
    if not private_h:
        due = (
            "only buses are due, and they keep their timetable" if buses_h else "no vehicle is due"
        )
        raise InputError(f"The setting 'demand' has nothing to scale: {due}.")
    if demand_veh_h <= buses_h:
        raise InputError(
            f"The setting 'demand' must be above {buses_h:g}, the buses that are due each hour."
        )
    scale = float(f"{(demand_veh_h - buses_h) / private_h:.7g}")
    while scale * (1 / scale) != 1:  # The least error would add a bus to a flow, or drop one.
        scale = math.nextafter(scale, math.inf)

    def keep_timetable(element: ET.Element) -> bool:
        buses = [kind for kind in element.iter("vType") if kind.get("vClass") in BUS_CLASSES]
        for kind in buses:
            kind.set("scale", repr(float(kind.get("scale", 1)) / scale))
        return bool(buses)

    if buses_h:
        config = with_elements_edited(config, keep_timetable, folder, "scaled")
    return SumoConfig(config.options | {"scale": repr(scale)})
