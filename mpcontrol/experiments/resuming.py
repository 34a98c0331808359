"""Carrying on an experiment in the folder that an earlier attempt left."""

import fcntl
import hashlib
import itertools
import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from functools import cache
from pathlib import Path

from mpcontrol.control.user import controller_file
from mpcontrol.errors import InputError, require_file
from mpcontrol.experiments.pool import Attempt, Task
from mpcontrol.files import output_folder, slug
from mpcontrol.runs.result import load
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings

INCOMPLETE = "incomplete"
"""The subfolder for the runs that had not finished."""


class Fingerprints:
    """A code for each run, which changes if its settings or its files do."""

    def __init__(self) -> None:
        self._digest, self._files = cache(_digest), cache(Scenario.input_files)

    def of(self, scenario: Scenario, settings: Settings) -> str:
        """Stored sweeps have it in their folders' names, so it must stay as it is."""
        inputs = [*self._files(scenario, settings.sumo_options), settings.turn_ratios]
        inputs += [controller_file(settings.controller), settings.plan]
        digests = [self._digest(path) for path in inputs if path]
        key = [scenario.name, settings.controller, settings.given("turn_ratios", "plan"), digests]
        return hashlib.sha256(json.dumps(key, sort_keys=True).encode()).hexdigest()[:10]

    def run_name(self, scenario: Scenario, settings: Settings) -> str:
        """The name of the run's folder."""
        return f"{slug(settings.controller)}-seed{settings.seed}-{self.of(scenario, settings)}"


@contextmanager
def locked(marker: Path, experiment: str) -> Iterator[None]:
    """Keep a second experiment out of the marker's folder."""
    with marker.open("a") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"Another {experiment} is running in '{marker.parent}'.") from None
        yield


@contextmanager
def resumable_folder(path: Path, marker: str, experiment: str, *, resumes: bool) -> Iterator[Path]:
    """Claim an output folder, or go back into this experiment's own. Either way, lock it."""
    claim = nullcontext(path.resolve()) if resumes else output_folder(path)
    with claim as folder, locked(folder / marker, experiment):
        yield folder


def take_stock(tasks: Sequence[Task]) -> tuple[dict[str, Attempt], list[Task]]:
    """The finished runs by name, and the other tasks. What those had begun is set aside."""
    done = {task.name: attempt for task in tasks if (attempt := _finished(task))}
    todo = [task for task in tasks if task.name not in done]
    for task in todo:
        _set_aside(task.folder)
    return done, todo


def _finished(task: Task) -> Attempt | None:
    with suppress(InputError):
        summary = load(task.folder).summary
        return Attempt(task, summary) if summary["complete"] else None
    return None


def _set_aside(folder: Path) -> None:
    """Keep what an unfinished run measured."""
    if folder.exists():
        shelf = folder.parent / INCOMPLETE
        shelf.mkdir(exist_ok=True)
        names = (shelf / f"{folder.name}-{n}" for n in itertools.count(1))
        folder.rename(next(name for name in names if not name.exists()))


def _digest(path: Path) -> str:
    with require_file(path, "input file").open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
