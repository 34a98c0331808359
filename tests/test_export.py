from pathlib import Path

import pandas as pd
import pytest
from atspm import SignalDataProcessor

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.importers.utdf.build import import_utdf
from tests import nets
from tests.importers import utdf_files

MIDNIGHT = pd.Timestamp("2000-01-03")
GREEN, GAP_OUT, MAX_OUT, FORCE_OFF, END_OF_GREEN = 1, 4, 5, 6, 7
DETECTOR_ON = 82


def exported(cli, scenario, **settings):
    """The run, and the events of its first signal with their times in seconds."""
    result = mpcontrol.run(scenario, out="o", **settings)
    assert cli("export", "o").code == 0
    events = pd.read_csv("o/events/events.csv", parse_dates=["TimeStamp"]).query("DeviceId == 1")
    return result, events.assign(time_s=(events.TimeStamp - MIDNIGHT).dt.total_seconds())


def times(events, code, phase):
    return events[(events.EventId == code) & (events.Parameter == phase)].time_s.tolist()


def greens_s(events, cause, phase):
    """The length of each green that ended for this cause."""
    starts = times(events, GREEN, phase)
    return [end - max(s for s in starts if s < end) for end in times(events, cause, phase)]


def edited(config, name, old, new):
    path = config.with_name(name)
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_atspm_reads_an_exported_run(cli, zoo):
    result = mpcontrol.run(zoo("buses"), controller="mp-tsp", end=880, solver="enumerate", out="o")
    done = cli("export", "o", "--date", "2024-05-06")
    assert (done.code, "no gap-outs, max-outs or force-offs at the 1 signal" in done.out) == (
        0,
        True,
    )
    events, detectors = pd.read_csv("o/events/events.csv"), pd.read_csv("o/events/detectors.csv")
    assert list(events) == ["TimeStamp", "DeviceId", "EventId", "Parameter"]
    assert {1, 8, 10, 21, 43, 44, 45, 81, 82, 90, 112, 113, 114, 115} <= set(events.EventId)
    assert {GAP_OUT, MAX_OUT, FORCE_OFF}.isdisjoint(events.EventId)
    assert events.TimeStamp.is_monotonic_increasing
    assert events.TimeStamp[0] == "2024-05-06 00:00:00.000"

    measures = [{"name": name, "params": {}} for name in ("actuations", "ped")]
    measures.append({"name": "arrival_on_green", "params": {"latency_offset_seconds": 0}})
    with SignalDataProcessor(
        raw_data="o/events/events.csv",
        detector_config="o/events/detectors.csv",
        bin_size=15,
        aggregations=measures,
        verbose=0,
    ) as processor:
        processor.load()
        processor.aggregate()
        counts, walks, on_green = (processor.conn.table(m["name"]).df() for m in measures)
    at_the_line = counts[counts.Detector.isin(detectors.query("Function == 'Presence'").Parameter)]
    assert at_the_line.Total.sum() == pytest.approx(result.intersections.vehicles.sum(), rel=0.03)
    assert walks.PedServices.sum() == (events.EventId == 21).sum() > 10
    assert set(on_green.Phase) == {2, 4, 6, 8}
    assert on_green.Percent_AOG.between(0.1, 0.95).all()


def test_a_run_with_no_replay_exports_its_lights(cli, zoo):
    mpcontrol.run(zoo("added-program"), controller="fixed-time", engine="queue", out="o")
    assert "no detector events" in cli("export", "o").out
    southbound = pd.read_csv("o/events/events.csv").query("Parameter == 6")
    times = {code: own.TimeStamp.iloc[0][-6:-4] for code, own in southbound.groupby("EventId")}
    assert times == {1: "00", 6: "15", 7: "15", 8: "15", 9: "19", 10: "19", 11: "21"}
    assert "is in use" in cli("export", "o").err


def test_an_export_writes_nothing_beside_the_users_detectors(cli, tmp_path):
    home = tmp_path / "own"
    home.mkdir()
    loop = '<inductionLoop id="d" lane="nc_0" pos="9" period="60" file="loops.xml"/>'
    (home / "a.add.xml").write_text(f"<additional>{loop}</additional>")
    mpcontrol.run(nets.cross(home, additional_files="a.add.xml"), controller="fixed-time", out="o")
    before = {file: file.read_bytes() for file in home.iterdir()}
    assert cli("export", "o").code == 0
    assert {file: file.read_bytes() for file in home.iterdir()} == before
    assert DETECTOR_ON in set(pd.read_csv("o/events/events.csv").EventId)


