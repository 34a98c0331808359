"""Plans as engineers write them: what is read, and what the lights then do in SUMO."""

from itertools import pairwise

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.settings import Settings, merge
from mpcontrol.signals.timing import signal_timing
from tests import nets

NS, EW, RED = "GGgrrrGGgrrr", "rrrGGgrrrGGg", "r" * 12
NS_YELLOW, EW_YELLOW = "yyyrrryyyrrr", "rrryyyrrryyy"
NORTH, EAST, SOUTH = 1, 4, 7
"""The through links of the cross with one lane each way."""


def stage(duration, state, **attributes):
    more = "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f'<phase duration="{duration}" state="{state}"{more}/>'


def logic(*stages, name="own", kind="static"):
    phases = "".join(each if isinstance(each, str) else stage(*each) for each in stages)
    return f'<tlLogic id="c" programID="{name}" type="{kind}">{phases}</tlLogic>'


@pytest.fixture
def planned(zoo, tmp_path):
    """`planned(programs, on=kind)` is a config of that net and its traffic, with these programs."""

    def configure(programs, on="no-yellow"):
        (tmp_path / "own.add.xml").write_text(f"<additional>{programs}</additional>")
        folder = zoo(on).parent
        files = {"net_file": folder / "a.net.xml", "route_files": folder / "a.rou.xml"}
        return nets.finish(tmp_path, "", additional_files="own.add.xml", **files)

    return configure


def timing_of(config, **settings):
    return signal_timing(nets.network_of(config).signals[0], Settings(**settings), 1.0)


def run(config, **settings):
    out = config.parent / f"run{len(list(config.parent.glob('run*')))}"
    result = mpcontrol.run(config, out=out, **{"solver": "enumerate"} | settings)
    assert result.summary["safety"]["violations"] == 0
    return result.summary, read_log(out / "signals.xml")["c"]


def greens(log, link):
    """The start and end of each of a link's finished greens."""
    edges = [
        t
        for (_, a), (t, b) in pairwise([(0, "r" * 99), *log])
        if (a[link] in "Gg") != (b[link] in "Gg")
    ]
    return list(zip(edges[::2], edges[1::2], strict=False))


def intergreens(log, ending, starting):
    """For each green of one link, the time since the other's last ended."""
    ends = [end for _, end in greens(log, ending)]
    starts = [start for start, _ in greens(log, starting) if start > ends[0]]
    return [start - max(end for end in ends if end <= start) for start in starts]


def test_each_pair_of_foes_keeps_its_own_intergreen(planned):
    early_turn = ((30, NS), (3, NS_YELLOW), (4, "rrrGrrrrrrrr"), (30, EW), (5, EW_YELLOW), (1, RED))
    config = planned(logic(*early_turn))
    endings = timing_of(config).endings
    assert (endings[NORTH, "G"].yellow_s, endings[EAST, "G"].yellow_s) == (3, 5)
    assert endings[SOUTH, "G"].intergreens_s[3] == 4  # The plan's 3 s, raised to our floor.
    _, log = run(config)
    assert min(intergreens(log, NORTH, EAST)) == 7
    assert min(intergreens(log, EAST, NORTH)) == 6


def test_settings_override_the_plan(planned):
    config = planned(logic((30, NS), (5, NS_YELLOW), (4, RED), (30, EW), (5, EW_YELLOW), (2, RED)))

    def intergreen_s(**settings):
        endings = timing_of(config, **settings).endings
        return endings[NORTH, "G"].intergreens_s[EAST], endings[EAST, "G"].intergreens_s[NORTH]

    assert intergreen_s() == (9, 7)
    assert intergreen_s(yellow=3) == (7, 5)
    assert intergreen_s(red_clearance=0) == (5, 5)


@pytest.mark.parametrize(
    ("between", "intergreen_s", "note"),
    [
        ([(3, "yyyrrrGGgrrr"), (4, "rrrrrrGGgrrr"), (3, "rrrrrryyyrrr"), (2, RED)], 5, ""),
        ([(3, NS_YELLOW), (25, RED)], 5, "all-red of 25 s is read as a stage"),
        ([(3, NS_YELLOW), (9, RED)], 12, ""),
        ([(2, "yyyrrrGGgrrr"), (1, "yyyrrryyyrrr"), (2, "rrrrrryyyrrr"), (1, RED)], 6, ""),
        ([stage(3, NS_YELLOW, next=3), (30, "G" * 12), (1, RED)], 4, ""),
    ],
    ids=["lagging green", "long all-red", "wide junction", "early end", "unreachable stage"],
)
def test_only_a_direct_change_is_a_clearance(planned, between, intergreen_s, note):
    config = planned(logic((30, NS), *between, (30, EW), (3, EW_YELLOW), (2, RED)))
    network = nets.network_of(config)
    assert [phase.state for phase in network.signals[0].phases] == [NS, EW]
    assert timing_of(config).endings[NORTH, "G"].intergreens_s[EAST] == intergreen_s
    assert timing_of(config).endings[EAST, "G"].intergreens_s[NORTH] == 5
    assert [note in warning for warning in network.warnings] == ([True] if note else [])


