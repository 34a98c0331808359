"""The delay of serving the vehicles in sight in one order or another."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from operator import le
from typing import NamedTuple

_STAGES = 3
"""How many greens are planned after the first."""
_IN_YELLOW_S = 0.7
"""Vehicles still cross for this long after their green ends."""
_GAP_S = 3.0
"""One plan keeps the green until a gap this long."""
_SWITCH_COST_S = 1.0
_LATER_S = 6.0
"""Vehicles that no planned green serves go this long after the last one."""
_LATER_HEADWAY_S = 2.0
_RATE_DAMPING_S = 1.0
"""Added to a green's length, so that one quick vehicle does not outweigh a queue."""


@dataclass(slots=True)
class Vehicle:
    arrival_s: float
    """How soon it could cross the line on an empty road."""
    movement: int
    lane: int
    """Its lane at the line."""
    needs: int
    """As bits, the lanes in which nobody may be waiting ahead of it."""
    blocks: int
    """As bits, the lanes that it blocks if it must wait."""
    worth: float
    """What a second of its time counts."""
    stop_cost_s: float


class Hold(NamedTuple):
    """A movement that is held up at green."""

    movement: int
    until_s: float
    failed_headway_s: float
    """The headway of the green at which it did not move."""


class Change(NamedTuple):
    """A way into a phase. Times count from the decision to take it."""

    starts_s: Sequence[float]
    """When each movement can go; 0 for one that keeps its green."""
    latest_start_s: float
    busy_s: float


_Departures = list[tuple[float, int]]
"""The time and place in the list of each vehicle that a green would serve if it never ended."""


class Planner:
    """Tries each first move, and follows it with the greens that serve most vehicles a second."""

    def __init__(
        self, change: Callable[[int, int], Change], headways_s: Sequence[Sequence[float]]
    ) -> None:
        """`headways_s[phase][movement]` is 0 at red. The caller may keep refining the others."""
        self._change, self._headways = change, headways_s
        self._first_guess = [list(row) for row in headways_s]
        self._useful = lru_cache(maxsize=4096)(self._find_useful)
        self._holds: Sequence[Hold] = ()

    def costs(
        self,
        vehicles: list[Vehicle],
        current: int,
        firsts: dict[int, Change],
        free_s: list[float],
        holds: Sequence[Hold],
        blocked_s: list[float],
    ) -> dict[int, float]:
        """The least delay found for each first phase. `free_s` is when each lane can next go.

        `blocked_s` is the same if the green stays: a change lets out the turn that blocks a lane.
        """
        self._holds = holds
        useful, costs = self._useful(current, _present(vehicles)), {}
        for phase, change in firsts.items():
            if phase != current and phase not in useful:
                continue
            rate, end, departures = self._green(
                vehicles, phase, change, 0.0, blocked_s if phase == current else free_s
            )
            if phase == current:
                best = math.inf
                for until in sorted({1.0, end, _gap_out(departures, end)}, reverse=True):
                    best = min(best, self._follow(vehicles, phase, until, departures, free_s, best))
                costs[phase] = best
            elif rate:
                delay = self._follow(vehicles, phase, end, departures, free_s, math.inf)
                costs[phase] = delay + _SWITCH_COST_S
        return costs

    def _find_useful(self, before: int, present: int) -> list[int]:
        """The phases that serve someone, less those that another serves no slower and no later."""
        movements = [m for m in range(present.bit_length()) if present >> m & 1]
        offers: dict[tuple[float, ...], int] = {}
        for phase in dict.fromkeys([before, *range(len(self._first_guess))]):
            headways, starts = self._first_guess[phase], self._change(before, phase).starts_s
            times = [
                (headways[m], starts[m]) if headways[m] else (math.inf,) * 2 for m in movements
            ]
            if any(headways[m] for m in movements):
                offers.setdefault(sum(times, ()), phase)
        return sorted(
            phase
            for offer, phase in offers.items()
            if not any(other != offer and all(map(le, other, offer)) for other in offers)
        )

    def _green(
        self, vehicles: list[Vehicle], phase: int, change: Change, now: float, free_s: list[float]
    ) -> tuple[float, float, _Departures]:
        """A green asked for at `now`: its best rate of service, and the end that gives it."""
        headways, starts = self._headways[phase], change.starts_s
        if self._holds:
            starts = list(starts)
            for movement, until, failed in self._holds:
                if headways[movement] >= failed:
                    starts[movement] = max(starts[movement], until - now)
        free, blocked, departures = free_s[:], 0, []
        for place, vehicle in enumerate(vehicles):
            headway = headways[vehicle.movement]
            if not headway or blocked & vehicle.needs:
                blocked |= vehicle.blocks
                continue
            time, lane = vehicle.arrival_s, vehicle.lane
            if time < (start := now + starts[vehicle.movement]):
                time = start
            if time < free[lane]:
                time = free[lane]
            free[lane] = time + headway
            departures.append((time, place))
        departures.sort()
        shortest = change.busy_s or 1.0
        best, length, total = 0.0, shortest, 0.0
        for time, place in departures:
            total += vehicles[place].worth
            if (span := time - _IN_YELLOW_S - now) < shortest:
                span = shortest
            if total >= best * (span + _RATE_DAMPING_S):
                best, length = total / (span + _RATE_DAMPING_S), span
        return best, now + length, departures

    def _follow(
        self,
        vehicles: list[Vehicle],
        phase: int,
        end: float,
        departures: _Departures,
        free_s: list[float],
        give_up_at: float,
    ) -> float:
        """The delay of a first green that lasts until `end`, and of the best greens after it."""
        cost, free = 0.0, free_s[:]
        for stage in range(_STAGES + 1):
            headways, last = self._headways[phase], end + _IN_YELLOW_S + 1e-9
            left: list[Vehicle | None] = list(vehicles)
            for time, place in departures:
                if time > last:
                    break
                vehicle = vehicles[place]
                wait, stop = time - vehicle.arrival_s, vehicle.stop_cost_s
                cost += vehicle.worth * (wait + (stop if wait > stop else wait))
                free[vehicle.lane] = time + headways[vehicle.movement]
                left[place] = None
            vehicles = list(filter(None, left))
            if not vehicles or cost >= give_up_at:
                return cost
            if stage == _STAGES:
                break
            best, now, before = 0.0, end, phase
            for other in self._useful(before, _present(vehicles)):
                change = self._change(before, other)
                rate, until, served = self._green(vehicles, other, change, now, free)
                if rate > best:
                    best, end, departures, phase = rate, until, served, other
            if not best:
                break
            if phase != before:
                cost += _SWITCH_COST_S
        for vehicle in vehicles:
            time = max(vehicle.arrival_s, end + _LATER_S, free[vehicle.lane])
            free[vehicle.lane] = time + _LATER_HEADWAY_S
            if time > vehicle.arrival_s:
                cost += vehicle.worth * (time - vehicle.arrival_s + vehicle.stop_cost_s)
        return cost


def _present(vehicles: list[Vehicle]) -> int:
    present = 0
    for vehicle in vehicles:
        present |= 1 << vehicle.movement
    return present


def _gap_out(departures: _Departures, end: float) -> float:
    for time, _ in departures:
        if time - _IN_YELLOW_S > end + _GAP_S:
            break
        end = max(end, time - _IN_YELLOW_S)
    return end
