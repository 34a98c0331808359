"""Which stop line each vehicle comes to next, and which it has crossed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import traci.constants as tc

from mpcontrol.engines.sumo.client import Client
from mpcontrol.engines.sumo.probes.lane_groups import LaneGroups
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.network.roads import APPROACH_M

_JUNCTION_M = 15.0
"""The usual way through a junction, which the lengths of the roads leave out."""
_LAST_LOOK_M = 30.0
"""About two seconds before the line, when a vehicle has chosen its lane and its route."""
_LONGEST_UNCHECKED_M = 500.0
"""A vehicle may be rerouted at any time, so its route is looked up at least this often."""


class Outlook(NamedTuple):
    """What lies ahead of a vehicle. Places are readings of its odometer, and -1 is no movement."""

    stop_line_m: float
    next_look_m: float
    """Where to look it up again."""
    movement: int
    then: int
    """Its movement at the signal after that."""
    then_m: float
    """The distance between the two stop lines."""
    previous: int
    """The movement that it crossed last."""
    clear_m: float
    """Where it leaves that movement's junction."""


UNKNOWN = Outlook(math.inf, -math.inf, -1, -1, math.inf, -1, 0.0)


@dataclass(slots=True)
class _Itinerary:
    edges: Sequence[str] = ()
    """Its route when last looked up. The route's id would not do, since SUMO uses ids again."""
    places: list[int] = field(default_factory=list)
    """The index in the route of each edge that ends at a stop line ahead, the next one last."""
    movements: list[int] = field(default_factory=list)
    """The movement at each of them."""
    stop_line_m: float = math.inf
    previous: int = -1
    clear_m: float = 0.0


class Itineraries:
    """A route is looked up only now and then: on entering the approach, near the line, and after.

    That catches rerouting, and the few metres by which lanes differ.
    """

    def __init__(self, session: Client, source: NetFile, network: Network) -> None:
        self._ask = session.ask
        self._place = session.question("vehicle", "getRouteIndex", tc.VAR_ROUTE_INDEX)
        self._road = session.question("vehicle", "getRoadID", tc.VAR_ROAD_ID)
        self._route = session.question("vehicle", "getRoute", tc.VAR_EDGES)
        self._distance = session.driving_distance_question()
        self._index = network.movement_index
        edges = [movement.from_edge for movement in network.movements]
        self._stop_lines = [(edge, source.net.getEdge(edge).getLength()) for edge in edges]
        self._inner_m = [movement.inner_m for movement in network.movements]
        self._links_m = {
            (index, onward.movement): onward.distance_m + _JUNCTION_M
            for index, movement in enumerate(network.movements)
            for onward in network.downstream[movement.to_edge]
        }
        self.groups = LaneGroups(session, network)
        self._plans: dict[str, _Itinerary] = {}
        self._crossings: list[tuple[str, int]] = []
        self.turns: list[tuple[int, int]] = []
        """Completed turns, for the caller to take: a movement, and the next one or -1."""

    def add(self, name: str) -> None:
        self._plans[name] = _Itinerary()

    def remove(self, name: str) -> None:
        plan = self._plans.pop(name)
        if plan.movements:  # It arrived within a step of crossing.
            self._cross(name, plan)
        if plan.previous >= 0:
            self.turns.append((plan.previous, -1))

    def take_crossings(self) -> list[tuple[str, int]]:
        """Who has crossed a line since the last call, and by which movement."""
        crossings, self._crossings = self._crossings, []
        return crossings

    def follow_lane_change(self, name: str) -> int:
        """Where a turn has several lane groups, a change of lane is a change of movement."""
        movements = self._plans[name].movements
        movements[-1] = self.groups.taken_by(name, movements[-1])
        return movements[-1]

    def rerouted(self, names: list[str]) -> list[str]:
        """Those of these vehicles whose route has changed since they were last looked up."""
        routes = zip(names, self._ask((self._route, names))[0], strict=True)
        return [name for name, edges in routes if edges != self._plans[name].edges]

    def look_up(self, names: list[str], odometers_m: list[float]) -> list[Outlook]:
        """Find these vehicles' next stop lines. Each question goes to SUMO once for them all."""
        plans = [self._plans[name] for name in names]
        answers = self._ask((self._place, names), (self._road, names), (self._route, names))
        lines = []
        for name, plan, *where in zip(names, plans, odometers_m, *answers, strict=True):
            self._follow_route(name, plan, *where)
            if plan.movements:
                lines.append((name, *self._stop_lines[plan.movements[-1]]))
        distances_m = iter(self._ask((self._distance, lines))[0])
        return [
            self._outlook(plan, odometer_m, next(distances_m) if plan.movements else math.inf)
            for plan, odometer_m in zip(plans, odometers_m, strict=True)
        ]

    def _follow_route(
        self,
        name: str,
        plan: _Itinerary,
        odometer_m: float,
        place: int,
        road: str,
        edges: Sequence[str],
    ) -> None:
        """Drop the stop lines that a vehicle has passed, and go through any new route."""
        near = odometer_m > plan.stop_line_m - _LAST_LOOK_M
        if (near or not plan.places) and road.startswith(":"):
            place += 1  # Inside a junction, the index is still that of the edge before.
        while plan.places and plan.places[-1] < place:
            if near:
                self._cross(name, plan)
            plan.places.pop()
            plan.movements.pop()
        if edges != plan.edges:
            turns = list(map(self._index.get, pairwise(edges)))
            ahead = range(len(turns) - 1, place - 1, -1)
            plan.places = [at for at in ahead if turns[at] is not None]
            plan.movements = [m for at in plan.places if (m := turns[at]) is not None]
            if self.groups:
                plan.movements = [self.groups.usual_for(name, m) for m in plan.movements]
            plan.edges = edges

    def _outlook(self, plan: _Itinerary, odometer_m: float, distance_m: float) -> Outlook:
        distance_m, unchecked_m, movement, then = max(distance_m, 0.0), _LONGEST_UNCHECKED_M, -1, -1
        if plan.movements:
            movement = plan.movements[-1]
            then = plan.movements[-2] if len(plan.movements) > 1 else -1
            mark_m = APPROACH_M if distance_m > 1.5 * APPROACH_M else _LAST_LOOK_M
            to_mark_m = distance_m - mark_m if distance_m > 2 * _LAST_LOOK_M else distance_m
            unchecked_m = min(to_mark_m, unchecked_m)
        plan.stop_line_m = odometer_m + distance_m
        return Outlook(
            stop_line_m=plan.stop_line_m,
            next_look_m=odometer_m + unchecked_m,
            movement=movement,
            then=then,
            then_m=self._links_m.get((movement, then), math.inf),
            previous=plan.previous,
            clear_m=plan.clear_m,
        )

    def _cross(self, name: str, plan: _Itinerary) -> None:
        movement = plan.movements[-1]
        self._crossings.append((name, movement))
        if plan.previous >= 0:
            self.turns.append((plan.previous, movement))
        plan.previous, plan.clear_m = movement, plan.stop_line_m + self._inner_m[movement]
