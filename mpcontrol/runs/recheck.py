"""Auditing a signal log with the limits that a run's settings give."""

import csv
import math
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from operator import itemgetter
from pathlib import Path
from typing import Any, TypeVar

from mpcontrol.audit.check import Finding, Limits
from mpcontrol.audit.log import Audit, SignalLog, audit_log, coverage_gap, is_whole, read_log
from mpcontrol.audit.order import RING_ORDER
from mpcontrol.audit.trajectories import check_trajectories
from mpcontrol.control.rules.preemption import CALL_OFF, CALL_ON
from mpcontrol.errors import InputError, require_file
from mpcontrol.netfile import NetFile, load_net
from mpcontrol.network.read import read_network
from mpcontrol.runs.result import load
from mpcontrol.runs.stored import stored_net
from mpcontrol.settings import Settings, merge, validate

_Row = TypeVar("_Row")


def audit_run(
    log: SignalLog,
    source: NetFile,
    settings: Settings,
    controlled: Collection[str],
    folder: Path | None = None,
    *,
    retimed: Collection[str] = (),
) -> Audit:
    """The signals that are not `controlled` ran their own plan, with its own timing unless
    they were `retimed`.

    `folder` is the run's, with its record of pre-emptions and of the calls under ring order.
    """
    own_plan = set(log) - set(controlled)
    in_ring_order = {name for name in controlled if settings.at(name).phase_order == "ring"}
    preempted = _preemptions(folder / "priority.csv") if folder and settings.preempt else {}
    calls_path = folder / "phase_calls.csv" if folder and in_ring_order else None
    calls = _rows_by_signal(calls_path, _phase_calls) if calls_path else {}
    has_calls = calls_path is not None and calls_path.is_file()

    def limits(signal: str) -> Limits:
        if signal in own_plan and signal not in retimed:
            return Limits()
        own = settings.at(signal)
        timing = Limits(
            yellow_s=own.yellow,
            red_clearance_s=own.red_clearance,
            min_green_s=None if own.plan_min_green else own.min_green,
            walk_s=None if own.plan_walk else own.walk,
            green_floor_s=own.min_green,
            walk_floor_s=own.walk,
            walking_speed_m_s=own.walking_speed,
        )
        if signal in own_plan:
            return timing
        return replace(
            timing,
            preempted=preempted.get(signal, ()),
            protected_walks=own.crosswalks == "protected",
            generated_phases=own.phases != "plan",
            phase_calls=calls.get(signal, []) if has_calls and signal in in_ring_order else None,
        )

    audit = audit_log(log, source, limits, own_plan)
    if calls_path is None or has_calls:
        return audit
    detail = f"its order of phases cannot be checked, because '{calls_path}' is missing"
    unchecked = [
        Finding(name, entries[0][0], RING_ORDER, detail)
        for name, entries in log.items()
        if name in in_ring_order and entries
    ]
    return replace(audit, violations=unchecked + audit.violations)


def audit_gap(
    folder: Path, log: SignalLog, signals: Collection[str], begin_s: float, end_s: float
) -> str | None:
    """Why the audit of a run's log covers fewer signals or less time than the run, if it does."""
    if not signals or end_s <= begin_s:
        return None
    gap = coverage_gap(log, signals, begin_s)
    if not gap and not is_whole(folder / "signals.xml"):
        gap = "the signal log is cut short"
    return gap and f"The audit does not cover the whole run: {gap}."


def _phase_calls(row: Mapping[str, str]) -> frozenset[int]:
    return frozenset(map(int, row["calls"].split()))


def _preemptions(path: Path) -> dict[str, list[tuple[float, float]]]:
    """For each signal, when each pre-emption began and ended."""
    spans: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for signal, events in _rows_by_signal(path, itemgetter("event")).items():
        for time_s, event in events:
            if event == CALL_ON:
                spans[signal].append((time_s, math.inf))
            elif event == CALL_OFF and spans[signal]:
                began_s, _ = spans[signal].pop()
                spans[signal].append((began_s, time_s))
    return spans


def _rows_by_signal(
    path: Path, read: Callable[[Mapping[str, str]], _Row]
) -> dict[str, list[tuple[float, _Row]]]:
    """A table's rows in order of time; none if it is missing. Pandas is too slow to import."""
    rows: dict[str, list[tuple[float, _Row]]] = defaultdict(list)
    if not path.is_file():
        return rows
    try:
        with path.open(newline="", encoding="utf-8") as stream:
            for row in csv.DictReader(stream, restval=""):
                rows[row["signal"].removeprefix("'")].append((float(row["time_s"]), read(row)))
    except KeyError as error:
        raise InputError(f"'{path}' lacks the column {error}.") from None
    except (OSError, ValueError, csv.Error) as error:
        raise InputError(f"'{path}' cannot be read: {error}.") from None
    return {signal: sorted(own, key=itemgetter(0)) for signal, own in rows.items()}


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
    source = stored_net(folder, summary, net, additionals)
    signals = read_network(source).signals
    if not signals:
        raise InputError(f"The run '{folder}' had no road signal on: there is nothing to check.")
    path = require_file(folder / "signals.xml", "signal log")
    log = read_log(path, partial=not summary["complete"])
    controlled, retimed = summary["signals"]["controlled"], summary["signals"].get("retimed", ())
    audit = audit_run(log, source, settings, controlled, folder, retimed=retimed)
    free = summary.get("signal_free") or {}
    lit = [s.id for s in signals if s.id not in free.get("junctions", ())]
    gap = audit_gap(folder, log, lit, summary["begin_s"], summary.get("end_s", math.inf))
    if gap and not audit.violations:
        raise InputError(f"'{folder}' cannot be passed. {gap}")
    return audit_drives(audit, folder, source, free)[0] if "sizes" in free else audit


def recheck_log(
    path: Path, net: Path, additionals: Sequence[Path], limits: Mapping[str, float]
) -> Audit:
    log = read_log(path)
    if not log:
        raise InputError(f"The signal log '{path}' holds no <tlsState>: there is nothing to check.")
    begin_s = min(entries[0][0] for entries in log.values())
    source = load_net(net, additionals, begin_s=begin_s)
    return audit_run(log, source, validate(Settings, limits), log)
