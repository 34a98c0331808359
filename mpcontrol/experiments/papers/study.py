"""Making the runs of a reproduction, or finding them where an earlier attempt left them."""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, SupportsFloat, TypeVar

from mpcontrol.experiments.capacity import solve_region
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.pool import Attempt, Task, Watcher, run_all
from mpcontrol.experiments.resuming import Fingerprints, take_stock
from mpcontrol.experiments.stability import Bisection, backlog, judge
from mpcontrol.experiments.stable_region import Region
from mpcontrol.runs.metrics import BY_COLUMN
from mpcontrol.runs.run import resolve_settings
from mpcontrol.runs.scenario import Scenario
from mpcontrol.tables import read_table

if TYPE_CHECKING:
    import pandas as pd

Case = TypeVar("Case", bound=Hashable)
Values = dict[str, Any]
"""Settings, by name."""
TUNING_SEED = 101
"""Parameters are chosen on this seed, and never judged on it: `--seeds` stops short of it."""
_FOR_SPEED = {"solver": "enumerate", "emissions": False}
"""Neither changes a run's signals or trips."""
_NO_COLUMN = ("seed", "region", "fundamental_diagram")
"""The seed has its column already, and the others are too long for a cell."""


class Size(NamedTuple):
    """How large a reproduction on the queue engine is."""

    hours: float
    precision: float
    """Of the search for a stable demand, as a share of the linear program's capacity."""


class Runs(NamedTuple):
    """One case, on each seed."""

    attempts: Sequence[Attempt]

    @property
    def folders(self) -> list[Path]:
        return [attempt.task.folder for attempt in self.attempts]

    def metric(self, column: str) -> Sample:
        """A column of `results.csv`."""
        values = (BY_COLUMN[column].read(attempt.summary) for attempt in self.attempts)
        return Sample.of(math.nan if value is None else value for value in values)

    def tables(self, name: str) -> list["pd.DataFrame"]:
        return [read_table(folder / f"{name}.csv") for folder in self.folders]

    def measure(self, table: str, read: Callable[["pd.DataFrame"], SupportsFloat]) -> Sample:
        """A figure that is worked out from one of each run's tables."""
        return Sample.of(map(read, self.tables(table)))

    def series(self, table: str, read: Callable[["pd.DataFrame"], Any], step: int) -> "Series":
        """A column over time, or a sum of columns, at every `step`-th row that all runs have."""
        tables = [own.iloc[step - 1 :: step] for own in self.tables(table)]
        samples = [Sample.of(values) for values in zip(*map(read, tables), strict=False)]
        return Series((tables[0].time_s / 60).tolist()[: len(samples)], samples)


class Series(NamedTuple):
    minutes: list[float]
    samples: list[Sample]


class StableDemand(NamedTuple):
    veh_h: Sample
    """On each seed, midway between the largest stable demand and the least unstable one."""
    capacity_veh_h: float
    """The linear program's."""


class _Search(NamedTuple):
    values: Values
    seeds: Sequence[int]
    region: Region
    bisection: Bisection


