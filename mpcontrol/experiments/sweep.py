"""A grid of settings and seeds from a TOML file, which resumes where it stopped."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from mpcontrol.control.presets import find_preset
from mpcontrol.errors import InputError
from mpcontrol.experiments.pool import Attempt, Task, Watcher, run_tasks
from mpcontrol.experiments.results import write_results
from mpcontrol.experiments.resuming import Fingerprints, locked, take_stock
from mpcontrol.files import claim_folder, read_toml
from mpcontrol.runs.run import resolve_settings
from mpcontrol.runs.scenario import PACKAGED, find_scenario
from mpcontrol.settings import Names, Strict, checked_table, merge, validate

_MARKER = ".sweep"
_MOST_RUNS = 100_000


class SweepFile(Strict):
    scenario: Annotated[Names, Field(min_length=1)]
    routes: Names = ()
    seeds: (
        Annotated[int, Field(ge=1, le=_MOST_RUNS)] | Annotated[list[int], Field(min_length=1)]
    ) = 1
    settings: dict[str, Any] = Field(default_factory=dict)
    grid: dict[str, Any] = Field(default_factory=dict)


@dataclass(frozen=True)
class Swept:
    attempts: list[Attempt]
    reused: int
    interrupted: bool


def plan_sweep(path: Path, folder: Path) -> dict[str, tuple[Task, dict[str, Any]]]:
    """Each run by name, with its grid values. The name changes if its settings or files do."""
    file = validate(SweepFile, read_toml(path, "sweep file"), path)
    axes = dict(_axes(file.grid, (), path))
    if ("seed",) in axes or "seed" in file.settings:
        raise InputError(f"In '{path}': give seeds as the top-level key 'seeds', not as 'seed'.")
    seeds = range(1, file.seeds + 1) if isinstance(file.seeds, int) else file.seeds
    size = reduce(lambda n, values: n * len(values), axes.values(), len(seeds) * len(file.scenario))
    if size > _MOST_RUNS:
        raise InputError(f"'{path}' asks for {size:,} runs. The most is {_MOST_RUNS:,}.")
    routes = [path.parent / name for name in file.routes]
    fingerprints, runs = Fingerprints(), {}
    for name in file.scenario:
        near = path.parent / name
        scenario = find_scenario(name if name in PACKAGED or not near.exists() else near, routes)
        for values in itertools.product(*axes.values()):
            point = dict(zip(axes, values, strict=True))
            nested = (
                reduce(lambda v, k: {k: v}, keys[::-1], value) for keys, value in point.items()
            )
            for seed, table in zip(seeds, itertools.repeat(merge(file.settings, *nested))):
                settings = resolve_settings(
                    scenario, None, checked_table(table | {"seed": seed}, path)
                )
                find_preset(settings.controller)
                run = fingerprints.run_name(scenario, settings)
                varied = {".".join(keys): value for keys, value in point.items()}
                runs[run] = (Task(run, scenario, settings, folder / run), varied)
    return runs


def sweep(
    path: Path,
    out: Path,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    watcher: Watcher | None = None,
) -> Swept:
    """Run what is not finished yet. A run that fails gets a row with its error."""
    runs = plan_sweep(path, out.resolve())
    if not (out / _MARKER).exists():
        claim_folder(out)
    with locked(out / _MARKER, "sweep"):
        done, todo = take_stock([task for task, _ in runs.values()])
        if scheduler and todo:
            from mpcontrol.experiments.cluster import run_on_cluster

            fresh, interrupted = run_on_cluster(todo, scheduler, watcher)
        else:
            fresh, interrupted = run_tasks(todo, jobs, watcher, stop_on_bad_input=False)
        by_name = done | {attempt.task.name: attempt for attempt in fresh}
        attempts = [by_name[name] for name in runs]
        write_results(out, attempts, [varied for _, varied in runs.values()])
    return Swept(attempts, len(done), interrupted)


def _axes(
    table: dict[str, Any], keys: tuple[str, ...], path: Path
) -> Iterator[tuple[tuple[str, ...], list[Any]]]:
    for key, values in table.items():
        if isinstance(values, dict):
            yield from _axes(values, (*keys, key), path)
        elif isinstance(values, list) and values:
            yield (*keys, key), values
        else:
            raise InputError(f"In '{path}': grid.{key} needs a list of one or more values.")
