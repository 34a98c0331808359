"""Putting the report together."""

import base64
import hashlib
import json
import math
import shlex
from importlib.resources import files
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from mpcontrol.experiments.compare import Comparison
from mpcontrol.experiments.verdict import cautions, notes, show, verdicts
from mpcontrol.files import replace_text
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.report import charts
from mpcontrol.report.diagram import timing_data
from mpcontrol.report.figures import style
from mpcontrol.report.maps import delay_maps, signal_delays
from mpcontrol.report.perimeter import region_charts
from mpcontrol.report.reservations import reservations
from mpcontrol.runs.result import Result
from mpcontrol.runs.summary import versions
from mpcontrol.settings import assignments

Row = tuple[str, list[tuple[str, str]]]
"""A label, then each cell's text and style."""

_ENGINES = {"sumo": "SUMO", "queue": "the queue engine (a store-and-forward model, not SUMO)"}


def write_report(found: Comparison, source: NetFile, network: Network, chosen: str | None) -> Path:
    """Write `report.html`. `chosen` is the signal whose timing shows first."""
    runs = {
        c: [Result(a.task.folder, a.summary) for a in found.complete(c)] for c in found.controllers
    }
    summaries = {name: results[0].summary for name, results in runs.items() if results}
    script = files(__package__).joinpath("diagram.js").read_text(encoding="utf-8")
    header = ["", found.baseline, *(h for name in found.controllers[1:] for h in (name, "change"))]
    page: dict[str, Any] = {
        "scenario": found.scenario.name,
        "baseline": found.baseline,
        "controllers": list(summaries),
        "settings": found.settings,
        "verdicts": verdicts(found),
        "cautions": cautions(found),
        "size": _size(found, list(summaries.values())),
        "header": header,
        "figures": _figures(found),
        "notes": notes(found) + _plan_warnings(summaries),
        "command": command(found),
        "versions": ", ".join(f"{name} {number}" for name, number in versions().items()),
        "setting_rows": _settings(list(summaries.values())),
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    } | dict.fromkeys(("maps", "over_time", "region", "timing", "reservations"))
    if runs[found.baseline]:
        with style():
            page["over_time"] = charts.over_time(runs)
            page["distributions"] = charts.distributions(runs, network)
            if network.region and found.settings.engine == "sumo":
                page["region"] = region_charts(runs, found.settings.critical_density)
            drawn = (reservations(results[0], chosen) for results in runs.values() if results)
            page["reservations"] = [figure for figure in drawn if figure]
            if network.signals:
                page |= _signals(runs, source, list(summaries))
                page |= {
                    "timing": timing_data(runs, network),
                    "chosen": chosen or page["signals"][0][0],
                }
    loader = PackageLoader(__package__, ".")
    jinja = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    path = found.folder / "report.html"
    replace_text(path, jinja.get_template("page.html.j2").render(page))
    return path


def command(found: Comparison) -> str:
    """The command that repeats a comparison, with every setting that is not a default."""
    words = ["mpcontrol", "compare", found.scenario.source]
    words += [word for path in found.scenario.routes for word in ("--routes", str(path))]
    words += ["--controllers", ",".join(found.controllers), "--baseline", found.baseline]
    words += ["--seeds", str(len(found.seeds))]
    given = found.settings.given("controller", "caveats")
    words += [word for text in assignments(given) for word in ("--set", text)]
    return shlex.join(words)


def _size(found: Comparison, summaries: list[dict[str, Any]]) -> str:
    minutes = max((s["end_s"] - s["begin_s"] for s in summaries), default=0) / 60
    seeds = f"seeds {found.seeds[0]} to {found.seeds[-1]}" if found.seeds[1:] else "one seed"
    return f"{minutes:,.0f} minutes simulated in {_ENGINES[found.settings.engine]}, on {seeds}."


def _figures(found: Comparison) -> list[Row]:
    rows = []
    for metric in found.metrics:
        cells = [(show(metric, found.mean(found.baseline, metric)), "")]
        for name in found.controllers[1:]:
            change, kind = found.difference(name, metric), "unclear"
            if (
                change
                and change.differs_from_zero
                and metric.column not in ("loaded", "plan_warnings")
            ):
                kind = "better" if (change.mean > 0) == (metric.column == "arrived") else "worse"
            cells += [(show(metric, found.mean(name, metric)), "")]
            cells += [(show(metric, change, signed=True), kind)]
        rows.append((metric.label, cells))
    return rows


def _plan_warnings(summaries: dict[str, dict[str, Any]]) -> list[str]:
    warnings = []
    for name, summary in summaries.items():
        if rules := summary["safety"]["plan_warnings_by_rule"]:
            warnings.append(
                f"Under {name}, the network's own plan departs from these safety rules: "
                f"{', '.join(rules)}. Example: {summary['safety']['plan_warning_examples'][0]}."
            )
    return warnings


def _signals(runs: charts.Runs, source: NetFile, names: list[str]) -> dict[str, Any]:
    def cell(value: float, form: str) -> tuple[str, str]:
        return ("-" if math.isnan(value) else format(value, form), "")

    table, rows = signal_delays(runs), []
    for signal, row in table.iterrows():
        base, *others = (row[f"delay:{name}"] for name in names)
        cells = [cell(row.vehicles, ",.0f"), cell(base, ".1f")]
        cells += [c for delay in others for c in (cell(delay, ".1f"), cell(delay - base, "+.1f"))]
        rows.append((str(signal), cells))
    header = ["Signal", "Vehicles", f"{names[0]} (s)"]
    header += [text for name in names[1:] for text in (f"{name} (s)", "change")]
    return {"maps": delay_maps(source, table, names), "signals": rows, "signal_header": header}


def _settings(summaries: list[dict[str, Any]]) -> list[Row]:
    def text(value: Any) -> str:
        return "-" if value in (None, [], {}) else json.dumps(value, ensure_ascii=False).strip('"')

    keys = (
        [key for key in summaries[0]["settings"] if key not in ("seed", "caveats")]
        if summaries
        else []
    )
    return [(key, [(text(s["settings"][key]), "") for s in summaries]) for key in keys]
