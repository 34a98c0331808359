"""The report's tables."""

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import pandas as pd

from mpcontrol.control.presets import PRESETS, RETIMED
from mpcontrol.engines.measures import level_of_service
from mpcontrol.experiments.compared import ComparedRuns
from mpcontrol.experiments.verdict import show
from mpcontrol.report.charts import Runs
from mpcontrol.runs.likeness import clearances_of, sensing_of

_NEUTRAL = ("loaded", "plan_warnings")
"""More or less of these is neither better nor worse."""
_MOST_DETAILED_SIGNALS = 40
"""Each adds a table of movements to the page. The run folders have those of all."""
_TURNS = {"L": "left", "T": "through", "R": "right", "U": "U-turn"}
_FOR_A_CLIENT = {
    "fixed-time": "The signal plans of the scenario, as they are written.",
    RETIMED: "The same phases, with the best cycle, splits and offsets that were found.",
    "actuated": "The same phases in order. A green is extended while vehicles keep coming.",
    "lookahead-mp": "Adaptive control. Each signal plans its next greens every second, for the "
    "least delay to everyone who is coming.",
    "max-pressure": "Adaptive control. Each signal serves the phase whose queues most exceed those "
    "on the roads that it feeds (Varaiya 2013).",
}
"""The other controllers are for researchers, who can read their usual descriptions."""


class Cell(NamedTuple):
    text: str
    style: str = ""


class Row(NamedTuple):
    label: str
    cells: list[Cell]
    style: str = ""


class Table(NamedTuple):
    header: list[str]
    rows: list[Row]


def figures(found: ComparedRuns, columns: Sequence[str]) -> Table:
    """Those of these metrics that the runs have, and each controller's change from the baseline."""
    rows, known = [], {metric.column: metric for metric in found.metrics}
    for metric in (known[column] for column in columns if column in known):
        cells = [Cell(show(metric, found.mean(found.baseline, metric)))]
        for name in found.controllers[1:]:
            change, style = found.difference(name, metric), "unclear"
            if change and change.differs_from_zero and metric.column not in _NEUTRAL:
                style = "better" if (change.mean > 0) == (metric.column == "arrived") else "worse"
            cells += [Cell(show(metric, found.mean(name, metric)))]
            cells += [Cell(show(metric, change, signed=True), style)]
        rows.append(Row(metric.label, cells))
    return Table(
        ["", found.baseline, *(h for n in found.controllers[1:] for h in (n, "Change"))], rows
    )


def controllers(summaries: Mapping[str, Mapping[str, Any]]) -> Table:
    rows = []
    for label, summary in summaries.items():
        name = summary["controller"]
        what = (
            PRESETS[name].description.removeprefix("Baseline: ") + "."
            if name in PRESETS
            else "Your own controller."
        )
        seen = sensing_of(summary) or "only the plan's own detectors, if it has any"
        texts = (_FOR_A_CLIENT.get(name, what), seen, clearances_of(summary))
        rows.append(Row(label, [Cell(text[0].upper() + text[1:]) for text in texts]))
    return Table(
        ["Controller", "What it does", "What it sees", "Yellows, reds and minimum greens"], rows
    )


def signals(delays: pd.DataFrame, labels: Sequence[str], names: Mapping[str, str]) -> Table:
    """`delays` is from `maps.signal_delays`."""
    rows = []
    for signal, row in delays.iterrows():
        base, *others = (row[f"delay:{label}"] for label in labels)
        cells = [_number(row.vehicles, ",.0f"), _graded(base)]
        cells += [
            cell for delay in others for cell in (_graded(delay), _number(delay - base, "+.1f"))
        ]
        rows.append(Row(names.get(str(signal), str(signal)), cells))
    header = ["Intersection", "Vehicles", labels[0]]
    return Table(header + [text for label in labels[1:] for text in (label, "Change")], rows)


def movements(runs: Runs, order: Sequence[str]) -> dict[str, Table]:
    """By signal: the mean over the seeds of each approach's and movement's measures."""
    means = {}
    for label, results in runs.items():
        if frames := [result.measures for result in results if len(result.measures)]:
            keys = ["signal", "level", "from_edge", "to_edge", "street", "direction", "turn"]
            pooled = pd.concat(frames).fillna(dict.fromkeys(keys, "")).drop(columns="los")
            means[label] = pooled.groupby(keys, sort=False).mean()
    header = ["", "Controller", "Volume (veh/h)", "Delay (s) and level", "95% queue (m)"]
    header += ["Storage (m)", "Stops per vehicle", "Arrivals on green"]
    tables = {signal: Table(header, []) for signal in order[:_MOST_DETAILED_SIGNALS] if means}
    for key in next(iter(means.values())).index if means else ():
        signal, level, _, _, street, direction, turn = key
        rows = {label: own.loc[key] for label, own in means.items() if key in own.index}
        if signal not in tables or not any(row.volume_veh_h for row in rows.values()):
            continue
        name = {"intersection": "Whole intersection", "approach": f"{direction} {street}".strip()}
        for place, (label, row) in enumerate(rows.items()):
            title = "" if place else name.get(level, f"{direction} {_TURNS.get(turn, turn)}")
            cells = [Cell(label, "name"), *_measures(row)]
            tables[signal].rows.append(
                Row(title, cells, f"{level} {'further' if place else 'first'}")
            )
    return tables


def settings(summaries: Mapping[str, Mapping[str, Any]]) -> Table:
    def text(value: Any) -> str:
        return "-" if value in (None, [], {}) else json.dumps(value, ensure_ascii=False).strip('"')

    own = [summary["settings"] for summary in summaries.values()]
    keys = [k for k in dict.fromkeys(k for s in own for k in s) if k not in ("seed", "caveats")]
    return Table(
        ["Setting", *summaries], [Row(k, [Cell(text(s.get(k))) for s in own]) for k in keys]
    )


def _measures(row: Any) -> list[Cell]:
    queue = _number(row.queue95_m, ",.0f")
    return [
        _number(row.volume_veh_h, ",.0f"),
        _graded(row.delay_s),
        queue._replace(style="worse") if row.queue95_m > row.storage_m else queue,
        _number(row.storage_m, ",.0f"),
        _number(row.stops_per_veh, ".2f"),
        _number(row.arrivals_on_green, ".0%"),
    ]


def _number(value: float, form: str) -> Cell:
    return Cell(format(value, form) if math.isfinite(value) else "-")


def _graded(delay_s: float) -> Cell:
    if not math.isfinite(delay_s):
        return Cell("-")
    level = level_of_service(delay_s)
    return Cell(f"{delay_s:.1f} {level}", "worse" if level in "EF" else "")
