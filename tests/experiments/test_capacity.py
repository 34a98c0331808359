import json
from pathlib import Path

import numpy as np
import pytest

from mpcontrol import InputError, SimulationError
from mpcontrol.experiments import capacity
from mpcontrol.experiments.capacity import Search, solve_region
from mpcontrol.experiments.stability import Trial, bisect, judge
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.settings import Settings
from tests.nets import routes, steady

TWO_WAYS = (steady("nc", "cs", 600), steady("ec", "cw", 300))


def region(zoo, tmp_path, kind, flows, **settings):
    scenario = find_scenario(zoo(kind), [routes(tmp_path, *flows)])
    return solve_region(scenario, Settings(**settings))


@pytest.mark.parametrize(
    ("kind", "flows", "rules", "multiple"),
    [
        # Flow ratios of 1/3 and 1/6.
        ("no-yellow", TWO_WAYS, {}, 2.0),
        # The opposite direction moves in the same phase.
        ("no-yellow", (*TWO_WAYS, steady("sc", "cn", 500)), {}, 2.0),
        # A yielding left turn has 800 veh/h: its ratio of 1/2 is now the critical one.
        ("no-yellow", (*TWO_WAYS, steady("sc", "cw", 400)), {}, 1 / (1 / 2 + 1 / 6)),
        # Two changes of 4 + 1 s in 60 s.
        ("no-yellow", TWO_WAYS, {"max_cycle": 60}, 2 * 50 / 60),
        ("no-yellow", TWO_WAYS, {"max_cycle": 60, "lost_time": False}, 2.0),
        # Two lanes. Each phase needs 7 + 12 s for its walks in every 53 + 7 s, and loses 3 + 1 s:
        # north-south gets 60 - 19 - 4 s at most.
        (
            "crosswalks",
            (steady("nc", "cs", 1800), steady("ec", "cw", 100)),
            {"controller": "ped-mp", "ped_tolerance": 53},
            (60 - 19 - 4) / 60 * 2,
        ),
    ],
)
def test_the_program_matches_hand_worked_junctions(zoo, tmp_path, kind, flows, rules, multiple):
    (limit,) = region(zoo, tmp_path, kind, flows, **rules).limits
    assert limit.multiple == pytest.approx(multiple, rel=0.002)


def test_the_tightest_signal_is_the_bottleneck(zoo, tmp_path):
    flows = (steady("wv", "be", 900), steady("sb", "be", 400))
    found = region(zoo, tmp_path, "short-edges", flows)
    assert [(limit.signal, limit.critical) for limit in found.limits][1] == ("a", ["va->ab"])
    assert found.capacity_veh_h == pytest.approx(1300 / (900 / 1800 + 400 / 1600), rel=0.25)
    assert found.limits[1].multiple == pytest.approx(2)


def test_a_cycle_too_short_for_the_minimum_greens_is_refused(zoo, tmp_path):
    with pytest.raises(InputError, match="signal 'c'"):
        region(zoo, tmp_path, "no-yellow", TWO_WAYS, max_cycle=15)


@pytest.mark.parametrize(
    ("controller", "name", "hours", "step_s"),
    [
        ("max-pressure", "grid", 3, None),
        # One signal of 24 overflows, which takes hours to show. Long steps make them cheap.
        ("max-pressure", "sioux-falls", 8, 15),
        ("lookahead-mp", "no-yellow", 1, None),
    ],
)
@pytest.mark.long
def test_stable_just_inside_the_region_and_not_outside(
    in_process, zoo, tmp_path, controller, name, hours, step_s
):
    scenario = find_scenario(name if name == "sioux-falls" else zoo(name))
    values = {"engine": "queue", "lost_time": False, "solver": "enumerate", "end": hours * 3600}
    if step_s:
        values |= dict.fromkeys(("queue_step", "decision_interval", "min_green"), step_s)
    settings = Settings(controller=controller, **values)
    found = solve_region(scenario, settings)
    search = Search(scenario, settings, found, tmp_path, [], seed_count=1)
    assert search.trial(0.95 * found.capacity_veh_h).stable
    assert not search.trial(1.05 * found.capacity_veh_h).stable


