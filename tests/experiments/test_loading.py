"""Finding the stable demand by which a paper's experiment is loaded."""

from dataclasses import replace

import pytest

from mpcontrol import SimulationError
from mpcontrol.experiments.papers import study
from mpcontrol.experiments.papers.loads import loads, scales
from mpcontrol.experiments.stability import judge
from mpcontrol.runs.scenario import find_scenario
from tests.nets import routes, steady


@pytest.fixture
def search(zoo, tmp_path, in_process):
    """A search so coarse that it tries only half of the capacity. It also gives the seeds run."""

    def limit(north_veh_h, east_veh_h, **settings):
        flows = steady("nc", "cs", north_veh_h), steady("ec", "cw", east_veh_h)
        scenario = find_scenario(zoo("no-yellow"), [routes(tmp_path, *flows)])
        own = study.Study(tmp_path / "study", full=False, seed_count=2)
        values = {"controller": "max-pressure", "engine": "queue", "end": 1800} | settings
        found = own.limit(scenario, values, precision=0.51)
        return found, [attempt.task.settings.seed for attempt in own.attempts.values()]

    return limit


def test_a_false_alarm_that_leaves_no_load_is_overruled_by_fresh_seeds(search, monkeypatch):
    verdicts = []

    def with_a_false_alarm(*arguments):
        verdicts.append(trial := judge(*arguments))
        return replace(trial, stable=False) if len(verdicts) == 1 else trial

    monkeypatch.setattr(study, "judge", with_a_false_alarm)
    found, seeds = search(600, 300)
    assert set(seeds) == {1, 2, 3, 4}
    levels = loads([1000], 1000, found)
    assert levels[0].veh_h == pytest.approx(900, abs=5)
    assert "as many fresh seeds did not" in scales(levels, found, "max pressure").text


def test_growth_that_fresh_seeds_confirm_leaves_no_load(search):
    # At half of the capacity the busy road needs half of the time. This plan gives it far less.
    slow_plan = {"controller": "fixed-time", "same_clearances": True, "red_clearance": 20}
    found, seeds = search(900, 5, **slow_plan)
    assert seeds == [1, 2, 3, 4]
    with pytest.raises(SimulationError, match="No demand was stable"):
        loads([1000], 1000, found)


def test_a_search_that_finds_a_stable_demand_uses_no_fresh_seeds(search):
    found, seeds = search(600, 300)
    assert set(seeds) == {1, 2}
    assert "fresh" not in scales(loads([1000], 1000, found), found, "max pressure").text
