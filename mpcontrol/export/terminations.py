"""Why each green ended: by a gap-out, a max-out or a force-off.

SUMO does not report it, so it is worked out from the program that ran and how long each stage was.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from mpcontrol.export.calls import Call
from mpcontrol.export.codes import Code, Event
from mpcontrol.export.lights import Interval
from mpcontrol.export.rings import RingTerminations
from mpcontrol.export.stages import Stage
from mpcontrol.netfile import Program
from mpcontrol.network.stages import CHANGING, stated_s
from mpcontrol.signals.timing import EPSILON_S

_OTHER_ENDINGS = ("latestEnd", "finalTarget")
"""With one of these, an actuated stage may end before its maximum although traffic still flows."""

Greens = Mapping[int, Sequence[Interval]]
"""By phase number."""


def pretimed_terminations(greens: Greens) -> Iterator[Event]:
    """Every green ends at its point in the cycle."""
    for phase, own in greens.items():
        yield from ((g.end_s, Code.FORCE_OFF, phase) for g in own if g.end_s < math.inf)


def terminations(
    greens: Greens, stages: Sequence[Stage], calls: Mapping[int, Sequence[Call]], step_s: float
) -> Iterator[Event]:
    """For the greens that one of SUMO's programs ended. `calls` is empty if they are not known."""
    starts_s = [stage.start_s for stage in stages]
    on_rings: dict[Program, dict[int, list[Interval]]] = defaultdict(lambda: defaultdict(list))
    for phase, own in greens.items():
        for green in own:
            first, after = (bisect_left(starts_s, time) for time in (green.start_s, green.end_s))
            program = stages[after].program if after < len(stages) else None
            if program is None or stages[after - 1].program is not program:
                continue
            if program.kind == "static":
                yield green.end_s, Code.FORCE_OFF, phase
            elif program.kind == "NEMA":
                on_rings[program][phase].append(green)
            elif program.kind in ("actuated", "delay_based") and (
                code := _actuated_cause(program, stages[first : after + 1], step_s)
            ):
                yield green.end_s, code, phase
    for program, ended in on_rings.items():
        rings = RingTerminations(program, ended, calls, step_s)
        for phase, own in ended.items():
            yield from ((g.end_s, code, phase) for g in own if (code := rings.cause(phase, g)))


def _actuated_cause(program: Program, stages: Sequence[Stage], step_s: float) -> Code | None:
    """`stages` are those of one green, and the one after it. The last that can vary decides.

    Fixed stages may follow that one, such as a pedestrian clearance. A green with no stage that
    can vary runs to its maximum every time, as a phase on maximum recall does.
    """
    elements = program.element.findall("phase")
    for place in reversed(range(len(stages) - 1)):
        stage, following = stages[place : place + 2]
        if stage.program is not program:
            return None
        numbers = _unlogged_run(program, stage.number, following.number)
        least_s, most_s = map(sum, zip(*(_limits_s(program, n) for n in numbers), strict=True))
        if least_s < most_s:
            beyond_max_s = following.start_s - stage.start_s - most_s
            if beyond_max_s > -EPSILON_S:
                return Code.MAX_OUT if beyond_max_s < step_s else None
            ends_otherwise = any(
                key in elements[number].attrib
                for number in (*numbers, following.number)
                for key in _OTHER_ENDINGS
            )
            return None if ends_otherwise else Code.GAP_OUT
        if not CHANGING.isdisjoint(program.states[stage.number]):
            break
    return Code.MAX_OUT


def _unlogged_run(program: Program, first: int, next_logged: int) -> list[int]:
    """A stage, and those after it that the log leaves out because they show the same."""
    numbers = [first]
    while True:
        number = program.successors[numbers[-1]][0]
        if number in (*numbers, next_logged) or program.states[number] != program.states[first]:
            return numbers
        numbers.append(number)


def _limits_s(program: Program, stage: int) -> tuple[float, float]:
    """A stage's shortest and longest time. With a minimum alone, it has no maximum."""
    least_s, most_s = (stated_s(program, stage, key) for key in ("minDur", "maxDur"))
    if least_s is None:
        duration_s = program.durations[stage]
        return duration_s, duration_s if most_s is None else most_s
    return least_s, math.inf if most_s is None else most_s
