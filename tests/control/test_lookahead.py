import math
import os
import subprocess
import sys
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.control.compose import make_agents
from mpcontrol.control.dispatch import Dispatcher
from mpcontrol.control.lookahead import weight
from mpcontrol.control.lookahead.bank import Bank
from mpcontrol.control.presets import find_preset, with_defaults
from mpcontrol.control.weights import QueueWeight
from mpcontrol.sensing.approaches import Sighting
from mpcontrol.sensing.fleet import Fleet, Kind
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import TurningRatios
from mpcontrol.settings import Settings
from tests import nets
from tests.control.test_agent import network_of

SPEED_M_S = 12.5
NORTH, NORTH_LEFT, EAST = ("nc", "cs"), ("nc", "ce"), ("ec", "cw")


def car(roads, distance_m, speed_m_s=SPEED_M_S, kind=Kind.CAR):
    return roads, float(distance_m), speed_m_s, kind


def queue(roads, count, first_m=1.0):
    return [car(roads, first_m + 7.5 * place, 0.0) for place in range(count)]


def changes_at_once(config, vehicles):
    """Whether the signal, which has rested in its first phase, ends it on seeing these vehicles."""
    network, preset = network_of(config), find_preset("lookahead-mp")
    agents = make_agents(network, preset, with_defaults(Settings(), preset), 1.0)
    dispatcher, traffic = Dispatcher(agents, 0.0), Traffic(network, TurningRatios(network))
    size = len(network.movements)
    for now, present in [*((second, []) for second in range(40)), (40, vehicles)]:
        movements = np.array([network.movement_index[v[0]] for v in present], dtype=np.intp)
        distances, speeds, kinds = (np.array([v[n] for v in present]) for n in (1, 2, 3))
        fleet = Fleet(movements, distances, speeds)
        sighting = Sighting(fleet, lambda rows: [""] * len(rows), kinds.astype(np.intp))
        queues = np.bincount(movements, minlength=size).astype(float)
        halted = np.bincount(movements, speeds == 0, size).astype(float)
        assert agents[0].sequencer.phase in (None, 0)
        traffic.update(now, queues, halted, np.zeros(size), lambda seen=sighting: seen)
        dispatcher.advance(now, traffic)
    return agents[0].sequencer.phase != 0


def test_a_green_waits_for_a_platoon_but_not_for_a_straggler(zoo):
    platoon = [car(NORTH, distance_m) for distance_m in (50, 75, 100, 125)]
    assert not changes_at_once(zoo("no-yellow"), platoon + queue(EAST, 1))
    assert changes_at_once(zoo("no-yellow"), [car(NORTH, 100), *queue(EAST, 4)])


def test_a_bus_counts_by_its_persons(zoo):
    bus = car(NORTH, 100, kind=Kind.BUS)
    assert not changes_at_once(zoo("no-yellow"), [bus, *queue(EAST, 4)])


def test_nobody_passes_a_leader_who_needs_another_phase(tmp_path):
    lefts_apart = nets.plan(
        *((20, "GGrrrrGGrrrr"), (3, "yyrrrryyrrrr"), (10, "rrGrrrrrGrrr"), (3, "rryrrrrryrrr")),
        *((20, "rrrGGgrrrGGg"), (3, "rrryyyrrryyy")),
    )
    config = nets.one_lane(tmp_path, edit=lefts_apart)
    platoon = [car(NORTH, distance_m) for distance_m in (50, 75, 100, 125)]
    assert not changes_at_once(config, [*platoon, car(NORTH_LEFT, 150)])
    assert changes_at_once(config, queue(NORTH_LEFT, 1) + platoon)


def planners_of(monkeypatch, config, **settings):
    """Run, and return each signal's planner as it was left."""
    members, join = [], Bank.join
    monkeypatch.setattr(Bank, "join", lambda *args: members.append(join(*args)) or members[-1])
    mpcontrol.run(config, **settings)
    return [member.planner for member in members]


def test_rates_and_headways_are_learnt(tmp_path, monkeypatch):
    config = nets.one_lane(tmp_path)
    demand = '<vType id="slow" tau="2" sigma="0"/>'
    demand += '<flow id="a" type="slow" from="nc" to="cs" period="7" departSpeed="max"/>'
    demand += '<flow id="b" from="ec" to="cw" period="4" departSpeed="max"/>'
    nets.finish(tmp_path, demand, end=900)
    (planner,) = planners_of(monkeypatch, config, out=tmp_path / "out")
    north, east = (network_of(config).movement_index[roads] for roads in (NORTH, EAST))
    rates_veh_s = planner.demand.rates_veh_s
    assert rates_veh_s[[north, east]] == pytest.approx([1 / 7, 1 / 4], rel=0.15)
    headways_s = planner.search.situation.movements.headways_s
    assert headways_s[0, north] > 1.15 * headways_s[1, east]


def test_a_signal_expects_the_platoon_that_its_neighbour_plans(tmp_path, monkeypatch):
    """The signals are too far apart to see each other's queues, and only one road is busy."""
    config, bends = nets.pair(tmp_path, gap=420), []
    nets.finish(tmp_path, nets.flow("wv", "be", 700) + nets.flow("na", "av", 500), end=500)
    plan = Bank._plan

    def watched(bank, members, now):
        plan(bank, members, now)
        for member in members:
            if now > 200 and member.sequencer.signal.id == "b":
                edges = [movement.from_edge for movement in member.sequencer.signal.movements]
                road = member.planner.roads.of_movement[edges.index("ab")]
                each_second = np.diff(member.planner.demand.platoons[road, 40:70])
                bends.append(each_second.max() - each_second.min())

    monkeypatch.setattr(Bank, "_plan", watched)
    mpcontrol.run(config, out=tmp_path / "out")
    assert np.median(bends) > 0.2  # At a mean rate alone, each second would bring the same.


