"""Signals, movements and crosswalks by their streets and compass directions.

`net` is a sumolib net, as in `NetFile.net`. The names are plain text, which the caller escapes.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from mpcontrol.compass import bearing, direction
from mpcontrol.network.model import Crosswalk, Movement, Signal

_TURNS = {"s": "through", "l": "left", "r": "right", "t": "U-turn"}
_MOST_UNNAMED_EDGES = 3
"""Turn bays and the last metres before a junction are often edges with no name of their own."""


def street_name(edge: Any) -> str:
    """The name of a sumolib edge, or of the only road that leads to it; empty if it has none."""
    for _ in range(_MOST_UNNAMED_EDGES):
        before = [
            (other, links[0])
            for other, links in edge.getIncoming().items()
            if not other.isSpecial() and links[0].getDirection() not in "tT"
        ]
        if edge.getName() or len(before) != 1 or before[0][1].getDirection() != "s":
            break
        edge = before[0][0]
    return " ".join((edge.getName() or "").split())


def streets_at(net: Any, signal_id: str) -> list[str]:
    """The named streets that lead to a signal, the one with the most links first."""
    edges = (lane.getEdge() for lane, _, _ in net.getTLS(signal_id).getConnections())
    links = Counter(street_name(edge) for edge in edges if not edge.isSpecial())
    return sorted(filter(None, links), key=lambda street: (-links[street], street))


def signal_name(net: Any, signal: Signal | str) -> str:
    """Such as "Main Street & Oak Avenue (12)", or "Signal 12". `signal` may be just its id."""
    signal_id = signal if isinstance(signal, str) else signal.id
    streets = streets_at(net, signal_id)
    return f"{' & '.join(streets[:2])} ({signal_id})" if streets else f"Signal {signal_id}"


def movement_name(net: Any, movement: Movement) -> str:
    """Such as "NB left, Main Street", or "NB left" where the street has no name."""
    edge = net.getEdge(movement.from_edge)
    name = f"{direction(edge)} {_TURNS.get(movement.turn.lower(), 'turn')}"
    if movement.classes and "passenger" not in movement.classes:
        if movement.bus_lane:
            name += " (transit)"
        elif "bicycle" in movement.classes:
            name += " (bicycles)"
    return f"{name}, {street}" if (street := street_name(edge)) else name


def crosswalk_name(net: Any, crosswalk: Crosswalk) -> str:
    """Such as "North crosswalk": the side of the junction on which it lies."""
    crossing = net.getEdge(crosswalk.kerbs[0][1])
    (x1, y1), *_, (x2, y2) = crossing.getLanes()[0].getShape()
    degrees = bearing(crossing.getFromNode().getCoord(), ((x1 + x2) / 2, (y1 + y2) / 2))
    return f"{('North', 'East', 'South', 'West')[round(degrees / 90) % 4]} crosswalk"


def told_apart(names: Iterable[str]) -> list[str]:
    """The names, with a number for each repeat: "NB left, Oak Avenue", "NB left 2, Oak Avenue"."""
    seen, distinct = Counter[str](), []
    for name in names:
        seen[name] += 1
        head, comma, street = name.partition(",")
        distinct.append(name if seen[name] == 1 else f"{head} {seen[name]}{comma}{street}")
    return distinct


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1].rstrip()}…"
