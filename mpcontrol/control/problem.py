"""One decision: which phase, with which crosswalks (Xu et al. 2024, program 61)."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from mpcontrol.signals.sequencer import Sequencer

Gains = Sequence[Sequence[float]]
"""For each phase, the pressure of each of its movements: Q_ij times w_ij."""

_RESOLUTION = 1000
"""CP-SAT takes integers, so pressures are rounded to one part in this many."""


class Choice(NamedTuple):
    phase: int
    crosswalks: frozenset[int]


@dataclass(frozen=True)
class PhaseTable:
    """The movements that each phase of a signal serves, with and without walks."""

    movements: tuple[tuple[int, ...], ...]
    """The movements of each phase."""
    stopped: tuple[tuple[frozenset[int], ...], ...]
    """For each phase and crosswalk, the movements that are red during its walk (eq. 61c)."""
    rivals: tuple[Sequence[int], ...] = field(default=(), compare=False)
    """For each phase, the movements that some other phase serves faster."""

    @classmethod
    def of(cls, sequencer: Sequencer) -> Self:
        signal = sequencer.signal
        phases, crosswalks = range(len(signal.phases)), range(len(signal.crosswalks))

        def stopped(phase: int, crosswalk: int) -> frozenset[int]:
            links = sequencer.stopped_by(phase, crosswalk)
            members = signal.phases[phase].movements
            return frozenset(m for m in members if not links.isdisjoint(signal.movements[m].links))

        return cls(
            movements=tuple(phase.movements for phase in signal.phases),
            stopped=tuple(tuple(stopped(phase, b) for b in crosswalks) for phase in phases),
            rivals=tuple(map(signal.rivals, phases)),
        )

    def served(self, phase: int, crosswalks: frozenset[int]) -> set[int]:
        served = set(self.movements[phase])
        for crosswalk in crosswalks:
            served -= self.stopped[phase][crosswalk]
        return served

    def is_opposed(self, phase: int, queues: Sequence[float]) -> bool:
        """Whether a vehicle is there that another phase would serve faster."""
        return any(map(queues.__getitem__, self.rivals[phase]))


@dataclass(slots=True)
class Problem:
    """Rules narrow the choice in their order of precedence; a solver takes the best that is left.

    The best has the highest pressure. Ties go to the phase that shows, then to the earlier phase,
    then to open crosswalks.
    """

    table: PhaseTable
    gains: Gains
    current: int | None
    phases: Sequence[int]
    """The phases that are still allowed."""
    forced: frozenset[int] = frozenset()
    """The crosswalks that must show walk (eq. 61b)."""
    optional: tuple[int, ...] = ()
    """The crosswalks that may. The others show red."""
    called: Collection[int] = ()
    """The crosswalks whose wait is running. A fixed phase order opens them with their phases."""
    walk_due_s: float = math.inf
    """The earliest time at which a walk may have to start."""
    needs: tuple[frozenset[int], ...] = ()
    """Sets of movements, of each of which at least one must have green."""
    coupled: bool = False
    """One of the needs is a bus's (Xu et al. 2022, eq. 65b)."""
    walk_gains: Mapping[int, float] | None = None
    """The pressure of optional crosswalks (Chen et al. 2020)."""
    overdue: Sequence[int] = ()
    """The movements whose red has to end now, the most urgent first."""
    closed: frozenset[int] = frozenset()
    """The movements to hold at red in any phase, unless one of the `needs` names them."""
    planned: Choice | None = None
    """What the weight has planned. It stands if the rules have left it possible."""
    planned_spare_s: float = -math.inf
    """The least time by which that plan ends a red before its limit."""
    immediate: bool = False
    """The phase must come at once: out of its turn if need be, and with no walk."""

    @property
    def held_red(self) -> frozenset[int]:
        return self.closed.difference(*self.needs) if self.closed else self.closed

    def prefer(self, phases: Collection[int]) -> bool:
        """Allow only these phases, unless earlier rules have ruled them all out."""
        allowed = [phase for phase in self.phases if phase in phases]
        if allowed:
            self.phases = allowed
        return bool(allowed)

    def need(self, movements: frozenset[int]) -> bool:
        """Require green for one of `movements`, unless earlier rules have ruled that out."""
        able = [p for p in self.phases if movements & self.table.served(p, self.forced)]
        if able:
            self.phases = able
            self.needs += (movements,)
        return bool(able)

    def costs(self, phase: int) -> list[int]:
        """The integer objective coefficient of each of a phase's movements."""
        unit = self._unit()
        return [round(gain * _RESOLUTION) * unit for gain in self.gains[phase]]

    def walk_costs(self) -> list[int]:
        """The same for each optional crosswalk, with its tie-break."""
        unit, gains = self._unit(), self.walk_gains or {}
        places = enumerate(self.optional)
        return [round(gains.get(b, 0.0) * _RESOLUTION) * unit + (1 << n) for n, b in places]

    def preference(self, phase: int) -> int:
        """The tie-break between phases. Optional crosswalk number n adds 2**n below it."""
        count = len(self.table.movements)
        return (count if phase == self.current else count - 1 - phase) << len(self.optional)

    def _unit(self) -> int:
        """The least step of pressure, which outweighs all the tie-breaks together."""
        return (len(self.table.movements) + 1) << len(self.optional)


Solver = Callable[[Problem], Choice]


def select(problem: Problem, solver: Solver) -> Choice:
    """Solve. With no crosswalk or bus to couple the choice, it is a plain argmax."""
    if (planned := problem.planned) and planned.phase in problem.phases:
        walks = planned.crosswalks.intersection(problem.optional) | problem.forced
        served = problem.table.served(planned.phase, walks) if problem.needs else set()
        if problem.forced <= planned.crosswalks and all(need & served for need in problem.needs):
            return Choice(planned.phase, walks)
    if problem.forced or problem.optional or problem.coupled:
        return solver(problem)
    best, most = -1, 0
    for phase in problem.phases:
        pressure = round(sum(problem.gains[phase]) * _RESOLUTION)
        if best < 0 or pressure > most or (pressure == most and phase == problem.current):
            best, most = phase, pressure
    return Choice(best, problem.forced)
