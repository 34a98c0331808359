"""Putting the report together."""

import base64
import datetime
import hashlib
from collections.abc import Sequence
from importlib.resources import files
from itertools import islice
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from mpcontrol.experiments.compared import ComparedRuns
from mpcontrol.experiments.verdict import cautions, notes, verdicts
from mpcontrol.files import replace_text
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.report import charts, tables
from mpcontrol.report.diagram import timing_data
from mpcontrol.report.figures import style
from mpcontrol.report.maps import delay_maps, signal_delays
from mpcontrol.report.names import signal_name
from mpcontrol.report.perimeter import region_charts
from mpcontrol.report.reservations import reservations
from mpcontrol.report.traffic import traffic_pictures
from mpcontrol.runs.metrics import METRICS
from mpcontrol.runs.result import Result
from mpcontrol.runs.summary import versions
from mpcontrol.words import counted

REPORT = "report.html"
_ENGINES = {"sumo": "SUMO", "queue": "the queue engine (a store-and-forward model, not SUMO)"}
_CHECKS = (
    "loaded",
    "arrived",
    "unfinished",
    "never_inserted",
    "teleports",
    "collisions",
    "violations",
    "plan_warnings",
)
"""These metrics say whether the simulation can be trusted, and go into the appendix."""
_SCRIPTS = ("print.js", "diagram.js", "animation.js")
_PICTURES = (
    "maps",
    "signals",
    "movements",
    "traffic",
    "over_time",
    "region",
    "timing",
    "reservations",
)


def write_report(
    found: ComparedRuns,
    source: NetFile,
    network: Network,
    path: Path,
    *,
    chosen: str | None = None,
    title: str | None = None,
) -> Path:
    """`chosen` is the signal whose timing shows first."""
    runs = {
        c: [Result(a.task.folder, a.summary) for a in found.complete(c)] for c in found.controllers
    }
    summaries = {name: results[0].summary for name, results in runs.items() if results}
    # Each has a block of its own, so that their names stay apart.
    texts = (files(__package__).joinpath(name).read_text(encoding="utf-8") for name in _SCRIPTS)
    script = "".join(f"{{\n{text}}}\n" for text in texts)
    results = dict.fromkeys(
        ["person_delay_h", *(m.column for m in METRICS if m.column not in _CHECKS)]
    )
    today = datetime.date.today()
    page: dict[str, Any] = {
        "title": title or f"Signal control on {found.scenario.title}",
        "date": f"{today.day} {today:%B %Y}",
        "baseline": found.baseline,
        "settings": found.settings,
        "verdicts": verdicts(found),
        "cautions": cautions(found),
        "size": _size(found, list(summaries.values())),
        "controllers": tables.controllers(summaries),
        "figures": tables.figures(found, list(results)),
        "checks": tables.figures(found, _CHECKS),
        "notes": notes(found) + _plan_warnings(summaries),
        "command": found.command,
        "versions": ", ".join(f"{name} {number}" for name, number in _versions(summaries).items()),
        "all_settings": tables.settings(summaries),
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    } | dict.fromkeys(_PICTURES)
    if runs[found.baseline]:
        with style():
            page |= _pictures(found, runs, source, network, chosen)
    loader = PackageLoader(__package__, ".")
    jinja = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    replace_text(path, jinja.get_template("page.html.j2").render(page))
    return path


def _pictures(
    found: ComparedRuns, runs: charts.Runs, source: NetFile, network: Network, chosen: str | None
) -> dict[str, Any]:
    drawn = (reservations(results[0], chosen) for results in runs.values() if results)
    pictures = {
        "over_time": charts.over_time(runs),
        "distributions": charts.distributions(runs, network),
        "reservations": [figure for figure in drawn if figure],
    }
    if network.region and found.settings.engine == "sumo":
        pictures["region"] = region_charts(runs, found.settings.critical_density)
    if not network.signals:
        return pictures
    names = {signal.id: signal_name(source.net, signal) for signal in network.signals}
    delays, labels = signal_delays(runs), [label for label in runs if runs[label]]
    return pictures | {
        "names": names,
        "maps": delay_maps(source, delays, labels),
        "signals": tables.signals(delays, labels, names),
        "movements": tables.movements(runs, list(delays.index)),
        "traffic": traffic_pictures(_two_runs(runs), source, network),
        "timing": timing_data(runs, network, source),
        "chosen": chosen or delays.index[0],
    }


def _two_runs(runs: charts.Runs) -> dict[str, Result]:
    """The baseline's first run, and that of the best other controller on the same seed."""
    baseline, *others = runs
    first = runs[baseline][0]
    rivals = [
        (label, result)
        for label in sorted((o for o in others if runs[o]), key=lambda o: _mean_delay_h(runs[o]))
        for result in runs[label]
        if result.summary["seed"] == first.summary["seed"]
    ]
    return {baseline: first} | dict(islice(rivals, 1))


def _mean_delay_h(results: Sequence[Result]) -> float:
    return float(sum(result.summary["person_delay_h"] for result in results) / len(results))


def _versions(summaries: dict[str, dict[str, Any]]) -> dict[str, str]:
    """Those that made the runs, which may be older than the report."""
    return next((dict(summary["versions"]) for summary in summaries.values()), versions())


def _size(found: ComparedRuns, summaries: list[dict[str, Any]]) -> str:
    minutes = round(max((s["end_s"] - s["begin_s"] for s in summaries), default=0) / 60)
    warm_up_s = max((s.get("warm_up_s") or 0 for s in summaries), default=0)
    seeds = "one seed" if len(found.seeds) == 1 else f"{len(found.seeds)} random seeds"
    size = (
        f"{counted(minutes, 'minute')} simulated in {_ENGINES[found.settings.engine]}, on {seeds}."
    )
    return size + (
        f" The first {warm_up_s:,.0f} s are a warm-up, and do not count." if warm_up_s else ""
    )


def _plan_warnings(summaries: dict[str, dict[str, Any]]) -> list[str]:
    warnings = []
    for name, summary in summaries.items():
        if rules := summary["safety"].get("plan_warnings_by_rule"):
            warnings.append(
                f"Under {name}, the network's own plan departs from these safety rules: "
                f"{', '.join(rules)}. Example: {summary['safety']['plan_warning_examples'][0]}."
            )
    return warnings
