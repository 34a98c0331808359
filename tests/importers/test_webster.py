from hypothesis import given
from hypothesis import strategies as st

from mpcontrol.importers.programs import programs
from mpcontrol.importers.template import Stage
from mpcontrol.importers.webster import green_times


def test_cycle_and_splits_worked_by_hand():
    # Y = 0.6 and L = 10, so the cycle is 20 / 0.4 = 50 s, and 40 s of green split 3:1.
    assert green_times([0.45, 0.15], [5, 5], lost_s=10) == [30, 10]


def test_a_pedestrian_minimum_lengthens_the_cycle():
    # The first stage keeps 60% of the cycle, so the other 18 + 10 s are 40% of 70 s.
    assert green_times([0.45, 0.15], [5, 18], lost_s=10) == [42, 18]


def test_oversaturation_gives_the_longest_cycle():
    assert green_times([0.9, 0.2], [5, 5], lost_s=10) == [90, 20]


def test_no_traffic_gives_the_minimums():
    assert green_times([0, 0], [5, 14], lost_s=10) == [5, 14]


@given(st.lists(st.tuples(st.floats(0, 2), st.integers(5, 25)), min_size=1, max_size=8))
def test_minimums_and_cap_hold(stages):
    ratios, minimums = zip(*stages, strict=True)
    lost_s = 5 * len(stages)
    greens = green_times(ratios, minimums, lost_s)
    assert all(green >= least for green, least in zip(greens, minimums, strict=True))
    assert sum(greens) + lost_s <= max(120, sum(minimums) + lost_s)


def test_a_program_clears_its_crosswalk_before_the_next_stage():
    stages = [Stage("GrG", "Grr", "yrr", 12.8, 0.45e-3), Stage("rGr", "rGr", "ryr", 0, 0.15e-3)]
    (logic,) = programs({"a": stages}, 1000, "0")
    # 12.8 m take 12 s: 7 s of green, 4 s of yellow and 1 s of red.
    assert [(p.get("state"), p.get("duration"), p.get("minDur")) for p in logic] == [
        ("GrG", "23", "7"),
        ("Grr", "7", None),
        ("yrr", "4", None),
        ("rrr", "1", None),
        ("rGr", "10", "5"),
        ("ryr", "4", None),
        ("rrr", "1", None),
    ]
