"""The AVDTA import: on a small project written here, and on downtown Austin."""

import hashlib
import json
import re
import socket
import threading
import xml.etree.ElementTree as ET
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, HTTPServer
from itertools import pairwise
from types import SimpleNamespace

import pytest

from mpcontrol.audit.check import Limits, check_signal
from mpcontrol.audit.facts import read_facts
from mpcontrol.errors import InputError
from mpcontrol.importers.avdta import built, cache, install, source
from mpcontrol.netfile import load_net
from sumo_scenarios import austin_calibrated

# A crossroads, 5, with arms to the west (1), east (2), south (3) and north (4). Road 15 leads from
# 1 to 5. Zone 104 has no way out, and no phase serves the approach from the north.
CROSSROADS = {
    "network/nodes.txt": """id type longitude latitude elevation
        1 100 9.997 50 0
        2 100 10.003 50 0
        3 100 10 49.998 0
        4 100 10 50.002 0
        5 100 10 50 0
        101 1000 9.996 50 0
        102 1000 10.004 50 0
        103 1000 10 49.997 0
        104 1000 10 50.003 0""",
    "network/links.txt": """id type source dest length (ft) ffspd (mph) w (mph) capacity num_lanes
        15 100 1 5 700 30 15 900 2
        51 100 5 1 700 30 15 900 2
        25 100 2 5 700 12000 15 900 2
        52 100 5 2 700 30 15 900 2
        35 100 3 5 700 30 15 900 1
        53 100 5 3 700 30 15 900 1
        45 100 4 5 700 30 15 900 1
        54 100 5 4 700 30 15 900 1
        901 1000 101 1 100 60 30 800 1
        902 1000 2 102 100 60 30 800 1
        903 1000 103 3 100 60 30 800 1
        904 1000 4 104 100 60 30 800 1""",
    "network/link_coordinates.txt": "id coordinates\n15 (9.997,50),(10,50)",
    "network/phases.txt": (
        """node type sequence time_red time_yellow time_green num_moves link_from link_to
        5 1 1  2 4 30 0 {15,15,15,25,25} {52,54,53,51,54}
        5 1 2  0 0 10 0 {25,25} {51,54}
        5 1 3  1 3 20 0 {35,35,35} {54,52,51}"""
    ),
    "network/signals.txt": "node id time_offset\n5 17.0",
    "demand/static_od.txt": """id type origin destination demand
        1 111 101 102 60.0
        2 111 103 104 20.0
        3 111 104 102 7.5""",
    "transit/bus_route_link.txt": """route sequence link stop dwelltime
        801 1 15 1 5000
        801 2 54 0 0""",
    "transit/bus_period.txt": "id starttime endtime\n0 0 7200\n1 10 131",
    "transit/bus_frequency.txt": "route period frequency offset\n801 1 60 0",
}


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


@pytest.fixture
def crossroads(tmp_path):
    for name, text in CROSSROADS.items():
        path = tmp_path / "project" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(row.strip().replace(" ", "\t") + "\n" for row in text.split("\n")))
    return tmp_path / "project"


def plan_findings(net_path):
    """What the audit finds in two cycles of every signal's own plan."""
    net, findings = load_net(net_path), []
    for name, facts in read_facts(net).items():
        program, log, time = net.programs[name], [], 0
        for state, duration in 2 * list(zip(program.states, program.durations, strict=True)):
            log.append((time, state))
            time += duration
        findings += check_signal(name, log, facts, Limits())
    return findings


