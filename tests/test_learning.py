from pathlib import Path

import pytest
from pettingzoo.test import parallel_api_test, parallel_seed_test

import mpcontrol
from mpcontrol.learning import parallel_env
from tests.test_docs import example


@pytest.mark.long
def test_it_passes_pettingzoos_own_tests(zoo):
    env = parallel_env(zoo("short-edges"), end=60)
    parallel_api_test(env, num_cycles=30)
    env.close()
    parallel_seed_test(lambda: parallel_env(zoo("short-edges"), end=40), num_cycles=5)


def test_an_episode_is_an_audited_run_that_obeys_its_actions(zoo, tmp_path):
    env = parallel_env(zoo("no-yellow"), end=100, out=tmp_path)
    seen, _ = env.reset(seed=4)
    with pytest.raises(mpcontrol.InputError, match="no phase 2"):
        env.step({"c": 2})
    phases, total = [], 0
    while env.agents:
        assert env.observation_space("c").contains(seen["c"])
        seen, rewards, _, truncated, infos = env.step({"c": int(len(phases) >= 10)})
        phases.append(int(seen["c"][:2].argmax()))
        total += rewards["c"]
    assert (phases, truncated, total < 0) == ([0] * 10 + [1] * 10, {"c": True}, True)
    summary = mpcontrol.load(tmp_path / "episode-1").summary
    assert infos["c"]["summary"]["vehicles"] == summary["vehicles"]
    assert (summary["seed"], summary["safety"]["violations"]) == (4, 0)


@pytest.mark.long
def test_the_manuals_policy_trains_and_runs_as_a_controller(cli):
    Path("learnt.py").write_text(example("learning.md", "python"))
    names = {"__name__": "__main__"}
    exec(
        Path("learnt.py").read_text().replace("range(20)", "range(1)").replace("end=400", "end=60"),
        names,
    )
    assert (
        cli("run", "town", "--controller", "learnt:Learnt", "--end", "100", "--out", "o").code == 0
    )
    assert mpcontrol.load("o").summary["safety"]["states_checked"] > 20
