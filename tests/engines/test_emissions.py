"""Fuel and CO2 are SUMO's, and asking for them changes no trip."""

import xml.etree.ElementTree as ET

import pytest

import mpcontrol
from mpcontrol.sumo_tools import run_tool


@pytest.fixture
def run(zoo, tmp_path):
    def call(*options, **settings):
        values = {"controller": "fixed-time", "end": 100, "out": tmp_path / "run"}
        return mpcontrol.run(zoo("cross"), sumo_options=options, **values | settings)

    return call


def test_the_totals_are_those_of_sumos_record_of_each_second(run, tmp_path):
    result = run("--emission-output", str(tmp_path / "seconds.xml"), warm_up=30)
    seconds, counted = ET.parse(tmp_path / "seconds.xml").iter("vehicle"), set(result.trips.id)
    rates = [second.attrib for second in seconds if second.get("id") in counted]
    totals_kg = [sum(float(rate[key]) for rate in rates) / 1e6 for key in ("fuel", "CO2")]
    emissions = result.summary["emissions"]
    # That record includes the second in which a vehicle enters, before it has moved.
    assert [emissions["fuel_kg"], emissions["co2_kg"]] == pytest.approx(totals_kg, rel=0.05)


def test_the_same_vehicles_draw_other_devices_as_in_bare_sumo(run, zoo, tmp_path):
    def equipped(path):
        trips = ET.parse(path).iter("tripinfo")
        return {trip.get("id") for trip in trips if "fcd" in trip.get("devices")}

    options, bare = ("--device.fcd.probability", "0.5"), tmp_path / "bare.xml"
    outputs = ("--tripinfo-output", bare, "--tripinfo-output.write-undeparted")
    run_tool("sumo", "-c", zoo("cross"), "--seed", "1", "--end", "100", *options, *outputs)
    assert equipped(run(*options).folder / "tripinfo.xml") == equipped(bare) != set()


def test_what_is_not_known_is_none(run, tmp_path):
    unknown = {"fuel_kg": None, "co2_kg": None}
    assert run("--device.emissions.probability", "0.5").summary["emissions"] == unknown
    assert run(engine="queue", out=tmp_path / "queue").summary["emissions"] == unknown
    assert run(emissions=False, out=tmp_path / "off").summary["emissions"] == unknown
    by_volume = run("--emissions.volumetric-fuel", out=tmp_path / "litres").summary["emissions"]
    assert by_volume["fuel_kg"] is None
    assert by_volume["co2_kg"] > 0