def test_a_standalone_scenario_keeps_the_plan_and_reports_its_repairs(cli, crossroads, tmp_path):
    done = cli("import", "avdta", crossroads, "--out", "made", "--demand", 900, "--end", 300)
    assert done.code == 0, done.err
    folder = (tmp_path / "made").rename(tmp_path / "moved")
    for text in (done.out, (folder / built.NOTES).read_text()):
        assert "80 of the table's 88 trips are routed" in text
        assert "7.5 trips are left out, because no path joins their zones (1): 104 to 102" in text
        assert "fastest other road (1): 25." in text
        assert "are banned (1): 25 to 53." in text
        assert "new phase (3): 45 to 51, 45 to 52, 45 to 53." in text
        assert "yellow trap (1): 5." in text
    program = load_net(folder / built.NET).programs["5"]
    assert program.element.get("offset") == "17"
    assert program.durations == (26, 4, 2, 10, 3, 1, 20, 3, 1)  # The data's cycle of 70 s.
    assert program.states[0].count("g") == 1
    assert plan_findings(folder / built.NET) == []

    assert cli("run", "moved", "--controller", "fixed-time", "--out", "run").code == 0
    trips = {t.get("id"): t for t in ET.parse(tmp_path / "run/tripinfo.xml").getroot()}
    buses = {name: trip.get("stopTime") for name, trip in trips.items() if name[0] != "v"}
    assert buses == {f"bus801_{k}.0": "20.00" for k in range(3)}
    assert 50 < len(trips) < 105


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("network/nodes.txt", "9.997", "west", "line 2: longitude must be a number"),
        ("network/nodes.txt", "\n2\t", "\n1\t", "line 3: id 1 appears twice"),
        ("network/nodes.txt", "longitude\tlatitude", "latitude\tlongitude", "line 1: the header"),
        ("network/links.txt", "100\t1\t5", "100\t1\t6", "line 2: dest 6 is no node"),
        ("network/links.txt", "900\t1\n53", "900\n53", "line 6: there are 8 fields, not 9"),
        ("network/links.txt", "12000", "nan", "line 4: ffspd must be a number"),
        ("network/link_coordinates.txt", "(10,50)", "(10)", "line 2: coordinates must read"),
        ("network/phases.txt", "{51,54}", "{51,99}", "line 3: link 99 is no road"),
        ("network/phases.txt", "{51,54}", "{51}", "line 3: link_from lists 2 links"),
        ("network/phases.txt", "{51,54}", "{51,15}", "line 3: link 25 does not lead into link 15"),
        ("network/signals.txt", "5\t17", "6\t17", "line 2: node 6 is no intersection"),
        ("demand/static_od.txt", "7.5\n", "7", "line 4: the file seems cut off"),
        ("demand/static_od.txt", "103", "3", "line 3: origin 3 is no zone"),
        ("demand/static_od.txt", "20.0", "-20", "line 3: demand must be a number"),
        ("transit/bus_route_link.txt", "\t54", "\t45", "line 3: link 45 does not follow link 15"),
        ("transit/bus_frequency.txt", "\t60", "\t0", "line 2: frequency must be a number"),
        ("transit/bus_frequency.txt", "801\t1", "801\t2", "line 2: period 2 is no period"),
        ("transit/bus_period.txt", None, None, "does not exist"),
    ],
)
def test_bad_input_names_the_file_and_line(crossroads, tmp_path, name, old, new, message):
    path = crossroads / name
    if old:
        path.write_text(path.read_text().replace(old, new, 1))
    else:
        path.unlink()
    with pytest.raises(InputError, match=f"{path.name}'.*{message}"):
        install.export(crossroads, tmp_path / "made", built.Traffic())
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ((), "either a project folder or --download"),
        (("project", "--url", "http://127.0.0.1"), "--url needs --download"),
        (("project", "--demand", 100), "need --out"),
        (("project", "--out", "made", "--headway", 0), "headway must be a number above 0"),
        (("project", "--out", "project"), "is in use"),
        (("project",), "is not the downtown Austin network"),
    ],
)
def test_wrong_commands_are_refused(cli, crossroads, words, message):
    done = cli("import", "avdta", *words)
    assert done.code == 2
    assert message in done.err


def test_the_name_says_how_to_build_it(tmp_path):
    assert not austin_calibrated.available()
    with pytest.raises(InputError, match="mpcontrol import avdta --download"):
        austin_calibrated.prepare(tmp_path, seed=1)


