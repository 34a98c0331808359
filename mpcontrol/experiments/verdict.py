"""A comparison in words."""

from collections import defaultdict

from mpcontrol.engines import lockups
from mpcontrol.experiments.compared import ComparedRuns
from mpcontrol.experiments.pool import Attempt
from mpcontrol.experiments.statistics import Estimate
from mpcontrol.runs.likeness import differences
from mpcontrol.runs.metrics import BY_COLUMN, Metric
from mpcontrol.words import counted

_TRAVELLERS = {
    "car_delay_s": ("drivers", "a trip"),
    "bus_delay_s": ("bus and tram passengers", "a trip"),
    "cyclist_delay_s": ("cyclists", "a trip"),
    "ped_wait_s": ("pedestrians", "a crossing"),
}


def show(metric: Metric, value: Estimate | None, *, signed: bool = False) -> str:
    """A mean and the half-width of its interval."""
    if value is None:
        return "-"
    sign = "+" if signed and value.mean > 0 else ""
    spread = f" ± {metric.show(value.half_width)}" if value.half_width else ""
    return f"{sign}{metric.show(value.mean)}{spread}"


def verdicts(comparison: ComparedRuns) -> list[str]:
    """What the delays say, then any lock-ups, since one of those can decide a mean."""
    return _delays(comparison) + _lockups(comparison)


def _delays(comparison: ComparedRuns) -> list[str]:
    """A paragraph for each controller, the least person delay first."""
    delay, baseline = BY_COLUMN["person_delay_h"], comparison.baseline
    if not (base := comparison.mean(baseline, delay)):
        return [f"There is no verdict: {baseline}, the baseline, has no complete run."]
    changes = {name: comparison.difference(name, delay) for name in comparison.controllers[1:]}
    known = {name: change for name, change in changes.items() if change}
    return [
        " ".join([_person_delay(name, baseline, known[name], base.mean), *_who(comparison, name)])
        for name in sorted(known, key=lambda name: known[name].mean)
    ] or [f"Under {baseline}, everyone together loses {show(delay, base)} hours."]


def _amount(change: float, unit: str) -> str:
    """Such as '2.5 hours less'. Words never carry a sign."""
    decimals = 1 if abs(change) >= 0.5 else 2
    return f"{abs(change):,.{decimals}f} {unit} {'less' if change < 0 else 'more'}"


def _person_delay(name: str, baseline: str, change: Estimate, base_h: float) -> str:
    share = f" ({abs(change.mean) / base_h:.0%})" if base_h else ""
    finding = f"{name} has {_amount(change.mean, 'hours' + share)} person delay than {baseline}"
    if change.half_width is None:
        return f"{finding}, on one seed only."
    ends = sorted((change.mean - change.half_width, change.mean + change.half_width), key=abs)
    interval = f"The 95% interval runs from {' to '.join(_amount(end, 'hours') for end in ends)}."
    if not change.differs_from_zero:
        return f"{name} and {baseline} do not differ clearly in person delay. {interval}"
    return f"{finding}. {interval}"


def _who(comparison: ComparedRuns, name: str) -> list[str]:
    """Who gains and who loses, so that a gain for cars does not hide a cost to others."""
    groups: dict[str, list[str]] = {"Who gains": [], "Who loses": []}
    unclear = []
    for column, (who, each) in _TRAVELLERS.items():
        if change := comparison.difference(name, BY_COLUMN[column]):
            if change.mean and (change.differs_from_zero or change.half_width is None):
                heading = "Who gains" if change.mean < 0 else "Who loses"
                groups[heading].append(f"{who}, with {_amount(change.mean, 's')} delay {each}")
            else:
                unclear.append(who)
    sentences = [f"{heading}: {'; '.join(own)}." for heading, own in groups.items() if own]
    return sentences + [f"There is no clear change for {' or '.join(unclear)}."] * bool(unclear)


def _lockups(comparison: ComparedRuns) -> list[str]:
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
            count = f"{name} locked up in {len(places)} of {counted(len(runs), 'seed')}"
            sentences.append(" ".join([f"{count}, which its means include.", *places]))
    return [*sentences, lockups.advice(found)] if found else []


def notes(comparison: ComparedRuns) -> list[str]:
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


def _run_names(comparison: ComparedRuns, runs: list[Attempt]) -> str:
    names = []
    for controller in comparison.controllers:
        own = [run.task.name for run in runs if comparison.label_of(run) == controller]
        names += [f"{controller} (every seed)"] if len(own) == len(comparison.seeds) > 1 else own
    return ", ".join(names)


def cautions(comparison: ComparedRuns) -> list[str]:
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
