"""The runs of several controllers, and their paired differences from a baseline."""

from dataclasses import dataclass
from pathlib import Path

from mpcontrol.experiments.pool import Attempt
from mpcontrol.experiments.statistics import Estimate, estimate
from mpcontrol.runs.metrics import Metric, relevant
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings


@dataclass(frozen=True, kw_only=True)
class ComparedRuns:
    folder: Path
    scenario: Scenario
    settings: Settings
    """Those that all the runs share."""
    runs: dict[str, list[Attempt]]
    """By the label of each controller, in order of seed. The baseline comes first."""
    command: str | None = None
    """One that repeats them, if there is one."""
    interrupted: bool = False

    @property
    def controllers(self) -> list[str]:
        return list(self.runs)

    @property
    def attempts(self) -> list[Attempt]:
        """Seed by seed."""
        every = (attempt for own in self.runs.values() for attempt in own)
        return sorted(every, key=lambda attempt: attempt.task.settings.seed or 0)

    @property
    def seeds(self) -> list[int]:
        return sorted({attempt.task.settings.seed or 0 for attempt in self.attempts})

    def label_of(self, attempt: Attempt) -> str:
        return next(label for label, own in self.runs.items() if any(a is attempt for a in own))

    @property
    def baseline(self) -> str:
        return self.controllers[0]

    @property
    def metrics(self) -> list[Metric]:
        return relevant([attempt.summary for attempt in self.attempts])

    def complete(self, controller: str) -> list[Attempt]:
        return [attempt for attempt in self.runs[controller] if attempt.error is None]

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