def test_a_one_lane_bridge_keeps_its_long_all_reds(planned):
    config = planned(
        logic((30, NS), (3, NS_YELLOW), (20, RED), (30, EW), (3, EW_YELLOW), (20, RED))
    )
    assert timing_of(config).endings[NORTH, "G"].intergreens_s[EAST] == 23


def test_a_clearance_with_no_yellow_is_kept_whole(planned):
    config = planned(logic((30, NS), (7, "srrsrrsrrsrr"), (30, EW), (7, "srrsrrsrrsrr")))
    ending = timing_of(config).endings[NORTH, "G"]
    assert (ending.yellow_s, ending.intergreens_s[EAST]) == (4, 8)  # 3.3 s and 3.7 s, rounded up.


@pytest.mark.parametrize("red_yellow", "uY")
def test_min_dur_and_red_yellow_show(planned, red_yellow):
    stages = [stage(30, NS, minDur=20, maxDur=60), (3, NS_YELLOW), (1, RED)]
    stages += [(2, EW_YELLOW.replace("y", red_yellow)), stage(30, EW, minDur=12, maxDur=60)]
    stages += [(3, EW_YELLOW), (1, RED), (2, NS_YELLOW.replace("y", red_yellow))]
    config = planned(logic(*stages, kind="actuated"))
    _, log = run(config)
    shortest = [min(end - start for start, end in greens(log, link)) for link in (NORTH, EAST)]
    assert 20 <= shortest[0] < 25
    assert 12 <= shortest[1] < 17
    before_green = [
        (a[EAST], t - s) for (s, a), (t, b) in pairwise(log) if a[EAST] != b[EAST] == "G"
    ]
    assert {colour for colour, _ in before_green} == {"u"}
    assert min(lasted for _, lasted in before_green) == 2
    _, log = run(config, min_green=5)
    assert min(end - start for start, end in greens(log, NORTH)) < 20


def test_a_walk_that_the_plan_gives_alone_stays_alone(planned):
    vehicles = nets.network_of(planned("", on="crosswalks")).signals[0].phases
    stages = []
    for phase in vehicles:
        stages += [(25, phase.state), (3, phase.state.replace("G", "y").replace("g", "y"))]
    config = planned(logic(*stages, (12, "r" * 16 + "GGGG"), (15, "r" * 20)), on="crosswalks")
    summary, log = run(config, end=400)
    assert summary["pedestrians"]["crossings"] > 10
    assert all(set(state[:16]) == {"r"} for _, state in log if "G" in state[16:])
    assert (
        min(min(intergreens(log, walk, 1) + intergreens(log, walk, 5)) for walk in range(16, 20))
        == 15
    )


def share_links(net):
    """Each crosswalk takes the link of the through traffic beside it."""
    beside = {":c_c0": "5", ":c_c1": "9", ":c_c2": "13", ":c_c3": "1"}
    for connection in net.iter("connection"):
        if connection.get("to") in beside and connection.get("tl"):
            connection.set("linkIndex", beside[connection.get("to")])


@pytest.mark.parametrize("controller", ["lookahead-mp", "ped-mp", "cyclic-mp"])
def test_a_crosswalk_follows_the_link_that_it_shares(tmp_path, controller):
    config = nets.cross(tmp_path, *nets.SIDEWALKS, edit=share_links)
    routes = tmp_path / "a.rou.xml"
    kept = (
        line for line in routes.read_text().split("<flow") if 'from="nc" to="cs"' not in line[:60]
    )
    routes.write_text("<flow".join(kept))
    summary, log = run(config, controller=controller, ped_tolerance=60)
    assert summary["signals"]["controlled"] == ["c"]
    assert summary["pedestrians"]["crossings"] > 10
    assert summary["pedestrians"]["max_wait_s"] <= 60
    assert min(end - start for start, end in greens(log, 1)) >= 7
    assert min(intergreens(log, 1, 5)) == 12  # 12.8 m at 1.07 m/s


