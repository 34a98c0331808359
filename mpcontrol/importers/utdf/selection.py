"""Cutting some intersections out of a city's file."""

from collections.abc import Collection
from dataclasses import replace
from itertools import takewhile

from mpcontrol.compass import bearing, difference
from mpcontrol.errors import InputError
from mpcontrol.importers.utdf.model import Link, NodeKind, Streets

_STRAIGHT_DEGREES = 45.0


def only(streets: Streets, wanted: Collection[int]) -> Streets:
    """These intersections, with those that share their controllers and what lies between them.

    Every other node next to them becomes an edge of the network.
    """
    for number in wanted:
        if number not in streets.nodes or streets.nodes[number].kind in (
            NodeKind.EXTERNAL,
            NodeKind.BEND,
        ):
            raise InputError(f"--only names {number}, which is no intersection of the file.")
    chosen = set(wanted).union(
        *(plan.nodes for plan in streets.plans.values() if set(plan.nodes) & set(wanted))
    )
    neighbours = streets.neighbours()
    inner = set(chosen)
    for number in chosen:
        for first in neighbours[number]:
            inner.update(_kept_along(streets, neighbours, [number, first], chosen))
    links = {
        pair: link if link.end in inner else replace(link, movements=(), lanes=_street_lanes(link))
        for pair, link in streets.links.items()
        if inner.intersection(pair)
    }
    nodes = {
        number: node if number in inner else replace(node, kind=NodeKind.EXTERNAL)
        for number, node in streets.nodes.items()
        if any(number in pair for pair in links)
    }
    plans = {number: plan for number, plan in streets.plans.items() if number in chosen}
    return Streets(nodes=nodes, links=links, plans=plans)


def _street_lanes(link: Link) -> int:
    return max(link.lanes - sum(movement.bay_lanes for movement in link.movements), 1)


def _kept_along(
    streets: Streets, neighbours: dict[int, set[int]], path: list[int], chosen: set[int]
) -> list[int]:
    """All of a street that leads, past no signal, to a chosen node; else only its first bends."""
    nodes = streets.nodes
    while (
        nodes[path[-1]].kind not in (NodeKind.SIGNAL, NodeKind.EXTERNAL) and path[-1] not in chosen
    ):
        before, here = (nodes[number].point for number in path[-2:])
        turns = {
            number: abs(difference(bearing(before, here), bearing(here, nodes[number].point)))
            for number in sorted(neighbours[path[-1]].difference(path))
        }
        is_bend = nodes[path[-1]].kind == NodeKind.BEND
        if not turns or (min(turns.values()) > _STRAIGHT_DEGREES and not is_bend):
            break
        path.append(min(turns, key=turns.__getitem__))
    if path[-1] in chosen:
        return path
    return list(takewhile(lambda number: nodes[number].kind == NodeKind.BEND, path[1:]))
