"""Auditing a signal log with the limits that a run's settings give."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from mpcontrol.audit.check import Limits
from mpcontrol.audit.log import Audit, SignalLog, audit_log, read_log
from mpcontrol.audit.trajectories import check_trajectories
from mpcontrol.errors import InputError, require_file
from mpcontrol.netfile import NetFile, load_net
from mpcontrol.runs.result import load
from mpcontrol.settings import Settings, merge, validate


def audit_run(
    log: SignalLog, source: NetFile, settings: Settings, controlled: Collection[str]
) -> Audit:
    """The signals that are not `controlled` ran their own plan, with its own timing."""
    own_plan = set(log) - set(controlled)

    def limits(signal: str) -> Limits:
        own = Settings() if signal in own_plan else settings.at(signal)
        return Limits(own.yellow, own.red_clearance, own.min_green, own.walk, own.walking_speed)

    return audit_log(log, source, limits, own_plan)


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
    audit = audit_run(log, source, settings, summary["signals"]["controlled"])
    free = summary.get("signal_free") or {}
    return audit_drives(audit, folder, source, free)[0] if "sizes" in free else audit


def recheck_log(
    path: Path, net: Path, additionals: Sequence[Path], limits: Mapping[str, float]
) -> Audit:
    log = read_log(path)
    if not log:
        raise InputError(f"The signal log '{path}' holds no <tlsState>: there is nothing to check.")
    return audit_run(log, load_net(net, additionals), validate(Settings, limits), log)
