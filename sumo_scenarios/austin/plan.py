"""The fixed-time plan: one cycle for all signals, splits for the demand, and progression."""

import cmath
import math
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from mpcontrol.importers.junction import Crosswalk, Junction, Link, Turn
from mpcontrol.importers.phasing import design_stages
from mpcontrol.importers.programs import programs
from mpcontrol.importers.template import Route, Stage
from sumo_scenarios.austin.grid import AHEAD, LEFT, RIGHT, Grid, Node

CYCLE_S = 60

_PHASED_FOR_VEH_H = 10_000
"""The demand at which left turns are checked for a protected phase."""
_PROGRESSION_SPEED = 0.85
"""A platoon's speed, as a share of the limit."""
_SWEEPS = 200
_TURNS = {AHEAD: Turn.THROUGH, RIGHT: Turn.RIGHT, LEFT: Turn.LEFT}

Movement = tuple[str, str]


def design_plan(grid: Grid, net: Any, routes: Sequence[Route]) -> ET.Element:
    """Every signal's program, for the sumolib `net` that was built from `grid`."""
    shares: dict[Movement, float] = defaultdict(float)
    for route in routes:
        for movement in pairwise(route.edges.split()):
            shares[movement] += route.share
    logics: dict[str, ET.Element] = {}
    middles_s: dict[Movement, float] = {}
    for node in grid.signals:
        junction, movements = _junction(grid, net, node, shares)
        stages = design_stages(junction, _PHASED_FOR_VEH_H)
        (logics[node.id],) = programs({node.id: stages}, 0, "0")
        _fill_cycle(logics[node.id], stages)
        middles_s |= {movement: _middle_s(logics[node.id], k) for k, movement in movements.items()}
    for name, offset_s in _offsets_s(grid, routes, middles_s).items():
        logics[name].set("offset", str(offset_s))
    root = ET.Element("tlLogics")
    root.extend(logics.values())
    return root


def _junction(
    grid: Grid, net: Any, node: Node, shares: Mapping[Movement, float]
) -> tuple[Junction, dict[int, Movement]]:
    """A signal, its legs numbered by their bearing, and the movement of each vehicle link."""
    built, legs = net.getNode(node.id), sorted(road.bearing for road in grid.leaving[node])
    ways = {
        way.getTLLinkIndex(): way
        for edge in built.getIncoming()
        for lane in edge.getLanes()
        for way in lane.getOutgoing()
        if way.getTLSID()
    }
    movements = {
        k: (way.getFrom().getID(), way.getTo().getID())
        for k, way in sorted(ways.items())
        if way.getTo().getFunction() != "crossing"
    }
    for_cars = {
        k: movement
        for k, movement in movements.items()
        if ways[k].getFromLane().allows("passenger") and ways[k].getToLane().allows("passenger")
    }
    lanes, links, crosswalks = Counter(for_cars.values()), {}, {}
    for k, movement in movements.items():
        road, onto = (grid.roads[name] for name in movement)
        turn = _TURNS[(onto.bearing - road.bearing) % 360]
        share = shares.get(movement, 0) / lanes[movement] if k in for_cars else 0
        lane = ways[k].getFromLane().getIndex()
        links[k] = Link((road.bearing + 180) % 360, lane, turn, turn == Turn.THROUGH, share)
    for k in sorted(ways.keys() - movements.keys()):
        road = grid.roads[ways[k].getTo().getCrossingEdges()[0].getID()]
        leg = road.bearing if road.start == node else (road.bearing + 180) % 360
        crosswalks[k] = Crosswalk(leg, ways[k].getTo().getLength())
    rows = {k: built.getLinkIndex(way) for k, way in ways.items()}
    foes: dict[int, set[int]] = {k: set() for k in rows}
    for a, b in ((a, b) for a in rows for b in rows if built.areFoes(rows[a], rows[b])):
        foes[a].add(b)
        foes[b].add(a)
    return Junction({leg: leg for leg in legs}, links, crosswalks, foes), movements


def _fill_cycle(logic: ET.Element, stages: Sequence[Stage]) -> None:
    """From its minimum greens, give each spare second to the most saturated stage."""
    phases = list(logic)
    mains = [k for k, phase in enumerate(phases) if "minDur" in phase.attrib]
    durations_s = [int(phase.attrib["duration"]) for phase in phases]
    if sum(durations_s) > CYCLE_S or len(mains) != len(stages):
        raise ValueError(f"Signal '{logic.get('id')}' does not fit a cycle of {CYCLE_S} s.")

    def saturation(main: int) -> float:
        stage = stages[mains.index(main)]
        return stage.load / sum(durations_s[main : main + (2 if stage.crossing_m else 1)])

    while sum(durations_s) < CYCLE_S:
        durations_s[max(mains, key=saturation)] += 1
    for phase, duration_s in zip(phases, durations_s, strict=True):
        phase.set("duration", str(duration_s))


def _middle_s(logic: ET.Element, link: int) -> float:
    """The middle of a link's green, from the start of the program."""
    colours = "".join(p.attrib["state"][link] * int(p.attrib["duration"]) for p in logic)
    return _time_s(sum(_phasor(t) for t, colour in enumerate(colours) if colour in "Gg"))


def _offsets_s(
    grid: Grid, routes: Sequence[Route], middles_s: Mapping[Movement, float]
) -> dict[str, int]:
    """Offsets that bring the most vehicles from the middle of one green to that of the next.

    Each platoon asks for a difference between two offsets. As points on the cycle's circle,
    weighted by flow, a signal's best offset is the direction of the sum of what is asked of it.
    """
    asked: dict[str, dict[str, complex]] = {node.id: defaultdict(complex) for node in grid.signals}
    for route in routes:
        for here, there in pairwise(pairwise(route.edges.split())):
            road = grid.roads[here[1]]
            travel_s = road.length_m / (road.speed_m_s * _PROGRESSION_SPEED)
            lag = route.share * _phasor(middles_s[here] + travel_s - middles_s[there])
            asked[road.end.id][road.start.id] += lag
            asked[road.start.id][road.end.id] += lag.conjugate()
    # Starting from the leading eigenvector keeps the descent out of poor local optima.
    points = dict.fromkeys(asked, 1 + 0j)
    weights = {name: sum(map(abs, lags.values())) for name, lags in asked.items()}
    for sweep in range(2 * _SWEEPS):
        for name, lags in asked.items():
            pull = sum(lag * points[other] for other, lag in lags.items())
            points[name] = pull / (weights[name] if sweep < _SWEEPS else abs(pull))
    return {name: round(_time_s(point)) % CYCLE_S for name, point in points.items()}


def _phasor(time_s: float) -> complex:
    return cmath.rect(1, math.tau * time_s / CYCLE_S)


def _time_s(phasor: complex) -> float:
    return cmath.phase(phasor) / math.tau * CYCLE_S
