"""Whatever names and encodings bare SUMO takes give the same run here."""

import gzip
import shutil

import pytest

import mpcontrol
from mpcontrol.engines.sumo.config import read_config, write_config
from mpcontrol.errors import InputError
from mpcontrol.files import xml_children
from mpcontrol.sumo_tools import run_tool
from tests import nets

FLOW = '<flow id="{}" from="nc" to="cs" end="20" period="5"/>'
"""Four vehicles."""


@pytest.fixture
def scenario(zoo, tmp_path):
    def write(name="own", demand=None, **options):
        folder = tmp_path / name
        folder.mkdir()
        shutil.copy(zoo("cross").with_name("a.net.xml"), folder)
        return nets.finish(folder, demand or FLOW.format("f"), **{"end": 20} | options)

    return write


def trips(config, out, **settings):
    return list(mpcontrol.run(config, out=out, solver="enumerate", **settings).trips["id"])


def read(config, *options):
    return read_config(["-c", str(config), *options], config)


def test_variables_are_expanded_in_every_option(scenario, tmp_path, monkeypatch):
    config = scenario(
        net_file="${NETS}/a.net.xml",
        route_files="${HERE}/a${UNSET}.rou.xml",
        end="${END}",
        seed="${SEED}",
        summary_output="~/summary.xml",
    )
    values = {"NETS": config.parent, "HERE": ".", "END": 12, "SEED": 7, "HOME": tmp_path}
    for name, value in values.items():
        monkeypatch.setenv(name, str(value))
    result = mpcontrol.run(config, out=tmp_path / "out", controller="fixed-time")
    assert (len(result.trips), result.summary["end_s"], result.summary["seed"]) == (3, 12, 7)
    assert (tmp_path / "summary.xml").is_file()
    monkeypatch.delenv("NETS")
    with pytest.raises(InputError, match="variable NETS, which is not set"):
        read(config)


@pytest.mark.parametrize("name", ["Austin, TX", "a,", "50%fast", "a%20b"])
def test_odd_folder_names_run_and_replay(scenario, tmp_path, name):
    config = scenario(name, '<include href="more.xml"/>', summary_output="summary.xml")
    (config.parent / "more.xml").write_text(f"<routes>{FLOW.format('f')}</routes>")
    out = tmp_path / f"out {name}"
    assert len(trips(config, out)) == 4
    assert (config.parent / "summary.xml").is_file()
    run_tool("sumo", "-c", "replay.sumocfg", cwd=out)
    assert len(list(xml_children(out / "replay.tripinfo.xml", "output"))) == 4


@pytest.mark.parametrize("how", [("--engine", "queue"), ("--backend", "traci")])
def test_commas_in_file_names(scenario, cli, tmp_path, how):
    config = scenario("a, b%20")
    routes = config.with_name("a.rou.xml").rename(config.with_name("am, pm.rou.xml"))
    config = config.rename(config.with_name("x,y.sumocfg"))
    done = cli("run", config, "--routes", routes, "--out", "c,d", "--solver", "enumerate", *how)
    assert done.code == 0, done.err
    assert len(mpcontrol.load(tmp_path / "c,d").trips) == 4


def test_a_config_for_another_machine_keeps_odd_names(scenario, tmp_path):
    config = read(scenario("a, b%20"))
    copy = write_config(tmp_path / "copy.sumocfg", config.options, relative_to=tmp_path)
    assert read(copy).options == config.options


def test_included_routes_are_demand_and_input(scenario):
    config = scenario(demand=FLOW.format("f") + '<include href="more.xml"/>')
    (config.parent / "more.xml").write_text(f"<routes>{FLOW.format('g')}</routes>")
    assert read(config).demand().vehicles_h == pytest.approx(8 * 3600 / 20)
    assert config.parent / "more.xml" in read(config).inputs


@pytest.mark.parametrize(
    ("encoding", "name"),
    [("GBK", "早高峰"), ("Shift_JIS", "交差点表"), ("EUC-KR", "교차로"), ("UTF-32", "Straße")],
)
def test_every_file_may_declare_its_encoding(scenario, tmp_path, encoding, name):
    config = scenario(demand=FLOW.format(name))
    for path in config.parent.iterdir():
        body = path.read_text().rpartition("?>")[2]
        text = f'<?xml version="1.0" encoding="{encoding}"?><!-- {name} -->{body}'
        data = text.encode(encoding)
        path.write_bytes(data if path == config else gzip.compress(data))
    for engine in ("sumo", "queue"):
        ids = trips(config, tmp_path / engine, engine=engine)
        assert [trip.partition(".")[0] for trip in ids] == [name] * 4


def test_a_character_may_span_two_pieces_of_a_file(tmp_path):
    name = "表." * 30_000
    text = f'<?xml version="1.0" encoding="Shift_JIS"?><a><b id="{name}"/></a>'
    (tmp_path / "a.xml").write_text(text, encoding="shift_jis")
    assert [child.get("id") for child in xml_children(tmp_path / "a.xml", "file")] == [name]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b'<?xml version="1.0" encoding="zlib"?><a/>', "unknown encoding 'zlib'"),
        (b"<a>\n<b id='Stra\xdfe'/></a>", "not XML in UTF-8 at line 2"),
        (b"", "truncated or not XML"),
    ],
)
def test_a_file_that_cannot_be_decoded_is_named(tmp_path, content, message):
    (tmp_path / "a.xml").write_bytes(content)
    with pytest.raises(InputError, match=rf"a\.xml.*{message}"):
        list(xml_children(tmp_path / "a.xml", "file"))


def vehicle(name, depart, edges="nc cs", more=""):
    return f'<vehicle id="{name}" depart="{depart}" {more}><route edges="{edges}"/></vehicle>'


@pytest.mark.parametrize(
    ("demand", "message"),
    [
        (vehicle("bad", 1, "nc ec"), "'bad' has no valid route: no connection leads from 'nc'"),
        (vehicle("bad", 1, more='type="lorry"'), "Unknown vehicle type 'lorry'"),
        (vehicle("bad", -1), "negative"),
        ('<flow id="bad" from="nc" to="cs" begin="9" end="5" period="1"/>', "end before it"),
    ],
)
def test_the_models_refuse_what_sumo_refuses(scenario, cli, demand, message):
    config = scenario(demand=demand)
    with pytest.raises(InputError):
        run_tool("sumo", "-c", config)
    for done in (cli("run", config, "--engine", "queue"), cli("capacity", config)):
        assert done.code == 2 and message in done.err


def test_the_queue_engine_ignores_route_errors_if_sumo_is_told_to(scenario, tmp_path):
    config = scenario(demand=vehicle("gap", 1, "nc ec"), ignore_route_errors="true")
    assert trips(config, tmp_path / "out", engine="queue") == ["gap"]


def test_the_models_count_unsorted_vehicles(scenario, cli, tmp_path):
    config = scenario(demand=vehicle("a", 15) + vehicle("b", 1) + vehicle("c", 2))
    assert sorted(trips(config, tmp_path / "out", engine="queue")) == ["a", "b", "c"]
    # All three are due within the 14 s from the first departure to the last.
    assert "demand of 771 veh/h" in cli("capacity", config).out
