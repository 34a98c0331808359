import numpy as np
import pytest

import mpcontrol
from mpcontrol.control.presets import find_preset, with_defaults
from mpcontrol.sensing.approaches import Sighting
from mpcontrol.sensing.fleet import Fleet
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import TurningRatios
from mpcontrol.settings import Settings
from tests.control.test_agent import network_of
from tests.control.test_lookahead import EAST, NORTH, car, queue


def wishes(config, controller, vehicles, seconds=1, **settings):
    """The phase that the weight asks for in each second, while phase 0 serves the north."""
    network, preset = network_of(config), find_preset(controller)
    (signal,), size = network.signals, len(network.movements)
    weight = preset.weight(signal, with_defaults(Settings(**settings), preset), None)
    traffic, wished = Traffic(network, TurningRatios(network)), []
    movements = np.array([network.movement_index[v[0]] for v in vehicles], dtype=np.intp)
    distances, speeds = (np.array([v[n] for v in vehicles]) for n in (1, 2))
    sighting = Sighting(Fleet(movements, distances, speeds), lambda _: ())
    queues, halted = (np.bincount(movements, w, size) for w in (speeds >= 0, speeds == 0))
    for now in range(seconds):
        traffic.update(now, queues, halted, np.zeros(size), lambda: sighting)
        totals = [sum(row) for row in weight.gains(traffic.observe(signal, now, 0))]
        wished.append(totals.index(max(totals)))
    return wished


@pytest.mark.parametrize(
    ("distances_m", "hold_weight", "phase"),
    [
        ((20, 50, 80, 110), 1.0, 0),
        ((20, 50), 1.0, 1),
        ((20, 50), 2.0, 0),
        ((20, 50, 180, 190), 1.0, 1),  # The last two cannot reach the line in 10 s.
    ],
)
def test_advanced_mp_holds_a_green_for_the_vehicles_in_range(zoo, distances_m, hold_weight, phase):
    vehicles = [car(NORTH, distance_m) for distance_m in distances_m] + queue(EAST, 3)
    settings = {"hold_weight": hold_weight, "decision_interval": 10}
    assert wishes(zoo("no-yellow"), "advanced-mp", vehicles, **settings) == [phase]


@pytest.mark.parametrize(("at_green", "changes_at_s"), [(0, 10), (2, None), (4, 10)])
def test_sotl_changes_at_its_threshold_unless_a_small_platoon_crosses(zoo, at_green, changes_at_s):
    vehicles = [car(NORTH, 6.0 * place) for place in range(at_green)] + queue(EAST, 3)
    wished = wishes(zoo("no-yellow"), "sotl", vehicles, seconds=20, sotl_threshold=30)
    assert (wished.index(1) if 1 in wished else None) == changes_at_s


@pytest.mark.parametrize("controller", ["advanced-mp", "sotl"])
def test_a_rival_beats_a_stale_plan_with_a_clean_audit(zoo, tmp_path, controller):
    plan, rival = (
        mpcontrol.run(
            zoo("added-program"), controller=name, demand=700, out=tmp_path / name
        ).summary
        for name in ("fixed-time", controller)
    )
    assert rival["safety"]["violations"] == 0
    assert rival["vehicles"]["mean_delay_s"] < plan["vehicles"]["mean_delay_s"]
