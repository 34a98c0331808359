"""Auditing a whole signal log."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from html import escape
from pathlib import Path

from mpcontrol.audit.check import Finding, Limits, check_signal
from mpcontrol.audit.facts import read_facts
from mpcontrol.audit.limits import SLACK_S
from mpcontrol.errors import InputError, unknown
from mpcontrol.files import open_xml, replace_text, seconds, xml_children
from mpcontrol.netfile import NetFile

SignalLog = dict[str, list[tuple[float, str]]]
"""For each signal, the times at which its state changed, and the new states."""

_SUMO_ROW = re.compile(
    r'<tlsState time="(?P<time>[^"]*)" id="(?P<id>.*)" programID="(?P<programID>.*)" '
    r'phase="(?P<phase>\d+)" state="(?P<state>\w*)"(?: name="(?P<name>.*)")?/>'
)
"""A row as SUMO writes it. It escapes no name, so one with `&` or `<` makes the file bad XML."""
_END = b"</tlsStates>"


@dataclass(frozen=True)
class Audit:
    violations: list[Finding]
    warnings: list[Finding]
    signals: int
    changes: int


def read_log(path: Path, *, partial: bool = False) -> SignalLog:
    """Read SUMO's `tlsStates`. With `partial`, a truncated file gives what it holds."""
    try:
        return _log_of(_xml_rows(path, partial=False), path)
    except InputError:
        if path.is_file() and (partial or is_whole(path)) and (rows := _unescaped_rows(path)):
            return _log_of(rows, path)
        if not partial:
            raise
    return _log_of(_xml_rows(path, partial=True), path)


def escape_log(path: Path) -> None:
    """Make a log that SUMO has just written well-formed, whatever names it holds."""

    def escaped(row: re.Match[str]) -> str:
        given = {key: value for key, value in row.groupdict().items() if value is not None}
        return "<tlsState " + " ".join(f'{k}="{escape(v)}"' for k, v in given.items()) + "/>"

    if path.is_file():
        text = path.read_text(encoding="utf-8", errors="replace")
        if (mended := _SUMO_ROW.sub(escaped, text)) != text:
            replace_text(path, mended)


def is_whole(path: Path) -> bool:
    """Whether the log was written to its end."""
    if not path.is_file():
        return False
    with open_xml(path, "signal log") as stream:
        return any(_END in line for line in stream)


def coverage_gap(log: SignalLog, signals: Iterable[str], begin_s: float) -> str | None:
    """The first way in which the log holds less than these signals from `begin_s` on, if any."""
    for name in signals:
        if not log.get(name):
            return f"the signal log has nothing of signal '{name}'"
        if (first_s := log[name][0][0]) > begin_s + SLACK_S:
            return f"the log of signal '{name}' starts at {first_s:g} s, not at {begin_s:g} s"
    return None


def _xml_rows(path: Path, *, partial: bool) -> Iterator[Mapping[str, str]]:
    for element in xml_children(path, "signal log", partial=partial):
        if element.tag != "tlsState":
            raise InputError(f"'{path}' is no signal log: it holds <{element.tag}>.")
        yield element.attrib


def _unescaped_rows(path: Path) -> list[Mapping[str, str]]:
    """The rows, if they are all as SUMO writes them and some name needed escaping."""
    with open_xml(path, "signal log") as stream:
        lines = [line.decode(errors="replace") for line in stream if b"<tlsState " in line]
    found = [_SUMO_ROW.fullmatch(line.strip()) for line in lines if line.endswith("\n")]
    rows: list[Mapping[str, str]] = [row.groupdict("") for row in found if row]
    bare = any(re.search(r'[<"]|&(?!#?\w+;)', value) for row in rows for value in row.values())
    return rows if bare and len(rows) == len(found) else []


def _log_of(rows: Iterable[Mapping[str, str]], path: Path) -> SignalLog:
    log: SignalLog = defaultdict(list)
    for row in rows:
        try:
            name, state, time = row["id"], row["state"], seconds(row["time"])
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
