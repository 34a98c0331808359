from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from mpcontrol.control.problem import PhaseTable, Problem, select
from mpcontrol.control.solvers import solve_by_enumeration, solve_cp_sat

MOVEMENTS = st.frozensets(st.integers(0, 7), min_size=1)
CROSSWALKS = st.frozensets(st.integers(0, 3))
GAIN = st.sampled_from([0.0, 0.0, 0.5, 1.0, -0.5]) | st.integers(-9000, 9000).map(lambda n: n / 8)


@st.composite
def problems(draw):
    phases = [tuple(sorted(p)) for p in draw(st.lists(MOVEMENTS, min_size=1, max_size=5))]
    stopped = tuple(tuple(draw(MOVEMENTS) & set(p) for _ in range(4)) for p in phases)
    forced = draw(st.frozensets(st.integers(0, 3), max_size=2))
    problem = Problem(
        PhaseTable(tuple(phases), stopped),
        [[draw(GAIN) for _ in phase] for phase in phases],
        draw(st.none() | st.integers(0, len(phases) - 1)),
        range(len(phases)),
        forced,
        tuple(draw(CROSSWALKS) - forced),
    )
    problem.walk_gains = {b: draw(GAIN) for b in problem.optional}
    for need in draw(st.lists(MOVEMENTS, max_size=2)):
        problem.need(need)
    return problem


def pressure(problem, phase, walks):
    served = problem.table.served(phase, walks)
    if not all(need & served for need in problem.needs):
        return float("-inf")
    pairs = zip(problem.table.movements[phase], problem.gains[phase], strict=True)
    walking = sum(problem.walk_gains.get(b, 0) for b in walks)
    return walking + sum(gain for movement, gain in pairs if movement in served)


@settings(max_examples=120)
@given(problems())
def test_both_solvers_choose_alike_and_best(problem):
    choice = solve_cp_sat(problem)
    assert choice == solve_by_enumeration(problem) == select(problem, solve_cp_sat)
    assert problem.forced <= choice.crosswalks
    assert pressure(problem, *choice) == max(
        pressure(problem, phase, problem.forced | set(walks))
        for phase in problem.phases
        for size in range(5)
        for walks in combinations(problem.optional, size)
    )


def test_only_a_crosswalk_that_costs_nothing_opens():
    table = PhaseTable(((0, 1),), ((frozenset({0}), frozenset({1})),))
    assert solve_cp_sat(Problem(table, [[2.0, 0.0]], 0, [0], optional=(0, 1))).crosswalks == {1}


def test_a_tie_keeps_the_phase_that_shows():
    table = PhaseTable(((0,), (1,), (2,)), ((), (), ()))
    assert select(Problem(table, [[1.0], [1.0], [0.0]], 1, range(3)), solve_cp_sat).phase == 1
