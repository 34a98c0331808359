"""What each phase of a controller shows on each link of its signal."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from mpcontrol.importers.notes import Notes
from mpcontrol.importers.utdf.crosswalks import Crosswalk
from mpcontrol.importers.utdf.model import Movement
from mpcontrol.importers.utdf.timeline import Timeline

_RIGHT_OF_WAY = ("T", "L", "L2", "R", "R2", "U")
"""Where the file protects two turns that meet, the later one here yields."""


@dataclass(frozen=True, kw_only=True)
class Head:
    """One link of the signal: one lane's turn, or a crosswalk."""

    node: int
    lane: str = ""
    movement: Movement | None = None
    crosswalk: Crosswalk | None = None
    foes: frozenset[int]
    """The links that it meets."""


def read_heads(
    net: Any,
    nodes: Sequence[int],
    movements: Mapping[tuple[str, str], Movement],
    crosswalks: Mapping[tuple[int, frozenset[str]], Crosswalk],
) -> list[Head]:
    """In the order of the signal's state. Turns are known by their edges, crosswalks by theirs."""
    heads = {}
    for number in nodes:
        node = net.getNode(str(number))
        ways = [
            way
            for edge in node.getIncoming()
            for lane in edge.getLanes()
            for way in lane.getOutgoing()
        ]
        rows = {way: node.getLinkIndex(way) for way in ways if way.getTLSID()}
        for way, row in rows.items():
            target = way.getTo()
            crossed = frozenset(edge.getID() for edge in target.getCrossingEdges())
            heads[way.getTLLinkIndex()] = Head(
                node=number,
                lane=way.getFromLane().getID(),
                movement=movements.get((way.getFrom().getID(), target.getID())),
                crosswalk=crosswalks.get((number, crossed)),
                foes=frozenset(
                    other.getTLLinkIndex()
                    for other, column in rows.items()
                    if node.areFoes(row, column) or node.areFoes(column, row)
                ),
            )
    return [heads[link] for link in range(len(heads))]


def phase_states(heads: Sequence[Head], timeline: Timeline, notes: Notes) -> dict[int, str]:
    """For each phase, its colour on every link."""
    phases = timeline.phases
    states = {number: [_colour(head, number) for head in heads] for number in phases}
    for link, head in enumerate(heads):
        if head.movement and all(state[link] not in "Gg" for state in states.values()):
            for state in states.values():
                state[link] = "s"
            if head.movement.veh_h:
                where = f"{head.node} {head.movement.name}"
                notes.each("Turns with no phase, which go as at a stop sign", [where])
    together = [(number, number) for number in phases]
    for side in timeline.sides:
        for one, other in product(side, side):
            if one is not other:
                together += [(a.number, b.number) for a in one for b in other]
    for own, other_number in together:
        _end_crossed_walks(heads, states[own], states[other_number], notes)
    for own, other_number in together:
        _give_way(heads, states[own], states[other_number], notes)
    return {number: "".join(state) for number, state in states.items()}


def _colour(head: Head, number: int) -> str:
    if head.crosswalk:
        return "G" if number in head.crosswalk.phases else "r"
    if not (movement := head.movement):
        return "r"
    if number in movement.protected:
        return "G"
    if number in movement.permitted or movement.is_free:
        return "G" if movement.turn == "T" else "g"
    return "s" if movement.turn.startswith("R") and movement.turns_on_red else "r"


def _end_crossed_walks(
    heads: Sequence[Head], state: list[str], beside: list[str], notes: Notes
) -> None:
    """A turn can yield to a walk, but through traffic cannot."""
    for link, head in enumerate(heads):
        crossing = (heads[foe].movement for foe in head.foes if beside[foe] == "G")
        if head.crosswalk and state[link] == "G" and any(m and m.turn == "T" for m in crossing):
            state[link] = "r"
            notes.each(
                "Walks left out of a phase in which through traffic crosses them", [head.node]
            )


def _give_way(heads: Sequence[Head], state: list[str], beside: list[str], notes: Notes) -> None:
    """Take the priority from each link of `state` that meets a higher one in the state `beside`."""

    def rank(link: int) -> tuple[int, int]:
        movement = heads[link].movement
        return (_RIGHT_OF_WAY.index(movement.turn) if movement else -1, link)

    for link, head in enumerate(heads):
        if state[link] == "G" and head.movement:
            ahead = [heads[k] for k in head.foes if beside[k] == "G" and rank(k) < rank(link)]
            if ahead:
                state[link] = "g"
            rivals = [foe for foe in ahead if foe.movement not in (None, head.movement)]
            if rivals and head.movement.turn != "U" and head.movement.veh_h:
                where = f"{head.node} {head.movement.name}"
                notes.each("Protected turns that meet another green, and yield to it", [where])
