"""The data's phases as SUMO programs that keep the safety rules."""

import math
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from mpcontrol.importers.avdta.project import Phase, Turn
from mpcontrol.importers.notes import Notes
from mpcontrol.importers.programs import MIN_GREEN_S, RED_CLEARANCE_S

_MIN_YELLOW_S = 3
_RIGHT_OF_WAY = "sRrLlt"
"""SUMO's directions, from the one that goes first."""
_IDLE = "Signals where a phase that serves nothing gives its time to the shortest green"
_CLEARANCE = (
    f"Signals where a yellow is raised to {_MIN_YELLOW_S} s or a red clearance to "
    f"{RED_CLEARANCE_S} s"
)
_GREEN = f"Signals where a green is raised to {MIN_GREEN_S} s"
_CYCLE = "Signals whose longest green cannot pay for such repairs, so that the cycle grows"
_TRAP = "Signals where through traffic is stopped between two greens, against a yellow trap"
_CROSSING = "Signals where a phase holds through movements that conflict, so one gives way"
_STEADY = "Signals that show one state all the time"


@dataclass(frozen=True)
class _Link:
    turn: Turn
    direction: str
    rank: tuple[int, ...]
    """Of two foes, the lower has priority."""
    foes: frozenset[int]
    oncoming: frozenset[int]
    """For a left turn, the through links that it waits for."""


def write_programs(
    net: Any, plans: Mapping[int, Sequence[Phase]], offsets_s: Mapping[int, float], notes: Notes
) -> ET.Element:
    """A `tlLogic` for each signal of a `sumolib` net."""
    root = ET.Element("tlLogics")
    repairs: dict[str, list[int]] = defaultdict(list)
    for node, plan in plans.items():
        logic = ET.SubElement(root, "tlLogic", id=str(node), type="static", programID="0")
        logic.set("offset", f"{offsets_s.get(node, 0):g}")
        made: set[str] = set()
        for duration_s, state in _stages(plan, _links(net.getNode(str(node))), made):
            ET.SubElement(logic, "phase", duration=f"{duration_s:g}", state=state)
        for repair in made:
            repairs[repair].append(node)
    notes.each("Offsets of nodes with no phases are ignored", sorted(offsets_s.keys() - plans))
    notes.each("Signals with no offset get 0 s", sorted(plans.keys() - offsets_s))
    for repair in (_IDLE, _CLEARANCE, _GREEN, _CYCLE, _TRAP, _CROSSING, _STEADY):
        notes.each(repair, repairs[repair])
    return root


def _links(node: Any) -> list[_Link]:
    connections = sorted(
        (c for c in node.getConnections() if c.getTLSID()), key=lambda c: c.getTLLinkIndex()
    )
    rows = [node.getLinkIndex(c) for c in connections]
    links = []
    for k, (row, c) in enumerate(zip(rows, connections, strict=True)):
        foes = frozenset(
            n
            for n, r in enumerate(rows)
            if n != k and (node.areFoes(row, r) or node.areFoes(r, row))
        )
        direction, road = c.getDirection(), c.getFrom()
        oncoming = frozenset(
            n
            for n in foes
            if direction in "Llt"
            and connections[n].getDirection() == "s"
            and math.cos(_heading(c) - _heading(connections[n])) < -0.4
        )
        rank = _RIGHT_OF_WAY.find(direction) % 7, -road.getPriority(), -k
        turn = int(road.getID()), int(c.getTo().getID())
        links.append(_Link(turn, direction, rank, foes, oncoming))
    return links


def _heading(connection: Any) -> float:
    (x0, y0), (x1, y1) = connection.getFromLane().getShape()[-2:]
    return math.atan2(y1 - y0, x1 - x0)


def _stages(plan: Sequence[Phase], links: list[_Link], made: set[str]) -> list[tuple[float, str]]:
    """Durations and states. Repairs are paid for by the longest green, which keeps the cycle."""
    phases = _without_idle(plan, made)
    states = [_green(phase, links, made) for phase in phases]
    cycle_s = sum(p.green_s + p.yellow_s + p.red_s for p in plan)
    if len(set(states)) == 1:
        made.add(_STEADY)
        return [(max(cycle_s, MIN_GREEN_S), states[0])]
    stages: list[tuple[float, str]] = []
    for phase, state, following in zip(phases, states, states[1:] + states[:1], strict=True):
        yellow = _yellow(state, following, links, made)
        ends = "y" in yellow
        green_s = phase.green_s if ends else phase.green_s + phase.yellow_s + phase.red_s
        if green_s < MIN_GREEN_S:
            made.add(_GREEN)
        stages.append((max(green_s, MIN_GREEN_S), state))
        if ends:
            if phase.yellow_s < _MIN_YELLOW_S or phase.red_s < RED_CLEARANCE_S:
                made.add(_CLEARANCE)
            stages.append((max(phase.yellow_s, _MIN_YELLOW_S), yellow))
            stages.append((max(phase.red_s, RED_CLEARANCE_S), yellow.replace("y", "r")))
    excess_s = sum(duration for duration, _ in stages) - cycle_s
    longest = max(range(len(stages)), key=lambda k: (stages[k][1] in states, stages[k][0]))
    if stages[longest][0] - excess_s < MIN_GREEN_S:
        made.add(_CYCLE)
    else:
        stages[longest] = stages[longest][0] - excess_s, stages[longest][1]
    return stages


def _without_idle(plan: Sequence[Phase], made: set[str]) -> list[Phase]:
    """A controller would take a long all-red for the signal's red clearance."""
    phases = [phase for phase in plan if phase.turns]
    if len(phases) < len(plan):
        made.add(_IDLE)
        spare_s = sum(p.green_s + p.yellow_s + p.red_s for p in plan if not p.turns)
        shortest = min(range(len(phases)), key=lambda k: phases[k].green_s)
        phases[shortest] = phases[shortest]._replace(green_s=phases[shortest].green_s + spare_s)
    return phases


def _green(phase: Phase, links: list[_Link], made: set[str]) -> str:
    """The data calls every movement protected. Here one gives way to any foe that outranks it."""
    colours = []
    for link in links:
        served = link.turn in phase.turns
        over = [links[k] for k in link.foes if links[k].turn in phase.turns]
        over = [foe for foe in over if foe.rank < link.rank]
        if served and link.direction == "s" and any(foe.turn[0] != link.turn[0] for foe in over):
            made.add(_CROSSING)
        colours.append("r" if not served else "g" if over else "G")
    return "".join(colours)


def _yellow(state: str, following: str, links: list[_Link], made: set[str]) -> str:
    pairs = list(zip(state, following, strict=True))
    ending = {k for k, pair in enumerate(pairs) if pair in (("G", "r"), ("g", "r"), ("G", "g"))}
    trapping = {n for k in ending if state[k] == "g" for n in links[k].oncoming if state[n] != "r"}
    if trapping - ending:
        made.add(_TRAP)
        ending = {k for k, colour in enumerate(state) if colour != "r"}
    return "".join("y" if k in ending else colour for k, colour in enumerate(state))
