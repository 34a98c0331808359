"""Controllers on the same seeds, and their paired differences from a baseline."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from mpcontrol.control.presets import RETIMED, find_preset
from mpcontrol.errors import InputError, unknown
from mpcontrol.experiments.pool import Attempt, Task, Watcher, run_tasks
from mpcontrol.experiments.results import write_results
from mpcontrol.experiments.statistics import Estimate, estimate
from mpcontrol.files import output_folder
from mpcontrol.runs.metrics import Metric, relevant
from mpcontrol.runs.scenario import DEFAULT_SEED, Scenario
from mpcontrol.runs.setup import check
from mpcontrol.settings import Settings


@dataclass(frozen=True)
class Comparison:
    folder: Path
    scenario: Scenario
    settings: Settings
    controllers: list[str]
    """The baseline comes first."""
    seeds: list[int]
    attempts: list[Attempt]
    interrupted: bool

    @property
    def baseline(self) -> str:
        return self.controllers[0]

    @property
    def metrics(self) -> list[Metric]:
        return relevant([attempt.summary for attempt in self.attempts])

    def complete(self, controller: str) -> list[Attempt]:
        own = (a for a in self.attempts if a.task.settings.controller == controller)
        return [attempt for attempt in own if attempt.error is None]

    def values(self, controller: str, metric: Metric) -> dict[int, float]:
        """By seed. Runs that stopped early are left out."""
        read = ((a.summary["seed"], metric.read(a.summary)) for a in self.complete(controller))
        return {seed: value for seed, value in read if value is not None}

    def mean(self, controller: str, metric: Metric) -> Estimate | None:
        return estimate(list(self.values(controller, metric).values()))

    def difference(self, controller: str, metric: Metric) -> Estimate | None:
        """The controller less the baseline, seed by seed."""
        ours, theirs = self.values(controller, metric), self.values(self.baseline, metric)
        return estimate([value - theirs[seed] for seed, value in ours.items() if seed in theirs])


def slug(text: str) -> str:
    """Text as a folder name."""
    return re.sub(r"[^\w.=-]+", "_", text)[-60:].strip("._-")


def compare(
    scenario: Scenario,
    settings: Settings,
    controllers: Sequence[str],
    seed_count: int,
    out: Path,
    *,
    baseline: str | None = None,
    jobs: int | None = None,
    watcher: Watcher | None = None,
    find_plan: Callable[[Path], Path] | None = None,
) -> Comparison:
    """The baseline is the first of SUMO's own controllers in the list, or else the first of all.

    If `retimed` has no plan, `find_plan` is to write one into a folder and return its file.
    """
    names = list(dict.fromkeys(controllers))
    if not names or len(set(map(slug, names))) < len(names):
        raise InputError("--controllers needs one or more distinct names, separated by commas.")
    plans = [name for name in names if find_preset(name).weight is None]
    baseline = baseline or [*plans, *names][0]
    if baseline not in names:
        raise unknown("baseline among --controllers:", baseline, names)
    names.sort(key=lambda name: name != baseline)
    first = DEFAULT_SEED if settings.seed is None else settings.seed
    seeds = list(range(first, first + seed_count))
    check(scenario, settings, [name for name in names if name != RETIMED])
    if RETIMED in names and settings.plan:
        check(scenario, settings.model_copy(update={"controller": RETIMED}), [RETIMED])

    with output_folder(out) as folder:
        plan = settings.plan
        if RETIMED in names and not plan and find_plan:
            plan = find_plan(folder / "retimed-plan")
        tasks = []
        for seed in seeds:
            for name in names:
                own = settings.model_copy(update={"controller": name, "seed": seed})
                own = own.model_copy(update={"plan": plan if name == RETIMED else None})
                label = f"{slug(name)}-seed{seed}"
                tasks.append(Task(label, scenario, own, folder / label))
        attempts, interrupted = run_tasks(tasks, jobs, watcher)
    write_results(folder, attempts)
    return Comparison(out, scenario, settings, names, seeds, attempts, interrupted)
