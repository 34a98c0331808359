"""The names and labels in the report's maps and charts."""

import re
from itertools import combinations
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import mpcontrol
from mpcontrol.network.read import read_network
from mpcontrol.report.charts import distributions
from mpcontrol.report.diagram import timing_data
from mpcontrol.report.figures import style
from mpcontrol.report.labels import place_labels
from mpcontrol.report.maps import delay_maps, signal_delays
from mpcontrol.report.names import movement_name, signal_name, told_apart
from mpcontrol.runs.stored import stored_net
from tests import nets

RELEASED = Path(__file__).parents[1] / "released" / "run"


def test_signals_and_movements_go_by_their_streets(tmp_path):
    nodes = nets.node("c", 0, 0, "traffic_light") + nets.node("far", 0, -400)
    nodes += "".join(nets.node(arm, *at) for arm, at in nets.ARMS.items())
    edges = "".join(nets.road(arm, "c", 3, 'name="Main Street"') for arm in "ew")
    edges += nets.road("far", "s", 1, 'name="Oak Avenue"') + nets.road("s", "c", 1)
    nets.build(tmp_path, nodes, edges + nets.road("n", "c", 1))
    source = nets.source_of(nets.finish(tmp_path, ""))
    (signal,) = read_network(source).signals
    assert signal_name(source.net, signal) == "Main Street & Oak Avenue (c)"
    names = {m.name: movement_name(source.net, m) for m in signal.movements}
    assert names["wc->ce"] == "EB through, Main Street"
    assert names["sc->cw"] == "NB left, Oak Avenue"  # Its last edge has no name.
    assert names["nc->cw"] == "SB right"
    assert told_apart(["NB left, Oak", "NB left, Oak"]) == ["NB left, Oak", "NB left 2, Oak"]


def test_the_pictures_of_a_run_have_directions_a_scale_and_only_reds_that_held_someone():
    result = mpcontrol.load(RELEASED)
    source, runs = stored_net(result.folder, result.summary), {"old": [result]}
    network = read_network(source)
    (timing,) = timing_data(runs, network)["signals"]
    rows = dict(timing["rows"])
    north = next(c for c in network.crosswalks if c.id == ":c_c0")
    assert source.net.getEdge("nc") in source.net.getEdge(north.id).getCrossingEdges()
    assert (timing["name"], rows["North crosswalk"]) == ("Signal c", north.links)
    assert "WB right (transit)" in rows
    with style():
        (drawn,) = delay_maps(source, signal_delays(runs), ["old"])
        waits = distributions(runs, network)
    assert {"100 m", "N", "c"} <= set(re.findall(r">([^<>]+)</text>", drawn))
    assert f">old: {result.intersections.max_red_s.max():.0f} s<" in waits


def test_a_crowded_map_takes_the_short_labels_and_none_overlap():
    def labels(count, spread):
        axes = Figure(figsize=(4, 4)).subplots()
        axes.set(xlim=(-1, 1), ylim=(-1, 1))
        centres = np.random.default_rng(1).uniform(-spread, spread, (count, 2))
        wordings = [[f"{word}{n}" for n in range(count)] for word in ("Oak Avenue ", "#")]
        place_labels(axes, centres, np.full(count, 3.0), wordings, [])
        boxes = [text.get_window_extent() for text in axes.texts]
        assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
        return [text.get_text() for text in axes.texts]

    assert labels(2, 0.8) == ["Oak Avenue 0", "Oak Avenue 1"]
    crowded = labels(25, 0.3)
    assert 8 < len(crowded) < 25 and all(text.startswith("#") for text in crowded)
