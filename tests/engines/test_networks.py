"""What the controllers must do on the benchmark networks and on Sioux Falls."""

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.netfile import load_net
from mpcontrol.network.read import read_network
from sumo_scenarios import sioux_falls
from tests.control.test_agent import longest_without_green


@pytest.mark.parametrize(
    ("name", "begin"), [("cologne1", 25200), ("cologne3", 25200), ("ingolstadt7", 57600)]
)
def test_each_controller_beats_the_one_before(data, tmp_path, name, begin):
    config, delays = data / "resco" / name, []
    for controller in ("fixed-time", "max-pressure", "lookahead-mp"):
        summary = mpcontrol.run(
            config, controller=controller, end=begin + 600, out=tmp_path / controller
        ).summary
        assert summary["safety"]["violations"] == 0
        assert summary["signals"]["max_red_s"] <= 120
        delays.append(summary["vehicles"]["mean_delay_s"])
    assert delays == sorted(delays, reverse=True)


@pytest.mark.parametrize("tolerance", [30, 60, 90, 120])
def test_ped_mp_keeps_the_tolerance_in_sumos_own_log(tmp_path, tolerance):
    settings = {"ped_tolerance": tolerance, "solver": "enumerate", "end": 260}
    summary = mpcontrol.run("sioux-falls", controller="ped-mp", out=tmp_path, **settings).summary
    log = read_log(tmp_path / "signals.xml")
    gaps = [
        longest_without_green([*log[signal.id], (260, "G" * len(signal.foes))], crosswalk.links[0])
        for signal in read_network(load_net(sioux_falls.NET)).signals
        for crosswalk in signal.crosswalks
    ]
    assert len(gaps) == 76
    assert tolerance / 2 < max(gaps) <= tolerance
    assert summary["pedestrians"]["crossings"] > 60
    assert summary["pedestrians"]["max_wait_s"] <= tolerance
    assert summary["safety"]["violations"] == 0