@pytest.mark.parametrize("engine", ["sumo", "queue"])
def test_a_bus_lane_with_a_stage_of_its_own_is_a_movement_of_its_own(tmp_path, engine):
    def bus_lane(net):
        net.find("edge/lane[@id='wc_0']").set("allow", "bus")
        net.find("edge/lane[@id='wc_1']").set("disallow", "bus")
        main, bus, side = "r" * 14 + "GG", "r" * 12 + "GGrr", "GGGg" + "r" * 12
        stages = [s for g in (main, bus, side) for s in ((20, g), (3, g.lower().replace("g", "y")))]
        nets.plan(*stages)(net)

    config = nets.cross(tmp_path, edit=bus_lane)
    buses = '<vType id="b" vClass="bus"/>'
    buses += '<flow id="b" type="b" from="wc" to="ce" period="60" departLane="best"/>'
    nets.finish(tmp_path, buses + nets.flow("wc", "ce", 600) + nets.flow("nc", "cs", 200))
    names = [movement.name for movement in nets.network_of(config).signals[0].movements]
    assert {"wc->ce (lane 0)", "wc->ce (lane 1)"} <= set(names)
    summary, _ = run(config, engine=engine, controller="mp-tsp")
    assert summary["buses"]["arrived"] == 5
    assert summary["buses"]["mean_delay_s"] < 15
    if engine == "sumo":  # Under a plan that forgets the bus lane, the longest red shows it.
        net = tmp_path / "a.net.xml"
        net.write_text(net.read_text().replace("r" * 12 + "GGrr", "r" * 12 + "Grrr"))
        assert run(config, controller="fixed-time")[0]["signals"]["max_red_s"] > 250


SPLIT = ("GGgrrrrrrrrr", "rrrGGgrrrrrr", "rrrrrrGGgrrr", "rrrrrrrrrGGg")


@pytest.mark.parametrize("controller", ["lookahead-mp", "cyclic-mp"])
def test_under_a_schedule_the_phases_are_those_of_the_program_that_is_due(planned, controller):
    stages = [s for g in SPLIT for s in ((15, g), (5, g.lower().replace("g", "y")), (2, RED))]
    schedule = (
        '<WAUT id="day" refTime="0" startProg="0"><wautSwitch time="100" to="split"/>'
        '<wautSwitch time="250" to="off"/><wautSwitch time="300" to="0"/></WAUT>'
        '<wautJunction wautID="day" junctionID="c"/>'
    )
    summary, log = run(
        planned(logic(*stages, name="split") + schedule), controller=controller, end=400
    )
    assert summary["signals"]["controlled"] == ["c"]

    def shown(start, end):
        return {state for time, state in log if start <= time < end and "y" not in state} - {RED}

    assert shown(0, 100) == shown(300, 400) == {NS, EW}
    assert shown(100, 250) >= set(SPLIT)
    # A link waits only for its own foes, so part of a stage may show ahead of the rest.
    for state in shown(100, 250):
        assert any(all(a in ("r", b) for a, b in zip(state, s, strict=True)) for s in SPLIT)
    # A change that is under way runs on to its minimum green, which is then cleared.
    dark_s, dark = [entry for entry in log if entry[0] < 300][-1]
    assert set(dark) == {"o", "O"}
    assert 250 <= dark_s <= 250 + 7 + 5 + 7


def test_inspect_says_what_was_read_and_why(planned, cli):
    config = planned(logic((30, NS), (2, NS_YELLOW), (4, RED), (30, EW), (4, EW_YELLOW), (25, RED)))
    shown = cli("inspect", config).out
    assert "3 s (the plan has 2)  6 s (the plan's)" in " ".join(shown.split("   ")).replace(
        "   ", "  "
    )
    assert "8 s (no direct change)" in shown
    assert "all-red of 25 s is read as a stage" in shown


@pytest.mark.parametrize(
    ("given", "least_s"),
    [
        ({}, 20),
        ({"min_green": 5}, 5),
        ({"min_green": 8}, 8),
        ({"min_green": 8, "plan_min_green": True}, 20),
        ({"signals": {"c": {"min_green": 5}}}, 5),
    ],
    ids=str,
)
def test_stored_settings_hold_numbers_and_give_the_same_minimum_green(planned, given, least_s):
    stages = [(30, NS), (3, NS_YELLOW), (30, EW), (3, EW_YELLOW)]
    config = planned(logic(*stages).replace('duration="30"', 'duration="30" minDur="20"'))
    (signal,) = nets.network_of(config).signals
    stored = run(config, end=60, **given)[0]["settings"]
    assert (stored["min_green"], stored["walk"]) == (given.get("min_green", 5), 7)

    def minimum_s(values):
        return signal_timing(signal, Settings(**values), 1).longest_min_green_s

    assert minimum_s(given) == minimum_s(stored) == minimum_s(Settings(**stored).given()) == least_s
    assert not Settings(**merge(stored, {"min_green": 6})).plan_min_green
    assert Settings(min_green=8).given() == {"min_green": 8}  # A sweep names its runs by this.
