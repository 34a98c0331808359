"""Cyclic and proportional control."""

import math
import random
from itertools import groupby, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ortools.sat.python import cp_model

import mpcontrol
from mpcontrol import InputError
from mpcontrol.audit.log import read_log
from tests.control.test_agent import agent_for, drive, longest_without_green
from tests.nets import network_of, routes, steady

STEP_S, LOST_S = 15, 3
IN_STEPS = {"yellow": 2, "red_clearance": 1, "min_green": 12, "decision_interval": 12}


def phase_starts(signal, log):
    """Each time that the vehicles' lights come to show one of the phases."""
    links = [link for movement in signal.movements for link in movement.links]
    known = {tuple(p.state[k] for k in links): n for n, p in enumerate(signal.phases)}
    shown = [(time, known.get(tuple(state[k] for k in links))) for time, state in log]
    whole = (entry for entry in shown if entry[1] is not None)
    return [next(run) for _, run in groupby(whole, key=lambda entry: entry[1])]


def cycles(signal, log):
    """Asserts the order. Returns each time from a phase's start to its next."""
    starts, count = phase_starts(signal, log), len(signal.phases)
    assert all(b == (a + 1) % count for (_, a), (_, b) in pairwise(starts))
    return [b - a for (a, _), (b, _) in zip(starts, starts[count:], strict=False)]


def program_35(pressures, steps):
    """Its optimum over one cycle that ends with the last phase, with eq. 27-29."""
    model, count = cp_model.CpModel(), len(pressures)
    shows = [[model.new_bool_var("") for _ in pressures] for _ in range(steps)]
    model.add_bool_and(shows[0][0], shows[-1][-1])
    objective = pressures[0] * (STEP_S - LOST_S)
    for row in shows:
        model.add_exactly_one(row)
    for before, after in pairwise(shows):
        model.add(after[0] <= before[0])
        for p in range(count):
            model.add(after[p] <= before[p] + before[p - 1])
            begins = model.new_bool_var("")
            model.add_min_equality(begins, [after[p], 1 - before[p]])
            objective += pressures[p] * (STEP_S * after[p] - LOST_S * begins)
    model.maximize(objective)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    assert solver.solve(model) == cp_model.OPTIMAL
    return solver.objective_value


@settings(max_examples=20)
@given(st.lists(st.integers(1, 30), min_size=4, max_size=4, unique=True), st.integers(4, 10))
def test_the_closed_form_is_the_optimum_of_program_35(zoo, loads, steps):
    values = IN_STEPS | {"max_cycle": steps * STEP_S, "guards": False, "decision_interval": 3}
    agent = agent_for(zoo("added-program"), "cyclic-mp", **values)
    queues = [load * (turn == 1) for load in loads for turn in range(3)]
    starts = phase_starts(agent.signal, drive(agent, lambda _: queues, 800))[-6:-1]
    assert starts[-1][0] - starts[0][0] == steps * STEP_S
    served = sum(loads[p] * (end - start - LOST_S) for (start, p), (end, _) in pairwise(starts))
    assert served == program_35(loads, steps)


@pytest.mark.parametrize("weight", ["cyclic-mp", "proportional-mp"])
@settings(max_examples=15)
@given(
    kind=st.sampled_from(["crosswalks", "added-program", "protected-lefts"]),
    cycle=st.integers(60, 100) | st.integers(101, 240),
    seed=st.integers(0, 10**6),
)
def test_no_traffic_breaks_the_order_the_cycle_or_the_longest_red(zoo, kind, cycle, weight, seed):
    agent, dice = agent_for(zoo(kind), weight, max_cycle=cycle), random.Random(seed)
    heavy = [[dice.choice([1, 1, 50]) for _ in range(12)] for _ in range(20)]
    log = drive(agent, lambda now: [dice.randint(1, most) for most in heavy[int(now) // 90]], 1500)
    lengths = cycles(agent.signal, log[:-1])
    assert len(lengths) > 5
    if weight == "cyclic-mp":
        assert max(lengths) <= cycle
    elif cycle <= 100:  # The longest red may cut into a longer one.
        # The splits vary, so only the first phase recurs evenly, once the signal has started up.
        assert set(lengths[:: len(agent.signal.phases)][1:]) == {cycle}
    elif kind == "crosswalks" and cycle > 120:
        return  # Such a split can make a walk fall due with the longest red, which it outranks.
    assert max(longest_without_green(log, m.links[0]) for m in agent.signal.movements) <= 120


def test_proportional_splits_follow_the_softmax_in_a_fixed_cycle(zoo):
    agent = agent_for(zoo("added-program"), "proportional-mp", max_cycle=120)
    queues = [load * (turn == 1) for load in (4, 2, 0, 0) for turn in range(3)]
    starts = phase_starts(agent.signal, drive(agent, lambda _: queues, 600))[4:9]
    shares = [math.exp(0.5 * load) for load in (4, 2, 0, 0)]
    expected = [11 + (120 - 44) * share / sum(shares) for share in shares]
    assert [b - a for (a, _), (b, _) in pairwise(starts)] == pytest.approx(expected, abs=1)
    assert starts[-1][0] - starts[0][0] == 120


def test_in_sumo_proportional_keeps_its_cycle_and_favours_the_busy_arm(zoo, tmp_path):
    config = zoo("added-program")
    demand = routes(tmp_path, steady("ec", "cw", 700), steady("nc", "cs", 100))
    values = {"controller": "proportional-mp", "max_cycle": 80, "end": 420}
    result = mpcontrol.run(config, routes=demand, out=tmp_path / "out", **values)
    signal, log = network_of(config).signals[0], read_log(result.folder / "signals.xml")["c"]
    starts = phase_starts(signal, log)[4:21]  # The first cycle is split before anyone has come.
    assert [phase for _, phase in starts] == [0, 1, 2, 3] * 4 + [0]
    assert [b - a for (a, _), (b, _) in pairwise(starts[::4])] == [80] * 4
    splits = [b - a for (a, _), (b, _) in pairwise(starts)]
    assert min(splits[1::4]) > 40  # The east arm's.
    assert min(splits) == 11  # An empty arm gets 5 s of green, 4 s of yellow and 2 s of red.


@pytest.mark.parametrize("controller", ["cyclic-mp", "proportional-mp"])
def test_a_cycle_too_short_is_refused_with_the_least_that_fits(zoo, controller):
    # Four phases, each with 5 s of green, 4 s of yellow and 2 s of red
    with pytest.raises(InputError, match=r"max_cycle of 43 s.*least that it can meet is 44 s"):
        agent_for(zoo("added-program"), controller, max_cycle=43)
    assert agent_for(zoo("added-program"), controller, max_cycle=44)


@pytest.mark.parametrize("controller", ["cyclic-mp", "lookahead-mp"])
def test_cycle_buses_and_pedestrians_combine(zoo, tmp_path, controller):
    rules = {"max_cycle": 70, "bus_priority": "always", "ped_tolerance": 75, "end": 700}
    config = zoo("buses")
    summary = mpcontrol.run(config, controller=controller, out=tmp_path, **rules).summary
    signal, log = network_of(config).signals[0], read_log(tmp_path / "signals.xml")["c"]
    assert 30 < max(cycles(signal, log)) <= 70
    assert max(longest_without_green(log, c.links[0]) for c in signal.crosswalks) <= 75
    assert summary["decisions"]["rules"]["bus_priority"] > 0
    assert summary["safety"]["violations"] == 0
