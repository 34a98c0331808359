"""Giving a program that SUMO runs the clearances and minimum greens that the agents have.

A *steady* stage is one of the plan's greens. All that lies between two of them is a *change*. Each
change is built anew: greens start and end in the plan's order, and only the time between differs.
"""

import copy
import math
import re
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from mpcontrol.netfile import Program
from mpcontrol.network.clearances import LONGEST_RED_CLEARANCE_S
from mpcontrol.network.model import GREEN, Signal
from mpcontrol.network.stages import CHANGING, RANK, read_stages, stated_s
from mpcontrol.signals.timing import EPSILON_S, Timing, whole_steps_s

_ENTRY_RULES = ("earlyTarget", "finalTarget")
"""These attributes of a stage say when an actuated program leaves the stage before it."""
_STAGE_CONDITION = re.compile(r"(minDur|maxDur|earliestEnd|latestEnd):(\d+)")
"""The name of a condition that belongs to the stage with this index."""


class _Interval(NamedTuple):
    state: str
    duration_s: float


@dataclass
class _History:
    """When each link's green last began and ended, in seconds from the start of a steady stage."""

    began_s: dict[int, float] = field(default_factory=dict)
    ended_s: dict[tuple[int, str], float] = field(default_factory=dict)
    """By link and the colour that ended."""

    def take_latest(self, other: "_History", now_s: float) -> None:
        """Add one way into the stage, which starts at `now_s` in the other's time."""
        for link, time_s in other.began_s.items():
            self.began_s[link] = max(time_s - now_s, self.began_s.get(link, -math.inf))
        for key, time_s in other.ended_s.items():
            self.ended_s[key] = max(time_s - now_s, self.ended_s.get(key, -math.inf))


def retimed(program: Program, signal: Signal, timing: Timing, *, set_min_green: bool) -> ET.Element:
    """The program with this timing. `set_min_green` lets the minimum replace a longer `minDur`."""
    if program.kind == "NEMA":
        return _retimed_rings(program, timing, set_min_green)
    return _Retimer(program, signal, timing, set_min_green).logic()


def _retimed_rings(program: Program, timing: Timing, set_min_green: bool) -> ET.Element:
    """A coordinated program keeps its splits, because SUMO needs them to add up to its cycle."""
    logic = copy.deepcopy(program.element)
    for stage, phase in enumerate(logic.findall("phase")):
        endings = [
            timing.endings[key] for key in enumerate(program.states[stage]) if key in timing.endings
        ]
        if not endings:
            continue
        old_min_s, old_max_s, old_yellow_s, old_red_s = (
            stated_s(program, stage, key) or 0.0 for key in ("minDur", "maxDur", "yellow", "red")
        )
        yellow_s = max(ending.yellow_s for ending in endings)
        red_s = max(ending.longest_s - ending.yellow_s for ending in endings)
        min_s = timing.min_green_s if set_min_green else max(timing.min_green_s, old_min_s)
        max_s = old_max_s or program.durations[stage]
        if program.is_coordinated:
            max_s += old_yellow_s + old_red_s - yellow_s - red_s
            if max_s < min_s:  # The split is too short, so the cycle has to overrun.
                ET.SubElement(logic, "param", key="ignore-errors", value="true")
        times_s = {"yellow": yellow_s, "red": red_s, "minDur": min_s, "maxDur": max(max_s, min_s)}
        phase.attrib |= {key: f"{time_s:g}" for key, time_s in times_s.items()}
    return logic


def _starts(old: str, new: str) -> bool:
    return new in GREEN and new != old and old != "G"


def _ends(old: str, new: str) -> bool:
    return old in GREEN and new not in ("G", old)


