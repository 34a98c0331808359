"""Comparing controllers from Python."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd
from markupsafe import escape

from mpcontrol.errors import InputError, SimulationError
from mpcontrol.experiments import compare as experiment
from mpcontrol.experiments.compared import ComparedRuns
from mpcontrol.experiments.entrants import Entrant
from mpcontrol.experiments.gathering import gather
from mpcontrol.experiments.results import result_rows
from mpcontrol.experiments.verdict import cautions, show, verdicts
from mpcontrol.report.page import REPORT
from mpcontrol.report.stored import report_on
from mpcontrol.runs.run import fresh_folder, resolve_settings
from mpcontrol.runs.scenario import find_scenario

Given = str | type | tuple[str | type, Mapping[str, Any]]


class Comparison:
    """Controllers that ran on the same seeds. In Jupyter it shows as its verdict and table."""

    def __init__(self, found: ComparedRuns) -> None:
        self._found = found
        self.folder: Path = found.folder
        """It holds a folder for each run, named as in the column `run` of `results`."""

    @cached_property
    def results(self) -> pd.DataFrame:
        """A row for each run, with its controller, seed and figures, as in `results.csv`."""
        attempts = self._found.attempts
        labels = [{"controller": self._found.label_of(attempt)} for attempt in attempts]
        return pd.DataFrame(result_rows(attempts, labels))

    @cached_property
    def table(self) -> pd.DataFrame:
        """A column for each controller, of its means and their 95% intervals as text."""
        found = self._found
        cells = {c: [show(m, found.mean(c, m)) for m in found.metrics] for c in found.controllers}
        return pd.DataFrame(cells, index=[metric.label for metric in found.metrics])

    @property
    def verdict(self) -> str:
        """Who has less person delay, who gains and loses, and any reason to doubt it."""
        return "\n".join([*verdicts(self._found), *cautions(self._found)])

    @property
    def report(self) -> Path:
        """The file `report.html`. It is written now if the folder has none."""
        path = self.folder / REPORT
        return path if path.exists() else report_on(self._found, path)

    def __repr__(self) -> str:
        return f"{self.table.to_string()}\n\n{self.verdict}"

    def _repr_html_(self) -> str:
        paragraphs = "".join(f"<p>{escape(line)}</p>" for line in self.verdict.splitlines())
        return paragraphs + self.table.to_html()


def compare(
    scenario: str | Path,
    controllers: Sequence[Given] | Mapping[str, Given] = ("fixed-time", "lookahead-mp"),
    *,
    seeds: int = 5,
    out: str | Path | None = None,
    baseline: str | None = None,
    jobs: int | None = None,
    routes: str | Path | Sequence[str | Path] = (),
    config: str | Path | None = None,
    **settings: Any,
) -> Comparison:
    """Run controllers on the same seeds, one process a core, and write a report into `out`.

    A controller is a name, a class like `Controller`, or a pair of either and settings of its own.
    A mapping gives them labels. `scenario`, `routes`, `config` and further keywords are as for
    `run`. Called again with the same `out`, it carries on where it stopped. Raises `InputError`
    before anything is simulated, and `SimulationError` if a run fails, once the others are saved.
    """
    for name, value in {"seeds": seeds, "jobs": 1 if jobs is None else jobs}.items():
        if type(value) is not int or value < 1:
            raise InputError(f"'{name}' must be a whole number of 1 or more, not {value!r}.")
    if isinstance(controllers, Mapping):
        entrants = [Entrant.of(given, label) for label, given in controllers.items()]
    else:
        listed = controllers.split(",") if isinstance(controllers, str) else controllers
        entrants = [Entrant.of(given) for given in listed]
    place = find_scenario(scenario, [routes] if isinstance(routes, str | Path) else routes)
    folder = fresh_folder(f"{place.title}-compare") if out is None else Path(out)
    shared = resolve_settings(place, config, settings)
    found = experiment.compare(place, shared, entrants, seeds, folder, baseline=baseline, jobs=jobs)
    if any(attempt.summary for attempt in found.attempts):
        report_on(found, folder / REPORT)
    if found.interrupted:
        raise KeyboardInterrupt(f"With out='{folder}', the same call carries on from here.")
    if failed := [attempt for attempt in found.attempts if attempt.error]:
        raise SimulationError(
            f"The run '{failed[0].task.name}' failed. {failed[0].error} "
            f"mpcontrol.load('{folder}') opens the others."
        )
    return Comparison(found)


def load_comparison(folder: Path) -> Comparison:
    first, *others = gather([folder])
    if others:
        raise InputError(
            f"The runs in '{folder}' are of several scenarios or demands, so they are no one "
            "comparison. Read its results.csv, or use `mpcontrol report`."
        )
    return Comparison(first)
