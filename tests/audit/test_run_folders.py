"""Auditing a run under ring order from its folder."""

import shutil

import pytest

import mpcontrol
from mpcontrol.tables import read_table


@pytest.fixture(scope="module")
def ring_run(zoo, tmp_path_factory):
    folder = tmp_path_factory.mktemp("ring") / "run"
    result = mpcontrol.run(zoo("nema"), out=folder, phase_order="ring", end=200)
    assert result.summary["safety"]["violations"] == 0
    return folder


@pytest.fixture
def calls(ring_run, tmp_path):
    return shutil.copytree(ring_run, tmp_path / "run") / "phase_calls.csv"


def test_a_skipped_call_fails_the_audit(cli, calls):
    assert cli("audit", calls.parent).code == 0
    read_table(calls).assign(calls="1 2 3 4 5 6 7 8").to_csv(calls, index=False)
    done = cli("audit", calls.parent)
    assert done.code == 1
    assert "skipped a call" in done.out


def test_missing_calls_fail_the_audit(cli, calls):
    calls.unlink()
    done = cli("audit", calls.parent)
    assert done.code == 1
    assert "phase_calls.csv' is missing" in done.out


@pytest.mark.parametrize("text", ["time_s,signal\n3,c\n", "time_s,signal,calls\n3,c,left\n"])
def test_unreadable_calls_are_refused(cli, calls, text):
    calls.write_text(text)
    done = cli("audit", calls.parent)
    assert done.code != 0
    assert "phase_calls.csv" in done.err
