"""The protected region: its fundamental diagram, densities, and arrivals against the baseline."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from mpcontrol.experiments.mfd import Diagram, points
from mpcontrol.report.charts import Runs
from mpcontrol.report.figures import PANEL_INCHES, colour, side_by_side, style
from mpcontrol.report.names import shortened

_DENSITY = "Density (veh/lane-km)"


def region_charts(runs: Runs, critical: float | None) -> Markup:
    figures = [Figure(figsize=(PANEL_INCHES, 3.2)) for _ in range(4)]
    diagram, arrivals, inside, outside = (figure.subplots() for figure in figures)
    baseline = None
    for index, (name, results) in enumerate(runs.items()):
        if not results:
            continue
        table = pd.concat([points(result.folder) for result in results])
        mean = table.groupby(level=0).mean()
        look: dict[str, Any] = {"color": colour(index), "label": name}
        baseline = mean.arrived if baseline is None else baseline
        minutes = (mean.time_s - results[0].summary["begin_s"]) / 60
        diagram.plot(table.density, table.flow, ".", alpha=0.7, **look)
        arrivals.plot(minutes, (mean.arrived - baseline).reindex(mean.index), **look)
        inside.plot(minutes, mean.density, **look)
        outside.plot(minutes, mean.density_outside, **look)
    _label_diagram(diagram, "Fundamental diagram", critical)
    if critical:
        inside.axhline(critical, color="black", linestyle=":", linewidth=1)
    arrivals.set(title=f"Arrivals so far, less those under\n{shortened(next(iter(runs)), 32)}")
    inside.set(title="Density inside the region", ylabel=_DENSITY, ylim=(0, None))
    outside.set(title="Density outside it", ylabel=_DENSITY, ylim=(0, None))
    for axes in (arrivals, inside, outside):
        axes.set(xlabel="Minutes from the start")
        axes.grid(axis="y")
    arrivals.legend()
    return Markup().join(side_by_side(pair) for pair in (figures[:2], figures[2:]))


def save_diagram(path: Path, diagram: Diagram, runs: Sequence[Path], title: str) -> None:
    with style():
        figure = Figure(figsize=(6.5, 4))
        axes, table = figure.subplots(), pd.concat(map(points, runs))
        axes.plot(table.density, table.flow, ".", color=colour(0), label="Each 100 s")
        axes.plot(diagram.density, diagram.flow, color=colour(1), label="Mean while filling")
        _label_diagram(axes, title, diagram.critical_density)
        figure.savefig(path, dpi=130)


def _label_diagram(axes: Axes, title: str, critical: float | None) -> None:
    if critical:
        label = f"Critical density, {critical:g}"
        axes.axvline(critical, color="black", linestyle=":", linewidth=1, label=label)
    axes.set(title=title, xlabel=_DENSITY, ylabel="Flow (veh/h a lane)")
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.legend()
