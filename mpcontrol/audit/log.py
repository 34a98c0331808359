"""Auditing a whole signal log."""

from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from pathlib import Path

from mpcontrol.audit.check import Finding, Limits, check_signal
from mpcontrol.audit.facts import read_facts
from mpcontrol.errors import InputError, unknown
from mpcontrol.files import seconds, xml_children
from mpcontrol.netfile import NetFile

SignalLog = dict[str, list[tuple[float, str]]]
"""For each signal, the times at which its state changed, and the new states."""


@dataclass(frozen=True)
class Audit:
    violations: list[Finding]
    warnings: list[Finding]
    signals: int
    changes: int


def read_log(path: Path, *, partial: bool = False) -> SignalLog:
    """Read SUMO's `tlsStates`. With `partial`, a truncated file gives what it holds."""
    log: SignalLog = defaultdict(list)
    for element in xml_children(path, "signal log", partial=partial):
        if element.tag != "tlsState":
            raise InputError(f"'{path}' is no signal log: it holds <{element.tag}>.")
        try:
            name, state = element.attrib["id"], element.attrib["state"]
            time = seconds(element.attrib["time"])
        except (KeyError, ValueError) as error:
            raise InputError(f"The signal log '{path}' has a bad <tlsState>: {error}.") from None
        entries = log[name]
        if entries and time < entries[-1][0]:
            raise InputError(f"In '{path}', time runs backwards for '{name}' at {time:g} s.")
        if entries and time == entries[-1][0]:
            entries.pop()  # It was replaced before anyone saw it.
        if not entries or entries[-1][1] != state:
            entries.append((time, state))
    return dict(log)


def audit_log(
    log: SignalLog,
    source: NetFile,
    limits: Callable[[str], Limits] = lambda _: Limits(),
    own_plan: Collection[str] = (),
) -> Audit:
    """Check every road signal. Findings at those in `own_plan` are warnings about that plan."""
    facts = read_facts(source)
    lights = [light.getID() for light in source.net.getTrafficLights()]
    findings = []
    for name, entries in log.items():
        if name not in facts:
            if name not in lights and name not in source.programs:
                error = unknown("signal", name, lights)
                raise InputError(f"The log does not belong to '{source.path}'. {error}")
            continue
        size = facts[name].layout.size
        for time, state in entries:
            if len(state) < size or state.strip("GgyYrusoO"):
                raise InputError(
                    f"The log gives signal '{name}' the state '{state}' at {time:g} s; "
                    f"'{source.path}' needs {size} signal colours."
                )
        for finding in check_signal(name, entries, facts[name], limits(name)):
            findings.append(replace(finding, in_plan=True) if name in own_plan else finding)
    findings.sort(key=lambda finding: finding.time_s)
    checked = [entries for name, entries in log.items() if name in facts]
    return Audit(
        [finding for finding in findings if not finding.in_plan],
        [finding for finding in findings if finding.in_plan],
        len(checked),
        sum(map(len, checked)),
    )
