"""Following every vehicle to its next stop line, with at most one reading a vehicle a second."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import traci.constants as tc
from numpy.typing import NDArray

from mpcontrol.engines.sumo.client import Client
from mpcontrol.engines.sumo.probes.itineraries import UNKNOWN, Itineraries
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.approaches import FAR_SIGHT_M, SIGHT_M, Sighting
from mpcontrol.sensing.fleet import CRAWLING_M_S, Fleet, Kind, kind_of
from mpcontrol.sensing.turning import Floats, Ints

_RELEASED_M_S = 1.0
"""A vehicle that moves this fast at green is on its way to the next signal."""
_FASTEST_M_S = 100.0
"""An odometer that runs faster than any road vehicle has jumped, as after a teleport."""
_SPEEDING = 1.5
"""Of the net's highest limit. SUMO's drivers vary by a tenth, so none comes near this."""
_CYCLING_M_S = 20 / 3.6
"""The speed that SUMO's cyclists wish for, whatever the limit."""
_STANDING_CHECK_S = 30.0
"""How often standing vehicles are asked whether they were rerouted."""
_IS_STOPPED = 1
"""The bit of SUMO's stop state for a vehicle that is making a planned stop."""

# The rows of the table, which has a column for each vehicle. The first are those of an `Outlook`.
_STOP_LINE, _NEXT_LOOK, _MOVEMENT, _THEN, _THEN_M, _PREVIOUS, _CLEAR = range(len(UNKNOWN))
_ODOMETER, _READ_S, _DUE_S, _KIND = range(len(UNKNOWN), len(UNKNOWN) + 4)
_SPEED_FACTOR, _TOP_M_S, _STOPPED_FOR = range(_KIND + 1, _KIND + 4)
_NEWCOMER = (*UNKNOWN, math.nan, -math.inf, -math.inf, Kind.CAR, 1.0, math.inf, -1)


class Drivers(NamedTuple):
    """One entry for each vehicle that is on its way to a stop line, or inside that junction."""

    column: Ints
    movement: Ints
    inside: NDArray[np.bool_]
    distance_m: Floats
    """To the stop line. It is 0 inside the junction."""
    speed_m_s: Floats
    speed_factor: Floats
    """The share of the limit at which it would drive on an empty road."""
    top_m_s: Floats
    stopped_for: Ints
    """The movement at which a stop of its was noted, or -1 if it has gathered speed since."""


