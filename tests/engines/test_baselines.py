"""The baselines: with the agents' clearances, and with detectors that work."""

import xml.etree.ElementTree as ET
from itertools import groupby, pairwise

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.runs.likeness import differences
from mpcontrol.runs.recheck import recheck_run
from mpcontrol.sumo_tools import run_tool
from tests import nets

SET = {"yellow": 4, "red_clearance": 2, "min_green": 8}


def spells(folder, link):
    """The lengths of one link's colours, but for the first and the last spell."""
    entries = read_log(folder / "signals.xml")["c"]
    changes = [next(same) for _, same in groupby(entries, key=lambda entry: entry[1][link])]
    found = {}
    for (time_s, state), (next_s, _) in pairwise(changes[1:]):
        found.setdefault(state[link], set()).add(next_s - time_s)
    return found


@pytest.mark.parametrize(
    ("kind", "controller", "timing"),
    [
        ("cross", "actuated", SET),
        ("crosswalks", "fixed-time", {}),
        ("crosswalks", "delay-based", SET),
        ("protected-lefts", "fixed-time", {"yellow": 2, "red_clearance": 0}),
        ("actuated-plan", "actuated", SET),
        ("nema", "actuated", {"yellow": 5, "red_clearance": 3, "min_green": 12}),
        ("no-yellow", "fixed-time", {}),
        ("odd-colours", "fixed-time", SET),
        ("joined", "actuated", SET),
    ],
)
def test_a_retimed_baseline_keeps_the_agents_intervals(zoo, tmp_path, kind, controller, timing):
    result = mpcontrol.run(
        zoo(kind), controller=controller, same_clearances=True, end=200, out=tmp_path, **timing
    )
    safety = result.summary["safety"]
    assert safety["states_checked"] > 6
    assert set(safety["plan_warnings_by_rule"]) <= {"conflict", "yellow-trap"}
    assert len(recheck_run(tmp_path, None, [], {}).warnings) == safety["plan_warnings"]


@pytest.mark.parametrize("engine", ["sumo", "queue"])
@pytest.mark.parametrize(("yellow", "red"), [(3, 0), (6, 3)])
def test_only_the_time_between_the_greens_changes(zoo, tmp_path, engine, yellow, red):
    timing = {"yellow": yellow, "red_clearance": red, "same_clearances": True}
    mpcontrol.run(
        zoo("added-program"), controller="fixed-time", engine=engine, out=tmp_path, **timing
    )
    cycle_s = 4 * (15 + yellow + red)
    assert spells(tmp_path, 1) == {"G": {15}, "y": {yellow}, "r": {cycle_s - 15 - yellow}}


@pytest.mark.parametrize(
    ("controller", "engine"),
    [
        ("fixed-time", "sumo"),
        ("fixed-time", "queue"),
        ("actuated", "sumo"),
        ("delay-based", "sumo"),
    ],
)
def test_a_schedule_changes_programs_through_a_clearance(zoo, tmp_path, controller, engine):
    result = mpcontrol.run(
        zoo("scheduled"),
        controller=controller,
        engine=engine,
        same_clearances=True,
        out=tmp_path,
        **SET,
    )
    assert result.summary["safety"]["plan_warning_examples"] == []
    entries = read_log(tmp_path / "signals.xml")["c"]
    assert 90 < min(time_s for time_s, state in entries if state.count("G") == 2) < 150
    assert entries[-1][0] > 240
    if engine == "sumo":
        run_tool("sumo", "-c", tmp_path / "replay.sumocfg")
        own, replayed = (
            [trip.get("timeLoss") for trip in ET.parse(tmp_path / name).iter("tripinfo")]
            for name in ("tripinfo.xml", "replay.tripinfo.xml")
        )
        assert own == replayed


def test_a_program_that_chooses_among_stages_keeps_its_choices(tmp_path):
    def branching(net):
        nets.plan(
            *((20, "GGgrrrGGgrrr"), (3, "yyyrrryyyrrr"), (3, "yyyrrryyyrrr")),
            *((20, "rrrGGGrrrrrr"), (3, "rrryyyrrrrrr"), (20, "rrrrrrrrrGGG"), (3, "rrrrrrrrryyy")),
        )(net)
        net.find("tlLogic").set("type", "actuated")
        for phase, after in zip(
            net.iter("phase"), ("1 2", "3", "5", "4", "0", "6", "0"), strict=True
        ):
            phase.set("next", after)
            if "G" in phase.get("state"):
                phase.attrib |= {"minDur": "5", "maxDur": "20"}

    out, config = tmp_path / "run", nets.one_lane(tmp_path, edit=branching)
    result = mpcontrol.run(config, controller="actuated", same_clearances=True, out=out, **SET)
    assert result.summary["safety"]["plan_warnings"] == 0
    assert [spells(out, link)["y"] for link in (1, 4, 10)] == [{4}] * 3


def test_a_queue_in_a_lane_with_a_yielding_turn_extends_its_green(tmp_path):
    config = nets.cross(tmp_path, "--tls.left-green.time", "6", "--tls.minor-left.max-speed", "0")
    routes = nets.routes(tmp_path, nets.steady("nc", "cs", 2400), nets.steady("ec", "cw", 200))
    mpcontrol.run(config, routes=routes, controller="actuated", out=tmp_path / "run")
    assert max(spells(tmp_path / "run", 1)["G"]) > 15


def test_a_plan_that_is_actuated_keeps_its_own_values(zoo, tmp_path):
    mpcontrol.run(zoo("actuated-plan"), controller="actuated", end=10, out=tmp_path)
    assert len(ET.parse(tmp_path / "baseline.add.xml").getroot()) == 0


def test_a_comparison_says_when_clearances_or_sensing_differ(zoo, tmp_path):
    def notes(label, **settings):
        summaries = {
            name: mpcontrol.run(
                zoo("cross"), controller=name, end=20, out=tmp_path / label / name, **settings
            ).summary
            for name in ("actuated", "max-pressure")
        }
        return [note.partition(":")[0] for note in differences(summaries)]

    assert notes("unlike", yellow=4) == ["The clearances differ", "The sensing differs"]
    assert notes("like", yellow=4, same_clearances=True, sensing="detectors") == []
