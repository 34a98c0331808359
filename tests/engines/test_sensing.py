import shutil
from itertools import pairwise

import libsumo
import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.engines.sumo.probes.detectors import DetectorProbe
from tests import nets
from tests.control.test_agent import longest_without_green


def delay(config, out, **settings):
    summary = mpcontrol.run(config, out=out, **settings).summary
    assert summary["safety"]["violations"] == 0
    return summary["vehicles"]["mean_delay_s"]


@pytest.mark.parametrize("kind", ["crosswalks", "short-edges", "joined", "left-handed"])
def test_detectors_alone_beat_the_fixed_plan(zoo, tmp_path, kind):
    fixed = delay(zoo(kind), tmp_path / "fixed-time", controller="fixed-time")
    for name in ("lookahead-mp", "max-pressure"):
        assert delay(zoo(kind), tmp_path / name, controller=name, sensing="detectors") < fixed, name


def test_agents_on_detectors_learn_nothing_from_vehicles(zoo, tmp_path, monkeypatch):
    """With the tracker that measures the run made blind, the signals are just the same."""
    mpcontrol.run(zoo("cross"), sensing="detectors", out=tmp_path / "a")
    monkeypatch.setattr("mpcontrol.engines.sumo.probes.tracker.VehicleTracker.add", lambda *_: None)
    read = DetectorProbe.read

    def without_vehicles(*arguments):
        with monkeypatch.context() as patch:
            patch.setattr(libsumo, "vehicle", None)
            read(*arguments)

    monkeypatch.setattr(DetectorProbe, "read", without_vehicles)
    blind = mpcontrol.run(zoo("cross"), sensing="detectors", out=tmp_path / "b")
    assert blind.intersections.vehicles.sum() == 0
    first, second = (read_log(tmp_path / name / "signals.xml") for name in "ab")
    assert first == second
    assert len(first["c"]) > 20


@pytest.mark.parametrize(
    "detector",
    [
        '<inductionLoop id="{0}" lane="{0}" pos="-40" period="60" file="NUL"/>',
        '<inductionLoop id="{0}" lane="{0}" pos="-2" file="NUL"/>',
        '<laneAreaDetector id="{0}" lane="{0}" pos="120" length="72" file="NUL"/>',
    ],
)
def test_the_users_own_detectors_are_used(zoo, tmp_path, detector):
    home = shutil.copytree(zoo("no-yellow").parent, tmp_path / "town")
    lines = "".join(detector.format(f"{arm}c_0") for arm in nets.ARMS)
    (home / "d.add.xml").write_text(f"<additional>{lines}</additional>")
    demand = nets.flow("nc", "cs", 500) + nets.flow("ec", "cw", 60)
    config = nets.finish(home, demand, additional_files="d.add.xml", end=900)
    summary = mpcontrol.run(config, sensing="detectors", out=tmp_path / "out").summary
    assert "Detectors: 4 of your own, 0 placed." in summary["notes"]
    assert summary["signals"]["max_red_s"] < 40
    assert summary["vehicles"]["unfinished"] < 12


def test_failed_detectors_make_a_signal_serve_each_phase_in_turn(zoo, tmp_path):
    faults = {"sensing": "detectors", "failed_detectors": "c", "failure_time": 100, "end": 600}
    routes = nets.routes(tmp_path, nets.flow("nc", "cs", 300))
    result = mpcontrol.run(zoo("added-program"), routes=routes, out=tmp_path / "out", **faults)
    log = read_log(result.folder / "signals.xml")["c"]
    phases = [f"{'rrr' * arm}GGg{'rrr' * (3 - arm)}" for arm in range(4)]
    greens = [(a[0], phases.index(a[1]), b[0] - a[0]) for a, b in pairwise(log) if a[1] in phases]
    assert {arm for time, arm, _ in greens if time < 100} == {0}
    later = [(arm, length) for time, arm, length in greens if time > 100]
    assert later == [((n + 1) % 4, 15) for n in range(23)]
    assert result.summary["safety"]["violations"] == 0
    assert "each phase in turn: c." in result.summary["notes"][-1]


def test_noise_and_random_failures_repeat_with_the_seed(zoo, tmp_path):
    faults = {
        "sensing": "detectors",
        "detector_noise": 0.3,
        "detector_failure_rate": 0.05,
        "end": 150,
    }
    first = delay(zoo("cross"), tmp_path / "a", **faults)
    assert first == delay(zoo("cross"), tmp_path / "b", backend="traci", **faults)
    assert first != delay(zoo("cross"), tmp_path / "c", sensing="detectors", end=150)


@pytest.mark.parametrize("engine", ["sumo", "queue"])
def test_only_connected_vehicles_are_seen(zoo, tmp_path, engine):
    def connected(share):
        settings = {"sensing": "connected", "penetration": share, "engine": engine, "end": 500}
        return delay(zoo("cross"), tmp_path / str(share), **settings)

    assert connected(1.0) == pytest.approx(
        delay(zoo("cross"), tmp_path / "all", engine=engine, end=500), rel=0.15
    )
    assert connected(0.001) > 1.5 * connected(0.8)
    log = read_log(tmp_path / "0.001" / "signals.xml")["c"]  # Those unseen still get their turn.
    assert len(log) > 10
    assert max(longest_without_green(log, link) for link in range(16)) <= 120


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"penetration": 0.2}, "needs --sensing connected"),
        ({"detector_noise": 0.1}, "needs --sensing detectors"),
        ({"sensing": "detectors", "engine": "queue"}, "needs --engine sumo"),
        ({"sensing": "detectors", "failed_detectors": "cc"}, "Did you mean 'c'"),
        ({"sensing": "connected", "penetration": 30}, "'penetration' cannot be 30"),
    ],
)
def test_sensing_settings_that_cannot_apply_are_refused(zoo, tmp_path, settings, message):
    with pytest.raises(mpcontrol.InputError, match=message):
        mpcontrol.run(zoo("cross"), out=tmp_path, **settings)
