"""Figures of a run's summary, worked out again from what else the run wrote."""

import xml.etree.ElementTree as ET

import pytest

import mpcontrol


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
