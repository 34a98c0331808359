"""The greens, clearances and walks of each phase, from the log of a signal's states."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from mpcontrol.export.codes import Code, Event
from mpcontrol.network.model import GREEN, YELLOW, Signal
from mpcontrol.signals.timing import Timing

_BEGINS = {"G": Code.BEGIN_GREEN, "y": Code.BEGIN_YELLOW, "r": Code.BEGIN_RED_CLEARANCE}
_ENDS = {"G": Code.END_GREEN, "y": Code.END_YELLOW}

Entries = Sequence[tuple[float, str]]


class Interval(NamedTuple):
    """A time for which a phase shows one colour: `G`, `y` or `r`."""

    start_s: float
    colour: str
    end_s: float
    """Infinite if the run ends first."""


def intervals(entries: Entries, links: Sequence[int], *, protected: bool = False) -> list[Interval]:
    """A `protected` phase shows neither its links' yielding green, nor the yellow after that."""
    changes = [(-1.0, "r")]
    for time, state in entries:
        shown = {state[link] for link in links}
        _, before = changes[-1]
        if shown & set("G" if protected else GREEN):
            colour = "G"
        elif shown & set(YELLOW) and not (protected and before == "r"):
            colour = "y"
        else:
            colour = "r"
        if colour != before:
            changes.append((time, colour))
    return [Interval(*a, b[0]) for a, b in pairwise([*changes[1:], (math.inf, "")])]


def greens(shown: Sequence[Interval]) -> list[Interval]:
    return [interval for interval in shown if interval.colour == "G"]


def phase_events(shown: Sequence[Interval], phase: int, red_s: float) -> Iterator[Event]:
    before = "r"
    for time, colour, until in shown:
        if before in _ENDS:
            yield time, _ENDS[before], phase
        yield time, _BEGINS[colour], phase
        if colour == "r":
            yield min(time + red_s, until), Code.END_RED_CLEARANCE, phase
        before = colour


def walk_events(shown: Sequence[Interval], phase: int, clearance_s: float) -> Iterator[Event]:
    """A yellow that a crosswalk shows is the start of its clearance."""
    walks = greens(shown)
    for walk, following in zip_longest(walks, walks[1:]):
        yield walk.start_s, Code.WALK, phase
        yield walk.end_s, Code.PEDESTRIAN_CLEARANCE, phase
        if following is None or walk.end_s + clearance_s <= following.start_s:
            yield walk.end_s + clearance_s, Code.DONT_WALK, phase


def red_clearance_s(signal: Signal, timing: Timing | None, link: int) -> float:
    """Until the first foe may start: by our timing, or with none, by the plan's own."""
    if timing:
        ending = timing.endings[link, "G"]
        return ending.least_s - ending.yellow_s
    planned = signal.plan.clearances.get((link, "G"))
    if planned is None or not planned.intergreens_s:
        return 0.0
    return max(min(planned.intergreens_s.values()) - planned.yellow_s, 0.0)
