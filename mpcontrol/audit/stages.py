"""A program's reachable stages, and the intervals that they show."""

import math
from collections.abc import Collection, Iterator
from typing import NamedTuple

from mpcontrol.files import seconds
from mpcontrol.netfile import Program

GREEN = "Gg"

_LONGEST_INDIRECT_S = 60.0
"""An indirect change matters only if it is shorter than a clearance, so the search stops here."""


def starts(was: str, now: str) -> bool:
    """Whether a link turned green, or gained priority."""
    return now in GREEN and was not in ("G", now)


def ends(was: str, now: str) -> bool:
    return was in GREEN and now not in GREEN


class Stage(NamedTuple):
    state: str
    shortest_s: float
    min_dur_s: float
    """The stated `minDur`, or 0."""
    extends_green: bool
    successors: tuple[int, ...]


class Change(NamedTuple):
    """One way in which the plan goes from the end of a link's green to the start of a foe's."""

    foe: int
    intergreen_s: float
    yellow_s: float
    is_direct: bool
    """Nothing lies between the two greens. The caller judges whether it takes too long."""
    is_all_red: bool
    """After the yellow, none of the vehicle greens that the plan ever ends is showing."""


class _Step(NamedTuple):
    """What happens between one stage and its successor."""

    started: frozenset[int]
    ended: frozenset[int]


class _Way(NamedTuple):
    """A way through the stages since a green ended, up to the beginning of the last of them."""

    stages: tuple[int, ...]
    elapsed_s: float = 0.0
    yellow_s: float = 0.0
    started: frozenset[int] = frozenset()
    is_direct: bool = True
    is_all_red: bool = True


class Stages:
    """The stages of a program with no rings."""

    def __init__(self, program: Program | None, links: Collection[int], size: int) -> None:
        self.by_index = (
            {i: _read_stage(program, i, size) for i in program.reachable} if program else {}
        )
        self._steps = {
            (index, following): _step(stage.state, self.by_index[following].state, links)
            for index, stage in self.by_index.items()
            for following in stage.successors
        }

    def yellows_s(self, link: int) -> list[float]:
        """The length of each yellow that follows one of the link's greens."""
        return [
            length_s
            for (_, first), step in self._steps.items()
            if link in step.ended
            for length_s, _ in self._runs(first, link, "y")
            if length_s
        ]

    def red_yellow_s(self, link: int) -> float:
        """The shortest red-yellow before the link's greens; 0 if one of them has none."""
        lengths_s = []
        for before, first in self._steps:
            was, now = self.by_index[before].state[link], self.by_index[first].state[link]
            if was in "rs":
                runs = self._runs(first, link, "uy")
            elif was == "y" and now == "u":
                runs = self._runs(first, link, "u")
            else:
                continue
            lengths_s += [length_s for length_s, colour in runs if colour in GREEN]
        for (_, first), step in self._steps.items():
            if link in step.ended:  # The green may come back straight from its own yellow.
                lengths_s += [0.0 for _, colour in self._runs(first, link, "y") if colour in GREEN]
        return min(lengths_s, default=0.0)

    def yellows_from_red(self, link: int) -> list[str]:
        """The states in which the link has just gone from red to yellow."""
        states = [(self.by_index[a].state, self.by_index[b].state) for a, b in self._steps]
        return [new for old, new in states if old[link] in "ru" and new[link] == "y"]

    def _runs(
        self, index: int, link: int, colours: str, passed: tuple[int, ...] = ()
    ) -> Iterator[tuple[float, str]]:
        """How long the link may keep these colours from a stage on, and the colour that follows."""
        stage = self.by_index[index]
        if stage.state[link] not in colours:
            yield 0.0, stage.state[link]
        elif index not in passed:
            for following in stage.successors:
                for length_s, colour in self._runs(following, link, colours, (*passed, index)):
                    yield stage.shortest_s + length_s, colour

    def changes(self, link: int, foes: set[int], laggards: Collection[int]) -> Iterator[Change]:
        """Every change from the link to a foe. A lagging green of `laggards` makes it indirect."""
        ways = [_Way(pair) for pair, step in self._steps.items() if link in step.ended]
        stopping = {k for step in self._steps.values() for k in step.ended if k in laggards}
        while ways:
            way = ways.pop()
            before, index = way.stages[-2:]
            step, stage = self._steps[before, index], self.by_index[index]
            lagged = way.elapsed_s > way.yellow_s and not step.ended.isdisjoint(laggards)
            whole_green = not step.ended.isdisjoint(way.started)
            is_back = link in step.started
            is_direct = way.is_direct and not (lagged or whole_green or is_back)
            for foe in (foes & step.started) - way.started:
                yield Change(foe, way.elapsed_s, way.yellow_s, is_direct, way.is_all_red)

            is_direct = is_direct and not stage.extends_green
            elapsed_s = way.elapsed_s + stage.shortest_s
            still_yellow = stage.state[link] == "y" and way.yellow_s == way.elapsed_s
            is_red = still_yellow or all(stage.state[k] not in GREEN for k in stopping)
            is_over = is_back or index in way.stages[1:-1]
            if is_over or (not is_direct and elapsed_s > _LONGEST_INDIRECT_S):
                continue
            ways += [
                _Way(
                    stages=(*way.stages, following),
                    elapsed_s=elapsed_s,
                    yellow_s=elapsed_s if still_yellow else way.yellow_s,
                    started=way.started | step.started,
                    is_direct=is_direct,
                    is_all_red=way.is_all_red and is_red,
                )
                for following in stage.successors
            ]


def _step(old: str, new: str, links: Collection[int]) -> _Step:
    return _Step(
        started=frozenset(link for link in links if starts(old[link], new[link])),
        ended=frozenset(link for link in links if ends(old[link], new[link])),
    )


def _read_stage(program: Program, index: int, size: int) -> Stage:
    phase = program.element.findall("phase")[index]
    state = program.states[index].replace("Y", "y").ljust(size, "r")
    duration_s = program.durations[index]
    successors = program.successors[index]
    min_dur_s = seconds(phase.get("minDur", "0"))
    if program.kind == "static":
        return Stage(state, duration_s, min(min_dur_s, duration_s), False, successors)
    least_s = min_dur_s or duration_s
    most_s = math.inf if min_dur_s else duration_s  # SUMO sets no bound where only minDur is given.
    if "maxDur" in phase.attrib:
        most_s = seconds(phase.attrib["maxDur"])
    extends_green = most_s > least_s and any(colour in GREEN for colour in state)
    return Stage(state, min(least_s, duration_s), min_dur_s, extends_green, successors)
