"""Pedestrians at the kerb: their calls, and how long they stand."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from traci.constants import VAR_ROAD_ID

from mpcontrol.engines.outcome import Outcome
from mpcontrol.engines.record import Crossing
from mpcontrol.engines.sumo.probes.probe import Probe, Site, Views
from mpcontrol.sensing.fleet import HALTED_M_S


@dataclass(slots=True)
class _Wait:
    crosswalk: int
    since_s: float
    stood_s: float = 0.0


class PeopleProbe(Probe):
    def __init__(self, site: Site, views: Views) -> None:
        session, network = site.session, site.network
        self._traffic, self._recorder = views.sensed, site.recorder
        self._person, self._on_edge = session.api.person, session.api.edge.getLastStepPersonIDs
        self._roads = session.poller("person", "getRoadID", VAR_ROAD_ID)
        self._count = len(network.crosswalks)
        kerbs = [(kerb, b) for b, c in enumerate(network.crosswalks) for kerb in c.kerbs]
        self._areas = dict.fromkeys(area for (area, _), _ in kerbs)
        self._crosswalk_of = {crossing: b for (_, crossing), b in kerbs}
        self._waits: dict[str, _Wait] = {}
        self._crossing: set[str] = set()

    def read(self, now: float, elapsed_s: float) -> None:
        """Report who waits at each crosswalk, and record the crossings that have begun."""
        calls, people = [math.inf] * self._count, [0.0] * self._count
        begun: list[Crossing] = []
        waits, crossing = {}, set()
        for name, road in self._places():
            if road in self._areas:
                crosswalk = self._crosswalk_of.get(self._person.getNextEdge(name))
                if crosswalk is not None:
                    wait = waits[name] = self._waits.get(name) or _Wait(crosswalk, now - elapsed_s)
                    if self._person.getSpeed(name) < HALTED_M_S:
                        wait.stood_s += elapsed_s
                    calls[crosswalk] = min(calls[crosswalk], wait.since_s)
                    people[crosswalk] += 1
            elif road in self._crosswalk_of:
                crossing.add(name)
                if name not in self._crossing:
                    stood = self._waits[name].stood_s if name in self._waits else 0.0
                    begun.append(Crossing(now, self._crosswalk_of[road], stood))
        self._waits, self._crossing = waits, crossing
        self._traffic.called_since_s, self._traffic.people = calls, people
        self._recorder.crossings(begun)

    def finish(self, outcome: Outcome, folder: Path) -> None:
        outcome.still_waiting = [
            Crossing(outcome.end_s, wait.crosswalk, wait.stood_s) for wait in self._waits.values()
        ]

    def _places(self) -> Iterable[tuple[str, str]]:
        """Asks person by person, or place by place where that takes fewer questions."""
        if self._person.getIDCount() > len(self._areas) + len(self._crosswalk_of):
            roads = (*self._areas, *self._crosswalk_of)
            return sorted((name, road) for road in roads for name in self._on_edge(road))
        names = self._person.getIDList()
        return zip(names, self._roads(names), strict=True)
