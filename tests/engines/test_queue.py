import pytest

import mpcontrol
from mpcontrol.control.presets import PRESETS
from tests.nets import routes, steady


def run(config, tmp_path, *lines, **settings):
    own = {"routes": routes(tmp_path, *lines)} if lines else {}
    return mpcontrol.run(config, engine="queue", out=tmp_path / "out", **own, **settings)


def test_a_fixed_plan_gives_websters_uniform_delay(zoo, tmp_path):
    # 20 s of green in 40 s, 360 of 1,800 veh/h: 40 * 0.5^2 / (2 * (1 - 0.2)) = 6.25 s.
    settings = {"controller": "fixed-time", "end": 3600, "queue_step": 1}
    result = run(zoo("no-yellow"), tmp_path, steady("nc", "cs", 361), **settings)
    assert result.summary["vehicles"]["mean_delay_s"] == pytest.approx(6.25, abs=0.8)
    assert result.summary["engine"] == "queue"


@pytest.mark.parametrize("step", [1, 5, 15])
def test_a_saturated_movement_discharges_its_share_of_green(zoo, tmp_path, step):
    # 15 s of green in 84 s; yellow and red clearance are lost.
    settings = {"controller": "fixed-time", "end": 8400, "queue_step": step}
    result = run(zoo("added-program"), tmp_path, steady("nc", "cs", 900), **settings)
    assert result.intersections.vehicles.item() == pytest.approx(100 * 15 * 0.5, abs=9)
    assert result.summary["vehicles"]["unfinished"] == pytest.approx(2100 - 750, abs=15)
    assert result.trips.delay_s.max() > 5000


def test_travel_takes_the_links_time_and_a_buss_dwell(zoo, tmp_path):
    bus = (
        '<vType id="b" vClass="bus"/><trip id="bus" type="b" depart="0" from="nc" to="cs">'
        '<stop lane="cs_0" duration="30"/></trip><trip id="car" depart="1" from="nc" to="cs"/>'
    )
    net = zoo("no-yellow").with_name("a.net.xml")
    summary = run(net, tmp_path, bus, controller="fixed-time").summary
    assert summary["cars"]["mean_travel_time_s"] == pytest.approx(2 * 192.8 / 13.89, abs=0.1)
    assert summary["buses"]["mean_travel_time_s"] == pytest.approx(2 * 192.8 / 13.89 + 30, abs=0.1)


def test_routes_are_drawn_from_their_distribution(zoo, tmp_path):
    demand = (
        '<routeDistribution id="d"><route id="x" edges="wv va ab be" probability="1"/>'
        '<route id="y" edges="wv va an" probability="3"/></routeDistribution>'
        '<flow id="f" route="d" probability="0.1"/>'
    )
    counts = run(zoo("short-edges"), tmp_path, demand, end=20000).intersections.vehicles
    assert counts[0] == pytest.approx(2000, rel=0.07)
    assert counts[1] / counts[0] == pytest.approx(0.25, abs=0.03)


ON_QUEUES = [n for n, p in PRESETS.items() if not (p.program or p.engine or "gate" in p.defaults)]


@pytest.mark.parametrize("controller", ON_QUEUES)
def test_the_same_controllers_run_safely_and_repeatably(zoo, tmp_path, controller):
    settings = {"engine": "queue", "controller": controller, "end": 900, "solver": "enumerate"}
    first, again = (mpcontrol.run(zoo("crosswalks"), out=tmp_path / n, **settings) for n in "ab")
    assert first.summary["safety"]["violations"] == 0 < first.summary["safety"]["states_checked"]
    assert first.trips.equals(again.trips)
    assert first.summary["vehicles"]["arrived"] == pytest.approx(1480 / 4, rel=0.2)
    assert first.summary["pedestrians"]["crossings"] == pytest.approx(4 * 0.03 * 900, rel=0.3)


@pytest.mark.long
def test_both_engines_see_the_same_traffic(tmp_path):
    sumo, queue = (
        mpcontrol.run("sioux-falls", controller="fixed-time", engine=e, end=600, out=tmp_path / e)
        for e in ("sumo", "queue")
    )
    assert set(sumo.trips.id) >= set(queue.trips.id[queue.trips.arrived])
    assert queue.intersections.vehicles.sum() == pytest.approx(
        sumo.intersections.vehicles.sum(), rel=0.15
    )
    assert len(queue.crossings) == pytest.approx(len(sumo.crossings), rel=0.1)
    assert queue.crossings.wait_s.mean() == pytest.approx(sumo.crossings.wait_s.mean(), rel=0.3)


def test_pedestrian_delay_rises_with_the_tolerance(zoo, tmp_path):
    waits = []
    for tolerance in (30, 60, 90, 120):
        settings = {
            "engine": "queue",
            "end": 3600,
            "ped_tolerance": tolerance,
            "solver": "enumerate",
        }
        result = mpcontrol.run(
            zoo("crosswalks"), controller="ped-mp", out=tmp_path / str(tolerance), **settings
        )
        assert result.summary["pedestrians"]["max_wait_s"] <= tolerance
        waits.append(result.summary["pedestrians"]["mean_wait_s"])
    assert waits == sorted(set(waits))


def test_what_needs_the_other_engine_is_refused(zoo, tmp_path):
    with pytest.raises(mpcontrol.InputError, match="needs --engine sumo"):
        run(zoo("cross"), tmp_path, controller="actuated")
    with pytest.raises(mpcontrol.InputError, match="needs --engine queue"):
        mpcontrol.run(zoo("cross"), lost_time=False, out=tmp_path / "out")
    with pytest.raises(mpcontrol.InputError, match="the trip 'cs-cn'"):
        run(zoo("cross"), tmp_path, steady("cs", "cn", 100))
