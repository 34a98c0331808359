"""Each paper's experiment, on a net so small that it takes seconds."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from mpcontrol.experiments import pool
from mpcontrol.experiments.papers import aim_ped, cyclic_mp, mp_tsp, n_mp, ped_mp, study
from mpcontrol.experiments.papers.claims import Verdict
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.stability import judge
from mpcontrol.runs import scenario
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.tables import read_table
from tests.control.test_perimeter import MIDDLE

pytestmark = pytest.mark.usefixtures("in_process")


def verdicts(done):
    """The verdict on each claim. The screen and claims.md must agree on it."""
    assert done.code == 0, done.err
    assert "nan" not in done.out
    assert Path("o/figure.png").read_bytes().startswith(b"\x89PNG")
    written = re.findall(r"^\*\*(.*)\*\* (.*)\.$", page(), flags=re.MULTILINE)
    for claim, verdict in written:
        assert f"\n{claim} {verdict.upper()}\n" in done.out
    return {claim: Verdict(verdict.lower()) for claim, verdict in written}


def page():
    return Path("o/claims.md").read_text()


def results():
    return read_table(Path("o/results.csv"))


@pytest.fixture
def small_aim(monkeypatch, zoo):
    monkeypatch.setattr(aim_ped, "QUICK", aim_ped.Size(130, (2, 18), (1, 10)))
    monkeypatch.setattr(aim_ped, "_GRID", find_scenario(zoo("crosswalks")))
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has no pairs.


@pytest.fixture
def small_cyclic(monkeypatch, zoo):
    monkeypatch.setattr(cyclic_mp, "QUICK", cyclic_mp.Size(hours=0.5, precision=0.26))
    monkeypatch.setattr(cyclic_mp, "austin", lambda: find_scenario(zoo("protected-lefts")))


@pytest.fixture
def small_ped(monkeypatch, zoo):
    monkeypatch.setattr(ped_mp, "QUICK", ped_mp.Size(hours=0.25, precision=0.51))
    monkeypatch.setattr(ped_mp, "_SIOUX_FALLS", find_scenario(zoo("crosswalks")))


@pytest.mark.long
def test_the_ped_mp_claims_come_from_its_runs(cli, small_ped):
    found = verdicts(cli("reproduce", "ped-mp", "--out", "o"))
    assert len(found) == 5
    runs = results().query("demand == 3000 and controller == 'ped-mp'")
    waits = [Sample.of(own.ped_wait_s) for _, own in runs.groupby("ped_tolerance")]
    assert len(waits) == 4
    assert " | ".join(wait.show(1) for wait in waits) in page()
    assert f"| 30 s < 60 s | {(waits[1] - waits[0]).show(1)} | reproduced |" in page()


@pytest.mark.long
def test_a_stable_demand_that_is_not_found_leaves_the_other_claims(cli, monkeypatch, small_ped):
    def blind_to_one_seed(demand_veh_h, series, bottleneck_veh_h):
        trial = judge(demand_veh_h, series, bottleneck_veh_h)
        return replace(trial, stable=True) if len(series) == 1 else trial

    monkeypatch.setattr(study, "judge", blind_to_one_seed)
    found = verdicts(cli("reproduce", "ped-mp", "--out", "o"))
    assert found["Stable demand rises with the tolerance."] == Verdict.NOT_RESOLVED
    assert re.search(r"\| 30 s < 60 s \| [\d.]+ ± [\d.]+ \| reproduced \|", page())
    assert "These cases have no stable demand" in page()
    assert "| Ours | - | - | - | - |" in page()


def test_an_unknown_paper_gets_the_nearest_match(cli):
    assert "Did you mean 'ped-mp'?" in cli("reproduce", "pedmp").err


@pytest.mark.usefixtures("small_cyclic")
@pytest.mark.long
def test_the_cyclic_paper_is_run_at_shares_of_the_measured_stable_demand(cli):
    found = verdicts(cli("reproduce", "cyclic-mp", "--seeds", "1", "--out", "o"))
    assert list(found.values()) == [Verdict.NONE] * 6
    stable = float(re.search(r"\| Ours \(veh/h\) .* ([\d,]+) \|", page())[1].replace(",", ""))
    runs = results()
    assert stable in set(runs[runs.phases == "both"].demand)
    demands = sorted(runs[runs.controller == "proportional-mp"].demand)
    assert demands == pytest.approx([stable * paper / 26 for paper in (10, 18, 26)], abs=1)
    assert set(runs[runs.phases == "both"].controller) == {"max-pressure"}


@pytest.mark.usefixtures("small_cyclic")
@pytest.mark.long
def test_an_interrupted_reproduction_goes_on_where_it_stopped(cli, monkeypatch):
    command, made, run_task = ("reproduce", "cyclic-mp", "--seeds", "1"), [], pool.run_task

    def interrupting(task, *arguments):
        if len(made) == 5 and not Path("stopped").exists():
            Path("stopped").touch()
            task.folder.mkdir()
            raise KeyboardInterrupt
        made.append(task.name)
        return run_task(task, *arguments)

    monkeypatch.setattr(pool, "run_task", interrupting)
    stopped = cli(*command, "--out", "o")
    assert (stopped.code, "repeat the command with --out o" in stopped.err) == (130, True)
    before = len(made)
    assert f"Kept from before: {before} runs." in cli(*command, "--out", "o").out
    assert sorted(made) == sorted(results().run)
    assert len(list(Path("o/incomplete").iterdir())) == 1
    other = cli("reproduce", "ped-mp", "--out", "o")
    assert (other.code, "'o' is in use" in other.err) == (2, True)


@pytest.mark.parametrize("paper", ["mp-tsp", "n-mp", "aim-ped"])
def test_a_paper_that_needs_sumo_refuses_the_queue_engine_and_leaves_no_folder(cli, paper):
    done = cli("reproduce", paper, "--engine", "queue", "--out", "o")
    assert (done.code, "needs --engine sumo" in done.err, Path("o").exists()) == (2, True, False)


@pytest.mark.long
def test_priority_helps_the_buses_of_the_transit_paper(cli, monkeypatch, zoo):
    monkeypatch.setattr(mp_tsp, "QUICK", mp_tsp.Size(900, 600, 0.51, (9000,), headway_s=300))
    monkeypatch.setattr(mp_tsp, "austin", lambda: find_scenario(zoo("buses")))
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has no headway to set.
    found = verdicts(cli("reproduce", "mp-tsp", "--out", "o"))
    assert len(found) == 7
    gain = "Priority shortens the rapid buses' travel time under max pressure."
    assert found[gain] == Verdict.REPRODUCED


@pytest.mark.long
def test_the_gates_are_tuned_on_a_seed_of_their_own(cli, monkeypatch, zoo):
    flood = {"region": MIDDLE, "end": 150, "demand": 9000}
    flood["fundamental_diagram"] = [(1, 40), (60, 5)]
    small = {"scenario": find_scenario(zoo("grid")), "settings": flood, "densities": (3, 300)}
    monkeypatch.setattr(n_mp, "LAYOUTS", [n_mp.LAYOUTS[-1]._replace(**small)])
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has one pattern of demand.
    assert len(verdicts(cli("reproduce", "n-mp", "--full", "--seeds", "1", "--out", "o"))) == 5
    tuned, judged = (results().query(f"seed == {seed}") for seed in (101, 1))
    assert (len(tuned), len(judged)) == (10, 7)
    assert re.search(r"critical_density 300 \| \d+ \| never acted", page())
    best = tuned.loc[tuned[tuned.controller == "clustered-n-mp"].delay_s.idxmin()]
    used = judged[judged.controller == "clustered-n-mp"].iloc[0]
    assert used.critical_density == 3
    assert (used.cluster_order, used.gate_gain) == (best.cluster_order, best.gate_gain)


@pytest.mark.usefixtures("small_aim")
def test_the_aim_claims_come_from_its_runs(cli):
    assert len(verdicts(cli("reproduce", "aim-ped", "--seeds", "1", "--out", "o"))) == 10
    runs = results().query("pair_demand == 18 and ped_pair_demand == 10")
    assert list(runs.controller) == ["aim-ped", "aim-ped", "ped-mp"]
    assert f"| Vehicle delay | {' | '.join(f'{s:.1f}' for s in runs.delay_s)} |" in page()
