"""The program that SUMO really runs: our reading of it, held against SUMO itself."""

import xml.etree.ElementTree as ET
from itertools import pairwise

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.engines.sumo.config import read_config
from mpcontrol.engines.sumo.live import check_net, check_programs
from mpcontrol.engines.sumo.programs import write_log_request
from mpcontrol.engines.sumo.running import read_running
from mpcontrol.engines.sumo.session import Session
from mpcontrol.errors import InputError
from mpcontrol.netfile import load_net
from mpcontrol.runs.stored import stored_net
from mpcontrol.sumo_tools import run_tool
from tests import nets

NORTH, EAST, RED = "GGgrrrGGgrrr", "rrrGGgrrrGGg", "r" * 12
NORTH_ENDS, EAST_ENDS = "yyyrrryyyrrr", "rrryyyrrryyy"


def phase(duration, state, more=""):
    return f'<phase duration="{duration}" state="{state}" {more}/>'


def logic(name, phases=None, kind="static", offset=0, green=20):
    phases = phases or "".join(
        phase(green, go) + phase(5, end) + phase(4, RED)
        for go, end in ((NORTH, NORTH_ENDS), (EAST, EAST_ENDS))
    )
    return f'<tlLogic id="c" programID="{name}" type="{kind}" offset="{offset}">{phases}</tlLogic>'


def waut(switches, start="0", more=""):
    lines = "".join(f'<wautSwitch time="{time}" to="{to}"/>' for time, to in switches)
    return (
        f'<WAUT id="day" startProg="{start}" {more}>{lines}</WAUT>'
        '<wautJunction wautID="day" junctionID="c"/>'
    )


SHUFFLED = (
    phase(20, NORTH, 'next="2"')
    + phase(20, EAST, 'next="3"')
    + phase(5, NORTH_ENDS, 'next="4"')
    + phase(5, EAST_ENDS, 'next="5"')
    + phase(3, RED, 'next="1"')
    + phase(3, RED, 'next="0"')
    + phase(20, "G" * 12, 'next="6"')
)
DAY = logic("peak", green=30) + logic("quiet", SHUFFLED)


@pytest.fixture
def scenario(zoo, tmp_path):
    """`scenario(xml)` is the config of a one-lane cross with that additional file."""
    home = zoo("added-program").parent

    def make(xml, root="additional", **options):
        (tmp_path / "own.add.xml").write_text(f"<{root}>{xml}</{root}>" if root else xml)
        demand = (home / "a.rou.xml").read_text().removeprefix("<routes>").removesuffix("</routes>")
        options = {"end": 200, "net_file": home / "a.net.xml"} | options
        return nets.finish(tmp_path, demand, additional_files="own.add.xml", **options)

    return make


@pytest.fixture
def sumo(tmp_path):
    """`sumo(config)` is the API of a SUMO that has just started."""
    sessions = []

    def start(config):
        sessions.append(Session(config, tmp_path / "sumo.log", backend="libsumo"))
        return sessions[-1].api

    yield start
    for session in sessions:
        session.close()


def read(config):
    return read_config(["-c", str(config)], config).load_net()


def shown(folder):
    return read_log(folder / "signals.xml")["c"]


def lengths(entries, state):
    return {end - time for (time, s), (end, _) in pairwise(entries) if s == state}


def trips(path):
    return [trip.attrib for trip in ET.parse(path).iter("tripinfo")]


def assert_replays(folder):
    run_tool("sumo", "-c", folder / "replay.sumocfg")
    assert trips(folder / "replay.tripinfo.xml") == trips(folder / "tripinfo.xml") != []


