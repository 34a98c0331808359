import xml.etree.ElementTree as ET

import pytest
import sumolib

from mpcontrol.audit.check import Limits
from mpcontrol.audit.log import audit_log, read_log
from mpcontrol.errors import InputError
from mpcontrol.importers.tntp import import_tntp
from mpcontrol.netfile import load_net
from mpcontrol.sumo_tools import run_tool


def simulate(config):
    """Run bare SUMO, check that it was safe, and return its trips."""
    folder = config.parent
    (folder / "log.add.xml").write_text(
        '<additional><timedEvent type="SaveTLSSwitchStates" dest="signals.xml"/></additional>'
    )
    output = run_tool(
        *("sumo", "-c", config, "-a", "log.add.xml", "--tripinfo-output", "trips.xml"),
        *("--time-to-teleport", "-1", "--collision.check-junctions"),
        cwd=folder,
    )
    assert "Warning" not in output
    source = load_net(folder / "scenario.net.xml")
    audit = audit_log(read_log(folder / "signals.xml"), source, lambda _: Limits(4, 1))
    assert (audit.violations, audit.warnings) == ([], [])
    return ET.parse(folder / "trips.xml").findall("tripinfo")


def read_net(imported):
    path = imported.config.with_name("scenario.net.xml")
    return sumolib.net.readNet(str(path), withPedestrianConnections=True, withPrograms=True)


@pytest.mark.parametrize(
    ("bearings", "missing"),
    [
        ((0, 180), ()),
        ((0, 120, 240), ()),
        ((0, 90, 180), ((2, 9),)),
        ((0, 90, 180, 270), ()),
        ((0, 90, 180, 270), ((9, 1), (3, 9), (9, 2), (4, 9))),
        ((0, 10, 20, 180, 270), ()),
        ((0, 60, 120, 180, 240, 300), ()),
    ],
)
def test_every_shape_of_junction_is_safe_and_serves_every_link(star, tmp_path, bearings, missing):
    imported = import_tntp(star(bearings, missing), tmp_path / "out", end_s=300)
    assert len(simulate(imported.config)) > 10
    net = read_net(imported)
    crossings = [e for e in net.getEdges() if e.getFunction() == "crossing"]
    assert len(crossings) == len(bearings)
    assert max(e.getLength() for e in crossings) <= 20.3
    (signal,) = net.getTrafficLights()
    states = [phase.state for phase in signal.getPrograms()["0"].getPhases()]
    assert all({"G", "g"} & set(colours) for colours in zip(*states, strict=True))


@pytest.mark.parametrize(("demand_veh_h", "protected"), [(600, False), (2000, True)])
def test_a_left_turn_is_protected_only_when_busy(star, tmp_path, demand_veh_h, protected):
    imported = import_tntp(
        star((0, 90, 180)), tmp_path / "out", demand_veh_h=demand_veh_h, end_s=200
    )
    simulate(imported.config)
    net = read_net(imported)
    (left,) = net.getEdge("3to9.pocket").getConnections(net.getEdge("9to2"))
    phases = net.getTLS("9").getPrograms()["0"].getPhases()
    assert any(phase.state[left.getTLLinkIndex()] == "G" for phase in phases) == protected


def test_a_light_table_is_one_hour_and_the_folder_can_be_moved(tee, tmp_path):
    imported = import_tntp(tee, tmp_path / "out")
    assert "The 600 routed trips of the table become 600 veh/h." in imported.notes
    moved = (tmp_path / "out").rename(tmp_path / "moved")
    assert len(simulate(moved / "scenario.sumocfg")) == pytest.approx(600, abs=75)


def test_repairs_and_lost_trips_are_noted(tntp, tmp_path):
    points = {4: (0, 0), 5: (300, 0), 6: (600, 0), 7: (600, 0), 8: (0, 900)}
    roads = [(4, 5, 900), (4, 5, 900), (5, 6, 900), (6, 7, 0), (5, 5, 900)]
    connectors = [(1, 4, 9999), (7, 2, 9999), (4, 3, 9999)]
    trips = {(1, 2): 400, (2, 1): 7, (1, 3): 5, (1, 1): 1}
    imported = import_tntp(tntp(points, roads + connectors, trips, 4), tmp_path / "out", end_s=300)
    for expected in (
        "end where they start are left out: 1 (5 to 5)",
        "capacities added: 1 (4 to 5)",
        "capacity of 0",
        "moved east, clear of it: 7",
        "on no road are left out: 1",
        "3 zones below",
        "7 of 413 trips are left out because no path",
        "6 of 413 trips are left out because they start and end",
    ):
        assert expected in "\n".join(imported.notes)
    assert {trip.get("arrivalLane") for trip in simulate(imported.config)} == {"6to7_1"}


def test_coordinates_need_a_unit_when_metres_make_no_sense(tntp, tmp_path):
    source = tntp({1: (0, 0), 2: (1, 0)}, [(1, 2, 900)], {(1, 2): 100})
    with pytest.raises(InputError, match=r"median link is 1\.0 m long\. Give their unit"):
        import_tntp(source, tmp_path / "out")
    with pytest.raises(InputError, match="Did you mean 'mi'"):
        import_tntp(source, tmp_path / "out", unit="mile")
    imported = import_tntp(source, tmp_path / "out", unit="mi")
    assert read_net(imported).getEdge("1to2").getLength() == pytest.approx(1609.3, abs=0.1)


@pytest.mark.parametrize("option", ["demand_veh_h", "end_s", "lane_capacity"])
@pytest.mark.parametrize("value", [0, -1, float("nan"), float("inf")])
def test_bad_options_write_nothing(tee, tmp_path, option, value):
    with pytest.raises(InputError, match="above 0"):
        import_tntp(tee, tmp_path / "out", **{option: value})
    assert not (tmp_path / "out").exists()


def test_a_folder_in_use_is_refused(tee):
    with pytest.raises(InputError, match="in use"):
        import_tntp(tee, tee)


def test_sioux_falls(data, tmp_path):
    imported = import_tntp(data / "sioux-falls-tntp", tmp_path / "out", end_s=150)
    notes = "\n".join(imported.notes)
    assert "read as degrees" in notes
    assert "scaled down" in notes
    assert "The 360,600 routed trips" in notes
    assert "left out" not in notes
    assert len(read_net(imported).getTrafficLights()) == 24
    assert simulate(imported.config)
