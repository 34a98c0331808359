"""Writing a run's lights, calls, detectors and priority as one event log."""

import csv
import math
from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime, timedelta
from pathlib import Path

from mpcontrol.audit.log import read_log
from mpcontrol.errors import InputError, require_file
from mpcontrol.export.codes import Code
from mpcontrol.export.detection import detections
from mpcontrol.export.device import Device
from mpcontrol.export.recorded import RecordedRun
from mpcontrol.export.stages import read_stages
from mpcontrol.files import output_folder
from mpcontrol.network.read import read_network
from mpcontrol.runs.result import load
from mpcontrol.runs.stored import stored_net
from mpcontrol.tables import write_table
from mpcontrol.words import counted

_Row = tuple[float, int, Code, int]
"""A time, a device, a code and its parameter."""


def export_events(run: Path, out: Path, midnight: datetime) -> tuple[int, list[str]]:
    """Write `events.csv` with its keys. Return the number of events, and notes."""
    result = load(run)
    summary = result.summary
    source = stored_net(run, summary)
    log = read_log(require_file(run / "signals.xml", "signal log"), partial=not summary["complete"])
    free = (summary.get("signal_free") or {}).get("junctions", ())
    signals = [s for s in read_network(source).signals if log.get(s.id) and s.id not in free]
    if not signals:
        raise InputError(
            f"The run '{run}' has no signal with phases, so there is nothing to export."
        )
    devices = [Device(n, signal, source, log[signal.id]) for n, signal in enumerate(signals, 1)]
    recorded = RecordedRun(result, read_stages(run, source))
    notes = []
    with output_folder(out) as folder:
        seen = defaultdict(list)
        if (run / "replay.sumocfg").is_file():
            loops = [loop for device in devices for loop in device.loops]
            for detection in detections(run.resolve() / "replay.sumocfg", loops):
                seen[detection.loop.device].append(detection)
            header = ("DeviceId", "Parameter", "Phase", "Function", "Lane", "Position_m")
            write_table(folder / "detectors.csv", header, loops)
        else:
            notes.append("This run has no replay, so there are no detector events or phase calls.")
        rows = [
            (time, device.number, code, parameter)
            for device in devices
            for time, code, parameter in recorded.events(device, seen[device.number])
            if time <= summary.get("end_s", time) and time < math.inf
        ]
        legend = (row for device in devices for row in device.legend())
        write_table(folder / "phases.csv", ("DeviceId", "signal", "Phase", "For", "Where"), legend)
        _write_events(folder / "events.csv", rows, midnight)
    if agents := sum(signal.id in recorded.controlled for signal in signals):
        notes.append(
            f"There are no gap-outs, max-outs or force-offs at the {counted(agents, 'signal')} "
            f"that {summary['controller']} ran: it ends a green by a decision, not by a timer."
        )
    return len(rows), notes


def _write_events(path: Path, rows: Iterable[_Row], midnight: datetime) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(("TimeStamp", "DeviceId", "EventId", "Parameter"))
        for time, *rest in sorted(rows, key=lambda row: round(row[0], 1)):
            stamp = midnight + timedelta(seconds=round(time, 1))
            writer.writerow((stamp.isoformat(" ", "milliseconds"), *rest))
