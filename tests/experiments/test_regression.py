import xml.etree.ElementTree as ET
from pathlib import Path

import pytest

from mpcontrol.control.presets import PRESETS
from mpcontrol.control.weights import QueueWeight
from mpcontrol.experiments import regression
from mpcontrol.signals.transition import TransitionPlanner


def failures(folder):
    return [element.text for element in ET.parse(f"{folder}/junit.xml").iter("failure")]


def test_every_controller_has_its_references():
    stored = regression.read_reference(regression.REFERENCE)
    assert set(stored) == {(name, seed) for name in PRESETS for seed in regression.SEEDS}


def test_every_calibrated_gate_acts_in_its_reference_runs():
    stored = regression.read_reference(regression.REFERENCE)
    gated = [n for n, p in PRESETS.items() if p.defaults.get("gate") not in (None, "self-tuning")]
    assert len({stored[name, 2]["delay_s"] for name in ("delay-mp", *gated)}) == 5


@pytest.mark.long
def test_a_flipped_sign_fails_it_until_the_references_are_renewed(cli, monkeypatch):
    monkeypatch.setattr(regression, "SEEDS", (1,))
    one, gains = ("regression", "--controllers", "max-pressure"), QueueWeight.gains
    assert (cli(*one, "--out", "a").code, failures("a")) == (0, [])
    monkeypatch.setattr(QueueWeight, "gains", lambda *a: [[-g for g in row] for row in gains(*a)])
    assert cli(*one, "--out", "b").code == 1
    assert "delay_s is" in failures("b")[0]
    assert cli(*one, "--reference", "own.toml", "--renew").code == 0
    assert cli(*one, "--reference", "own.toml").code == 0


def test_an_audit_violation_fails_it_and_is_never_stored(cli, monkeypatch):
    monkeypatch.setattr(regression, "SEEDS", (1,))
    monkeypatch.setattr(TransitionPlanner, "_find_ending", lambda *_: {})
    words = ("--controllers", "max-pressure", "--reference", "own.toml", "--renew", "--out", "o")
    assert cli("regression", *words).code == 1
    assert "Audit:" in failures("o")[0]
    assert not Path("own.toml").exists()
