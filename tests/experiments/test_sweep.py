import json
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import psutil
import pytest

import mpcontrol
from mpcontrol.sumo_tools import run_tool
from mpcontrol.tables import read_table
from tests.cli.test_interrupts import wait_for

FRAIL = """
import os
class Frail:
    def scores(self, seen):
        if os.path.exists("fault"):
            os.abort()
        return [1, 0]
"""


def test_a_sweep_survives_a_crash_and_resumes(cli, zoo, tmp_path, request):
    home = shutil.copytree(zoo("cross").parent, tmp_path / "town")
    Path("frail.py").write_text(FRAIL)
    Path("fault").touch()
    Path("grid.toml").write_text(
        'scenario = "town/a.sumocfg"\n[settings]\nend = 60\n'
        '[grid]\ncontroller = ["max-pressure", "frail:Frail"]\nsignals.c.yellow = [3, 4]\n'
    )
    assert cli("sweep", "grid.toml").code == 1
    table = read_table(Path("runs/grid/results.csv"))
    assert list(table.complete) == [True, True, False, False]
    assert list(table["signals.c.yellow"]) == [3, 4, 3, 4]
    finished = Path("runs/grid", table.run[0], "summary.json")
    stamp = finished.stat().st_mtime_ns

    Path("fault").unlink()
    request.getfixturevalue("in_process")  # Nothing crashes from here on.
    again = cli("sweep", "grid.toml")
    assert again.code == 0
    assert "4 of 4 runs are complete, 2 of them from before" in again.out
    assert finished.stat().st_mtime_ns == stamp

    demand = home / "a.rou.xml"
    demand.write_text(demand.read_text().replace("0.06944", "0.1"))
    assert "0 of them from before" in cli("sweep", "grid.toml").out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[grid]\nyelow = [3]", "Did you mean 'yellow'?"),
        ("[grid]\nyellow = 3", "needs a list"),
        ("[grid]\nyellow = [3, -1]", "'yellow' cannot be -1"),
        ('[grid]\ncontroller = ["pedmp"]', "Did you mean 'ped-mp'?"),
        ("[grid]\nseed = [1]", "'seeds'"),
        ("[gird]", "Did you mean 'grid'?"),
        ("seeds = ", "not valid TOML"),
    ],
)
def test_a_bad_sweep_file_is_refused_whole(cli, text, message):
    Path("bad.toml").write_text(f'scenario = "sioux-falls"\n{text}')
    done = cli("sweep", "bad.toml")
    assert done.code == 2
    assert message in done.err
    assert not Path("runs").exists()


@pytest.fixture
def cluster(tmp_path):
    """A real scheduler and two workers on loopback, each in a folder of its own."""
    with ExitStack() as stack:

        def start(name, *words):
            (tmp_path / name).mkdir()
            command = [sys.executable, "-m", "dask", *map(str, words)]
            command += [
                "--host",
                "127.0.0.1",
                "--no-dashboard",
                "--dashboard-address",
                "127.0.0.1:0",
            ]
            process = psutil.Popen(command, cwd=tmp_path / name, stderr=subprocess.DEVNULL)
            stack.callback(lambda: process.poll() is None and (process.kill(), process.wait()))
            return process

        card = tmp_path / "scheduler.json"
        start("scheduler", "scheduler", "--port", "0", "--scheduler-file", card)
        wait_for(lambda: card.exists() and card.read_text().endswith("}"))
        address = json.loads(card.read_text())["address"]
        options = ("--nthreads", "1", "--no-nanny")
        yield address, [start(name, "worker", address, *options) for name in ("one", "two")]


@pytest.mark.long
def test_a_cluster_needs_no_shared_disk_and_may_lose_a_worker(cli, zoo, tmp_path, cluster):
    address, workers = cluster
    home = shutil.copytree(zoo("added-program").parent, tmp_path / "my town")
    Path("mine.py").write_text("class Mine:\n    def scores(self, s): return s.queues[1::3]\n")
    Path("grid.toml").write_text(
        'scenario = "my town"\nseeds = 3\n[grid]\ncontroller = ["max-pressure", "mine:Mine"]\n'
    )
    command = [sys.executable, "-m", "mpcontrol", "sweep", "grid.toml", "--scheduler", address]
    with subprocess.Popen(command) as sweep:
        wait_for(lambda: any(Path("runs/grid").glob("*/summary.json")) and workers[0].children())
        hidden = home.rename(tmp_path / "hidden")  # The workers cannot be reading our files.
        Path("mine.py").rename("hidden.py")
        workers[0].kill()
        assert sweep.wait(120) == 0
    hidden.rename(home)
    Path("hidden.py").rename("mine.py")

    table = read_table(Path("runs/grid/results.csv"))
    assert list(table.complete) == [True] * 6
    remote = mpcontrol.load(Path("runs/grid", table.run[5]))
    local = mpcontrol.run(home, controller="mine:Mine", seed=3)
    assert remote.trips.equals(local.trips)
    assert remote.summary["settings"] == local.summary["settings"]
    run_tool("sumo", "-c", remote.folder / "replay.sumocfg")
    assert cli("audit", remote.folder).code == 0
    assert "6 of them from before" in cli("sweep", "grid.toml").out
