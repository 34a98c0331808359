"""From an OpenStreetMap extract to a scenario."""

import gzip
from pathlib import Path

import pytest

import mpcontrol
from mpcontrol.importers.osm import GUESSED_PLANS, SYNTHETIC_DEMAND
from tests import nets


def crossroads(tag=""):
    """Two streets that meet at a signal."""
    ends = {2: (0.003, 0), 3: (-0.003, 0), 4: (0, 0.003), 5: (0, -0.003)}
    nodes = "".join(f'<node id="{n}" lat="{10 + y}" lon="{10 + x}"/>' for n, (x, y) in ends.items())
    ways = "".join(
        f'<way id="{a}"><nd ref="{a}"/><nd ref="1"/><nd ref="{a + 1}"/>'
        f'<tag k="highway" v="secondary"/><tag k="name" v="{name}"/>{tag}</way>'
        for a, name in ((2, "High Street"), (4, "Mill Lane"))
    )
    signal = '<node id="1" lat="10" lon="10"><tag k="highway" v="traffic_signals"/></node>'
    return f'<osm version="0.6">{signal}{nodes}{ways}</osm>'


@pytest.mark.parametrize(
    ("tag", "flags", "is_left"),
    [
        ("", (), False),
        ("", ("--lefthand",), True),
        ('<tag k="maxspeed:type" v="GB:nsl_restricted"/>', (), True),
    ],
)
def test_traffic_keeps_to_the_side_that_the_map_or_the_user_tells(cli, tag, flags, is_left):
    Path("map.osm.gz").write_bytes(gzip.compress(crossroads(tag).encode()))
    result = cli("import", "osm", "map.osm.gz", "--end", "60", "--out", "out", *flags)
    assert nets.source_of(Path("out/scenario.sumocfg")).lefthand == is_left
    assert ("add --lefthand" in result.out) == (not is_left)


@pytest.mark.long
def test_every_report_says_what_is_made_up_until_counts_replace_it(cli, in_process):
    Path("map.osm").write_text(crossroads())
    assert (
        cli("import", "osm", "map.osm", "--end", "120", "--demand", "600", "--out", "map").code == 0
    )
    result = cli(
        "compare",
        "map",
        "--seeds",
        "1",
        "--controllers",
        "fixed-time,max-pressure",
        "--out",
        "both",
    )
    for text in (result.out, Path("both/report.html").read_text()):
        assert text.count(SYNTHETIC_DEMAND) == text.count(GUESSED_PLANS) == 1

    Path("counts.csv").write_text("intersection,start,end,NBT\nMill Lane at High St,0:00,0:02,9\n")
    assert cli("import", "counts", "map", "counts.csv", "--out", "counted").code == 0
    assert mpcontrol.run("counted", controller="fixed-time", out="run").summary["notes"] == [
        GUESSED_PLANS
    ]


@pytest.mark.parametrize(
    ("name", "is_left"), [("berlin.osm", False), ("bengaluru.osm.xml.gz", True)]
)
def test_real_maps_run_with_a_clean_audit(cli, data, name, is_left):
    assert cli("import", "osm", data / "osm" / name, "--end", "240", "--out", "map").code == 0
    config = Path("map/scenario.sumocfg")
    assert nets.source_of(config).lefthand == is_left
    assert nets.network_of(config).crosswalks
    for controller in ("fixed-time", "lookahead-mp"):
        summary = mpcontrol.run(config, controller=controller, out=controller).summary
        assert (summary["safety"]["violations"], summary["safety"]["plan_warnings"]) == (0, 0)
        assert summary["vehicles"]["arrived"] > 3


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("<net/>", "not an OpenStreetMap extract"),
        ("<osm/>", "has no streets"),
        (crossroads()[:200], "truncated"),
    ],
)
def test_a_bad_map_is_named_and_no_folder_is_left(cli, text, said):
    Path("map.osm").write_text(text)
    result = cli("import", "osm", "map.osm", "--out", "out")
    assert (result.code, said in result.err, "map.osm" in result.err) == (2, True, True), result.err
    assert not Path("out").exists()
