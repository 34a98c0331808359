"""The stages of a program that SUMO can reach, and the vehicle phases among them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from mpcontrol.errors import InputError
from mpcontrol.files import seconds
from mpcontrol.floors import MIN_GREEN_S
from mpcontrol.netfile import Program
from mpcontrol.network.model import GREEN

RANK = {"G": 3, "g": 2, "s": 1}
"""How much of the right of way each colour gives."""
CHANGING = frozenset("uyY")


@dataclass(frozen=True)
class Stage:
    state: str
    duration_s: float
    min_green_s: float
    """Its `minDur`; 0 if it states none."""
    extendable: bool
    successors: tuple[int, ...]
    """As places in the list of stages."""


@dataclass(frozen=True)
class PlannedPhase:
    """A vehicle phase as the plan has it."""

    state: str
    green_s: float
    end_s: float
    """A time at which the plan ends it."""
    min_greens_s: tuple[float, ...] = ()
    ring_phases: tuple[int, ...] = ()


def stated_s(program: Program, stage: int, attribute: str) -> float | None:
    """A time that one of a program's stages states, if it does."""
    phases = program.element.findall("phase")
    text = phases[stage].get(attribute) if stage < len(phases) else None
    try:
        return None if text is None or seconds(text) < 0 else seconds(text)
    except ValueError:
        name = program.element.get("id")
        raise InputError(f"Signal '{name}' has a phase whose {attribute} is '{text}'.") from None


def read_stages(program: Program) -> tuple[Stage, ...]:
    """The reachable stages, in running order."""
    place = {index: place for place, index in enumerate(program.reachable)}
    stages = []
    for index in program.reachable:
        duration_s = program.durations[index]
        least_s, most_s = stated_s(program, index, "minDur"), stated_s(program, index, "maxDur")
        if program.kind == "static":
            min_green_s, extendable = min(least_s or 0.0, duration_s), False
        else:  # Given a minDur and no maxDur, SUMO lets a stage run on without end.
            min_green_s = least_s or 0.0
            extendable = least_s is not None and (most_s is None or most_s > least_s)
        successors = tuple(place[following] for following in program.successors[index])
        stages.append(Stage(program.states[index], duration_s, min_green_s, extendable, successors))
    return tuple(stages)


def phase_colours(state: str, driven: Collection[int], dark: Collection[int] = ()) -> str:
    """A state as a phase shows it: only the `driven` links, and with no change under way."""
    lit = state.translate(str.maketrans("oOuyY", "gGrrr"))
    return "".join(
        state[link] if link in dark else colour if link in driven else "r"
        for link, colour in enumerate(lit)
    )


def dark_links(states: Sequence[str], links: Collection[int]) -> set[int]:
    """The links that are switched off throughout."""
    return {link for link in links if all(state[link] in "oO" for state in states)}


def stage_phases(
    stages: Sequence[Stage], driven: Collection[int], offset_s: float
) -> list[PlannedPhase]:
    """The plan's distinct greens, in order. `driven` holds the links that phases control."""
    dark = dark_links([stage.state for stage in stages], driven)
    first = stages[0].state

    def colours(stage: Stage) -> str:
        shown = phase_colours(stage.state, driven)
        return "".join(first[k] if k in dark else colour for k, colour in enumerate(shown))

    greens_s: dict[str, float] = {}
    ends_s: dict[str, float] = {}
    least_s: dict[str, float] = {}
    clock_s = offset_s
    for stage in stages:
        clock_s += stage.duration_s
        if CHANGING.isdisjoint(stage.state) and set(state := colours(stage)) & set(GREEN):
            greens_s[state] = greens_s.get(state, 0.0) + stage.duration_s
            ends_s[state] = clock_s
            least_s[state] = max(least_s.get(state, 0.0), stage.min_green_s)
    # A stage that is shorter than any green, and adds nothing to another, is part of a change.
    kept = {
        state: green_s
        for state, green_s in greens_s.items()
        if green_s >= MIN_GREEN_S or not any(_within(state, other) for other in greens_s)
    }
    for state in map(colours, stages):  # A link may be green in change intervals only.
        if any(c in GREEN and all(s[k] not in GREEN for s in kept) for k, c in enumerate(state)):
            kept[state] = 0.0
    return [
        PlannedPhase(
            state=state,
            green_s=green_s,
            end_s=ends_s.get(state, clock_s),
            min_greens_s=tuple(least_s.get(state, 0.0) if c in GREEN else 0.0 for c in state),
        )
        for state, green_s in kept.items()
    ]


def _within(state: str, other: str) -> bool:
    pairs = zip(state, other, strict=True)
    return state != other and all(RANK.get(a, 0) <= RANK.get(b, 0) for a, b in pairs)
