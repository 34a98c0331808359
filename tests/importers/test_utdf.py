"""From a Synchro export to a scenario that runs the agency's plans."""

import csv
import xml.etree.ElementTree as ET
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.importers.notes import Notes
from mpcontrol.importers.turn_demand import geh
from mpcontrol.importers.utdf.build import import_utdf
from mpcontrol.importers.utdf.read import read_utdf
from mpcontrol.importers.utdf.timeline import make_timeline
from mpcontrol.tables import read_table
from tests import nets
from tests.importers import utdf_files


def imported(folder, text, **options):
    folder.mkdir(exist_ok=True)
    (folder / "main.csv").write_text(text)
    return import_utdf(folder / "main.csv", folder / "out", **{"end_s": 600} | options)


def changed(*pairs):
    text = utdf_files.text()
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def link_of(config, signal, movement):
    """The first link of a movement such as EBT."""
    row = (
        read_table(config.with_name("fit.csv"))
        .set_index(["signal", "movement"])
        .loc[signal, movement]
    )
    ends = f"[@from='{row.from_edge}'][@to='{row.to_edge}']"
    return int(
        ET.parse(config.with_name("scenario.net.xml")).find(f"connection{ends}").get("linkIndex")
    )


def yellows(log, link):
    """When each yellow of a link began, and how long it lasted."""
    shown = [(time_s, state[link]) for time_s, state in log]
    changes = [after for before, after in pairwise(shown) if after[1] != before[1]]
    return [
        (begin_s, round(end_s - begin_s, 1))
        for (begin_s, c), (end_s, _) in pairwise(changes)
        if c == "y"
    ]


def share_with_a_good_fit(config, run):
    served = (
        read_table(run.folder / "movements.csv").groupby(["from_edge", "to_edge"]).vehicles.sum()
    )
    hours = (run.summary["end_s"] - run.summary["begin_s"]) / 3600
    fit = read_table(config.with_name("fit.csv")).query("counted_veh_h > 0")
    good = [
        geh(r.counted_veh_h, served[r.from_edge, r.to_edge] / hours) < 5 for r in fit.itertuples()
    ]
    return sum(good) / len(good)


@pytest.fixture(scope="module")
def main_street(tmp_path_factory):
    return imported(tmp_path_factory.mktemp("utdf"), utdf_files.text())[0]


def test_the_streets_have_their_names_lanes_bays_and_crosswalks(main_street):
    net = nets.source_of(main_street).net
    street, bays = net.getEdge("1to2"), net.getEdge("1to2.bays")
    assert (street.getName(), street.getSpeed()) == ("Main Street", pytest.approx(15.65))
    driven = [sum(lane.allows("passenger") for lane in e.getLanes()) for e in (street, bays)]
    assert driven == [2, 3]
    assert bays.getLength() == pytest.approx(150 * 0.3048, abs=5)
    turns = [{way.getDirection() for way in lane.getOutgoing()} for lane in bays.getLanes()[1:]]
    assert turns == [{"r", "s"}, {"s"}, {"l"}]
    assert [len(signal.crosswalks) for signal in nets.network_of(main_street).signals] == [4, 4]


def test_sumo_runs_the_files_cycle_offsets_and_clearances(main_street, tmp_path):
    run = mpcontrol.run(main_street, controller="fixed-time", out=tmp_path)
    log = read_log(tmp_path / "signals.xml")
    for signal, offset_s in (("1", 10), ("2", 35)):  # The offset is that of the yellow.
        main = yellows(log[signal], link_of(main_street, signal, "EBT"))[1:]
        assert len(main) >= 5
        assert {(begin_s % 80, length_s) for begin_s, length_s in main} == {(offset_s, 4)}
        assert {s for _, s in yellows(log[signal], link_of(main_street, signal, "NBT"))} == {3.5}
    assert run.summary["pedestrians"]["crossings"] > 10
    assert (run.summary["safety"]["collisions"], run.summary["lockups"]) == (0, [])
    assert share_with_a_good_fit(main_street, run) == 1


def test_the_default_controller_runs_it_with_a_clean_audit(main_street, tmp_path):
    safety = mpcontrol.run(main_street, end=200, out=tmp_path).summary["safety"]
    assert (safety["violations"], safety["plan_warnings"]) == (0, 0)
    assert safety["states_checked"] > 20


@pytest.mark.parametrize(
    "text",
    [
        utdf_files.text(metric=True),
        utdf_files.text().replace(",", ";").replace(".", ","),
        "\ufeff" + utdf_files.text().replace("\n", ",,\r\n").replace("Up ID", "UP ID"),
    ],
    ids=["metric", "decimal-commas", "padded"],
)
def test_the_same_streets_written_otherwise_give_the_same_scenario(main_street, tmp_path, text):
    config, _ = imported(tmp_path, text)
    for name in ("scenario.net.xml", "plans.add.xml", "vehicles.rou.xml"):
        assert config.with_name(name).read_text() == main_street.with_name(name).read_text()


