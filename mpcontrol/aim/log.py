"""What the signal-free junctions did: `reservations.csv`, and the summary's figures."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from mpcontrol.aim.manager import Reservation
from mpcontrol.network.model import Signal
from mpcontrol.tables import write_table

_COLUMNS = (
    *("signal", "stream", "vehicle", "entry_speed_m_s", "planned_entry_s", "planned_exit_s"),
    *("driven_entry_s", "driven_exit_s"),
)


class Log:
    def __init__(self) -> None:
        self._rows: list[tuple[Any, ...]] = []
        self._errors_s: list[float] = []
        self._people = np.zeros(4)  # Crosswalks seen; those waiting, estimated, and their gap.
        self.durations_s: list[float] = []

    def passage(
        self, signal: Signal, slot: Reservation, entered_s: float | None, left_s: float | None
    ) -> None:
        vehicle = slot.passage.vehicle
        planned = (slot.entry_s, slot.entry_s + slot.passage.reaches_s(vehicle.path.length_m))
        pairs = zip(planned, (entered_s, left_s), strict=True)
        self._errors_s += [abs(driven - plan) for plan, driven in pairs if driven is not None]
        figures = (slot.passage.entry.speed_m_s, *planned, entered_s, left_s)
        stream = signal.movements[vehicle.path.movement].name
        self._rows.append((signal.id, stream, vehicle.name, *(v and round(v, 2) for v in figures)))

    def walk(self, signal: Signal, crosswalk: int, start_s: float, end_s: float) -> None:
        stream = signal.crosswalks[crosswalk].id
        self._rows.append((signal.id, stream, None, None, start_s, end_s, None, None))

    def pedestrians(self, actual: Sequence[float], estimated: Sequence[float]) -> None:
        gap = sum(abs(a - b) for a, b in zip(actual, estimated, strict=True))
        self._people += (len(actual), sum(actual), sum(estimated), gap)

    def close(self, folder: Path, counts: Counter[str]) -> dict[str, Any]:
        write_table(folder / "reservations.csv", _COLUMNS, self._rows)
        crosswalks, *people = self._people.tolist()
        queues = [total / crosswalks if crosswalks else None for total in people]
        moving = counts["steps_with_vehicles"]
        return {
            "plans": {how: counts[how] for how in ("optimal", "limit", "fallback")},
            **{key: counts[key] for key in ("passages", "missed_slots", "late_inside")},
            "crossing_streams_share": counts["steps_with_crossing_streams"] / moving
            if moving
            else None,
            "decision_s": _spread(self.durations_s),
            "timing_error_s": _spread(self._errors_s),
            "ped_queue": dict(zip(("actual", "estimated", "mean_error"), queues, strict=True)),
        }


def _spread(values: Sequence[float]) -> dict[str, float | None]:
    if not values:
        return dict.fromkeys(("mean", "p99", "max"))
    return {
        "mean": float(np.mean(values)),
        "p99": float(np.percentile(values, 99)),
        "max": max(values),
    }
