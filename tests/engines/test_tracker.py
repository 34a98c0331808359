"""What following the vehicles costs, and that saving on it changes nothing."""

import math

import libsumo
import pytest
from traci.connection import Connection

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.engines.sumo.probes import tracker
from tests import nets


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


def turns_seen(folder, monkeypatch, reroutings):
    """The exit that the tracker expects each second, for one car that drives up to a long red."""
    red = nets.plan((99, "rrrGGgrrrGGg"), (3, "rrryyyrrryyy"), (9, "GGgrrrGGgrrr"))
    config = nets.one_lane(folder, edit=red)
    car = nets.routes(folder, '<trip id="car" depart="0" from="nc" to="cs"/>')
    exits, read = {}, tracker.VehicleTracker.read
    movements = nets.network_of(config).movements

    def rerouting(own, now, *arguments):
        if now in reroutings:
            libsumo.vehicle.setRoute("car", ["nc", reroutings[now]])
        fleet, crossed = read(own, now, *arguments)
        exits.update((now, movements[movement].to_edge) for movement in fleet.movement)
        return fleet, crossed

    monkeypatch.setattr(tracker.VehicleTracker, "read", rerouting)
    mpcontrol.run(config, routes=[car], controller="fixed-time", end=95, out=folder / "run")
    return exits


def test_a_route_that_changed_twice_is_read_again_near_the_line(tmp_path, monkeypatch):
    """SUMO gives the third route the id that the first one had."""
    exits = turns_seen(tmp_path, monkeypatch, {1: "cw", 3: "cs", 5: "ce"})
    assert (exits[2], exits[25]) == ("cw", "ce")


def test_a_car_that_is_rerouted_while_it_waits_moves_to_its_new_queue(tmp_path, monkeypatch):
    exits = turns_seen(tmp_path, monkeypatch, {40: "ce"})
    assert (exits[39], exits[75]) == ("cs", "ce")
