"""What a signal-free junction's manager is told: who approaches, and the room beyond."""

import math
from collections.abc import Container
from functools import cache
from typing import Any

from mpcontrol.aim.geometry import Layout, Path
from mpcontrol.aim.manager import HORIZON_S
from mpcontrol.aim.motion import Approach, Body
from mpcontrol.aim.passage import Vehicle
from mpcontrol.network.model import VEHICLE_SPACING_M, Crosswalk
from mpcontrol.sensing.fleet import CRAWLING_M_S

_MOST_IN_A_LANE = 8
_BRAKING_ROOM_M = 15.0
_WALKING_SHARE = 0.85


class Lookout:
    def __init__(self, api: Any) -> None:
        self._vehicle, self._lane, self._types = api.vehicle, api.lane, api.vehicletype
        self._person, self._edge = api.person, api.edge
        self._body = cache(self._read_body)

    def path_of(self, name: str, layout: Layout) -> Path | None:
        """None if it is in the wrong lane, or turns off or ends before the junction."""
        inner = (link[4] for link in self._vehicle.getNextLinks(name))
        return next((layout.paths[lane] for lane in inner if lane in layout.paths), None)

    def lanes(
        self, layout: Layout, own: Container[str], guided: Container[str]
    ) -> list[list[tuple[Vehicle, float]]]:
        """Each entry lane's vehicles behind those with a slot, with their distances to the line."""
        return [self._queue(layout, entry, own, guided) for entry in layout.approaches]

    def room(self, layout: Layout) -> dict[str, int]:
        """How many more vehicles each exit lane could hold, were they all to stop."""
        room = {}
        for exit_lane, (lanes, length_m) in layout.exits.items():
            free_m = length_m - VEHICLE_SPACING_M * sum(
                map(self._lane.getLastStepVehicleNumber, lanes)
            )
            for last in self._lane.getLastStepVehicleIDs(exit_lane)[:1]:
                if self._vehicle.getSpeed(last) < CRAWLING_M_S / 2:
                    rear_m = self._vehicle.getLanePosition(last) - self._vehicle.getLength(last)
                    free_m = min(free_m, rear_m)
            if free_m < math.inf:
                room[exit_lane] = max(int((free_m - _BRAKING_ROOM_M) / VEHICLE_SPACING_M), 0)
        return room

    def crossing(self, crosswalk: Crosswalk) -> list[tuple[str, str]]:
        """The people on a crosswalk, with its edge."""
        edges = dict.fromkeys(edge for _, edge in crosswalk.kerbs)
        return [(name, edge) for edge in edges for name in self._edge.getLastStepPersonIDs(edge)]

    def empty_in_s(self, crosswalk: Crosswalk) -> float:
        """A guess. Each vehicle looks for itself before it commits."""
        person, times = self._person, [-math.inf]
        for name, edge in self.crossing(crosswalk):
            (x, y), heading = person.getPosition(name), math.radians(person.getAngle(name))
            ends = self._lane.getShape(f"{edge}_0")
            ahead = max((a - x) * math.sin(heading) + (b - y) * math.cos(heading) for a, b in ends)
            times.append(ahead / (person.getMaxSpeed(name) * _WALKING_SHARE))
        return max(times)

    def _queue(
        self, layout: Layout, entry: str, own: Container[str], guided: Container[str]
    ) -> list[tuple[Vehicle, float]]:
        api, found, queue_m = self._vehicle, list[tuple[Vehicle, float]](), -math.inf
        for lane, start_m in layout.approaches[entry]:
            for name in reversed(self._lane.getLastStepVehicleIDs(lane)):
                distance, speed = start_m - api.getLanePosition(name), api.getSpeed(name)
                body = self._body(api.getTypeID(name))
                if name in own:
                    queue_m = distance - speed**2 / (2 * body.deceleration) + body.length_m
                    continue
                factor, fastest = api.getSpeedFactor(name), api.getMaxSpeed(name)
                top = min(min(map(self._lane.getMaxSpeed, (lane, entry))) * factor, fastest)
                if name in guided or distance > top * HORIZON_S or len(found) == _MOST_IN_A_LANE:
                    return found
                path = self.path_of(name, layout)
                if path is None or path.entry_lane != entry or self._stops_first(name, path):
                    return found
                through = min(path.speed_m_s * factor, fastest)
                approach = Approach(body, distance, speed, top, through, queue_m + body.min_gap_m)
                found.append(
                    (Vehicle(name, path, body, approach, api.getWaitingTime(name)), distance)
                )
                queue_m = approach.queue_m
        return found

    def _stops_first(self, name: str, path: Path) -> bool:
        api = self._vehicle
        for stop in api.getStops(name, 1):
            there = api.getDrivingDistance(name, stop.lane.rpartition("_")[0], stop.endPos)
            return bool(there < api.getDrivingDistance(name, path.exit_lane.rpartition("_")[0], 0))
        return False

    def _read_body(self, kind: str) -> Body:
        getters = ("Length", "Width", "MinGap", "Accel", "Decel", "Tau")
        return Body(*(getattr(self._types, f"get{name}")(kind) for name in getters))
