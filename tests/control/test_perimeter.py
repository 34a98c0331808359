"""Delay-based max pressure, regions and their gates."""

import math
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.control.compose import make_agents
from mpcontrol.control.perimeter import Regulator
from mpcontrol.control.presets import find_preset, with_defaults
from mpcontrol.control.tuning import Tuner
from mpcontrol.control.weights import DelayWeight
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.runs.setup import opened
from mpcontrol.sensing.density import RegionState
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import TurningRatios
from mpcontrol.settings import Settings
from mpcontrol.tables import read_table
from tests.control.test_agent import longest_without_green
from tests.nets import routes

MIDDLE = "250,250 550,250 550,550 250,550"
"""On the small grid: the eight roads to and from the middle signal."""
ROADS = ["A1B1", "B0B1", "B1A1", "B1B0", "B1B2", "B1C1", "B2B1", "C1B1"]


def network_of(config, **values):
    with opened(find_scenario(config), Settings(**values)) as (_, _, network):
        return network


def at_density(network, density, speed_m_s=5.0, now=0.0):
    state, vehicles = RegionState(network.region), density * np.array(network.region.lane_km)
    state.update(now, vehicles, vehicles * speed_m_s)
    return state


@pytest.mark.parametrize(
    ("text", "region"),
    [
        (None, MIDDLE),
        (None, ",".join(ROADS)),
        (None, ROADS),
        (None, [[250, 250], [550, 250], [550, 550], [250, 550]]),
        (
            f'<additional><taz id="core" edges="{" ".join(ROADS)}"/><taz id="x"/></additional>',
            "core",
        ),
        (f'<additional><poly id="core" shape="{MIDDLE}"/></additional>', ""),
        ("".join(f"edge:{road}\r\n" for road in ROADS) + "junction:B1\r\n", ""),
    ],
)
def test_a_region_is_a_polygon_a_taz_or_edges(zoo, tmp_path, text, region):
    file = tmp_path / "region" if text else None
    if text:
        file.write_text(text)
    found = network_of(zoo("grid"), region=region, region_file=file).region
    assert list(found.edges) == ROADS
    assert {name: len(inbound) for name, inbound in found.gates.items()} == dict.fromkeys(
        ("A1", "B0", "B2", "C1"), 3
    )


def test_entries_with_no_signal_are_reported(cli, zoo):
    done = cli("inspect", zoo("short-edges"), "--region", "va,ab")
    assert "Not gated: wv->va" in done.out
    assert "at the perimeter signals a." in done.out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ((), "Give --region"),
        (("--region", "A1B"), "Did you mean 'A1B1'?"),
        (("--region", "0,0 1,x 2,2"), "three or more corners"),
        (("--region", "0,0 1,0 1,1"), "holds no road"),
        (("--region", MIDDLE), "needs --critical-density"),
        (("--region", MIDDLE, "--gate", "self-tuning", "--sensing", "connected"), "region.toml"),
    ],
)
def test_a_gate_that_cannot_work_is_refused(cli, zoo, words, message):
    done = cli("run", zoo("grid"), "--controller", "n-mp", *words)
    assert (done.code, message in done.err) == (2, True)


@pytest.mark.parametrize(("order", "size"), [(1, 1), (2, 4), (3, 13)])
def test_clusters_are_the_shortest_paths_from_the_gate(order, size):
    values = {"region": "450,450 1950,450 1950,1950 450,1950", "cluster_order": order}
    region = network_of("grid13-short", demand=1, **values).region
    clusters = set(region.gates["G3"].values())
    # Order 3: 1 in, 3 onward, then 3 from the middle one and 3 from each side, one of them out.
    assert [len(cluster) for cluster in clusters] == [size]
    assert "G5G4" not in [region.edges[row] for row in clusters.pop()]


def test_the_papers_gates_are_at_the_cores_edge_with_three_inbound_phases_each():
    network = network_of("grid13-paper", demand=1, **find_scenario("grid13-paper").settings())
    sides = {f"{c}{r}" for c in "EFGHI" for r in (4, 10)} | {
        f"{c}{r}" for c in "DJ" for r in range(5, 10)
    }
    assert set(network.region.gates) == sides
    for signal in (signal for signal in network.signals if signal.id in sides):
        inbound = set(network.region.gates[signal.id])
        assert sorted(len(inbound & set(p.movements)) for p in signal.phases) == [0, 1, 1, 1]


