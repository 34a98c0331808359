"""The timing that the audit takes from a plan."""

import pytest

from tests.audit.signals import broken, findings, lights, program, source_with

# The links of each arm, clockwise from the north: right, through, left.
NS, NS_YELLOW, NS_READY = "GGgrrrGGgrrr", "yyyrrryyyrrr", "uuurrruuurrr"
EW, EW_YELLOW, EW_READY = "rrrGGgrrrGGg", "rrryyyrrryyy", "rrruuurrruuu"
RED = lights()
NORTH, EAST, SOUTH, WEST = 1, 4, 7, 10


@pytest.fixture
def cross(zoo, tmp_path):
    return lambda *elements: source_with(zoo("added-program"), tmp_path, *elements)


def turn(link, yellow=3, red=1):
    """The stages in which one link has its green alone."""
    return [(20, lights(G=[link])), (yellow, lights(y=[link])), (red, RED)]


def change(first, second, yellow, intergreen):
    return [
        (0, lights(G=[first])),
        (30, lights(y=[first])),
        (30 + yellow, RED),
        (30 + intergreen, lights(G=[second])),
    ]


def assert_intergreen(source, first, second, seconds, yellow=3, **limits):
    assert broken(source, change(first, second, yellow, seconds), **limits) == set()
    early = change(first, second, yellow, seconds - 0.5)
    assert broken(source, early, **limits) == {"red-clearance"}


def test_each_link_has_its_own_yellow(cross):
    source = cross(program(*turn(NORTH, yellow=5), *turn(EAST, yellow=3)))
    assert broken(source, change(EAST, NORTH, 3, 9)) == set()
    assert broken(source, change(NORTH, EAST, 5, 9)) == set()
    assert broken(source, change(NORTH, EAST, 4, 9)) == {"yellow"}


def test_a_link_with_no_yellow_in_the_plan_takes_it_from_its_speed(cross):
    source = cross(program(*turn(NORTH), *turn(EAST)))
    assert broken(source, change(SOUTH, EAST, 3.3, 9)) == set()  # 1 + 13.89 / 6.1
    assert broken(source, change(SOUTH, EAST, 3.2, 9)) == {"yellow"}


def test_each_pair_has_its_own_intergreen(cross):
    early_east = [(20, lights(G=[NORTH])), (3, lights(y=[NORTH])), (2, RED), (3, lights(G=[EAST]))]
    both = [(20, lights(G=[EAST, WEST])), (3, lights(y=[EAST, WEST])), (1, RED)]
    source = cross(program(*early_east, *both))
    assert_intergreen(source, NORTH, EAST, 5)
    assert_intergreen(source, NORTH, WEST, 8)
    assert_intergreen(source, WEST, NORTH, 4)
    assert_intergreen(source, NORTH, 5, 8)  # It never changes so: the link's longest.
    assert_intergreen(source, SOUTH, EAST, 8.28, yellow=3.3)  # Its yellow and the longest red.


def test_settings_replace_one_part_of_an_intergreen(cross):
    source = cross(program(*turn(NORTH, yellow=4, red=3), *turn(EAST)))
    assert_intergreen(source, NORTH, EAST, 6, yellow_s=3)
    assert_intergreen(source, NORTH, EAST, 8, yellow=5, yellow_s=5)
    assert_intergreen(source, NORTH, EAST, 5, yellow=4, red_clearance_s=1)


def test_of_several_values_the_shortest_is_required(cross):
    twice = [*turn(NORTH, yellow=5, red=4), *turn(EAST), *turn(NORTH, yellow=4, red=2), *turn(EAST)]
    assert_intergreen(cross(program(*twice)), NORTH, EAST, 6, yellow=4)


@pytest.mark.parametrize(
    "between",
    [
        pytest.param([(3, lights(y=[NORTH], G=[SOUTH])), (2, lights(G=[SOUTH]))], id="lagging"),
        pytest.param([(3, lights(y=[NORTH, SOUTH])), (2, lights(G=[SOUTH]))], id="whole-green"),
    ],
)
def test_a_green_between_two_others_is_no_clearance(cross, between):
    both = [(20, lights(G=[NORTH, SOUTH])), *between, (3, lights(y=[SOUTH])), (2, RED)]
    assert_intergreen(cross(program(*both, *turn(EAST))), NORTH, EAST, 5)


@pytest.mark.parametrize(("kind", "intergreen"), [("static", 10), ("actuated", 5)])
def test_a_stage_that_can_be_extended_is_no_clearance(cross, kind, intergreen):
    first = [*turn(NORTH, red=2), (5, lights(G=[EAST]), 'minDur="5" maxDur="30"')]
    both = [(20, lights(G=[EAST, WEST])), (3, lights(y=[EAST, WEST])), (1, RED)]
    assert_intergreen(cross(program(*first, *both, kind=kind)), NORTH, WEST, intergreen)