def test_a_side_street_is_served_long_before_the_guard_would(tmp_path):
    config = nets.cross(tmp_path)
    busy = nets.flow("wc", "ce", 1300) + nets.flow("ec", "cw", 1300)
    nets.finish(tmp_path, busy + nets.flow("nc", "cs", 40), end=900)
    summary = mpcontrol.run(config, out=tmp_path / "out").summary
    trips = pd.read_csv(tmp_path / "out" / "trips.csv")
    assert "longest_red" not in summary["decisions"]["rules"]
    assert trips[trips.id.str.startswith("nc")].delay_s.mean() < 45


def test_in_saturation_the_plan_keeps_the_longest_red_itself(zoo, tmp_path):
    summary = mpcontrol.run(
        zoo("protected-lefts"), demand=4500, max_red=60, end=600, out=tmp_path
    ).summary
    assert 40 < summary["signals"]["max_red_s"] <= 60
    assert summary["decisions"]["rules"].get("longest_red", 0) <= 2


def test_on_an_empty_road_a_walk_comes_at_once(tmp_path):
    config = nets.cross(tmp_path, *nets.SIDEWALKS)
    person = (
        '<personFlow id="p" begin="20" period="100" departPos="170">'
        '<walk from="nc" to="cn" arrivalPos="15"/></personFlow>'
    )
    nets.finish(tmp_path, person)
    pedestrians = mpcontrol.run(config, out=tmp_path / "out").summary["pedestrians"]
    assert pedestrians["crossings"] == 3
    assert pedestrians["max_wait_s"] <= 5


def test_a_walk_comes_again_only_after_its_clearance(zoo, tmp_path):
    mpcontrol.run(zoo("crosswalks"), end=600, out=tmp_path)
    (signal,) = network_of(zoo("crosswalks")).signals
    log, gaps_s = read_log(tmp_path / "signals.xml")["c"], []
    for crosswalk in signal.crosswalks:
        shown = [(time_s, state[crosswalk.links[0]]) for time_s, state in log]
        turns = [after for before, after in pairwise(shown) if after[1] != before[1]]
        gaps_s += [
            (start_s - end_s) / (crosswalk.length_m / Settings().walking_speed)
            for (end_s, colour), (start_s, _) in pairwise(turns)
            if colour == "r"
        ]
    assert len(gaps_s) > 10
    assert min(gaps_s) >= 1


def test_its_choice_stays_within_a_sublinear_distance_of_the_highest_pressure(
    zoo, tmp_path, monkeypatch
):
    """Far beyond capacity, so that queues grow into the thousands."""
    shortfalls, looks_s, plan = [], [], weight.LookaheadWeight.gains

    def watched(self, seen):
        gains = plan(self, seen)
        looks_s.append(seen.time_s)
        if seen.time_s - self._sequencer.phase_since_s >= weight.LONGEST_UNCHECKED_GREEN_S:
            pressures = list(map(sum, QueueWeight(seen.signal, Settings(), None).gains(seen)))
            chosen = max(range(len(gains)), key=lambda phase: sum(gains[phase]))
            shortfalls.append((sum(seen.queues), max(pressures) - pressures[chosen]))
        return gains

    monkeypatch.setattr(weight.LookaheadWeight, "gains", watched)
    mpcontrol.run(zoo("protected-lefts"), engine="queue", demand=9000, end=3600, out=tmp_path)
    assert max(queued for queued, _ in shortfalls) > 2000
    assert max(shortfall for _, shortfall in shortfalls) > 5  # It is not just max pressure.
    assert all(short <= 0.5 * (20 + 3 * math.pow(queued, 0.75)) for queued, short in shortfalls)
    assert max(np.diff(looks_s)) <= 25


@pytest.mark.long
def test_under_the_same_tolerance_pedestrians_wait_less_than_under_ped_mp(tmp_path):
    rule = {"ped_tolerance": 90, "crosswalks": "protected", "solver": "enumerate", "end": 500}
    ours, theirs = (
        mpcontrol.run("sioux-falls", controller=name, out=tmp_path / name, **rule).summary
        for name in ("lookahead-mp", "ped-mp")
    )
    assert ours["safety"]["violations"] == 0
    assert ours["pedestrians"]["max_wait_s"] <= 90
    assert ours["pedestrians"]["mean_wait_s"] < 0.7 * theirs["pedestrians"]["mean_wait_s"]
    assert ours["person_delay_h"] < 1.1 * theirs["person_delay_h"]


@pytest.mark.parametrize("kind", ["buses", "short-edges"])
def test_compiled_and_plain_code_give_the_same_signals(zoo, tmp_path, kind):
    mpcontrol.run(zoo(kind), end=100, out=tmp_path / "compiled")
    command = [sys.executable, "-m", "mpcontrol", "run", zoo(kind), "--end", "100"]
    plain = os.environ | {"NUMBA_DISABLE_JIT": "1"}
    subprocess.run([*command, "--out", tmp_path / "plain"], env=plain, check=True)
    compiled, plain = (read_log(tmp_path / name / "signals.xml") for name in ("compiled", "plain"))
    assert sum(map(len, compiled.values())) > 10
    assert compiled == plain


def test_crowds_on_foot_do_not_cut_the_side_streets_green_short(data, tmp_path):
    """Were a whole crowd to count as impatient, this seed's side street would never clear."""
    config = data / "field/crowded-crossing/crowded-crossing.sumocfg"
    summary = mpcontrol.run(config, seed=2, out=tmp_path).summary
    assert summary["vehicles"]["mean_delay_s"] < 35
    assert summary["pedestrians"]["mean_wait_s"] < 20
