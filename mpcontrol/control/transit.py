"""Priority for buses and trams (Xu, Barman, Levin, Chen and Li 2022, eq. 65b)."""

import math

from mpcontrol.control.problem import Problem
from mpcontrol.sensing.observation import BusCall, Observation
from mpcontrol.settings import Settings

_MOST_CREDIT_S = 40.0


class BusPriority:
    """If any bus waits, one that waits gets green. Pressure picks among those choices.

    Time in which buses overrule the weight is spent from a credit, which other time refills. So
    however many buses come, the weight decides half of the time.
    """

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._credit_s, self._seen_s = _MOST_CREDIT_S, -math.inf
        self._suspended = False
        self.overruling = False
        self.events: list[tuple[float, str]] = []
        """Check-ins and check-outs, and the first early green or extension between them."""

    def calls(self, observation: Observation) -> list[BusCall]:
        """The buses that may ask now."""
        elapsed, self._seen_s = observation.time_s - self._seen_s, observation.time_s
        change = -elapsed if self.overruling else elapsed
        self._credit_s = min(self._credit_s + change, _MOST_CREDIT_S)
        self._suspended = self._credit_s <= self._suspended * _MOST_CREDIT_S / 2
        settings = self._settings
        calls = [
            bus
            for bus in observation.buses
            if (bus.own_lane or settings.priority_lanes == "all")
            and (bus.late_s >= settings.bus_late or settings.bus_priority != "late")
        ]
        if bool(calls) != (bool(self.events) and self.events[-1][1] != "check_out"):
            self.events.append((self._seen_s, "check_in" if calls else "check_out"))
        return calls

    def narrow(
        self, problem: Problem, calls: list[BusCall], queues: list[float], counts: dict[str, int]
    ) -> None:
        self.overruling = False
        if not calls:
            return
        if self._suspended:
            counts["bus_priority_suspended"] = 1
            return
        wanted, menu = frozenset(bus.movement for bus in calls), problem.menu
        usual = max(problem.phases, key=lambda p: (sum(problem.gains[p]), p == problem.current))
        overruling = wanted.isdisjoint(menu.movements[usual])
        if overruling and self._settings.bus_priority == "weighted":
            along = {m for phase in menu.movements if wanted.intersection(phase) for m in phase}
            cars = sum(queues[m] for m in menu.movements[usual] if m not in along)
            aboard = sum(bus.passengers or self._settings.bus_occupancy for bus in calls)
            if aboard < cars * self._settings.car_occupancy:
                counts["bus_priority_outweighed"] = 1
                return
        if not problem.need(wanted):
            counts["bus_priority_overridden"] = 1
            return
        problem.coupled, self.overruling = True, overruling
        if overruling:
            counts["bus_priority"] = 1
            if self.events[-1][1] == "check_in":
                kind = "extension" if problem.current in problem.phases else "early_green"
                self.events.append((self._seen_s, kind))
