"""The tutorials' own commands and cells run, and give what their text says: `make tutorials`."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import mpcontrol

pytestmark = pytest.mark.tutorial

TUTORIALS = Path(__file__).parents[1] / "docs" / "tutorials"


def follow(name, cli):
    """Run a page's `sh` blocks in order, and return what each command printed."""
    text, printed = (TUTORIALS / name).read_text(), []
    for block in re.findall(r"```sh\n(.*?)```", text, re.DOTALL):
        for line in block.replace("\\\n", " ").splitlines():
            program, *words = shlex.split(line)
            assert program == "mpcontrol"
            result = cli(*words)
            assert result.code == 0, f"{line}\n{result.err}"
            printed.append(result.out)
    files = re.findall(r"`([\w-]+/[\w.-]+\.\w+)`", text)
    assert files
    assert [file for file in files if not Path(file).is_file()] == []
    return printed


def mean_delays_s(folder):
    return pd.read_csv(Path(folder) / "results.csv").groupby("controller").delay_s.mean()


def test_a_first_result(cli):
    run, _ = follow("first-result.md", cli)
    assert all(row in run for row in ("Vehicle delay", "Person delay", "Safety violations"))
    assert mpcontrol.load("first-run").summary["safety"]["violations"] == 0
    delays_s = mean_delays_s("first-comparison")
    assert 0.35 < delays_s["lookahead-mp"] / delays_s["fixed-time"] < 0.65


def test_your_own_corridor(cli):
    shutil.copy(TUTORIALS / "main-street.csv", ".")
    _, inspected, _, _ = follow("corridor.md", cli)
    assert "5.5 s" in inspected
    sheet = pd.read_csv("new-timing/timing.csv")
    assert set(sheet.present_cycle_s) == {80}
    # How far the search gets within its budget depends on the machine, and so does the plan.
    assert sheet.signal.nunique() == 2
    delays_s = mean_delays_s("study")
    assert delays_s["lookahead-mp"] < min(delays_s["retimed"], delays_s["fixed-time"])


def test_your_own_controller(tmp_path):
    """As in Jupyter, the classes are defined in a `__main__` that has no file."""
    cells = json.loads((TUTORIALS / "own-controller.ipynb").read_text())["cells"]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stderr
    (report,) = tmp_path.rglob("report.html")
    assert report.name in done.stdout
    delays_s = mean_delays_s(report.parent)
    assert len(delays_s) == 3
    assert delays_s.nunique() == 3
