"""Every vehicle that was due counts, whatever SUMO is told."""

import xml.etree.ElementTree as ET

import pytest

import mpcontrol
from mpcontrol.engines.sumo import engine
from tests import nets

CROWD = '<flow id="f" from="ec" to="cw" end="100" period="0.5"/>'


@pytest.fixture
def run(zoo, tmp_path):
    def call(label, demand, *options):
        return mpcontrol.run(
            zoo("cross"),
            routes=nets.routes(tmp_path, demand),
            controller="fixed-time",
            end=120,
            sumo_options=options,
            out=tmp_path / label,
        )

    return call


@pytest.mark.parametrize(
    "options",
    [
        ("--max-depart-delay", "5"),
        ("--device.tripinfo.probability", "0.3"),
        ("--device.tripinfo.explicit", "f.1"),
    ],
)
def test_no_option_takes_vehicles_out_of_the_delay(run, options):
    plain, told = run("plain", CROWD).summary, run("told", CROWD, *options).summary
    assert told["vehicles"] == plain["vehicles"]
    assert told["vehicles"]["loaded"] == 200
    assert plain["notes"] == []
    assert ("max-depart-delay" in " ".join(told["notes"])) == ("--max-depart-delay" in options)


def test_a_type_cannot_go_without_a_trip_record(run):
    kind = '<vType id="DEFAULT_VEHTYPE"><param key="has.tripinfo.device" value="false"/></vType>'
    assert run("run", kind + CROWD).summary["vehicles"]["loaded"] == 200


def test_a_run_with_fewer_trips_than_sumo_counted_fails(run, monkeypatch):
    monkeypatch.setattr(engine, "counting_everyone", lambda config, _: (config, []))
    with pytest.raises(mpcontrol.SimulationError, match="SUMO counted 200 vehicles"):
        run("run", CROWD, "--device.tripinfo.probability", "0.3")


def test_a_vehicle_that_is_removed_is_delayed_until_the_end(run):
    car = '<trip id="car" depart="0" from="ec" to="cw"/>'
    kept = run("kept", car).summary["vehicles"]
    result = run("removed", car, "--time-to-teleport", "3", "--time-to-teleport.remove")
    trip = ET.parse(result.folder / "tripinfo.xml").find("tripinfo")
    delay_s = float(trip.get("timeLoss")) + 120 - float(trip.get("arrival"))
    assert result.summary["vehicles"]["mean_delay_s"] == pytest.approx(delay_s)
    assert delay_s > kept["mean_delay_s"]
    assert "removed 1 vehicle on" in result.summary["notes"][0]


@pytest.mark.parametrize("own_log", [False, True])
def test_vehicles_dropped_from_an_unsorted_file_are_noted(run, tmp_path, own_log):
    departures = (50, *range(8))
    trips = "".join(f'<trip id="{t}" depart="{t}" from="nc" to="cs"/>' for t in departures)
    options = ("--error-log", str(tmp_path / "mine.log")) if own_log else ()
    (note,) = run("run", trips, *options).summary["notes"]
    assert note.startswith("SUMO dropped a vehicle, flow or person 8 times")
    assert run("whole", trips, "--route-steps", "0").summary["vehicles"]["loaded"] == 9


def test_vehicles_that_sumo_cannot_insert_are_noted(run):
    trips = (
        '<trip id="good" depart="0" from="nc" to="cs"/>'
        '<trip id="bad" depart="1" from="nc" to="cs" departLane="7"/>'
        '<trip id="later" depart="150" from="nc" to="cs"/>'
    )
    summary = run("run", trips, "--ignore-route-errors").summary
    assert summary["vehicles"]["loaded"] == 1
    assert "SUMO discarded 1 vehicle before" in " ".join(summary["notes"])
