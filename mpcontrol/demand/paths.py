"""Journeys as chains of queues, with the free-flow time to each."""

import math
from collections import defaultdict
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from mpcontrol.demand.check import route_fault
from mpcontrol.demand.read import STOPPING_PLACES, Demand, Drive, Walk
from mpcontrol.errors import InputError
from mpcontrol.files import seconds
from mpcontrol.network.model import Network
from mpcontrol.shortest_paths import Router, Way

WALKING_M_S = 1.3


class Path(NamedTuple):
    share: float
    queues: list[int]
    """Network-wide movements; crosswalks are numbered after them."""
    times_s: list[float]
    """The time to each queue from the one before, and last to the destination."""


class _Step(NamedTuple):
    length_m: float
    edge: str = ""
    """Empty for the part of an edge on which a walk begins or ends."""


def _ends(edge: Any) -> list[str]:
    """The walking areas, or else the junctions, at an edge's start and end."""
    sides = ((edge.getIncoming(), edge.getFromNode()), (edge.getOutgoing(), edge.getToNode()))
    return [
        next((e for e in near if e.getFunction() == "walkingarea"), node).getID()
        for near, node in sides
    ]


class _Footways:
    """The sidewalks and crossings of a net, each walkable both ways."""

    def __init__(self, net: Any) -> None:
        arcs: list[tuple[str, str]] = []
        places: list[str] = []
        self._steps: list[_Step] = []
        for edge in net.getEdges():
            start, end = _ends(edge)
            places += [start, end]
            if edge.getFunction() in ("", "crossing") and edge.allows("pedestrian"):
                arcs += [(start, end), (end, start)]
                self._steps += [_Step(edge.getLength(), edge.getID())] * 2
        self._router = Router(arcs, [step.length_m for step in self._steps], places=places)

    def shortest(self, starts: dict[str, float], goals: dict[str, float]) -> list[_Step] | None:
        """Both ends give the metres between the walker's own position and each place near it.

        Of equally long walks, the one that takes the shorter step first is chosen.
        """

        def steps(way: Way[str]) -> list[_Step]:
            return [_Step(starts[way.origin]), *(self._steps[arc] for arc in way.arcs)]

        tree = self._router.tree_from_any(starts, tie_break=steps)
        walks = [
            (way.cost + rest_m, [*steps(way), _Step(rest_m)])
            for goal, rest_m in goals.items()
            if (way := tree.way_to(goal))
        ]
        return min(walks)[1] if walks else None


class PathFinder:
    def __init__(self, net: Any, network: Network, demand: Demand) -> None:
        self._net, self._demand, self._network = net, demand, network
        first = len(network.movements)
        self._crosswalks = {
            crossing: first + index
            for index, crosswalk in enumerate(network.crosswalks)
            for _, crossing in crosswalk.kerbs
        }
        self._edge_time_s = cache(self._driving_time_s)
        self._footways = cache(lambda: _Footways(net))

    def paths(self, journey: Drive | Walk) -> list[Path]:
        """A journey's alternatives; none for a walk that no footway serves."""
        if isinstance(journey, Walk):
            return self._walk(journey)
        return [
            p for share, edges in journey.routes for p in self._drive(share, edges.split(), journey)
        ]

    def _edge(self, name: str) -> Any:
        if not self._net.hasEdge(name):
            raise InputError(f"The demand uses the edge '{name}', which the net does not have.")
        return self._net.getEdge(name)

    def _driving_time_s(self, name: str) -> float:
        edge = self._edge(name)
        return float(edge.getLength() / max(lane.getSpeed() for lane in edge.getLanes()))

    def _drive(self, share: float, edges: list[str], drive: Drive) -> list[Path]:
        """The route is divided evenly among the lane groups that are open to the vehicle."""
        dwell_s: dict[str, float] = defaultdict(float)
        for stop in map(dict, drive.stops):
            place = next((stop[key] for key in STOPPING_PLACES if key in stop), "")
            lane = stop.get("lane") or self._demand.stop_lanes.get(place, "")
            dwell_s[stop.get("edge") or lane.rpartition("_")[0]] += seconds(
                stop.get("duration", "0")
            )
        vehicle_class = self._demand.classes.get(drive.type, "passenger")
        self._require_drivable(edges, drive, vehicle_class)
        times_s, choices = [0.0], []
        for here, following in pairwise([*edges, ""]):
            times_s[-1] += self._edge_time_s(here) + dwell_s.pop(here, 0.0)
            if (here, following) in self._network.lane_groups:
                choices.append(self._network.open_to((here, following), vehicle_class))
                times_s.append(0.0)
        count = math.lcm(*map(len, choices))
        return [
            Path(share / count, [groups[n % len(groups)] for groups in choices], times_s)
            for n in range(count)
        ]

    def _require_drivable(self, edges: list[str], drive: Drive, vehicle_class: str) -> None:
        demand = self._demand
        jumps = any("jump" in dict(stop) for stop in drive.stops)
        if drive.trip or jumps or demand.ignores_route_errors:  # SUMO's router made a trip's route.
            return
        if fault := route_fault([self._edge(name) for name in edges], vehicle_class):
            name = next(s.id for s in demand.streams if demand.journeys[s.journey] == drive)
            raise InputError(f"The vehicle or flow '{name}' has no valid route: {fault}.")

    def _exits(self, name: str, position: float) -> dict[str, float]:
        edge = self._edge(name)
        length = edge.getLength()
        along = length / 2 if position == math.inf else min(position % (length + 1e-6), length)
        return dict(zip(_ends(edge), (along, length - along), strict=True))

    def _walk(self, walk: Walk) -> list[Path]:
        path = Path(1.0, [], [0.0])
        for here, there in pairwise(walk.places):
            if here[0] == there[0]:
                continue
            steps = self._footways().shortest(self._exits(*here), self._exits(*there))
            if steps is None:
                return []
            for length, edge in steps:
                if edge in self._crosswalks:
                    path.queues.append(self._crosswalks[edge])
                    path.times_s.append(0.0)
                path.times_s[-1] += length / WALKING_M_S
        return [path]
