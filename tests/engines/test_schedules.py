"""SUMO's time-of-day schedules never take a signal from its agent, or from a baseline."""

import xml.etree.ElementTree as ET

import pytest

import mpcontrol
from tests.engines.test_programs import DAY, assert_replays, logic, scenario, waut

__all__ = ["scenario"]


def programs_shown(folder):
    states = ET.parse(folder / "signals.xml").iter("tlsState")
    return list(dict.fromkeys(state.get("programID") for state in states))


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
@pytest.mark.parametrize(("name", "ours"), [("peak", "online"), ("online", "mpcontrol")])
def test_an_agent_keeps_its_signal_in_the_run_and_the_replay(
    scenario, tmp_path, backend, name, ours
):
    config = scenario(logic(name) + waut([(40, name), (80, "off"), (110, "0")]), end=150)
    before = (tmp_path / "own.add.xml").read_text()
    result = mpcontrol.run(config, backend=backend, out=tmp_path / "out")
    assert programs_shown(result.folder) == [ours]
    assert_replays(result.folder)
    assert (tmp_path / "own.add.xml").read_text() == before


def test_the_actuated_baseline_converts_every_scheduled_program(scenario, tmp_path):
    config = scenario(DAY + waut([(40, "peak"), (80, "off"), (110, "quiet")]))
    result = mpcontrol.run(config, controller="actuated", out=tmp_path / "out")
    names = [name.removeprefix("mpcontrol-") for name in programs_shown(result.folder)]
    assert names == ["actuated-0", "actuated-peak", "off", "actuated-quiet"]
    assert_replays(result.folder)


def test_a_signal_that_starts_switched_off_is_replayed(scenario, tmp_path):
    config = scenario(DAY + waut([(40, "peak")]), end=120, **{"tls.all-off": "true"})
    assert_replays(mpcontrol.run(config, out=tmp_path / "out").folder)
