"""Auditing a signal log with the limits that a run's settings give."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from mpcontrol.audit.check import Limits
from mpcontrol.audit.log import Audit, SignalLog, audit_log, read_log
from mpcontrol.audit.trajectories import check_trajectories
from mpcontrol.control.rules.preemption import CALL_OFF, CALL_ON
from mpcontrol.errors import InputError, require_file
from mpcontrol.netfile import NetFile, load_net
from mpcontrol.runs.result import load
from mpcontrol.settings import Settings, merge, validate
from mpcontrol.tables import read_table

Events = Iterable[tuple[float, str, str]]
"""The rows of `priority.csv`: a time, a signal and an event."""


def audit_run(
    log: SignalLog,
    source: NetFile,
    settings: Settings,
    controlled: Collection[str],
    events: Events = (),
) -> Audit:
    """The signals that are not `controlled` ran their own plan, with its own timing."""
    own_plan, preempted = set(log) - set(controlled), _preemptions(events)

    def limits(signal: str) -> Limits:
        own = Settings() if signal in own_plan else settings.at(signal)
        return Limits(
            yellow_s=own.yellow,
            red_clearance_s=own.red_clearance,
            min_green_s=own.min_green,
            walk_s=own.walk,
            walking_speed_m_s=own.walking_speed,
            preempted=preempted[signal],
        )

    return audit_log(log, source, limits, own_plan)


def _preemptions(events: Events) -> dict[str, list[tuple[float, float]]]:
    """For each signal, when each pre-emption began and ended."""
    spans: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for time_s, signal, event in events:
        if event == CALL_ON:
            spans[signal].append((time_s, math.inf))
        elif event == CALL_OFF and spans[signal]:
            began_s, _ = spans[signal].pop()
            spans[signal].append((began_s, time_s))
    return spans


def audit_drives(
    audit: Audit, folder: Path, source: NetFile, free: Mapping[str, Any]
) -> tuple[Audit, int]:
    """Add the check of what was driven through signal-free junctions, and count those drives."""
    path = require_file(folder / "trajectories.xml.gz", "trajectory file")
    findings, count = check_trajectories(path, source.net, free["junctions"], free["sizes"])
    return replace(audit, violations=audit.violations + findings), count


def recheck_run(
    folder: Path, net: Path | None, additionals: Sequence[Path], limits: Mapping[str, float]
) -> Audit:
    summary = load(folder).summary
    settings = validate(Settings, merge(summary["settings"], limits))
    plans = additionals or [folder / name for name in summary["additional_files"]]
    source = load_net(net or folder / summary["net_file"], plans)
    path = require_file(folder / "signals.xml", "signal log")
    log = read_log(path, partial=not summary["complete"])
    calls = folder / "priority.csv"
    events = read_table(calls).to_numpy().tolist() if settings.preempt and calls.is_file() else ()
    audit = audit_run(log, source, settings, summary["signals"]["controlled"], events)
    free = summary.get("signal_free") or {}
    return audit_drives(audit, folder, source, free)[0] if "sizes" in free else audit


def recheck_log(
    path: Path, net: Path, additionals: Sequence[Path], limits: Mapping[str, float]
) -> Audit:
    log = read_log(path)
    if not log:
        raise InputError(f"The signal log '{path}' holds no <tlsState>: there is nothing to check.")
    return audit_run(log, load_net(net, additionals), validate(Settings, limits), log)