def test_atspm_finds_the_terminations_and_the_pedestrian_delay(cli, zoo):
    result, events = exported(cli, zoo("buses"), controller="actuated", end=880)
    measures = [
        {"name": "has_data", "params": {"no_data_min": 5, "min_data_points": 1}},
        {"name": "timeline", "params": {"min_duration": 0, "cushion_time": 0, "maxtime": False}},
        {"name": "terminations", "params": {}},
        {"name": "ped_delay", "params": {}},
    ]
    with SignalDataProcessor(
        raw_data="o/events/events.csv", bin_size=15, aggregations=measures, verbose=0
    ) as processor:
        processor.load()
        processor.aggregate()
        _, timeline, ended, delay = (processor.conn.table(m["name"]).df() for m in measures)

    shown = [state[1] for _, state in read_log(Path("o/signals.xml"))["c"]]
    southbound = ended.query("Phase == 6").set_index("PerformanceMeasure").Total
    assert set(southbound.index) == {"GapOut", "MaxOut"}
    assert southbound.sum() == "".join(shown).count("Gy")
    assert max(greens_s(events, GAP_OUT, 6)) < min(greens_s(events, MAX_OUT, 6))

    # atspm times the first pedestrian of those who wait for the same walk.
    legend = pd.read_csv("o/events/phases.csv").query("For == 'pedestrians'")
    longest = []
    for phase, crosswalk in zip(legend.Phase, legend.Where, strict=True):
        own = result.crossings[result.crossings.crosswalk == crosswalk].query("wait_s > 0")
        walk = pd.Series(times(events, 21, phase)).searchsorted(own.time_s)
        longest += own.groupby(walk).wait_s.max().tolist()
    assert delay.Samples.sum() == pytest.approx(len(longest), rel=0.1)
    mean_s = (delay.AvgPedDelay * delay.Samples).sum() / delay.Samples.sum()
    assert mean_s == pytest.approx(sum(longest) / len(longest), abs=2)

    waits = timeline.query("EventClass == 'Phase Wait' and EventValue == 4")
    assert len(waits) > 5
    assert set((waits.EndTime - MIDNIGHT).dt.total_seconds()) <= set(times(events, GREEN, 4))


def test_a_fixed_plan_forces_every_green_off(cli, zoo):
    _, events = exported(cli, zoo("added-program"), controller="fixed-time", end=120)
    assert times(events, FORCE_OFF, 6) == times(events, END_OF_GREEN, 6) == [15, 99]
    assert {GAP_OUT, MAX_OUT}.isdisjoint(events.EventId)


def test_a_free_nema_plan_keeps_its_numbers_and_tells_a_rest_from_a_max_out(cli, tmp_path):
    """Phase 2 is southbound here. It rests until one car comes; later, a stream holds it."""
    config = nets.KINDS["nema"](tmp_path)
    edited(config, "a.net.xml", 'maxDur="50"', 'maxDur="20"')
    recalls = '<param key="minRecall" value="2,6"/><param key="ring1"'
    edited(config, "a.net.xml", '<param key="ring1"', recalls)
    demand = nets.routes(
        tmp_path,
        '<trip id="first" depart="60" from="ec" to="cw" departLane="best"/>',
        '<flow id="stream" begin="100" period="2" from="nc" to="cs" departLane="best" '
        'departSpeed="max"/>',
        '<trip id="second" depart="150" from="ec" to="cw" departLane="best"/>',
    )
    _, events = exported(cli, config, routes=demand, controller="fixed-time", end=220)
    roads = pd.read_csv("o/events/phases.csv").set_index("Phase").Where.to_dict()
    assert roads == {1: "sc", 2: "nc", 3: "wc", 4: "ec", 5: "nc", 6: "sc", 7: "ec", 8: "wc"}
    (rested_s,), (held_s,) = greens_s(events, GAP_OUT, 2), greens_s(events, MAX_OUT, 2)
    assert min(rested_s, held_s) > 20
    assert times(events, GAP_OUT, 2) < [100] < times(events, MAX_OUT, 2)
    assert len(times(events, 43, 4)) == 2
    assert times(events, 44, 4) == times(events, GREEN, 4)
    for phase in (1, 5):  # Their links yield during phases 6 and 2, which is no green of theirs.
        assert set(times(events, GREEN, phase)) <= {0}


def test_a_coordinated_nema_plan_is_forced_off_at_its_points_in_the_cycle(cli, tmp_path):
    """Phase 2 yields at 10 s of the 80 s cycle, and phase 4's split ends its green at 40.5 s."""
    (tmp_path / "main.csv").write_text(utdf_files.text())
    config, _ = import_utdf(tmp_path / "main.csv", tmp_path / "main", end_s=60)
    edited(config, "plans.add.xml", '"fixForceOff" value="false"', '"fixForceOff" value="true"')
    side = pd.read_csv(config.with_name("fit.csv")).query("signal == 1 and movement == 'SBT'")
    ends = f'from="{side.from_edge.item()}" to="{side.to_edge.item()}"'
    demand = nets.routes(
        tmp_path,
        f'<trip id="alone" depart="0" {ends}/>',
        f'<flow id="stream" begin="100" period="2" departSpeed="max" {ends}/>',
    )
    _, events = exported(cli, config, routes=demand, controller="fixed-time", end=210)
    legend = pd.read_csv("o/events/phases.csv").query("DeviceId == 1").groupby("For").Phase
    assert legend.agg(set).to_dict() == {
        "vehicles": {1, 2, 4, 5, 6, 8},
        "pedestrians": {2, 4, 6, 8},
    }
    assert times(events, FORCE_OFF, 2) == times(events, END_OF_GREEN, 2) == [90, 170]
    assert times(events, 22, 2) == [90, 170]
    assert (greens_s(events, GAP_OUT, 4), times(events, FORCE_OFF, 4)) == ([8], [200.5])
    assert MAX_OUT not in set(events.EventId)
