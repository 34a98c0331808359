"""The one shortest path, against a search of every path."""

import subprocess
import sys

from hypothesis import given, settings
from hypothesis import strategies as st

from mpcontrol.shortest_paths import Router, Way

PLACE = st.integers(0, 4)


def every_way(arcs, origin, cost, taken=(), visited=()):
    """(cost, arcs, end) of each path with no loop."""
    yield cost, list(taken), origin
    for number, (tail, head, length) in enumerate(arcs):
        if tail == origin and head not in (*visited, origin):
            yield from every_way(arcs, head, cost + length, (*taken, number), (*visited, origin))


@settings(max_examples=60)
@given(
    arcs=st.lists(st.tuples(PLACE, PLACE, st.integers(1, 2)), max_size=14),
    origins=st.dictionaries(PLACE, st.integers(0, 2), min_size=1, max_size=2),
)
def test_it_finds_the_cheapest_way_and_breaks_ties_as_asked(arcs, origins):
    router = Router([arc[:2] for arc in arcs], [arc[2] for arc in arcs], places=origins)
    tree = router.tree_from_any(origins, tie_break=lambda way: (way.origin, way.arcs))
    for place in range(5):
        ways = [
            (cost, origin, taken)
            for origin, start in origins.items()
            for cost, taken, end in every_way(arcs, origin, start)
            if end == place
        ]
        found = tree.way_to(place)
        assert (found and (found.cost, found.origin, found.arcs)) == min(ways, default=None)


def test_arcs_that_cost_nothing_are_used_and_make_no_loop():
    router = Router([("c", "b"), ("b", "c"), ("a", "b"), ("a", "c")], [0, 0, 1, 5])
    tree = router.tree("a", tie_break=lambda way: way.arcs)
    assert tree.way_to("c") == Way(origin="a", arcs=[2, 1], cost=1)


def test_an_ordinary_run_loads_no_scipy(zoo, tmp_path):
    """The look-ahead does, through Numba."""
    code = (
        "import sys, mpcontrol, mpcontrol.demand.paths\n"
        "mpcontrol.run(sys.argv[1], controller='max-pressure', end=10, out=sys.argv[2])\n"
        "print(*sys.modules)"
    )
    command = [sys.executable, "-c", code, zoo("crosswalks"), tmp_path]
    loaded = subprocess.check_output(command, text=True).split()
    assert "mpcontrol.shortest_paths" in loaded
    assert "scipy" not in loaded