def test_a_long_red_is_a_clearance_only_if_there_is_no_other(cross):
    assert_intergreen(cross(program(*turn(NORTH, red=13), *turn(EAST, red=2))), NORTH, EAST, 5)
    assert_intergreen(cross(program(*turn(NORTH, red=12), *turn(EAST, red=2))), NORTH, EAST, 15)
    assert_intergreen(cross(program(*turn(NORTH, red=25), *turn(EAST, red=20))), NORTH, EAST, 28)


def test_a_long_wait_is_a_clearance_only_while_all_is_red(cross):
    east = [(3, lights(G=[EAST])), (20, lights(G=[EAST, WEST])), (3, lights(y=[EAST, WEST]))]
    assert_intergreen(cross(program(*turn(NORTH, red=20), *east, (20, RED))), NORTH, WEST, 23)


def test_unreachable_stages_do_not_count(cross):
    green, yellow, _ = turn(NORTH)
    stages = [green, yellow, (2, RED, 'next="5"'), (8, RED), (9, "G" * 12), *turn(EAST)]
    source = cross(program(*stages))
    assert_intergreen(source, NORTH, EAST, 5)
    assert broken(source, [(0, lights(G=[NORTH, EAST]))]) == {"conflict"}


def two_stages(more="", ready=str):
    return [
        *[(30, NS, more), (3, NS_YELLOW), (2, RED), (2, ready(EW_READY))],
        *[(30, EW, more), (3, EW_YELLOW), (2, RED), (2, ready(NS_READY))],
    ]


@pytest.mark.parametrize("ready", [str, lambda state: state.replace("u", "y")])
def test_red_yellow_must_come_before_a_green(cross, ready):
    stages = two_stages(ready=ready)
    source = cross(program(*stages))
    assert broken(source, [(0, NS_READY), (2, NS)]) == set()
    assert broken(source, [(0, NS_READY), (1, NS)]) == {"red-yellow"}
    assert broken(source, [(0, NS)]) == {"red-yellow"}
    times = [0, 30, 33, 35, 37, 67, 70, 72, 74]
    own = [(at, state) for at, (_, state, *_) in zip(times, stages + stages[:1], strict=True)]
    assert findings(source, [(-2, ready(NS_READY)), *own]) == []


def test_red_yellow_may_show_while_a_foe_is_yellow(cross):
    log = [(0, NS_READY), (2, NS), (10, NS_YELLOW), (12, "yyyuuuyyyuuu"), (13, EW_READY), (17, EW)]
    assert broken(cross(program(*two_stages())), log) == set()


@pytest.mark.parametrize(
    ("kind", "min_dur", "limits", "least"),
    [
        ("actuated", 20, {}, 20),
        ("actuated", 2, {}, 5),
        ("static", 40, {}, 30),
        ("actuated", 20, {"min_green_s": 4}, 4),
    ],
)
def test_minimum_green(cross, kind, min_dur, limits, least):
    source = cross(program(*two_stages(f'minDur="{min_dur}" maxDur="60"'), kind=kind))
    start = [(-2, NS_READY), (0, NS)]
    assert broken(source, [*start, (least, NS_YELLOW)], **limits) == set()
    assert broken(source, [*start, (least - 1, NS_YELLOW)], **limits) == {"min-green"}


def test_gaining_priority_begins_no_new_green(cross):
    log = [(0, lights(g=[2])), (4, lights(G=[2])), (5, lights(y=[2]))]
    assert broken(cross(program(*turn(2), *turn(EAST))), log) == set()


def scheduled(cross, first):
    switch = '<WAUT id="w" startProg="first"><wautSwitch time="1000" to="own"/></WAUT>'
    late = program(*turn(NORTH, red=5), *turn(EAST))
    first = program(*first, name="first")
    return cross(first, late, switch, '<wautJunction wautID="w" junctionID="c"/>')


@pytest.mark.parametrize(
    ("at", "rules"), [(500, set()), (1119, set()), (1121, {"red-clearance"})], ids=str
)
def test_a_schedule_changes_the_plan_that_counts(cross, at, rules):
    source = scheduled(cross, [*turn(NORTH), *turn(EAST)])
    log = [(at - 30 + time, state) for time, state in change(NORTH, EAST, 3, 4)]
    assert broken(source, log) == rules


def test_a_dark_program_may_end_through_yellow(cross):
    source = scheduled(cross, [(60, "OOooooOOoooo")])
    dark = [(0, "OOooooOOoooo"), (1000, "y" * 12)]
    assert findings(source, [*dark, (1004, RED), (1005, lights(G=[EAST]))]) == []
    assert broken(source, [*dark, (1001, RED), (1005, lights(G=[EAST]))]) == {"yellow"}
