"""Draws the manual's map: `python -m sumo_scenarios.austin.draw docs/img/austin.png`."""

import sys
from pathlib import Path

from matplotlib.figure import Figure

from sumo_scenarios.austin import DEFAULT_HEADWAY_S
from sumo_scenarios.austin.grid import Grid
from sumo_scenarios.austin.transit import bus_lines

_STREET, _BUS, _LAND = "#8a9099", "#c8322d", "#3d6b45"
_PLACES = {"Capitol": (0, 13), "University of Texas": (2, 22.5), "Lady Bird Lake": (-6.5, -0.7)}


def draw(path: Path) -> None:
    """Streets by their lanes, with one-way arrows, signals, bus routes and stops."""
    grid, figure = Grid(), Figure(figsize=(7, 7.6), layout="constrained")
    axes = figure.add_subplot(aspect="equal")
    for road in grid.driven:
        xs, ys = (road.start.x, road.end.x), (road.start.y, road.end.y)
        colour = _BUS if road.bus_lane else _STREET
        axes.plot(xs, ys, color=colour, lw=0.6 * road.lanes * (1 + road.two_way), zorder=1)
        if not road.two_way:
            arrow = ">^<v"[road.bearing // 90]
            axes.plot(sum(xs) / 2, sum(ys) / 2, arrow, color=colour, ms=4.5, zorder=1)
    for line in bus_lines(grid, DEFAULT_HEADWAY_S):
        points = [grid.roads[line.edges[0]].start, *(grid.roads[e].end for e in line.edges)]
        axes.plot([p.x for p in points], [p.y for p in points], color=_BUS, lw=0.8)
    for edge in (edge for stops in grid.table["stations"].values() for edge in stops.values()):
        start, end = grid.roads[edge].start, grid.roads[edge].end
        part = 45 / grid.roads[edge].length_m
        x, y = start.x + part * (end.x - start.x), start.y + part * (end.y - start.y)
        axes.plot(x, y, "s", color=_BUS, mfc="white", ms=5, zorder=4)
    axes.plot([n.x for n in grid.signals], [n.y for n in grid.signals], "ko", ms=2.5)
    for name, place in _PLACES.items():
        axes.text(*place, name, color=_LAND, ha="center", va="center", style="italic")
    for ticks, key in ((axes.set_xticks, "north_south"), (axes.set_yticks, "east_west")):
        names = {street["at"]: street["name"] for street in grid.table[key]}
        ticks(list(names), [_short(name) for name in names.values()])
    axes.tick_params(labelsize=8, length=0)
    axes.tick_params("x", rotation=90)
    axes.spines[:].set_visible(False)
    figure.savefig(path, dpi=100, metadata={"Software": None})


def _short(name: str) -> str:
    for suffix in (" Street", " Boulevard", " Avenue", "bound Frontage Road"):
        name = name.removesuffix(suffix)
    return name.replace("Martin Luther King Jr.", "MLK")


if __name__ == "__main__":
    draw(Path(sys.argv[1]))
