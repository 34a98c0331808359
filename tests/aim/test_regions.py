"""The conflict-region program, and pedestrian weights."""

import math

import pytest

import mpcontrol
from mpcontrol.aim.regions import Regions
from mpcontrol.control.walk_weights import WalkWeights
from mpcontrol.experiments.capacity import Search, solve_region
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.settings import Settings
from tests import nets
from tests.control.test_agent import observation


def regions_of(config):
    source = nets.source_of(config)
    return Regions(source.net, nets.network_of(config).signals[0], lefthand=source.lefthand)


@pytest.mark.parametrize(("kind", "turns"), [("crosswalks", "rsl"), ("left-handed", "lsr")])
def test_turns_use_one_two_and_three_regions(zoo, kind, turns):
    regions = regions_of(zoo(kind))
    for m, movement in enumerate(regions.signal.movements):
        assert sum(m in members for members in regions.members) == turns.index(movement.turn) + 1


def test_crossing_streams_share_a_region_and_a_crosswalk_competes(zoo):
    regions = regions_of(zoo("crosswalks"))
    north, east = 1, 4  # Two lanes each: 15 vehicles a step.
    queues = [{north: 10.0, east: 9.0}.get(m, 0.0) for m in range(12)]
    flows, _ = regions.solve(queues, queues, {})
    assert (flows[north], flows[east]) == (10, 5)
    b = next(b for b, over in enumerate(regions.over) if north in over and east not in over)
    # Opening it gives up 10 * 10 + 5 * 9 for 9 * 9.
    assert regions.solve(queues, queues, {b: 63})[1] == set()
    assert regions.solve(queues, queues, {b: 65}) == ([9.0 * (m == east) for m in range(12)], {b})


@pytest.mark.long
def test_it_is_stable_inside_its_region_and_not_outside(zoo, tmp_path, in_process):
    flows = (
        nets.steady("nc", "cs", 600),
        nets.steady("ec", "cw", 300),
        nets.steady("sc", "cn", 450),
    )
    scenario = find_scenario(
        zoo("no-yellow").with_name("a.net.xml"), [nets.routes(tmp_path, *flows)]
    )
    settings = Settings(controller="aim-region", engine="queue", end=5400)
    found = solve_region(scenario, settings)
    assert found.limits[0].multiple == pytest.approx(1800 / (600 + 300))
    search = Search(scenario, settings, found, tmp_path, [], seed_count=1)
    assert search.trial(0.95 * found.capacity_veh_h).stable
    assert not search.trial(1.05 * found.capacity_veh_h).stable


def test_pedestrians_cross_and_take_capacity(zoo, tmp_path):
    values = {"controller": "aim-region", "engine": "queue", "end": 900}
    summary = mpcontrol.run(zoo("crosswalks"), out=tmp_path, **values).summary
    assert summary["pedestrians"]["crossings"] > 50
    scenario = find_scenario(zoo("crosswalks"))
    slow, fast = (solve_region(scenario, Settings(**values, ped_flow=f)) for f in (0.05, 10))
    assert slow.capacity_veh_h < 0.9 * fast.capacity_veh_h


def test_the_estimate_is_waiting_time_times_rate_and_at_least_one(zoo):
    signal = nets.network_of(zoo("crosswalks")).signals[0]
    seen = observation(
        signal, 100, 0, called_since_s=[10, 99, math.inf, math.inf], people=[6, 0, 2, 0]
    )
    estimated = WalkWeights(signal, Settings(ped_queue="estimated", ped_rate=120))
    assert estimated.estimates(seen) == pytest.approx([3, 1, 0, 0])
    assert estimated.weights(seen) == pytest.approx({0: 3 - 1 / 6, 1: 1 - 3 / 6})
    assert WalkWeights(signal, Settings(ped_queue="counted")).weights(seen) == {0: 6, 2: 2}


def test_at_a_signal_crosswalks_that_compete_wait_less(zoo, tmp_path):
    values = {"controller": "ped-mp", "solver": "enumerate", "end": 900}
    off, on = (
        mpcontrol.run(zoo("crosswalks"), ped_queue=kind, out=tmp_path / kind, **values).summary
        for kind in ("off", "counted")
    )
    assert on["pedestrians"]["mean_wait_s"] < 0.8 * off["pedestrians"]["mean_wait_s"]
    assert on["safety"]["violations"] == 0
