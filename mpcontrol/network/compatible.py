"""Generated phases: the maximal sets of movements that can all have priority green together."""

from itertools import combinations

from mpcontrol.network.junction import Layout

MOST_PHASES = 256


def compatible_states(layout: Layout) -> list[str] | None:
    """List every maximal compatible set with CP-SAT; None if there are over `MOST_PHASES`."""
    from ortools.sat.python import cp_model

    groups: list[set[int]] = []  # Movements that share a link can only move together.
    for movement in layout.movements:
        joined = [group for group in groups if group & set(movement.links)]
        groups = [g for g in groups if g not in joined] + [set(movement.links).union(*joined)]

    model = cp_model.CpModel()
    green = [model.new_bool_var("") for _ in groups]
    rivals: list[list[int]] = [[] for _ in groups]
    for a, b in combinations(range(len(groups)), 2):
        if any(layout.foes[link] & groups[b] for link in groups[a]):
            model.add_at_most_one(green[a], green[b])
            rivals[a].append(b)
            rivals[b].append(a)
    for index, others in enumerate(rivals):  # Maximal: a group is red only because of a rival.
        model.add_bool_or(green[k] for k in (index, *others))

    found: list[set[int]] = []

    class Collector(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self) -> None:
            chosen = (group for group, on in zip(groups, green, strict=True) if self.value(on))
            found.append(set().union(*chosen))
            if len(found) > MOST_PHASES:
                self.stop_search()

    solver = cp_model.CpSolver()
    solver.parameters.enumerate_all_solutions = True
    solver.parameters.num_workers = 1
    solver.parameters.catch_sigint_signal = False
    solver.solve(model, Collector())
    if len(found) > MOST_PHASES:
        return None
    return sorted(_state(links, layout) for links in found)


def _state(links: set[int], layout: Layout) -> str:
    """Where two lanes of one movement merge, only one of them gets priority."""
    state = ["r"] * len(layout.foes)
    for link in sorted(links, key=lambda k: (bool(layout.yields_to[k] & links), k)):
        state[link] = "g" if any(state[foe] == "G" for foe in layout.foes[link]) else "G"
    return "".join(state)