@pytest.mark.parametrize(
    ("kind", "reachable"),
    [("static", (0, 2, 4)), ("actuated", (0, 2, 4, 3, 5)), ("delay_based", (0, 1, 2, 3, 4, 5))],
)
def test_next_is_read_as_each_type_of_program_runs_it(scenario, sumo, kind, reachable):
    limits = 'minDur="5" maxDur="20"'
    phases = phase(10, NORTH, f'{limits} next="2 3"') + phase(3, NORTH_ENDS)
    phases += phase(3, NORTH_ENDS, 'next="4"') + phase(3, NORTH_ENDS, 'next="5"')
    phases += phase(10, "rrrrrrGGgrrr", f'{limits} next="0"') + phase(10, EAST, limits)
    config = scenario(logic("own", phases, kind))
    program, api, seen = read(config).programs["c"], sumo(config), [0]
    for _ in range(400):
        api.simulationStep()
        seen.append(api.trafficlight.getPhase("c"))
    assert program.reachable == reachable
    assert {(a, b) for a, b in pairwise(seen) if a != b} == {
        (stage, following) for stage in reachable for following in program.successors[stage]
    }


@pytest.mark.parametrize("begin", [0, 20, 45, 60, 130])
@pytest.mark.parametrize(
    ("times", "more"),
    [
        ((20, 40, 60), ""),
        ((0, 40, 60), 'period="100"'),
        ((20, 40, 60), 'refTime="10" period="100"'),
        ((20, 40, 60), 'refTime="50" period="100"'),
        ((40, 20, 60), ""),
    ],
)
def test_a_schedule_has_the_program_due_that_sumo_runs(scenario, sumo, times, more, begin):
    switches = zip(times, ("peak", "off", "quiet"), strict=True)
    config = scenario(DAY + waut(switches, more=more), begin=begin)
    source, api = read(config), sumo(config)
    check_programs(api, source)
    schedule = source.schedules["c"]
    for now in range(begin, 350):
        api.simulationStep()
        due = schedule.due(now)
        assert api.trafficlight.getProgram("c") == due.name
        assert api.trafficlight.getRedYellowGreenState("c") in due.states
        if schedule.due(now + 1) is not due:
            assert schedule.next_switch_s(now) == now + 1


def test_includes_nest_and_a_program_may_be_a_files_root(scenario, sumo, tmp_path):
    (tmp_path / "plans").mkdir()
    (tmp_path / "plans/all.xml").write_text('<additional><include href="c.xml"/></additional>')
    (tmp_path / "plans/c.xml").write_text(logic("own"))
    config = scenario('<include href="plans/all.xml"/>')
    assert read(config).programs["c"].durations == (20, 5, 4, 20, 5, 4)
    check_programs(sumo(config), read(config))
    assert tmp_path / "plans/c.xml" in read_config(["-c", str(config)], config).inputs


def test_an_output_that_an_included_file_names_is_not_overwritten(scenario, tmp_path):
    (tmp_path / "more").mkdir()
    loop = '<inductionLoop id="d" lane="nc_0" pos="-30" period="60" file="counts.xml"/>'
    (tmp_path / "more/loops.xml").write_text(f"<additional>{loop}</additional>")
    (tmp_path / "more/counts.xml").write_text("mine")
    config = scenario('<include href="more/loops.xml"/>' + DAY + waut([(20, "peak")]), end=40)
    mpcontrol.run(config, controller="actuated", out=tmp_path / "out")
    assert (tmp_path / "more/counts.xml").read_text() == "mine"
    assert (tmp_path / "more/run-2.counts.xml").exists()


@pytest.mark.parametrize(
    ("xml", "message"),
    [
        ('<include href="own.add.xml"/>', "own.add.xml' includes itself"),
        ('<include href="gone.xml"/>', "gone.xml"),
        ("<include/>", "has no href"),
        (logic("own", phase(5, RED, 'next="1"')), "'next' must name phases"),
        (waut([(5, "night")]), "program 'night', which it does not have"),
    ],
)
def test_a_bad_additional_file_is_refused(scenario, cli, xml, message):
    result = cli("run", scenario(xml))
    assert (result.code, message in " ".join(result.err.split())) == (2, True)


