"""What one program demands of each link. Where it gives several values, this is the shortest."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mpcontrol.audit.layout import Layout
from mpcontrol.audit.rings import Rings
from mpcontrol.audit.stages import GREEN, Change, Stages
from mpcontrol.floors import WALKING_SPEED_M_S
from mpcontrol.netfile import Program

_SHORTEST_YELLOW_S, _LONGEST_YELLOW_S = 3.0, 6.0
"""The MUTCD's range."""
_REACTION_S, _TWICE_BRAKING_M_S2 = 1.0, 6.1
"""The terms of the ITE's yellow formula."""
_LONGEST_RED_S = 12.0
"""A longer red after the yellow is a stage of its own, and no clearance."""
_LONGEST_EXTRA_WALK_CLEARANCE_S = 15.0
"""So is a wait after a walk that exceeds the time to cross by more than this."""


class Ending(NamedTuple):
    """What the plan demands when a vehicle link's green ends."""

    min_dur_s: float
    yellow_s: float
    longest_yellow_s: float
    """Whatever an intergreen has beyond this is certainly red."""
    intergreen_s: Mapping[int, float]
    """The time from the end of the green to the start of each foe's."""


class Walk(NamedTuple):
    min_dur_s: float
    clearance_s: float


@dataclass(frozen=True, eq=False)
class Plan:
    states: Sequence[str]
    """The reachable stages, or the legal pairs."""
    foes: Mapping[int, set[int]]
    """The layout's foes, and between every vehicle link and a walk that the plan gives alone."""
    barred: Mapping[int, Mapping[int, str]]
    """For each crosswalk, the colours that each vehicle link may not show with its walk."""
    endings: Mapping[tuple[int, str], Ending]
    """By vehicle link and the colour that ends."""
    walks: Mapping[int, Walk]
    red_yellow_s: Mapping[int, float] = field(default_factory=dict)
    yellows_from_red: Mapping[int, list[str]] = field(default_factory=dict)
    """For each vehicle link, the states in which it has just gone from red to yellow."""
    rings: Rings | None = None

    def shows(self, one: int, its_colours: str, other: int, other_colours: str) -> bool:
        return any(s[one] in its_colours and s[other] in other_colours for s in self.states)


def read_plan(program: Program | None, layout: Layout) -> Plan:
    """Raises ValueError if the program has a bad time or ring."""
    if program is not None and program.kind == "NEMA":
        return _read_rings(Rings(program, layout.size), layout)
    return _read_stages(Stages(program, layout.links, layout.size), layout)


def _read_rings(rings: Rings, layout: Layout) -> Plan:
    states = list(rings.states.values())
    barred = _barred(states, layout)
    foes = _foes(barred, layout)
    phases = rings.phases.values()
    endings = {}
    for link, speed_m_s in layout.speed_m_s.items():
        green = [phase for phase in phases if phase.state[link] in GREEN]
        for colour in GREEN:
            own = [phase for phase in green if phase.state[link] == colour] or green
            planned_s = _least(phase.yellow_s for phase in own)
            yellow_s = _yellow_s(_least(p.yellow_s for p in own if p.yellow_s), speed_m_s)
            endings[link, colour] = Ending(
                min_dur_s=_least(phase.min_dur_s for phase in own),
                yellow_s=yellow_s,
                longest_yellow_s=yellow_s,
                intergreen_s=dict.fromkeys(foes[link], planned_s + _least(p.red_s for p in own)),
            )
    walks = {}
    for link in layout.crossing_m:
        own = [phase for phase in phases if phase.state[link] in GREEN]
        walks[link] = Walk(min_dur_s=0.0, clearance_s=_least(p.yellow_s + p.red_s for p in own))
    return Plan(states, foes, barred, endings, walks, rings=rings)


def _read_stages(stages: Stages, layout: Layout) -> Plan:
    states = [stage.state for stage in stages.by_index.values()]
    barred = _barred(states, layout)
    foes = _foes(barred, layout)
    vehicles = layout.speed_m_s
    yellows_s = {
        link: [_yellow_s(planned_s, speed_m_s) for planned_s in stages.yellows_s(link) or [0.0]]
        for link, speed_m_s in vehicles.items()
    }
    changes = {link: list(stages.changes(link, foes[link], vehicles)) for link in vehicles}
    intergreens_s = _intergreens_s(changes, yellows_s, foes)
    without_yellow = [stage for stage in stages.by_index.values() if "y" not in stage.state]
    endings = {}
    for link in vehicles:
        endings[link, "G"] = endings[link, "g"] = Ending(
            min_dur_s=_least(s.min_dur_s for s in without_yellow if s.state[link] in GREEN),
            yellow_s=min(yellows_s[link]),
            longest_yellow_s=max(yellows_s[link]),
            intergreen_s=intergreens_s[link],
        )
    return Plan(
        states=states,
        foes=foes,
        barred=barred,
        endings=endings,
        walks={link: _walk(link, set(barred[link]), stages, layout) for link in layout.crossing_m},
        red_yellow_s={link: stages.red_yellow_s(link) for link in vehicles},
        yellows_from_red={link: stages.yellows_from_red(link) for link in vehicles},
    )


