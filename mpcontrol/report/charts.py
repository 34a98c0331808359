"""Queues over time, and the distributions of waits."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
import pandas as pd
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from mpcontrol.network.model import Network
from mpcontrol.report.figures import PANEL_INCHES, colour, side_by_side
from mpcontrol.report.names import shortened
from mpcontrol.runs.result import Result

Runs = Mapping[str, Sequence[Result]]
"""The complete runs of each controller, the baseline first."""

_POINTS = 240
_LONGEST_NAME = 36


def over_time(runs: Runs) -> Markup:
    """The mean over seeds as a line, and their range as a band."""
    panels = {
        "Vehicles queued, or waiting to enter": "backlog",
        "Vehicles on the road": "vehicles",
    }
    figures = []
    for title, column in panels.items():
        figure, axes = _panel(runs)
        for index, (name, results) in enumerate(runs.items()):
            if not results:
                continue
            frames = [result.timeseries.set_index("time_s") for result in results]
            series = [f.assign(backlog=f.queued + f.waiting_to_enter)[column] for f in frames]
            seeds = pd.concat(series, axis=1).sort_index().reset_index()
            size = max(len(seeds) // _POINTS, 6 if len(seeds) >= 120 else 1)
            table = seeds.groupby(np.arange(len(seeds)) // size).mean()
            minutes = (table.pop("time_s") - results[0].summary["begin_s"]) / 60
            label = shortened(name, _LONGEST_NAME)
            axes.plot(minutes, table.mean(axis=1), color=colour(index), label=label)
            low, high = table.min(axis=1), table.max(axis=1)
            axes.fill_between(minutes, low, high, color=colour(index), alpha=0.15, linewidth=0)
        _finish(axes, title, "Minutes from the start")
        figures.append(figure)
    return side_by_side(figures)


def distributions(runs: Runs, network: Network) -> Markup:
    """How long vehicles stand and pedestrians wait, and the longest red that held someone up."""
    panels: dict[tuple[str, str], Callable[[Result], Sequence[float]]] = {
        ("Time standing still, per trip", "trips"): lambda r: r.trips.waiting_time_s.tolist(),
        ("Pedestrian wait, per crossing", "crossings"): lambda r: r.crossings.wait_s.tolist(),
    }
    shares, figures = np.linspace(0, 100, 501), []
    for (title, counted), read in panels.items():
        by_name = {name: [v for r in results for v in read(r)] for name, results in runs.items()}
        if not any(by_name.values()):
            continue
        figure, axes = _panel(runs)
        for index, (name, values) in enumerate(by_name.items()):
            if values:
                label = f"{shortened(name, _LONGEST_NAME)} (longest {max(values):,.0f} s)"
                axes.plot(np.percentile(values, shares), shares, color=colour(index), label=label)
        reach = max(float(np.percentile(values, 99)) for values in by_name.values() if values)
        axes.set(xlim=(0, 1.1 * reach + 1), ylim=(0, 101), ylabel=f"% of {counted} at or below")
        _finish(axes, title, "Seconds")
        figures.append(figure)
    if network.signals:
        figures.append(_longest_reds(runs))
    return side_by_side(figures)


def _longest_reds(runs: Runs) -> Figure:
    """A red counts from when the first vehicle waits, so one with nobody waiting is left out."""
    figure, axes = _panel(runs)
    for index, (name, results) in enumerate(runs.items()):
        if results:
            longest_s = max(result.intersections.max_red_s.max() for result in results)
            axes.barh(index, longest_s, height=0.3, color=colour(index))
            label = f"{shortened(name, _LONGEST_NAME)}: {longest_s:,.0f} s"
            axes.annotate(label, (0, index - 0.15), (4, 3), textcoords="offset points")
    axes.set(title="Longest red with a vehicle waiting", xlabel="Seconds", yticks=[])
    axes.set(xlim=(0, None), ylim=(len(runs) - 0.6, -0.7))
    return figure


def _panel(runs: Runs) -> tuple[Figure, Axes]:
    """With room for a line of the legend for each controller."""
    figure = Figure(figsize=(PANEL_INCHES, 2.7 + 0.2 * len(runs)))
    return figure, figure.subplots()


def _finish(axes: Axes, title: str, label: str) -> None:
    """The legend goes below the chart, where it covers no line."""
    axes.set(title=title, xlabel=label)
    axes.set_ylim(bottom=0)
    axes.grid(axis="y")
    if lines := axes.get_lines():
        labels = [str(line.get_label()) for line in lines]
        axes.figure.legend(lines, labels, loc="outside lower left")