@dataclass
class Study:
    folder: Path
    full: bool
    seed_count: int
    engine: str | None = None
    """None takes the one that is most like the paper's own simulator."""
    jobs: int | None = None
    watcher: Watcher | None = None
    attempts: dict[str, Attempt] = field(default_factory=dict)
    """Every run that was used, by name."""
    reused: int = 0
    """How many of them an earlier attempt had finished."""
    _fingerprints: Fingerprints = field(default_factory=Fingerprints)

    @property
    def seeds(self) -> list[int]:
        return list(range(1, self.seed_count + 1))

    def run(
        self, scenario: Scenario, cases: Mapping[Case, Values], seeds: Sequence[int] = ()
    ) -> dict[Case, Runs]:
        """Each case on the same seeds, which are the study's unless others are given."""
        seeds = seeds or self.seeds
        wanted = {(c, seed): own | {"seed": seed} for c, own in cases.items() for seed in seeds}
        done = self._attempt(scenario, wanted)
        return {case: Runs([done[case, seed] for seed in seeds]) for case in cases}

    def stable_demands(
        self, scenario: Scenario, cases: Mapping[Case, Values], precision: float
    ) -> dict[Case, StableDemand]:
        """For comparing controllers. Each seed is searched by itself, which gives an interval."""
        regions = {case: capacity(scenario, values) for case, values in cases.items()}
        searches = {
            (case, seed): _Search(
                cases[case], [seed], region, Bisection(region.capacity_veh_h, precision)
            )
            for case, region in regions.items()
            for seed in self.seeds
        }
        self._bisect(scenario, list(searches.values()))
        return {
            case: StableDemand(
                _midway([searches[case, seed].bisection for seed in self.seeds]),
                region.capacity_veh_h,
            )
            for case, region in regions.items()
        }

    def limit(self, scenario: Scenario, values: Values, precision: float) -> Bisection:
        """For loading the network. The seeds are judged together, which shows slower growth.

        One false alarm can leave a coarse search with no stable demand, and so with no load. The
        lightest demand is then judged once more, on as many fresh seeds.
        """
        region = capacity(scenario, values)
        search = _Search(values, self.seeds, region, Bisection(region.capacity_veh_h, precision))
        self._bisect(scenario, [search])
        if not search.bisection.floor_veh_h:
            search.bisection.withdraw_last()
            fresh_seeds = [seed + self.seed_count for seed in self.seeds]
            self._bisect(scenario, [search._replace(seeds=fresh_seeds)])
        return search.bisection

    def _bisect(self, scenario: Scenario, searches: Sequence[_Search]) -> None:
        """The searches go in step, so that their runs can share the cores."""
        while demands := {n: d for n, s in enumerate(searches) if (d := s.bisection.next_veh_h())}:
            wanted = {
                (place, seed): searches[place].values | {"seed": seed, "demand": demand}
                for place, demand in demands.items()
                for seed in searches[place].seeds
            }
            done = self._attempt(scenario, wanted)
            for place, demand in demands.items():
                search = searches[place]
                series = [backlog(done[place, seed].task.folder) for seed in search.seeds]
                trial = judge(demand, series, search.region.critical_flow_at(demand))
                search.bisection.trials.append(trial)

    def varied_settings(self) -> list[Values]:
        """For each attempt, the settings that tell the study's runs apart."""
        runs = [a.task.settings.model_dump(mode="json") for a in self.attempts.values()]
        keys = [key for key in runs[0] if any(run[key] != runs[0][key] for run in runs)]
        plain = [key for key in keys if key not in _NO_COLUMN]
        return [{key: run[key] for key in plain} for run in runs]

    def _attempt(self, scenario: Scenario, cases: Mapping[Case, Values]) -> dict[Case, Attempt]:
        """One run for each case. Cases with the same settings share theirs."""
        tasks = {case: self._task(scenario, values) for case, values in cases.items()}
        new = {task.name: task for task in tasks.values() if task.name not in self.attempts}
        kept, todo = take_stock(list(new.values()))
        fresh = {a.task.name: a for a in run_all(todo, self.jobs, self.watcher)} if todo else {}
        done = kept | fresh
        self.attempts |= {name: done[name] for name in new}
        self.reused += len(kept)
        return {case: self.attempts[task.name] for case, task in tasks.items()}

    def _task(self, scenario: Scenario, values: Values) -> Task:
        settings = resolve_settings(scenario, None, _FOR_SPEED | values)
        name = self._fingerprints.run_name(scenario, settings)
        return Task(name, scenario, settings, self.folder / name)


def capacity(scenario: Scenario, values: Values) -> Region:
    """The linear program, under these settings."""
    return solve_region(scenario, resolve_settings(scenario, None, values))


def _midway(searches: Sequence[Bisection]) -> Sample:
    """A seed that was stable at the linear program's capacity counts as that capacity.

    One that seemed stable even above it gives no figure, since its runs could not show growth.
    """
    middles = (
        math.nan
        if search.bracket().unstable_veh_h is None
        else (search.floor_veh_h + search.ceiling_veh_h) / 2
        for search in searches
    )
    resolution = max(search.ceiling_veh_h - search.floor_veh_h for search in searches) / 2
    return Sample(tuple(middles), resolution)


def austin() -> Scenario:
    """The papers' own network where it has been imported, else the schematic one."""
    calibrated = Scenario("austin-calibrated")
    return (
        calibrated if calibrated.package and calibrated.package.available() else Scenario("austin")
    )
