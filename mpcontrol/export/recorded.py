"""The events of each signal, from what a run folder holds."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from mpcontrol.export.calls import call_events
from mpcontrol.export.codes import RESOLUTION_S, Code, Event
from mpcontrol.export.detection import Detection
from mpcontrol.export.device import Device
from mpcontrol.export.stages import Stage
from mpcontrol.export.terminations import pretimed_terminations, terminations
from mpcontrol.files import seconds, xml_children
from mpcontrol.runs.result import Result
from mpcontrol.settings import Settings, validate
from mpcontrol.signals.timing import signal_timing
from mpcontrol.tables import read_table


class RecordedRun:
    """What a run folder holds about each signal, besides its lights."""

    def __init__(self, result: Result, stages: dict[str, list[Stage]]) -> None:
        summary, run = result.summary, result.folder
        self._settings, self._stages = validate(Settings, summary["settings"]), stages
        self.controlled = set(summary["signals"]["controlled"])
        self._with_our_timing = self.controlled.union(summary["signals"].get("retimed", ()))
        self._in_sumo = summary["engine"] == "sumo"
        self._step_s = _step_s(run) if self._in_sumo else 0.0
        self._stops_s: dict[tuple[str, str], list[float]] = defaultdict(list)
        columns = ("time_s", "signal", "crosswalk", "wait_s")
        for time, signal, crosswalk, wait_s in _rows(run / "crossings.csv", columns):
            if wait_s > 0:
                # SUMO shows a pedestrian on the crosswalk one step after the wait has ended.
                stop_s = max(time - self._step_s - wait_s, summary["begin_s"])
                self._stops_s[signal, crosswalk].append(stop_s)
        self._priority: dict[str, list[Event]] = defaultdict(list)
        for time, signal, event in _rows(run / "priority.csv", ("time_s", "signal", "event")):
            self._priority[signal].append((time, Code[event.upper()], 1))

    def events(self, device: Device, seen: Sequence[Detection]) -> Iterator[Event]:
        """Of events at one time, the cause of a green's end comes before that end."""
        name, calls = device.signal.id, device.calls(seen)
        if self._in_sumo:
            yield from terminations(device.greens, self._stages[name], calls, self._step_s)
        elif name not in self.controlled:
            yield from pretimed_terminations(device.greens)
        timing = signal_timing(device.signal, self._settings, RESOLUTION_S)
        yield from device.light_events(timing, own_clearances=name not in self._with_our_timing)
        for time, loop, on in seen:
            yield time, Code.DETECTOR_ON if on else Code.DETECTOR_OFF, loop.channel
        for phase, own in calls.items():
            yield from call_events(own, phase)
        yield from device.button_events(self._stops_s)
        yield from self._priority[name]


def _rows(path: Path, columns: Sequence[str]) -> list[list[Any]]:
    """Empty if the run has no such table."""
    return list(read_table(path)[list(columns)].to_numpy().tolist()) if path.is_file() else []


def _step_s(run: Path) -> float:
    options = xml_children(run / "run.sumocfg", "SUMO config", partial=True)
    return next((seconds(o.attrib["value"]) for o in options if o.tag == "step-length"), 1.0)
