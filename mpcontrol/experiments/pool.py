"""Runs side by side, each in a process of its own, so that a crash takes no other with it."""

import json
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, Protocol

from mpcontrol.engines.outcome import Progress
from mpcontrol.errors import InputError, SimulationError
from mpcontrol.runs.interrupt import deferred_interrupts
from mpcontrol.runs.result import load
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings

_POLL_S = 0.1
"""Short enough that Ctrl-C seems to act at once."""


@dataclass(frozen=True)
class Task:
    name: str
    scenario: Scenario
    settings: Settings
    folder: Path


@dataclass(frozen=True)
class Attempt:
    task: Task
    summary: dict[str, Any]
    """As far as the run got; empty if it never started."""
    error: str | None = None
    bad_input: bool = False


class Watcher(Protocol):
    def track(self, name: str) -> Progress: ...

    def finish(self, name: str, error: str | None) -> None: ...


def default_jobs() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def run_task(task: Task, progress: Progress | None, stopped: Callable[[], bool]) -> Attempt:
    """Run one task in a new process and wait for it."""
    order = {
        "source": task.scenario.source,
        "routes": list(map(str, task.scenario.routes)),
        "settings": task.settings.model_dump(mode="json"),
        "folder": str(task.folder),
        "label": task.name,
    }
    command = [sys.executable, "-P", "-m", "mpcontrol.experiments.worker"]
    report: dict[str, Any] = {}
    with tempfile.TemporaryFile() as printed:
        with subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=printed,
            text=True,
            start_new_session=True,
        ) as process:
            assert process.stdin and process.stdout
            process.stdin.write(json.dumps(order) + "\n")
            process.stdin.flush()
            with _closing_when(stopped, process.stdin):
                for line in process.stdout:
                    report = json.loads(line)
                    if progress and "progress" in report:
                        progress(*report["progress"])
        printed.seek(0)
        last_words = printed.read().decode(errors="replace").strip().splitlines()[-1:]

    summary: dict[str, Any] = {}
    with suppress(InputError):
        summary = load(task.folder).summary
    error = report.get("error") or summary.get("failure")
    if code := process.returncode:
        how = f"signal {-code}" if code < 0 else f"code {code}"
        error = " ".join([f"Its process ended with {how}.", *last_words])
    elif not (error or summary):
        error = "Its process ended before the run began."
    return Attempt(task, summary, error, report.get("bad_input", False))


@contextmanager
def _closing_when(stopped: Callable[[], bool], pipe: IO[str]) -> Iterator[None]:
    """Close a worker's input once `stopped()`, even while the worker reports nothing."""
    done = threading.Event()

    def watch() -> None:
        while not done.wait(_POLL_S):
            if stopped():
                pipe.close()
                return

    thread = threading.Thread(target=watch)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


def run_tasks(
    tasks: Sequence[Task],
    jobs: int | None = None,
    watcher: Watcher | None = None,
    *,
    stop_on_bad_input: bool = True,
) -> tuple[list[Attempt], bool]:
    """The attempts in the order of `tasks`, and whether the user interrupted them."""
    refused = threading.Event()
    with deferred_interrupts() as interrupted:

        def stopped() -> bool:
            return interrupted.is_set() or refused.is_set()

        def work(task: Task) -> Attempt:
            if stopped():
                return Attempt(task, {}, "Not started.")
            attempt = run_task(task, watcher.track(task.name) if watcher else None, stopped)
            if attempt.bad_input and stop_on_bad_input:
                refused.set()
            if watcher and not refused.is_set():
                watcher.finish(task.name, attempt.error)
            return attempt

        with ThreadPoolExecutor(jobs or default_jobs()) as executor:
            attempts = list(executor.map(work, tasks))
    if refused.is_set():
        raise InputError(next(attempt.error for attempt in attempts if attempt.bad_input))
    return attempts, interrupted.is_set()


def run_all(tasks: Sequence[Task], jobs: int | None, watcher: Watcher | None) -> list[Attempt]:
    """As `run_tasks`, for an experiment that cannot go on without every result."""
    return require_all(*run_tasks(tasks, jobs, watcher))


def require_all(attempts: list[Attempt], interrupted: bool) -> list[Attempt]:
    if interrupted:
        raise KeyboardInterrupt(f"The runs so far are in '{attempts[0].task.folder.parent}'.")
    if failed := next((attempt for attempt in attempts if attempt.error), None):
        raise SimulationError(f"The run '{failed.task.folder}' failed. {failed.error}")
    return attempts
