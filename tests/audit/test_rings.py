"""NEMA programs: each phase's timing, legal pairs and ring order."""

import pytest

from mpcontrol.errors import InputError
from tests.audit.signals import broken, findings, lights, program, source_with

LINKS = {1: 8, 2: 1, 3: 11, 4: 4, 5: 2, 6: 7, 7: 5, 8: 10}
"""Each phase's link. The odd ones are left turns."""
RED = lights()


@pytest.fixture
def rings(zoo, tmp_path):
    def make(**parameters):
        timing = {2: 'minDur="15" yellow="5" red="3"'}
        phases = [
            (
                99,
                lights(G=[link], g=[LINKS[5]] if number == 2 else []),
                f'name="{number}"',
                timing.get(number, 'minDur="6" yellow="3" red="2"'),
            )
            for number, link in LINKS.items()
        ]
        parameters = {"ring1": "1,2,3,4", "ring2": "5,6,7,8"} | parameters
        plan = program(*phases, kind="NEMA", **parameters)
        return source_with(zoo("added-program"), tmp_path, plan)

    return make


def green(*phases):
    return lights(G=[LINKS[number] for number in phases])


@pytest.mark.parametrize(("colour", "least", "yellow", "red"), [("G", 6, 3, 2), ("g", 15, 5, 3)])
def test_a_link_takes_the_timing_of_the_phase_that_gave_its_colour(
    rings, colour, least, yellow, red
):
    def rules(least, yellow, red):
        left, clear = [LINKS[5]], least + yellow
        log = [(0, lights(**{colour: left})), (least, lights(y=left)), (clear, RED)]
        return broken(rings(), [*log, (clear + red, green(4))])

    assert rules(least, yellow, red) == set()
    assert rules(least - 1, yellow, red) == {"min-green"}
    assert rules(least, yellow - 1, red + 1) == {"yellow"}
    assert rules(least, yellow, red - 1) == {"red-clearance"}


def test_only_legal_pairs_show(rings):
    assert broken(rings(), [(0, green(2, 6))]) == set()
    swapped = rings(ring1="1,2,6,4", ring2="5,3,7,8")
    assert broken(swapped, [(0, green(2, 6))]) == {"ring-pair"}
    assert broken(swapped, [(0, green(2, 6))], generated_phases=True) == set()
    assert broken(rings(ring2="5,6,0,4", ring1="1,2,8,4"), [(0, green(4, 8))]) == {"ring-pair"}


def test_a_ring_that_lists_no_such_phase_is_refused(rings):
    with pytest.raises(InputError, match=r"Signal 'c'.*phase 9"):
        findings(rings(ring1="1,2,3,9"), [(0, RED)])


def moves(*pairs):
    """A log that changes to each pair in turn, 100 s apart. A phase in both stays green."""
    log, old = [], set()
    for index, pair in enumerate(pairs):
        stays = [LINKS[number] for number in old.intersection(pair)]
        ending = [LINKS[number] for number in old.difference(pair)]
        at = 100 * index
        log += [(at, lights(G=stays, y=ending)), (at + 5, lights(G=stays)), (at + 8, green(*pair))]
        old = set(pair)
    return log


@pytest.mark.parametrize(
    ("old", "new", "may_call", "skipped"),
    [
        ((1, 5), (1, 6), {2, 3, 4, 6, 7, 8}, set()),
        ((1, 5), (3, 7), {1, 4, 5, 8}, {2, 6}),
        ((2, 6), (4, 8), {1, 2, 4, 5}, {3, 7}),
        ((4, 8), (2, 5), {3, 6, 7}, {1}),
        ((2, 6), (1, 6), {1, 2, 5}, {3, 4, 7, 8}),
    ],
)
def test_rings_skip_only_phases_with_no_call(rings, old, new, may_call, skipped):
    source = rings()

    def rules(calls, **limits):
        return broken(source, moves(old, new), phase_calls=[(0, ()), (100, calls)], **limits)

    assert rules(may_call) == set()
    for number in skipped:
        assert rules({number}) == {"ring-order"}
        assert rules({number}, preempted=[(90, 130)]) == set()


@pytest.mark.parametrize("recall", ["minRecall", "maxRecall"])
def test_a_recall_is_a_call(rings, recall):
    log, calls = moves((1, 5), (4, 8)), [(0, ()), (100, ())]
    assert broken(rings(), log, phase_calls=calls) == set()
    assert broken(rings(**{recall: "2,6"}), log, phase_calls=calls) == {"ring-order"}


def test_a_lagging_left_comes_after_its_through(rings):
    log, calls = moves((2, 6), (1, 6)), [(0, ()), (100, {4, 8})]
    assert broken(rings(ring1="2,1,3,4"), log, phase_calls=calls) == set()


def test_a_pair_may_have_links_held_at_red(rings):
    calls = [(0, ()), (100, {7}), (200, {8})]
    assert broken(rings(), moves((2, 6), (4,), (4, 8)), phase_calls=calls) == set()


def test_a_change_of_phase_must_have_its_calls_logged(rings):
    assert broken(rings(), moves((2, 6), (4, 8)), phase_calls=[(0, ())]) == {"ring-order"}
