"""Choosing the gates' parameters as Liu and Gayah do (sections 3.3 and 3.4), on a seed apart."""

from collections.abc import Sequence
from typing import NamedTuple

from mpcontrol.experiments.papers.claims import Table
from mpcontrol.experiments.papers.study import TUNING_SEED, Runs, Study, Values
from mpcontrol.runs.scenario import Scenario

_GAINS = (1, 5)
CANDIDATES: dict[str, list[Values]] = {
    "n-mp": [{"gate_gain": gain} for gain in _GAINS],
    "clustered-n-mp": [{"cluster_order": n, "gate_gain": gain} for n in (2, 4) for gain in _GAINS],
    "feedback-gating": [{"feedback_gain": gain} for gain in (0.6, 2)],
}


class Tuning(NamedTuple):
    best: dict[str, Values]
    """For each gated controller, the settings that gave it the least delay."""
    trials: Table


class _Trial(NamedTuple):
    values: Values
    delay_s: float
    never_acted: bool


def tune(study: Study, scenario: Scenario, shared: Values, densities: Sequence[float]) -> Tuning:
    """Bang-bang control chooses the critical density for all gates. Then each chooses its gains."""
    calibration = {"bang-bang": [{"critical_density": density} for density in densities]}
    first = _choose(study, scenario, shared, calibration)
    critical = first.best["bang-bang"]
    then = _choose(study, scenario, shared | critical, CANDIDATES)
    best = first.best | {name: critical | own for name, own in then.best.items()}
    return Tuning(best, Table(first.trials.header, [*first.trials.rows, *then.trials.rows]))


def _choose(
    study: Study, scenario: Scenario, shared: Values, candidates: dict[str, list[Values]]
) -> Tuning:
    cases = {
        (name, place): shared | values | {"controller": name}
        for name, own in candidates.items()
        for place, values in enumerate(own)
    }
    runs = study.run(scenario, cases, [TUNING_SEED])
    best, rows = {}, []
    for name, own in candidates.items():
        trials = [_trial(values, runs[name, place]) for place, values in enumerate(own)]
        # A gate that never acts is no gate, and would make every comparison a tie.
        chosen = min(trials, key=lambda trial: (trial.never_acted, trial.delay_s))
        best[name] = chosen.values
        for trial in trials:
            words = ", ".join(f"{key} {value:g}" for key, value in trial.values.items())
            remark = "chosen" if trial is chosen else "never acted" if trial.never_acted else ""
            rows.append([name, words, f"{trial.delay_s:,.0f}", remark])
    return Tuning(best, Table(["Controller", "Settings", "Delay (s)", ""], rows))


def _trial(values: Values, runs: Runs) -> _Trial:
    acted = any(attempt.summary["decisions"]["rules"].get("gate") for attempt in runs.attempts)
    return _Trial(values, runs.metric("delay_s").mean, never_acted=not acted)
