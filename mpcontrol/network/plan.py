"""The green phases and clearance times in a signal's own plan."""

from collections.abc import Sequence
from itertools import groupby

from mpcontrol.files import seconds
from mpcontrol.netfile import Program
from mpcontrol.network.junction import Layout
from mpcontrol.network.model import GREEN, YELLOW, Movement, Phase

_RANK = {"G": 3, "g": 2, "s": 1}
_LONGEST_CLEARANCE_STAGE_S = 4.9
"""A stage that starts no green is a clearance if it is shorter than a minimum green."""
_LONGEST_BESIDE_GREEN_S = 10.0
"""The same where its only greens never end. A longer one is their phase."""

YIELDING_SHARE = 0.5
STOP_SIGN_SHARE = 0.25


def plan_states(program: Program, layout: Layout) -> dict[str, tuple[float, float]]:
    """The plan's distinct vehicle phases in order, each with its green and a time when it ends."""
    driven = {link for movement in layout.movements for link in movement.links}
    dark = {k for k in driven if all(state[k] in "oO" for state in program.states)}

    def colours(state: str) -> str:
        lit = state.translate(str.maketrans("oOuyY", "gGrrr"))
        return "".join(
            program.states[0][k] if k in dark else colour if k in driven else "r"
            for k, colour in enumerate(lit)
        )

    time: dict[str, float] = {}
    ends: dict[str, float] = {}
    offset = program.element.get("offset", "0")
    clock = 0.0 if offset == "begin" else seconds(offset)
    for state, duration in zip(program.states, program.durations, strict=True):
        clock += duration
        if not set(state) & set("uyY") and set(colours(state)) & set(GREEN):
            time[colours(state)] = time.get(colours(state), 0) + duration
            ends[colours(state)] = clock
    states = {
        state: duration
        for state, duration in time.items()
        if duration > _LONGEST_CLEARANCE_STAGE_S or not any(_within(state, s) for s in time)
    }
    for state in map(colours, program.states):  # A link may be green in change intervals only.
        if any(c in GREEN and all(s[k] not in GREEN for s in states) for k, c in enumerate(state)):
            states[state] = 0.0
    return {state: (green, ends.get(state, clock)) for state, green in states.items()}


def _within(state: str, other: str) -> bool:
    pairs = zip(state, other, strict=True)
    return state != other and all(_RANK.get(a, 0) <= _RANK.get(b, 0) for a, b in pairs)


def movement_flows(
    state: str, movements: Sequence[Movement], yields_to: Sequence[frozenset[int]]
) -> list[float]:
    """The vehicles a second that each movement can discharge under a state."""

    def share(link: int) -> float:
        if state[link] in "go":
            opposed = any(state[foe] in "GgO" for foe in yields_to[link])
            return YIELDING_SHARE if opposed else 1.0
        return {"G": 1.0, "O": 1.0, "s": STOP_SIGN_SHARE}.get(state[link], 0.0)

    return [
        sum(map(share, m.links)) / len(m.links) * m.saturation_flow_veh_h / 3600 for m in movements
    ]


def make_phase(state: str, green_s: float, end_s: float, layout: Layout) -> Phase:
    flows = movement_flows(state, layout.movements, layout.yields_to)
    served = {index: flow for index, flow in enumerate(flows) if flow}
    return Phase(state, tuple(served), tuple(served.values()), green_s, end_s)


def plan_yellow_s(program: Program) -> float | None:
    """The plan's longest yellow."""
    if program.kind == "NEMA":
        return _nema(program, "yellow")
    longest = 0.0
    for colours in zip(*program.states, strict=True):
        if set(colours) & set(GREEN):
            stages = list(zip(colours, program.durations, strict=True)) * 2
            for yellow, run in groupby(stages, key=lambda stage: stage[0] in YELLOW):
                longest = max(longest, yellow * sum(duration for _, duration in run))
    return longest or None


def plan_red_clearance_s(program: Program) -> float | None:
    """The plan's longest time from the end of a yellow until some green starts."""
    if program.kind == "NEMA":
        return _nema(program, "red")
    states, count = program.states, len(program.states)
    always = {k for k, c in enumerate(zip(*states, strict=True)) if set(c) <= set(GREEN)}
    longest = 0.0
    for first in range(count):
        pairs = zip(states[first - 1], states[first], strict=True)
        if not any(a in YELLOW and b not in YELLOW for a, b in pairs):
            continue
        total = 0.0
        for stage in (index % count for index in range(first, first + count)):
            before, state, duration = states[stage - 1], states[stage], program.durations[stage]
            greens = {k for k, colour in enumerate(state) if colour in GREEN} - always
            starts = any(_RANK.get(before[k], 0) < _RANK[state[k]] for k in greens)
            longest_s = _LONGEST_CLEARANCE_STAGE_S if greens else _LONGEST_BESIDE_GREEN_S
            if starts or ((greens or always) and duration > longest_s):
                break
            total += duration
        longest = max(longest, total)
    return longest or None


def _nema(program: Program, attribute: str) -> float | None:
    return max(seconds(p.get(attribute, "0")) for p in program.element.findall("phase")) or None
