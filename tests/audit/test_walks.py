"""Crosswalks, as the plan gives them."""

from functools import partial

import pytest

from tests import nets
from tests.audit.signals import broken, lights, program, source_with

state = partial(lights, 20)
RED = state()
# The northern crosswalk takes 12 s to cross. Two turns drive over it, and one link runs beside it.
WALK, NORTH, TURN_IN, TURN_OUT, BESIDE = 16, 1, 4, 0, 5


@pytest.fixture
def concurrent(zoo):
    return nets.source_of(zoo("crosswalks"))


def exclusive(zoo, folder, clearance=16, more="", **colours):
    cars = [(20, state(G=[NORTH])), (3, state(y=[NORTH])), (1, RED)]
    cars += [(20, state(G=[BESIDE], g=[TURN_IN])), (3, state(y=[BESIDE, TURN_IN])), (2, RED)]
    walk = [(15, state(G=[WALK], **colours), more), (clearance, RED)]
    return source_with(zoo("crosswalks"), folder, program(*cars, *walk))


def test_only_a_turn_that_the_plan_shows_with_a_walk_may_yield_across_it(concurrent):
    assert broken(concurrent, [(0, state(G=[WALK], g=[TURN_IN]))]) == set()
    assert broken(concurrent, [(0, state(G=[WALK], g=[TURN_OUT]))]) == {"crosswalk"}
    assert broken(concurrent, [(0, state(G=[WALK], s=[TURN_OUT]))]) == {"crosswalk"}
    walk = [(0, state(G=[WALK])), (7, RED)]
    assert broken(concurrent, [*walk, (8, state(g=[TURN_IN]))]) == set()
    assert broken(concurrent, [*walk, (18, state(g=[TURN_OUT]))]) == {"pedestrian-clearance"}
    assert broken(concurrent, [*walk, (19, state(g=[TURN_OUT]))]) == set()


def test_no_turn_yields_across_a_protected_walk(concurrent):
    log = [(0, state(G=[WALK], g=[TURN_IN]))]
    assert broken(concurrent, log, protected_walks=True) == {"crosswalk"}
    log = [(0, state(G=[WALK])), (7, RED), (8, state(g=[TURN_IN]))]
    assert broken(concurrent, log, protected_walks=True) == {"pedestrian-clearance"}


def test_a_walk_that_the_plan_gives_alone_stays_alone(zoo, tmp_path):
    source = exclusive(zoo, tmp_path, s=[TURN_IN])
    assert broken(source, [(0, state(G=[WALK], s=[TURN_IN]))]) == set()
    assert broken(source, [(0, state(G=[WALK], g=[TURN_IN]))]) == {"crosswalk"}
    assert broken(source, [(0, state(G=[WALK, BESIDE]))]) == {"crosswalk"}
    cars = [(0, state(G=[BESIDE])), (10, state(y=[BESIDE])), (13, RED)]
    assert broken(source, [*cars, (15, state(G=[WALK]))]) == set()
    assert broken(source, [*cars, (14, state(G=[WALK]))]) == {"red-clearance"}


@pytest.mark.parametrize(("planned", "required"), [(5, 12), (16, 16), (26, 26), (28, 12)])
@pytest.mark.parametrize("foe", [NORTH, BESIDE])
def test_the_longer_pedestrian_clearance_counts(zoo, tmp_path, planned, required, foe):
    source, walk = exclusive(zoo, tmp_path, planned), [(0, state(G=[WALK])), (7, RED)]
    assert broken(source, [*walk, (7 + required, state(G=[foe]))]) == set()
    assert broken(source, [*walk, (6 + required, state(G=[foe]))]) == {"pedestrian-clearance"}


def test_a_walk_stage_gives_its_minimum(zoo, tmp_path):
    source = exclusive(zoo, tmp_path, more='minDur="10"')
    assert broken(source, [(0, state(G=[WALK])), (10, RED)]) == set()
    assert broken(source, [(0, state(G=[WALK])), (9, RED)]) == {"walk"}
    assert broken(source, [(0, state(G=[WALK])), (4, RED)], walk_s=4) == set()


def test_a_shared_link_keeps_the_rules_of_both(tmp_path):
    def share(net):
        net.find(f"connection[@linkIndex='{WALK}']").set("linkIndex", str(BESIDE))

    source = nets.source_of(nets.cross(tmp_path, *nets.SIDEWALKS, edit=share))

    def rules(green=7, yellow=3, intergreen=12):
        log = [(0, state(G=[BESIDE])), (green, state(y=[BESIDE])), (green + yellow, RED)]
        return broken(source, [*log, (green + intergreen, state(G=[NORTH]))])

    assert rules() == set()
    assert rules(green=6) == {"walk"}
    assert rules(yellow=2) == {"yellow"}
    assert rules(intergreen=11) == {"pedestrian-clearance"}
    assert rules(intergreen=3.5) == {"red-clearance"}