def chosen(network, controller, density, queues, **values):
    """The green movements at the western gate, which has seen these queues stand for 10 s."""
    preset = find_preset(controller)
    settings = with_defaults(Settings(critical_density=20, **values), preset)
    agent = next(a for a in make_agents(network, preset, settings, 1.0) if a.signal.id == "A1")
    traffic, counts = Traffic(network, TurningRatios(network)), np.zeros(len(network.movements))
    for movement, queue in queues.items():
        counts[network.movement_index[movement]] = queue
    traffic.update(0.0, counts, counts, counts * 0, None)
    traffic.region = at_density(network, density)
    agent.decide(traffic.observe(agent.signal, 0.0, None))
    shown = agent.sequencer.state
    return {(m.from_edge, m.to_edge) for m in agent.signal.movements if shown[m.links[0]] in "Gg"}


INBOUND, ACROSS = ("left1A1", "A1B1"), ("A0A1", "A1A2")


@pytest.mark.parametrize("weight", ["n-mp", "max-pressure", "lookahead-mp"])
@pytest.mark.parametrize(("density", "served"), [(19, INBOUND), (21.2, INBOUND), (21.4, ACROSS)])
def test_eq_43_lowers_the_inbound_weight(zoo, weight, density, served):
    # 20 - 5 * excess^2 * (sigmoid(20 / 400) - 1/2) * 100 falls below 9 at an excess of 1.33.
    network, queues = network_of(zoo("grid"), region=MIDDLE), {INBOUND: 20, ACROSS: 9}
    assert served in chosen(network, weight, density, queues, gate="n-mp", gate_gain=5)


def test_bang_bang_closes_only_the_inbound_movements(zoo):
    network, beside = network_of(zoo("grid"), region=MIDDLE), ("left1A1", "A1A0")
    green = chosen(network, "bang-bang", 20.1, {INBOUND: 20, beside: 3})
    assert beside in green
    assert INBOUND not in green


def test_delay_mp_conserves_work(zoo):
    network, jam = network_of(zoo("grid"), region=MIDDLE), ("A1B1", "B1C1")
    others = {("A1B1", "B1B0"): 1, ("A1B1", "B1B2"): 1}
    assert INBOUND in chosen(network, "delay-mp", 0, {INBOUND: 60, ACROSS: 1, jam: 9} | others)
    assert ACROSS in chosen(network, "delay-mp", 0, {INBOUND: 60, ACROSS: 1, jam: 25} | others)


def test_feedback_blocks_a_growing_share_of_each_horizon(zoo):
    network = network_of(zoo("grid"), region=MIDDLE)
    regulator = Regulator(
        network, Settings(gate="feedback", critical_density=20, feedback_gain=0.6)
    )
    densities = [25] * 50 + [10] * 20
    blocked = [regulator.restricts(at_density(network, d), 10 * n) for n, d in enumerate(densities)]
    assert np.reshape(blocked, (7, 10)).sum(axis=1).tolist() == [3, 6, 9, 10, 10, 4, 0]


@pytest.mark.parametrize(
    ("speed", "peak"), [(lambda d: 12 * (1 - d / 60), 30), (lambda d: 12 * math.exp(-d / 15), 15)]
)
def test_the_tuner_finds_the_peak_and_raises_a_gain_that_does_not_hold(zoo, speed, peak):
    network, tuner = network_of(zoo("grid"), region=MIDDLE), Tuner(5.0)
    dice = np.random.default_rng(1)
    for n, density in enumerate(np.linspace(1, 1.6 * peak, 300)):
        seen = speed(density) * dice.normal(1, 0.05)
        critical, gain = tuner.review(at_density(network, density, seen, 5.0 * n))
    assert critical == pytest.approx(peak, rel=0.2)
    assert gain > 10


def test_the_tuner_is_not_misled_by_the_slow_queues_of_an_emptying_region(zoo):
    network, tuner = network_of(zoo("grid"), region=MIDDLE), Tuner(5.0)
    filling = [(density, 12 * (1 - density / 60)) for density in np.linspace(1, 45, 300)]
    emptying = [(density, 3.0) for density in np.linspace(45, 1, 300)]
    for n, (density, speed) in enumerate(filling + emptying):
        critical, _ = tuner.review(at_density(network, density, speed, 5.0 * n))
    assert critical == pytest.approx(30, rel=0.1)


