"""Pedestrians at the kerb: their calls, and how long they stand."""

import math
from dataclasses import dataclass

from traci.constants import VAR_ROAD_ID

from mpcontrol.engines.record import Crossing
from mpcontrol.engines.sumo.session import Session
from mpcontrol.network.model import Network
from mpcontrol.sensing.fleet import HALTED_M_S


@dataclass(slots=True)
class _Wait:
    crosswalk: int
    since_s: float
    stood_s: float = 0.0


class PeopleTracker:
    def __init__(self, session: Session, network: Network) -> None:
        self._person = session.api.person
        self._roads = session.poller("person", "getRoadID", VAR_ROAD_ID)
        self._count = len(network.crosswalks)
        kerbs = [(kerb, b) for b, c in enumerate(network.crosswalks) for kerb in c.kerbs]
        self._areas = {area for (area, _), _ in kerbs}
        self._crosswalk_of = {crossing: b for (_, crossing), b in kerbs}
        self._waits: dict[str, _Wait] = {}
        self._crossing: set[str] = set()

    def read(self, now: float, elapsed_s: float) -> tuple[list[float], list[Crossing]]:
        """Since when each crosswalk is called, and the crossings begun since the last reading."""
        calls = [math.inf] * self._count
        begun: list[Crossing] = []
        if not self._count:
            return calls, begun
        names = self._person.getIDList()
        waits, crossing = {}, set()
        for name, road in zip(names, self._roads(names), strict=True):
            if road in self._areas:
                crosswalk = self._crosswalk_of.get(self._person.getNextEdge(name))
                if crosswalk is not None:
                    wait = waits[name] = self._waits.get(name) or _Wait(crosswalk, now - elapsed_s)
                    if self._person.getSpeed(name) < HALTED_M_S:
                        wait.stood_s += elapsed_s
                    calls[crosswalk] = min(calls[crosswalk], wait.since_s)
            elif road in self._crosswalk_of:
                crossing.add(name)
                if name not in self._crossing:
                    stood = self._waits[name].stood_s if name in self._waits else 0.0
                    begun.append(Crossing(now, self._crosswalk_of[road], stood))
        self._waits, self._crossing = waits, crossing
        return calls, begun

    def still_waiting(self, now: float) -> list[Crossing]:
        return [Crossing(now, wait.crosswalk, wait.stood_s) for wait in self._waits.values()]
