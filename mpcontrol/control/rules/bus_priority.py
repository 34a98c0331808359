"""Priority for buses and trams (Xu, Barman, Levin, Chen and Li 2022, eq. 65b)."""

import math
from collections.abc import Collection

from mpcontrol.control.decision import Decision, Effect, FollowUp, Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import PhaseTable, Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.sensing.observation import BusCall, Observation

_MOST_CREDIT_S = 40.0
"""Enough for one bus to have a change of phase and its queue cleared, or for a few in a row."""


class BusPriority(Rule):
    """If any bus waits, one that waits gets green. Pressure picks among those choices.

    Time in which buses overrule the weight is spent from a credit, which other time refills. So
    however many buses come, the weight decides half of the time.
    """

    name = "bus_priority"

    def __init__(self, intersection: Intersection) -> None:
        self._settings, self._greens = intersection.settings, intersection.greens
        self._second_s = intersection.timing.second_s
        self._credit_s, self._seen_s = _MOST_CREDIT_S, -math.inf
        self._suspended = self._overruling = False
        self._calls: list[BusCall] = []
        self._effect: Effect | None = None
        self.events: list[tuple[float, str]] = []
        """Check-ins and check-outs, and the first early green or extension between them."""

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.settings.buses_ask

    def interrupts(self, seen: Observation) -> bool:
        self._update_credit(seen.time_s)
        calls = [bus for bus in seen.buses if self._may_ask(bus)]
        if bool(calls) != bool(self._calls):
            self.events.append((seen.time_s, "check_in" if calls else "check_out"))
        self._calls = calls
        return bool(calls) and self._greens.showing.isdisjoint(bus.movement for bus in calls)

    def request(self, seen: Observation) -> Request | None:
        self._overruling = False
        return Request(contested=True) if self._calls else None

    def constrain(self, problem: Problem, seen: Observation) -> None:
        self._overruling, self._effect = False, None
        if not self._calls:
            return
        if self._suspended:
            self._effect = Effect.SUSPENDED
            return
        wanted = frozenset(bus.movement for bus in self._calls)
        usual = max(problem.phases, key=lambda p: (sum(problem.gains[p]), p == problem.current))
        overruling = wanted.isdisjoint(problem.table.movements[usual])
        if overruling and self._is_outweighed(wanted, usual, problem.table, seen):
            self._effect = Effect.OUTWEIGHED
            return
        if not problem.need(wanted):
            self._effect = Effect.OVERRIDDEN
            return
        problem.coupled, self._overruling = True, overruling
        if overruling:
            self._effect = Effect.ACTED
            _, last_event = self.events[-1]
            if last_event == "check_in":
                kind = "extension" if problem.current in problem.phases else "early_green"
                self.events.append((seen.time_s, kind))

    def commit(self, decision: Decision) -> FollowUp | None:
        if not self._overruling:
            return None
        return FollowUp(look_again_s=decision.seen.time_s + self._second_s)

    def report(self, decision: Decision) -> Collection[Effect]:
        effects = set() if self._effect is None else {self._effect}
        forced_off = decision.wanted_phase == decision.seen.phase != decision.choice.phase
        if self._calls and forced_off:
            effects.add(Effect.OVERRIDDEN)
        return effects

    def _update_credit(self, now: float) -> None:
        elapsed_s, self._seen_s = now - self._seen_s, now
        change_s = -elapsed_s if self._overruling else elapsed_s
        self._credit_s = min(self._credit_s + change_s, _MOST_CREDIT_S)
        resume_at_s = _MOST_CREDIT_S / 2 if self._suspended else 0.0
        self._suspended = self._credit_s <= resume_at_s

    def _may_ask(self, bus: BusCall) -> bool:
        settings = self._settings
        if settings.priority_lanes == "bus" and not bus.own_lane:
            return False
        return settings.bus_priority != "late" or bus.late_s >= settings.bus_late

    def _is_outweighed(
        self, wanted: frozenset[int], usual: int, table: PhaseTable, seen: Observation
    ) -> bool:
        """Whether more people sit in the cars that the buses would stop than in the buses."""
        settings = self._settings
        if settings.bus_priority != "weighted":
            return False
        along = {m for phase in table.movements if wanted.intersection(phase) for m in phase}
        cars = sum(seen.queues[m] for m in table.movements[usual] if m not in along)
        aboard = sum(bus.passengers or settings.bus_occupancy for bus in self._calls)
        return aboard < cars * settings.car_occupancy
