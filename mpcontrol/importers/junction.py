"""A signal's links and their conflicts, as netconvert built them."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from mpcontrol.importers.geometry import Legs, opposite_legs
from mpcontrol.importers.streets import Streets, road_id

Movement = tuple[int, int, int]
"""The nodes before, at and after a junction."""


class Turn(IntEnum):
    """In order of right of way."""

    THROUGH = 0
    RIGHT = 1
    LEFT = 2


@dataclass(frozen=True)
class Link:
    """One lane's way through the junction."""

    approach: int
    lane: int
    turn: Turn
    straight: bool
    """Fast enough to rule out a concurrent walk. A through link around a corner is not."""
    share: float
    """Its part of the total demand."""


@dataclass(frozen=True)
class Crosswalk:
    leg: int
    length_m: float


@dataclass(frozen=True)
class Junction:
    """Links and crosswalks are keyed by their place in the signal's state."""

    legs: Legs
    links: Mapping[int, Link]
    crosswalks: Mapping[int, Crosswalk]
    foes: Mapping[int, set[int]]


def read_junction(
    net: Any, streets: Streets, node: int, shares: Mapping[Movement, float]
) -> Junction:
    """The junction at `node` of a sumolib net, with each movement's share of the demand."""
    legs, built = streets.legs[node], net.getNode(str(node))
    opposite = opposite_legs(legs)
    leg_of = {
        e: leg for leg in legs for e in (streets.last_edge((leg, node)), road_id((node, leg)))
    }
    links, crosswalks, rows = {}, {}, {}
    for edge in built.getIncoming():
        for way in (w for lane in edge.getLanes() for w in lane.getOutgoing() if w.getTLSID()):
            index, target = way.getTLLinkIndex(), way.getTo()
            rows[index] = built.getLinkIndex(way)
            if target.getFunction() == "crossing":
                leg = leg_of[target.getCrossingEdges()[0].getID()]
                crosswalks[index] = Crosswalk(leg, target.getLength())
                continue
            start, end = leg_of[edge.getID()], leg_of[target.getID()]
            turn = Turn.LEFT if (legs[end] - legs[start]) % 360 > 180 else Turn.RIGHT
            links[index] = Link(
                start,
                way.getFromLane().getIndex(),
                Turn.THROUGH if opposite.get(start) == end else turn,
                way.getDirection() == "s",
                shares.get((start, node, end), 0) / len(streets.pockets[start, node][end]),
            )
    foes = {
        a: {b for b in rows if built.areFoes(rows[a], rows[b]) or built.areFoes(rows[b], rows[a])}
        for a in rows
    }
    return Junction(legs, dict(sorted(links.items())), dict(sorted(crosswalks.items())), foes)
