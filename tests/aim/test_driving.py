"""Signal-free junctions in SUMO."""

from pathlib import Path

import pytest

import mpcontrol
from mpcontrol.aim import geometry
from mpcontrol.audit.log import read_log
from mpcontrol.tables import read_table
from tests import nets


def safe(summary):
    safety = summary["safety"]
    return (safety["violations"], safety["collisions"], summary["teleports"]) == (0, 0, 0)


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("buses", {}),
        ("buses", {"sumo_options": ("--scale", "2.309007"), "ped_queue": "counted", "end": 300}),
        ("left-handed", {}),
        ("short-steps", {"end": 60}),
        ("short-edges", {}),
        ("protected-lefts", {}),
        ("no-signal", {"signal_free": "c"}),
    ],
)
def test_vehicles_drive_their_plans_and_nobody_meets(zoo, tmp_path, kind, values):
    result = mpcontrol.run(zoo(kind), controller="aim-ped", out=tmp_path, **{"end": 180} | values)
    summary, free = result.summary, result.summary["signal_free"]
    entered = read_table(tmp_path / "reservations.csv").dropna(subset="driven_entry_s").vehicle
    assert set(result.trips.query("arrived").id) <= set(entered)
    assert safe(summary)
    assert free["passages_checked"] >= free["passages"] > 4 * free["missed_slots"]
    assert free["passages"] >= summary["vehicles"]["arrived"] > 3
    assert free["timing_error_s"]["p99"] < 0.4
    assert (summary["pedestrians"]["max_wait_s"] or 0) <= 120
    assert summary["signals"]["max_red_s"] <= 120


def test_without_the_conflict_constraints_they_collide_and_the_check_sees_it(cli, zoo, monkeypatch):
    monkeypatch.setattr(geometry.Layout, "conflict", lambda *_: None)
    monkeypatch.setattr(geometry.Layout, "crosswalks", lambda *_: {})
    words = ("--controller", "aim-ped", "--demand", "4000", "--out", "o")
    assert cli("run", zoo("crosswalks"), *words).code == 1
    assert mpcontrol.load("o").summary["safety"]["collisions"] > 0
    found = cli("audit", "o")
    assert found.code == 1
    assert "conflict point" in found.out


def test_the_check_sees_a_vehicle_on_an_occupied_crosswalk(cli, zoo, monkeypatch):
    monkeypatch.setattr(geometry.Layout, "crosswalks", lambda *_: {})
    assert "occupied crosswalk" in cli("run", zoo("crosswalks"), "--controller", "aim-ped").out


def test_a_vehicle_with_no_slot_stops_at_the_line(zoo, tmp_path):
    trip = '<trip id="v" depart="1" from="nc" to="cs" departPos="150" departSpeed="max"/>'
    net, routes = zoo("no-yellow").with_name("a.net.xml"), nets.routes(tmp_path, trip)
    result = mpcontrol.run(net, routes=routes, controller="aim-ped", out=tmp_path / "o")
    assert 15 < read_table(result.folder / "reservations.csv").driven_entry_s.item() < 17
    assert result.trips.waiting_time_s.item() > 5


def test_both_backends_drive_alike(zoo, tmp_path):
    first, second = (
        mpcontrol.run(zoo("buses"), controller="aim-ped", end=120, backend=b, out=tmp_path / b)
        for b in ("libsumo", "traci")
    )
    assert first.trips.equals(second.trips)


def test_it_works_beside_signals_and_is_drawn(cli, zoo, in_process):
    words = ("--controllers", "fixed-time,max-pressure", "--seeds", "1", "--signal-free", "B1")
    assert cli("compare", zoo("grid"), *words, "--end", "100", "--out", "o").code == 0
    log = read_log(Path("o/max-pressure-seed1/signals.xml"))
    assert [name for name, states in log.items() if len(states) == 1] == ["B1"]
    assert "Junction B1 under max-pressure" in Path("o/report.html").read_text()


@pytest.mark.parametrize(
    ("kind", "reason"), [("joined", "spans several junctions"), ("divided", "m to stop in")]
)
def test_a_junction_that_cannot_be_managed_is_named_and_keeps_a_signal(cli, zoo, kind, reason):
    done = cli("run", zoo(kind), "--controller", "aim-ped", "--end", "60")
    assert (done.code, "cannot be signal-free" in done.out, reason in done.out) == (0, True, True)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--signal-free", "cc"), "Did you mean 'c'?"),
        (("--controller", "aim-region"), "needs --engine queue"),
        (("--controller", "aim-ped", "--", "--step-method.ballistic"), "ballistic"),
    ],
)
def test_what_cannot_work_is_refused(cli, zoo, words, message):
    assert message in cli("run", zoo("cross"), *words).err


def test_a_vehicle_that_is_exactly_at_the_line_keeps_its_slot(zoo, tmp_path):
    """From a stop at the line it takes a whole number of steps to get there."""
    net = zoo("no-yellow").with_name("a.net.xml")
    flow = '<flow id="v" begin="1" end="300" period="15" from="nc" to="cs" departPos="150"/>'
    routes, out = nets.routes(tmp_path, flow), tmp_path / "o"
    free = mpcontrol.run(net, routes=routes, controller="aim-ped", out=out).summary["signal_free"]
    assert (read_table(out / "reservations.csv").planned_entry_s % 1 == 0).any()
    assert (free["passages"], free["missed_slots"]) == (20, 0)
