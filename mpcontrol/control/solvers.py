"""Two solvers for one problem. The objective has no ties, so they always agree."""

from collections import OrderedDict
from collections.abc import Hashable
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from mpcontrol.control.problem import Choice, PhaseTable, Problem, Solver
from mpcontrol.errors import SimulationError

if TYPE_CHECKING:
    from ortools.sat.python.cp_model import CpModel, CpSolver, IntVar

_MOST_REMEMBERED = 8192
"""A few megabytes. The problems that recur are those with few vehicles, and they are not many."""
_MOST_PROGRAMS = 1024
"""A signal meets a few dozen sets of called crosswalks and buses, and alike signals share them."""


def small_solver(*, search_only: bool) -> "CpSolver":
    """One worker, so that it is repeatable; and no presolve, which costs more than it saves."""
    from ortools.sat.python import cp_model

    solver = cp_model.CpSolver()
    parameters = solver.parameters
    parameters.num_workers = 1
    parameters.cp_model_presolve = parameters.catch_sigint_signal = False
    if search_only:
        parameters.linearization_level = parameters.cp_model_probing_level = 0
        parameters.symmetry_level = 0
    return solver


class _Program(NamedTuple):
    """The paper's integer program without its objective, which changes at each decision."""

    model: "CpModel"
    shows: dict[int, "IntVar"]
    """By phase."""
    walks: dict[int, "IntVar"]
    """By optional crosswalk."""
    greens: dict[int, dict[int, "IntVar"]]
    """By phase, and by the place among its movements of each one that can have green in it."""


@lru_cache(_MOST_PROGRAMS)
def _program(
    table: PhaseTable,
    phases: tuple[int, ...],
    forced: frozenset[int],
    optional: tuple[int, ...],
    needs: tuple[frozenset[int], ...],
) -> _Program:
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    shows = {phase: model.new_bool_var("") for phase in phases}
    walks = {crosswalk: model.new_bool_var("") for crosswalk in optional}
    model.add_exactly_one(shows.values())
    greens: dict[int, dict[int, IntVar]] = {phase: {} for phase in phases}
    for phase, shown in shows.items():
        possible = table.served(phase, forced)
        for place, movement in enumerate(table.movements[phase]):
            if movement not in possible:
                continue
            green = shown
            if stops := [w for b, w in walks.items() if movement in table.stopped[phase][b]]:
                green = model.new_bool_var("")  # Exactly when its phase shows and no walk stops it.
                model.add_bool_and(shown, *(~walk for walk in stops)).only_enforce_if(green)
                model.add_bool_or(green, ~shown, *stops)
            greens[phase][place] = green
    for need in needs:
        model.add_bool_or(
            green
            for phase in phases
            for place, green in greens[phase].items()
            if table.movements[phase][place] in need
        )
    return _Program(model, shows, walks, greens)


def solve_cp_sat(problem: Problem) -> Choice:
    """The paper's integer program, with a variable for each phase, movement and crosswalk."""
    from ortools.sat.python import cp_model

    model, shows, walks, greens = _program(
        problem.table, tuple(problem.phases), problem.forced, problem.optional, problem.needs
    )
    terms = list(zip(walks.values(), problem.walk_costs(), strict=True))
    for phase, shown in shows.items():
        costs = problem.costs(phase)
        terms.append((shown, problem.preference(phase)))
        terms += [(green, costs[place]) for place, green in greens[phase].items() if costs[place]]
    model.maximize(cp_model.LinearExpr.weighted_sum(*zip(*terms, strict=True)))

    solver = small_solver(search_only=True)
    solver.parameters.absolute_gap_limit = 0
    if (status := solver.solve(model)) != cp_model.OPTIMAL:
        raise SimulationError(f"CP-SAT found no selection: {solver.status_name(status)}.")
    return Choice(
        next(phase for phase, shown in shows.items() if solver.value(shown)),
        problem.forced.union(b for b, walk in walks.items() if solver.value(walk)),
    )


def solve_by_enumeration(problem: Problem) -> Choice:
    """Score every allowed phase with every subset of the optional crosswalks."""
    table, best = problem.table, (-np.inf, -1, 0)
    walks = [0]
    for cost in problem.walk_costs():
        walks += [total + cost for total in walks]
    for phase in problem.phases:
        movements = table.movements[phase]
        green = _greens(movements, table.stopped[phase], problem.forced, problem.optional)
        scores = (green @ problem.costs(phase)).tolist()
        subsets: range | list[int] = range(len(scores))
        for need in problem.needs:
            met = green @ [int(movement in need) for movement in movements]
            subsets = [subset for subset in subsets if met[subset]]
        for subset in subsets:
            best = max(
                best, (scores[subset] + problem.preference(phase) + walks[subset], phase, subset)
            )
    _, phase, subset = best
    opened = (b for place, b in enumerate(problem.optional) if subset >> place & 1)
    return Choice(phase, problem.forced.union(opened))


@lru_cache(_MOST_REMEMBERED)
def _greens(
    movements: tuple[int, ...],
    stopped: tuple[frozenset[int], ...],
    forced: frozenset[int],
    optional: tuple[int, ...],
) -> NDArray[np.int64]:
    """Row n: which movements have green when the optional crosswalks in n's bits show walk."""
    green = np.array([[all(m not in stopped[b] for b in forced) for m in movements]], np.int64)
    for crosswalk in optional:
        green = np.vstack([green, green * [m not in stopped[crosswalk] for m in movements]])
    return green


def remembering(solver: Solver) -> Solver:
    """Answer a problem that has been solved before from memory. Light traffic repeats itself."""
    answers: OrderedDict[Hashable, Choice] = OrderedDict()

    def solve(problem: Problem) -> Choice:
        table = problem.table
        phases = tuple(
            (phase, problem.preference(phase), *problem.costs(phase)) for phase in problem.phases
        )
        walks = (problem.forced, problem.optional, tuple(problem.walk_costs()))
        key = (table.movements, table.stopped, phases, walks, problem.needs)
        if key not in answers:
            answers[key] = solver(problem)
            if len(answers) > _MOST_REMEMBERED:
                answers.popitem(last=False)
        answers.move_to_end(key)
        return answers[key]

    return solve


SOLVERS: dict[str, Solver] = {
    "cp-sat": remembering(solve_cp_sat),
    "enumerate": solve_by_enumeration,
}