@pytest.mark.parametrize(
    ("xml", "name", "offset_s"),
    [
        ('<tlLogic id="c" programID="0" offset="20"/>', "0", 20),
        ('<tlLogic id="c" programID="0" offset="-7.5"/>', "0", -7.5),
        (logic("own", offset="begin"), "own", 33),
        (logic("own", offset=9) + '<tlLogic id="c" programID="0" offset="20"/>', "own", 9),
        (logic("own", offset=9) + '<tlLogic id="c" programID="own"/>', "own", 0),
        ('<tlLogic id="c" programID="off" type="static"/>', "off", 0),
    ],
)
def test_later_elements_change_a_program_as_in_sumo(scenario, sumo, xml, name, offset_s):
    config = scenario(xml, begin=33)
    source = read(config)
    assert (source.programs["c"].name, source.programs["c"].offset_s) == (name, offset_s)
    check_programs(sumo(config), source)
    assert load_net(source.path).programs["c"].offset_s == 0


@pytest.mark.parametrize(
    ("live", "message"),
    [
        (logic("other"), "SUMO has no program 'own'"),
        (logic("own") + logic("other"), "SUMO runs the program 'other'"),
        (logic("own", kind="actuated"), "the type is actuated in SUMO"),
        (logic("own", green=21), "duration of phase 0 is 21.0 in SUMO and 20.0 as read"),
        (logic("own").replace(EAST, RED), "the state of phase 3"),
        (logic("own").replace(f'"{EAST}"', f'"{EAST}" next="0"'), "'next' of phase 3"),
        (logic("own").replace(f'"{EAST}"', f'"{EAST}" minDur="9"'), "'minDur' of phase 3"),
        (logic("own", offset=50), "starts in phase 0 with 12 s left"),
    ],
)
def test_a_difference_from_sumo_is_named(scenario, sumo, live, message):
    source = read(scenario(logic("own")))
    with pytest.raises(InputError, match=f"signal 'c'.*{message}"):
        check_programs(sumo(scenario(live)), source)


def test_a_run_stops_on_a_difference(scenario, cli, monkeypatch):
    monkeypatch.setattr("mpcontrol.netfile.net.sumo_elements", lambda *_: ())
    result = cli("run", scenario(logic("own")))
    assert (result.code, "runs the program 'own'" in " ".join(result.err.split())) == (2, True)


@pytest.mark.parametrize("kind", nets.KINDS)
def test_sumo_agrees_with_our_reading_of_every_kind_of_net(zoo, sumo, kind):
    source, api = read(zoo(kind)), sumo(zoo(kind))
    check_programs(api, source)
    running = read_running(api, source.path)
    assert running.left_alone == {}
    assert {name: p.states for name, p in running.source.programs.items()} == {
        name: p.states for name, p in source.programs.items()
    }


@pytest.mark.parametrize(
    ("path", "change", "message"),
    [
        ("edge/lane[@id='nc_0']", {"length": "150"}, "lane 'nc_0' is .* and 150 m in the file"),
        ("connection[@linkIndex='4']", {"linkIndex": "5"}, "at signal 'c', link 4"),
    ],
)
def test_an_outdated_net_is_refused(scenario, sumo, tmp_path, path, change, message):
    config = scenario("")
    tree = ET.parse(read(config).path)
    tree.find(path).attrib.update(change)
    tree.write(tmp_path / "old.net.xml")
    with pytest.raises(InputError, match=message):
        check_net(sumo(config), load_net(tmp_path / "old.net.xml"))


def test_without_its_files_a_live_program_keeps_its_order_limits_and_parameters(
    scenario, sumo, zoo, tmp_path
):
    phases = SHUFFLED.replace('next="2"', 'next="2" minDur="12" maxDur="40"')
    tree = ET.parse(zoo("added-program").with_name("a.net.xml"))
    old = tree.find("tlLogic")
    new = ET.fromstring(logic("0", phases + '<param key="max-gap" value="2"/>', "actuated", 7))
    old[:], old.attrib = list(new), new.attrib
    tree.write(tmp_path / "new.net.xml")
    api = sumo(scenario("", net_file="new.net.xml"))
    program = read_running(api, zoo("added-program").with_name("a.net.xml")).source.programs["c"]
    assert (program.reachable, program.offset_s) == ((0, 2, 4, 1, 3, 5), 7)
    assert [stage.get("minDur") for stage in program.element.iter("phase")][:2] == ["12.0", None]
    assert program.element.find("param").attrib == {"key": "max-gap", "value": "2"}


