import pytest

from mpcontrol.audit.check import Limits, check_signal
from mpcontrol.audit.facts import read_facts
from tests.audit.signals import broken, findings, lights, program, source_with
from tests.nets import build, node, source_of

# The links of each arm, clockwise from the north: right, through, through, left. Then crosswalks.
NS, NS_YELLOW, RED, EW = (
    "gGGgrrrrgGGgrrrrrrrr",
    "yyyyrrrryyyyrrrrrrrr",
    "rrrrrrrrrrrrrrrrrrrr",
    "rrrrgGGgrrrrgGGgrrrr",
)
WALK = RED[:16] + "Grrr"


def rules(zoo, log, **limits):
    facts = read_facts(source_of(zoo("crosswalks")))["c"]
    return {f.rule for f in check_signal("c", [(-99, RED), *log], facts, Limits(**limits))}


def test_a_log_that_meets_every_limit_exactly_is_clean(zoo):
    log = [(0, WALK), (7, RED), (19, NS), (24, NS_YELLOW), (27, RED), (28, EW)]
    assert rules(zoo, log) == set()


@pytest.mark.parametrize(
    ("rule", "log"),
    [
        ("conflict", [(0, "rGrrrGrrrrrrrrrrrrrr")]),
        ("conflict", [(0, "rGrrrrrrrrrrrrrrGrrr")]),
        ("conflict", [(0, lights(20, g=[1, 5]))]),
        ("conflict", [(0, lights(20, G=[1], O=[5]))]),
        ("conflict", [(0, lights(20, g=[1], O=[5]))]),
        ("conflict", [(0, lights(20, G=[1])), (10, lights(20, G=[1], y=[5]))]),
        ("crosswalk", [(0, lights(20, g=[1], G=[16]))]),
        ("pedestrian-clearance", [(0, WALK), (7, RED), (18, lights(20, g=[1]))]),
        ("yellow", [(0, NS), (10, RED)]),
        ("yellow", [(0, NS), (10, NS_YELLOW), (12, RED)]),
        ("yellow", [(0, "rrrGrrrrrrrrrrrrrrrr"), (10, "rrrgrrrrrrrrrrrrrrrr")]),
        ("red-clearance", [(0, NS), (10, NS_YELLOW), (13, EW)]),
        ("red-clearance", [(0, NS), (10, NS_YELLOW), (11, "yyyyrGrryyyyrrrrrrrr")]),
        ("red-clearance", [(0, NS), (10, NS_YELLOW), (13, WALK)]),
        ("red-clearance", [(0, NS), (10, "gGGgrrrrgyygrrrrrrrr"), (12, "gGGGrrrrgyygrrrrrrrr")]),
        ("min-green", [(0, NS), (4, NS_YELLOW)]),
        ("walk", [(0, WALK), (6, RED)]),
        ("pedestrian-clearance", [(0, WALK), (7, RED), (18, NS)]),
        ("yellow-trap", [(0, NS), (10, "yyyyrrrrgGGgrrrrrrrr")]),
    ],
)
def test_each_broken_rule_is_caught(zoo, rule, log):
    assert rules(zoo, log) == {rule}


def test_given_limits_replace_the_plans(zoo):
    log = [(0, NS), (10, NS_YELLOW), (13, EW)]
    assert rules(zoo, log, red_clearance_s=0) == set()
    assert rules(zoo, log, red_clearance_s=0, yellow_s=4) == {"yellow"}


def test_the_plans_own_clearances_are_demanded(zoo):
    facts = read_facts(source_of(zoo("added-program")))["c"]
    log = [(0, "GGgrrrrrrrrr"), (9, "yyyrrrrrrrrr"), (12, "r" * 12), (13, "rrrGGgrrrrrr")]
    assert {f.rule for f in check_signal("c", log, facts, Limits())} == {"yellow", "red-clearance"}


@pytest.mark.parametrize(
    "colours", [{"G": [1, 5]}, {"G": [1], "O": [5]}, {"g": [1], "G": [16]}], ids=str
)
def test_a_conflict_that_the_plan_shows_is_a_warning(zoo, tmp_path, colours):
    state = lights(20, **colours)
    source = source_with(zoo("crosswalks"), tmp_path, program((30, state), (30, EW)))
    (finding,) = findings(source, [(0, state)])
    assert finding.in_plan


def test_foes_that_yield_together_in_the_plan_give_no_warning(zoo, tmp_path):
    state = lights(20, g=[3, 7])
    assert rules(zoo, [(0, state)]) == {"conflict"}
    source = source_with(zoo("crosswalks"), tmp_path, program((30, state), (30, EW)))
    assert findings(source, [(0, state)]) == []


def test_lanes_of_one_movement_may_merge_on_yielding_greens(tmp_path):
    lanes = "".join(f'<connection from="wc" to="ce" fromLane="{n}" toLane="0"/>' for n in range(3))
    (tmp_path / "a.con.xml").write_text(f"<connections>{lanes}</connections>")
    nodes = node("w", -99, 0) + node("c", 0, 0, "traffic_light") + node("e", 99, 0)
    edges = '<edge id="wc" from="w" to="c" numLanes="3"/><edge id="ce" from="c" to="e"/>'
    build(tmp_path, nodes, edges, "-x", "a.con.xml")
    source = source_with(tmp_path / "a.sumocfg", tmp_path, program((9, "Grr"), (9, "rrG")))
    assert broken(source, [(0, "Ggg")]) == set()
    assert broken(source, [(0, "GGg")]) == {"conflict"}
