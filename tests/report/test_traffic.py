"""The time-space diagram and the animation, from real replays."""

import json
import re
import shutil
from dataclasses import replace
from importlib.resources import files
from itertools import pairwise
from pathlib import Path
from types import SimpleNamespace

import pytest

import mpcontrol
from mpcontrol.network.read import read_network
from mpcontrol.report import animation, replay, traffic
from mpcontrol.report.corridor import busiest_corridor
from mpcontrol.report.scene import WIDEST_M, scene_around
from mpcontrol.report.time_space import bands, trajectories
from mpcontrol.report.traffic import traffic_pictures
from mpcontrol.runs.stored import stored_net
from tests import nets
from tests.browser import chromium, needs_chromium

NASTY = "<img src=x></script>"
RELEASED = Path(__file__).parents[1] / "released" / "run"


def opened(result):
    source = stored_net(result.folder, result.summary)
    return source, read_network(source)


@pytest.fixture(scope="module")
def street(tmp_path_factory):
    """Three signals 300 m apart, busiest westbound, with a detector of the user's own."""
    home = tmp_path_factory.mktemp("street")
    nodes, edges = nets.node("w", -200, 0) + nets.node("e", 800, 0), ""
    for a, b in pairwise("wabce"):
        edges += nets.road(a, b, more='name="Main &lt;b&gt;"')
    demand = nets.flow("ec", "aw", 700) + nets.flow("wa", "ce", 200)
    for place, name in enumerate("abc"):
        nodes += nets.node(name, 300 * place, 0, "traffic_light")
        nodes += nets.node(name.upper(), 300 * place, 150)
        edges += nets.road(name.upper(), name, 1, f'name="Side {name}"')
    nets.build(home, nodes, edges)
    loop = '<inductionLoop id="d" lane="ec_0" pos="9" period="60" file="loop.xml"/>'
    (home / "a.add.xml").write_text(f"<additional>{loop}</additional>")
    demand += nets.flow("Bb", "aw", 200)
    config = nets.finish(home, demand, additional_files="a.add.xml", summary_output="s.xml")
    result = mpcontrol.run(config, controller="max-pressure", solver="enumerate", out=home / "run")
    source, network = opened(result)
    corridor = busiest_corridor(result, source.net, network)
    scene = scene_around(corridor, source.net, network)
    window, config = replay.Window(100, 300), replay.replay_config(result)
    seen = replay.replay(result, config, window, [*corridor.edges, *scene.edges])
    return SimpleNamespace(**locals())


def test_the_corridor_is_the_busiest_direction_and_is_measured_along_the_road(street):
    corridor = street.corridor
    assert (corridor.direction, corridor.street) == ("WB", "Main <b>")
    assert [line.signal for line in corridor.stop_lines] == ["c", "b", "a"]
    assert [line.distance_m for line in corridor.stop_lines] == pytest.approx([0, 300, 600], abs=1)
    view = street.scene.view
    assert view.east - view.west <= WIDEST_M and not street.scene.whole


def test_vehicles_cross_the_stop_lines_in_the_green_bands(street):
    lines = trajectories(street.seen, street.corridor)
    steps = [step for line in lines for step in pairwise(line)]
    assert all(0 <= after - before < 20 for (_, before), (_, after) in steps)
    assert any(line[0][1] < 0 and line[-1][1] > 600 for line in lines)
    lights = [
        next(light for start, end, light in bands(street.seen, stop) if start <= time_s < end)
        for stop in street.corridor.stop_lines
        for (_, before), (time_s, after) in steps
        if before <= stop.distance_m < after - 0.01
    ]
    assert len(lights) > 60
    assert "r" not in lights and lights.count("G") > 0.8 * len(lights)
    assert {light for *_, light in bands(street.seen, street.corridor.stop_lines[1])} == set("Gyr")


def test_it_writes_no_file_of_the_users_and_names_stay_text(street):
    def listing():
        return {path: path.stat().st_mtime_ns for path in street.home.rglob("*")}

    before = listing()
    pictures = traffic_pictures({NASTY: street.result}, street.source, street.network)
    assert listing() == before
    assert not list(street.home.rglob("replay.*loop.xml"))
    assert pictures.why_not is None
    assert "Westbound traffic on Main &lt;b&gt;" in pictures.time_space
    assert ">Side b<" in pictures.time_space
    assert not re.search("<img|Main <b>", pictures.time_space + pictures.animation)


