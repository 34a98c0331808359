"""NEMA plans: legal pairs, each phase's own timing, and ring order."""

from itertools import groupby, pairwise

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from tests import nets
from tests.control.test_agent import agent_for, drive

LEFT = {1: 2, 5: 8, 3: 5, 7: 11}
THROUGH = {2: 7, 6: 1, 4: 10, 8: 4}
LINKS = LEFT | THROUGH
"""The link, and so the movement, of each phase on the cross with turn lanes."""


def eight_phases(folder, net_folder, rings=("1,2,3,4", "5,6,7,8"), recalls=""):
    """Protected lefts. The main street has long minimum greens and clearances."""
    phases = ""
    for number, link in LINKS.items():
        green = [link, link - 1] if number in THROUGH else [link]
        state = "".join("G" if k == link else "g" if k in green else "r" for k in range(12))
        least, yellow, red = (20, 5, 2) if number in (2, 6) else (5, 3, 1)
        phases += (
            f'<phase duration="99" state="{state}" name="{number}" minDur="{least}" maxDur="40" '
            f'vehext="2" yellow="{yellow}" red="{red}"/>'
        )
    last = [",".join(ring.split(",")[place] for ring in rings) for place in (1, 3)]
    values = {"ring1": rings[0], "ring2": rings[1], "minRecall": recalls}
    values |= {"barrier2Phases": last[0], "barrierPhases": last[1]}
    parameters = "".join(f'<param key="{key}" value="{value}"/>' for key, value in values.items())
    (folder / "rings.add.xml").write_text(
        f'<additional><tlLogic id="c" programID="rings" type="NEMA">{parameters}{phases}</tlLogic>'
        "</additional>"
    )
    files = {"net_file": net_folder / "a.net.xml", "route_files": net_folder / "a.rou.xml"}
    return nets.finish(folder, "", additional_files="rings.add.xml", **files)


@pytest.fixture
def rings(zoo, tmp_path):
    return lambda **values: eight_phases(tmp_path, zoo("protected-lefts").parent, **values)


def loads(by_phase):
    queues = dict.fromkeys(range(12), 0.0) | {LINKS[n]: load for n, load in by_phase.items()}
    return list(queues.values())


def pairs(log):
    """Each pair of phases that showed, with its start."""
    shown = ((time, {n for n, link in LINKS.items() if state[link] == "G"}) for time, state in log)
    whole = (entry for entry in shown if len(entry[1]) == 2)
    return [next(run) for _, run in groupby(whole, key=lambda entry: entry[1])]


def test_the_phases_are_the_legal_pairs_and_a_plain_cycle_comes_first(rings):
    (signal,) = nets.network_of(rings(rings=("2,1,3,4", "5,6,7,8"), recalls="2,6")).signals
    labels = [phase.ring_label for phase in signal.phases]
    assert labels[: signal.cycle_phases] == ["2+5", "1+6", "3+7", "4+8"]
    assert sorted(labels[signal.cycle_phases :]) == ["1+5", "2+6", "3+8", "4+7"]
    assert signal.rings.recalls == {2, 6}


@pytest.mark.parametrize("solver", ["cp-sat", "enumerate"])
def test_one_ring_changes_while_the_other_serves_its_minimum_green(rings, solver):
    agent = agent_for(rings(), solver=solver, decision_interval=1)
    log = drive(agent, lambda now: loads({2: 9, 5: 5} if now < 3 else {2: 9, 6: 5}), 30)
    assert pairs(log[:-1]) == [(0, {2, 5}), (9, {2, 6})]  # Phase 5's own 5 s, 3 s and 1 s
    assert all(state[LINKS[2]] == "G" for _, state in log)


def test_both_rings_cross_the_barrier_together_after_their_own_times(rings):
    agent = agent_for(rings(), decision_interval=1)
    log = drive(agent, lambda now: loads({2: 9, 6: 9} if now < 3 else {4: 9, 8: 9}), 40)
    assert pairs(log[:-1]) == [(0, {2, 6}), (20 + 5 + 2, {4, 8})]


@pytest.mark.parametrize(
    ("order", "waiting", "recalls", "expected"),
    [
        ("free", {3: 1}, "", [{2, 6}, {4, 8}]),
        ("ring", {}, "", [{2, 6}, {4, 8}]),
        ("ring", {3: 1}, "", [{2, 6}, {3, 8}, {4, 8}]),
        ("ring", {}, "7", [{2, 6}, {4, 7}, {4, 8}]),
    ],
)
def test_ring_order_skips_only_the_phases_with_no_call(rings, order, waiting, recalls, expected):
    agent = agent_for(rings(recalls=recalls), phase_order=order, decision_interval=1)
    log = drive(agent, lambda now: loads({2: 9, 6: 9} if now < 3 else {4: 9, 8: 9} | waiting), 50)
    assert [pair for _, pair in pairs(log[:-1])] == expected


def test_ring_order_goes_back_only_when_the_other_side_has_no_call(rings):
    def after_the_main_street(side_street):
        agent = agent_for(rings(), phase_order="ring", decision_interval=1)
        later = {1: 9, 5: 9} | side_street
        log = drive(agent, lambda now: loads({2: 9, 6: 9} if now < 3 else later), 28)
        return pairs(log[:-1])[1][1]

    assert after_the_main_street({}) == {1, 5}
    assert 4 in after_the_main_street({4: 1})


def test_ring_order_keeps_the_longest_red(rings):
    agent = agent_for(rings(), phase_order="ring")
    log = drive(agent, lambda _: loads(dict.fromkeys(LINKS, 1) | {2: 90, 6: 90}), 900)
    for link in LINKS.values():
        changes = [next(run) for _, run in groupby(log, key=lambda entry: entry[1][link] == "G")]
        reds = [b - a for (a, state), (b, _) in pairwise(changes) if state[link] != "G"]
        assert max(reds) <= 120
    assert sum(pair == {2, 6} for _, pair in pairs(log)) < 900 / 70


@pytest.mark.parametrize("order", ["free", "ring"])
def test_in_sumo_the_rings_change_apart_with_a_clean_audit(rings, tmp_path, order):
    config = rings()
    ours = mpcontrol.run(config, phase_order=order, end=600, out=tmp_path / "a").summary
    assert ours["safety"]["violations"] == 0
    assert len({frozenset(p) for _, p in pairs(read_log(tmp_path / "a" / "signals.xml")["c"])}) > 4


def test_on_a_real_corridor_both_orders_beat_the_agencys_plan(data, tmp_path):
    variants = {"own": {"controller": "fixed-time"}, "free": {}, "ring": {"phase_order": "ring"}}
    own, free, ring = (
        mpcontrol.run(data / "field" / "alabama", end=9300, out=tmp_path / name, **settings).summary
        for name, settings in variants.items()
    )
    for ours in (free, ring):
        assert ours["safety"]["violations"] == 0
        assert ours["vehicles"]["mean_delay_s"] < own["vehicles"]["mean_delay_s"]


def test_ring_order_and_a_longest_cycle_are_refused_together(cli, rings):
    done = cli("run", rings(), "--phase-order", "ring", "--max-cycle", "120")
    assert (done.code, "phase_order cannot be 'ring' with a max_cycle" in done.err) == (2, True)
