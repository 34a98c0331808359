"""Finding the best conventional plan."""

import copy
import xml.etree.ElementTree as ET
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.experiments import pool
from mpcontrol.experiments.retime import search
from mpcontrol.experiments.retime.flows import Flows
from mpcontrol.experiments.retime.offsets import coordinate, find_links
from mpcontrol.experiments.retime.refine import Refiner
from mpcontrol.experiments.retime.rings import ring_scheme
from mpcontrol.experiments.retime.sheet import write_plan
from mpcontrol.experiments.retime.splits import best_splits
from mpcontrol.experiments.retime.trials import Score
from mpcontrol.netfile.program import Program
from mpcontrol.runs.run import execute
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.runs.setup import opened
from mpcontrol.settings import Settings
from mpcontrol.signals.timing import signal_timing
from mpcontrol.sumo_tools import run_tool
from mpcontrol.tables import read_table
from tests import nets
from tests.importers import utdf_files
from tests.importers.test_utdf import imported, link_of, yellows


def study_of(config):
    with opened(find_scenario(config), Settings()) as study:
        return study, search.find_schemes(study, Settings())[0]


def flows_of(network, vehicles_h):
    own = [vehicles_h.get((m.from_edge, m.to_edge), 0) / 3600 for m in network.movements]
    return Flows(np.array(own), np.zeros(len(network.crosswalks)))


@pytest.fixture(scope="module")
def main_street(tmp_path_factory):
    return imported(tmp_path_factory.mktemp("utdf"), utdf_files.text(), end_s=400)[0]


@pytest.fixture(scope="module")
def first_signal(main_street):
    return study_of(main_street)[1][0]


@pytest.fixture
def one_sided(tmp_path):
    """A crossing whose plan gives half of the time to a street with hardly any traffic."""
    (tmp_path / "net").mkdir()
    config = nets.cross(tmp_path / "net")
    nets.finish(tmp_path / "net", nets.flow("wc", "ce", 1200) + nets.flow("nc", "cs", 60))
    return config


def test_splits_follow_the_flows_as_in_websters_rule(zoo):
    study, (scheme,) = study_of(zoo("cross"))
    flows = flows_of(study.network, {("wc", "ce"): 1800, ("nc", "cs"): 900})
    greens_s = scheme.greens_s(best_splits(scheme, 90, flows, 1.0).setting)
    by_size = sorted(greens_s)
    assert by_size[-1] / by_size[-2] == pytest.approx(2, rel=0.15)


def test_the_offset_of_one_way_traffic_is_its_travel_time(main_street):
    study, schemes = study_of(main_street)
    flows = flows_of(study.network, {("11to1.bays", "1to2"): 1000, ("1to2.bays", "2to12"): 1000})
    settings = {scheme.signal.id: scheme.present for scheme in schemes}
    found = coordinate(schemes, settings, find_links(study.network, flows), flows)
    assert (found["2"].begin_s - found["1"].begin_s) % 80 == pytest.approx(
        1200 * 0.3048 / 15.6, abs=6
    )


@given(wanted_s=st.lists(st.floats(-20, 200), min_size=6, max_size=6), cycle_s=st.floats(10, 200))
def test_any_wish_keeps_the_barriers_the_cycle_and_the_pedestrians_minimums(
    first_signal, wanted_s, cycle_s
):
    setting = first_signal.fitted(wanted_s, cycle_s, 0)
    one, two, four, five, six, eight = setting.splits_s
    assert (one + two, four) == (five + six, eight)
    assert one + two + four == setting.cycle_s
    assert four >= 7 + 14 + 5
    assert min(two, six) >= 7 + 10 + 5.5


@pytest.mark.parametrize("kind", ["crosswalks", "joined"])
def test_the_shortest_cycle_gives_the_audit_nothing_new(zoo, tmp_path, kind):
    study, schemes = study_of(zoo(kind))
    shortest = {s.signal.id: s.fitted(s.present.splits_s, 0, 0) for s in schemes}
    assert all(shortest[s.signal.id].cycle_s < 0.7 * s.present.cycle_s for s in schemes)
    plan = write_plan(study.source, schemes, tmp_path / "plan.xml", shortest)
    old, new = (
        mpcontrol.run(zoo(kind), controller=name, plan=plan, out=tmp_path / name).summary["safety"]
        for name in ("fixed-time", "retimed")
    )
    assert set(new["plan_warnings_by_rule"]) <= set(old["plan_warnings_by_rule"])


def test_a_retimed_nema_plan_stays_coordinated_and_runs_as_written(main_street, tmp_path):
    study, schemes = study_of(main_street)
    plan = {s.signal.id: s.fitted([10, 25, 26, 10, 25, 26], 61, 17) for s in schemes}
    file = write_plan(study.source, schemes, tmp_path / "plan.xml", plan)
    mpcontrol.run(main_street, controller="retimed", plan=file, out=tmp_path / "run")
    assert {logic.get("type") for logic in ET.parse(file).getroot()} == {"NEMA"}
    main = yellows(read_log(tmp_path / "run/signals.xml")["1"], link_of(main_street, "1", "EBT"))
    assert {(begin_s % 61, length_s) for begin_s, length_s in main[1:]} == {(17 + 10 + 25 - 5.5, 4)}


