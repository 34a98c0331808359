"""Real processes, stopped midway."""

import signal
import subprocess
import sys
import time

import psutil
import pytest

import mpcontrol


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def under_way(*words, folder):
    """Start a command, and wait until the run in `folder` has measured something."""
    command = [sys.executable, "-m", "mpcontrol", *map(str, words)]
    process = psutil.Popen(command, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True)
    trips = folder / "tripinfo.xml"
    wait_for(lambda: trips.exists() and trips.stat().st_size > 30_000)
    return process, process.children(recursive=True)


def check_kept(process, children, folder):
    error = process.communicate(timeout=60)[1]
    assert "Traceback" not in error
    assert psutil.wait_procs(children, timeout=5)[1] == []
    result = mpcontrol.load(folder)
    assert not result.summary["complete"]
    assert result.summary["vehicles"]["arrived"] > 10
    assert len(result.timeseries) > 5
    return error


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_ctrl_c_keeps_what_was_measured(zoo, tmp_path, backend):
    words = ("run", zoo("cross"), "--end", "80000", "--backend", backend, "--out", tmp_path)
    process, children = under_way(*words, folder=tmp_path)
    process.send_signal(signal.SIGINT)
    assert "incomplete" in check_kept(process, children, tmp_path)
    assert process.returncode == 130


def test_a_killed_sumo_leaves_an_incomplete_run(zoo, tmp_path):
    words = ("run", zoo("cross"), "--end", "80000", "--backend", "traci", "--out", tmp_path)
    process, (sumo,) = under_way(*words, folder=tmp_path)
    sumo.kill()
    assert "SUMO stopped" in check_kept(process, [sumo], tmp_path)
    assert process.returncode == 1


def test_a_bad_route_midway_leaves_an_incomplete_run(zoo, tmp_path):
    routes = tmp_path / "late.rou.xml"
    good = "".join(f'<trip id="{n}" depart="{n * 9}" from="nc" to="cs"/>' for n in range(70))
    routes.write_text(f'<routes>{good}<trip id="x" depart="700" from="nc" to="moon"/></routes>')
    with pytest.raises(mpcontrol.SimulationError, match="moon"):
        mpcontrol.run(zoo("cross"), routes=routes, end=900, out=tmp_path / "out")
    summary = mpcontrol.load(tmp_path / "out").summary
    assert not summary["complete"]
    assert summary["vehicles"]["arrived"] > 10


ENDLESS = """
import pathlib, time
class Endless:
    def scores(self, seen):
        if seen.time_s > 150:
            pathlib.Path(__file__).with_name("looping").touch()
            while True:
                try:
                    time.sleep(0.01)
                except:
                    pass
        return seen.queues[: len(seen.signal.phases)]
"""


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize(
    ("command", "stop"),
    [("run", signal.SIGINT), ("sweep", signal.SIGTERM), ("compare", signal.SIGKILL)],
)
def test_an_endless_controller_yields_and_leaves_no_worker(zoo, tmp_path, command, stop):
    (tmp_path / "own.py").write_text(ENDLESS)
    (tmp_path / "s.toml").write_text(
        f'scenario = "{zoo("cross")}"\nseeds = 1\n[grid]\ncontroller = ["own:Endless"]\n'
    )
    words = {
        "run": [zoo("cross"), "--controller", "own:Endless"],
        "compare": [zoo("cross"), "--controllers", "own:Endless", "--seeds", "1"],
        "sweep": ["s.toml"],
    }[command]
    process = psutil.Popen(
        [sys.executable, "-m", "mpcontrol", command, *words, "--out", "o"], cwd=tmp_path
    )
    family = [process]
    try:
        wait_for((tmp_path / "looping").exists)
        family += process.children(recursive=True)
        process.send_signal(stop)
        assert process.wait(60) == (-stop if stop == signal.SIGKILL else 130)
        wait_for(lambda: all(map(has_ended, family)))
    finally:
        for member in family:
            if not has_ended(member):
                member.kill()
    (path,) = (tmp_path / "o").rglob("summary.json")
    summary = mpcontrol.load(path.parent).summary
    assert summary["interrupted"]
    assert "own.py, line" in summary["failure"]
    assert summary["vehicles"]["arrived"] > 10