def test_the_test_tells_growth_from_noise_and_from_a_warm_up():
    dice, times = np.random.default_rng(1), np.arange(0, 7200, 10.0)
    level = np.minimum(times, 1800) / 6 + dice.normal(0, 20, (40, len(times)))
    assert all(judge(1, [(times, counts)], 1000).stable for counts in level)
    assert not any(judge(1, [(times, counts + times / 60)], 1000).stable for counts in level)


@pytest.mark.parametrize("limit", [0, 333, 970])
def test_bisection_brackets_the_limit(limit):
    found = bisect(lambda demand: Trial(demand, 0, 0, demand <= limit), 1000, 0.02)
    assert found.stable_veh_h <= limit < found.unstable_veh_h <= found.stable_veh_h + 20


def test_no_result_is_above_the_bound():
    def search(limit):
        return bisect(lambda demand: Trial(demand, 0, 0, demand <= limit), 1000.6, 0.02)

    assert search(1100).result_veh_h() == 1000
    with pytest.raises(SimulationError, match="more than the linear program"):
        search(1500).result_veh_h()


@pytest.mark.parametrize(
    ("begin", "words", "straggler"),
    [(0, (), False), (0, ("--end", "9000"), False), (3000, (), False), (0, (), True)],
)
def test_only_the_time_in_which_vehicles_are_due_counts(
    cli, zoo, tmp_path, in_process, begin, words, straggler
):
    span = f' begin="{begin}" end="{begin + 900}"/>'
    flows = [flow.replace("/>", span) for flow in TWO_WAYS]
    flows += ['<trip id="late" depart="9000" from="nc" to="cs"/>'] if straggler else []
    words += ("--routes", routes(tmp_path, *flows), "--engine", "queue", "--precision", "0.15")
    net = zoo("no-yellow").with_name("a.net.xml")
    assert cli("capacity", net, *words, "--controller", "fixed-time", "--out", "o").code == 0
    record = json.loads(Path("o/capacity.json").read_text())
    assert record["demand_veh_h"] == pytest.approx(900, rel=0.02)
    # The plan gives the busier road half of the time, where it needs two thirds.
    assert 0.6 <= record["stable_veh_h"] / record["capacity_veh_h"] <= 0.76


def test_the_command_refuses_a_result_above_the_bound(cli, zoo, tmp_path, in_process, monkeypatch):
    monkeypatch.setattr(capacity, "judge", lambda demand, *_: Trial(demand, 0, 0, True, 0))
    words = ("--engine", "queue", "--seeds", "1", "--precision", "0.5", "--out", "o")
    done = cli("capacity", zoo("no-yellow"), "--controller", "fixed-time", *words)
    assert done.code == 1
    assert "is stable at" not in done.out
    assert json.loads(Path("o/capacity.json").read_text())["stable_veh_h"] is None


@pytest.mark.long
def test_stable_demand_rises_with_the_tolerance(cli, zoo, in_process):
    stable = []
    for tolerance in ("30", "120"):
        words = (
            "--engine",
            "queue",
            "--solver",
            "enumerate",
            "--end",
            "3600",
            "--precision",
            "0.2",
        )
        rule = ("--controller", "ped-mp", "--ped-tolerance", tolerance, "--out", tolerance)
        words += ("--seeds", "1")
        done = cli("capacity", zoo("crosswalks"), *words, *rule)
        assert "on the queue engine, is stable at" in done.out
        record = json.loads(Path(tolerance, "capacity.json").read_text())
        assert record["stable_veh_h"] <= record["capacity_veh_h"]
        stable.append(record["stable_veh_h"])
    assert stable[1] > 1.5 * stable[0]


@pytest.mark.long
def test_in_sumo_vehicles_waiting_to_enter_count(in_process, zoo, tmp_path):
    scenario, settings = (
        find_scenario(zoo("no-yellow")),
        Settings(controller="fixed-time", end=900),
    )
    search = Search(
        scenario, settings, solve_region(scenario, settings), tmp_path, [], seed_count=1
    )
    assert search.trial(600).stable
    assert search.trial(5000).growth_veh_h > 2000
