import subprocess
import sys
import xml.etree.ElementTree as ET
from collections import Counter

import pytest
import sumolib

from mpcontrol.audit.check import Limits
from mpcontrol.audit.log import audit_log, read_log
from mpcontrol.errors import InputError
from mpcontrol.importers.template import Template
from mpcontrol.importers.tntp_files import read_tables
from mpcontrol.netfile import load_net
from mpcontrol.sumo_tools import run_tool
from sumo_scenarios import sioux_falls
from sumo_scenarios.sioux_falls.build import build, read_figures


@pytest.fixture(scope="module")
def net():
    return sumolib.net.readNet(str(sioux_falls.NET), withPedestrianConnections=True)


@pytest.fixture
def prepared(tmp_path_factory):
    def prepare(seed=1, **options):
        return sioux_falls.prepare(tmp_path_factory.mktemp("run"), seed=seed, **options).parent

    return prepare


def trips(folder, tag):
    root = ET.parse(folder / "sioux-falls.rou.xml").getroot()
    return [[part.attrib for part in trip.iter()] for trip in root.iter(tag)]


def plans(path):
    return {
        logic.get("id"): [(phase.get("state"), int(phase.get("duration"))) for phase in logic]
        for logic in ET.parse(path).iter("tlLogic")
    }


def test_figures_match_the_tntp_files(data):
    tables = read_tables(data / "sioux-falls-tntp")
    degrees, capacities, table = read_figures()
    assert table == tables.trips
    assert capacities == pytest.approx(dict(tables.links), abs=0.5)
    assert degrees == {n: pytest.approx(point, abs=1e-5) for n, point in tables.points.items()}


def test_the_packaged_files_are_what_the_builder_makes(tmp_path):
    build(tmp_path)
    assert Template.load(tmp_path / "template.xml") == Template.load(sioux_falls.TEMPLATE)
    assert plans(tmp_path / sioux_falls.NET.name) == plans(sioux_falls.NET)
    assert "<!--" not in (tmp_path / sioux_falls.NET.name).read_text()


def test_layout(net):
    assert {int(light.getID()) for light in net.getTrafficLights()} == set(range(1, 25))
    pockets = [edge for edge in net.getEdges() if edge.getID().endswith(".pocket")]
    assert len(pockets) == 76
    for pocket in pockets:
        assert 75 <= pocket.getLength() <= 105
        for lane in pocket.getLanes()[1:]:
            (way,) = lane.getOutgoing()
            assert way.getDirection() != "t"
    crossings = [edge for edge in net.getEdges() if edge.getFunction() == "crossing"]
    assert len(crossings) == 76
    assert max(edge.getLength() for edge in crossings) <= 20.3


def test_routes_reproduce_the_trip_table():
    routed = Counter()
    for route in Template.load(sioux_falls.TEMPLATE).routes:
        nodes = route.name.split("-")
        routed[int(nodes[0]), int(nodes[-1])] += route.share * 360_600
    table = {pair: count for pair, count in read_figures()[2].items() if count}
    assert dict(routed) == pytest.approx(table, rel=1e-5)


def test_demand_scales_the_vehicles_and_leaves_the_pedestrians(prepared):
    usual, busy = prepared(), prepared(demand_veh_h=20_000)
    assert len(trips(usual, "vehicle")) == pytest.approx(5000, rel=0.05)
    assert len(trips(busy, "vehicle")) == pytest.approx(20_000, rel=0.025)
    assert len(trips(usual, "person")) == pytest.approx(24 * 60, rel=0.1)
    assert trips(usual, "person") == trips(busy, "person")


def test_the_seed_fixes_the_trips(prepared):
    short = trips(prepared(end_s=600), "vehicle")
    assert short == trips(prepared(), "vehicle")[: len(short)]
    assert short != trips(prepared(seed=2, end_s=600), "vehicle")


def test_demand_changes_only_the_durations(prepared):
    own = plans(sioux_falls.NET)
    assert plans(prepared(end_s=1) / "sioux-falls.add.xml") == own
    busy = plans(prepared(demand_veh_h=40_000, end_s=1) / "sioux-falls.add.xml")
    assert all([s for s, _ in busy[name]] == [s for s, _ in own[name]] for name in own)
    assert sum(d for _, d in own["10"]) < sum(d for _, d in busy["10"]) == 120


@pytest.mark.parametrize("options", [{"demand_veh_h": 0}, {"end_s": -5}, {"demand_veh_h": 1e12}])
def test_impossible_options_are_refused(prepared, options):
    with pytest.raises(InputError):
        prepared(**options)


def test_preparing_needs_no_heavy_library():
    code = "import sys, sumo_scenarios.sioux_falls; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"scipy", "pandas", "sumolib"} & set(loaded)


def test_sumo_runs_it_safely_and_the_crosswalks_are_used(prepared, net):
    folder = prepared(demand_veh_h=1000, end_s=1500)
    (folder / "log.add.xml").write_text(
        '<additional><timedEvent type="SaveTLSSwitchStates" dest="signals.xml"/></additional>'
    )
    output = run_tool(
        *("sumo", "-c", "sioux-falls.sumocfg", "-a", "sioux-falls.add.xml,log.add.xml"),
        *("--time-to-teleport", "-1", "--collision.check-junctions"),
        *("--fcd-output", "fcd.xml", "--fcd-output.attributes", "edge"),
        *("--device.fcd.probability", "0", "--person-device.fcd.period", "3"),
        cwd=folder,
    )
    assert "Warning" not in output
    source = load_net(sioux_falls.NET, [folder / "sioux-falls.add.xml"])
    audit = audit_log(read_log(folder / "signals.xml"), source, lambda _: Limits(4, 1))
    assert (audit.signals, audit.violations, audit.warnings) == (24, [], [])
    walked = {person.get("edge") for person in ET.parse(folder / "fcd.xml").iter("person")}
    unused = [
        e for e in net.getEdges() if e.getFunction() == "crossing" and e.getID() not in walked
    ]
    # The two crosswalks of a two-leg node join the same corners, and SUMO always picks one.
    assert sorted(int(e.getFromNode().getID()) for e in unused) == [1, 2, 7, 13]
