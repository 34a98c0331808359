"""Retiming a program of stages: the greens change, and all that lies between them stays."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from mpcontrol.experiments.retime.scheme import Scheme, Setting, Split
from mpcontrol.netfile import Program
from mpcontrol.network.model import GREEN, Signal
from mpcontrol.network.stages import CHANGING, RANK, stated_s
from mpcontrol.signals.timing import EPSILON_S, Timing

_SHORTEST_STAGE_S = 1.0


@dataclass(frozen=True, kw_only=True)
class StageScheme(Scheme):
    def offset_point_s(self, splits_s: Sequence[float]) -> float:
        return -sum(self.program.durations[: self.splits[0].stage])

    @property
    def offset_point(self) -> str:
        return "start of stage 0"

    def write_times(self, logic: ET.Element, setting: Setting) -> None:
        stages = logic.findall("phase")
        for split, green_s in zip(self.splits, self.greens_s(setting), strict=True):
            stage = stages[split.stage]
            stage.set("duration", f"{green_s:g}")
            if (most_s := stated_s(self.program, split.stage, "maxDur")) is not None:
                stage.set("maxDur", f"{max(most_s, green_s) if self.keeps_cycle else green_s:g}")


def stage_scheme(signal: Signal, program: Program, timing: Timing) -> Scheme | str:
    """The scheme, or why the program has none."""
    count, is_fixed = len(program.states), program.kind == "static"
    if program.successors != tuple(((stage + 1) % count,) for stage in range(count)):
        return "its stages do not simply run in turn"
    greens = [stage for stage in range(count) if _is_a_green(program, stage, signal)]
    if len(greens) < 2:
        return "it has only one green"
    durations_s = list(program.durations)
    for stage in () if is_fixed else greens:
        durations_s[stage] = stated_s(program, stage, "maxDur") or durations_s[stage]
    least_s = _least_durations_s(program, durations_s, greens, _Spans(program, signal, timing))
    splits = []
    for stage in greens:
        after = list(takewhile(lambda later: later not in greens, _from(stage + 1, count)))
        clearance_s = round(sum(durations_s[later] for later in after), 3)
        state = program.states[stage]
        lasting = (
            k for k in range(len(state)) if all(program.states[s][k] in GREEN for s in after)
        )
        splits.append(
            Split(
                name=str(stage),
                stage=stage,
                state=state,
                present_s=durations_s[stage] + clearance_s,
                least_s=math.ceil(least_s[stage] + clearance_s - EPSILON_S),
                yellow_s=sum(durations_s[s] for s in after if {"y", "Y"} & set(program.states[s])),
                clearance_s=clearance_s,
                lasting=frozenset(lasting),
            )
        )
    sides = ((tuple(range(len(splits))),),)
    return StageScheme(
        signal=signal, program=program, splits=tuple(splits), sides=sides, keeps_cycle=is_fixed
    )


def _from(first: int, count: int) -> list[int]:
    """One round of the stages."""
    return [(first + place) % count for place in range(count)]


def _is_a_green(program: Program, stage: int, signal: Signal) -> bool:
    """No change is under way in it, and some link has more right of way than before or after it."""
    states = program.states
    state, neighbours = states[stage], (states[stage - 1], states[(stage + 1) % len(states)])
    driven = (k for k in signal.vehicle_links if any(other[k] in GREEN for other in states))
    if any(state[link] in CHANGING for link in driven):
        return False
    return any(
        colour in GREEN and RANK[colour] > RANK.get(other[link], 0)
        for other in neighbours
        for link, colour in enumerate(state)
    )


class _Spans:
    """Runs of stages that must last some time together: greens, walks and clearances."""

    def __init__(self, program: Program, signal: Signal, timing: Timing) -> None:
        self._states, self._signal, self._timing = program.states, signal, timing
        self._walks = {
            k: b for b, crosswalk in enumerate(signal.crosswalks) for k in crosswalk.links
        }

    def __iter__(self) -> Iterator[tuple[list[int], float]]:
        states, timing = self._states, self._timing
        for stage, state in enumerate(states):
            onward = _from(stage, len(states))
            for link, (old, new) in enumerate(zip(states[stage - 1], state, strict=True)):
                if new in GREEN and old not in (new, "G"):
                    least_s = timing.walk_s if link in self._walks else timing.min_green_s
                    yield self._while(onward, link, green=True), least_s
                elif old in GREEN and new not in ("G", old):
                    for foe, clearance_s in self._clearances_s(link, old).items():
                        yield self._while(onward, foe, green=False), clearance_s

    def _while(self, stages: list[int], link: int, *, green: bool) -> list[int]:
        return list(takewhile(lambda stage: (self._states[stage][link] in GREEN) == green, stages))

    def _clearances_s(self, link: int, colour: str) -> dict[int, float]:
        ending = self._timing.endings.get((link, colour))
        clearances_s = dict(ending.intergreens_s) if ending else {}
        if (b := self._walks.get(link)) is not None:
            foes = self._signal.crosswalks[b].foes | self._signal.foes[link]
            crossing_s = self._timing.crossing_s[b]
            clearances_s |= {foe: max(crossing_s, clearances_s.get(foe, 0.0)) for foe in foes}
        return clearances_s


def _least_durations_s(
    program: Program, durations_s: list[float], greens: list[int], spans: _Spans
) -> list[float]:
    """A span that the present plan already cuts short is not made any shorter."""
    least_s = list(durations_s)
    for stage in greens:
        stated = stated_s(program, stage, "minDur") or 0.0
        least_s[stage] = min(max(stated, _SHORTEST_STAGE_S), durations_s[stage])
    for stages, needed_s in spans:
        for stage in stages:
            missing_s = max(needed_s - sum(least_s[other] for other in stages), 0.0)
            least_s[stage] = min(least_s[stage] + missing_s, durations_s[stage])
    return least_s
