"""Settings of one controller, classes from Python, carrying on, and runs that exist already."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import mpcontrol
from mpcontrol.experiments import pool
from mpcontrol.tables import read_table
from tests.test_docs import example
from tests.test_released import RELEASED

QUICK = ("--engine", "queue", "--end", "120")


@pytest.fixture
def started(in_process, monkeypatch):
    """The names of the runs that are started."""
    names, run = [], pool.run_task
    monkeypatch.setattr(
        pool, "run_task", lambda task, *rest: names.append(task.name) or run(task, *rest)
    )
    return names


def test_two_settings_of_one_controller_are_told_apart(cli, zoo, in_process):
    both = "max-pressure,max-pressure@yellow=6@min_green=20"
    done = cli("compare", zoo("cross"), *QUICK, "--seeds", "2", "--controllers", both, "--out", "o")
    assert done.code == 0, done.err
    table = read_table(Path("o/results.csv"))
    assert list(table.controller) == 2 * both.split(",")
    yellows = [mpcontrol.load(Path("o", run)).summary["settings"]["yellow"] for run in table.run]
    assert yellows == [None, 6, None, 6]
    assert "Yellow 6 s, min green 20 s; otherwise" in Path("o/report.html").read_text()
    assert mpcontrol.load("o").results.delay_s.round(3).tolist() == table.delay_s.tolist()


@pytest.mark.long
def test_a_comparison_carries_on_and_refuses_another(cli, zoo, started):
    words = (
        "compare",
        zoo("cross"),
        *QUICK,
        "--controllers",
        "fixed-time,max-pressure",
        "--out",
        "o",
    )
    assert cli(*words, "--seeds", "1").code == 0
    summary = Path("o/max-pressure-seed1/summary.json")
    summary.write_text(summary.read_text().replace('"complete": true', '"complete": false'))
    started.clear()
    assert cli(*words, "--seeds", "2").code == 0
    assert started == ["max-pressure-seed1", "fixed-time-seed2", "max-pressure-seed2"]
    assert Path("o/incomplete/max-pressure-seed1-1/trips.csv").exists()

    results = Path("o/results.csv").read_text()
    for other in (("--seeds", "2", "--yellow", "5"), ("--seeds", "1")):
        refused = cli(*words, *other)
        assert (refused.code, "in use by another comparison" in refused.err) == (2, True)
    assert Path("o/results.csv").read_text() == results


@pytest.mark.long
def test_a_script_compares_a_class_of_its_own(tmp_path):
    """The manual's example, in a process in which the class belongs to `__main__`."""
    checks = (
        "assert list(delays.index) == "
        "['LongestQueue', 'fixed-time', 'max-pressure@decision_interval=5']\n"
        "assert delays.nunique() == 3 and comparison.report.is_file()\n"
        "assert again.table.equals(comparison.table) and again.verdict == comparison.verdict\n"
        "assert '<th>LongestQueue</th>' in again._repr_html_()\n"
    )
    script = example("python.md", "python").replace("seeds=2", "seeds=1, engine='queue'")
    (tmp_path / "study.py").write_text(script + checks)
    done = subprocess.run(
        [sys.executable, "study.py"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "LongestQueue has" in done.stdout


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"controllers": [int]}, "needs a method scores"),
        ({"controllers": [3]}, "must be a name, a class"),
        ({"controllers": ["max-pressure@yelow=4"]}, "Did you mean 'yellow'"),
        ({"controllers": [("fixed-time", {"seed": 3})]}, "cannot have a 'seed' of its own"),
        ({"controllers": ["retimed"]}, "needs --plan"),
        ({"seeds": 0}, "'seeds' must be a whole number"),
    ],
)
def test_bad_arguments_leave_no_folder(zoo, tmp_path, given, said):
    with pytest.raises(mpcontrol.InputError, match=said):
        mpcontrol.compare(zoo("cross"), out=tmp_path / "o", **given)
    assert not (tmp_path / "o").exists()


@pytest.mark.long
def test_a_sweep_gets_a_report_for_each_demand(cli, zoo, in_process):
    Path("s.toml").write_text(
        f'scenario = "{zoo("cross")}"\n[settings]\nengine = "queue"\nend = 120\n'
        'controller = "max-pressure"\n'
        "[grid]\ndemand = [900, 1800]\ndecision_interval = [5, 20]\n"
    )
    assert cli("sweep", "s.toml", "--out", "o").code == 0
    done = cli("report", "o", "--baseline", "max-pressure@decision_interval=20")
    assert sorted(re.findall(r" at (\S+) veh/h", done.out)) == ["1,800", "900"], done.err
    assert done.out.count("than max-pressure@decision_interval=20") == 2
    assert sorted(path.name for path in Path("o").glob("*.html")) == [
        "report-2.html",
        "report.html",
    ]


def test_a_released_run_gets_a_report_and_stays_as_it_is(cli):
    old = shutil.copytree(RELEASED / "run", Path("old"))
    done = cli("report", old, "--title", "Before and after", "--out", "r.html")
    assert done.code == 0, done.err
    hours = mpcontrol.load(old).summary["person_delay_h"]
    assert f"everyone together loses {hours:.1f} hours" in done.out
    assert "<h1>Before and after</h1>" in Path("r.html").read_text()
    assert sorted(p.name for p in old.iterdir()) == sorted(
        p.name for p in (RELEASED / "run").iterdir()
    )


@pytest.mark.parametrize(
    ("folder", "said"), [(".", "holds no run"), ("nowhere", "is not a folder")]
)
def test_a_folder_with_no_runs_is_named(cli, folder, said):
    done = cli("report", folder)
    assert (done.code, said in done.err) == (2, True)
