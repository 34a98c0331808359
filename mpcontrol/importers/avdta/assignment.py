"""Routes for the trip table that spread out as congestion would spread them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from mpcontrol.errors import InputError
from mpcontrol.importers.avdta.project import Project
from mpcontrol.importers.notes import Notes
from mpcontrol.importers.template import Route
from mpcontrol.shortest_paths import Router

_LOAD_VEH_H = 15_000
"""The demand for which routes are chosen, whatever a run's is."""
_WARM_UP_ROUNDS = 8
_ROUNDS = 16
_PERCEPTION_ERROR = 0.15
_DELAY_AT_CAPACITY_S = 60.0
_CONNECTOR_S = 30.0
_DEPART_M = 15.0
_SATURATION_VEH_H = 1300
"""Of a lane on green, with a margin for lanes that turns share."""
_TURN_S = {"s": 0.0, "r": 4.0, "R": 2.0}
_LEFT_TURN_S = 8.0


class _Arc(NamedTuple):
    tail: str
    head: str
    free_s: float
    capacity_veh_h: float


def assign(project: Project, net: Any, notes: Notes) -> list[Route]:
    """Stochastic user equilibrium, by successive averages over turns, roads and connectors."""
    notes.each(
        "Zone connectors to a node with no road are not used",
        (
            f"{zone} to {node}"
            for zone in project.entries
            for node in project.entries[zone] + project.exits[zone]
            if not net.hasNode(str(node))
        ),
    )
    notes.each(
        "Pairs of zones that share a node use other connectors, or drive round the block",
        (f"{a} to {b}" for a, b in project.trips if {*project.entries[a]} & {*project.exits[b]}),
    )
    total = sum(project.trips.values())
    flows = {pair: trips * _LOAD_VEH_H / total for pair, trips in sorted(project.trips.items())}
    arcs = [*_road_arcs(project, net), *_zone_arcs(project, net, flows)]
    ends = [(arc.tail, arc.head) for arc in arcs]
    free_s = np.array([arc.free_s for arc in arcs])
    capacity = np.array([arc.capacity_veh_h for arc in arcs])
    origins = {start: f"from {start}" for start, _ in flows}
    # Unlike NumPy's newer generators, RandomState gives the same numbers in every release.
    random = np.random.RandomState(0)
    volume = np.zeros(len(arcs))
    chosen: dict[tuple[int, ...], float] = defaultdict(float)
    lost = set()
    for done in range(_WARM_UP_ROUNDS + _ROUNDS):
        time_s = free_s + _DELAY_AT_CAPACITY_S * (volume / capacity) ** 3
        time_s *= random.lognormal(0, _PERCEPTION_ERROR, len(arcs))
        router = Router(ends, time_s, places=origins.values())
        trees = {zone: router.tree(place) for zone, place in origins.items()}
        load = [0.0] * len(arcs)
        for (start, end), flow in flows.items():
            way = trees[start].way_to(f"to {end}")
            if way is None:
                lost.add((start, end))
                continue
            for arc in way.arcs:
                load[arc] += flow
            if done >= _WARM_UP_ROUNDS:
                chosen[tuple(way.arcs)] += flow
        volume += (np.array(load) - volume) / (done + 1)
    if not chosen:
        raise InputError("No trip of static_od.txt has a path over the roads of links.txt.")
    missing = sum(project.trips[pair] for pair in lost)
    notes.say(f"{total - missing:,.0f} of the table's {total:,.0f} trips are routed.")
    notes.each(
        f"{missing:,.6g} trips are left out, because no path joins their zones",
        (f"{start} to {end}" for start, end in sorted(lost)),
    )
    shares: dict[tuple[str, ...], float] = defaultdict(float)
    routed = sum(chosen.values())
    for path, flow in chosen.items():
        shares[tuple(arcs[k].tail for k in path if arcs[k].tail.isdigit())] += flow / routed
    return [
        Route(f"r{k}", " ".join(edges), share, _DEPART_M)
        for k, (edges, share) in enumerate(sorted(shares.items()))
    ]


def _road_arcs(project: Project, net: Any) -> Iterator[_Arc]:
    """Each road runs from the vertex of its name to its stop line, where its turns begin."""
    for name, road in project.roads.items():
        edge, line = net.getEdge(str(name)), f"end of {name}"
        signal = edge.getToNode().getType() == "traffic_light"
        lane_veh_h = min(road.lane_capacity_veh_h, 650 if signal else 1800)
        time_s = edge.getLength() / edge.getSpeed() + (10 if signal else 1)
        yield _Arc(str(name), line, time_s, road.lanes * lane_veh_h)
        for onto, connections in edge.getOutgoing().items():
            cars = [c for c in connections if c.getFromLane().allows("passenger")]
            lanes, direction = len({c.getFromLane() for c in cars}), cars[0].getDirection()
            time_s, turn_veh_h = _TURN_S.get(direction, _LEFT_TURN_S), lane_veh_h
            if not signal and all(c.getState() in "m=" for c in cars):
                time_s, turn_veh_h = time_s + 10, 250
            elif signal and _never_protected(net, cars):
                time_s, turn_veh_h = time_s + 10, 400 if direction in "rR" else 200
            if signal:
                turn_veh_h = min(turn_veh_h, _SATURATION_VEH_H * _green_share(net, cars[0]))
            yield _Arc(line, onto.getID(), time_s + 0.1, lanes * turn_veh_h)


def _green_share(net: Any, connection: Any) -> float:
    phases = net.getTLS(connection.getTLSID()).getPrograms()["0"].getPhases()
    green_s = sum(p.duration for p in phases if p.state[connection.getTLLinkIndex()] in "Gg")
    return float(green_s / sum(p.duration for p in phases))


def _never_protected(net: Any, connections: list[Any]) -> bool:
    """Whether a turn at a signal gives way in each of its phases."""
    phases = net.getTLS(connections[0].getTLSID()).getPrograms()["0"].getPhases()
    return all(p.state[c.getTLLinkIndex()] != "G" for p in phases for c in connections)


def _zone_arcs(project: Project, net: Any, flows: dict[tuple[int, int], float]) -> Iterator[_Arc]:
    """Connectors get dearer with use, so that a zone's trips spread over all of them."""
    for side, connectors in enumerate((project.entries, project.exits)):
        totals: dict[int, float] = defaultdict(float)
        for pair, flow in flows.items():
            totals[pair[side]] += flow
        for zone, flow in totals.items():
            nodes = [
                net.getNode(str(n)) for n in sorted({*connectors[zone]}) if net.hasNode(str(n))
            ]
            for node in nodes:
                gate, fair_veh_h = f"{side} {zone} {node.getID()}", 1.2 * flow / len(nodes)
                if side == 0:
                    yield _Arc(f"from {zone}", gate, _CONNECTOR_S, fair_veh_h)
                    yield from (_Arc(gate, e.getID(), 1, np.inf) for e in node.getOutgoing())
                else:
                    yield _Arc(gate, f"to {zone}", _CONNECTOR_S, fair_veh_h)
                    for edge in node.getIncoming():
                        yield _Arc(f"end of {edge.getID()}", gate, 1, np.inf)