def _least(values_s: Iterable[float]) -> float:
    return min(values_s, default=0.0)


def _yellow_s(planned_s: float, speed_m_s: float) -> float:
    by_speed_s = min(_REACTION_S + speed_m_s / _TWICE_BRAKING_M_S2, _LONGEST_YELLOW_S)
    return max(planned_s or by_speed_s, _SHORTEST_YELLOW_S)


def _intergreens_s(
    changes: Mapping[int, list[Change]],
    yellows_s: Mapping[int, list[float]],
    foes: Mapping[int, set[int]],
) -> dict[int, dict[int, float]]:
    """The intergreen from each vehicle link to each of its foes."""
    direct = {link: [c for c in own if c.is_direct] for link, own in changes.items()}
    brief = {
        link: [c for c in own if c.intergreen_s - c.yellow_s <= _LONGEST_RED_S]
        for link, own in direct.items()
    }
    all_reds = {link: [c for c in own if c.is_all_red] for link, own in direct.items()}
    clearances = brief if any(brief.values()) else all_reds  # As at a one-lane bridge.
    direct_s = {link: _shortest_by_foe(own) for link, own in clearances.items()}
    reds_s = [s - max(yellows_s[link]) for link, own in direct_s.items() for s in own.values()]
    longest_red_s = max(reds_s, default=0.0)

    intergreens_s = {}
    for link, own in direct_s.items():
        fallback_s = max(own.values(), default=min(yellows_s[link]) + longest_red_s)
        demanded_s = dict.fromkeys(foes[link], fallback_s) | own
        for foe, shown_s in _shortest_by_foe(changes[link]).items():
            demanded_s[foe] = min(demanded_s[foe], shown_s)  # The plan never breaks its own rule.
        intergreens_s[link] = demanded_s
    return intergreens_s


def _shortest_by_foe(changes: Iterable[Change]) -> dict[int, float]:
    longest_first = sorted(changes, key=lambda change: change.intergreen_s, reverse=True)
    return {change.foe: change.intergreen_s for change in longest_first}


def _walk(link: int, foes: set[int], stages: Stages, layout: Layout) -> Walk:
    longest_s = layout.crossing_m[link] / WALKING_SPEED_M_S + _LONGEST_EXTRA_WALK_CLEARANCE_S
    changes = list(stages.changes(link, foes, laggards=()))
    has_clearance = any(c.is_direct and c.intergreen_s <= longest_s for c in changes)
    walking = [stage for stage in stages.by_index.values() if stage.state[link] in GREEN]
    return Walk(
        min_dur_s=_least(0.0 if _lets_drive(s.state, layout) else s.min_dur_s for s in walking),
        clearance_s=_least(change.intergreen_s for change in changes) if has_clearance else 0.0,
    )


def _lets_drive(state: str, layout: Layout) -> bool:
    return any(state[link] in GREEN for link in layout.speed_m_s)


def _barred(states: Sequence[str], layout: Layout) -> dict[int, dict[int, str]]:
    barred = {}
    for walk in layout.crossing_m:
        walking = [state for state in states if state[walk] in GREEN]
        is_alone = bool(walking) and not any(_lets_drive(state, layout) for state in walking)
        colours = {}
        for link in layout.speed_m_s if is_alone else layout.over_walk[walk]:
            shown = {state[link] for state in walking}
            if shown.isdisjoint("GgsoO"):
                colours[link] = "Ggs"
            elif is_alone or link in layout.through_walk[walk]:
                colours[link] = GREEN
            else:
                colours[link] = "G"
        barred[walk] = colours
    return barred


def _foes(barred: Mapping[int, Mapping[int, str]], layout: Layout) -> dict[int, set[int]]:
    foes = {link: set(layout.foes[link]) for link in layout.links}
    for walk, links in barred.items():
        for link in links:
            foes[walk].add(link)
            foes[link].add(walk)
    return foes
