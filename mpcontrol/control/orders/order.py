"""What a phase order is, and the order that allows any change."""

from collections.abc import Collection, Sequence
from typing import Protocol

from mpcontrol.control.decision import Decision, Effect, FollowUp
from mpcontrol.control.problem import Choice, Problem, Solver, select
from mpcontrol.sensing.observation import Observation


class PhaseOrder(Protocol):
    """It turns the problem that the rules have left into the choice that may show next."""

    name: str
    """The summary counts its effects under this name."""
    may_rest: bool = True
    """A green may stay for as long as nobody opposes it."""
    bounds_red: bool = False
    """It cannot go straight to a phase that is overdue, so it keeps `max_red` itself."""
    least_cycle_s: float = 0.0
    phase_calls: Sequence[tuple[float, frozenset[int]]] = ()
    """If it may skip only the phases with no call: those that had one, at each change."""

    def choose(self, problem: Problem, seen: Observation, solver: Solver) -> tuple[Choice, int]:
        """The next choice, and the phase that it leads towards."""
        ...

    def overdue(self, seen: Observation) -> set[int]:
        """The movements that must have green when their phase next comes."""
        return set()

    def commit(self, decision: Decision) -> FollowUp | None:
        return None

    def report(self, decision: Decision) -> Collection[Effect]:
        return ()


class FreeOrder(PhaseOrder):
    """Any phase may follow any other."""

    name = "free_order"

    def choose(self, problem: Problem, seen: Observation, solver: Solver) -> tuple[Choice, int]:
        choice = select(problem, solver)
        return choice, choice.phase
