import pytest

from mpcontrol.audit.check import Limits, check_signal
from mpcontrol.audit.facts import read_facts
from tests.nets import source_of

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


def test_a_conflict_that_the_plan_shows_is_a_warning(zoo):
    facts = read_facts(source_of(zoo("crosswalks")))["c"]
    facts.plan += ("rGrrrGrrrrrrrrrrrrrr",)
    (finding,) = check_signal("c", [(0, facts.plan[-1])], facts, Limits())
    assert finding.in_plan
