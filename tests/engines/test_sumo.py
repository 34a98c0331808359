"""Whole runs in SUMO."""

import shutil
import xml.etree.ElementTree as ET
from itertools import pairwise

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.control.presets import PRESETS
from mpcontrol.sumo_tools import run_tool
from tests import nets


def trips(path):
    return [(e.tag, e.attrib, [c.attrib for c in e]) for e in ET.parse(path).getroot()]


@pytest.mark.parametrize("kind", nets.KINDS)
def test_every_kind_of_network_runs_with_a_clean_audit(zoo, tmp_path, kind):
    summary = mpcontrol.run(zoo(kind), controller="ped-mp", ped_tolerance=60, out=tmp_path).summary
    assert summary["complete"]
    assert (summary["safety"]["violations"], summary["teleports"]) == (0, 0)
    assert summary["vehicles"]["arrived"] > 0.4 * summary["vehicles"]["loaded"] > 10
    if kind in ("one-phase", "dark", "no-signal"):
        assert summary["signals"]["controlled"] == []
        assert summary["notes"]
    else:
        assert summary["safety"]["states_checked"] > 10


@pytest.mark.parametrize("controller", [name for name in PRESETS if not PRESETS[name].engine])
def test_the_contract_of_every_controller(zoo, tmp_path, controller):
    """Safe, repeatable, the same on both backends and solvers, and replayed by bare SUMO."""
    config, first = zoo("buses"), tmp_path / "first"
    values = {"controller": controller, "seed": 3, "region": "cs", "critical_density": 5}
    values["end"] = 160  # Past the longest red and the longest cycle, and three buses.
    result = mpcontrol.run(config, out=first, **values)
    other = {"backend": "traci", "solver": "enumerate"}
    again = mpcontrol.run(config, out=tmp_path / "again", **values | other)
    moved = first.rename(tmp_path / "moved")
    run_tool("sumo", "-c", moved / "replay.sumocfg")

    assert result.summary["safety"]["violations"] == 0
    assert result.summary["vehicles"]["arrived"] > 25
    assert result.summary["pedestrians"]["crossings"] > 5
    assert result.summary["pedestrians"] == again.summary["pedestrians"]
    assert trips(moved / "tripinfo.xml") == trips(again.folder / "tripinfo.xml")
    assert trips(moved / "tripinfo.xml") == trips(moved / "replay.tripinfo.xml")


@pytest.mark.parametrize("kind", ["clock-times", "short-steps", "added-program"])
def test_the_replay_repeats_unusual_runs(zoo, tmp_path, kind):
    mpcontrol.run(zoo(kind), yellow=3.3, out=tmp_path)
    run_tool("sumo", "-c", tmp_path / "replay.sumocfg")
    assert trips(tmp_path / "tripinfo.xml") == trips(tmp_path / "replay.tripinfo.xml")


def test_fixed_time_is_bare_sumo_and_the_other_baselines_adapt(zoo, tmp_path):
    bare = tmp_path / "bare.xml"
    options = ("--seed", "1", "--tripinfo-output", bare, "--tripinfo-output.write-undeparted")
    options += ("--tripinfo-output.write-unfinished", "--device.emissions.probability", "1")
    run_tool("sumo", "-c", zoo("cross"), *options)
    durations = {}
    for name in ("fixed-time", "actuated", "delay-based"):
        mpcontrol.run(zoo("cross"), controller=name, out=tmp_path / name)
        log = read_log(tmp_path / name / "signals.xml")["c"]
        durations[name] = {b[0] - a[0] for a, b in pairwise(log) if "y" not in a[1]}
    assert trips(bare) == trips(tmp_path / "fixed-time" / "tripinfo.xml")
    assert len(durations["fixed-time"]) == 1
    assert min(len(durations["actuated"]), len(durations["delay-based"])) > 3


def test_delay_counts_those_who_never_arrive_or_enter(zoo, tmp_path):
    result = mpcontrol.run(zoo("cross"), demand=12000, end=300, out=tmp_path)
    due = [attributes for _, attributes, _ in trips(tmp_path / "tripinfo.xml")]
    vehicles = result.summary["vehicles"]
    assert vehicles["loaded"] == len(due) == pytest.approx(12000 * 300 / 3600, rel=0.2)
    assert min(vehicles["never_inserted"], vehicles["unfinished"], vehicles["arrived"]) > 50
    lost = sum(float(trip["timeLoss"]) + float(trip["departDelay"]) for trip in due)
    assert vehicles["mean_delay_s"] == pytest.approx(lost / len(due))
    assert result.timeseries.waiting_to_enter.iloc[-1] > 50


