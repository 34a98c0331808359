"""A user's controller that misbehaves."""

from dataclasses import fields
from pathlib import Path

import numpy as np
import pytest

import mpcontrol
from mpcontrol.control.detached import Detacher
from mpcontrol.netfile import load_net
from mpcontrol.network.model import Region
from mpcontrol.network.read import read_network
from mpcontrol.sensing.approaches import Nearby
from mpcontrol.sensing.density import RegionState
from mpcontrol.sensing.observation import BusCall
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import TurningRatios

STUBBORN = """
import math
class Honest:
    def scores(self, seen):
        return [1.0] + [0.0] * (len(seen.signal.phases) - 1)
class Meddler(Honest):
    def scores(self, seen):
        seen.queues[:] = [0.0] * len(seen.queues)
        seen.waiting_since_s[:] = [math.inf] * len(seen.queues)
        seen.last_crossing_s[:] = [seen.time_s] * len(seen.queues)
        seen.nearby().movement.clear()
        seen.phase, seen.time_s = 1, 0.0
        vars(seen.signal)["movements"] = ()
        return super().scores(seen)
"""


def test_what_it_overwrites_changes_nothing(zoo, tmp_path):
    (tmp_path / "own.py").write_text(STUBBORN)
    honest, meddler = (
        mpcontrol.run(
            zoo("cross"), controller=f"{tmp_path}/own.py:{name}", max_red=60, out=tmp_path / name
        )
        for name in ("Honest", "Meddler")
    )
    assert meddler.summary["signals"]["max_red_s"] <= 60
    assert meddler.trips.equals(honest.trips)


def test_a_copy_shares_nothing_that_can_change(zoo):
    network = read_network(load_net(zoo("crosswalks").with_name("a.net.xml"), []))
    traffic = Traffic(network, TurningRatios(network, learn=False))
    bus, lanes = BusCall(0, 30, 0.0, False), ["nc_1"]
    near = Nearby([0], [5.0], [0.0], [1.0], lambda: lanes)
    traffic.buses, traffic.calls = {"c": [bus]}, {BusCall: {"c": [bus]}}
    traffic.region = RegionState(Region(("nc",), (1.0,), 1.0, {}, ()))
    traffic.region.update(0.0, np.array([7.0]), np.array([7.0]))
    seen = traffic.observe(network.signals[0], 0.0, None)
    seen._nearby = lambda _: near

    own = Detacher().observation(seen)
    assert (own.queues, own.buses, own.nearby()[:4]) == (seen.queues, [bus], near[:4])
    for field in fields(seen):
        if isinstance(value := getattr(seen, field.name), list | dict):
            assert getattr(own, field.name) is not value
    own.calls(BusCall).clear()
    own.nearby().distance_m.clear()
    own.nearby().lanes().clear()
    own.region._vehicles[:] = 0
    own.signal.plan.clearances.clear()
    assert (seen.calls(BusCall), near.distance_m, lanes) == ([bus], [5.0], ["nc_1"])
    assert seen.region.of([0]) == 7
    assert seen.signal.plan.clearances


@pytest.mark.parametrize(
    ("code", "exit_code", "message"),
    [
        ("import sys\nsys.exit(0)", 2, "sys.exit(0)"),
        ("x = 1\nx = = 2", 2, "SyntaxError"),
        ("class C:\n def __init__(self): raise SystemExit", 2, "sys.exit(None)"),
        ("class C:\n def scores(self, _): raise SystemExit(0)", 1, "sys.exit(0)"),
        ("class C:\n def scores(self, _): __import__('json').loads('')", 1, "JSONDecodeError"),
        ("class C:\n def scores(self, _): yield 1 / 0", 1, "ZeroDivisionError"),
        ("class C:\n def scores(self, _): pass", 1, "finite scores, not None"),
    ],
)
def test_a_failure_names_its_file_and_line(cli, zoo, code, exit_code, message):
    Path("own.py").write_text(code)
    done = cli("run", zoo("cross"), "--controller", "own.py:C", "--out", "o")
    assert done.code == exit_code
    assert message in done.err
    assert "own.py, line 2)" in done.err
    assert Path("o/trips.csv").exists() == (exit_code == 1)
