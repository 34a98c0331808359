"""Following every vehicle to its next stop line, with one reading a vehicle a second."""

from collections.abc import Iterable

import numpy as np
from traci.constants import VAR_DISTANCE

from mpcontrol.engines.sumo.session import Session
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.fleet import Fleet
from mpcontrol.sensing.turning import Floats

_LAST_LOOK_M = 30.0
_LONGEST_UNCHECKED_M = 500.0
_ODOMETER, _STOP_LINE, _NEXT_LOOK, _MOVEMENT, _PLACE, _PREVIOUS = range(6)


class VehicleTracker:
    """The odometer gives a vehicle's speed and its distance to the line.

    Its route is looked up again only now and then: on entering the approach, near the line, and
    after crossing. That catches rerouting, and the few metres by which lanes differ.
    """

    def __init__(self, session: Session, source: NetFile, network: Network) -> None:
        self._vehicle = session.api.vehicle
        self._odometers = session.poller("vehicle", "getDistance", VAR_DISTANCE)
        self._index = network.movement_index
        self._lengths = {edge: source.net.getEdge(edge).getLength() for edge in network.upstream}
        self._rows: dict[str, int] = {}
        self._table = np.zeros((6, 256))
        self._with_stops: set[str] = set()
        self._time_s = -np.inf
        self._crossed = np.zeros(len(network.movements))
        self.names: list[str] = []
        self.turns: list[tuple[int, int]] = []
        """Completed turns, for the caller to take: a movement, and the next one or -1."""
        self.moving = False
        """Whether any vehicle moved, or made a planned stop, before the last reading."""

    def add(self, names: Iterable[str]) -> None:
        for name in names:
            if name in self._rows:
                continue
            row = self._rows[name] = len(self.names)
            self.names.append(name)
            if row == self._table.shape[1]:
                self._table = np.hstack([self._table, np.zeros_like(self._table)])
            self._table[:, row] = (np.nan, np.inf, -np.inf, -1, -1, -1)
            if self._vehicle.getStops(name, 1):
                self._with_stops.add(name)

    def remove(self, names: Iterable[str]) -> None:
        for name in names:
            if (row := self._rows.pop(name, None)) is None:
                continue
            if self._table[_MOVEMENT, row] >= 0:  # It arrived within a step of crossing.
                self._cross(row)
            if (previous := int(self._table[_PREVIOUS, row])) >= 0:
                self.turns.append((previous, -1))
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
        table = self._table[:, : len(self.names)]
        odometer = np.array(self._odometers(self.names), dtype=float)
        speed = (odometer - table[_ODOMETER]) / (now - self._time_s)
        table[_ODOMETER], self._time_s = odometer, now
        driving = odometer >= 0  # Not while it teleports or is parked.
        for row in np.flatnonzero((odometer > table[_NEXT_LOOK]) & driving).tolist():
            if not 0 <= speed[row] < 100:
                speed[row] = self._vehicle.getSpeed(self.names[row])
            self._look(row, float(odometer[row]))
        self.moving = bool(speed.any())
        for name in self._with_stops:
            if self._vehicle.isStopped(name):
                driving[self._rows[name]], self.moving = False, True
        rows = np.flatnonzero(driving & (table[_MOVEMENT] >= 0))
        fleet = Fleet(
            table[_MOVEMENT][rows].astype(np.intp),
            (table[_STOP_LINE] - odometer)[rows],
            speed[rows],
        )
        crossed, self._crossed = self._crossed, np.zeros_like(self._crossed)
        return fleet, crossed

    def _look(self, row: int, odometer: float) -> None:
        name, vehicle, state = self.names[row], self._vehicle, self._table[:, row]
        route = vehicle.getRoute(name)
        place = vehicle.getRouteIndex(name) + vehicle.getRoadID(name).startswith(":")
        if 0 <= state[_PLACE] < place and odometer > state[_STOP_LINE] - _LAST_LOOK_M:
            self._cross(row)
        for ahead in range(place, len(route) - 1):
            edge = route[ahead]
            if (movement := self._index.get((edge, route[ahead + 1]))) is not None:
                distance = max(vehicle.getDrivingDistance(name, edge, self._lengths[edge]), 0.0)
                marks = (APPROACH_M, _LAST_LOOK_M)
                mark = next((mark for mark in marks if distance > mark + _LAST_LOOK_M), 0.0)
                unchecked = min(distance - mark, _LONGEST_UNCHECKED_M)
                state[_STOP_LINE:_PREVIOUS] = (
                    odometer + distance,
                    odometer + unchecked,
                    movement,
                    ahead,
                )
                return
        state[_STOP_LINE:_PREVIOUS] = (np.inf, odometer + _LONGEST_UNCHECKED_M, -1, -1)

    def _cross(self, row: int) -> None:
        movement, previous = int(self._table[_MOVEMENT, row]), int(self._table[_PREVIOUS, row])
        self._crossed[movement] += 1
        if previous >= 0:
            self.turns.append((previous, movement))
        self._table[_PREVIOUS, row] = movement
