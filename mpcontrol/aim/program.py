"""One decision of AIM-ped: who goes, when and how fast, and which crosswalks open (eq. 16-30).

Times are whole ticks. Each vehicle has a few modes, which are speeds at the line. A mode fixes when
it reaches every conflict point after entering, so eq. 18-25 become least gaps between entry times.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations, product
from typing import Any, NamedTuple

from mpcontrol.control.solvers import small_solver

_WORK_LIMIT = 0.02
"""In CP-SAT's deterministic time, so that a slow machine decides the same."""
_TOLERATED_TICKS = 5
"""How far from the earliest possible the mean entry time may be left."""


class Request(NamedTuple):
    worth: int
    windows: list[tuple[int, int]]
    """For each mode, the first and the last tick at which it can enter (eq. 17, 28)."""
    leader: int | None = None
    """The request that is ahead of it in its lane (eq. 27)."""
    crosswalks: frozenset[int] = frozenset()
    exit_lane: str = ""


class Slot(NamedTuple):
    mode: int
    tick: int


class Plan(NamedTuple):
    slots: dict[int, Slot]
    walks: frozenset[int]


@dataclass
class Program:
    requests: list[Request] = field(default_factory=list)
    """A leader comes before its followers."""
    gaps: dict[tuple[int, int], list[list[int]]] = field(default_factory=dict)
    """By mode of each: how much later the second must enter, if it goes after the first.

    Vehicles of one lane have this in their order only, and other pairs in both.
    """
    taken: dict[tuple[int, int], list[tuple[int, int]]] = field(default_factory=dict)
    """For a request and mode: the ticks that earlier commitments rule out, from and to."""
    walks: dict[int, int] = field(default_factory=dict)
    """The worth of each crosswalk that could open."""
    room: dict[str, int] = field(default_factory=dict)

    def worth(self, plan: Plan) -> int:
        """Eq. 16."""
        return sum(self.requests[v].worth for v in plan.slots) + sum(
            self.walks[b] for b in plan.walks
        )

    def free(self, v: int, mode: int, more: list[tuple[int, int]]) -> list[list[int]]:
        """The stretches of a window that are neither `taken` nor in `more`."""
        (start, end), free = self.requests[v].windows[mode], []
        for first, last in sorted([*self.taken.get((v, mode), ()), *more]):
            if first > start:
                free.append([start, min(first - 1, end)])
            start = max(start, last + 1)
        return [[a, b] for a, b in [*free, [start, end]] if a <= b]


def first_come(program: Program) -> Plan:
    """The fallback: for each set of crosswalks, vehicles take the first free slot in turn."""
    wanted = sorted(
        (b for b in program.walks if program.walks[b] > 0), key=program.walks.__getitem__
    )
    sets = (frozenset(s) for n in range(5) for s in combinations(wanted[-4:], n))
    return max((Plan(_book(program, walks), walks) for walks in sets), key=program.worth)


def _book(program: Program, walks: frozenset[int]) -> dict[int, Slot]:
    requests, gaps, used = program.requests, program.gaps, Counter[str]()
    ready: list[int] = []
    for request in requests:
        ahead = 0 if request.leader is None else ready[request.leader]
        ready.append(max(ahead, min(start for start, _ in request.windows)))
    slots: dict[int, Slot] = {}
    for v in sorted(range(len(requests)), key=ready.__getitem__):
        request = requests[v]
        if (
            request.worth <= 0
            or not walks.isdisjoint(request.crosswalks)
            or (request.leader is not None and request.leader not in slots)
            or used[request.exit_lane] >= program.room.get(request.exit_lane, len(requests))
        ):
            continue
        options = []
        for mode in range(len(request.windows)):
            busy = [
                (
                    tick - gaps[v, u][mode][m] + 1 if (v, u) in gaps else -(10**6),
                    tick + gap[m][mode] - 1,
                )
                for u, (m, tick) in slots.items()
                if (gap := gaps.get((u, v)))
            ]
            options += [(free[0], mode) for free in program.free(v, mode, busy)[:1]]
        if options:
            slots[v] = Slot(*min(options)[::-1])
            used[request.exit_lane] += 1
    return slots


