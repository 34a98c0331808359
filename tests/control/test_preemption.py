"""Pre-emption for emergency vehicles, in SUMO."""

import math
import shutil
from itertools import pairwise

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.control.rules.preemption import EmergencyCall
from mpcontrol.tables import read_table
from tests import nets
from tests.control.test_agent import agent_for, observation

AMBULANCE = '<vType id="ambulance" vClass="emergency" speedDev="0"/>'


def ambulance(name, depart, source, target, stop=""):
    return (
        f'<trip id="{name}" type="ambulance" depart="{depart}" from="{source}" to="{target}" '
        f'departSpeed="max" departLane="best">{stop}</trip>'
    )


def run(config, folder, *trips, **settings):
    """The scenario's own traffic, with these emergency vehicles."""
    folder.mkdir()
    routes = [config.with_name("a.rou.xml"), nets.routes(folder, AMBULANCE, *trips)]
    settings = {"solver": "enumerate", "end": 300} | settings
    result = mpcontrol.run(config, routes=routes, out=folder / "run", **settings)
    assert result.summary["safety"]["violations"] == 0
    return result


@pytest.mark.parametrize(
    ("controller", "share"), [("max-pressure", 0.5), ("cyclic-mp", 0.5), ("lookahead-mp", 1.0)]
)
def test_on_a_corridor_the_delay_falls_and_the_signals_recover(zoo, tmp_path, controller, share):
    """The look-ahead mostly meets them with green anyway. What is left is the car in front."""
    trips = [ambulance(f"e{n}", 100 + 130 * n, "left1A1", "C1right1") for n in range(3)]
    without, preempted = (
        run(zoo("grid"), tmp_path / str(on), *trips, controller=controller, preempt=on, end=520)
        for on in (False, True)
    )
    before, after = (r.trips[r.trips.type == "ambulance"] for r in (without, preempted))
    assert after.arrived.all()
    assert after.delay_s.sum() <= share * before.delay_s.sum()
    assert after.waiting_time_s.sum() == 0
    assert preempted.summary["signals"]["max_red_s"] <= 120
    assert preempted.summary["vehicles"]["arrived"] >= 0.95 * without.summary["vehicles"]["arrived"]


def test_with_no_emergency_vehicle_it_changes_nothing(zoo, tmp_path):
    logs = [
        read_log(run(zoo("buses"), tmp_path / str(on), preempt=on).folder / "signals.xml")
        for on in (False, True)
    ]
    assert logs[0] == logs[1]


def test_it_cuts_a_walk_short_and_the_audit_allows_that_only_during_a_call(zoo, tmp_path, cli):
    trips = [ambulance(f"e{n}", 30 + 70 * n, "ec", "cw") for n in range(4)]
    result = run(zoo("crosswalks"), tmp_path / "a", *trips, preempt=True, walk=30, max_red=200)
    log = read_log(result.folder / "signals.xml")["c"]
    walks_s = []
    for crosswalk in nets.network_of(zoo("crosswalks")).signals[0].crosswalks:
        link = crosswalk.links[0]
        changes = [(t, new[link]) for (_, old), (t, new) in pairwise(log) if old[link] != new[link]]
        walks_s += [end - start for (start, colour), (end, _) in pairwise(changes) if colour == "G"]
    assert min(walks_s) < 30
    assert cli("audit", result.folder).code == 0
    assert cli("export", result.folder, "--out", "events").code == 0
    assert {102, 104} <= set(read_table(tmp_path / "events" / "events.csv").EventId)
    shutil.copytree(result.folder, tmp_path / "no-calls")
    (tmp_path / "no-calls" / "priority.csv").write_text("time_s,signal,event\n")
    refused = cli("audit", tmp_path / "no-calls")
    assert (refused.code, "s of walk" in refused.out) == (1, True)


@pytest.mark.parametrize(("first", "second"), [("ec", "nc"), ("nc", "ec")])
def test_conflicting_calls_go_in_order_of_arrival(zoo, tmp_path, first, second):
    exits = {"ec": "cw", "nc": "cs"}
    trips = ambulance("a", 60, first, exits[first]), ambulance("b", 62, second, exits[second])
    result = run(zoo("cross"), tmp_path / "a", *trips, preempt=True, end=150)
    ends = result.trips.set_index("id").loc[["a", "b"]]
    assert ends.arrived.all()
    assert ends.waiting_time_s.a == 0
    assert ends.delay_s.a + 3 < ends.delay_s.b


def test_a_vehicle_that_stops_before_the_signal_does_not_call_it(zoo, tmp_path):
    trip = ambulance("e", 0, "ec", "cw", '<stop lane="ec_0" endPos="60" until="100"/>')
    result = run(zoo("cross"), tmp_path / "a", trip, preempt=True, end=140)
    events = read_table(result.folder / "priority.csv")
    assert list(events.event) == ["preempt_on", "preempt_off"]
    assert 100 <= events.time_s.min() < events.time_s.max() < 130


def test_it_outranks_the_longest_red_until_a_stuck_vehicle_times_out(zoo):
    agent, now, greens = agent_for(zoo("no-yellow"), preempt=True, max_red=40), 0.0, []
    calls = {EmergencyCall: {"c": [EmergencyCall("stuck", 1, 0.0)]}}
    waiting = [0.0 if movement == 4 else math.inf for movement in range(12)]
    while not greens:
        lists = {"queues": [1.0] * 12, "waiting_since_s": waiting, "_calls": calls}
        transition, wake = agent.decide(
            observation(agent.signal, now, agent.sequencer.phase, **lists)
        )
        greens, now = [now + at for at, state in transition.changes if state[4] == "G"], wake
    assert greens == [125]
    assert agent.counts["longest_red_overridden"] > 0


def test_the_queue_engine_refuses_it(cli, zoo):
    done = cli("run", zoo("cross"), "--preempt", "--engine", "queue")
    assert (done.code, "--preempt needs --engine sumo" in done.err) == (2, True)
