"""What following the vehicles costs, and that saving on it changes nothing."""

import math

import libsumo
import pytest
from traci.connection import Connection

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.engines.sumo.probes import tracker


@pytest.fixture
def readings(monkeypatch):
    """The vehicles whose odometers have been read, once for each reading."""
    names, read = [], libsumo._libsumo.vehicle_getDistance

    def counting(name):
        names.append(name)
        return read(name)

    monkeypatch.setattr(libsumo._libsumo, "vehicle_getDistance", counting)
    return names


def test_far_vehicles_are_read_seldom_and_the_run_stays_the_same(tmp_path, monkeypatch, readings):
    values = {"end": 240, "demand": 5000}
    sparing = mpcontrol.run("sioux-falls", out=tmp_path / "sparing", **values)
    few = len(readings)
    monkeypatch.setattr(tracker, "_SPEEDING", math.inf)
    every = mpcontrol.run("sioux-falls", out=tmp_path / "every", **values)

    assert few < (len(readings) - few) / 2
    assert read_log(sparing.folder / "signals.xml") == read_log(every.folder / "signals.xml")
    assert sparing.intersections.equals(every.intersections)
    assert sparing.measures.equals(every.measures)


def test_a_second_takes_at_most_five_round_trips_over_the_socket(zoo, tmp_path, monkeypatch):
    replies, receive = [], Connection._recvExact
    monkeypatch.setattr(Connection, "_recvExact", lambda own: replies.append(1) or receive(own))

    def round_trips(end):
        replies.clear()
        mpcontrol.run(zoo("cross"), backend="traci", end=end, out=tmp_path / str(end))
        return len(replies)

    assert 100 < round_trips(200) - round_trips(100) <= 5 * 100
