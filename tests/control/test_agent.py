"""Agents against made-up traffic, with no simulator."""

import math
import random
from dataclasses import MISSING, fields
from functools import cache, partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mpcontrol import InputError
from mpcontrol.control.compose import make_agents
from mpcontrol.control.dispatch import Dispatcher
from mpcontrol.control.presets import find_preset, with_defaults
from mpcontrol.control.weights import QueueWeight
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import TurningRatios
from mpcontrol.settings import Settings
from tests.nets import network_of

network_of = cache(network_of)


def agent_for(config, controller="max-pressure", **values):
    preset = find_preset(controller)
    chosen = with_defaults(Settings(**{"solver": "enumerate"} | values), preset)
    return make_agents(network_of(config), preset, chosen, 1.0)[0]


def observation(signal, now, phase, **lists):
    """An empty junction, but for `lists`."""
    zeros = {
        f.name: [0.0] * len(signal.movements)
        for f in fields(Observation)[3:]
        if f.default is MISSING
    }
    return Observation(signal, now, phase, **zeros | lists)


def drive(agent, queues, seconds, *, stuck=(), buses=lambda _: ()):
    """The log of an agent that sees `queues(now)`. Green queues move unless they are `stuck`."""
    signal, now, log = agent.signal, 0.0, []
    count = len(signal.movements)
    crossed = [-math.inf] * count
    while now < seconds:
        for index, movement in enumerate(signal.movements):
            if agent.sequencer.state[movement.links[0]] in "Gg" and index not in stuck:
                crossed[index] = now
        own = queues(now)
        waiting = [
            max(at, 0) if queue else math.inf for at, queue in zip(crossed, own, strict=True)
        ]
        calls = [0.0] * len(signal.crosswalks)
        seen = observation(
            signal,
            now,
            agent.sequencer.phase,
            queues=own,
            waiting_since_s=waiting,
            last_crossing_s=list(crossed),
            called_since_s=calls,
            buses=buses(now),
        )
        transition, wake = agent.decide(seen)
        log += [(now + delay, state) for delay, state in transition.changes]
        now = wake
    return [*log, (max(now, log[-1][0]), "G" * len(signal.foes))]


def longest_without_green(log, link):
    longest, since = 0, 0
    for time, state in log:
        if state[link] in "Gg":
            longest, since = max(longest, time - since if since is not None else 0), None
        elif since is None:
            since = time
    return longest


def test_the_weight_is_the_queue_less_the_turning_average_downstream(zoo):
    network = network_of(zoo("short-edges"))
    index, signal = network.movement_index, network.signals[0]
    queues = np.zeros(len(index))
    queues[[index["va", "ab"], index["ab", "be"], index["ab", "bs"]]] = 10, 4, 8
    traffic = Traffic(network, TurningRatios(network))
    traffic.update(0.0, queues, queues, queues * 0, None)
    gains = QueueWeight(signal, Settings(), None).gains(traffic.observe(signal, 0.0, None))
    through = index["va", "ab"]
    phase = next(n for n, p in enumerate(signal.phases) if through in p.movements)
    gain = gains[phase][signal.phases[phase].movements.index(through)]
    assert gain == pytest.approx(0.5 * (10 - (0.75 * 4 + 0.25 * 8)))


def test_turning_ratios_are_learnt_from_turns(zoo):
    network = network_of(zoo("short-edges"))
    index, ratios = network.movement_index, TurningRatios(network)
    for _ in range(1000):
        after = [index["ab", "bs"], index["ab", "bs"], index["ab", "be"], -1]
        ratios.observe(np.full(4, index["va", "ab"]), np.array(after))
    right = np.eye(len(index))[index["ab", "bs"]]
    assert ratios.downstream(right)[index["na", "ab"]] == pytest.approx(0.5, abs=0.01)


