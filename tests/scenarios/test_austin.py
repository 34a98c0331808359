import gzip
import xml.etree.ElementTree as ET
from collections import Counter
from itertools import pairwise

import pytest

from mpcontrol.audit.check import Limits
from mpcontrol.audit.log import audit_log, read_log
from mpcontrol.errors import InputError
from mpcontrol.netfile import load_net
from mpcontrol.sumo_tools import run_tool
from sumo_scenarios import austin
from sumo_scenarios.austin.build import build
from sumo_scenarios.austin.grid import Grid
from sumo_scenarios.austin.plan import CYCLE_S


@pytest.fixture(scope="module")
def source():
    return load_net(austin.NET, [])


@pytest.fixture
def prepared(tmp_path_factory):
    def prepare(seed=1, **options):
        return austin.prepare(tmp_path_factory.mktemp("run"), seed=seed, **options).parent

    return prepare


def found(path, tag):
    return [element.attrib for element in ET.parse(path).iter(tag)]


@pytest.mark.long
def test_the_packaged_files_are_what_the_builder_makes(tmp_path):
    assert build(tmp_path) == []
    for packaged in (austin.NET, austin.DEMAND):
        packed = (tmp_path / packaged.name).read_bytes()
        assert packed[3:8] == bytes(5)  # No file name and no time.
        text = gzip.decompress(packed)
        assert b"<!--" not in text
        same = text == gzip.decompress(packaged.read_bytes())
        assert same, f"{packaged.name} needs rebuilding"


def test_every_signal_has_two_phases_in_the_common_cycle(source):
    assert len(source.programs) == 124
    assert "124 signals" in austin.DESCRIPTION
    for program in source.programs.values():
        assert sum(program.durations) == CYCLE_S
        assert sum("y" in state for state in program.states) == 2


def test_cars_turn_right_beside_the_bus_lanes_and_give_way_to_buses(source):
    lanes = [lane for edge in source.net.getEdges(False) for lane in edge.getLanes()]
    reserved = [lane for lane in lanes if lane.getPermissions() == {"bus"}]
    streets = {(lane.getEdge().getName(), lane.getID().split("_")[1]) for lane in reserved}
    assert streets == {("Guadalupe Street", "sb"), ("Lavaca Street", "nb")}
    turns = 0
    for lane in reserved:
        (bus,) = lane.getOutgoing()
        for car in lane.getEdge().getLane(2).getOutgoing():
            if car.getDirection() == "r":
                turns += 1
                assert bus.getJunction().forbids(bus, car)
                assert not bus.getJunction().forbids(car, bus)
    assert turns > 15


def test_cars_can_drive_every_route_and_none_overloads_a_lane(source):
    grid, flows, veh_h = Grid(), austin.route_flows(12_000), Counter()
    assert sum(flow for _, flow in flows) == pytest.approx(12_000)
    for edges, flow in flows:
        veh_h.update(dict.fromkeys(edges.split(), flow))
    assert max(flow / grid.roads[edge].car_lanes for edge, flow in veh_h.items()) < 450
    assert veh_h["congress_nb_in"] > 2 * veh_h["congress_sb_chavez"]
    for here, there in {turn for edges, _ in flows for turn in pairwise(edges.split())}:
        assert source.net.getEdge(there) in source.net.getEdge(here).getAllowedOutgoing("passenger")


def test_demand_scales_the_cars_alone(prepared):
    usual, busy = prepared(end_s=1800), prepared(end_s=1800, demand_veh_h=12_000)
    assert len(found(usual / "austin.rou.xml", "vehicle")) == pytest.approx(3000, rel=0.05)
    assert len(found(busy / "austin.rou.xml", "vehicle")) == pytest.approx(6000, rel=0.05)
    assert found(usual / "austin.rou.xml", "person") == found(busy / "austin.rou.xml", "person")
    buses = found(usual / "buses.rou.xml", "flow")
    assert buses == found(busy / "buses.rou.xml", "flow")
    assert [float(flow["period"]) for flow in buses] == [600] * 4


@pytest.mark.parametrize(
    "options", [{"headway": 0}, {"headway": 0.001}, {"demand_veh_h": -1}, {"end_s": 0}]
)
def test_impossible_options_are_refused(prepared, options):
    with pytest.raises(InputError):
        prepared(**options)


def test_sumo_runs_it_safely_and_the_buses_serve_their_stops(prepared, source):
    folder = prepared(demand_veh_h=300, end_s=10, headway=15)
    (folder / "log.add.xml").write_text(
        '<additional><timedEvent type="SaveTLSSwitchStates" dest="signals.xml"/></additional>'
    )
    run_tool(
        *("sumo", "-c", "austin.sumocfg", "-a", "stops.add.xml,log.add.xml", "--end", "900"),
        *("--time-to-teleport", "-1", "--stop-output", "stops.xml", "--tripinfo-output", "t.xml"),
        cwd=folder,
    )
    log = {name: states[:20] for name, states in read_log(folder / "signals.xml").items()}
    audit = audit_log(log, source, lambda _: Limits(4, 1))
    assert (audit.signals, audit.violations, audit.warnings) == (124, [], [])
    served = Counter(stop["id"] for stop in found(folder / "stops.xml", "stopinfo"))
    assert served == {"801_sb.0": 5, "801_nb.0": 5, "803_sb.0": 6, "803_nb.0": 6}
    assert served.keys() <= {trip["id"] for trip in found(folder / "t.xml", "tripinfo")}