@pytest.fixture
def mirror(crossroads, monkeypatch):
    """A loopback server that publishes the crossroads, and mistreats phases.txt on request."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    for name in CROSSROADS:
        checksum = hashlib.sha256((crossroads / name).read_bytes()).hexdigest()
        monkeypatch.setitem(source.SHA256, name, checksum)
    state = SimpleNamespace(fault=None, asked=[])

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            state.asked.append(name := self.path.lstrip("/"))
            body = (crossroads / name).read_bytes()
            fault = state.fault if "phases" in name else None
            self.send_response(404 if fault == "absent" else 200)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            with suppress(ConnectionError):
                self.wfile.write({"changed": body[::-1], "cut": body[:40]}.get(fault, body))

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        state.url = f"http://127.0.0.1:{server.server_port}"
        yield state
        server.shutdown()


def test_only_missing_or_damaged_files_are_downloaded(cli, mirror):
    done = cli("import", "avdta", "--download", "--url", mirror.url, "--out", "made", "--end", 9)
    assert (done.code, done.err) == (0, "")
    assert sorted(mirror.asked) == sorted(CROSSROADS)
    mirror.asked.clear()
    (cache.root() / "download/network/links.txt").write_text("damaged")
    source.download(cache.root() / "download", mirror.url)
    assert mirror.asked == ["network/links.txt"]


@pytest.mark.parametrize(
    ("fault", "message"), [("absent", "404"), ("changed", "checksum"), ("cut", "cut off")]
)
def test_a_failed_download_keeps_no_bad_file(cli, mirror, fault, message):
    mirror.fault = fault
    done = cli("import", "avdta", "--download", "--url", mirror.url)
    assert done.code == 2
    assert f"{mirror.url}/network/phases.txt" in done.err
    assert message in done.err
    kept = {path.name for path in (cache.root() / "download/network").iterdir()}
    assert kept == {"link_coordinates.txt", "links.txt", "nodes.txt"}


def test_a_refused_connection_is_one_line(cli, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        done = cli("import", "avdta", "--download", "--url", url)
    assert (done.code, done.err.count("\n")) == (2, 1)
    assert "Connection refused" in done.err


@pytest.fixture(scope="module")
def installed(data, tmp_path_factory):
    home = tmp_path_factory.mktemp("cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(home))
        return home, install.install(data / "austin-avdta")


@pytest.fixture
def austin(installed, own_cache, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(installed[0]))
    return installed[1]


def test_austin_keeps_its_trips_signals_and_cycles(austin, data):
    notes = "\n".join(austin.notes)
    assert "62,836 of the table's 62,836 trips are routed" in notes
    assert "differ from the published" not in notes
    assert sum(flow for _, flow in austin_calibrated.route_flows(9000)) == pytest.approx(9000, 1e-4)
    programs = load_net(austin.folder / built.NET).programs
    cycles = dict.fromkeys(programs, 0)
    for row in (data / "austin-avdta/network/phases.txt").read_text().splitlines()[1:]:
        cycles[row.split()[0]] += sum(map(float, row.split()[3:6]))
    assert len(cycles) == 173
    longer = {name for name, plan in programs.items() if sum(plan.durations) != cycles[name]}
    reported = re.findall(r"cycle grows.*: (.*)\.", notes)
    assert longer == set(", ".join(reported).split(", "))
    assert len(longer) == 3
    assert plan_findings(austin.folder / built.NET) == []


def test_metrorapid_has_its_lanes_stops_and_headway(austin, tmp_path):
    config = austin_calibrated.prepare(tmp_path, seed=1, demand_veh_h=100, headway=300)
    flows = ET.parse(config.with_suffix(".buses.rou.xml")).getroot().findall("flow")
    rapid = [flow for flow in flows if flow.get("id").startswith(("801", "803"))]
    assert sorted((f.get("id"), f.get("begin"), f.get("period")) for f in rapid) == [
        (f"{line}_{way}", begin, "300.00")
        for line, begin in (("801", "0.00"), ("803", "150.00"))
        for way in ("north", "south")
    ]
    assert len(flows) > 250
    net = load_net(austin.folder / built.NET).net
    for flow in rapid:
        assert len(flow.findall("stop")) == 7
        kerb = [net.getEdge(edge).getLane(0) for edge in flow[0].get("edges").split()]
        own = [lane for lane in kerb if not lane.allows("passenger")]
        assert len(own) > 15
        assert all(b in a.getOutgoingLanes() for a, b in pairwise(own))


def test_austin_runs_by_name(austin, cli, tmp_path):
    done = cli(
        "run", "austin-calibrated", "--controller", "max-pressure", "--end", 90, "--out", "r"
    )
    assert done.code == 0, done.err
    summary = json.loads((tmp_path / "r/summary.json").read_text())
    assert 250 < summary["vehicles"]["loaded"] < 370
    assert summary["vehicles"]["arrived"] > 10
    assert summary["safety"]["violations"] == summary["safety"]["collisions"] == 0


def test_a_repeat_or_a_failure_leaves_the_cache_as_it_is(austin, data, crossroads):
    before = {path: path.stat().st_mtime_ns for path in cache.root().glob("*/*")}
    assert install.install(data / "austin-avdta") == (austin.folder, [])
    with pytest.raises(InputError):
        install.install(crossroads)
    assert cache.current() == austin.folder
    assert {path: path.stat().st_mtime_ns for path in cache.root().glob("*/*")} == before