@pytest.mark.parametrize("rules", [{}, {"max_cycle": 80, "bus_priority": "always"}])
def test_the_longest_red_outranks_a_closed_gate(zoo, tmp_path, rules):
    values = {"region": MIDDLE, "critical_density": 0.01, "end": 500} | rules
    summary = mpcontrol.run(zoo("grid"), controller="bang-bang", out=tmp_path, **values).summary
    signal = network_of(zoo("grid")).signals[1]
    link = next(m.links[0] for m in signal.movements if (m.from_edge, m.to_edge) == INBOUND)
    log = read_log(tmp_path / "signals.xml")[signal.id]
    assert longest_without_green(log, link) > 60
    assert summary["signals"]["max_red_s"] <= 120
    assert summary["safety"]["violations"] == 0


def test_a_gate_that_the_longest_red_opens_is_counted(zoo, tmp_path):
    def counts(max_red):
        values = {"controller": "bang-bang", "region": MIDDLE, "critical_density": 0.01, "end": 200}
        result = mpcontrol.run(zoo("grid"), max_red=max_red, out=tmp_path / str(max_red), **values)
        return result.summary["decisions"]["rules"]

    never, often = counts(max_red=1000), counts(max_red=45)
    assert never["gate"] > 0 == never.get("gate_overridden", 0)
    assert 0 < often["gate_overridden"] <= often["longest_red"]


def test_the_self_tuning_gate_keeps_a_flooded_region_from_filling(zoo, tmp_path):
    """It is told no critical density, and differs from delay-mp by its gate alone."""
    flood = {"region": MIDDLE, "demand": 9000, "end": 300}
    free, gated = (
        mpcontrol.run(zoo("grid"), controller=name, out=tmp_path / name, **flood)
        for name in ("delay-mp", "self-tuning-n-mp")
    )
    jammed, held = (read_table(run.folder / "region.csv") for run in (free, gated))
    assert gated.summary["decisions"]["rules"]["gate"] > 20
    assert held.density.max() < 0.7 * jammed.density.max()
    assert held.arrived.max() > 0.9 * jammed.arrived.max()  # It does not just shut everyone out.
    assert gated.summary["safety"]["violations"] == 0


@pytest.mark.parametrize(("measure", "counts_slow"), [("time-lost", True), ("stopped", False)])
def test_under_eq_6_only_vehicles_that_stand_are_delayed(
    zoo, tmp_path, monkeypatch, measure, counts_slow
):
    crawler = routes(
        tmp_path,
        '<vType id="slow" maxSpeed="5" sigma="0"/>',
        '<trip id="a" type="slow" depart="0" departSpeed="max" from="nc" to="cs"/>',
    )
    delays, gains = [], DelayWeight.gains

    def noting(weight, seen):
        delays.append(sum(seen.delays().own))
        return gains(weight, seen)

    monkeypatch.setattr(DelayWeight, "gains", noting)
    values = {"controller": "delay-mp", "delay_measure": measure, "guards": False, "end": 25}
    mpcontrol.run(zoo("cross"), routes=[crawler], out=tmp_path / "run", **values)
    assert delays[-1] == pytest.approx(1 - 5 / 13.89 if counts_slow else 0, abs=0.05)


@pytest.mark.long
def test_mfd_proposes_settings_with_which_connected_vehicles_gate(cli, zoo, in_process):
    busy = (zoo("grid"), "--demand", "9000", "--end", "300")
    done = cli("mfd", *busy, "--region", MIDDLE, "--out", "m")
    assert "Proposed critical density" in done.out
    assert Path("m/mfd.png").read_bytes().startswith(b"\x89PNG")
    words = ("--config", "m/region.toml", "--sensing", "connected", "--critical-density", "10")
    pair = ("--controllers", "delay-mp,n-mp", "--seeds", "1", "--out", "c")
    assert cli("compare", *busy, *words, *pair).code == 0
    assert "Density inside the region" in Path("c/report.html").read_text()
    free, gated = (read_table(Path(f"c/{c}-seed1/region.csv")) for c in ("delay-mp", "n-mp"))
    assert gated.density.mean() < 0.9 * free.density.mean()
    assert free.density.corr(free.density_seen) > 0.5
    assert all(a <= b for a, b in pairwise(free.arrived))


@pytest.mark.parametrize("text", ["", "junction:c\n"])
def test_a_region_file_with_no_edge_is_named(cli, zoo, tmp_path, text):
    (tmp_path / "selection.txt").write_text(text)
    done = cli("run", zoo("cross"), "--region-file", tmp_path / "selection.txt")
    assert (done.code, "selection.txt' names no edge" in done.err) == (2, True)
