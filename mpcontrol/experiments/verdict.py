"""A comparison in words."""

from collections import defaultdict

from mpcontrol.engines import lockups
from mpcontrol.experiments.compare import Comparison
from mpcontrol.experiments.pool import Attempt
from mpcontrol.experiments.statistics import Estimate
from mpcontrol.runs.likeness import differences
from mpcontrol.runs.metrics import BY_COLUMN, Metric


def show(metric: Metric, value: Estimate | None, *, signed: bool = False) -> str:
    """A mean and the half-width of its interval."""
    if value is None:
        return "-"
    sign = "+" if signed and value.mean > 0 else ""
    spread = f" ± {metric.show(value.half_width)}" if value.half_width else ""
    return f"{sign}{metric.show(value.mean)}{spread}"


def verdicts(comparison: Comparison) -> list[str]:
    """What the delays say, then any lock-ups, since one of those can decide a mean."""
    return _delays(comparison) + _lockups(comparison)


def _delays(comparison: Comparison) -> list[str]:
    """A sentence or two for each controller, the least vehicle delay first."""
    delay, baseline = BY_COLUMN["delay_s"], comparison.baseline
    if not (base := comparison.mean(baseline, delay)):
        return [
            f"There is no verdict: {baseline}, the baseline, has no complete run with vehicles."
        ]
    changes = {name: comparison.difference(name, delay) for name in comparison.controllers[1:]}
    ranked = sorted((change.mean, name) for name, change in changes.items() if change)
    sentences = []
    for _, name in ranked:
        change = changes[name]
        assert change
        size = f"{abs(change.mean):.1f} s" + (
            f" ({abs(change.mean) / base.mean:.0%})" if base.mean else ""
        )
        way = "less" if change.mean < 0 else "more"
        if change.half_width is None:
            text = f"{name} had {size} {way} delay per vehicle than {baseline}, on one seed only."
        else:
            low, high = change.mean - change.half_width, change.mean + change.half_width
            interval = f"95% interval {low:+.1f} to {high:+.1f} s"
            text = f"{name} has {size} {way} delay per vehicle than {baseline}; {interval}."
            if not change.differs_from_zero:
                text = f"{name} and {baseline} do not differ clearly in vehicle delay; {interval}."
        sentences.append(" ".join([text, *_others(comparison, name)]))
    return sentences or [f"{baseline} has {show(delay, base)} s of delay per vehicle."]


def _others(comparison: Comparison, name: str) -> list[str]:
    """What else changes, so that a gain for cars does not hide a cost to others."""
    phrases = {
        "ped_wait_s": "Pedestrians wait {:.1f} s {} per crossing.",
        "bus_delay_s": "Buses lose {:.1f} s {}.",
        "person_delay_h": "Everyone together loses {:.1f} hours {}.",
    }
    changes = {column: comparison.difference(name, BY_COLUMN[column]) for column in phrases}
    if not (changes["ped_wait_s"] or changes["bus_delay_s"]):
        return []
    return [
        phrases[column].format(abs(change.mean), "less" if change.mean < 0 else "more")
        for column, change in changes.items()
        if change and (change.differs_from_zero or change.half_width is None)
    ]


def _lockups(comparison: Comparison) -> list[str]:
    """Which seeds of which controller locked up, and where."""
    sentences, found = [], []
    for name in comparison.controllers:
        runs = comparison.complete(name)
        places = []
        for run in runs:
            if own := run.summary.get("lockups"):
                more = f" ({len(own) - 1} more in its summary.json)" if own[1:] else ""
                places.append(f"Seed {run.summary['seed']} {lockups.describe(own[0])}{more}.")
                found += own
        if places:
            count = f"{name} locked up in {len(places)} of {len(runs)} seed(s)"
            sentences.append(" ".join([f"{count}, which its means include.", *places]))
    return [*sentences, lockups.advice(found)] if found else []


def notes(comparison: Comparison) -> list[str]:
    """Each note once, after the runs that it belongs to, unless every run has it."""
    runs = [attempt for attempt in comparison.attempts if "notes" in attempt.summary]
    owners: dict[str, list[Attempt]] = defaultdict(list)
    for run in runs:
        in_verdict = [lockups.note(lockup) for lockup in run.summary.get("lockups") or ()]
        for note in dict.fromkeys(run.summary["notes"]):
            if (run.error or note not in in_verdict) and note not in comparison.settings.caveats:
                owners[note].append(run)
    return [
        note if len(own) == len(comparison.attempts) else f"{_run_names(comparison, own)}: {note}"
        for note, own in owners.items()
    ]


def _run_names(comparison: Comparison, runs: list[Attempt]) -> str:
    names = []
    for controller in comparison.controllers:
        own = [run.task.name for run in runs if run.task.settings.controller == controller]
        names += [f"{controller} (every seed)"] if len(own) == len(comparison.seeds) > 1 else own
    return ", ".join(names)


def cautions(comparison: Comparison) -> list[str]:
    """Whatever should make a reader doubt the verdict."""
    found = list(comparison.settings.caveats)
    found += [f"{a.task.name} is left out. {a.error}" for a in comparison.attempts if a.error]
    for name in comparison.controllers:
        total = {c: sum(comparison.values(name, m).values()) for c, m in BY_COLUMN.items()}
        for column in ("violations", "collisions", "teleports"):
            if total[column]:
                found.append(f"{name} had {total[column]:,.0f} {BY_COLUMN[column].label.lower()}.")
        if total["never_inserted"] > 0.01 * total["loaded"]:
            share = total["never_inserted"] / total["loaded"]
            found.append(f"Under {name}, {share:.0%} of the vehicles could not enter the network.")
    runs = {name: comparison.complete(name) for name in comparison.controllers}
    return found + differences({name: own[0].summary for name, own in runs.items() if own})
