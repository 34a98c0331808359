"""Priority for buses and trams."""

from itertools import pairwise

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.sensing.observation import BusCall
from tests import nets
from tests.control.test_agent import agent_for, drive, observation
from tests.control.test_cycle import phase_starts

NORTH, EAST, SOUTH = 1, 4, 7
"""The through movements of the net with a phase for each arm."""


def bus(movement, passengers=0, late_s=0, *, own_lane=False):
    return BusCall(movement, passengers, late_s, own_lane)


def first_phase(zoo, buses, **values):
    agent = agent_for(zoo("added-program"), "mp-tsp", **values)
    queues = [{NORTH: 20.0, EAST: 2.0, SOUTH: 5.0}.get(m, 0.0) for m in range(12)]
    waiting = [float("inf")] * 12
    agent.decide(
        observation(agent.signal, 0, None, queues=queues, waiting_since_s=waiting, buses=buses)
    )
    return agent.sequencer.phase


@pytest.mark.parametrize(
    ("buses", "values", "phase"),
    [
        ([], {}, 0),
        ([bus(EAST)], {}, 1),
        ([bus(EAST)], {"solver": "cp-sat"}, 1),
        ([bus(EAST), bus(SOUTH)], {"solver": "cp-sat"}, 2),
        ([bus(EAST)], {"priority_lanes": "bus"}, 0),
        ([bus(EAST, own_lane=True)], {"priority_lanes": "bus"}, 1),
        ([bus(EAST, late_s=59)], {"bus_priority": "late"}, 0),
        ([bus(EAST, late_s=60)], {"bus_priority": "late"}, 1),
        ([bus(EAST, passengers=23)], {"bus_priority": "weighted"}, 0),
        ([bus(EAST, passengers=25)], {"bus_priority": "weighted"}, 1),
    ],
)
def test_who_gets_the_green(zoo, buses, values, phase):
    assert first_phase(zoo, buses, **values) == phase


@pytest.mark.parametrize("controller", ["mp-tsp", "fixed-time-tsp"])
def test_a_stream_of_buses_starves_nobody(zoo, controller):
    agent = agent_for(zoo("no-yellow"), controller, guards=False)
    queues = [50.0 * (m == NORTH) + (m == EAST) for m in range(12)]
    log = drive(agent, lambda _: queues, 2000, buses=lambda _: [bus(EAST)])
    green = sum(end - start for (start, state), (end, _) in pairwise(log) if state[NORTH] == "G")
    assert 0.15 < green / 2000 < 0.5


def test_fixed_time_priority_extends_cuts_short_and_recovers(zoo):
    def starts(buses):
        agent = agent_for(zoo("added-program"), "fixed-time-tsp")
        return phase_starts(agent.signal, drive(agent, lambda _: [0.0] * 12, 400, buses=buses))

    plan = starts(lambda _: [])
    assert plan[:5] == [(0, 0), (21, 1), (42, 2), (63, 3), (84, 0)]
    extended = starts(lambda now: [bus(NORTH)] * (90 < now < 108))
    early = starts(lambda now: [bus(EAST)] * (90 < now < 100))
    assert (extended[5], early[5]) == ((114, 1), (97, 1))
    assert extended[7:] == early[7:] == plan[7:]


def test_with_no_buses_fixed_time_tsp_is_the_plan(zoo, tmp_path):
    logs, signal = [], nets.network_of(zoo("added-program")).signals[0]
    for name in ("fixed-time", "fixed-time-tsp"):
        mpcontrol.run(zoo("added-program"), controller=name, out=tmp_path / name)
        logs.append(phase_starts(signal, read_log(tmp_path / name / "signals.xml")["c"]))
    assert logs[0] == logs[1]
    assert len(logs[0]) == 15


@pytest.mark.parametrize(
    ("without", "priority", "engine"),
    [
        ("max-pressure", "mp-tsp", "sumo"),
        ("max-pressure", "mp-tsp", "queue"),
        ("fixed-time", "fixed-time-tsp", "sumo"),
        ("actuated", "actuated-tsp", "sumo"),
    ],
)
def test_priority_helps_buses(zoo, tmp_path, without, priority, engine):
    delays = []
    for name in (without, priority):
        values = {"controller": name, "engine": engine, "end": 600, "solver": "enumerate"}
        summary = mpcontrol.run(zoo("buses"), out=tmp_path / name, **values).summary
        assert summary["safety"]["violations"] == 0
        delays.append(summary["buses"]["mean_delay_s"])
    assert delays[1] < 0.85 * delays[0]


def test_a_bus_that_gives_way_to_the_pedestrians_tolerance_is_counted(zoo, tmp_path):
    def counts(name, **values):
        result = mpcontrol.run(zoo("buses"), controller="mp-tsp", out=tmp_path / name, **values)
        return result.summary["decisions"]["rules"]

    alone, outranked = counts("alone"), counts("outranked", ped_tolerance=25)
    assert alone["bus_priority"] > 0 == alone.get("bus_priority_overridden", 0)
    assert 0 < outranked["bus_priority_overridden"] <= outranked["pedestrian_tolerance"]


@pytest.mark.parametrize("kind", ["bus", "tram"])
def test_a_dwelling_vehicle_asks_for_nothing(zoo, tmp_path, kind):
    vehicle = (
        f'<vType id="b" vClass="{kind}" length="12"/><trip id="b" type="b" depart="0" from="ec" '
        'to="cw"><stop lane="ec_0" endPos="180" until="100"/></trip>'
    )
    routes = nets.routes(tmp_path, vehicle, nets.steady("nc", "cs", 1500))
    net, out = zoo("no-yellow").with_name("a.net.xml"), tmp_path / "o"
    mpcontrol.run(net, routes=routes, controller="mp-tsp", end=130, out=out)
    greens = [time for time, state in read_log(out / "signals.xml")["c"] if state[EAST] == "G"]
    assert 100 < greens[0] <= 108