class _Retimer:
    def __init__(
        self, program: Program, signal: Signal, timing: Timing, set_min_green: bool
    ) -> None:
        self._program, self._signal, self._timing = program, signal, timing
        self._stages = stages = read_stages(program)
        self._before = [
            [other.state for other in stages if place in other.successors]
            for place in range(len(stages))
        ]
        self._driven = {
            link for link in signal.vehicle_links if any(s.state[link] in GREEN for s in stages)
        }
        self._walks = {
            link: (crosswalk, clearance_s)
            for crosswalk, clearance_s in zip(signal.crosswalks, timing.crossing_s, strict=True)
            for link in crosswalk.links
        }
        steady = [place for place in range(len(stages)) if self._is_steady(place)]
        self._least_s = {place: self._shortest_s(place, set_min_green) for place in steady}
        self._history = {place: _History() for place in steady}

    def logic(self) -> ET.Element:
        program, logic = self._program, copy.deepcopy(self._program.element)
        paths = [path for place in self._least_s for path in self._paths((place,))]
        if not paths:
            return logic
        for _ in range(2):  # The first round finds what each stage inherits from the one before.
            for path in paths:
                self._change(path)
        changes = {path: self._change(path) for path in paths}

        originals = [logic.findall("phase")[index] for index in program.reachable]
        phases: list[ET.Element] = []
        steady = {place: self._steady_phase(place, originals[place]) for place in self._least_s}
        following: dict[ET.Element, list[ET.Element]] = {}
        for place, phase in steady.items():
            phases.append(phase)
            for path in (path for path in paths if path[0] == place):
                between = [
                    ET.Element("phase", duration=f"{duration_s:g}", state=state)
                    for state, duration_s in changes[path]
                ]
                for first in between[:1]:
                    rules = originals[path[1]].attrib
                    first.attrib |= {key: rules[key] for key in _ENTRY_RULES if key in rules}
                phases += between
                for one, other in pairwise([phase, *between, steady[path[-1]]]):
                    following.setdefault(one, []).append(other)
        for index, phase in enumerate(phases):
            successors = [phases.index(other) for other in following.get(phase, ())]
            phase.attrib.pop("next", None)
            if successors and successors != [(index + 1) % len(phases)]:
                phase.set("next", " ".join(map(str, successors)))
        moved = {program.reachable[place]: phases.index(phase) for place, phase in steady.items()}
        for condition in logic.findall("condition"):
            named = _STAGE_CONDITION.fullmatch(condition.get("id", ""))
            if named and int(named[2]) in moved:
                condition.set("id", f"{named[1]}:{moved[int(named[2])]}")
        logic[:] = [part for part in logic if part.tag != "phase"] + phases
        return logic

    def _is_changing(self, state: str) -> bool:
        return any(state[link] in CHANGING for link in self._driven)

    def _is_steady(self, place: int) -> bool:
        stage = self._stages[place]
        return not self._is_changing(stage.state) and not self._is_clearance(place)

    def _is_clearance(self, place: int) -> bool:
        """Whether the stage only fills the time between greens: none starts or ends with it."""
        stage, links = self._stages[place], [*self._driven, *self._walks]
        state, before = stage.state, self._before[place]
        after = [self._stages[other].state for other in stage.successors]
        if any(_starts(old[k], state[k]) for old in before for k in links):
            return False
        if any(_ends(state[k], new[k]) for new in after for k in links):
            return False
        has_green = any(state[link] in GREEN for link in links)
        changing = self._is_changing(state)
        if stage.extendable and has_green and not changing:
            return False
        longest_s = max(LONGEST_RED_CLEARANCE_S, self._signal.plan.longest_red_s)
        follows_end = any(self._is_changing(old) for old in before) or any(
            _ends(old[k], state[k]) for old in before for k in self._driven
        )
        return (changing or follows_end or not has_green) and stage.duration_s <= longest_s

    def _shortest_s(self, place: int, set_min_green: bool) -> float:
        stage = self._stages[place]
        if not stage.extendable:
            return (
                stage.min_green_s
                if self._program.kind != "static" and stage.min_green_s
                else stage.duration_s
            )
        if set_min_green and any(stage.state[link] in GREEN for link in self._driven):
            return self._timing.min_green_s
        return stage.min_green_s

    def _steady_phase(self, place: int, phase: ET.Element) -> ET.Element:
        least_s, index = self._least_s[place], self._program.reachable[place]
        for key in ("duration", "maxDur"):
            if (time_s := stated_s(self._program, index, key)) is not None and time_s < least_s:
                phase.set(key, f"{least_s:g}")
        if self._program.kind != "static" and stated_s(self._program, index, "minDur") is not None:
            phase.set("minDur", f"{least_s:g}")
        return phase

    def _paths(self, path: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        """Each way on to the next steady stage."""
        for place in self._stages[path[-1]].successors:
            if place in self._least_s:
                yield (*path, place)
            elif place not in path:
                yield from self._paths((*path, place))

    def _change(self, path: Sequence[int]) -> list[_Interval]:
        """What shows between two steady stages. The first is lengthened if a green needs that."""
        first, last = path[0], path[-1]
        history = copy.deepcopy(self._history[first])
        shown = [_Interval(self._stages[first].state, self._least_s[first])]
        yellows: list[tuple[int, float, float, str]] = []
        passed: list[str] = []
        for place in path[1:]:
            stage = self._stages[place]
            if place != last and self._is_clearance(place):
                passed.append(stage.state)
                continue
            old, new = shown[-1].state, self._without_yellows(stage.state)
            between = "".join(map(_lasting_colour, zip(old, *passed, new, strict=True)))
            passed = []
            ending = [k for k in (*self._driven, *self._walks) if _ends(old[k], between[k])]
            starting = [k for k in range(len(new)) if _starts(between[k], new[k])]

            now_s = sum(interval.duration_s for interval in shown)
            ready_s = [history.began_s.get(k, -math.inf) + self._min_green_s(k) for k in ending]
            if len(shown) == 1:  # People can clear the crosswalk while vehicles keep their green.
                ready_s += self._walks_clear_s(history, old, ending, starting)
            extra_s = self._rounded(max([now_s, *ready_s]) - now_s)
            shown[-1] = _Interval(old, shown[-1].duration_s + extra_s)
            now_s += extra_s
            for link in ending:
                history.ended_s[link, old[link]] = now_s
                if link in self._driven:
                    yellow_s = self._timing.endings[link, old[link]].yellow_s
                    yellows.append((link, now_s, now_s + yellow_s, "y"))

            from_red = [link for link in starting if between[link] not in GREEN]
            red_yellows_s = {k: s for k, s in self._timing.red_yellows_s.items() if k in from_red}
            clear_s = [self._clear_s(history, link) for link in starting]
            clear_s += [shown[0].duration_s + lasts_s for lasts_s in red_yellows_s.values()]
            clear_s += [
                end_s + red_yellows_s.get(k, 0.0)
                for k, _, end_s, _ in yellows
                if k in from_red or place == last
            ]
            wait_s = self._rounded(max([now_s, *clear_s]) - now_s)
            shown += [_Interval(between, wait_s), _Interval(new, stage.duration_s)]
            now_s += wait_s
            history.began_s |= dict.fromkeys(from_red, now_s)
            yellows += [(k, now_s - lasts_s, now_s, "u") for k, lasts_s in red_yellows_s.items()]
        self._least_s[first] = shown[0].duration_s
        self._history[last].take_latest(history, now_s)
        return _overlaid(shown[1:-1], shown[0].duration_s, yellows)

    def _without_yellows(self, state: str) -> str:
        return "".join(
            "r" if colour in CHANGING and link in self._driven else colour
            for link, colour in enumerate(state)
        )

    def _rounded(self, duration_s: float) -> float:
        return whole_steps_s(duration_s, self._timing.step_s)

    def _min_green_s(self, link: int) -> float:
        walk_s = self._timing.walk_s if link in self._walks else 0.0
        return max(walk_s, self._timing.min_green_s if link in self._driven else 0.0)

    def _clear_s(self, history: _History, starting: int) -> float:
        """When a link may start, after the greens and walks that have ended."""
        times_s = [-math.inf]
        for (link, colour), ended_s in history.ended_s.items():
            if link in self._driven:
                ending = self._timing.endings[link, colour]
                if starting == link:
                    times_s.append(ended_s + ending.restart_s)
                elif starting in ending.intergreens_s:
                    times_s.append(ended_s + ending.intergreens_s[starting])
            if link in self._walks:
                crosswalk, clearance_s = self._walks[link]
                if starting in crosswalk.foes | self._signal.foes[link]:
                    times_s.append(ended_s + clearance_s)
        return max(times_s)

    def _walks_clear_s(
        self, history: _History, state: str, ending: Sequence[int], starting: Sequence[int]
    ) -> list[float]:
        """When these greens should end, for their clearance to finish with an earlier walk's."""
        waits_s = [self._timing.endings[k, state[k]].longest_s for k in ending if k in self._driven]
        walks = _History(ended_s={k: s for k, s in history.ended_s.items() if k[0] in self._walks})
        if not waits_s or any(link in self._walks for link in ending):
            return []
        return [self._clear_s(walks, link) - max(waits_s) for link in starting]


def _lasting_colour(colours: Sequence[str]) -> str:
    """What a link shows through a clearance, if the plan gives it these colours in turn."""
    if len(set(colours)) == 1:
        return colours[0]
    ranks = [RANK.get(colour, 0) for colour in colours]
    if min(ranks) > 0 and ranks == sorted(ranks):
        return colours[0]
    return colours[0] if colours[0] in "oO" else "r"


def _overlaid(
    intervals: Sequence[_Interval], begin_s: float, spells: Sequence[tuple[int, float, float, str]]
) -> list[_Interval]:
    """The intervals with each spell's colour on its link, split wherever a spell starts or ends."""
    result: list[_Interval] = []
    edges_s = {time_s for _, start_s, end_s, _ in spells for time_s in (start_s, end_s)}
    for state, duration_s in intervals:
        end_s = begin_s + duration_s
        cuts_s = {begin_s, end_s, *(time_s for time_s in edges_s if begin_s < time_s < end_s)}
        for from_s, to_s in pairwise(sorted({round(time_s, 3) for time_s in cuts_s})):
            colours = list(state)
            for link, start_s, stop_s, colour in spells:
                if start_s - EPSILON_S <= from_s < stop_s - EPSILON_S:
                    colours[link] = colour
            result.append(_Interval("".join(colours), round(to_s - from_s, 3)))
        begin_s = end_s
    return result
