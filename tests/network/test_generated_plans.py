"""Generated plans run in bare SUMO, and our reading of each must equal what SUMO showed."""

import re
import xml.etree.ElementTree as ET
from collections import defaultdict
from itertools import groupby, pairwise, product
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mpcontrol.netfile import load_net
from mpcontrol.network.read import read_network
from mpcontrol.sumo_tools import run_tool
from tests import nets

SIGNALS = [f"c{number:02}" for number in range(16)]
SHARING = SIGNALS[::3]
"""At these, the eastern crosswalk shares the link of the through movement from the north."""
# Each arm, clockwise from the north, has a right, a through and a left link. Crosswalks follow.
VEHICLES, SIZE = range(12), 16
NORTH_THROUGH, EAST_WALK = 1, 13
LONGEST_RED_S, LONGEST_EXTRA_CLEARANCE_S, WALKING_SPEED_M_S = 12, 15, 1.07
SHORTEST_STAGE_S = 8
"""Every generated stage has all its greens for this long. The steps between stages are shorter."""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Holds a net of crossroads that do not touch, so that one run of SUMO tries many plans."""
    folder = tmp_path_factory.mktemp("crossroads")
    nodes = edges = ""
    for number, name in enumerate(SIGNALS):
        nodes += nets.node(name, 1000 * number, 0, "traffic_light")
        for arm, (x, y) in nets.ARMS.items():
            nodes += nets.node(arm + name, 1000 * number + x, y)
            edges += nets.road(arm + name, name, lanes=1)
    nets.build(folder, nodes, edges, *nets.SIDEWALKS)
    net = ET.parse(folder / "a.net.xml")
    for name in SHARING:
        crosswalk = net.find(f"connection[@tl='{name}'][@linkIndex='{EAST_WALK}']")
        crosswalk.set("linkIndex", str(NORTH_THROUGH))
    net.write(folder / "a.net.xml")
    return folder


def run_and_read(folder, programs, end_s):
    """For each signal, our reading of its program, and the state that SUMO showed each second."""
    logics = [
        f'<tlLogic id="{name}" programID="own" {programs[name]}</tlLogic>' for name in SIGNALS
    ]
    event = '<timedEvent type="SaveTLSStates" dest="states.xml"/>'
    (folder / "own.add.xml").write_text(f"<additional>{''.join(logics)}{event}</additional>")
    run_tool("sumo", "-n", "a.net.xml", "-a", "own.add.xml", "-e", end_s, "-X", "never", cwd=folder)
    shown = defaultdict(list)
    for entry in ET.parse(folder / "states.xml").getroot():
        shown[entry.get("id")].append(entry.get("state"))
    network = read_network(load_net(folder / "a.net.xml", [folder / "own.add.xml"]))
    assert len(network.signals) == len(SIGNALS)
    return [(signal, shown[signal.id]) for signal in network.signals]


def phase(state, **attributes):
    written = " ".join(f'{key}="{value}"' for key, value in attributes.items())
    return f'<phase state="{state}" {written}/>'


# Measuring a log. It has one state for each second.


class Green(NamedTuple):
    link: int
    start: int
    end: int
    yellow: int
    red_yellow: int


def greens_in(states):
    """Every green that the log shows whole."""
    greens = []
    for link in range(SIZE):
        colours = "".join(state[link] for state in states)
        for found in re.finditer(r"(?<=r)(u*)([Gg]+)(y*)(?=[ru])", colours):
            greens.append(Green(link, *found.span(2), len(found[3]), len(found[1])))
    return greens


def stretches(states):
    """Each state that the log shows whole, and for how long."""
    return [(state, len(list(seconds))) for state, seconds in groupby(states)][1:-1]


def vehicle_part(state):
    return state[: len(VEHICLES)]


def direct_changes(ended, foes, greens):
    """The time to each foe's next green, if no whole green and no lagging green lies between."""
    later = [green for green in greens if green.start >= ended.end]
    ends = [green.end for green in later]
    if ended.link in VEHICLES:
        red_from = ended.end + ended.yellow
        ends += [green.end for green in greens if green.link in VEHICLES and green.end > red_from]
    return {g.link: g.start - ended.end for g in later if g.link in foes and g.start < min(ends)}


# Plans made of stages