class VehicleTracker:
    """The odometer gives a vehicle's speed and its distance to the line.

    A vehicle that is far from any signal is left unread until it could have come into sight.
    """

    def __init__(self, session: Client, source: NetFile, network: Network) -> None:
        self._ask = session.ask
        self._odometer = session.question("vehicle", "getDistance", tc.VAR_DISTANCE)
        self._speed = session.question("vehicle", "getSpeed", tc.VAR_SPEED)
        self._speed_factor = session.question("vehicle", "getSpeedFactor", tc.VAR_SPEED_FACTOR)
        self._max_speed = session.question("vehicle", "getMaxSpeed", tc.VAR_MAXSPEED)
        self._class = session.question("vehicle", "getVehicleClass", tc.VAR_VEHICLECLASS)
        self._stop_state = session.question("vehicle", "getStopState", tc.VAR_STOPSTATE)
        self._has_stop = session.has_stop_question()
        self._lanes = session.poller("vehicle", "getLaneID", tc.VAR_LANE_ID)
        self._itineraries = Itineraries(session, source, network)
        self._top_m_s = _SPEEDING * max(edge.getSpeed() for edge in source.net.getEdges())
        if network.region:  # Its speed is that of all its vehicles, near a signal or not.
            self._top_m_s = math.inf
        self._movement_count = len(network.movements)
        self._columns: dict[str, int] = {}
        self._table = np.zeros((len(_NEWCOMER), 256))
        self._new: list[str] = []
        self._with_stops: dict[str, None] = {}
        self._gone: dict[str, None] = {}
        self._shown = np.zeros(0, dtype=np.intp)
        self._speeds = np.zeros(0)
        self._near = np.zeros(0, dtype=bool)
        self._inside: Floats | None = None
        self._standing_checked_s = -math.inf
        self._stopped: list[str] = []
        """Those that are making a planned stop."""
        self.names: list[str] = []
        self.turns = self._itineraries.turns
        self.crossings: list[tuple[str, int]] = []
        """Who crossed a line between the last two readings, and by which movement."""

    @property
    def moving(self) -> bool:
        """Whether any vehicle moved, or made a planned stop, before the last reading."""
        return bool(self._stopped or self._speeds.any())

    def add(self, names: Iterable[str]) -> None:
        for name in names:
            if name in self._gone:
                self._drop_gone()
            if name in self._columns:
                continue
            column = self._columns[name] = len(self.names)
            self.names.append(name)
            self._new.append(name)
            self._itineraries.add(name)
            if column == self._table.shape[1]:
                self._table = np.hstack([self._table, np.zeros_like(self._table)])
            self._table[:, column] = _NEWCOMER

    def remove(self, names: Iterable[str]) -> None:
        """Their columns stay until the next reading, since decisions may still refer to them."""
        self._gone.update(dict.fromkeys(names))

    def relocate(self, names: Iterable[str]) -> None:
        """Look these vehicles up again, as after a teleport."""
        for name in names:
            if name in self._columns:
                self._table[[_NEXT_LOOK, _DUE_S], self._columns[name]] = -np.inf

    def read(self, now: float, period_s: float, reach_m: Floats) -> tuple[Fleet, Floats]:
        """The vehicles that may be near a signal, and how many crossed each line since last time.

        `reach_m` says how far back each movement's queue is looked for.
        """
        self._drop_gone()
        table, self._inside = self._table[:, : len(self.names)], None
        driving = table[_DUE_S] <= now
        self._read_odometers(table, driving.nonzero()[0], now)
        odometer_m = table[_ODOMETER]
        driving &= odometer_m >= 0  # Not while it teleports or is parked.
        if now >= self._standing_checked_s + _STANDING_CHECK_S:
            self._find_rerouted(driving & (self._speeds == 0), now)
        if due := ((odometer_m > table[_NEXT_LOOK]) & driving).nonzero()[0].tolist():
            self._look_up(table, due)
        if self._itineraries.groups:
            self._follow_lane_changes(table, driving)
        movement, distance_m = table[_MOVEMENT].astype(np.intp), table[_STOP_LINE] - odometer_m
        room_m = distance_m
        if len(reach_m):
            room_m = distance_m - np.maximum(reach_m, FAR_SIGHT_M)[movement]
            self._put_off_readings(table, room_m, driving, now - period_s)
        for name in self._stopped:
            driving[self._columns[name]] = False
        shown = self._shown = (driving & (movement >= 0)).nonzero()[0]
        fleet = Fleet(movement[shown], distance_m[shown], self._speeds[shown])
        self._near = driving & ((room_m <= 0) | (odometer_m < table[_CLEAR]))
        self.crossings, crossed = self._itineraries.take_crossings(), np.zeros(self._movement_count)
        for _, taken in self.crossings:
            crossed[taken] += 1
        return fleet, crossed

    def drivers(self) -> Drivers:
        """At the last reading, those near enough to a signal to be read every time."""
        columns = self._near.nonzero()[0]
        speeds = self._speeds[columns]
        self._table[_STOPPED_FOR][columns[speeds > CRAWLING_M_S]] = -1
        table = self._table.take(columns, axis=1)
        inside = table[_ODOMETER] < table[_CLEAR]
        return Drivers(
            column=columns,
            movement=np.where(inside, table[_PREVIOUS], table[_MOVEMENT]).astype(np.intp),
            inside=inside,
            distance_m=np.where(inside, 0.0, table[_STOP_LINE] - table[_ODOMETER]),
            speed_m_s=speeds,
            speed_factor=table[_SPEED_FACTOR],
            top_m_s=table[_TOP_M_S],
            stopped_for=table[_STOPPED_FOR].astype(np.intp),
        )

    def note_stop(self, column: int, movement: int) -> str:
        """Remember that one of the `drivers` has stopped for a movement. Returns its name."""
        self._table[_STOPPED_FOR, column] = movement
        return self.names[column]

    def speeds_of(self, names: Iterable[str]) -> list[float]:
        """At the last reading, of those that are followed. It needs a network with a region."""
        columns = (self._columns[name] for name in names if name in self._columns)
        return [speed for column in columns if (speed := self._speeds.item(column)) >= 0]

    def inside(self) -> Floats:
        """At the last reading, each movement's slow vehicles inside the junction."""
        if self._inside is None:
            table = self._table[:, : len(self._speeds)]
            within = (table[_ODOMETER] >= 0) & (table[_ODOMETER] < table[_CLEAR])
            stuck = table[_PREVIOUS][within & (self._speeds < CRAWLING_M_S)].astype(np.intp)
            self._inside = np.bincount(stuck, minlength=self._movement_count).astype(float)
        return self._inside

    def sighting(self, fleet: Fleet, green: NDArray[np.bool_]) -> Sighting:
        """The last reading's fleet. Those that a green releases show at their next signal too."""
        shown, names = self._shown, self.names
        movement, distance, speed = fleet
        beyond = distance + self._table[_THEN_M][shown]
        released = ((beyond < SIGHT_M) & green[movement] & (speed > _RELEASED_M_S)).nonzero()[0]
        columns = np.concatenate([shown, shown[released]])
        both = Fleet(
            np.concatenate([movement, self._table[_THEN][columns[len(shown) :]].astype(np.intp)]),
            np.concatenate([distance, beyond[released]]),
            np.concatenate([speed, speed[released]]),
        )

        def lanes(wanted: Ints) -> Sequence[str]:
            asked = list(map(names.__getitem__, columns[wanted].tolist()))
            relayed = wanted >= len(shown)
            if not relayed.any() and self._gone.keys().isdisjoint(asked):
                return self._lanes(asked)
            asked = ["" if skip else name for name, skip in zip(asked, relayed, strict=True)]
            present = [name for name in asked if name and name not in self._gone]
            found = dict(zip(present, self._lanes(present), strict=True))
            return [found.get(name, "") for name in asked]

        kinds = self._table[_KIND][columns].astype(np.intp)
        return Sighting(both, lanes, kinds, relayed=len(released))

    def _drop_gone(self) -> None:
        gone, self._gone = self._gone, {}
        for name in gone:
            if (column := self._columns.pop(name, None)) is None:
                continue
            self._itineraries.remove(name)
            self._with_stops.pop(name, None)
            if name in self._new:
                self._new.remove(name)
            last = self.names.pop()
            if last != name:
                self.names[column], self._columns[last] = last, column
                self._table[:, column] = self._table[:, len(self.names)]

    def _read_odometers(self, table: Floats, due: Ints, now: float) -> None:
        """With them comes all that is asked of newcomers and of vehicles with planned stops."""
        new, stopping = self._new, [*self._with_stops, *self._new]
        odometers_m, states, *of_newcomers = self._ask(
            (self._odometer, list(map(self.names.__getitem__, due.tolist()))),
            (self._stop_state, stopping),
            (self._speed, new),
            (self._speed_factor, new),
            (self._max_speed, new),
            (self._class, new),
            (self._has_stop, new),
        )
        before_m = table[_ODOMETER].copy()
        table[_ODOMETER][due] = odometers_m
        self._speeds = (table[_ODOMETER] - before_m) / (now - table[_READ_S])
        table[_READ_S][due] = now
        for name, speed_m_s, factor, top_m_s, own, has_stop in zip(new, *of_newcomers, strict=True):
            column, kind = self._columns[name], kind_of(own)
            if kind == Kind.BIKE:
                top_m_s = min(top_m_s, _CYCLING_M_S * factor)
            self._speeds[column], table[_KIND, column] = speed_m_s, kind
            table[_SPEED_FACTOR, column], table[_TOP_M_S, column] = factor, top_m_s
            if has_stop:
                self._with_stops[name] = None
        self._stopped = [
            n for n, state in zip(stopping, states, strict=True) if state & _IS_STOPPED
        ]
        self._new = []

    def _find_rerouted(self, standing: NDArray[np.bool_], now: float) -> None:
        """Look-ups go by distance, so none would find the new turn of a vehicle that stands."""
        self._standing_checked_s = now
        names = [self.names[column] for column in standing.nonzero()[0].tolist()]
        self.relocate(self._itineraries.rerouted(names))

    def _look_up(self, table: Floats, columns: list[int]) -> None:
        names = list(map(self.names.__getitem__, columns))
        for name, column in zip(names, columns, strict=True):
            if not 0 <= self._speeds.item(column) < _FASTEST_M_S:
                self._speeds[column] = self._ask((self._speed, [name]))[0][0]
        outlooks = self._itineraries.look_up(names, list(map(table[_ODOMETER].item, columns)))
        table.T[columns, : len(UNKNOWN)] = outlooks

    def _follow_lane_changes(self, table: Floats, driving: NDArray[np.bool_]) -> None:
        divided = self._itineraries.groups.divided[table[_MOVEMENT].astype(np.intp)]
        near = table[_STOP_LINE] - table[_ODOMETER] < APPROACH_M
        for column in (divided & near & driving).nonzero()[0].tolist():
            table[_MOVEMENT, column] = self._itineraries.follow_lane_change(self.names[column])

    def _put_off_readings(
        self, table: Floats, room_m: Floats, driving: NDArray[np.bool_], last_s: float
    ) -> None:
        """Each is read again a period before it can have used up its room, to have its speed."""
        odometer_m = table[_ODOMETER]
        room_m = np.minimum(room_m, table[_NEXT_LOOK] - odometer_m)
        has_left_junction = driving & (odometer_m >= table[_CLEAR])
        np.copyto(table[_DUE_S], last_s + room_m / self._top_m_s, where=has_left_junction)
