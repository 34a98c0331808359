import pandas as pd
import pytest
from atspm import SignalDataProcessor

import mpcontrol


def test_atspm_reads_an_exported_run(cli, zoo):
    result = mpcontrol.run(zoo("buses"), controller="mp-tsp", end=880, solver="enumerate", out="o")
    assert cli("export", "o", "--date", "2024-05-06").code == 0
    events, detectors = pd.read_csv("o/events/events.csv"), pd.read_csv("o/events/detectors.csv")
    assert list(events) == ["TimeStamp", "DeviceId", "EventId", "Parameter"]
    assert {1, 8, 10, 21, 81, 82, 112, 113, 114, 115} <= set(events.EventId)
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
    assert times == {1: "00", 7: "15", 8: "15", 9: "19", 10: "19", 11: "21"}
    assert "is in use" in cli("export", "o").err
