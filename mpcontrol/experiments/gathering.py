"""Finding the runs that are already on disk, and sorting them into comparisons."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from mpcontrol.control.presets import RUN_BY_SUMO
from mpcontrol.errors import InputError, unknown
from mpcontrol.experiments.compare import read_manifest
from mpcontrol.experiments.compared import ComparedRuns
from mpcontrol.experiments.pool import Attempt, Task
from mpcontrol.runs.result import load
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings, assignments, validate
from mpcontrol.settings.about import Group, described

_CONDITIONS = (
    *(s.key for s in described(Settings) if s.about.group == Group.SCENARIO and s.key != "seed"),
    "engine",
)
"""Runs that differ in these meet other traffic, so they are not compared with each other."""


class _Found(NamedTuple):
    attempt: Attempt
    label: str | None
    """The one that its comparison gave it."""


def gather(folders: Sequence[Path], baseline: str | None = None) -> list[ComparedRuns]:
    """One comparison for each scenario and demand among these runs, comparisons and sweeps."""
    found = {
        run.attempt.task.folder.resolve(): run for folder in folders for run in _runs_in(folder)
    }
    groups: dict[object, list[_Found]] = defaultdict(list)
    for run in found.values():
        task = run.attempt.task
        conditions = json.dumps(task.settings.model_dump(mode="json", include=set(_CONDITIONS)))
        groups[task.scenario, "" if run.label and len(folders) == 1 else conditions].append(run)
    command = read_manifest(folders[0]).get("command") if len(folders) == 1 else None
    return [_compared(folders[0], runs, baseline, command) for runs in groups.values()]


def _runs_in(folder: Path) -> Iterator[_Found]:
    if not folder.is_dir():
        raise InputError(
            f"'{folder}' is not a folder. Give that of a run, a comparison or a sweep."
        )
    listed = read_manifest(folder).get("runs", {})
    places = {
        path.parent for path in (*folder.glob("summary.json"), *folder.glob("*/summary.json"))
    }
    if not places:
        raise InputError(
            f"'{folder}' holds no run: there is no summary.json in it or in its folders."
        )
    order = {name: place for place, name in enumerate(listed)}
    for place in sorted(places, key=lambda path: (order.get(path.name, len(order)), path.name)):
        summary = load(place).summary
        try:
            scenario = Scenario(summary["scenario"], tuple(map(Path, summary["routes"])))
            settings = validate(Settings, summary["settings"], place / "summary.json")
            error = None if summary["complete"] else summary["failure"]
        except (KeyError, TypeError) as fault:
            raise InputError(f"'{place / 'summary.json'}' is damaged, at {fault}.") from None
        attempt = Attempt(Task(place.name, scenario, settings, place), summary, error)
        yield _Found(attempt, listed.get(place.name, {}).get("label"))


def _compared(
    folder: Path, found: list[_Found], baseline: str | None, command: str | None
) -> ComparedRuns:
    made_up = _labels([run.attempt for run in found])
    runs: dict[str, list[Attempt]] = defaultdict(list)
    for (attempt, label), fallback in zip(found, made_up, strict=True):
        own = runs[label or fallback]
        if twin := next(
            (a for a in own if a.task.settings.seed == attempt.task.settings.seed), None
        ):
            raise InputError(
                f"'{twin.task.folder}' and '{attempt.task.folder}' have the same controller and "
                "seed. Leave one of them out."
            )
        own.append(attempt)
    by_sumo = [
        label for label, own in runs.items() if own[0].task.settings.controller in RUN_BY_SUMO
    ]
    by_sumo.sort(key=lambda label: label != "fixed-time")
    baseline = baseline or found[0].label or [*by_sumo, *runs][0]
    if baseline not in runs:
        raise unknown("baseline", baseline, runs)
    first = runs[baseline][0].task
    ordered = sorted(runs, key=lambda label: label != baseline)
    return ComparedRuns(
        folder=folder,
        scenario=first.scenario,
        settings=first.settings,
        runs={
            label: sorted(runs[label], key=lambda a: a.task.settings.seed or 0) for label in ordered
        },
        command=command,
    )


def _labels(attempts: Sequence[Attempt]) -> Iterator[str]:
    """For each run, its controller with the settings that tell it from that one's other runs."""
    every = [a.task.settings.model_dump(mode="json", exclude={"seed"}) for a in attempts]
    firsts: dict[str, dict[str, object]] = {}
    varied: dict[str, set[str]] = defaultdict(set)
    for own in every:
        first = firsts.setdefault(own["controller"], own)
        varied[own["controller"]].update(key for key in own if own[key] != first[key])
    for own in every:
        telling = {key: value for key, value in own.items() if key in varied[own["controller"]]}
        as_typed = (text.replace('"', "").removesuffix(".0") for text in assignments(telling))
        yield "@".join([own["controller"], *as_typed])