def test_vehicles_are_counted_at_the_lines_they_cross(zoo, tmp_path):
    routes = tmp_path / "few.rou.xml"
    flows = [("wv", "be", 20), ("na", "vw", 7)]
    lines = (f'<flow id="{a}" from="{a}" to="{b}" end="100" number="{n}"/>' for a, b, n in flows)
    routes.write_text(f"<routes>{''.join(lines)}</routes>")
    net = zoo("short-edges").with_name("a.net.xml")
    result = mpcontrol.run(net, routes=routes, out=tmp_path / "out")
    assert result.summary["vehicles"]["arrived"] == 27
    assert result.intersections.set_index("signal").vehicles.to_dict() == {"a": 27, "b": 20}


def test_a_run_with_no_end_stops_at_a_gridlock(zoo, tmp_path):
    routes = tmp_path / "one.rou.xml"
    routes.write_text('<routes><trip id="t" depart="0" from="ec" to="cw"/></routes>')
    plan = tmp_path / "red.add.xml"
    plan.write_text(
        '<additional><tlLogic id="c" programID="red" type="static">'
        '<phase duration="9" state="GGgrrrGGgrrr"/></tlLogic></additional>'
    )
    net = zoo("no-yellow").with_name("a.net.xml")
    result = mpcontrol.run(net, routes=routes, sumo_options=["-a", str(plan)], out=tmp_path / "out")
    assert "Gridlock" in result.summary["notes"][-1]
    assert result.summary["signals"]["max_red_s"] > 890


def test_the_users_files_and_options_apply_and_nothing_is_overwritten(zoo, tmp_path):
    home = shutil.copytree(zoo("cross").parent, tmp_path / "my town")
    (home / "my loops.add.xml").write_text(
        '<additional><inductionLoop id="d" lane="nc_0" pos="9" file="my loop.xml"/></additional>'
    )
    config = nets.finish(
        home,
        nets.flow("nc", "cs", 600),
        additional_files="my loops.add.xml",
        summary_output="my summary.xml",
        tripinfo_output="my trips.xml",
    )
    first = mpcontrol.run(config, out=tmp_path / "first run")
    assert trips(home / "my trips.xml") == trips(first.folder / "tripinfo.xml")
    assert int(trips(home / "my loop.xml")[0][1]["nVehContrib"]) > 0
    before = {path: path.read_bytes() for path in home.iterdir()}
    assert home / "my summary.xml" in before

    second = mpcontrol.run(config, seed=2, out=tmp_path / "second run")
    run_tool("sumo", "-c", second.folder / "replay.sumocfg")
    assert all(path.read_bytes() == content for path, content in before.items())
    assert trips(home / "run-2.my trips.xml") == trips(second.folder / "replay.tripinfo.xml")
    assert "run-2." in second.summary["notes"][0]


def test_only_some_signals_and_timing_per_signal(zoo, tmp_path):
    own = {"b": {"yellow": 6}}
    result = mpcontrol.run(
        zoo("short-edges"), only="b", yellow=4, signals=own, end=400, out=tmp_path
    )
    log = read_log(tmp_path / "signals.xml")
    yellows = {n: {b[0] - a[0] for a, b in pairwise(log[n]) if "y" in a[1]} for n in log}
    assert yellows == {"a": {3}, "b": {6}}
    assert result.summary["safety"]["violations"] == 0 < result.summary["safety"]["plan_warnings"]


@pytest.mark.parametrize("kind", ["crosswalks", "joined", "one-phase"])
@pytest.mark.parametrize("phases", ["generated", "both"])
def test_generated_phases_run_safely(zoo, tmp_path, kind, phases):
    summary = mpcontrol.run(zoo(kind), phases=phases, out=tmp_path).summary
    assert summary["safety"]["violations"] == 0 < summary["safety"]["states_checked"]
    assert summary["vehicles"]["arrived"] > 30


def test_push_buttons_leave_uncalled_crosswalks_red(zoo, tmp_path):
    routes = tmp_path / "one.rou.xml"
    routes.write_text(
        f"<routes>{nets.flow('nc', 'cs', 1500)}"
        '<person id="p" depart="30" departPos="170"><walk from="nc" to="cn" arrivalPos="9"/>'
        "</person></routes>"
    )
    button = {"controller": "ped-mp", "ped_mode": "button", "ped_tolerance": 40}
    result = mpcontrol.run(zoo("crosswalks"), routes=routes, out=tmp_path / "out", **button)
    walks = [state[16:] for _, state in read_log(result.folder / "signals.xml")["c"]]
    assert set(walks) == {"rrrr", "Grrr"}
    assert 5 < result.crossings.wait_s.item() <= 40


def test_vehicles_that_are_stuck_at_the_end_are_named(zoo, tmp_path):
    stop = '<stop lane="nc_0" endPos="99" until="999"/>'
    parked = f'<trip id="p" depart="0" from="nc" to="cs">{stop}</trip>'
    routes = nets.routes(tmp_path, parked, '<trip id="v" depart="9" from="nc" to="cs"/>')
    net = zoo("no-yellow").with_name("a.net.xml")
    (note,) = mpcontrol.run(net, routes=routes, end=400, out=tmp_path / "o").summary["notes"]
    assert note.startswith("1 vehicle had not moved for 300 s at the end. The first was 'v'")
