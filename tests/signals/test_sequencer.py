from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mpcontrol.audit.check import Limits, check_signal
from mpcontrol.audit.facts import read_facts
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import signal_timing
from tests.nets import network_of, source_of

NONE = frozenset()
REQUESTS = st.lists(
    st.tuples(st.integers(0, 30), st.integers(0, 99), st.frozensets(st.integers(0, 3))),
    min_size=10,
    max_size=40,
)


@cache
def junction(config, generated=False):
    signal = network_of(config, generate_phases=generated).signals[0]
    return signal, read_facts(source_of(config))[signal.id]


@pytest.mark.parametrize("generated", [False, True])
@pytest.mark.parametrize(
    "kind",
    [
        *("crosswalks", "second-crossing-link", "left-handed", "protected-lefts", "nema"),
        *("shared-links", "joined", "right-on-red", "odd-colours"),
    ],
)
@settings(max_examples=15)
@given(
    requests=REQUESTS,
    protected=st.booleans(),
    step=st.sampled_from([1.0, 0.05]),
    yellow=st.sampled_from([None, 3.5]),
    red=st.sampled_from([None, 0.0, 2.0]),
)
def test_any_sequence_of_requests_is_safe(
    zoo, kind, generated, requests, protected, step, yellow, red
):
    signal, facts = junction(zoo(kind), generated)
    timing = signal_timing(signal, Settings(yellow=yellow, red_clearance=red), step)
    sequencer = Sequencer(signal, timing, protected=protected)
    now, log = 0.0, {-1.0: sequencer.state}
    for wait, phase, walks in requests:
        now += wait
        walks = frozenset(b for b in walks if b < len(signal.crosswalks))
        if transition := sequencer.request(phase % len(signal.phases), walks, now):
            log |= {now + delay: state for delay, state in transition.changes}
            assert log[max(log)] == sequencer.target(phase % len(signal.phases), walks)
    limits = Limits(yellow, red, generated_phases=generated)
    findings = check_signal("c", sorted(log.items()), facts, limits)
    assert [finding for finding in findings if not finding.in_plan] == []
    for state in log.values() if protected else ():
        for crosswalk in signal.crosswalks:
            assert state[crosswalk.links[0]] == "r" or {state[k] for k in crosswalk.foes} == {"r"}


def started(zoo, kind, phase=0, walks=NONE, *, protected=False):
    signal, _ = junction(zoo(kind))
    sequencer = Sequencer(signal, signal_timing(signal, Settings(), 1.0), protected=protected)
    sequencer.request(phase, walks, 0.0)
    return sequencer


def test_a_change_goes_through_yellow_and_red_clearance(zoo):
    transition = started(zoo, "no-yellow").request(1, NONE, 10.0)
    assert transition.changes == ((0, "yyyrrryyyrrr"), (4, "rrrrrrrrrrrr"), (5, "rrrGGgrrrGGg"))
    assert transition.busy_s == 10


def test_a_request_during_a_minimum_green_is_refused(zoo):
    sequencer = started(zoo, "no-yellow")
    assert sequencer.request(1, NONE, 4.0) is None
    assert sequencer.phase == 0


def test_a_link_that_is_green_in_both_phases_stays_green(zoo):
    sequencer = started(zoo, "protected-lefts")
    left = sequencer.state.index("g")
    colours = [state[left] for _, state in sequencer.request(1, NONE, 10.0).changes]
    assert colours == ["g", "g", "G"]


def test_losing_priority_is_cleared(zoo):
    sequencer = started(zoo, "protected-lefts", phase=1)
    left = sequencer.state.index("G")
    assert [state[left] for _, state in sequencer.request(0, NONE, 10.0).changes] == ["y", "r", "g"]


def test_the_green_runs_on_while_pedestrians_clear(zoo):
    sequencer = started(zoo, "crosswalks", walks=frozenset({1, 3}))
    changes = sequencer.request(1, NONE, 10.0).changes
    assert [time for time, _ in changes] == [0, 8, 11, 12]  # 12.8 m at 1.07 m/s; 3 s + 1 s
    assert "y" not in changes[0][1]
