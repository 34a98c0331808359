"""Figures of a run's summary, worked out again from what else the run wrote."""

import xml.etree.ElementTree as ET

import pytest

import mpcontrol
from mpcontrol.engines.sumo.outputs import read_trips
from mpcontrol.experiments.capacity import solve_region
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.settings import Settings
from tests import nets


@pytest.mark.parametrize(
    ("settings", "per_car", "per_bus"),
    [({}, 1.2, 30), ({"car_occupancy": 2, "bus_occupancy": 55}, 2, 55)],
)
def test_person_delay_weighs_sumos_trips_and_adds_the_waits_at_crosswalks(
    zoo, tmp_path, settings, per_car, per_bus
):
    result = mpcontrol.run(
        zoo("buses"), controller="ped-mp", ped_tolerance=40, out=tmp_path, **settings
    )
    cars_s = buses_s = 0.0
    for trip in ET.parse(tmp_path / "tripinfo.xml").iter("tripinfo"):
        delay_s = float(trip.get("timeLoss")) + float(trip.get("departDelay"))
        if trip.get("vType") == "bus":
            buses_s += delay_s
        else:
            cars_s += delay_s
    waits_s = result.crossings.wait_s.sum()
    assert min(cars_s, buses_s, waits_s) > 5
    assert result.summary["pedestrians"]["still_waiting"] == 0  # So every wait is in the table.
    expected_s = per_car * cars_s + per_bus * buses_s + waits_s
    assert result.summary["person_delay_h"] == pytest.approx(expected_s / 3600)


TYPES = (
    '<vType id="bus@depot" vClass="bus"/><vType id="bike" vClass="bicycle"/><vType id="car"/>'
    '<vTypeDistribution id="mix" vTypes="car bus@depot bike" probabilities="2 1 1"/>'
)


@pytest.mark.parametrize("engine", ["sumo", "queue"])
def test_buses_and_cyclists_count_apart_when_drawn_from_a_distribution(zoo, tmp_path, engine):
    crowd = '<flow id="f" type="mix" from="nc" to="cs" period="0.5"/>'
    result = mpcontrol.run(
        zoo("cross"),
        routes=nets.routes(tmp_path, TYPES, crowd),
        controller="fixed-time",
        engine=engine,
        end=100,
        out=tmp_path / "run",
    )
    trips, summary = result.trips, result.summary
    assert trips.inserted.all() == (engine == "queue")
    for group, kind in (("cars", "car"), ("buses", "bus@depot"), ("cyclists", "bike")):
        assert summary[group]["loaded"] == (trips.type == kind).sum() > 30
    assert list(trips.cyclist) == list(trips.type == "bike")
    persons = trips.type.map({"car": 1.2, "bus@depot": 30, "bike": 1})
    assert summary["person_delay_h"] == pytest.approx(persons @ trips.delay_s / 3600, rel=1e-4)


def test_a_type_that_sumo_copied_for_one_vehicle_keeps_its_class(tmp_path):
    times = 'depart="0" arrival="9" timeLoss="1" departDelay="0" duration="9" waitingTime="0"'
    path = tmp_path / "tripinfo.xml"
    path.write_text(f'<tripinfos><tripinfo id="7" vType="bus@depot@7" {times}/></tripinfos>')
    (trip,), _ = read_trips(path, {"bus@depot": "bus"}, end_s=9)
    assert (trip.type, trip.bus) == ("bus@depot", True)


@pytest.mark.parametrize("engine", ["sumo", "queue"])
@pytest.mark.parametrize(("demand", "cars"), [(1116, 87), (216, 12)])
def test_demand_scales_private_traffic_and_not_buses(zoo, tmp_path, engine, demand, cars):
    routes = nets.routes(
        tmp_path,
        '<vType id="bus" vClass="bus"/>',
        '<trip id="one" type="bus" depart="0" from="ec" to="cw"/>',
        '<flow id="line" type="bus" from="wc" to="ce" end="300" period="60"/>',
        '<flow id="cars" from="nc" to="cs" end="300" period="12"/>',
    )
    settings = {"controller": "fixed-time", "engine": engine, "demand": demand}
    summary = mpcontrol.run(zoo("cross"), routes=routes, out=tmp_path / "run", **settings).summary
    assert summary["buses"]["loaded"] == 6
    assert summary["cars"]["loaded"] == pytest.approx(cars, abs=1)


def test_capacity_grows_only_the_private_traffic(zoo, tmp_path):
    def region(cars_h, **settings):
        buses = (
            '<vType id="bus" vClass="bus"/><flow id="b" type="bus" from="wc" to="ce" period="6"/>'
        )
        routes = nets.routes(tmp_path, buses, nets.steady("nc", "cs", cars_h))
        return solve_region(find_scenario(zoo("cross"), [routes]), Settings(**settings))

    assert region(100).capacity_veh_h == pytest.approx(region(900).capacity_veh_h)
    assert region(100, demand=1000).demand_veh_h == pytest.approx(1000)
    with pytest.raises(mpcontrol.InputError, match="above 600, the buses"):
        region(100, demand=500)
