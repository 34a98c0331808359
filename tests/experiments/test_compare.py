import csv
import re
import shlex
import shutil
import signal
from pathlib import Path

import pytest

from mpcontrol.experiments import pool
from mpcontrol.experiments.statistics import estimate
from mpcontrol.tables import read_table
from tests import nets
from tests.browser import chromium, needs_chromium
from tests.cli.test_interrupts import check_kept, under_way

NASTY = "=1+$x$</script><img/src=x/onerror=alert(1)>"


def test_the_interval_is_students():
    mean, half_width = estimate([1, 2, 3, 4, 5])
    assert (mean, half_width) == (3, pytest.approx(2.776 * 2.5**0.5 / 5**0.5, abs=1e-3))
    assert estimate([7]) == (7, None)


@pytest.mark.long
def test_compare_pairs_the_seeds_and_its_command_repeats_it(cli, zoo, in_process):
    words = ("--controllers", "ped-mp,fixed-time", "--seeds", "3", "--seed", "4", "--end", "100")
    done = cli("compare", zoo("crosswalks"), *words, "--set", "signals.c.walk=8", "--out", "o")
    assert done.code == 0
    table = read_table(Path("o/results.csv"))
    delay = table.pivot(index="seed", columns="controller", values="person_delay_h")
    assert list(delay.index) == [4, 5, 6]
    assert set(table.engine) == {"sumo"}
    mean, half_width = estimate((delay["ped-mp"] - delay["fixed-time"]).tolist())
    ends = re.search(
        r"interval runs from (\S+) hours (\w+) to (\S+) hours (\w+)", done.out
    ).groups()
    signed = [float(size) * (-1 if way == "less" else 1) for size, way in (ends[:2], ends[2:])]
    assert sorted(signed) == pytest.approx([mean - half_width, mean + half_width], abs=0.051)

    page = Path("o/report.html").read_text()
    assert page.index('id="verdict"') < page.index("<table") < page.index("<svg")
    assert all(label in page for label in ("Teleports", "Still on the road", "Safety violations"))
    assert not re.search(r'(src|href)="(?!#|data:)', page)
    command = re.search(r'id="command">(.*?)</pre>', page)[1].replace("&#39;", "'")
    assert cli(*shlex.split(command)[1:], "--out", "again").code == 0
    assert Path("again/results.csv").read_text() == Path("o/results.csv").read_text()


@needs_chromium
@pytest.mark.long
def test_the_report_draws_in_a_browser_and_names_stay_text(cli, zoo, tmp_path, in_process):
    home = shutil.copytree(zoo("short-edges").parent, tmp_path / "town")
    escaped = NASTY.replace("<", "&lt;").replace(">", "&gt;")
    net = (home / "a.net.xml").read_text()
    (home / "a.net.xml").write_text(re.sub(r'(tlLogic id|tl)="b"', rf'\1="{escaped}"', net))
    words = ("--engine", "queue", "--seeds", "2", "--intersection", NASTY, "--out", "o")
    assert cli("compare", home, *words).code == 0

    dom = chromium(Path("o/report.html"), "--dump-dom")
    diagram = re.search(r'<svg id="timing".*?</svg>', dom, re.DOTALL)[0]
    assert diagram.count("<rect") > 50
    assert ">NB " in diagram  # Of the two signals, only the chosen one has a road from the south.
    assert "<img" not in re.sub(r'"[^"]*"', "", dom)
    assert f'<th scope="row">Signal {escaped}</th>' in dom
    assert "queue engine" in dom
    with Path("o/fixed-time-seed1/intersections.csv").open() as file:
        assert f"'{NASTY}" in [row["signal"] for row in csv.DictReader(file)]
    assert NASTY in list(read_table(Path("o/fixed-time-seed1/intersections.csv")).signal)


def test_a_crash_is_reported_and_the_other_runs_stand(cli, zoo):
    Path("dies.py").write_text("import os\nclass Dies:\n    def scores(self, _): os.abort()\n")
    words = ("--controllers", "fixed-time,dies:Dies", "--seeds", "1", "--end", "60", "--out", "o")
    assert cli("compare", zoo("cross"), *words).code == 1
    assert list(read_table(Path("o/results.csv")).complete) == [True, False]
    assert "ended with signal 6" in Path("o/report.html").read_text()


def test_runs_side_by_side_keep_the_users_outputs_apart(cli, zoo, tmp_path):
    home = shutil.copytree(zoo("no-signal").parent, tmp_path / "town")
    config = nets.finish(home, nets.flow("nc", "cs", 600), summary_output="s.xml", end=60)
    assert cli("compare", config, "--seeds", "1").code == 0
    names = sorted(path.name for path in home.glob("*s.xml"))
    assert names == ["fixed-time-seed1.s.xml", "lookahead-mp-seed1.s.xml"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--controllers fixed-time,pedmp", "Did you mean 'ped-mp'?"),
        ("--baseline actuated", "baseline"),
        ("--intersection cc", "Did you mean 'c'?"),
        ("--controllers fixed-time,ped-mp --ped-tolerance 9", "least that it can meet is 21 s"),
    ],
)
def test_bad_input_stops_it_before_any_run(cli, zoo, words, message):
    done = cli("compare", zoo("crosswalks"), "--out", "o", *words.split())
    assert (done.code, len(done.err.splitlines())) == (2, 1)
    assert message in done.err
    assert not Path("o").exists()


def test_ctrl_c_stops_every_run(zoo, tmp_path):
    first = tmp_path / "fixed-time-seed1"
    words = ("compare", zoo("cross"), "--end", "80000", "--seeds", "1", "--out", tmp_path)
    process, children = under_way(*words, folder=first)
    process.send_signal(signal.SIGINT)
    check_kept(process, children, first)
    assert process.returncode == 130
    assert not read_table(tmp_path / "results.csv").complete.any()


def test_a_note_names_its_runs(cli, zoo, in_process, monkeypatch):
    def run_task(task, *rest, run=pool.run_task):
        attempt = run(task, *rest)
        attempt.summary["notes"] = ["Shared.", f"Under {task.settings.controller}."]
        attempt.summary["notes"] += ["Rare."] if task.name == "fixed-time-seed2" else []
        return attempt

    monkeypatch.setattr(pool, "run_task", run_task)
    words = ("--engine", "queue", "--seeds", "2", "--end", "60", "--out", "o")
    for text in (cli("compare", zoo("cross"), *words).out, Path("o/report.html").read_text()):
        assert re.findall(r"(Note: |>|\): |\d: )Shared\.", text) in (["Note: "], [">"])
        assert "fixed-time-seed2: Rare." in text
        assert "lookahead-mp (every seed): Under lookahead-mp." in text
