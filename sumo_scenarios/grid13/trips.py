"""Drawing the grid's trips from a seed."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from mpcontrol.engines.sumo.config import write_config
from mpcontrol.errors import InputError

NET = Path(__file__).resolve().with_name("grid13.net.xml.gz")
SIDE, CORE = 13, range(3, 10)
STEPS = {"n": (0, 1), "e": (1, 0), "s": (0, -1), "w": (-1, 0)}
_IMBALANCE = {"uniform": 0.0, "low-imbalance": 0.1, "high-imbalance": 0.2}
_OFF_PEAK = 0.25
_MOST_TRIPS = 5_000_000
_ROUTING = {
    "device.rerouting.probability": "1",
    "device.rerouting.pre-period": "0",
    "device.rerouting.adaptation-interval": "10",
    "device.rerouting.adaptation-steps": "18",
    "weights.random-factor": "1.3",
    "routing-algorithm": "astar",
}
_CAR = '<vType id="car" length="3.8" minGap="1.2" tau="1.3"/>'

Place = tuple[int, int]


class Peak(NamedTuple):
    rise_s: float
    hold_s: float
    fall_s: float
    trips: int
    end_s: float

    def held_for(self, hold_s: float) -> "Peak":
        """The same highest rate for another length of time, and as long afterwards to clear."""
        slopes_s = (self.rise_s + self.fall_s) * (1 + _OFF_PEAK) / 2
        trips = round(self.trips * (slopes_s + hold_s) / (slopes_s + self.hold_s))
        return self._replace(hold_s=hold_s, trips=trips, end_s=self.end_s + hold_s - self.hold_s)


def node(column: int, row: int) -> str:
    """A to M from the west, 1 to 13 from the south. The stubs end at X, Y, 0 and 14."""
    return f"{'XABCDEFGHIJKLMY'[column + 1]}{row + 1}"


def _end_links(origin: Place, target: Place, first: float, last: float) -> tuple[str, str]:
    """A first and a last link that lie on one shortest path."""

    def step(start: Place, end: Place, luck: float) -> Place:
        (x, y), (east, north) = start, (end[0] - start[0], end[1] - start[1])
        if luck * (abs(east) + abs(north)) < abs(east):
            return x + (1 if east > 0 else -1), y
        return x, y + (1 if north > 0 else -1)

    second = step(origin, target, first)
    before = origin if second == target else step(target, second, last)
    return node(*origin) + node(*second), node(*before) + node(*target)


def write_scenario(
    stem: Path,
    peak: Peak,
    *,
    seed: int,
    demand_veh_h: float | None = None,
    end_s: float | None = None,
    pattern: str = "uniform",
    peak_duration: float | None = None,
    rerouting_period_s: int | None = None,
) -> Path:
    """`demand_veh_h` is the mean while trips begin. Returns the configuration.

    Without a `rerouting_period_s`, each vehicle keeps the route that it chose as it departed.
    """
    peak = peak.held_for(peak_duration) if peak_duration else peak
    knots = np.cumsum([0, peak.rise_s, peak.hold_s, peak.fall_s])
    count = round(demand_veh_h * knots[-1] / 3600) if demand_veh_h else peak.trips
    if count > _MOST_TRIPS:
        raise InputError(f"The setting 'demand' gives over {_MOST_TRIPS:,} trips.")
    dice, seconds = np.random.default_rng(seed), np.arange(knots[-1] + 1)
    begun = np.cumsum(np.interp(seconds, knots, [_OFF_PEAK, 1, 1, _OFF_PEAK]))
    departs = np.sort(np.interp(dice.random(count) * begun[-1], begun, seconds))

    places = [(column, row) for column in range(SIDE) for row in range(SIDE)]
    core = np.array([column in CORE and row in CORE for column, row in places])
    west = np.sign([SIDE // 2 - column for column, _ in places])
    rates = 1 + _IMBALANCE[pattern] * west * ~core
    origins = dice.choice(len(places), count, p=rates / rates.sum())
    targets = dice.choice(np.flatnonzero(core), count)
    while (same := origins == targets).any():
        targets[same] = dice.choice(np.flatnonzero(core), same.sum())
    draws = zip(origins.tolist(), targets.tolist(), dice.random((count, 2)).tolist(), strict=True)
    ends = (_end_links(places[a], places[b], *luck) for a, b, luck in draws)

    routes = stem.with_suffix(".rou.xml")
    with routes.open("w", encoding="utf-8") as file:
        file.write(f"<routes>\n{_CAR}\n")
        file.writelines(
            f'<trip id="{n}" type="car" depart="{depart:.1f}" from="{a}" to="{b}" '
            'departLane="best" departSpeed="max"/>\n'
            for n, (depart, (a, b)) in enumerate(zip(departs.tolist(), ends, strict=True))
        )
        file.write("</routes>\n")
    options = {"net-file": str(NET), "route-files": str(routes), "end": f"{end_s or peak.end_s}"}
    if rerouting_period_s:
        options["device.rerouting.period"] = str(rerouting_period_s)
    return write_config(stem.with_suffix(".sumocfg"), options | _ROUTING)
