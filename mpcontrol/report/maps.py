"""The network, coloured by the delay at each signal."""

import math

import numpy as np
import pandas as pd
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from mpcontrol.netfile import NetFile
from mpcontrol.report.charts import Runs
from mpcontrol.report.figures import inline

_LABELLED_UP_TO = 40
_LONGEST_LABEL = 10
_FEWEST_VEHICLES = 10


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
    roads = np.array([point for shape in shapes for point in shape] or gap * 2)
    width, height = np.nan_to_num(np.nanmax(roads, axis=0) - np.nanmin(roads, axis=0)) + 1
    delays = table[[f"delay:{name}" for name in names]].set_axis(names, axis=1)
    busy = delays[table.vehicles >= min(_FEWEST_VEHICLES, table.vehicles.max())]
    scale = Normalize(0, max(busy.fillna(0).to_numpy().max(), 1))
    reach = max(busy.sub(busy[names[0]], axis=0).abs().fillna(0).to_numpy().max(), 1)

    maps = []
    for name in names[1:] or names:
        figure = Figure(figsize=(10, 1.1 + min(max(3.2 * height / width, 1.5), 4.8)))
        panels = [
            (shown, delays[shown], "YlOrRd", scale) for shown in dict.fromkeys([names[0], name])
        ]
        if name != names[0]:
            change = delays[name] - delays[names[0]]
            panels.append(("Change", change, "RdBu_r", Normalize(-reach, reach)))
        for place, (title, values, colours, norm) in enumerate(panels, 1):
            axes = figure.add_subplot(1, len(panels), place)
            axes.plot(*roads.T, color="#c4c9d1", linewidth=0.9, zorder=1)
            _signals(axes, table, values, colours, norm)
            axes.set(title=title, aspect="equal")
            axes.set_axis_off()
        maps.append(inline(figure))
    return maps


def _signals(
    axes: Axes, table: pd.DataFrame, values: pd.Series, colours: str, norm: Normalize
) -> None:
    largest = min(260, 7000 / len(table))
    sizes = largest * (0.15 + 0.85 * table.vehicles / max(table.vehicles.max(), 1))
    axes.scatter(table.x, table.y, sizes, "white", edgecolors="#374151", linewidths=0.6, zorder=2)
    dots = axes.scatter(
        table.x,
        table.y,
        sizes,
        values,
        cmap=colours,
        norm=norm,
        edgecolors="#374151",
        linewidths=0.6,
        zorder=3,
    )
    label = "Seconds per vehicle" + ("; blue is less delay" if colours == "RdBu_r" else "")
    axes.figure.colorbar(dots, ax=axes, location="bottom", shrink=0.8, pad=0.02, label=label)
    if len(table) <= _LABELLED_UP_TO:
        for name, x, y, size in zip(table.index, table.x, table.y, sizes, strict=True):
            text = name if len(name) <= _LONGEST_LABEL else f"{name[: _LONGEST_LABEL - 1]}…"
            shift = (math.sqrt(size) / 2 + 1, 3)
            axes.annotate(text, (x, y), shift, textcoords="offset points", fontsize=7, zorder=4)
