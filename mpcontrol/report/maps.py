"""The network, coloured by the delay at each signal."""

import math
from typing import Any

import numpy as np
import pandas as pd
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox
from numpy.typing import NDArray

from mpcontrol.netfile import NetFile
from mpcontrol.report.charts import Runs
from mpcontrol.report.figures import PANEL_INCHES, scale_bar_m, side_by_side
from mpcontrol.report.labels import place_labels
from mpcontrol.report.names import shortened, streets_at

_LABELLED_UP_TO = 40
_LONGEST_ID = 10
_LONGEST_STREET = 24
_FEWEST_VEHICLES = 10
_INK = "#374151"


def signal_delays(runs: Runs) -> pd.DataFrame:
    """By signal, the baseline's worst first: position, vehicles, each controller's delay."""
    pooled = {
        name: pd.concat([r.intersections for r in results]).groupby("signal", sort=False)
        for name, results in runs.items()
        if results
    }
    base = next(iter(pooled.values()))
    table = base[["x", "y", "vehicles", "total_delay_s"]].mean()
    for name, signals in pooled.items():
        served = signals.vehicles.sum()
        table[f"delay:{name}"] = signals.total_delay_s.sum() / served.where(served > 0)
    return table.sort_values("total_delay_s", ascending=False)


def delay_maps(source: NetFile, table: pd.DataFrame, names: list[str]) -> list[Markup]:
    """For each controller: the baseline's delay, its own, and the change."""
    gap = [(math.nan, math.nan)]
    edges = (e for e in source.net.getEdges(withInternal=False) if e.allows("passenger"))
    shapes = [edge.getShape(includeJunctions=True) + gap for edge in edges]
    signals = [point for x, y in zip(table.x, table.y, strict=True) for point in [(x, y), *gap]]
    roads = np.array([point for shape in shapes for point in shape] + signals)
    delays = table[[f"delay:{name}" for name in names]].set_axis(names, axis=1)
    busy = delays[table.vehicles >= min(_FEWEST_VEHICLES, table.vehicles.max())]
    scale = Normalize(0, max(busy.fillna(0).to_numpy().max(), 1))
    reach = max(busy.sub(busy[names[0]], axis=0).abs().fillna(0).to_numpy().max(), 1)
    wordings = _wordings(source.net, list(table.index)) if len(table) <= _LABELLED_UP_TO else []

    maps = []
    for name in names[1:] or names:
        panels = [
            (shown, delays[shown], "YlOrRd", scale) for shown in dict.fromkeys([names[0], name])
        ]
        if name != names[0]:
            change = delays[name] - delays[names[0]]
            panels.append(("Change", change, "RdBu_r", Normalize(-reach, reach)))
        figures = []
        for title, values, colours, norm in panels:
            figure, axes, taken = _base_map(title, roads)
            sizes = _signals(axes, table, values, colours, norm)
            place_labels(axes, table[["x", "y"]].to_numpy(), np.sqrt(sizes) / 2, wordings, taken)
            figures.append(figure)
        maps.append(side_by_side(figures))
    return maps


def _wordings(net: Any, signals: list[str]) -> list[list[str]]:
    """The signals' labels by their streets, and by their ids alone for a crowded map."""
    streets = [streets_at(net, signal)[:2] for signal in signals]
    everywhere = set(streets[0]).intersection(*streets) if len(signals) > 1 else set()
    ids, named = [shortened(signal, _LONGEST_ID) for signal in signals], []
    for signal, own in zip(ids, streets, strict=True):
        telling = [shortened(name, _LONGEST_STREET) for name in own if name not in everywhere]
        named.append(" &\n".join(telling) + f" ({signal})" if telling else signal)
    return [named, ids]


def _base_map(title: str, roads: NDArray[np.float64]) -> tuple[Figure, Axes, list[Bbox]]:
    """The roads, with a scale and a north arrow in a strip below them, which labels must avoid."""
    low, high = np.nanmin(roads, axis=0), np.nanmax(roads, axis=0)
    (width_m, height_m), (x, y) = high - low + 1, (low + high) / 2
    title_in, strip_in, key_in, margin_in = 0.3, 0.35, 0.6, 0.2
    inner_in = PANEL_INCHES - 2 * margin_in
    roads_in = min(max(inner_in * height_m / width_m, 1.0), 4.4)
    metres_an_inch = max(width_m / inner_in, height_m / roads_in)
    map_in = roads_in + 2 * margin_in + strip_in
    total_in = title_in + map_in + key_in

    figure = Figure(figsize=(PANEL_INCHES, total_in))
    figure.set_layout_engine("none")
    axes = figure.add_axes((0, key_in / total_in, 1, map_in / total_in))
    axes.plot(*roads.T, color="#c4c9d1", linewidth=0.9, zorder=1)
    half_m, top = PANEL_INCHES * metres_an_inch / 2, y + (roads_in / 2 + margin_in) * metres_an_inch
    bottom = top - map_in * metres_an_inch
    axes.set(title=shortened(title, 40), xlim=(x - half_m, x + half_m), ylim=(bottom, top))
    axes.set_axis_off()

    bar_m, level = scale_bar_m(2 * half_m), bottom + strip_in / 2 * metres_an_inch
    west, east = x - 0.8 * half_m, x + 0.8 * half_m
    axes.plot([west, west + bar_m], [level, level], color=_INK, linewidth=1.2, marker="|")
    axes.plot([east, east], [level - 0.1 * metres_an_inch, level], color=_INK, linewidth=1.2)
    axes.plot(east, level + 0.04 * metres_an_inch, color=_INK, marker="^")
    for text, at in ((f"{bar_m:,} m", west + bar_m), ("N", east)):
        axes.annotate(text, (at, level), (6, 0), textcoords="offset points", va="center")
    strip = Bbox.from_bounds(0, key_in, PANEL_INCHES, strip_in)
    return figure, axes, [strip.transformed(figure.dpi_scale_trans)]


def _signals(
    axes: Axes, table: pd.DataFrame, values: pd.Series, colours: str, norm: Normalize
) -> NDArray[np.float64]:
    """Draw the circles and their key. Returns their sizes, in square points."""
    largest = min(200, 5000 / len(table))
    shares = table.vehicles.to_numpy(float) / max(table.vehicles.max(), 1)
    sizes: NDArray[np.float64] = largest * (0.15 + 0.85 * shares)
    look: dict[str, Any] = {"edgecolors": _INK, "linewidths": 0.6}
    axes.scatter(table.x, table.y, sizes, "white", zorder=2, **look)
    dots = axes.scatter(table.x, table.y, sizes, values, cmap=colours, norm=norm, zorder=3, **look)
    label = "Delay, seconds per vehicle" + ("; blue is less" if colours == "RdBu_r" else "")
    key_height = axes.get_position().y0
    key = axes.figure.add_axes((0.1, 0.75 * key_height, 0.8, 0.2 * key_height))
    axes.figure.colorbar(dots, cax=key, orientation="horizontal", label=label)
    return sizes
