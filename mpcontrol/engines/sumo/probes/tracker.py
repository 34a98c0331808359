"""Following every vehicle to its next stop line, with one reading a vehicle a second."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import traci.constants as tc
from numpy.typing import NDArray

from mpcontrol.engines.sumo.probes.lane_groups import LaneGroups
from mpcontrol.engines.sumo.session import Client
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.approaches import SIGHT_M, Sighting
from mpcontrol.sensing.fleet import CRAWLING_M_S, Fleet, Kind, kind_of
from mpcontrol.sensing.turning import Floats

_JUNCTION_M = 15.0
"""The usual way through a junction, which the lengths of the roads leave out."""
_RELEASED_M_S = 1.0
"""A vehicle that moves this fast at green is on its way to the next signal."""
_LAST_LOOK_M = 30.0
"""About two seconds before the line, when a vehicle has chosen its lane and its route."""
_LONGEST_UNCHECKED_M = 500.0
"""A vehicle may be rerouted at any time, so its route is looked up at least this often."""
_FASTEST_M_S = 100.0
"""An odometer that runs faster than any road vehicle has jumped, as after a teleport."""
_IS_STOPPED = 1
"""The bit of SUMO's stop state for a vehicle that is making a planned stop."""
_ODOMETER, _STOP_LINE, _NEXT_LOOK, _MOVEMENT, _THEN, _THEN_M, _PREVIOUS, _CLEAR, _KIND = range(9)
_UNKNOWN = (math.nan, math.inf, -math.inf, -1, -1, math.inf, -1, -1, Kind.CAR)


class _Line(NamedTuple):
    place: int
    """The index, in the route, of the edge that ends at it."""
    movement: int


@dataclass(slots=True)
class _Itinerary:
    route_id: str = ""
    lines: list[_Line] = field(default_factory=list)
    """The stop lines ahead, the next one last."""
    stop_line: float = math.inf
    """What the odometer will read at the next one."""
    previous: int = -1


