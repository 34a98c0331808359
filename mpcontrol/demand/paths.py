"""Journeys as chains of queues, with the free-flow time to each."""

import heapq
import math
from collections import defaultdict
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from mpcontrol.demand.read import STOPPING_PLACES, Demand, Drive, Walk
from mpcontrol.errors import InputError
from mpcontrol.files import seconds
from mpcontrol.network.model import Network

WALKING_M_S = 1.3


class Path(NamedTuple):
    share: float
    queues: list[int]
    """Network-wide movements; crosswalks are numbered after them."""
    times_s: list[float]
    """The time to each queue from the one before, and last to the destination."""


class PathFinder:
    def __init__(self, net: Any, network: Network, demand: Demand) -> None:
        self._net, self._demand, self._movements = net, demand, network.movement_index
        first = len(network.movements)
        self._crosswalks = {
            crossing: first + index
            for index, crosswalk in enumerate(network.crosswalks)
            for _, crossing in crosswalk.kerbs
        }
        self._edge_time_s = cache(self._driving_time_s)
        self._footways = cache(self._read_footways)

    def paths(self, journey: Drive | Walk) -> list[Path]:
        """A journey's alternatives; none for a walk that no footway serves."""
        if isinstance(journey, Walk):
            return self._walk(journey)
        return [self._drive(share, edges.split(), journey) for share, edges in journey.routes]

    def _edge(self, name: str) -> Any:
        if not self._net.hasEdge(name):
            raise InputError(f"The demand uses the edge '{name}', which the net does not have.")
        return self._net.getEdge(name)

    def _driving_time_s(self, name: str) -> float:
        edge = self._edge(name)
        return float(edge.getLength() / max(lane.getSpeed() for lane in edge.getLanes()))

    def _drive(self, share: float, edges: list[str], drive: Drive) -> Path:
        dwell_s: dict[str, float] = defaultdict(float)
        for stop in map(dict, drive.stops):
            place = next((stop[key] for key in STOPPING_PLACES if key in stop), "")
            lane = stop.get("lane") or self._demand.stop_lanes.get(place, "")
            dwell_s[stop.get("edge") or lane.rpartition("_")[0]] += seconds(
                stop.get("duration", "0")
            )
        path = Path(share, [], [0.0])
        for turn in pairwise([*edges, ""]):
            path.times_s[-1] += self._edge_time_s(turn[0]) + dwell_s.pop(turn[0], 0.0)
            if (movement := self._movements.get(turn)) is not None:
                path.queues.append(movement)
                path.times_s.append(0.0)
        return path

    def _ends(self, edge: Any) -> list[str]:
        """The walking areas, or else the junctions, at an edge's start and end."""
        sides = ((edge.getIncoming(), edge.getFromNode()), (edge.getOutgoing(), edge.getToNode()))
        return [
            next((e for e in near if e.getFunction() == "walkingarea"), node).getID()
            for near, node in sides
        ]

    def _read_footways(self) -> dict[str, list[tuple[str, float, str]]]:
        footways = defaultdict(list)
        for edge in self._net.getEdges():
            if edge.getFunction() in ("", "crossing") and edge.allows("pedestrian"):
                start, end = self._ends(edge)
                footways[start].append((end, edge.getLength(), edge.getID()))
                footways[end].append((start, edge.getLength(), edge.getID()))
        return footways

    def _exits(self, name: str, position: float) -> dict[str, float]:
        edge = self._edge(name)
        length = edge.getLength()
        along = length / 2 if position == math.inf else min(position % (length + 1e-6), length)
        return dict(zip(self._ends(edge), (along, length - along), strict=True))

    def _walk(self, walk: Walk) -> list[Path]:
        path = Path(1.0, [], [0.0])
        for here, there in pairwise(walk.places):
            steps = [] if here[0] == there[0] else self._shortest(self._exits(*here), there)
            if steps is None:
                return []
            for length, edge in steps:
                if edge in self._crosswalks:
                    path.queues.append(self._crosswalks[edge])
                    path.times_s.append(0.0)
                path.times_s[-1] += length / WALKING_M_S
        return [path]

    def _shortest(
        self, starts: dict[str, float], goal: tuple[str, float]
    ) -> list[tuple[float, str]] | None:
        goals, footways, done = self._exits(*goal), self._footways(), set()
        frontier = sorted((length, place, [(length, "")]) for place, length in starts.items())
        while frontier:
            distance, place, steps = heapq.heappop(frontier)
            if place == "":
                return steps
            if place not in done:
                done.add(place)
                last = [("", goals[place], "")] if place in goals else []
                for after, length, edge in footways[place] + last:
                    heapq.heappush(frontier, (distance + length, after, [*steps, (length, edge)]))
        return None
