import re
from pathlib import Path

import pytest

from mpcontrol.experiments.papers import aim_ped, cyclic_mp, mp_tsp, n_mp, ped_mp
from mpcontrol.runs import scenario
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.tables import read_table
from tests.control.test_perimeter import MIDDLE


def verdicts(done):
    """Whether each claim was reproduced. The screen and claims.md must agree on it."""
    assert done.code == 0, done.err
    printed = re.findall(r"^(.*?) (NOT )?REPRODUCED$", done.out, flags=re.MULTILINE)
    page = Path("o/claims.md").read_text()
    written = re.findall(r"^\*\*(.*)\*\* (Reproduced|Not reproduced)\.$", page, flags=re.MULTILINE)
    found = {claim: not denied for claim, denied in printed}
    assert found == {claim: verdict == "Reproduced" for claim, verdict in written}
    return found


@pytest.mark.long
def test_the_ped_mp_claims_come_from_its_runs(cli, in_process, monkeypatch, zoo):
    monkeypatch.setitem(ped_mp.SIZES, False, (0.25, 1, 1.0))
    monkeypatch.setattr(ped_mp, "_SIOUX_FALLS", find_scenario(zoo("crosswalks")))
    found = verdicts(cli("reproduce", "ped-mp", "--out", "o"))
    assert len(found) == 5
    assert found["Pedestrian delay rises with the tolerance."]
    assert found["Pedestrians wait longest under textbook max pressure."]
    # One junction cannot carry what Sioux Falls does.
    assert not found["At 5,000 veh/h, fixed-time is unstable and Ped-MP with 120 s is stable."]
    runs = read_table(Path("o/results.csv")).set_index("run")
    waits = [runs.ped_wait_s[f"{tolerance}_s_3000-seed1"] for tolerance in (30, 60, 90, 120)]
    assert " | ".join(f"{wait:.1f}" for wait in waits) in Path("o/claims.md").read_text()


def test_an_unknown_paper_gets_the_nearest_match(cli):
    assert "Did you mean 'ped-mp'?" in cli("reproduce", "pedmp").err


def on_one_junction(monkeypatch, zoo, module, size):
    """Have a paper on Austin use the small net with buses."""
    monkeypatch.setitem(module.SIZES, False, size)
    monkeypatch.setattr(module, "austin", lambda: find_scenario(zoo("buses")))
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has no headway to set.


def test_one_junction_is_not_stable_at_the_demand_of_austin(cli, in_process, monkeypatch, zoo):
    on_one_junction(monkeypatch, zoo, cyclic_mp, (0.06, 1))
    done = cli("reproduce", "cyclic-mp", "--out", "o")
    found = verdicts(done)
    assert len(found) == 5
    assert not found["All are stable at 18,000 veh/h."]
    assert "nan" not in done.out


def test_priority_helps_the_buses_of_the_transit_paper(cli, in_process, monkeypatch, zoo):
    on_one_junction(monkeypatch, zoo, mp_tsp, (0.25, 1, (600,), (300,)))
    done = cli("reproduce", "mp-tsp", "--out", "o")
    found = verdicts(done)
    assert len(found) == 6
    assert found["Priority cuts the rapid buses' travel time under max pressure by 21% or more."]
    assert found["Priority costs the cars something."]
    assert "nan" not in done.out


@pytest.mark.long
def test_the_n_mp_claims_come_from_its_runs(cli, in_process, monkeypatch, zoo):
    region = {"region": MIDDLE, "critical_density": 3}
    monkeypatch.setitem(n_mp.SIZES, False, (str(zoo("grid")), 1, region | {"end": 90}))
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has one pattern of demand.
    found = verdicts(cli("reproduce", "n-mp", "--out", "o"))
    assert len(found) == 4
    # The runs last 90 s.
    assert not found["N-MP saves over 11 minutes a trip against delay-based max pressure."]
    delays = read_table(Path("o/results.csv")).set_index("run").delay_s
    assert len(delays) == 13
    assert (
        f"| {delays['n-mp_0.4-seed1']:.0f} | {delays['n-mp_0.6-seed1']:.0f} |"
        in Path("o/claims.md").read_text()
    )


def test_the_aim_claims_come_from_its_runs(cli, in_process, monkeypatch, zoo):
    monkeypatch.setitem(aim_ped.SIZES, False, (180, 1, (2,), (1,)))  # Past ped-mp's tolerance.
    monkeypatch.setattr(aim_ped, "Scenario", lambda _: find_scenario(zoo("crosswalks")))
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has no pairs.
    found = verdicts(cli("reproduce", "aim-ped", "--out", "o"))
    assert len(found) == 8
    counts = "With actual counts, vehicles wait longer and pedestrians less."
    runs = read_table(Path("o/results.csv")).set_index("run")
    estimated, counted = runs.loc["2_1-seed1"], runs.loc["counted-seed1"]
    holds = counted.delay_s > estimated.delay_s and counted.ped_wait_s < estimated.ped_wait_s
    assert found[counts] == holds
    assert f"| 2 vehicles a pair | {estimated.delay_s:.1f} |" in Path("o/claims.md").read_text()