def test_a_coordinated_phase_is_known_by_its_whole_number(main_street):
    study, (scheme, _) = study_of(main_street)
    logic = copy.deepcopy(scheme.program.element)
    logic.find("param[@key='coordinatePhases']").set("value", "12,6")
    timing = signal_timing(scheme.signal, Settings(), study.config.step_s)
    changed = ring_scheme(scheme.signal, Program.of(logic), timing)
    assert [changed.splits[k].name for k in changed.coordinated] == ["6"]


def test_refining_moves_each_signal_to_its_own_best_offset(main_street):
    _, schemes = study_of(main_street)
    start = {s.signal.id: s.fitted(s.present.splits_s, 80, 40) for s in schemes}
    refiner, best_s = Refiner([schemes], {}, start, 8, 150), {"1": 30, "2": 52}
    for _ in range(15):
        costs = [{n: abs(plan[n].begin_s - best_s[n]) for n in plan} for plan in refiner.ask()]
        refiner.tell([Score(sum(own.values()), own) for own in costs])
    assert {n: s.begin_s for n, s in refiner.best_guess.items()} == pytest.approx(best_s, abs=2)


@pytest.mark.long
def test_compare_finds_a_better_plan_that_bare_sumo_runs(cli, one_sided, in_process):
    names = "fixed-time,retimed"
    result = cli(
        "compare",
        one_sided,
        "--controllers",
        names,
        "--seeds",
        "1",
        "--seed",
        "9",
        "--budget",
        "0",
        "--out",
        "out",
    )
    assert result.code == 0, result.err
    assert "Person delay falls from" in result.out
    own, retimed = (mpcontrol.load(f"out/{name}-seed9").summary for name in names.split(","))
    assert retimed["person_delay_h"] < 0.6 * own["person_delay_h"]

    sheet = read_table(Path("out/retimed-plan/timing.csv"))
    assert "EBT" in sheet.serves[sheet.split_s.idxmax()]
    assert sheet.split_s.sum() == sheet.cycle_s[0]
    run_tool(
        "sumo",
        "-c",
        one_sided,
        "-a",
        "out/retimed-plan/plan.add.xml",
        "--seed=9",
        "--tripinfo-output=trips.xml",
    )
    losses = [
        {e.get("id"): e.get("timeLoss") for e in ET.parse(path).iter("tripinfo")}
        for path in ("trips.xml", "out/retimed-seed9/tripinfo.xml")
    ]
    assert len(losses[0]) > 20
    assert losses[0].items() <= losses[1].items()


def test_a_worse_plan_is_never_returned(cli, one_sided, in_process, monkeypatch):
    def starving(self, _):
        (scheme,) = self._schemes
        return {
            "c": scheme.fitted([140 if "G" in s.state[:3] else 0 for s in scheme.splits], 150, 0)
        }

    monkeypatch.setattr(search._Search, "best_plan", starving)
    assert "No plan was found that is better" in cli("retime", one_sided, "--out", "out").out
    written = [float(phase.get("duration")) for phase in ET.parse("out/plan.add.xml").iter("phase")]
    assert written == list(nets.source_of(one_sided).programs["c"].durations)


def test_the_users_outputs_are_not_left_behind_by_the_trials(cli, one_sided, monkeypatch):
    def labelled(task, *_):
        result = execute(task.scenario, task.settings, task.folder, label=task.name)
        assert len(list(one_sided.parent.glob(f"{task.name}.summary.xml"))) == 1
        return pool.Attempt(task, result.summary)

    monkeypatch.setattr(pool, "run_task", labelled)
    monkeypatch.setattr(pool, "default_jobs", lambda: 1)
    before = set(one_sided.parent.iterdir())
    summary = one_sided.with_name("summary.xml")
    result = cli(
        "retime",
        one_sided,
        "--budget",
        "0",
        "--end",
        "30",
        "--out",
        "out",
        "--",
        "--summary-output",
        summary,
    )
    assert result.code == 0, result.err
    assert set(one_sided.parent.iterdir()) == before


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (("run", "cross", "--controller", "retimed"), "needs --plan"),
        (
            ("run", "joined", "--controller", "retimed", "--plan", "plan.xml"),
            "signal 'c', which the net lacks",
        ),
        (("retime", "one-phase"), "no signal that can be retimed"),
    ],
)
def test_what_cannot_be_done_is_refused(cli, zoo, words, said):
    Path("plan.xml").write_text('<additional><tlLogic id="c"/></additional>')
    result = cli(words[0], zoo(words[1]), *words[2:], "--out", "out")
    assert (result.code, said in result.err) == (2, True), result.err
    assert not Path("out").exists()
