"""What the reproductions share."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from statistics import fmean
from typing import TYPE_CHECKING, Any, NamedTuple

from mpcontrol.experiments.capacity import Search, solve_region
from mpcontrol.experiments.compare import slug
from mpcontrol.experiments.pool import Attempt, Task, Watcher, run_all
from mpcontrol.experiments.stability import Trial, backlog, judge
from mpcontrol.runs.metrics import BY_COLUMN
from mpcontrol.runs.run import resolve_settings
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings, validate
from mpcontrol.tables import read_table

if TYPE_CHECKING:
    import pandas as pd


class Claim(NamedTuple):
    text: str
    holds: bool
    header: list[str]
    rows: list[list[str]]


@dataclass
class Study:
    folder: Path
    full: bool
    engine: str | None = None
    """None takes the one that is most like the paper's own simulator."""
    jobs: int | None = None
    watcher: Watcher | None = None
    attempts: list[Attempt] = field(default_factory=list)
    size: str = ""
    """What was run, in words. The reproduction fills it in."""
    _runs: dict[str, list[Task]] = field(default_factory=dict)

    def search(self, scenario: Scenario, label: str, seeds: int, **values: Any) -> Search:
        settings = validate(Settings, values)
        region = solve_region(scenario, settings)
        shared = (self.folder, self.attempts, seeds, self.jobs, self.watcher)
        return Search(scenario, settings, region, *shared, slug(label))

    def means(
        self, scenario: Scenario, cases: dict[str, dict[str, Any]], seeds: int
    ) -> dict[str, dict[str, float]]:
        """Each case's metrics, averaged over seeds 1 to `seeds`."""
        tasks = {}
        for case, values in cases.items():
            for seed in range(1, seeds + 1):
                name = f"{slug(case)}-seed{seed}"
                settings = resolve_settings(scenario, None, values | {"seed": seed})
                tasks[case, seed] = Task(name, scenario, settings, self.folder / name)
                self._runs.setdefault(case, []).append(tasks[case, seed])
        done = dict(zip(tasks, run_all(list(tasks.values()), self.jobs, self.watcher), strict=True))
        self.attempts += done.values()
        figures: dict[str, dict[str, float]] = {case: {} for case in cases}
        for case in cases:
            for column, metric in BY_COLUMN.items():
                read = [metric.read(done[case, seed].summary) for seed in range(1, seeds + 1)]
                if known := [value for value in read if value is not None]:
                    figures[case][column] = fmean(known)
        return figures

    def pooled(self, case: str, table: str) -> "pd.DataFrame":
        """One of the run folder's tables, for every seed of a case that `means` has run."""
        import pandas as pd

        return pd.concat(read_table(task.folder / f"{table}.csv") for task in self._runs[case])

    def folders(self, case: str) -> list[Path]:
        return [task.folder for task in self._runs[case]]

    def summaries(self, case: str) -> list[dict[str, Any]]:
        return [a.summary for a in self.attempts if a.task in self._runs[case]]

    def judge(self, case: str) -> Trial:
        """Whether such a case was stable."""
        tasks = self._runs[case]
        region = solve_region(tasks[0].scenario, tasks[0].settings)
        series = [backlog(task.folder) for task in tasks]
        return judge(region.demand_veh_h, series, region.limits[0].critical_flow_veh_h)


def austin() -> Scenario:
    """The papers' own network where it has been imported, else the schematic one."""
    calibrated = Scenario("austin-calibrated")
    return (
        calibrated if calibrated.package and calibrated.package.available() else Scenario("austin")
    )


def row(label: str, values: Iterable[float], decimals: int = 0) -> list[str]:
    return [label, *(f"{value:,.{decimals}f}" for value in values)]


def rising(values: list[float]) -> bool:
    return all(a < b for a, b in pairwise(values))


def markdown(claims: list[Claim]) -> str:
    lines = []
    for claim in claims:
        lines += [f"**{claim.text}** {'Reproduced.' if claim.holds else 'Not reproduced.'}", ""]
        table = [claim.header, ["---"] * len(claim.header), *claim.rows]
        lines += [*(f"| {' | '.join(row)} |" for row in table), ""]
    return "\n".join(lines)
