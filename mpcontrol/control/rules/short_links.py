"""The guard that empties a short link before it locks the junction behind it."""

from collections.abc import Collection
from typing import NamedTuple

from mpcontrol.control.decision import Decision, Effect
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.network.model import VEHICLE_SPACING_M, Signal
from mpcontrol.sensing.observation import Observation

_SHORT_LINK_M = 30.0
"""Such a link holds under four vehicles a lane, so it can fill between two decisions."""
_LANE_FLOW_VEH_H = 1700.0
"""Between the saturation flows of a through lane and a turn lane, so it counts either kind."""


class _Link(NamedTuple):
    movement: int
    storage_veh: float
    fastest_phases: set[int]


def _short_links(signal: Signal) -> list[_Link]:
    links = []
    for index, movement in enumerate(signal.movements):
        if movement.storage_m < _SHORT_LINK_M and (fastest := signal.fastest_phases(index)):
            lanes = round(movement.saturation_flow_veh_h / _LANE_FLOW_VEH_H)
            storage_veh = max(movement.storage_m // VEHICLE_SPACING_M, 1) * lanes
            links.append(_Link(index, storage_veh, fastest))
    return links


class ShortLinks(Rule):
    """A link that holds only a few vehicles is emptied as soon as it is full.

    Otherwise its queue stands in the junction behind it. On a divided road, two such queues of
    left turns lock each other in for good.
    """

    name = "short_link"

    def __init__(self, intersection: Intersection) -> None:
        self._links, self._blocked = _short_links(intersection.signal), intersection.blocked
        self._full: list[_Link] = []
        self._effects: set[Effect] = set()

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        by_pressure = intersection.settings.guards and not intersection.weight.in_order
        return by_pressure and bool(_short_links(intersection.signal))

    def interrupts(self, seen: Observation) -> bool:
        self._full = [
            link
            for link in self._links
            if seen.queues[link.movement] >= link.storage_veh
            and not seen.blind
            and self._blocked.can_move(min(link.fastest_phases), link.movement)
        ]
        return any(seen.phase not in link.fastest_phases for link in self._full)

    def constrain(self, problem: Problem, seen: Observation) -> None:
        self._effects = set()
        for link in self._full:
            met = problem.prefer(link.fastest_phases)
            if seen.phase not in link.fastest_phases:
                self._effects.add(Effect.ACTED if met else Effect.OVERRIDDEN)

    def report(self, decision: Decision) -> Collection[Effect]:
        return self._effects
