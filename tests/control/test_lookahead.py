import math

import pytest

import mpcontrol
from mpcontrol.control.lookahead.discharge import Headways
from mpcontrol.control.lookahead.schedule import Change, Planner, Vehicle
from mpcontrol.control.lookahead.weight import LONGEST_SATURATED_HOLD_S, LookaheadWeight
from mpcontrol.control.weights import QueueWeight
from mpcontrol.settings import Settings
from tests.control.test_agent import network_of, observation

STAY = Change([0.0, 0.0], 0.0, 0.0)


def change(old, new):
    return STAY if old == new else Change([4.0, 4.0], 4.0, 9.0)


def first_move(green, red, *, same_lane=False):
    """Phase 0 shows, and serves movement 0. Vehicles arrive at the given times."""
    vehicles = [Vehicle(at, 0, 0, 1, 1, 1.0, 0.0) for at in green]
    lane = 0 if same_lane else 1
    vehicles += [Vehicle(at, 1, lane, 1 << lane, 1 << lane, 1.0, 0.0) for at in red]
    vehicles.sort(key=lambda vehicle: vehicle.arrival_s)
    planner = Planner(change, [[2.0, 0.0], [0.0, 2.0]])
    costs = planner.costs(vehicles, 0, {0: STAY, 1: change(0, 1)}, [0, 0], (), [0, 0])
    return min(costs, key=costs.get), costs


def test_a_green_waits_for_a_platoon_but_not_for_a_straggler():
    assert first_move(green=[4, 6, 8, 10], red=[0])[0] == 0
    assert first_move(green=[8], red=[0, 0, 0, 0])[0] == 1


def test_the_cost_is_the_delay_of_the_plan():
    # Three wait at red and leave 4, 6 and 8 s from now; the change itself counts 1 s.
    assert first_move(green=[], red=[0, 0, 0])[1][1] == 4 + 6 + 8 + 1


def test_nobody_passes_a_leader_who_needs_another_phase():
    assert first_move(green=[1, 2, 3, 4], red=[0])[0] == 0
    assert first_move(green=[1, 2, 3, 4], red=[0], same_lane=True)[0] == 1


def test_headways_are_learnt_from_discharging_queues(zoo):
    (signal,) = network_of(zoo("no-yellow")).signals
    headways = Headways(signal)
    for now in range(3000):
        headways.learn(observation(signal, now, 0, crossed=[now // 3] * 12), {1: 1})
    assert headways.table_s[0][1] == pytest.approx(3, abs=0.05)
    assert headways.table_s[0][7] < 2


def test_its_choice_stays_within_a_sublinear_distance_of_the_highest_pressure(
    zoo, tmp_path, monkeypatch
):
    """Far beyond capacity, so that queues grow into the thousands."""
    shortfalls, plan = [], LookaheadWeight.gains

    def watched(self, seen):
        gains = plan(self, seen)
        if seen.time_s - self._sequencer.phase_since_s >= LONGEST_SATURATED_HOLD_S:
            pressures = list(map(sum, QueueWeight(seen.signal, Settings(), None).gains(seen)))
            chosen = max(range(len(gains)), key=lambda phase: sum(gains[phase]))
            shortfalls.append((sum(seen.queues), max(pressures) - pressures[chosen]))
        return gains

    monkeypatch.setattr(LookaheadWeight, "gains", watched)
    mpcontrol.run(zoo("protected-lefts"), engine="queue", demand=9000, end=3600, out=tmp_path)
    assert max(queued for queued, _ in shortfalls) > 2000
    assert max(shortfall for _, shortfall in shortfalls) > 5  # It is not just max pressure.
    assert all(shortfall <= 0.5 * (5 + 2 * math.sqrt(queued)) for queued, shortfall in shortfalls)


def test_under_the_same_tolerance_cars_lose_less_than_under_ped_mp(tmp_path):
    rule = {"ped_tolerance": 90, "crosswalks": "protected", "solver": "enumerate", "end": 500}
    ours, theirs = (
        mpcontrol.run("sioux-falls", controller=name, out=tmp_path / name, **rule).summary
        for name in ("lookahead-mp", "ped-mp")
    )
    assert ours["safety"]["violations"] == 0
    assert ours["pedestrians"]["max_wait_s"] <= 90
    assert ours["cars"]["mean_delay_s"] < theirs["cars"]["mean_delay_s"]
