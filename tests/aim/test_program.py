"""The conflict-point program against brute force, and the motion that it relies on."""

import math
from itertools import chain, combinations, pairwise, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mpcontrol.aim.motion import Approach, Body
from mpcontrol.aim.program import Plan, Program, Request, Slot, first_come, solve

WINDOW = st.tuples(st.integers(0, 3), st.integers(0, 2)).map(lambda w: (w[0], w[0] + w[1]))


@st.composite
def programs(draw):
    program, last, lanes = Program(), {}, draw(st.lists(st.integers(0, 2), min_size=2, max_size=4))
    for v, lane in enumerate(lanes):
        windows = draw(st.lists(WINDOW, min_size=1, max_size=2))
        over, leaving = draw(st.frozensets(st.integers(0, 1))), draw(st.sampled_from("ab"))
        program.requests.append(
            Request(draw(st.integers(-1, 6)), windows, last.get(lane), over, leaving)
        )
        program.taken[v, 0] = draw(st.lists(WINDOW, max_size=1))
        last[lane] = v
    for a, b in combinations(range(len(lanes)), 2):
        orders = [(a, b)] if lanes[a] == lanes[b] else draw(st.sampled_from([[], [(a, b), (b, a)]]))
        for order in orders:
            program.gaps[order] = [[draw(st.integers(1, 4)) for _ in range(2)] for _ in range(2)]
    program.walks = draw(st.dictionaries(st.integers(0, 1), st.integers(-1, 9)))
    program.room = {"a": draw(st.integers(0, 3))}
    return program


def feasible(program, plan):
    def follows(a, b):
        one, other, gap = plan.slots[a], plan.slots[b], program.gaps.get((a, b))
        return gap is not None and other.tick - one.tick >= gap[one.mode][other.mode]

    for v, (mode, tick) in plan.slots.items():
        request = program.requests[v]
        if (
            not request.windows[mode][0] <= tick <= request.windows[mode][1]
            or any(a <= tick <= b for a, b in program.taken.get((v, mode), ()))
            or request.crosswalks & plan.walks
            or request.leader not in (None, *plan.slots)
        ):
            return False
    pairs = ((a, b) for a, b in program.gaps if a in plan.slots and b in plan.slots)
    leaving = sum(program.requests[v].exit_lane == "a" for v in plan.slots)
    return leaving <= program.room["a"] and all(follows(a, b) or follows(b, a) for a, b in pairs)


def every_plan(program):
    options = [
        [None, *(Slot(m, t) for m, (a, b) in enumerate(request.windows) for t in range(a, b + 1))]
        for request in program.requests
    ]
    for walks in chain.from_iterable(combinations(program.walks, n) for n in range(3)):
        for slots in product(*options):
            yield Plan({v: slot for v, slot in enumerate(slots) if slot}, frozenset(walks))


@settings(max_examples=80)
@given(programs())
def test_small_programs_match_brute_force_and_the_fallback_is_safe(program):
    plan, how = solve(program, work_limit=10)
    assert feasible(program, plan)
    assert feasible(program, first_come(program))
    best = max(program.worth(p) for p in every_plan(program) if feasible(program, p))
    assert (program.worth(plan), how) == (best, "optimal")


def test_with_no_time_to_search_it_falls_back_and_says_so():
    program = Program([Request(v + 1, [(0, 30)]) for v in range(8)], room={"a": 0})
    program.gaps = {(a, b): [[10]] for a in range(8) for b in range(8) if a != b}
    assert solve(program, work_limit=0) == (first_come(program), "fallback")
    assert set(solve(program, work_limit=10)[0].slots) == {4, 5, 6, 7}


@given(st.floats(0.5, 200), st.floats(0, 14), st.floats(3, 14), st.floats(0, 1))
def test_every_slot_on_offer_can_be_driven(distance, speed, through, part):
    speed = min(speed, math.sqrt(2 * 4.5 * max(distance - 0.5, 0)))
    approach = Approach(Body(5, 1.8, 2.5, 2.6, 4.5, 1), distance, speed, 14, through)
    for entry in approach.entries():
        time = entry.earliest_s + part * min(entry.latest_s - entry.earliest_s, 20)
        way = approach.trajectory(entry.speed_m_s, time)
        assert way.at(time) == pytest.approx(0, abs=0.05)
        assert (way.at(time + 0.01) - way.at(time)) / 0.01 == pytest.approx(
            entry.speed_m_s, abs=0.2
        )
        speeds = [(way.at(b) - way.at(a)) / 0.25 for a, b in pairwise(np.arange(0, time + 3, 0.25))]
        assert -1e-6 <= min(speeds) <= max(speeds) <= 14 + 1e-6
        changes = np.diff([speed, *speeds]) / 0.25
        assert -4.5 - 1e-6 <= changes.min() <= changes.max() <= 2.6
