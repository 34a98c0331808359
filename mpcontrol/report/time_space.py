"""The time-space diagram: vehicles along a corridor, and the lights at its stop lines."""

import math
import textwrap
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from markupsafe import Markup
from matplotlib.figure import Figure

from mpcontrol.report.corridor import Corridor, StopLine
from mpcontrol.report.figures import LIGHTS, PANEL_INCHES, side_by_side
from mpcontrol.report.names import shortened, streets_at
from mpcontrol.report.replay import Replay, unbroken

_HEIGHT_INCHES = (3.2, 5.2)
"""For one signal, and at most."""
_LABEL_INCHES = 0.3
"""The height of a label of two lines."""
_LABEL_LETTERS = 12
_HEADINGS = {"NB": "Northbound", "EB": "Eastbound", "SB": "Southbound", "WB": "Westbound"}

Trajectory = list[tuple[float, float]]
"""Times, and distances along the corridor."""


def trajectories(replay: Replay, corridor: Corridor) -> list[Trajectory]:
    """One for each time that a vehicle drives along a part of the corridor."""
    found = []
    for samples in replay.vehicles.values():
        along = {
            sample: distance_m
            for sample in samples
            if (distance_m := corridor.distance_m(sample.lane, sample.position_m)) is not None
        }
        for piece in unbroken(along, replay.period_s):
            if len(piece) > 1:
                found.append([(sample.time_s, along[sample]) for sample in piece])
    return found


def bands(replay: Replay, line: StopLine) -> list[tuple[float, float, str]]:
    """The start, the end and the colour of each light that a stop line shows in the window."""
    start_s, stop_s = replay.window
    changes = [(start_s, replay.light(line.signal, line.links, start_s))]
    for time_s, _ in replay.log.get(line.signal, []):
        if start_s < time_s < stop_s:
            light = replay.light(line.signal, line.links, time_s)
            if light != changes[-1][1]:
                changes.append((time_s, light))
    return [(a, b, light) for (a, light), (b, _) in pairwise([*changes, (stop_s, "")])]


def time_space(replays: Mapping[str, Replay], corridor: Corridor, net: Any, when: str) -> Markup:
    """One panel for each run. `when` is a sentence on the minutes that are shown."""
    low, high = _HEIGHT_INCHES
    height = min(low + 0.4 * (len(corridor.stop_lines) - 1), high)
    labels = _labels(corridor, net, height)
    panels = [_panel(name, replay, corridor, labels, height) for name, replay in replays.items()]
    street = corridor.street or "the busiest street"
    caption = (
        f"{_HEADINGS[corridor.direction]} traffic on {street}. Each line is a vehicle, driving "
        "up the page; where the line is level, the vehicle stands. The bars show the light for "
        "traffic that stays on this street at each stop line. A line starts or ends where a "
        f"vehicle joins the street, or leaves it for a turn lane or a side street. {when}"
    )
    return Markup('<figure id="time-space">{}<figcaption>{}</figcaption></figure>').format(
        side_by_side(panels), caption
    )


def _labels(corridor: Corridor, net: Any, height_inches: float) -> dict[float, str]:
    """The cross street at each stop line, but for one too close to the last to have room."""
    low_m, high_m = corridor.extent_m
    room_m = (high_m - low_m) * _LABEL_INCHES / (height_inches - 0.8)
    labels: dict[float, str] = {}
    for line in corridor.stop_lines:
        if line.distance_m - max(labels, default=-math.inf) >= room_m:
            others = [name for name in streets_at(net, line.signal) if name != corridor.street]
            name = others[0] if others else f"Signal {shortened(line.signal, _LABEL_LETTERS)}"
            labels[line.distance_m] = textwrap.fill(
                name, _LABEL_LETTERS, max_lines=2, placeholder="…"
            )
    return labels


def _panel(
    name: str, replay: Replay, corridor: Corridor, labels: Mapping[float, str], height: float
) -> Figure:
    figure = Figure(figsize=(PANEL_INCHES, height))
    axes = figure.subplots()
    start_s, stop_s = replay.window
    gap = [(math.nan, math.nan)]
    points = [point for line in trajectories(replay, corridor) for point in line + gap] or gap
    times, distances = [t - start_s for t, _ in points], [m for _, m in points]
    axes.plot(times, distances, color="#1f2937", linewidth=0.4, alpha=0.75, zorder=3)
    for line in corridor.stop_lines:
        starts, ends, lights = zip(*bands(replay, line), strict=True)
        axes.hlines(
            [line.distance_m] * len(lights),
            [time_s - start_s for time_s in starts],
            [time_s - start_s for time_s in ends],
            colors=[LIGHTS[light] for light in lights],
            linewidth=4,
        )
    axes.set(title=shortened(name, 32), xlabel="Seconds")
    axes.set(xlim=(0, stop_s - start_s), ylim=corridor.extent_m)
    axes.set_yticks(list(labels), list(labels.values()), fontsize=8)
    metres = axes.secondary_yaxis("right")
    metres.set_ylabel("Metres from the first stop line")
    metres.tick_params(labelsize=8)
    return figure
