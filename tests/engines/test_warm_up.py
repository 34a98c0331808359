"""What a warm-up leaves out, and what it leaves alone."""

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.experiments.retime.flows import measured_flows
from tests import nets


@pytest.mark.parametrize("engine", ["sumo", "queue"])
def test_the_figures_leave_it_out_and_the_time_series_and_audit_do_not(zoo, tmp_path, engine):
    def run(label, **settings):
        values = {"controller": "fixed-time", "engine": engine, "out": tmp_path / label}
        return mpcontrol.run(zoo("crosswalks"), **values | settings)

    whole, rest = run("whole", end=200), run("rest", end=200, warm_up=100)
    late = whole.crossings.query("time_s >= 100").reset_index(drop=True)
    assert rest.crossings.equals(late)
    assert 0 < rest.summary["pedestrians"]["crossings"] == len(late) < len(whole.crossings)
    assert 0 < len(rest.trips) == rest.summary["vehicles"]["loaded"] < len(whole.trips)
    assert rest.summary["person_delay_h"] < whole.summary["person_delay_h"]
    assert rest.timeseries.equals(whole.timeseries)
    assert read_log(rest.folder / "signals.xml") == read_log(whole.folder / "signals.xml")
    assert rest.summary["safety"] == whole.summary["safety"]
    assert (whole.summary["warm_up_s"], rest.summary["warm_up_s"]) == (0, 100)
    flows = measured_flows(nets.network_of(zoo("crosswalks")), [rest])
    assert flows.vehicles_s.sum() == pytest.approx(rest.intersections.vehicles.sum() / 100)


@pytest.mark.parametrize("engine", ["sumo", "queue"])
def test_the_warm_up_and_the_rest_add_up_to_the_whole_run(zoo, tmp_path, engine):
    routes = nets.routes(tmp_path, '<flow id="f" from="ec" to="cw" end="45" period="3"/>')

    def totals(label, **settings):
        values = {"controller": "fixed-time", "engine": engine, "out": tmp_path / label}
        result = mpcontrol.run(zoo("cross"), routes=routes, **values | settings)
        return result.intersections[["vehicles", "total_delay_s"]].to_numpy()

    start, rest = totals("start", end=50), totals("rest", end=80, warm_up=50)
    assert min(start.min(), rest.min()) > 0
    assert start + rest == pytest.approx(totals("whole", end=80), abs=0.01)


@pytest.mark.parametrize("engine", ["sumo", "queue"])
def test_a_trip_counts_by_when_it_was_due_and_not_by_when_it_entered(zoo, tmp_path, engine):
    crowd = '<flow id="f" from="ec" to="cw" begin="1000" end="1050" period="0.5"/>'
    result = mpcontrol.run(
        zoo("cross"),
        routes=nets.routes(tmp_path, crowd),
        controller="fixed-time",
        engine=engine,
        sumo_options=["--begin", "1000"],
        end=1060,
        warm_up=10,
        out=tmp_path / "run",
    )
    assert set(result.trips.id) == {f"f.{n}" for n in range(20, 100)}


def test_a_warm_up_as_long_as_the_run_is_refused(zoo, cli):
    done = cli("run", zoo("clock-times"), "--warm-up", "300", "--out", "o")
    assert done.code == 2
    assert "nothing to measure in a run of 300 s" in " ".join(done.err.split())


def test_a_run_with_no_end_fails_if_it_is_over_within_the_warm_up(zoo, tmp_path):
    with pytest.raises(mpcontrol.SimulationError, match="within its warm-up of 600 s"):
        mpcontrol.run(
            zoo("cross").with_name("a.net.xml"),
            routes=nets.routes(tmp_path, '<trip id="car" depart="0" from="nc" to="cs"/>'),
            controller="fixed-time",
            warm_up=600,
            out=tmp_path / "run",
        )
    assert mpcontrol.load(tmp_path / "run").measures.empty
