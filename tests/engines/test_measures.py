"""The measures of a traffic study, against SUMO's own detectors and junctions worked by hand."""

import xml.etree.ElementTree as ET
from pathlib import Path

import numpy as np
import pytest

import mpcontrol
from mpcontrol.engines.measures import level_of_service
from tests import nets

STEADY_CAR = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>'


def signal_on_one_road(folder, demand, detectors="", phases=((27, "G"), (3, "y"), (30, "r"))):
    """400 m of one lane eastbound to a signal, which is green in the first 27 s of each minute."""
    nodes = nets.node("w", -400, 0) + nets.node("c", 0, 0, "traffic_light") + nets.node("e", 200, 0)
    edges = "".join(
        f'<edge id="{a}{b}" from="{a}" to="{b}" speed="13.89" name="=High Street"/>'
        for a, b in ("wc", "ce")
    )
    nets.build(folder, nodes, edges)
    stages = "".join(f'<phase duration="{s}" state="{state}"/>' for s, state in phases)
    plan = f'<tlLogic id="c" programID="own" type="static">{stages}</tlLogic>'
    (folder / "a.add.xml").write_text(f"<additional>{plan}{detectors}</additional>")
    return nets.finish(folder, demand, additional_files="a.add.xml")


def car(name, depart_s, more='departSpeed="max"'):
    return f'<trip id="{name}" depart="{depart_s}" from="wc" to="ce" {more}/>'


def run(config, **settings):
    return mpcontrol.run(config, controller="fixed-time", out=config.parent / "run", **settings)


def intervals(path, key):
    return np.array([float(interval.get(key)) for interval in ET.parse(path).iter("interval")])


@pytest.mark.parametrize(
    ("delay_s", "letter"),
    [(0, "A"), (10, "A"), (10.1, "B"), (20, "B"), (35, "C"), (55, "D"), (80, "E"), (80.1, "F")],
)
def test_a_level_of_service_includes_its_upper_bound(delay_s, letter):
    assert level_of_service(delay_s) == letter


@pytest.mark.parametrize("step_s", [1, 0.5])
def test_a_junction_worked_by_hand(tmp_path, step_s):
    """Three cars reach the line at red, at 38, 43 and 48 s. One passes at green, at 78 s."""
    cars = "".join(car(at, at) for at in (10, 15, 20, 50))
    config = signal_on_one_road(tmp_path, STEADY_CAR + cars)
    result = run(config, end=120, sumo_options=["--step-length", str(step_s)])
    intersection, approach, movement = result.measures.itertuples()

    assert (movement.street, movement.direction, movement.turn) == ("=High Street", "EB", "T")
    assert (intersection.street, intersection.direction, approach.to_edge) == ("", "", "")
    assert (movement.volume_veh_h, movement.storage_m) == (4 * 30, 400)
    assert (movement.stops_per_veh, movement.arrivals_on_green) == (3 / 4, 1 / 4)
    assert movement.queue95_m == pytest.approx(1 + 3 * 5 + 2 * 2.5, abs=1)
    leaving_s, due_s = 60.5 + 62.5 + 64.5, 38.4 + 43.4 + 48.4
    assert movement.delay_s == pytest.approx((leaving_s - due_s) / 4, abs=step_s)
    assert (intersection.delay_s, intersection.los) == (movement.delay_s, "B")