def test_dense_traffic_gets_fewer_frames_to_stay_within_the_size(street, monkeypatch):
    def data():
        figure = animation.animation({"a": street.seen}, street.scene, "Here", "")
        return re.search(r'id="animation-data">(.*)</script>', figure)[1]

    whole = data()
    monkeypatch.setattr(animation, "MOST_BYTES", len(whole) // 3)
    assert len(data()) <= len(whole) // 3
    assert (json.loads(whole)["frameSeconds"], json.loads(data())["frameSeconds"]) == (1, 2)
    monkeypatch.setattr(animation, "MOST_BYTES", 100)
    assert animation.animation({"a": street.seen}, street.scene, "Here", "") is None


def test_a_released_folder_with_one_signal_gets_both_pictures():
    result = mpcontrol.load(RELEASED)
    pictures = traffic_pictures({"old": result}, *opened(result))
    assert "Southbound traffic on the busiest street" in pictures.time_space
    assert all(f'["{kind}",' in pictures.animation for kind in ("car", "bus", "pedestrian"))


def test_a_run_that_cannot_be_replayed_says_why(street, tmp_path, monkeypatch):
    def why_not(result):
        pictures = traffic_pictures({"a": result}, street.source, street.network)
        assert pictures.time_space is None and pictures.animation is None
        return pictures.why_not

    result = street.result
    assert "queue engine" in why_not(replace(result, summary=result.summary | {"engine": "queue"}))
    free = result.summary | {"signal_free": {"junctions": 1}}
    assert "signal-free" in why_not(replace(result, summary=free))
    moved = replace(result, folder=shutil.copytree(result.folder, tmp_path / "run"))
    (moved.folder / "replay.add.xml").unlink()
    assert "could not be replayed" in why_not(moved)
    (moved.folder / "replay.sumocfg").unlink()
    assert "has no replay" in why_not(moved)
    with monkeypatch.context() as patch:
        patch.setattr(traffic, "choose_window", lambda *_: replay.Window(0, 1))
        assert "no vehicle used" in why_not(result)
    monkeypatch.setattr(replay, "MOST_VEHICLE_STEPS", 100)
    assert "would take too long" in why_not(result)


# Headless Chromium paints no frames while it dumps a page, so a timer stands in for them.
_VIEWER = """
window.requestAnimationFrame = (step) => setTimeout(step, 100);
window.cancelAnimationFrame = (request) => clearTimeout(request);
const [button, slider, canvas, other] = ["button", "input", "canvas", ".runs > :last-child canvas"]
  .map((selector) => document.querySelector(selector));
const first = canvas.toDataURL(), seen = {};
button.click();
setTimeout(() => {
  seen.label = button.textContent;
  button.click();
  seen.frame = Number(slider.value);
  seen.moved = canvas.toDataURL() !== first;
  setTimeout(() => {
    seen.paused = Number(slider.value) === seen.frame;
    slider.value = 0;
    slider.dispatchEvent(new Event("input"));
    seen.rewound = canvas.toDataURL() === first;
    seen.stacked = other.getBoundingClientRect().top > canvas.getBoundingClientRect().bottom;
    document.title = JSON.stringify(seen);
  }, 500);
}, 1050);
"""


@needs_chromium
def test_the_animation_plays_pauses_and_stacks_on_a_phone(street, tmp_path):
    figure = animation.animation({"a": street.seen, "b": street.seen}, street.scene, "Here", "")
    css, js = (files("mpcontrol.report").joinpath(f"animation.{e}") for e in ("css", "js"))
    page = tmp_path / "page.html"
    page.write_text(
        f'<!doctype html><meta charset="utf-8"><style>{css.read_text("utf-8")}</style>'
        f'<body style="width:390px">{figure}<script>{js.read_text("utf-8")}{_VIEWER}</script>',
        encoding="utf-8",
    )
    dom = chromium(page, "--virtual-time-budget=2000", "--dump-dom")
    seen = json.loads(re.search("<title>(.*?)</title>", dom)[1])
    assert seen.pop("frame") == pytest.approx(10, abs=3)  # A second, at ten times real speed.
    assert seen.pop("label") == "Pause"
    assert seen == {"moved": True, "paused": True, "rewound": True, "stacked": True}


def test_a_corridor_does_not_follow_a_loop_back_through_its_signal(tmp_path):
    ends = {"w": (-200, 0), "n": (0, 150), "p": (100, 0), "q": (150, -30), "r": (150, 30)}
    nodes = nets.node("c", 0, 0, "traffic_light")
    nodes += "".join(nets.node(name, *at) for name, at in ends.items())
    edges = "".join(nets.road(arm, "c", 1) for arm in "wnp")
    edges += "".join(f'<edge id="{a}{b}" from="{a}" to="{b}"/>' for a, b in ("pq", "qr", "rp"))
    nets.build(tmp_path, nodes, edges)
    source = nets.source_of(nets.finish(tmp_path, ""))
    (tmp_path / "movements.csv").write_text("from_edge,to_edge,vehicles\nwc,cp,90\npc,cw,50\n")
    corridor = busiest_corridor(mpcontrol.Result(tmp_path, {}), source.net, read_network(source))
    assert (corridor.direction, len(corridor.stop_lines)) == ("EB", 1)
