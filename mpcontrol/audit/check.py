"""Checking one signal's states against the five safety rules."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice

from mpcontrol.audit.facts import Facts

_SLACK_S = 0.011
"""SUMO logs times to a hundredth of a second."""


@dataclass(frozen=True)
class Limits:
    """The least that each interval may last. None takes it from the plan."""

    yellow_s: float | None = None
    red_clearance_s: float | None = None
    min_green_s: float = 5.0
    walk_s: float = 7.0
    walking_speed_m_s: float = 1.07
    preempted: Sequence[tuple[float, float]] = ()
    """From when to when an emergency vehicle had called. Only then may a walk end early."""

    def is_preempted(self, time_s: float) -> bool:
        return any(start - _SLACK_S <= time_s <= end + _SLACK_S for start, end in self.preempted)


@dataclass(frozen=True)
class Finding:
    signal: str
    time_s: float
    rule: str
    detail: str
    in_plan: bool = False
    """The network's own plan does this, so it is a warning and no violation."""

    def __str__(self) -> str:
        return f"signal '{self.signal}' at {self.time_s:g} s: {self.detail} ({self.rule})"


def check_signal(
    name: str, log: Iterable[tuple[float, str]], facts: Facts, limits: Limits
) -> Iterator[Finding]:
    """Every breach in a signal's `(time, state)` log. What began before the log is not timed."""
    never = -math.inf
    links = sorted({*facts.speed_m_s, *facts.crossing_m})
    began = dict.fromkeys(links, never)  # of the link's green or yellow
    clear_at = dict.fromkeys(links, never)  # of its red or pedestrian clearance

    @cache
    def conflicts(state: str) -> set[tuple[int, int]]:
        priority = [link for link in links if state[link] == "G"]
        return {(a, b) for a in priority for b in facts.foes[a] if a < b and state[b] == "G"}

    @cache
    def changed(old: str, new: str) -> list[int]:
        return [link for link in links if old[link] != new[link]]

    def endings(time: float, old: str, new: str, link: int) -> Iterator[tuple[str, str]]:
        was, now, lasted = old[link], new[link], time - began[link] + _SLACK_S
        shown = lasted - _SLACK_S
        if link in facts.crossing_m:
            if was in "Gg" and now not in "Gg":
                clear_at[link] = time + facts.crossing_m[link] / limits.walking_speed_m_s
                if lasted < limits.walk_s and not limits.is_preempted(time):
                    yield "walk", f"link {link} had {shown:g} s of walk"
            return
        red = limits.red_clearance_s
        red = facts.red_clearance_s[link] if red is None else red
        if was == "G" and now == "g":
            yield "yellow", f"link {link} lost priority without yellow"
        elif was in "Gg" and now not in "Gg":
            if lasted < limits.min_green_s:
                yield "min-green", f"link {link} had {shown:g} s of green"
            if now != "y":
                clear_at[link] = time + red
                yield "yellow", f"link {link} ended without yellow"
            if was == "g" and (through := [k for k in facts.oncoming[link] if new[k] in "Gg"]):
                yield "yellow-trap", f"turn {link} ended while link {min(through)} stayed green"
        elif was == "y":
            clear_at[link] = time + red
            if lasted < (facts.yellow_s[link] if limits.yellow_s is None else limits.yellow_s):
                yield "yellow", f"link {link} had {shown:g} s of yellow"

    def start(time: float, new: str, link: int) -> Iterator[tuple[str, str]]:
        for foe in sorted({link, *facts.foes[link]}):
            if foe in facts.crossing_m:
                walking = new[foe] in "Gg"  # With a priority green, that is a conflict.
                early = not walking and time + _SLACK_S < clear_at[foe]
                if early and new[link] == "G" and link not in facts.crossing_m:
                    yield "pedestrian-clearance", f"link {link} began before {foe} was clear"
            elif new[foe] == "y" or time + _SLACK_S < clear_at[foe]:
                yield "red-clearance", f"link {link} began before {foe} was clear"

    old = ""
    for time, raw in log:
        new = raw.replace("Y", "y")
        for a, b in sorted(conflicts(new) - (conflicts(old) if old else set())):
            planned = any(state[a] == state[b] == "G" for state in facts.plan)
            yield Finding(name, time, "conflict", f"foes {a} and {b} both had priority", planned)
        if old:
            moved = changed(old, new)
            breaches = [breach for link in moved for breach in endings(time, old, new, link)]
            for link in moved:
                if new[link] in "Gg" and old[link] != "G":
                    breaches += islice(start(time, new, link), 1)
                if not (old[link] in "Gg" and new[link] in "Gg"):
                    began[link] = time
            for rule, detail in breaches:
                yield Finding(name, time, rule, detail)
        old = new