def test_a_signal_whose_schedule_cannot_be_known_is_left_alone(scenario, sumo, tmp_path):
    config = scenario(DAY + waut([(20, "peak")]))
    net, api = read(config).path, sumo(config)
    scenario(logic("peak", green=31) + waut([(20, "peak")]))
    assert "duration of phase 0" in read_running(api, net).left_alone["c"]
    (tmp_path / "own.add.xml").unlink()
    assert "own.add.xml' is not here" in read_running(api, net).left_alone["c"]


@pytest.mark.parametrize("controller", ["actuated", "delay-based"])
def test_a_baseline_follows_the_plans_order(scenario, tmp_path, controller):
    config = scenario(logic(f"mpcontrol-{controller.replace('-', '_')}", SHUFFLED))
    entries = shown(mpcontrol.run(config, controller=controller, out=tmp_path / "out").folder)
    assert [state for _, state in entries[:6]] == [NORTH, NORTH_ENDS, RED, EAST, EAST_ENDS, RED]
    assert (lengths(entries, NORTH_ENDS), lengths(entries, RED)) == ({5}, {3})
    assert min(lengths(entries, EAST)) < 20


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
@pytest.mark.parametrize("kind", ["static", "actuated"])
def test_a_program_named_online_is_controlled_as_any_other(scenario, tmp_path, kind, backend):
    online, other = (
        mpcontrol.run(
            scenario(logic(name, kind=kind), end=90), backend=backend, out=tmp_path / name
        )
        for name in ("online", "mpcontrol-replay")
    )
    assert shown(online.folder) == shown(other.folder)
    assert_replays(other.folder)


@pytest.mark.parametrize(
    "xml",
    [
        logic("own", SHUFFLED, offset=50),
        logic("own") + '<tlLogic id="c" programID="own" offset="20"/>',
        DAY + waut([(30, "peak"), (70, "off"), (90, "quiet")], more='period="120"'),
    ],
)
def test_the_queue_engine_plays_a_plan_as_sumo_does(scenario, tmp_path, xml):
    config = scenario(xml, begin=11)
    request = write_log_request(tmp_path / "log.add.xml", ["c"], "signals.xml")
    run_tool("sumo", "-c", config, "-a", f"{tmp_path / 'own.add.xml'},{request}")
    result = mpcontrol.run(config, controller="fixed-time", engine="queue", out=tmp_path / "out")
    assert shown(result.folder) == shown(tmp_path)


def stored_program(result):
    return stored_net(result.folder, result.summary).programs["c"].name


def test_a_stored_run_is_read_from_its_begin(scenario, cli, tmp_path):
    config = scenario(DAY + waut([(30, "peak"), (500, "quiet")]), begin=40, end=80)
    result = mpcontrol.run(config, controller="fixed-time", out=tmp_path / "out")
    assert stored_program(result) == "peak"
    assert cli("export", result.folder).code == 0


def test_with_all_signals_off_none_is_controlled(scenario, cli, tmp_path):
    result = mpcontrol.run(scenario("", end=20, **{"tls.all-off": "true"}), out=tmp_path / "out")
    assert result.summary["signals"]["left_alone"] == {"c": "it is switched off"}
    assert stored_program(result) == "off"
    done = cli("audit", result.folder)
    assert (done.code, "nothing to check" in done.err) == (2, True)


@pytest.mark.parametrize("controller", ["fixed-time", "actuated", "max-pressure"])
def test_a_run_from_a_saved_state_uses_the_program_that_ran_then(
    scenario, sumo, tmp_path, controller
):
    api = sumo(scenario(DAY))
    api.trafficlight.setProgram("c", "peak")
    api.simulationStep(50)
    api.simulation.saveState(str(tmp_path / "state.xml"))
    api.close()
    config = scenario(DAY, load_state="state.xml")
    assert read(config).programs["c"].name == "peak"
    result = mpcontrol.run(config, controller=controller, out=tmp_path / "out")
    assert (result.summary["begin_s"], stored_program(result)) == (50, "peak")
    entries = shown(result.folder)[1:]
    greens_s = lengths(entries, NORTH) | lengths(entries, EAST)
    assert (greens_s == {30}) == (controller == "fixed-time")
    assert_replays(result.folder)
