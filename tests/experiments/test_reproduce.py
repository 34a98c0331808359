from pathlib import Path

import pytest

from mpcontrol.experiments.papers import aim_ped, cyclic_mp, mp_tsp, n_mp, ped_mp
from mpcontrol.runs import scenario
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.tables import read_table
from tests.control.test_perimeter import MIDDLE


def test_the_ped_mp_claims_come_from_its_runs(cli, in_process, monkeypatch):
    monkeypatch.setitem(ped_mp.SIZES, False, (0.25, 1, 0.5))
    done = cli("reproduce", "ped-mp", "--out", "o")
    assert done.code == 0
    assert done.out.count("REPRODUCED") == 5
    runs = read_table(Path("o/results.csv")).set_index("run")
    waits = [runs.ped_wait_s[f"{tolerance}_s_3000-seed1"] for tolerance in (30, 60, 90, 120)]
    assert " | ".join(f"{wait:.1f}" for wait in waits) in Path("o/claims.md").read_text()


def test_an_unknown_paper_gets_the_nearest_match(cli):
    assert "Did you mean 'ped-mp'?" in cli("reproduce", "pedmp").err


@pytest.mark.parametrize(
    ("paper", "module", "size", "claims"),
    [("cyclic-mp", cyclic_mp, (0.06, 1), 5), ("mp-tsp", mp_tsp, (0.25, 1, (600,), (300,)), 6)],
)
def test_the_austin_papers_run(cli, in_process, monkeypatch, zoo, paper, module, size, claims):
    monkeypatch.setitem(module.SIZES, False, size)
    monkeypatch.setattr(module, "austin", lambda: find_scenario(zoo("buses")))
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has no headway to set.
    done = cli("reproduce", paper, "--out", "o")
    assert done.code == 0
    assert done.out.count("REPRODUCED") == claims
    assert "nan" not in done.out


def test_the_n_mp_claims_come_from_its_runs(cli, in_process, monkeypatch, zoo):
    region = {"region": MIDDLE, "critical_density": 3}
    monkeypatch.setitem(n_mp.SIZES, False, (str(zoo("grid")), 1, region | {"end": 90}))
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has one pattern of demand.
    assert cli("reproduce", "n-mp", "--out", "o").out.count("REPRODUCED") == 4
    delays = read_table(Path("o/results.csv")).set_index("run").delay_s
    assert len(delays) == 13
    assert (
        f"| {delays['n-mp_0.4-seed1']:.0f} | {delays['n-mp_0.6-seed1']:.0f} |"
        in Path("o/claims.md").read_text()
    )


def test_the_aim_claims_come_from_its_runs(cli, in_process, monkeypatch, zoo):
    monkeypatch.setitem(aim_ped.SIZES, False, (130, 1, (2,), (1,)))
    monkeypatch.setattr(aim_ped, "Scenario", lambda _: find_scenario(zoo("crosswalks")))
    monkeypatch.setattr(scenario, "_OPTIONS", ())  # This net has no pairs.
    assert cli("reproduce", "aim-ped", "--out", "o").out.count("REPRODUCED") == 8
    delay = read_table(Path("o/results.csv")).set_index("run").delay_s["2_1-seed1"]
    assert f"| 2 vehicles a pair | {delay:.1f} |" in Path("o/claims.md").read_text()
