"""The figures in `summary.json`."""

import json
import platform
from collections import Counter
from collections.abc import Sequence
from functools import cache
from importlib.metadata import version
from pathlib import Path
from statistics import fmean
from typing import Any

from mpcontrol.audit.check import Finding
from mpcontrol.audit.log import Audit
from mpcontrol.engines.outcome import Trip
from mpcontrol.files import replace_text

_EXAMPLES = 20


@cache
def versions() -> dict[str, str]:
    packages = {"mpcontrol": "mpcontrol", "sumo": "eclipse-sumo", "ortools": "ortools"}
    return {k: version(name) for k, name in packages.items()} | {
        "python": platform.python_version()
    }


def trip_figures(trips: Sequence[Trip]) -> dict[str, Any]:
    """Delay is over every vehicle that was due; travel time is over those that arrived."""
    arrived = [trip.travel_time_s for trip in trips if trip.arrived]
    inserted = sum(trip.inserted for trip in trips)
    return {
        "loaded": len(trips),
        "arrived": len(arrived),
        "unfinished": inserted - len(arrived),
        "never_inserted": len(trips) - inserted,
        "mean_delay_s": fmean(trip.delay_s for trip in trips) if trips else None,
        "mean_travel_time_s": fmean(arrived) if arrived else None,
    }


def safety_figures(audit: Audit | None) -> dict[str, Any]:
    if audit is None:
        return safety_figures(Audit([], [], 0, 0)) | {"violations": None, "plan_warnings": None}

    def examples(findings: list[Finding]) -> list[str]:
        first = {(f.signal, f.rule): f for f in reversed(findings)}.values()
        return [str(finding) for finding in sorted(first, key=lambda f: f.time_s)[:_EXAMPLES]]

    return {
        "violations": len(audit.violations),
        "plan_warnings": len(audit.warnings),
        "plan_warnings_by_rule": dict(Counter(finding.rule for finding in audit.warnings)),
        "violation_examples": examples(audit.violations),
        "plan_warning_examples": examples(audit.warnings),
        "states_checked": audit.changes,
    }


def write_summary(folder: Path, summary: dict[str, Any]) -> None:
    replace_text(folder / "summary.json", json.dumps(summary, indent=2, allow_nan=False) + "\n")