def test_the_measures_agree_with_sumos_detectors(tmp_path):
    detectors = (
        '<inductionLoop id="line" lane="wc_0" pos="399.9" period="120" file="e1.xml"/>'
        '<laneAreaDetector id="queue" lane="wc_0" pos="100" endPos="400" period="120" '
        'timeThreshold="0" jamThreshold="35" file="e2.xml"/>'
        '<entryExitDetector id="approach" period="120" timeThreshold="0" file="e3.xml">'
        '<detEntry lane="wc_0" pos="200"/><detExit lane="ce_0" pos="0"/></entryExitDetector>'
    )
    config = signal_on_one_road(tmp_path, nets.flow("wc", "ce", 550), detectors)
    options = ["--fcd-output", str(tmp_path / "fcd.xml"), "--fcd-output.attributes", "x,speed"]
    movement = run(config, end=1440, warm_up=240, sumo_options=options).measures.iloc[-1]
    backs_m = np.zeros(12)
    for second in ET.parse(tmp_path / "fcd.xml").iter("timestep"):
        period = int(float(second.get("time")) // 120)
        for vehicle in second:
            if float(vehicle.get("speed")) < 5 / 3.6:
                backs_m[period] = max(backs_m[period], 400 - float(vehicle.get("x")) + 5)
    counts = intervals(tmp_path / "e1.xml", "nVehEntered")[2:]
    jams_m = intervals(tmp_path / "e2.xml", "maxJamLengthInMeters")[2:]
    passed, lost_s, halts = (
        intervals(tmp_path / "e3.xml", key)[2:]
        for key in ("vehicleSum", "meanTimeLoss", "meanHaltsPerVehicle")
    )
    assert movement.volume_veh_h == counts.sum() * 3 > 400
    assert movement.delay_s == pytest.approx(np.average(lost_s, weights=passed), rel=0.05)
    assert movement.stops_per_veh == pytest.approx(np.average(halts, weights=passed), rel=0.05)
    assert movement.queue95_m == pytest.approx(np.percentile(backs_m[2:], 95), abs=0.5)
    # The detector gives the jam's length. The back of the queue moves on while its front leaves.
    assert 0 <= movement.queue95_m - np.percentile(jams_m, 95) <= 3 * 7.5


def test_a_movement_that_is_never_served_fails(tmp_path):
    config = signal_on_one_road(tmp_path, STEADY_CAR + car("a", 0), phases=((300, "r"), (9, "G")))
    movement = run(config, end=200).measures.iloc[-1]
    assert (movement.volume_veh_h, movement.los, movement.arrivals_on_green) == (0, "F", 0)
    assert movement.delay_s == pytest.approx(200 - 29.4, abs=1)


def test_those_who_are_slow_by_nature_or_start_from_rest_are_in_no_queue(tmp_path):
    types = '<vType id="bike" vClass="bicycle"/><vType id="tractor" maxSpeed="7" sigma="0"/>'
    cars = car("starts", 0, 'departPos="250"') + car("tractor", 0, 'type="tractor"')
    demand = types + cars + car("bike", 5, 'type="bike"')
    config = signal_on_one_road(tmp_path, demand, phases=((300, "G"), (3, "y"), (9, "r")))
    movement = run(config, end=120).measures.iloc[-1]
    assert (movement.volume_veh_h, movement.queue95_m, movement.stops_per_veh) == (90, 0, 0)
    assert movement.delay_s < 3


def test_a_left_turn_is_delayed_while_it_waits_inside_the_junction(zoo, tmp_path):
    oncoming = (
        '<flow id="f" from="sc" to="cn" end="22" period="1" departLane="best" departSpeed="max"/>'
    )
    turner = '<trip id="left" depart="3" from="nc" to="ce" departLane="best" departSpeed="max"/>'
    routes = nets.routes(tmp_path, STEADY_CAR, oncoming, turner)
    result = mpcontrol.run(
        zoo("cross"), routes=routes, controller="fixed-time", end=80, out=tmp_path / "run"
    )
    left = result.measures.query("direction == 'SB' and turn == 'L'").squeeze()
    lost_s = result.trips.set_index("id").delay_s["left"]
    assert lost_s - 3 < left.delay_s < lost_s
    assert (lost_s > 15, left.stops_per_veh, left.arrivals_on_green) == (True, 1, 1)


def test_the_rows_add_up_and_a_bay_stores_less_than_its_road(tmp_path):
    """The signal `c` has a left-turn bay from `b`, and one lane before it from the signal `a`."""
    places = {"w": (-500, 0), "b": (-60, 0), "e": (200, 0), "n": (0, 150), "s": (0, -150)}
    nodes = nets.node("a", -300, 0, "traffic_light") + nets.node("c", 0, 0, "traffic_light")
    nodes += "".join(nets.node(name, *at) for name, at in places.items())
    edges = "".join(
        f'<edge id="{a}{b}" from="{a}" to="{b}" numLanes="{1 + (a == "b")}"/>'
        for a, b in ("wa", "ab", "bc", "ce", "cn", "cs", "sc")
    )
    ways = (("cs", 0), ("ce", 0), ("cn", 1))
    lines = (f'<connection from="bc" to="{to}" fromLane="{n}" toLane="0"/>' for to, n in ways)
    (tmp_path / "a.con.xml").write_text(f"<connections>{''.join(lines)}</connections>")
    nets.build(tmp_path, nodes, edges, "-x", "a.con.xml")
    trips = (("wa", "cn", 200), ("wa", "ce", 400), ("sc", "cn", 300))
    result = run(nets.finish(tmp_path, "".join(nets.flow(*trip) for trip in trips), end=240))
    rows = result.measures.query("signal == 'c'")

    assert (rows.direction + rows.turn).tolist() == [
        *("", "NB", "NBT", "NBR", "EB", "EBL", "EBT", "EBR")
    ]
    storage_m = rows.set_index(rows.direction + rows.turn).storage_m
    bay = ET.parse(tmp_path / "a.net.xml").find("edge/lane[@id='bc_1']")
    assert storage_m["EBL"] == float(bay.get("length"))
    assert storage_m["EB"] == storage_m["EBT"] == storage_m["EBR"] == pytest.approx(295, abs=5)
    crossed = result.intersections.set_index("signal").vehicles["c"]
    assert rows.groupby("level").volume_veh_h.sum().tolist() == [crossed * 15] * 3


def test_a_released_folder_has_the_columns_and_no_rows(tmp_path):
    released = mpcontrol.load(Path(__file__).parents[1] / "released" / "run").measures
    now = run(signal_on_one_road(tmp_path, car("a", 0)), end=5).measures
    assert released.empty
    assert released.columns.tolist() == now.columns.tolist()
    assert now.los.tolist() == [""] * 3