def timeline(draw, arms, walks):
    """The seconds of one stage, from its first red-yellow to the end of its red."""
    red_yellow, together = draw(st.integers(0, 2)), draw(st.integers(SHORTEST_STAGE_S, 14))
    late = {arm: draw(st.sampled_from([0, 0, 2, 3])) for arm in arms}
    first_end = red_yellow + max(late.values()) + together
    columns = {}
    for arm in arms:
        lag, yellow = draw(st.sampled_from([0, 0, 1, 6])), draw(st.integers(3, 5))
        for link, colour in enumerate("gGg", 3 * arm):
            before = "r" * late[arm] + "u" * red_yellow
            columns[link] = before.ljust(first_end + lag, colour) + "y" * yellow
    for link in walks:
        columns[link] = ("r" * red_yellow).ljust(first_end, "G")
    length = max(map(len, columns.values())) + draw(st.sampled_from([0, 1, 2, 4, 12, 13, 25]))
    rows = [columns.get(link, "").ljust(length, "r") for link in range(SIZE)]
    return ["".join(second) for second in zip(*rows, strict=True)]


@st.composite
def staged_programs(draw):
    """Lagging greens, late starts, long reds, red-yellow, a stage that `next` skips, an offset."""
    north_south, east_west = [[[0, 2]], [[0], [2]]], [[[1, 3]], [[3], [1]]]
    order = draw(st.sampled_from(north_south)) + draw(st.sampled_from(east_west))
    seconds = []
    for arms in order:
        beside = {0: 15, 1: 12, 2: EAST_WALK, 3: 14}
        seconds += timeline(draw, arms, walks=[beside[arm] for arm in arms])
    kind = draw(st.sampled_from(["static", "actuated"]))
    stages = []
    for state, group in groupby(seconds):
        length = len(list(group))
        timing = {"duration": length}
        if kind == "actuated" and length >= SHORTEST_STAGE_S and "G" in state:
            timing = {"duration": length + 7, "minDur": length, "maxDur": length + 20}
        stages.append((state, timing))
    if draw(st.booleans()):
        skipped = draw(st.integers(1, len(stages)))
        stages.insert(skipped, ("G" * SIZE, {"duration": 9}))
        stages[skipped - 1][1]["next"] = (skipped + 1) % len(stages)
    phases = "".join(phase(state, **timing) for state, timing in stages)
    return kind, f'type="{kind}" offset="{draw(st.integers(-60, 60))}">{phases}'


SETTLED_S, CYCLE_S = 60, 230
"""An offset may begin in any stage, so the first seconds are left out. No cycle is longer."""


@settings(max_examples=8)
@given(st.fixed_dictionaries(dict.fromkeys(SIGNALS, staged_programs())))
def test_a_plan_of_stages_is_read_as_sumo_shows_it(folder, drawn):
    programs = {name: program for name, (_, program) in drawn.items()}
    for signal, states in run_and_read(folder, programs, end_s=SETTLED_S + 3 * CYCLE_S):
        states = states[SETTLED_S:]
        greens = greens_in(states)
        ended = [green for green in greens if CYCLE_S / 2 <= green.end < 1.5 * CYCLE_S]
        check_phases(signal, states, is_actuated=drawn[signal.id][0] == "actuated")
        check_vehicle_clearances(signal, ended, greens)
        check_crosswalks(signal, ended, greens)


def check_phases(signal, states, is_actuated):
    """With no traffic, an actuated stage lasts just its minimum."""
    shown_s = {
        vehicle_part(state): length
        for state, length in stretches(states)
        if length >= SHORTEST_STAGE_S and "G" in state
    }
    read = {vehicle_part(phase.state): phase for phase in signal.phases}
    steps = {vehicle_part(state) for state in states if "y" not in state and "u" not in state}
    assert set(shown_s) <= set(read) <= steps  # A leading or lagging green may be a phase too.
    for state, length in shown_s.items():
        minimums_s = {read[state].min_greens_s[link] for link in VEHICLES if state[link] != "r"}
        assert minimums_s == {length if is_actuated else 0}


def check_vehicle_clearances(signal, ended, greens):
    ended = [green for green in ended if green.link in VEHICLES]
    assert {green.link for green in ended} == set(VEHICLES)
    direct = {green: direct_changes(green, signal.foes[green.link], greens) for green in ended}
    brief = {
        green: {foe: s for foe, s in changes.items() if s - green.yellow <= LONGEST_RED_S}
        for green, changes in direct.items()
    }
    starts = [green.start for green in greens if green.link in VEHICLES]
    all_red = {
        green: {
            foe: s
            for foe, s in changes.items()
            if not any(green.end <= start < green.end + s for start in starts)
        }
        for green, changes in direct.items()
    }
    after_all_red = {
        green: {
            foe: s
            for foe, s in changes.items()
            if s <= max(all_red[green].values(), default=0) + LONGEST_RED_S
        }
        for green, changes in direct.items()
    }
    for green, intergreens_s in (brief if any(brief.values()) else after_all_red).items():
        clearance = signal.plan.clearances[green.link, "gGg"[green.link % 3]]
        assert clearance.yellow_s == green.yellow
        assert dict(clearance.intergreens_s) == intergreens_s
        assert signal.plan.red_yellows_s.get(green.link, 0) == green.red_yellow