def solve(program: Program, work_limit: float = _WORK_LIMIT) -> tuple[Plan, str]:
    """The plan, and how it was found: `optimal`, `limit` or `fallback`."""
    start = first_come(program)
    requests = program.requests
    most = sum(max(worth, 0) for worth in (*(r.worth for r in requests), *program.walks.values()))
    lost = sum(slot.tick - min(requests[v].windows)[0] for v, slot in start.slots.items())
    if program.worth(start) == most and lost <= _TOLERATED_TICKS * len(requests):
        return start, "optimal"

    from ortools.sat.python import cp_model

    model = _Model(program, cp_model)
    model.hint(start)
    solver = small_solver(search_only=True)
    solver.parameters.max_deterministic_time = work_limit
    solver.parameters.absolute_gap_limit = _TOLERATED_TICKS * len(requests)
    status = solver.solve(model.model)
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        plan = model.read(solver)
        if program.worth(plan) >= program.worth(start):
            return plan, "optimal" if status == cp_model.OPTIMAL else "limit"
    return start, "fallback"


class _Model:
    """The highest pressure first, and among such plans the earliest entries."""

    def __init__(self, program: Program, cp_model: Any) -> None:
        self.model = model = cp_model.CpModel()
        self._program, requests = program, program.requests
        self._goes = goes = [model.new_bool_var("") for _ in requests]
        self._walks = {b: model.new_bool_var("") for b in program.walks}
        self._ticks: list[Any] = []
        self._modes: list[list[Any]] = []
        self._orders: dict[tuple[int, int], Any] = {}
        self._spans = [(min(r.windows)[0], max(end for _, end in r.windows)) for r in requests]
        for v, request in enumerate(requests):
            tick = model.new_int_var(*self._spans[v], "")
            modes = [goes[v]]
            if len(request.windows) > 1:
                modes = [model.new_bool_var("") for _ in request.windows]
                model.add_exactly_one(~goes[v], *modes)
            for mode, chosen in enumerate(modes):
                free = cp_model.Domain.from_intervals(program.free(v, mode, []))
                model.add_linear_expression_in_domain(tick, free).only_enforce_if(chosen)
            if request.leader is not None:
                model.add_implication(goes[v], goes[request.leader])
            for b in request.crosswalks.intersection(self._walks):  # Eq. 26
                model.add_bool_or(~goes[v], ~self._walks[b])
            self._ticks.append(tick)
            self._modes.append(modes)
        for lane, room in program.room.items():
            leaving = [go for go, r in zip(goes, requests, strict=True) if r.exit_lane == lane]
            if len(leaving) > room:
                model.add(sum(leaving) <= room)
        for first, second, when in self._sequences():
            for (a, one), (b, other) in product(
                *map(enumerate, (self._modes[first], self._modes[second]))
            ):
                later = (
                    self._ticks[second] - self._ticks[first] >= program.gaps[first, second][a][b]
                )
                model.add(later).only_enforce_if(one, other, *when)
        unit = sum(end - start + _TOLERATED_TICKS for start, end in self._spans) + 1
        worths = [*(r.worth for r in requests), *program.walks.values()]
        model.maximize(
            cp_model.LinearExpr.weighted_sum(
                [*goes, *self._walks.values(), *self._ticks],
                [worth * unit for worth in worths] + [-1] * len(requests),
            )
        )

    def _sequences(self) -> Iterator[tuple[int, int, list[Any]]]:
        """Each order in which two vehicles can go, and the variable that picks it (eq. 23)."""
        for a, b in self._program.gaps:
            if (b, a) not in self._program.gaps:
                yield a, b, []
            elif a < b:
                order = self._orders[a, b] = self.model.new_bool_var("")
                yield from ((a, b, [order]), (b, a, [~order]))

    def hint(self, plan: Plan) -> None:
        slots = [plan.slots.get(v, Slot(-1, start)) for v, (start, _) in enumerate(self._spans)]
        for go, tick, modes, slot in zip(self._goes, self._ticks, self._modes, slots, strict=True):
            self.model.add_hint(go, slot.mode >= 0)
            self.model.add_hint(tick, slot.tick)
            for mode, chosen in enumerate(modes if len(modes) > 1 else ()):
                self.model.add_hint(chosen, mode == slot.mode)
        for b, walk in self._walks.items():
            self.model.add_hint(walk, b in plan.walks)
        for (a, b), order in self._orders.items():
            gap = self._program.gaps[a, b][slots[a].mode][slots[b].mode]
            self.model.add_hint(order, slots[b].tick - slots[a].tick >= gap)

    def read(self, solver: Any) -> Plan:
        slots = {
            v: Slot(mode, solver.value(self._ticks[v]))
            for v, modes in enumerate(self._modes)
            for mode, chosen in enumerate(modes)
            if solver.value(chosen)
        }
        return Plan(slots, frozenset(b for b, walk in self._walks.items() if solver.value(walk)))
