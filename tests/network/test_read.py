from itertools import combinations

import pytest

from mpcontrol import InputError
from mpcontrol.settings import Settings
from mpcontrol.signals.timing import signal_timing
from tests import nets
from tests.nets import network_of, source_of


def movement(signal, name):
    return next(m for m in signal.movements if m.name == name)


def conflict(signal, one, other):
    return any(signal.foes[k] & set(other.links) for k in one.links)


def test_a_cross_has_twelve_movements_and_the_usual_conflicts(zoo):
    (signal,) = network_of(zoo("cross")).signals
    south, north, left = (movement(signal, name) for name in ("nc->cs", "sc->cn", "nc->ce"))
    assert len(signal.movements) == 12
    assert (south.saturation_flow_veh_h, left.saturation_flow_veh_h) == (3600, 1600)
    assert conflict(signal, south, movement(signal, "wc->ce"))
    assert not conflict(signal, south, north)
    assert signal.oncoming[left.links[0]] >= set(north.links)
    assert not signal.oncoming[south.links[0]]


def test_a_yielding_turn_is_slower_than_a_protected_one(zoo):
    (signal,) = network_of(zoo("protected-lefts")).signals
    left = signal.movements.index(movement(signal, "nc->ce"))
    flows = [p.flows_veh_s[p.movements.index(left)] for p in signal.phases if left in p.movements]
    assert [round(flow * 3600) for flow in flows] == [800, 1600]


def test_in_left_hand_traffic_the_right_turn_crosses(zoo):
    (signal,) = network_of(zoo("left-handed")).signals
    assert {m.turn for m in signal.movements if signal.oncoming[m.links[0]]} == {"r"}


def test_crosswalks_know_who_drives_over_them(zoo):
    (signal,) = network_of(zoo("crosswalks")).signals
    north = signal.crosswalks[0]

    def names(links):
        return {m.name for m in signal.movements if links & set(m.links)}

    assert north.length_m == pytest.approx(12.8)
    assert names(north.yielding) == {"ec->cn", "wc->cn"}
    assert names(north.foes - north.yielding) == {"nc->cw", "nc->cs", "nc->ce", "sc->cn"}


def test_both_links_of_a_crossing_belong_to_it(zoo):
    (signal,) = network_of(zoo("second-crossing-link")).signals
    assert [len(crosswalk.links) for crosswalk in signal.crosswalks] == [2] * 4
    assert all(signal.foes[k] == c.foes for c in signal.crosswalks for k in c.links)


def test_approaches_are_followed_over_short_edges(zoo):
    network = network_of(zoo("short-edges"))
    assert list(network.upstream["va"]) == ["va", "wv"]
    assert list(network.upstream["ab"]) == ["ab"]
    onward = {network.movements[k.movement].name: k.share for k in network.downstream["ab"]}
    assert onward == {"ab->be": 0.75, "ab->bs": 0.25}
    assert network.downstream["av"] == ()


def test_the_program_of_an_additional_file_is_the_active_one(zoo):
    (signal,) = network_of(zoo("added-program")).signals
    assert len(signal.phases) == 4
    assert (signal.plan.clearances[0, "G"].yellow_s, signal.plan.longest_red_s) == (4, 2)


def test_a_plan_with_no_yellow_gets_one_from_the_speed(zoo):
    (signal,) = network_of(zoo("no-yellow")).signals
    assert (
        signal_timing(signal, Settings(), 0.1).endings[0, "G"].yellow_s == 3.3
    )  # 1 + 13.89 / 6.1, rounded up
    assert signal_timing(signal, Settings(), 1.0).intergreen_s == 4 + 1


@pytest.mark.parametrize(
    ("kind", "light", "reason"),
    [
        ("rail", "x", "rail crossing"),
        ("rail", "r", "rail signal"),
        ("one-phase", "c", "one phase"),
        ("dark", "c", "no green"),
    ],
)
def test_some_lights_are_left_alone(zoo, kind, light, reason):
    assert reason in network_of(zoo(kind)).left_alone[light]


def test_the_plans_phases_can_be_kept_beside_the_generated_ones(zoo):
    def states(**options):
        return [phase.state for phase in network_of(zoo("cross"), **options).signals[0].phases]

    own, generated = states(), states(generate_phases=True)
    assert not set(own) & set(generated)  # The plan's left turns are permissive.
    assert states(generate_phases=True, keep_plan_phases=True) == own + generated


def test_generated_phases_are_exactly_the_maximal_compatible_sets(zoo):
    (signal,) = network_of(zoo("protected-lefts"), generate_phases=True).signals
    moves = signal.movements
    compatible = [
        set(group)
        for size in range(1, 13)
        for group in combinations(range(12), size)
        if not any(conflict(signal, moves[a], moves[b]) for a, b in combinations(group, 2))
    ]
    maximal = [tuple(sorted(s)) for s in compatible if not any(s < t for t in compatible)]
    assert sorted(phase.movements for phase in signal.phases) == sorted(maximal)


@pytest.mark.parametrize(
    "turns",
    [
        '<edgeRelation from="ab" to="be" count="10"/><edgeRelation from="ab" to="bs" count="40"/>',
        '<fromEdge id="ab"><toEdge id="be" probability=".2"/><toEdge id="bs" probability=".8"/>'
        "</fromEdge>",
    ],
)
def test_turn_ratios_are_read_in_both_of_sumos_forms(zoo, tmp_path, turns):
    path = tmp_path / "turns.xml"
    path.write_text(f'<data><interval begin="0" end="99">{turns}</interval></data>')
    network = network_of(zoo("short-edges"), turn_ratios=path)
    onward = {network.movements[k.movement].name: k.share for k in network.downstream["ab"]}
    assert onward == pytest.approx({"ab->be": 0.2, "ab->bs": 0.8})


@pytest.mark.parametrize(
    ("turn", "message"),
    [
        ('from="abb" to="be" count="1"', "Did you mean 'ab'"),
        ('from="ab" to="va" count="1"', "does not lead"),
        ('from="ab" to="be" count="0,5"', "not '0,5'"),
    ],
)
def test_bad_turn_ratios_are_refused(zoo, tmp_path, turn, message):
    path = tmp_path / "turns.xml"
    path.write_text(f"<data><interval><edgeRelation {turn}/></interval></data>")
    with pytest.raises(InputError, match=message):
        network_of(zoo("short-edges"), turn_ratios=path)


def test_a_joined_signal_has_no_foes_between_its_junctions(zoo):
    (signal,) = network_of(zoo("joined")).signals
    net = source_of(zoo("joined")).net
    at = {k: net.getEdge(m.from_edge).getToNode() for m in signal.movements for k in m.links}
    assert len(set(at.values())) == 2
    assert any(signal.foes)
    assert all(at[link] is at[foe] for link in at for foe in signal.foes[link])


def test_a_phase_of_greens_that_never_end_is_no_red_clearance(tmp_path):
    stages = ((19, "GGgrrrGGgrrr"), (5, "GGgrrryyyrrr"), (51, "GGgrrrrrrrrr"))
    config = nets.one_lane(tmp_path, edit=nets.plan(*stages))
    (signal,) = network_of(config).signals
    assert (len(signal.phases), signal.plan.longest_red_s) == (2, 0)