def check_crosswalks(signal, ended, greens):
    shared = [crosswalk.links for crosswalk in signal.crosswalks if crosswalk.follows_link]
    assert shared == ([(NORTH_THROUGH,)] if signal.id in SHARING else [])
    for crosswalk, read_s in zip(signal.crosswalks, signal.plan.crossing_s, strict=True):
        if crosswalk.follows_link:
            continue  # Its intergreens are those of its vehicle link.
        longest_s = crosswalk.length_m / WALKING_SPEED_M_S + LONGEST_EXTRA_CLEARANCE_S
        walk = next(green for green in ended if green.link in crosswalk.links)
        shown_s = direct_changes(walk, crosswalk.foes, greens).values()
        assert read_s == max((s for s in shown_s if s <= longest_s), default=0)


# Plans made of rings

RING_LINKS = {1: 8, 2: 1, 3: 11, 4: 4, 5: 2, 6: 7, 7: 5, 8: 10}
"""The link of each NEMA phase. The odd ones are left turns."""
SHORTEST_RING_GREEN_S = 5
"""Longer than any red, during which one ring may show by itself."""


@st.composite
def ring_plans(draw):
    """Two rings, whose left turns lead, lag or are missing, and each phase's own timing."""
    rings = [[], []]
    for ring, left in zip([0, 0, 1, 1], [1, 3, 5, 7], strict=True):
        rings[ring] += draw(st.sampled_from([(left, left + 1), (left + 1, left), (0, left + 1)]))
    if draw(st.booleans()):  # The side street's phases are in both rings, and so run alone.
        rings[1][2:] = rings[0][2:]
    timing = st.fixed_dictionaries(
        {
            "minDur": st.integers(SHORTEST_RING_GREEN_S, 15),
            "yellow": st.integers(3, 5),
            "red": st.integers(1, 3),
        }
    )
    return rings, {number: draw(timing) for number in sorted({*rings[0], *rings[1]} - {0})}


def ring_program(rings, timings, recalls):
    first, second = rings
    parameters = {
        "ring1": first,
        "ring2": second,
        "barrier2Phases": (first[1], second[1]),
        "barrierPhases": (first[3], second[3]),
        "minRecall": [number for number in recalls if number],
    }
    text = 'type="NEMA">'
    for key, numbers in parameters.items():
        text += f'<param key="{key}" value="{",".join(map(str, numbers))}"/>'
    for number, timing in timings.items():
        state = ("r" * RING_LINKS[number] + "G").ljust(SIZE, "r")
        text += phase(state, duration=99, name=number, maxDur=40, vehext=2, **timing)
    return text


@settings(max_examples=12)
@given(ring_plans())
def test_rings_are_read_as_sumo_shows_them(folder, plan):
    """Each signal recalls another phase of each ring, so that SUMO shows every pair that it can."""
    rings, timings = plan
    programs = {
        name: ring_program(rings, timings, recalls)
        for name, recalls in zip(SIGNALS, product(*rings), strict=True)
    }
    runs = run_and_read(folder, programs, end_s=200)
    signal, _ = runs[1]
    read = {vehicle_part(phase.state): phase for phase in signal.phases}
    shown = {
        vehicle_part(state)
        for _, states in runs
        for state, seconds in groupby(states)
        if "G" in state and "y" not in state and len(list(seconds)) >= SHORTEST_RING_GREEN_S
    }
    assert set(read) == shown

    changes = 0
    for (_, states), (first, second) in zip(runs, product(range(4), repeat=2), strict=True):
        if first // 2 == second // 2:
            continue  # Only recalls on both sides of the barrier make the rings change together.
        states = states[SETTLED_S:]
        greens = greens_in(states)
        for green in greens:
            assert signal.plan.clearances[green.link, "G"].yellow_s == green.yellow
        for start, next_start in pairwise(sorted({green.start for green in greens})):
            pair = [green for green in greens if green.start == start]
            end = max(green.end for green in pair)
            assert end - start == max(read[vehicle_part(states[start])].min_greens_s)
            clearances = [signal.plan.clearances[green.link, "G"] for green in pair]
            assert next_start - end == max(s for c in clearances for s in c.intergreens_s.values())
            changes += 1
    assert changes
