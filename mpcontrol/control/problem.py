"""One decision: which phase, with which crosswalks (Xu et al. 2024, program 61)."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

Gains = Sequence[Sequence[float]]
"""For each phase, the pressure of each of its movements: Q_ij times w_ij."""

_RESOLUTION = 1000


class Choice(NamedTuple):
    phase: int
    crosswalks: frozenset[int]


@dataclass(frozen=True)
class Menu:
    """What a signal has to choose from."""

    movements: tuple[tuple[int, ...], ...]
    """The movements of each phase."""
    stopped: tuple[tuple[frozenset[int], ...], ...]
    """For each phase and crosswalk, the movements that are red during its walk (eq. 61c)."""

    def served(self, phase: int, crosswalks: frozenset[int]) -> set[int]:
        served = set(self.movements[phase])
        for crosswalk in crosswalks:
            served -= self.stopped[phase][crosswalk]
        return served


@dataclass(slots=True)
class Problem:
    """Rules narrow the choice in their order of precedence; a solver takes the best that is left.

    The best has the highest pressure. Ties go to the phase that shows, then to the earlier phase,
    then to open crosswalks.
    """

    menu: Menu
    gains: Gains
    current: int | None
    phases: Sequence[int]
    """The phases that are still allowed."""
    forced: frozenset[int] = frozenset()
    """The crosswalks that must show walk (eq. 61b)."""
    optional: tuple[int, ...] = ()
    """The crosswalks that may. The others show red."""
    needs: tuple[frozenset[int], ...] = ()
    """Sets of movements, of each of which at least one must have green."""
    coupled: bool = False
    """One of the needs is a bus's (Xu et al. 2022, eq. 65b)."""
    walk_gains: Mapping[int, float] | None = None
    """The pressure of optional crosswalks (Chen et al. 2020)."""

    def need(self, movements: frozenset[int]) -> bool:
        """Require green for one of `movements`, unless earlier rules have ruled that out."""
        able = [p for p in self.phases if movements & self.menu.served(p, self.forced)]
        if able:
            self.phases = able
            self.needs += (movements,)
        return bool(able)

    def costs(self, phase: int) -> list[int]:
        """The integer objective coefficient of each of a phase's movements."""
        unit = len(self.menu.movements) + 1 << len(self.optional)
        return [round(gain * _RESOLUTION) * unit for gain in self.gains[phase]]

    def walk_costs(self) -> list[int]:
        """The same for each optional crosswalk, with its tie-break."""
        unit, gains = len(self.menu.movements) + 1 << len(self.optional), self.walk_gains or {}
        places = enumerate(self.optional)
        return [round(gains.get(b, 0.0) * _RESOLUTION) * unit + (1 << n) for n, b in places]

    def preference(self, phase: int) -> int:
        """The tie-break between phases. Optional crosswalk number n adds 2**n below it."""
        count = len(self.menu.movements)
        return (count if phase == self.current else count - 1 - phase) << len(self.optional)


Solver = Callable[[Problem], Choice]


def select(problem: Problem, solver: Solver) -> Choice:
    """Solve. With no crosswalk or bus to couple the choice, it is a plain argmax."""
    if problem.forced or problem.optional or problem.coupled:
        return solver(problem)
    best, most = -1, 0
    for phase in problem.phases:
        pressure = round(sum(problem.gains[phase]) * _RESOLUTION)
        if best < 0 or pressure > most or (pressure == most and phase == problem.current):
            best, most = phase, pressure
    return Choice(best, problem.forced)
