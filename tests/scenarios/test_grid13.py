import gzip
import xml.etree.ElementTree as ET
from collections import Counter

import pytest

from mpcontrol.sumo_tools import run_tool
from sumo_scenarios import grid13, grid13_paper, grid13_short
from sumo_scenarios.grid13 import build, trips


def drawn(folder, **choices):
    config = grid13.prepare(folder, **choices)
    return [trip.attrib for trip in ET.parse(config.with_suffix(".rou.xml")).iter("trip")]


def test_the_packaged_net_is_what_the_builder_makes(tmp_path):
    build.build(tmp_path / "net.gz")
    assert gzip.decompress((tmp_path / "net.gz").read_bytes()) == gzip.decompress(
        trips.NET.read_bytes()
    )


def test_the_trips_are_the_papers(tmp_path):
    made = drawn(tmp_path, seed=1, pattern="high-imbalance")
    assert len(made) == 113_190
    assert 13_000 < float(made[-1]["depart"]) <= 13_200
    origins = Counter(trip["from"][0] for trip in made)
    assert origins["A"] / origins["M"] == pytest.approx(1.2 / 0.8, rel=0.05)
    assert {trip["to"][1:].lstrip("0123456789") for trip in made} == {
        f"{column}{row}" for column in "DEFGHIJ" for row in range(4, 11)
    }


def test_a_shorter_peak_keeps_the_highest_rate(tmp_path):
    made = drawn(tmp_path, seed=1, peak_duration=600)
    departs = [float(trip["depart"]) for trip in made]
    assert 10_000 < departs[-1] <= 10_200
    assert 6 * sum(4800 <= depart < 5400 for depart in departs) == pytest.approx(42_400, rel=0.03)


def test_a_seed_decides_the_trips(tmp_path):
    first, again, other = (drawn(tmp_path, seed=s, demand_veh_h=50) for s in (1, 1, 2))
    assert first == again != other


def test_only_the_papers_layout_reroutes_on_the_way(tmp_path):
    def rerouted_on_the_way(scenario):
        config = scenario.prepare(tmp_path, seed=1, demand_veh_h=3000, end_s=200)
        options = ("--vehroute-output", "v.xml", "--vehroute-output.write-unfinished")
        run_tool("sumo", "-c", config, *options, cwd=tmp_path)
        return [r for r in ET.parse(tmp_path / "v.xml").iter("route") if r.get("replacedOnEdge")]

    assert rerouted_on_the_way(grid13_paper)
    assert not rerouted_on_the_way(grid13_short)


def test_a_lane_holds_200_a_km_and_discharges_about_1800_an_hour(tmp_path):
    config = grid13.prepare(tmp_path, seed=1, demand_veh_h=1)
    car = ET.tostring(ET.parse(config.with_suffix(".rou.xml")).find("vType")).decode()
    queue = "".join(
        f'<vehicle id="{n}" type="car" depart="0" departLane="1" departPos="{199 - 5.01 * n}" '
        'arrivalPos="1"><route edges="F7G7 G7H7"/></vehicle>'
        for n in range(40)
    ).replace('type="car"', 'type="car" departSpeed="0"')
    (tmp_path / "q.rou.xml").write_text(f"<routes>{car}{queue}</routes>")
    options = ("--tripinfo-output", "t.xml")
    (tmp_path / "green.add.xml").write_text(
        '<additional><tlLogic id="G7" programID="x" type="static">'
        f'<phase duration="999" state="{"r" * 30}GGGrrr"/></tlLogic></additional>'
    )
    run_tool(
        "sumo", "-n", trips.NET, "-r", "q.rou.xml", "-a", "green.add.xml", *options, cwd=tmp_path
    )
    done = list(ET.parse(tmp_path / "t.xml").getroot())
    assert {trip.get("depart") for trip in done} == {"0.00"}
    times = [float(trip.get("arrival")) for trip in done]
    assert 3600 * 35 / (times[39] - times[4]) == pytest.approx(1800, rel=0.08)
