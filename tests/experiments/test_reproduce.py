from pathlib import Path

from mpcontrol.experiments.papers import ped_mp
from mpcontrol.tables import read_table


def test_the_ped_mp_claims_come_from_its_runs(cli, monkeypatch):
    monkeypatch.setitem(ped_mp.SIZES, False, (0.25, 1, 0.5))
    done = cli("reproduce", "ped-mp", "--out", "o")
    assert done.code == 0
    assert done.out.count("REPRODUCED") == 5
    runs = read_table(Path("o/results.csv")).set_index("run")
    waits = [runs.ped_wait_s[f"{tolerance}_s_3000-seed1"] for tolerance in (30, 60, 90, 120)]
    assert " | ".join(f"{wait:.1f}" for wait in waits) in Path("o/claims.md").read_text()


def test_an_unknown_paper_gets_the_nearest_match(cli):
    assert "Did you mean 'ped-mp'?" in cli("reproduce", "pedmp").err
