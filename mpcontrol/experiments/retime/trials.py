"""Simulating plans, here or on a cluster, and keeping only their figures."""

import itertools
import math
import shutil
import time
import uuid
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from mpcontrol.control.presets import RETIMED
from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.engines.sumo.folder import labelled_outputs
from mpcontrol.errors import SimulationError
from mpcontrol.experiments.cluster import run_on_cluster
from mpcontrol.experiments.pool import Attempt, Task, run_tasks
from mpcontrol.experiments.retime.drafts import Plan
from mpcontrol.runs.result import Result
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings

_SEARCH_STEP_S = 0.5
"""A finer step only slows the search. The verdict is reached at the scenario's own."""


@dataclass(frozen=True)
class Score:
    person_delay_h: float = math.inf
    """Infinite for a run that failed, or that broke a rule of the audit."""
    at_signals_h: dict[str, float] = field(default_factory=dict)
    """The part of it that cars lose on the approaches of each signal."""
    warned_of: frozenset[str] = frozenset()
    """The audit's rules that the plan itself does not keep."""

    def near(self, weights: dict[str, float]) -> float:
        """The delay without that at the other signals, which would only add their noise."""
        apart_h = (
            hours * (1 - weights.get(name, 0.0)) for name, hours in self.at_signals_h.items()
        )
        return self.person_delay_h - sum(apart_h)


@dataclass(kw_only=True)
class Trials:
    scenario: Scenario
    settings: Settings
    config: SumoConfig
    folder: Path
    write_plan: Callable[[Path, Plan], Path]
    jobs: int | None
    scheduler: str | None
    runs: int = 0
    seconds_a_run: float = 0.0
    """In the last batch, on the clock: runs side by side share their time."""

    def survey(self, controllers: Sequence[str], seed: int) -> list[Result]:
        """Runs whose folders stay. The first must succeed."""
        own = [self._settings(seed, final=False, controller=name) for name in controllers]
        first, *others = self._run(own)
        if first.error:
            raise SimulationError(f"The present plan cannot be simulated. {first.error}")
        return [Result(a.task.folder, a.summary) for a in (first, *others) if not a.error]

    def scores(
        self, plans: Iterable[Plan], seeds: Sequence[int], *, final: bool = False
    ) -> list[list[Score]]:
        """For each plan, a score for each seed."""
        files = [
            self.write_plan(self.folder / f"{self.runs}-{n}.add.xml", plan)
            for n, plan in enumerate(plans)
        ]
        pairs = itertools.product(files, seeds)
        attempts = self._run(
            [
                self._settings(seed, final=final, controller=RETIMED, plan=file)
                for file, seed in pairs
            ]
        )
        scores = iter([self._score(attempt) for attempt in attempts])
        for attempt in attempts:
            shutil.rmtree(attempt.task.folder, ignore_errors=True)
        return [list(itertools.islice(scores, len(seeds))) for _ in files]

    def _settings(self, seed: int, *, final: bool, **own: object) -> Settings:
        options = self.settings.sumo_options
        is_given = any(option.startswith("--step-length") for option in options)
        if not (final or is_given) and self.config.step_s < _SEARCH_STEP_S:
            options += ("--step-length", str(_SEARCH_STEP_S))
        trial = {"seed": seed, "sumo_options": options, "emissions": False}
        return self.settings.model_copy(update=trial | own)

    def _run(self, settings: Sequence[Settings]) -> list[Attempt]:
        names = [f"retime-{uuid.uuid4().hex[:12]}" for _ in settings]
        tasks = [
            Task(n, self.scenario, own, self.folder / n)
            for n, own in zip(names, settings, strict=True)
        ]
        started = time.monotonic()
        try:
            if self.scheduler:
                attempts, interrupted = run_on_cluster(tasks, self.scheduler, None)
            else:
                attempts, interrupted = run_tasks(tasks, self.jobs)
        finally:
            for path in labelled_outputs(
                self.config, names
            ):  # Hundreds would litter the user's folder.
                path.unlink(missing_ok=True)
        if interrupted:
            raise KeyboardInterrupt("No plan was written. A shorter --budget ends sooner.")
        self.runs += len(tasks)
        self.seconds_a_run = (time.monotonic() - started) / len(tasks)
        return attempts

    def _score(self, attempt: Attempt) -> Score:
        if attempt.error or attempt.summary["safety"]["violations"]:
            return Score()
        table = Result(attempt.task.folder, attempt.summary).intersections
        hours = table.total_delay_s * self.settings.car_occupancy / 3600
        return Score(
            person_delay_h=attempt.summary["person_delay_h"],
            at_signals_h=dict(zip(table.signal, hours, strict=True)),
            warned_of=frozenset(attempt.summary["safety"].get("plan_warnings_by_rule", ())),
        )
