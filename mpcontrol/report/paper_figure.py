"""A paper's main figure, drawn from the runs of its reproduction."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from mpcontrol.experiments.papers.findings import Curve, Panel
from mpcontrol.report.figures import PANEL_INCHES, colour, style

_MOST_MARKED_POINTS = 8
"""A longer curve is a series over time, and shows its interval as a band."""


def save_figure(path: Path, panels: Sequence[Panel]) -> None:
    """A label keeps its colour in every panel."""
    labels = dict.fromkeys(curve.label for panel in panels for curve in panel.curves)
    colours = {label: colour(index + 1) for index, label in enumerate(labels)}
    columns = len(panels) if len(panels) <= 3 else 2
    rows = math.ceil(len(panels) / columns)
    with style():
        figure = Figure(figsize=(PANEL_INCHES * columns, 3.3 * rows))
        for place, panel in enumerate(panels, start=1):
            _draw_panel(figure.add_subplot(rows, columns, place), panel, colours)
        figure.savefig(path, dpi=110)


def _draw_panel(axes: Axes, panel: Panel, colours: Mapping[str, str]) -> None:
    for curve in panel.curves:
        _draw_curve(axes, curve, colours[curve.label])
    axes.set(title=panel.title, xlabel=panel.x_label, ylabel=panel.y_label)
    if panel.is_logarithmic:
        axes.set_yscale("log")
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axes.yaxis.set_minor_formatter(NullFormatter())
    elif not any(sample.mean < 0 for curve in panel.curves for sample in curve.y):
        axes.set_ylim(bottom=0)
    points = sorted({x for curve in panel.curves for x in curve.x})
    if len(points) <= _MOST_MARKED_POINTS:
        axes.set_xticks(points, [f"{x:,.0f}" for x in points])
    axes.yaxis.set_major_formatter(StrMethodFormatter("{x:,g}"))
    axes.grid(axis="y")
    axes.legend(fontsize=8)


def _draw_curve(axes: Axes, curve: Curve, shade: str) -> None:
    means = np.array([sample.mean for sample in curve.y])
    widths = np.array([sample.half_width or 0 for sample in curve.y])
    look: dict[str, Any] = {"color": shade, "label": curve.label, "markersize": 4}
    if curve.is_published:
        axes.plot(curve.x, means, "s--", markerfacecolor="white", **look)
    elif len(curve.x) <= _MOST_MARKED_POINTS:
        axes.errorbar(curve.x, means, widths, fmt="o-", capsize=3, **look)
    else:
        axes.plot(curve.x, means, **look)
        axes.fill_between(curve.x, means - widths, means + widths, color=shade, alpha=0.15, lw=0)