class VehicleTracker:
    """The odometer gives a vehicle's speed and its distance to the line.

    Its route is looked up again only now and then: on entering the approach, near the line, and
    after crossing. That catches rerouting, and the few metres by which lanes differ.
    """

    def __init__(self, session: Client, source: NetFile, network: Network) -> None:
        self._vehicle = session.api.vehicle
        self._odometers = session.poller("vehicle", "getDistance", tc.VAR_DISTANCE)
        self._classes = session.poller("vehicle", "getVehicleClass", tc.VAR_VEHICLECLASS)
        self._lanes = session.poller("vehicle", "getLaneID", tc.VAR_LANE_ID)
        self._places = session.poller("vehicle", "getRouteIndex", tc.VAR_ROUTE_INDEX)
        self._roads = session.poller("vehicle", "getRoadID", tc.VAR_ROAD_ID)
        self._route_ids = session.poller("vehicle", "getRouteID", tc.VAR_ROUTE_ID)
        self._stop_states = session.poller("vehicle", "getStopState", tc.VAR_STOPSTATE)
        self._driving_distances = session.driving_distances
        self._index, self._movements = network.movement_index, network.movements
        self._lengths = [source.net.getEdge(m.from_edge).getLength() for m in network.movements]
        self._links = {
            (index, onward.movement): onward.distance_m + _JUNCTION_M
            for index, movement in enumerate(network.movements)
            for onward in network.downstream[movement.to_edge]
        }
        self._groups = LaneGroups(session, network)
        self._rows: dict[str, int] = {}
        self._itineraries: dict[str, _Itinerary] = {}
        self._table = np.zeros((len(_UNKNOWN), 256))
        self._with_stops: set[str] = set()
        self._gone: dict[str, None] = {}
        self._time_s = -np.inf
        self._crossed = np.zeros(len(network.movements))
        self._shown = np.zeros(0, dtype=np.intp)
        self._speeds = np.zeros(0)
        self._dwelling = False
        self.names: list[str] = []
        self.turns: list[tuple[int, int]] = []
        """Completed turns, for the caller to take: a movement, and the next one or -1."""

    @property
    def moving(self) -> bool:
        """Whether any vehicle moved, or made a planned stop, before the last reading."""
        return self._dwelling or bool(self._speeds.any())

    def add(self, names: Iterable[str]) -> None:
        names = list(names)
        for name, vehicle_class in zip(names, self._classes(names), strict=True):
            if name in self._gone:
                self._drop_gone()
            if name in self._rows:
                continue
            row = self._rows[name] = len(self.names)
            self.names.append(name)
            self._itineraries[name] = _Itinerary()
            if row == self._table.shape[1]:
                self._table = np.hstack([self._table, np.zeros_like(self._table)])
            self._table[:, row] = _UNKNOWN
            self._table[_KIND, row] = kind_of(vehicle_class)
            if self._vehicle.getStops(name, 1):
                self._with_stops.add(name)

    def remove(self, names: Iterable[str]) -> None:
        """Their rows stay until the next reading, since decisions may still refer to them."""
        self._gone.update(dict.fromkeys(names))

    def _drop_gone(self) -> None:
        gone, self._gone = self._gone, {}
        for name in gone:
            if (row := self._rows.pop(name, None)) is None:
                continue
            itinerary = self._itineraries.pop(name)
            if itinerary.lines:  # It arrived within a step of crossing.
                self._cross(row, itinerary)
            if itinerary.previous >= 0:
                self.turns.append((itinerary.previous, -1))
            self._with_stops.discard(name)
            last = self.names.pop()
            if last != name:
                self.names[row], self._rows[last] = last, row
                self._table[:, row] = self._table[:, len(self.names)]

    def relocate(self, names: Iterable[str]) -> None:
        """Look these vehicles up again, as after a teleport."""
        for name in names:
            if name in self._rows:
                self._table[_NEXT_LOOK, self._rows[name]] = -np.inf

    def read(self, now: float) -> tuple[Fleet, Floats]:
        """The vehicles with a signal ahead, and how many crossed each line since last time."""
        self._drop_gone()
        table = self._table[:, : len(self.names)]
        odometer = np.array(self._odometers(self.names), dtype=float)
        speed = self._speeds = (odometer - table[_ODOMETER]) / (now - self._time_s)
        table[_ODOMETER], self._time_s = odometer, now
        driving = odometer >= 0  # Not while it teleports or is parked.
        due = ((odometer > table[_NEXT_LOOK]) & driving).nonzero()[0].tolist()
        for row in due:
            if not 0 <= speed.item(row) < _FASTEST_M_S:
                speed[row] = self._vehicle.getSpeed(self.names[row])
        if due:
            self._look(due, odometer[due].tolist())
        if self._groups:
            self._follow_lane_changes(table, driving)
        self._dwelling = False
        stopping = list(self._with_stops)
        for name, state in zip(stopping, self._stop_states(stopping), strict=True):
            if state & _IS_STOPPED:
                driving[self._rows[name]], self._dwelling = False, True
        rows = self._shown = (driving & (table[_MOVEMENT] >= 0)).nonzero()[0]
        movement = table[_MOVEMENT][rows].astype(np.intp)
        crossed, self._crossed = self._crossed, np.zeros(len(self._crossed))
        return Fleet(movement, (table[_STOP_LINE] - odometer)[rows], speed[rows]), crossed

    def speeds_of(self, names: Iterable[str]) -> list[float]:
        """At the last reading, of those that are followed."""
        rows = (self._rows[name] for name in names if name in self._rows)
        return [speed for row in rows if (speed := self._speeds.item(row)) >= 0]

    def inside(self) -> Floats:
        """At the last reading, each movement's slow vehicles inside the junction."""
        table = self._table[:, : len(self._speeds)]
        within = (table[_ODOMETER] >= 0) & (table[_ODOMETER] < table[_CLEAR])
        stuck = table[_PREVIOUS][within & (self._speeds < CRAWLING_M_S)].astype(np.intp)
        return np.bincount(stuck, minlength=len(self._crossed)).astype(float)

    def sighting(self, fleet: Fleet, green: NDArray[np.bool_]) -> Sighting:
        """The last reading's fleet. Those that a green releases show at their next signal too."""
        rows, names = self._shown, self.names
        movement, distance, speed = fleet
        beyond = distance + self._table[_THEN_M][rows]
        released = ((beyond < SIGHT_M) & green[movement] & (speed > _RELEASED_M_S)).nonzero()[0]
        both = Fleet(
            np.concatenate([movement, self._table[_THEN][rows[released]].astype(np.intp)]),
            np.concatenate([distance, beyond[released]]),
            np.concatenate([speed, speed[released]]),
        )

        def lanes(wanted: Sequence[int]) -> list[str]:
            own, gone = rows.tolist(), self._gone
            asked = [names[own[n]] if n < len(own) else "" for n in wanted]
            present = [name for name in asked if name and name not in gone]
            found = dict(zip(present, self._lanes(present), strict=True))
            return [found.get(name, "") for name in asked]

        kinds = self._table[_KIND][np.concatenate([rows, rows[released]])].astype(np.intp)
        return Sighting(both, lanes, kinds, relayed=len(released))

    def _follow_lane_changes(self, table: Floats, driving: NDArray[np.bool_]) -> None:
        """Where a turn has several lane groups, a change of lane is a change of movement."""
        movements = table[_MOVEMENT].astype(np.intp)
        near = table[_STOP_LINE] - table[_ODOMETER] < APPROACH_M
        for row in (self._groups.divided[movements] & near & driving).nonzero()[0].tolist():
            lines = self._itineraries[self.names[row]].lines
            movement = self._groups.taken_by(self.names[row], lines[-1].movement)
            lines[-1], table[_MOVEMENT, row] = lines[-1]._replace(movement=movement), movement

    def _look(self, rows: list[int], odometers: list[float]) -> None:
        """Find these vehicles' next stop lines. Each question goes to SUMO once for them all."""
        names = [self.names[row] for row in rows]
        plans = [self._itineraries[name] for name in names]
        answers = zip(self._places(names), self._roads(names), self._route_ids(names), strict=True)
        lines = []
        for row, odometer, plan, answer in zip(rows, odometers, plans, answers, strict=True):
            self._follow_route(row, odometer, plan, *answer)
            if plan.lines:
                movement = plan.lines[-1].movement
                edge = self._movements[movement].from_edge
                lines.append((self.names[row], edge, self._lengths[movement]))
        distances_m, states = iter(self._driving_distances(lines)), []
        for odometer, plan in zip(odometers, plans, strict=True):
            distance, unchecked, movement, then = math.inf, _LONGEST_UNCHECKED_M, -1, -1
            if plan.lines:
                movement, distance = plan.lines[-1].movement, max(next(distances_m), 0.0)
                then = plan.lines[-2].movement if len(plan.lines) > 1 else -1
                mark = APPROACH_M if distance > 1.5 * APPROACH_M else _LAST_LOOK_M
                to_mark = distance - mark if distance > 2 * _LAST_LOOK_M else distance
                unchecked = min(to_mark, unchecked)
            plan.stop_line = odometer + distance
            link = self._links.get((movement, then), math.inf)
            states.append((plan.stop_line, odometer + unchecked, movement, then, link))
        self._table[_STOP_LINE:_PREVIOUS, rows] = np.array(states).T

    def _follow_route(
        self, row: int, odometer: float, plan: _Itinerary, place: int, road: str, route_id: str
    ) -> None:
        """Drop the stop lines that a vehicle has passed, and read its route if that is new."""
        near = odometer > plan.stop_line - _LAST_LOOK_M
        if (near or not plan.lines) and road.startswith(":"):
            place += 1  # Inside a junction, the index is still that of the edge before.
        while plan.lines and plan.lines[-1].place < place:
            if near:
                self._cross(row, plan)
            plan.lines.pop()
        if route_id != plan.route_id:
            name = self.names[row]
            turns = enumerate(map(self._index.get, pairwise(self._vehicle.getRoute(name))))
            plan.lines = [
                _Line(at, self._groups.usual_for(name, m))
                for at, m in turns
                if m is not None and at >= place
            ][::-1]
            plan.route_id = route_id

    def _cross(self, row: int, plan: _Itinerary) -> None:
        movement = plan.lines[-1].movement
        self._crossed[movement] += 1
        if plan.previous >= 0:
            self.turns.append((plan.previous, movement))
        plan.previous = movement
        self._table[_PREVIOUS:_KIND, row] = (
            movement,
            plan.stop_line + self._movements[movement].inner_m,
        )