def test_a_pretimed_plan_ends_its_walks_in_time_to_clear(tmp_path):
    config, _ = imported(tmp_path, changed(("Control Type,1,3", "Control Type,1,0")))
    programs = nets.source_of(config).programs
    assert (programs["1"].kind, programs["2"].kind) == ("static", "NEMA")
    (signal, _) = nets.network_of(config).signals
    walks_s = [
        sum(
            s
            for state, s in zip(programs["1"].states, programs["1"].durations, strict=True)
            if state[walk.links[0]] == "G"
        )
        for walk in signal.crosswalks
    ]
    assert sorted(walks_s) == [25 - 14, 25 - 14, 32.5 - 10, 32.5 - 10]


def test_implausible_volumes_are_named_and_kept(tmp_path):
    config, notes = imported(tmp_path, changed(("Volume,2,40,120", "Volume,2,40,9120")), end_s=60)
    assert any("Implausible" in note and "2 NBT (9,120 veh/h in 1)" in note for note in notes.brief)
    assert "2 NBT (9,120" in config.with_name("import-notes.txt").read_text()
    assert read_table(config.with_name("fit.csv")).routed_veh_h.max() == 9120


def test_only_takes_some_intersections(tmp_path):
    config, _ = imported(tmp_path, utdf_files.text(), only=[2], end_s=60)
    assert [signal.id for signal in nets.network_of(config).signals] == ["2"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Volume,2,40,120", "Volume,2,40,12O", "section [Lanes], intersection 2, column NBT"),
        ("Yellow,1,3,4,", "Yellow,1,3,-4,", "section [Phases], intersection 1, column D2"),
        ("AllRed,2,1,1.5,1.5,1,1.5,1.5\n", "", "intersection 2, column D1: 'AllRed' must be"),
        ("Up ID,1,21", "Up ID,1,99", "section [Links], intersection 1, column NB"),
        ("2,0,1200,0", "2,0,far,0", "section [Nodes], intersection 2, column X"),
        ("Offset,2,35", "Offset,2,35\nOffset,2,40", "already stands on line"),
        ("[Timeplans]", "[Other]", "partial UTDF export: it lacks [Timeplans]."),
    ],
)
def test_a_bad_cell_is_named_and_no_folder_is_left(cli, old, new, said):
    Path("main.csv").write_text(changed((old, new)))
    result = cli("import", "utdf", "main.csv", "--out", "out")
    assert (result.code, said in result.err, "main.csv" in result.err) == (2, True, True), (
        result.err
    )
    assert not Path("out").exists()


def test_a_partial_export_names_what_it_lacks(cli, data):
    result = cli("import", "utdf", data / "utdf/chattanooga.csv", "--out", "out")
    assert "lacks [Network], [Nodes], [Links]." in result.err


def test_tempes_phases_start_when_synchro_says(data):
    """The export's own 'Start' of each phase is not read, so it checks our reading of offsets."""
    with (data / "utdf/tempe.csv").open() as file:
        stated = {int(row[1]): row[2:] for row in csv.reader(file) if row[0] == "Start"}
    plans, agreeing = read_utdf(data / "utdf/tempe.csv", Notes()).plans, defaultdict(list)
    for name, plan in plans.items():
        timeline = make_timeline(name, plan, Notes())
        for phase, start_s in timeline.starts_s.items():
            gap_s = (timeline.begin_s + start_s - float(stated[name][phase - 1])) % timeline.cycle_s
            agreeing[name].append(min(gap_s, timeline.cycle_s - gap_s) < 0.05)
    assert len(plans) == 227
    assert [name for name, own in agreeing.items() if not all(own)] == []


def test_a_corridor_of_tempe_runs_its_plans_and_carries_its_volumes(data, tmp_path):
    tempe = data / "utdf/tempe.csv"
    config, _ = import_utdf(tempe, tmp_path / "in", only=[94, 93, 82], end_s=900)
    run = mpcontrol.run(config, controller="fixed-time", out=tmp_path / "run")
    log, plans = read_log(tmp_path / "run/signals.xml"), read_utdf(tempe, Notes())
    with tempe.open() as file:
        yields = {
            row[1]: row[2:] for row in csv.reader(file) if row[0] == "Yield" and row[3] + row[5]
        }
    for signal in ("94", "82"):  # At 93 nobody calls the side street.
        (number,) = next(
            m.protected
            for link in plans.links.values()
            for m in link.movements
            if (str(link.end), m.name) == (signal, "NBT")
        )
        plan = plans.plans[int(signal)]
        main = yellows(log[signal], link_of(config, signal, "NBT"))[1:]
        assert len(main) >= 4
        assert {(begin_s % plan.cycle_s, length_s) for begin_s, length_s in main} == {
            (float(yields[signal][number - 1]), plan.phases[number].yellow_s)
        }
    assert share_with_a_good_fit(config, run) >= 0.85
