"""An AVDTA project as its files state it, in metres and seconds."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mpcontrol.errors import InputError
from mpcontrol.importers.avdta.rows import Row, read_rows

Point = tuple[float, float]
Turn = tuple[int, int]
"""From one road into the next."""

_ZONE_TYPE = 1000
_M_S_PER_MPH = 0.44704
_DAY_S = 86_400
_ROAD = "road of links.txt"
_NUMBER = r"\s*(-?\d+(?:\.\d*)?)\s*"
_POINT = rf"\({_NUMBER},{_NUMBER}\)"


class Road(NamedTuple):
    start: int
    end: int
    speed_m_s: float
    lane_capacity_veh_h: float
    lanes: int
    shape: tuple[Point, ...] = ()


class Phase(NamedTuple):
    green_s: float
    yellow_s: float
    red_s: float
    turns: frozenset[Turn]


@dataclass
class BusRoute:
    roads: list[int] = field(default_factory=list)
    stops: list[bool] = field(default_factory=list)
    """Whether it stops on each of its roads."""
    departures_s: list[int] = field(default_factory=list)


@dataclass
class Project:
    nodes: dict[int, Point] = field(default_factory=dict)
    """The longitude and latitude of each intersection."""
    roads: dict[int, Road] = field(default_factory=dict)
    entries: dict[int, list[int]] = field(default_factory=dict)
    """The nodes at which each zone's trips may start."""
    exits: dict[int, list[int]] = field(default_factory=dict)
    phases: dict[int, list[Phase]] = field(default_factory=dict)
    offsets_s: dict[int, float] = field(default_factory=dict)
    trips: dict[tuple[int, int], float] = field(default_factory=dict)
    buses: dict[int, BusRoute] = field(default_factory=dict)
    timetable_s: int = 0
    """How long the timetable runs."""


def read_project(folder: Path) -> Project:
    project = Project()
    _read_streets(folder / "network", project)
    _read_signals(folder / "network", project)
    table = folder / "demand" / "static_od.txt"
    for row in read_rows(table, "id type origin destination demand"):
        start, end = (
            row.known(column, project.entries, "zone of nodes.txt")
            for column in ("origin", "destination")
        )
        if trips := row.number("demand"):
            project.trips[start, end] = project.trips.get((start, end), 0) + trips
    if not project.trips:
        raise InputError(f"In '{table}', every demand is 0.")
    _read_buses(folder / "transit", project)
    return project


def _read_streets(folder: Path, project: Project) -> None:
    nodes: set[int] = set()
    for row in read_rows(folder / "nodes.txt", "id type longitude latitude elevation"):
        nodes.add(node := row.new("id", nodes))
        point = row.number("longitude", -180, 180), row.number("latitude", -85, 85)
        if row.whole("type") >= _ZONE_TYPE:
            project.entries[node], project.exits[node] = [], []
        else:
            project.nodes[node] = point
    links: set[int] = set()
    columns = "id type source dest length ffspd w capacity num_lanes"
    for row in read_rows(folder / "links.txt", columns):
        links.add(link := row.new("id", links))
        start, end = (row.known(c, nodes, "node of nodes.txt") for c in ("source", "dest"))
        if start == end or not project.nodes.keys() & {start, end}:
            raise row.error(f"link {link} must join an intersection to another node")
        if start in project.entries:
            project.entries[start].append(end)
        elif end in project.exits:
            project.exits[end].append(start)
        else:
            speed_m_s = row.number("ffspd", 1) * _M_S_PER_MPH
            capacity, lanes = row.number("capacity", 1), row.whole("num_lanes", 1, 12)
            project.roads[link] = Road(start, end, speed_m_s, capacity, lanes)
    if not project.roads:
        raise InputError(f"In '{folder / 'links.txt'}', no link joins two intersections.")
    for row in read_rows(folder / "link_coordinates.txt", "id coordinates", may_be_empty=True):
        link, text = row.known("id", links, "link of links.txt"), row.fields["coordinates"]
        shape = tuple((float(x), float(y)) for x, y in re.findall(_POINT, text))
        if re.sub(_POINT, "", text).strip(", ") or any(
            abs(x) > 180 or abs(y) > 85 for x, y in shape
        ):
            raise row.error("coordinates must read (longitude,latitude),(longitude,latitude)")
        if link in project.roads:
            project.roads[link] = project.roads[link]._replace(shape=shape)


def _read_signals(folder: Path, project: Project) -> None:
    kind, roads = "intersection of nodes.txt", project.roads
    phases: dict[int, dict[int, Phase]] = defaultdict(dict)
    columns = "node type sequence time_red time_yellow time_green num_moves link_from link_to"
    for row in read_rows(folder / "phases.txt", columns):
        node = row.known("node", project.nodes, kind)
        ins, outs = row.ids("link_from"), row.ids("link_to")
        if len(ins) != len(outs):
            raise row.error(f"link_from lists {len(ins)} links and link_to {len(outs)}")
        for a, b in zip(ins, outs, strict=True):
            if unknown := {a, b} - roads.keys():
                raise row.error(f"link {min(unknown)} is no {_ROAD}")
            if not roads[a].end == node == roads[b].start:
                raise row.error(f"link {a} does not lead into link {b} at node {node}")
        green, yellow, red = (row.number(f"time_{c}", 0, 3600) for c in ("green", "yellow", "red"))
        turns = frozenset(zip(ins, outs, strict=True))
        phases[node][row.new("sequence", phases[node])] = Phase(green, yellow, red, turns)
    project.phases = {node: [own[k] for k in sorted(own)] for node, own in sorted(phases.items())}
    for row in read_rows(folder / "signals.txt", "node time_offset", may_be_empty=True):
        row.known("node", project.nodes, kind)
        project.offsets_s[row.new("node", project.offsets_s)] = row.number("time_offset", -_DAY_S)


def _read_buses(folder: Path, project: Project) -> None:
    routes: dict[int, dict[int, Row]] = defaultdict(dict)
    columns = "route sequence link stop dwelltime"
    for row in read_rows(folder / "bus_route_link.txt", columns, may_be_empty=True):
        steps = routes[row.whole("route")]
        steps[row.new("sequence", steps)] = row
    for name, steps in sorted(routes.items()):
        project.buses[name] = bus = BusRoute()
        for _, row in sorted(steps.items()):
            road = row.known("link", project.roads, _ROAD)
            if bus.roads and project.roads[bus.roads[-1]].end != project.roads[road].start:
                raise row.error(f"link {road} does not follow link {bus.roads[-1]}")
            bus.roads.append(road)
            bus.stops.append(bool(row.whole("stop", 0, 1)))
    periods: dict[int, tuple[int, int]] = {}
    for row in read_rows(folder / "bus_period.txt", "id starttime endtime", may_be_empty=True):
        start = row.whole("starttime", 0, _DAY_S)
        periods[row.new("id", periods)] = start, row.whole("endtime", start, _DAY_S)
    project.timetable_s = max((end for _, end in periods.values()), default=0)
    columns = "route period frequency offset"
    for row in read_rows(folder / "bus_frequency.txt", columns, may_be_empty=True):
        bus = project.buses[row.known("route", project.buses, "route of bus_route_link.txt")]
        start, end = periods[row.known("period", periods, "period of bus_period.txt")]
        bus.departures_s += range(start + row.whole("offset"), end, row.whole("frequency", 1))
