"""The calls that vehicles and pedestrians place while they wait for their phase."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from mpcontrol.export.codes import RESOLUTION_S, Code, Event
from mpcontrol.export.lights import Interval


class Call(NamedTuple):
    placed_s: float
    dropped_s: float
    """Infinite if the run ends first."""


def vehicle_calls(presence: Iterable[tuple[float, bool]], greens: Sequence[Interval]) -> list[Call]:
    """A call stands while one of the phase's presence loops is on and the phase is not green.

    `presence` has each time at which one of those loops goes on or off.
    """
    changes = [(round(time, 1), 1 if on else -1, 0) for time, on in presence]
    changes += [(round(green.start_s, 1), 0, 1) for green in greens]
    changes += [(round(green.end_s, 1), 0, -1) for green in greens if green.end_s < math.inf]
    calls: list[Call] = []
    occupied = showing = 0
    placed_s = None
    for time, together in groupby(sorted(changes), key=lambda change: change[0]):
        for _, loops, green in together:
            occupied += loops
            showing += green
        is_calling = occupied > 0 and not showing
        if is_calling and placed_s is None:
            placed_s = time
        elif not is_calling and placed_s is not None:
            calls.append(Call(placed_s, time))
            placed_s = None
    return calls if placed_s is None else [*calls, Call(placed_s, math.inf)]


def call_events(calls: Iterable[Call], phase: int) -> Iterator[Event]:
    for call in calls:
        yield call.placed_s, Code.PHASE_CALL, phase
        if call.dropped_s < math.inf:
            yield call.dropped_s, Code.PHASE_CALL_DROPPED, phase


def button_events(
    stops_s: Iterable[float], walks: Sequence[Interval], phase: int
) -> Iterator[Event]:
    """Whoever stops at the kerb outside a walk presses the button. The first places the call."""
    starts_s = [round(walk.start_s, 1) for walk in walks]
    called_after = None
    for time in sorted({round(stop_s, 1) for stop_s in stops_s}):
        walks_begun = bisect_right(starts_s, time)
        last_end_s = round(walks[walks_begun - 1].end_s, 1) if walks_begun else -math.inf
        if time < last_end_s:
            continue
        # Readers sort by time alone, so a press must not share its time with the end of a walk.
        pressed_s = max(time, last_end_s + RESOLUTION_S)
        yield pressed_s, Code.BUTTON_ON, phase
        if called_after != walks_begun:
            called_after = walks_begun
            yield pressed_s, Code.PEDESTRIAN_CALL, phase
        yield pressed_s + RESOLUTION_S, Code.BUTTON_OFF, phase
