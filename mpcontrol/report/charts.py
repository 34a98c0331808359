"""Queues over time, and the distributions of waits."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

import numpy as np
import pandas as pd
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from mpcontrol.audit.log import read_log
from mpcontrol.network.model import Network
from mpcontrol.report.figures import colour, inline
from mpcontrol.runs.result import Result

Runs = Mapping[str, Sequence[Result]]
"""The complete runs of each controller, the baseline first."""

_POINTS = 240


def over_time(runs: Runs) -> Markup:
    """The mean over seeds as a line, and their range as a band."""
    figure = Figure(figsize=(10, 3.1))
    panels = {"Vehicles queued, or waiting to enter": "backlog", "Lyapunov value": "lyapunov"}
    for axes, (title, column) in zip(figure.subplots(1, 2), panels.items(), strict=True):
        for index, (name, results) in enumerate(runs.items()):
            if not results:
                continue
            frames = [result.timeseries.set_index("time_s") for result in results]
            series = [f.assign(backlog=f.queued + f.waiting_to_enter)[column] for f in frames]
            seeds = pd.concat(series, axis=1).sort_index().reset_index()
            size = max(len(seeds) // _POINTS, 6 if len(seeds) >= 120 else 1)
            table = seeds.groupby(np.arange(len(seeds)) // size).mean()
            minutes = (table.pop("time_s") - results[0].summary["begin_s"]) / 60
            axes.plot(minutes, table.mean(axis=1), color=colour(index), label=name)
            low, high = table.min(axis=1), table.max(axis=1)
            axes.fill_between(minutes, low, high, color=colour(index), alpha=0.15, linewidth=0)
        _finish(axes, title, "Minutes from the start")
    return inline(figure)


def distributions(runs: Runs, network: Network) -> Markup:
    panels: dict[str, Callable[[Result], Sequence[float]]] = {
        "Time that a vehicle stands, per trip": lambda r: r.trips.waiting_time_s.tolist(),
        "Pedestrian wait, per crossing": lambda r: r.crossings.wait_s.tolist(),
        "Red time of a movement": lambda r: red_times(r, network),
    }
    samples = {
        title: {name: [v for r in results for v in read(r)] for name, results in runs.items()}
        for title, read in panels.items()
    }
    samples = {title: values for title, values in samples.items() if any(values.values())}
    figure = Figure(figsize=(10, 3.1))
    shares = np.linspace(0, 100, 501)
    for place, (title, by_name) in enumerate(samples.items(), 1):
        axes = figure.add_subplot(1, len(samples), place)
        for index, (name, values) in enumerate(by_name.items()):
            if values:
                label = f"{name} (longest {max(values):,.0f} s)"
                axes.plot(np.percentile(values, shares), shares, color=colour(index), label=label)
        reach = max(float(np.percentile(values, 99)) for values in by_name.values() if values)
        axes.set(
            xlim=(0, 1.1 * reach + 1), ylim=(0, 101), ylabel="% at or below" if place == 1 else ""
        )
        _finish(axes, title, "Seconds")
    return inline(figure)


def red_times(result: Result, network: Network) -> list[float]:
    """Every time from the end of a movement's green to its next, whether or not anyone waited."""
    log, times = read_log(result.folder / "signals.xml", partial=True), []
    for signal in network.signals:
        entries = log.get(signal.id, [])
        for movement in signal.movements:
            red = {s: all(s[k] in "ryYu" for k in movement.links) for s in {s for _, s in entries}}
            flips = [b for a, b in pairwise(entries) if red[a[1]] != red[b[1]]]
            times += [end - start for (start, state), (end, _) in pairwise(flips) if red[state]]
    return times


def _finish(axes: Axes, title: str, label: str) -> None:
    axes.set(title=title, xlabel=label)
    axes.set_ylim(bottom=0)
    axes.grid(axis="y")
    if lines := axes.get_lines():
        axes.legend(lines, [str(line.get_label()) for line in lines], loc="lower right")
