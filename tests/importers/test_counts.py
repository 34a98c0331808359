"""From turning counts to a scenario's demand."""

import xml.etree.ElementTree as ET
from collections import Counter
from pathlib import Path

import pytest

import mpcontrol
from mpcontrol.importers.counts.table import Span, read_counts
from mpcontrol.importers.notes import Notes
from mpcontrol.tables import read_table
from tests.importers.test_utdf import share_with_a_good_fit

PLAIN = """\
intersection,time,NBL,NBT,NBR,EBT,WBL
c,07:00,5,30,,40,8
c,07:15,6,35,2,45,9
"""
EXPECTED = {
    Span(25200, 26100): {"NBL": 5, "NBT": 30, "NBR": 0, "EBT": 40, "WBL": 8},
    Span(26100, 27000): {"NBL": 6, "NBT": 35, "NBR": 2, "EBT": 45, "WBL": 9},
}
EXPORTED = """\
Turning Movement Count;;;;;;;;
Intersection:;c;;;;;;;
;;;;;;;;
;Oak St Northbound;;;;From West;East leg;;
Start Time;Left;Thru;Right;Peds;Thru;Left;Total;
7:00 AM;5;30;-;3;40;8;83;
7:15 AM;6;35;2;1;45;9;97;
Grand Total;11;65;2;4;85;17;180;
"""


def trips(config):
    vehicles = ET.parse(Path(config).with_name("counts.rou.xml")).iter("vehicle")
    return [(float(v.get("depart")), v.find("route").get("edges")) for v in vehicles]


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        EXPORTED,
        PLAIN.replace("07:00", "2024-03-05 07:00:00").replace("07:15", "2024-03-05 07:15:00"),
        PLAIN.replace("07:00", "700").replace("07:15", "715").replace(",", "\t"),
        PLAIN.replace("07:15", "07:15 - 07:30").replace("07:00", "07:00 - 07:15"),
    ],
    ids=["plain", "titles-and-merged-headers", "dates", "military", "ranges"],
)
def test_counts_are_read_however_they_are_laid_out(tmp_path, text):
    (tmp_path / "counts.csv").write_text(text)
    (count,) = read_counts(tmp_path / "counts.csv", Notes())
    assert (count.place, count.vehicles) == ("c", EXPECTED)


def test_each_counted_vehicle_makes_its_turn_in_its_period(cli, zoo):
    Path("counts.csv").write_text(PLAIN)
    result = cli("import", "counts", zoo("cross"), "counts.csv", "--out", "out")
    assert result.code == 0, result.err
    late = Counter(edges for depart_s, edges in trips("out/x") if 26100 <= depart_s < 27000)
    assert late == {"sc cw": 6, "sc cn": 35, "sc ce": 2, "wc ce": 45, "ec cs": 9}
    assert ["c", "c", "NB", "sc", "0°"] in [line.split() for line in result.out.splitlines()]
    assert ["c", "EBT", "170", "170", "0.0"] in [line.split() for line in result.out.splitlines()]
    summary = mpcontrol.run("out", controller="fixed-time", out="run").summary
    assert (summary["begin_s"], summary["end_s"], summary["vehicles"]["loaded"]) == (
        25200,
        27000,
        180,
    )


def test_a_difference_between_two_signals_starts_or_ends_between_them(cli, zoo):
    Path("counts.csv").write_text(
        "signal,start,end,EBT,WBT\na,8:00,9:00,100,50\nb,8:00,9:00,130,80\n"
    )
    assert cli("import", "counts", zoo("short-edges"), "counts.csv", "--out", "out").code == 0
    fit = read_table(Path("out/fit.csv"))
    assert fit.routed_veh_h.tolist() == fit.counted_veh_h.tolist()
    assert len(trips("out/x")) == 130 + 80


def test_a_packaged_scenario_takes_counts_too(cli):
    Path("counts.csv").write_text("signal,start,end,EBT,NBL\n11,8:00,8:05,20,5\n")
    assert cli("import", "counts", "sioux-falls", "counts.csv", "--out", "out").code == 0
    assert (
        mpcontrol.run("out", controller="fixed-time", out="run").summary["vehicles"]["loaded"] == 25
    )


@pytest.mark.parametrize(
    ("old", "new", "flags", "said"),
    [
        (",35,", ",3.5,", (), "line 3, NBT: a count must be a whole number"),
        (",35,", ",-35,", (), "line 3, NBT"),
        ("07:15", "07:75", (), "line 3: '07:75' is no time of day"),
        ("07:15", "07:00", (), "another row starts within the period from 07:00"),
        ("45,9\n", "4", (), "line 3: the row does not have as many cells"),
        ("NBL,NBT,NBR,EBT,WBL", "a,b,c,d,e", (), "has no turning counts"),
        ("c,", "Elm,", ("--at", "Elm=x"), "Unknown signal 'x'"),
        ("c,", "c,", ("--from", "12:00"), "The counts run from 07:00 to 07:30"),
    ],
)
def test_bad_counts_are_named_and_no_folder_is_left(cli, zoo, old, new, flags, said):
    Path("counts.csv").write_text(PLAIN.replace(old, new))
    result = cli("import", "counts", zoo("cross"), "counts.csv", "--out", "out", *flags)
    assert (result.code, said in result.err) == (2, True), result.err
    assert not Path("out").exists()


def test_chattanoogas_workbooks_are_carried_in_the_morning_peak(cli, data):
    at = "Amin=12,I75S=9,I75N=8,Napier=10,Lifestyle=3,Gunbarrel=2"
    command = ("import", "counts", data / "field/chattanooga", *sorted((data / "counts").iterdir()))
    assert "--at NAME=SIGNAL" in cli(*command, "--out", "out").err
    result = cli(*command, "--peak", "am", "--at", at, "--out", "out")
    assert "08:00 to 09:00" in result.out
    run = mpcontrol.run(
        "out", controller="fixed-time", sumo_options=("--step-length", "1"), out="run"
    )
    assert share_with_a_good_fit(Path("out/scenario.sumocfg"), run) >= 0.85