@settings(max_examples=40)
@given(
    tolerance=st.integers(21, 120),
    mode=st.sampled_from(["timer", "button"]),
    crosswalks=st.sampled_from(["protected", "concurrent"]),
    seed=st.integers(0, 10**6),
)
def test_no_traffic_breaks_the_tolerance_or_the_longest_red(zoo, tolerance, mode, crosswalks, seed):
    agent = agent_for(
        zoo("crosswalks"), "ped-mp", ped_tolerance=tolerance, ped_mode=mode, crosswalks=crosswalks
    )
    dice = random.Random(seed)
    heavy = [dice.choice([1, 1, 50]) for _ in range(12)]
    log = drive(agent, lambda _: [dice.randint(1, most) for most in heavy], 1500)
    assert max(longest_without_green(log, c.links[0]) for c in agent.signal.crosswalks) <= tolerance
    assert max(longest_without_green(log, m.links[0]) for m in agent.signal.movements) <= 120


def test_a_tolerance_that_cannot_be_met_is_refused_with_the_least_that_can(zoo):
    # 12 s to clear 12.8 m, 5 s of green, 3 s of yellow, 1 s of red
    with pytest.raises(InputError, match=r"ped_tolerance of 20 s.*least that it can meet is 21 s"):
        agent_for(zoo("crosswalks"), "ped-mp", ped_tolerance=20)


def test_each_crosswalk_can_have_its_own_tolerance(zoo):
    own = {"c": {"crosswalk_tolerance": {":c_c0": 40}}}
    agent = agent_for(zoo("crosswalks"), "ped-mp", ped_tolerance=200, guards=False, signals=own)
    log = drive(agent, lambda _: [9.0] * 12, 1000)
    gaps = [longest_without_green(log, c.links[0]) for c in agent.signal.crosswalks]
    assert gaps[0] <= 40 < max(gaps) <= 200


@pytest.mark.parametrize(("guards", "least", "most"), [(True, 60, 120), (False, 900, 1100)])
def test_only_the_guard_saves_a_light_approach(zoo, guards, least, most):
    agent = agent_for(zoo("added-program"), guards=guards)
    log = drive(agent, lambda _: [50.0] * 3 + [1.0] * 9, 1000)
    assert least <= max(longest_without_green(log, link) for link in range(12)) <= most


def test_a_green_that_moves_nobody_is_given_up(zoo):
    agent = agent_for(zoo("no-yellow"))
    log = drive(agent, lambda _: [0, 50, 0, 0, 1] + [0] * 7, 60, stuck={1})
    assert next(time for time, state in log if state[4] == "G") == 15


@pytest.mark.parametrize("guards", [True, False])
def test_a_full_short_link_is_emptied_before_a_longer_queue(zoo, guards):
    agent = agent_for(zoo("divided"), guards=guards)
    names = [movement.name for movement in agent.signal.movements]
    queues = [{"ba->av": 2.0, "na->ab": 90.0}.get(name, 0.0) for name in names]
    link = agent.signal.movements[names.index("ba->av")].links[0]
    assert (drive(agent, lambda _: queues, 5)[0][1][link] == "G") == guards


@pytest.mark.parametrize(("stuck_for_s", "red_s"), [(0, 1), (3, 4), (99, 13)])
def test_the_red_clearance_waits_for_the_junction_to_empty(zoo, stuck_for_s, red_s):
    agent, network = agent_for(zoo("no-yellow")), network_of(zoo("no-yellow"))
    dispatcher, traffic = Dispatcher([agent], 0.0), Traffic(network, TurningRatios(network))
    log = {}
    for now in range(40):
        queues = np.eye(12)[1 if now < 10 else 4]
        traffic.update(now, queues, queues, queues * 0, None)
        traffic.inside = partial(np.multiply, np.eye(12)[1], now < 15 + stuck_for_s)
        log |= {time: state for time, _, state in dispatcher.advance(now, traffic)}
    changes = [(time, state) for time, state in log.items() if state != log.get(time - 1)]
    assert changes[1:3] == [(10, "yyyrrryyyrrr"), (14, "r" * 12)]
    assert changes[3:] == [(14 + red_s, "rrrGGgrrrGGg")]
