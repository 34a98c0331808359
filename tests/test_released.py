"""What commit 9f5769b released keeps working. Anything may be added, and nothing taken away.

That commit wrote what `released/` holds, apart from `surface.py` and the input files
`settings.toml`, `turns.xml` and `sweep.toml`. Never renew these files to make a test pass.

- `surface.json`: see `surface.py`.
- `run/`, on the net of `nets.buses`: `mpcontrol run a.sumocfg --controller mp-tsp --end 100
  --ped-tolerance 60 --set signals.c.yellow=4 --region nc,cs`. It was edited in one way, so that it
  opens anywhere: `a.sumocfg`, `a.net.xml` and `a.rou.xml` were copied in, and each absolute path
  in its files was cut down to the file's name.
- `events.csv`: `mpcontrol export run`.
- `region.toml`: `mpcontrol mfd run/a.sumocfg --region nc,cs --end 600`.
- `results.csv`: `mpcontrol sweep sweep.toml`.
"""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

import mpcontrol
from tests.released import surface

RELEASED = Path(__file__).with_name("released")


@pytest.fixture
def run_folder(tmp_path):
    """A copy, since a command may write into it."""
    return shutil.copytree(RELEASED / "run", tmp_path / "old run")


@pytest.mark.parametrize("part", surface.PARTS, ids=lambda part: part.__name__)
def test_nothing_that_was_released_is_gone(part):
    released = json.loads((RELEASED / "surface.json").read_text())[part.__name__]
    assert released
    assert sorted(set(released) - set(part())) == []


def test_a_released_run_folder_loads_with_each_table(run_folder):
    result = mpcontrol.load(run_folder)
    assert result.summary["complete"]
    assert (len(result.trips), result.trips.bus.sum()) == (58, 2)
    assert result.trips.delay_s.mean() == pytest.approx(
        result.summary["vehicles"]["mean_delay_s"], abs=0.001
    )
    assert result.crossings.wait_s.tolist() == [11, 13, 12]
    assert result.timeseries.time_s.tolist()[:3] == [0, 10, 20]
    assert result.intersections.set_index("signal").vehicles.to_dict() == {"c": 34}


def test_a_released_run_folder_is_audited(cli, run_folder):
    done = cli("audit", run_folder)
    assert done.code == 0
    assert "14 states of 1 signal(s): 0 violations" in done.out
    stricter = cli("audit", run_folder, "--min-green", "60")
    assert (stricter.code, "VIOLATION" in stricter.out) == (1, True)


def test_a_released_run_folder_exports_the_same_events(cli, run_folder):
    assert cli("export", run_folder).code == 0
    events = (run_folder / "events" / "events.csv").read_text().splitlines()
    assert set((RELEASED / "events.csv").read_text().splitlines()) <= set(events)


def test_a_released_settings_file_runs(cli):
    done = cli("run", surface.SCENARIO, "--config", RELEASED / "settings.toml", "--out", "o")
    assert done.code == 0
    used = mpcontrol.load("o").summary["settings"]
    assert (used["controller"], used["end"], used["guards"]) == ("ped-mp", 80, False)
    assert (used["only"], used["region"]) == (["c"], "nc cs")
    assert Path(used["turn_ratios"]).samefile(RELEASED / "turns.xml")
    assert used["signals"]["c"]["crosswalk_tolerance"] == {":c_c0": 70}


def test_a_released_region_file_runs_a_gate(cli):
    words = ("--config", RELEASED / "region.toml", "--controller", "n-mp", "--end", "80")
    assert cli("run", surface.SCENARIO, *words, "--out", "o").code == 0
    used = mpcontrol.load("o").summary["settings"]
    assert used["critical_density"] > 0
    assert len(used["fundamental_diagram"]) > 1


def test_a_released_sweep_file_gives_the_same_columns_and_run_names(cli, in_process):
    """A sweep resumes by the names of its runs."""
    assert cli("sweep", RELEASED / "sweep.toml", "--out", "o").code == 0
    released, now = pd.read_csv(RELEASED / "results.csv"), pd.read_csv("o/results.csv")
    assert set(released.columns) <= set(now.columns)
    assert now.run.tolist() == released.run.tolist()
