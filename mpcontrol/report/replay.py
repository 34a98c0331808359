"""Where everyone was during a few minutes of a finished run, from its replay in bare SUMO."""

import math
import tempfile
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from mpcontrol.audit.log import SignalLog, read_log
from mpcontrol.engines.sumo.config import SumoConfig, read_config
from mpcontrol.engines.sumo.replaying import replay_into
from mpcontrol.files import seconds, xml_children
from mpcontrol.runs.result import Result

MOST_VEHICLE_STEPS = 1_500_000
"""The work of one replay. SUMO takes about 15 µs to move one vehicle by one step."""
_FILLING_S = 420.0
"""The window starts this long after the first vehicle, if the run and the budget allow."""
_LEAST_FILLING_S = 120.0


class Window(NamedTuple):
    start_s: float
    stop_s: float


class Sample(NamedTuple):
    """The front of a vehicle, or a pedestrian, at one time."""

    time_s: float
    x: float
    y: float
    heading_degrees: float
    lane: str
    position_m: float


@dataclass(frozen=True)
class Replay:
    window: Window
    period_s: float
    """The time from one sample to the next."""
    vehicles: dict[str, list[Sample]]
    pedestrians: dict[str, list[Sample]]
    buses: frozenset[str]
    log: SignalLog

    def light(self, signal: str, links: Iterable[int], time_s: float) -> str:
        """The best that any of these links shows: `G`, `y` or `r`; `-` if it is off or unknown."""
        entries = self.log.get(signal, [])
        if not (place := bisect_right(entries, time_s, key=lambda entry: entry[0])):
            return "-"
        shown = {entries[place - 1][1][link] for link in links}
        kinds = (("G", "Gg"), ("y", "yY"), ("-", "oO"))
        return next((light for light, letters in kinds if shown.intersection(letters)), "r")


def replay_config(result: Result) -> SumoConfig:
    path = result.folder.resolve() / "replay.sumocfg"
    return read_config(["-c", str(path)], path)


def choose_window(results: Sequence[Result], length_s: float, step_s: float) -> Window | None:
    """A window after the network has filled. None if SUMO would take too long to reach one."""
    first = results[0].timeseries
    begin_s = results[0].summary["begin_s"]
    end_s = min(result.summary["end_s"] for result in results)
    traffic_s = min(first.time_s[first.vehicles > 0], default=begin_s)
    stop_s = min(traffic_s + _FILLING_S + length_s, end_s)
    least_stop_s = min(traffic_s + _LEAST_FILLING_S + length_s, end_s)
    for result in results:
        series = result.timeseries
        work = (series.vehicles * series.time_s.diff().fillna(0) / step_s).cumsum()
        stop_s = min([stop_s, *series.time_s[work > MOST_VEHICLE_STEPS][:1]])
    if stop_s < least_stop_s:
        return None
    start_s = begin_s + max(math.floor((stop_s - length_s - begin_s) / 10) * 10, 0)
    return Window(start_s, min(start_s + length_s, end_s))


def replay(result: Result, config: SumoConfig, window: Window, edges: Iterable[str]) -> Replay:
    """Repeat the run to the window's end, and record who is on these edges about once a second."""
    period_s = max(round(1 / config.step_s), 1) * config.step_s
    with tempfile.TemporaryDirectory(prefix="mpcontrol-replay-") as name:
        scratch = Path(name).resolve()
        selection = scratch / "edges.txt"
        selection.write_text("".join(f"edge:{edge}\n" for edge in edges), encoding="utf-8")
        options = {
            "end": f"{window.stop_s:.3f}",
            "fcd-output": "positions.xml",
            "fcd-output.attributes": "x,y,angle,lane,pos,vehicle",
            "fcd-output.filter-edges.input-file": str(selection),
            "device.fcd.begin": f"{window.start_s:.3f}",
            "device.fcd.period": f"{period_s:.3f}",
        }
        replay_into(scratch, config, options)
        vehicles, pedestrians = _read_positions(scratch / "positions.xml")
    trips = result.trips
    buses = frozenset(trips.id[trips.bus])
    log = read_log(result.folder / "signals.xml")
    return Replay(window, period_s, vehicles, pedestrians, buses, log)


def _read_positions(path: Path) -> tuple[dict[str, list[Sample]], dict[str, list[Sample]]]:
    found: dict[str, dict[str, list[Sample]]] = {
        "vehicle": defaultdict(list),
        "person": defaultdict(list),
    }
    for step in xml_children(path, "trajectory file"):
        time_s = seconds(step.attrib["time"])
        for element in step:
            row = element.attrib
            if element.tag in found and not row.get("vehicle"):  # A passenger is no pedestrian.
                x, y, heading, position_m = (float(row[k]) for k in ("x", "y", "angle", "pos"))
                sample = Sample(time_s, x, y, heading, row.get("lane", ""), position_m)
                found[element.tag][row["id"]].append(sample)
    return dict(found["vehicle"]), dict(found["person"])


def unbroken(samples: Iterable[Sample], period_s: float) -> list[list[Sample]]:
    """Split one traveller's samples wherever some are missing, as when it was out of view."""
    pieces: list[list[Sample]] = []
    for sample in samples:
        if not pieces or sample.time_s - pieces[-1][-1].time_s > 1.5 * period_s:
            pieces.append([])
        pieces[-1].append(sample)
    return pieces
