"""The Indiana event codes for a run's lights, detectors and priority."""

import csv
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from itertools import pairwise
from pathlib import Path
from typing import Any

from mpcontrol.audit.log import read_log
from mpcontrol.errors import InputError, require_file
from mpcontrol.export.detection import Loop, detections
from mpcontrol.export.numbering import Group, number_crosswalks, number_phases
from mpcontrol.files import output_folder
from mpcontrol.network.model import GREEN, YELLOW, Signal
from mpcontrol.network.read import read_network
from mpcontrol.runs.result import load
from mpcontrol.runs.stored import stored_net
from mpcontrol.settings import Settings, validate
from mpcontrol.signals.timing import Timing, signal_timing
from mpcontrol.tables import read_table, write_table

_PRIORITY = {
    "preempt_on": 102,
    "preempt_off": 104,
    "check_in": 112,
    "early_green": 113,
    "extension": 114,
    "check_out": 115,
}
_BEGINS = {"G": 1, "y": 8, "r": 10}
_ENDS = {"G": 7, "y": 9}
_ADVANCE_M, _STOP_BAR_M = 60.0, 2.5

Event = tuple[float, int, int]
"""A time, a code and its parameter."""
Entries = Sequence[tuple[float, str]]


def export_events(run: Path, out: Path, midnight: datetime) -> tuple[int, list[str]]:
    """Write `events.csv` with its keys. Return the number of events, and notes."""
    summary = load(run).summary
    settings = validate(Settings, summary["settings"])
    source = stored_net(run, summary)
    log = read_log(require_file(run / "signals.xml", "signal log"), partial=not summary["complete"])
    free = (summary.get("signal_free") or {}).get("junctions", ())
    signals = [s for s in read_network(source).signals if log.get(s.id) and s.id not in free]
    if not signals:
        raise InputError(
            f"The run '{run}' has no signal with phases, so there is nothing to export."
        )
    with_our_timing = {*summary["signals"]["controlled"], *summary["signals"].get("retimed", ())}
    devices = {signal.id: device for device, signal in enumerate(signals, 1)}
    rows: list[tuple[float, int, int, int]] = []
    keys, loops = list[tuple[Any, ...]](), list[Loop]()
    for signal, device in zip(signals, devices.values(), strict=True):
        timing = signal_timing(signal, settings, 0.1)
        controlled = signal.id in with_our_timing
        phases = number_phases(source.net, signal, lefthand=source.lefthand)
        events: list[Event] = []
        for number, group in phases.items():
            red_s = _red_clearance_s(signal, timing if controlled else None, group.links[0])
            events += _lights(log[signal.id], number, group.links, red_s)
        keys += [(device, signal.id, n, "vehicles", g.edge) for n, g in sorted(phases.items())]
        walks = zip(
            number_crosswalks(signal, phases).items(),
            signal.crosswalks,
            timing.crossing_s,
            strict=True,
        )
        for (number, link), crosswalk, clearance_s in walks:
            events += _walks(log[signal.id], number, link, clearance_s)
            keys.append((device, signal.id, number, "pedestrians", crosswalk.id))
        rows += [(time, device, code, parameter) for time, code, parameter in events]
        loops += _loops(source.net, device, phases)
    notes = []
    with output_folder(out) as folder:
        if (run / "replay.sumocfg").is_file():
            seen = detections(run.resolve() / "replay.sumocfg", loops)
            rows += [(time, loop.device, 82 if on else 81, loop.channel) for time, loop, on in seen]
            header = ("DeviceId", "Parameter", "Phase", "Function", "Lane", "Position_m")
            write_table(folder / "detectors.csv", header, loops)
        else:
            notes.append("This run has no replay, so there are no detector events.")
        if (run / "priority.csv").is_file():
            calls = read_table(run / "priority.csv").to_numpy().tolist()
            rows += [(time, devices[name], _PRIORITY[event], 1) for time, name, event in calls]
        write_table(folder / "phases.csv", ("DeviceId", "signal", "Phase", "For", "Where"), keys)
        rows = [row for row in rows if row[0] <= summary.get("end_s", row[0])]
        with (folder / "events.csv").open("w", newline="", encoding="utf-8") as file:
            writer = csv.writer(file, lineterminator="\n")
            writer.writerow(("TimeStamp", "DeviceId", "EventId", "Parameter"))
            for time, *rest in sorted(rows, key=lambda row: round(row[0], 1)):
                stamp = midnight + timedelta(seconds=round(time, 1))
                writer.writerow((stamp.isoformat(" ", "milliseconds"), *rest))
    return len(rows), notes


def _red_clearance_s(signal: Signal, timing: Timing | None, link: int) -> float:
    """Until the first foe may start: by our timing, or with none, by the plan's own."""
    if timing:
        ending = timing.endings[link, "G"]
        return ending.least_s - ending.yellow_s
    planned = signal.plan.clearances.get((link, "G"))
    if planned is None or not planned.intergreens_s:
        return 0.0
    return max(min(planned.intergreens_s.values()) - planned.yellow_s, 0.0)


def _spells(entries: Entries, links: Sequence[int]) -> list[tuple[float, str, float]]:
    """Each change of colour (G, y or r), with the time of the next."""
    changes = [(-1.0, "r")]
    for time, state in entries:
        shown = {state[link] for link in links}
        colour = "G" if shown & set(GREEN) else "y" if shown & set(YELLOW) else "r"
        _, before = changes[-1]
        if colour != before:
            changes.append((time, colour))
    return [(*a, b[0]) for a, b in pairwise([*changes[1:], (float("inf"), "")])]


def _lights(entries: Entries, phase: int, links: Sequence[int], red_s: float) -> Iterator[Event]:
    before = "r"
    for time, colour, until in _spells(entries, links):
        if before in _ENDS:
            yield time, _ENDS[before], phase
        yield time, _BEGINS[colour], phase
        if colour == "r":
            yield min(time + red_s, until), 11, phase
        before = colour


def _walks(entries: Entries, phase: int, link: int, clearance_s: float) -> Iterator[Event]:
    for time, colour, until in _spells(entries, [link]):
        yield time, 21 if colour == "G" else 22, phase
        if colour != "G" and time + clearance_s <= until:
            yield time + clearance_s, 23, phase


def _loops(net: Any, device: int, phases: dict[int, Group]) -> list[Loop]:
    """Two on each lane. A shared lane's belong to its through phase."""
    lanes = {
        lane: number
        for number, group in sorted(phases.items(), key=lambda item: item[0] % 2 == 0)
        for movement in group.movements
        for lane in movement.lanes
    }
    places = [
        (number, function, lane, max(net.getLane(lane).getLength() - before_m, 0.1))
        for lane, number in lanes.items()
        for function, before_m in (("Presence", _STOP_BAR_M), ("Advance", _ADVANCE_M))
    ]
    return [Loop(device, channel, *place) for channel, place in enumerate(places, 1)]
