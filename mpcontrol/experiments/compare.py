"""Running controllers on the same seeds. A comparison that was interrupted carries on."""

import json
import shlex
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from mpcontrol.control.presets import RETIMED, RUN_BY_SUMO
from mpcontrol.errors import InputError, unknown
from mpcontrol.experiments.compared import ComparedRuns
from mpcontrol.experiments.entrants import Entrant
from mpcontrol.experiments.pool import Task, Watcher, run_tasks
from mpcontrol.experiments.results import write_results
from mpcontrol.experiments.resuming import Fingerprints, resumable_folder, take_stock
from mpcontrol.files import replace_text, slug
from mpcontrol.opener import read_json
from mpcontrol.runs.scenario import DEFAULT_SEED, Scenario
from mpcontrol.runs.setup import check
from mpcontrol.settings import Settings, assignments

MANIFEST = "comparison.json"
"""It says which run is whose, and with what settings and files each was made."""
MANIFEST_VERSION = 1
_LOCK = ".comparing"
_FOUND_PLAN = Path("retimed-plan", "plan.add.xml")


def compare(
    scenario: Scenario,
    settings: Settings,
    entrants: Sequence[Entrant],
    seed_count: int,
    out: Path,
    *,
    baseline: str | None = None,
    jobs: int | None = None,
    watcher: Watcher | None = None,
    find_plan: Callable[[Path], object] | None = None,
) -> ComparedRuns:
    """The baseline is the first of SUMO's own controllers in the list, or else the first of all.

    If `retimed` has no plan, `find_plan` is to write one into the folder that it is given.
    """
    entrants = _baseline_first(entrants, baseline)
    first = DEFAULT_SEED if settings.seed is None else settings.seed
    with resumable_folder(out, _LOCK, "comparison", resumes=bool(read_manifest(out))) as folder:
        chosen = {entrant.label: entrant.settings_in(settings, folder) for entrant in entrants}
        unplanned = [
            name for name, own in chosen.items() if own.controller == RETIMED and not own.plan
        ]
        for label, own in chosen.items():
            chosen[label] = (
                own if own.controller == RETIMED else own.model_copy(update={"plan": None})
            )
        check(
            scenario, [own for name, own in chosen.items() if not (find_plan and name in unplanned)]
        )
        tasks = {
            label: [
                _task(label, scenario, own, seed, folder)
                for seed in range(first, first + seed_count)
            ]
            for label, own in chosen.items()
        }
        command = _command(scenario, settings, entrants, seed_count)
        _write_manifest(out, tasks, command)
        if unplanned and find_plan and not (folder / _FOUND_PLAN).exists():
            find_plan(out / _FOUND_PLAN.parent)
        for label in unplanned:
            tasks[label] = [_with_plan(task, folder / _FOUND_PLAN) for task in tasks[label]]

        by_seed = [task for same_seed in zip(*tasks.values(), strict=True) for task in same_seed]
        done, todo = take_stock(by_seed)
        fresh, interrupted = run_tasks(todo, jobs, watcher)
        done |= {attempt.task.name: attempt for attempt in fresh}
        found = ComparedRuns(
            folder=out,
            scenario=scenario,
            settings=settings,
            runs={label: [done[task.name] for task in own] for label, own in tasks.items()},
            command=command,
            interrupted=interrupted,
        )
        labels = [{"controller": found.label_of(attempt)} for attempt in found.attempts]
        write_results(folder, found.attempts, labels)
    return found


def read_manifest(folder: Path) -> dict[str, Any]:
    """Empty if the folder has none, as those of sweeps and of earlier releases have not."""
    if not (path := folder / MANIFEST).is_file():
        return {}
    manifest = read_json(path, "comparison file")
    try:
        is_newer = manifest["format_version"] > MANIFEST_VERSION
        is_whole = all({"label", "fingerprint"} <= run.keys() for run in manifest["runs"].values())
    except (AttributeError, KeyError, TypeError):
        is_newer, is_whole = False, False
    if is_newer:
        raise InputError(f"'{path}' was written by a newer mpcontrol. Upgrade to read it.")
    if not is_whole:
        raise InputError(f"'{path}' is damaged: it does not list a comparison's runs.")
    return dict(manifest)


def _baseline_first(entrants: Sequence[Entrant], baseline: str | None) -> list[Entrant]:
    distinct = [
        entrant for place, entrant in enumerate(entrants) if entrant not in entrants[:place]
    ]
    labels = [entrant.label for entrant in distinct]
    if not labels or len(set(map(slug, labels))) < len(labels):
        raise InputError("--controllers needs one or more distinct names, separated by commas.")
    baseline = baseline or next(
        (e.label for e in distinct if e.controller in RUN_BY_SUMO), labels[0]
    )
    if baseline not in labels:
        raise unknown("baseline among --controllers:", baseline, labels)
    return sorted(distinct, key=lambda entrant: entrant.label != baseline)


def _task(label: str, scenario: Scenario, settings: Settings, seed: int, folder: Path) -> Task:
    name = f"{slug(label)}-seed{seed}"
    return Task(name, scenario, settings.model_copy(update={"seed": seed}), folder / name)


def _with_plan(task: Task, plan: Path) -> Task:
    return replace(task, settings=task.settings.model_copy(update={"plan": plan}))


def _write_manifest(out: Path, tasks: Mapping[str, Sequence[Task]], command: str | None) -> None:
    """More seeds and controllers may join an earlier comparison, but nothing in it may change."""
    fingerprints = Fingerprints()
    runs = {
        task.name: {"label": label, "fingerprint": fingerprints.of(task.scenario, task.settings)}
        for label, own in tasks.items()
        for task in own
    }
    for name, earlier in read_manifest(out).get("runs", {}).items():
        if runs.get(name) != earlier:
            why = "had other settings or files" if name in runs else "is not part of this one"
            raise InputError(
                f"The output folder '{out}' is in use by another comparison: its run '{name}' "
                f"{why}. Choose another with --out, or remove it."
            )
    manifest = {"format_version": MANIFEST_VERSION, "command": command, "runs": runs}
    replace_text(out / MANIFEST, json.dumps(manifest, indent=2) + "\n")


def _command(
    scenario: Scenario, settings: Settings, entrants: Sequence[Entrant], seed_count: int
) -> str | None:
    """With every setting that is not a default. None if only Python can name the controllers."""
    if any(Entrant.of(entrant.label) != entrant or "," in entrant.label for entrant in entrants):
        return None
    labels = [entrant.label for entrant in entrants]
    words = ["mpcontrol", "compare", scenario.source]
    words += [word for path in scenario.routes for word in ("--routes", str(path))]
    words += [
        "--controllers",
        ",".join(labels),
        "--baseline",
        labels[0],
        "--seeds",
        str(seed_count),
    ]
    given = settings.given("controller", "caveats")
    words += [word for text in assignments(given) for word in ("--set", text)]
    return shlex.join(words)
