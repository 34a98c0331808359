"""`results.csv`: one row a run."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from mpcontrol.experiments.pool import Attempt
from mpcontrol.runs.metrics import METRICS
from mpcontrol.tables import write_table


def write_results(
    folder: Path, attempts: Sequence[Attempt], varied: Sequence[Mapping[str, Any]] = ()
) -> Path:
    path, rows = folder / "results.csv", result_rows(attempts, varied)
    write_table(path, list(rows[0]), [list(row.values()) for row in rows])
    return path


def result_rows(
    attempts: Sequence[Attempt], varied: Sequence[Mapping[str, Any]] = ()
) -> list[dict[str, Any]]:
    """`varied` holds, for each attempt, the settings that deserve columns of their own."""
    rows = []
    for attempt, own in zip(attempts, varied or [{}] * len(attempts), strict=True):
        task, summary = attempt.task, attempt.summary
        settings = task.settings
        row = {"run": task.name, "scenario": task.scenario.name, "engine": settings.engine}
        row |= {"controller": settings.controller} | dict(own)
        figures = {metric.column: metric.read(summary) for metric in METRICS}
        state = {"seed": summary.get("seed", settings.seed), "complete": attempt.error is None}
        rows.append(row | state | figures | {"error": attempt.error})
    return rows
