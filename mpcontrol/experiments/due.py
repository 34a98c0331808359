"""The period in which a scenario's vehicles are due. Outside it a network only fills or drains."""

from typing import NamedTuple

import numpy as np

from mpcontrol.demand.read import Demand, Drive
from mpcontrol.network.model import BUS_CLASSES

_STRAGGLERS = 0.02
"""This share of the vehicles at either end may be far from the rest without stretching it."""
_NEGLIGIBLE = 0.02
"""A gap shorter than this share of the run is the chance spacing of departures."""
_TIMES = 2001
"""The departures are counted up to this many times, which is far finer than those shares."""
_UNEVEN = 0.25
"""A third of the period whose demand is further than this from the mean is a peak or a lull."""


class DuePeriod(NamedTuple):
    begin_s: float
    end_s: float
    share_of_run: float = 1.0
    """Of the time from the scenario's begin to `end_s`."""
    steady: bool = True


def due_period(demand: Demand) -> DuePeriod:
    """Buses keep their timetable at any demand, so they count only where there are no others."""
    kinds = [(stream, demand.journeys[stream.journey]) for stream in demand.streams]
    drives = [(stream, kind) for stream, kind in kinds if isinstance(kind, Drive)]
    private = [s for s, kind in drives if demand.classes.get(kind.type) not in BUS_CLASSES]
    streams = private or [stream for stream, _ in drives]
    whole = DuePeriod(demand.begin_s, demand.end_s)
    if not any(stream.size for stream in streams):
        return whole
    begins, ends, sizes = np.array([(s.begin_s, s.end_s, s.size) for s in streams]).T
    if begins.min() == ends.max():
        return whole._replace(steady=False)
    times = np.linspace(begins.min(), ends.max(), _TIMES)
    spans = np.maximum(ends - begins, 1e-6)  # One vehicle is a flow with no length.
    departed = np.array([sizes @ np.clip((t - begins) / spans, 0, 1) for t in times]) / sizes.sum()
    early, late = np.interp([_STRAGGLERS, 1 - _STRAGGLERS], departed, times)
    margin_s = (late - early) * _STRAGGLERS / (1 - 2 * _STRAGGLERS)
    begin_s, end_s = max(early - margin_s, times[0]), min(late + margin_s, times[-1])
    negligible_s = _NEGLIGIBLE * (whole.end_s - whole.begin_s)
    begin_s = whole.begin_s if begin_s - whole.begin_s < negligible_s else float(round(begin_s))
    end_s = whole.end_s if whole.end_s - end_s < negligible_s else float(round(end_s))
    if end_s <= begin_s:
        return whole._replace(steady=False)
    thirds = np.diff(np.interp(np.linspace(begin_s, end_s, 4), times, departed))
    return DuePeriod(
        begin_s=begin_s,
        end_s=end_s,
        share_of_run=(end_s - begin_s) / (end_s - whole.begin_s),
        steady=bool(np.abs(thirds / thirds.mean() - 1).max() <= _UNEVEN),
    )
