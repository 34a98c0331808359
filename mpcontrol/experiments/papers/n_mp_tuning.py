"""Choosing the gates' parameters as Liu and Gayah do (sections 3.3 and 3.4), on a seed apart."""

from collections.abc import Sequence
from typing import NamedTuple

from mpcontrol.experiments.papers.claims import Table
from mpcontrol.experiments.papers.study import TUNING_SEED, Study, Values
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
        delays_s = [runs[name, place].metric("delay_s").mean for place in range(len(own))]
        best[name] = own[delays_s.index(min(delays_s))]
        for values, delay_s in zip(own, delays_s, strict=True):
            words = ", ".join(f"{key} {value:g}" for key, value in values.items())
            rows.append([name, words, f"{delay_s:,.0f}", "chosen" if values == best[name] else ""])
    return Tuning(best, Table(["Controller", "Settings", "Delay (s)", ""], rows))
