"""Vehicles that block each other, and those that only wait."""

from pathlib import Path

import pytest

import mpcontrol
from mpcontrol.engines.lockups import find_lockups
from mpcontrol.engines.sumo.standing import Standing
from tests import nets

CORNERS = {"a": (0, 0), "b": (50, 0), "c": (50, 50), "d": (0, 50)}


def ring(folder, kind="priority", **config):
    """A one-way loop that gives way to those who enter, who all drive most of the way round."""
    nodes = edges = flows = ""
    for index, (name, (x, y)) in enumerate(CORNERS.items()):
        after, third, last = ("abcdabc"[index + step] for step in (1, 2, 3))
        nodes += nets.node(name, x, y, kind if name == "a" else "priority")
        nodes += nets.node(name.upper(), 5 * x - 100, 5 * y - 100)
        edges += f'<edge id="{name}{after}" from="{name}" to="{after}" priority="1"/>'
        edges += nets.road(name.upper(), name, 1, 'priority="9"')
        way = (
            f"{name.upper()}{name} {name}{after} {after}{third} {third}{last} {last}{last.upper()}"
        )
        flows += f'<flow id="{name}" period="3"><route edges="{way}"/></flow>'
    nets.build(folder, nodes, edges)
    return nets.finish(folder, flows, end=700, **config)


@pytest.mark.parametrize(("kind", "backend"), [("priority", "traci"), ("traffic_light", "libsumo")])
def test_a_full_loop_is_a_lockup(tmp_path, kind, backend):
    summary = mpcontrol.run(
        ring(tmp_path, kind), controller="fixed-time", backend=backend, out=tmp_path / "o"
    ).summary
    (lockup,) = summary["lockups"]
    cycle = lockup["cycle"]
    assert lockup["junctions"] == list("abcd")
    assert {"ab_0", "bc_0", "cd_0", "da_0"} <= {wait["lane"] for wait in cycle}
    assert [wait["waits_for"] for wait in cycle] == [w["vehicle"] for w in cycle[1:] + cycle[:1]]
    assert lockup["vehicles"] > len(cycle)
    assert lockup["signals_at_red"] == []
    assert lockup["signals_with_green"] == (["a"] if kind == "traffic_light" else [])
    assert any("--time-to-teleport" in note for note in summary["notes"])


def test_the_advice_works(tmp_path):
    summary = mpcontrol.run(ring(tmp_path, time_to_teleport=300), out=tmp_path / "o").summary
    assert summary["lockups"] == []
    assert summary["teleports"] > 0


def test_a_link_with_no_green_is_no_lockup(tmp_path):
    config = nets.cross(tmp_path, lanes=1, edit=nets.plan((9, "GGgrrrGGgrrr")), end=450)
    summary = mpcontrol.run(config, controller="fixed-time", out=tmp_path / "o").summary
    assert summary["lockups"] == []
    assert any("of signal 'c' had no green" in note for note in summary["notes"])


@pytest.mark.parametrize(("last_green_s", "at_red"), [(100, ["s"]), (800, [])])
def test_a_signal_is_part_of_the_cycle_if_it_stays_red(last_green_s, at_red):
    standing = {
        "first": Standing("x_0", "j", 5, {"second": "leader"}, ("s", 0), False),
        "second": Standing("y_0", "k", 9, {"first": "leader"}, None, False),
        "behind": Standing("z_0", "j", 1, {"second": "junction foe"}, None, False),
        "apart": Standing("w_0", "m", 2, {"moving": "leader"}, None, False),
    }
    (lockup,), notes = find_lockups(standing, {"s": [(0, "G"), (last_green_s, "r")]}, 1000)
    assert (lockup["signals_at_red"], lockup["vehicles"], lockup["since_s"]) == (at_red, 3, 9)
    assert notes[1].startswith("1 other vehicle had")


def test_the_verdict_names_the_seeds_and_the_place(cli, tmp_path, in_process):
    words = ("--controllers", "fixed-time", "--seeds", "2", "--seed", "4", "--out", "o")
    done = cli("compare", ring(tmp_path), *words)
    page = Path("o/report.html").read_text().replace("&#39;", "'")
    for text in (done.out, page[page.index('id="verdict"') : page.index("<table")]):
        assert "fixed-time locked up in 2 of 2 seeds" in text
        assert "Seed 5 at junction 'a', 'b', 'c', 'd'" in text
        assert "no signal is part of the cycle" in text
        assert text.count("--time-to-teleport") == 1
