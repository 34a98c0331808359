"""The intervals that a signal must show: the plan's own within our floors, or those set."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from mpcontrol.network.model import GREEN, Clearance, Signal
from mpcontrol.settings import Settings

EPSILON_S = 1e-6
"""Times closer than this are equal."""
ACTUATED_MAX_GREEN_S = 50.0
"""The longest green of an actuated baseline whose plan sets none, as in netconvert's plans."""
_YELLOW_RANGE_S = (3.0, 6.0)
"""The MUTCD's range."""
_REACTION_S, _BRAKING_M_S2 = 1.0, 3.05
"""Those of the ITE's formula for the yellow."""
_LEAST_RED_S = 1.0
"""Someone who enters at the very end of the yellow needs this to get out of the way."""
_NO_CLEARANCE = Clearance(0.0, {})


def whole_steps_s(duration_s: float, step_s: float) -> float:
    """A duration, rounded up to the simulation step."""
    return round(math.ceil(duration_s / step_s - EPSILON_S) * step_s, 3) + 0.0


class Ending(NamedTuple):
    """What must follow one link's green. Times count from its end."""

    yellow_s: float
    intergreens_s: Mapping[int, float]
    """Until each of its foes may start."""
    restart_s: float
    """Until it may start again itself."""

    @property
    def least_s(self) -> float:
        return min([self.restart_s, *self.intergreens_s.values()])

    @property
    def longest_s(self) -> float:
        return max([self.restart_s, *self.intergreens_s.values()])


@dataclass(frozen=True, kw_only=True)
class Timing:
    """One signal's intervals, each a whole number of simulation steps."""

    endings: Mapping[tuple[int, str], Ending]
    """By vehicle link and the colour that ends, `G` or `g`."""
    red_yellows_s: Mapping[int, float]
    min_green_s: float
    """That of every green. The plan may give some more."""
    min_greens_s: tuple[tuple[float, ...], ...]
    """For each phase and link, the minimum of a green that starts with that phase."""
    walk_s: float
    crossing_s: tuple[float, ...]
    """The pedestrian clearance of each crosswalk."""
    step_s: float

    @cached_property
    def intergreen_s(self) -> float:
        """The longest that any green has to wait for the end of another."""
        waits_s = [ending.longest_s for ending in self.endings.values()]
        return max([*waits_s, *self.red_yellows_s.values()], default=0.0)

    @cached_property
    def phase_min_greens_s(self) -> tuple[float, ...]:
        """The longest minimum green within each phase."""
        return tuple(max([self.min_green_s, *links]) for links in self.min_greens_s)

    @cached_property
    def longest_min_green_s(self) -> float:
        return max(self.phase_min_greens_s, default=self.min_green_s)

    @cached_property
    def second_s(self) -> float:
        """One second in whole steps. The traffic is read, and the rules keep watch, this often."""
        return whole_steps_s(1.0, self.step_s)


def signal_timing(signal: Signal, settings: Settings, step_s: float) -> Timing:
    """The settings' intervals, else the plan's own within our floors, rounded up to the step."""
    own, plan = settings.at(signal.id), signal.plan
    walk_s = whole_steps_s(max(own.walk, plan.walk_s if own.plan_walk else 0.0), step_s)
    crossing_s = tuple(
        whole_steps_s(max(crosswalk.length_m / own.walking_speed, planned_s), step_s)
        for crosswalk, planned_s in zip(signal.crosswalks, plan.crossing_s, strict=True)
    )
    speeds_m_s: dict[int, float] = {}
    for movement in signal.movements:
        for link in movement.links:
            speeds_m_s[link] = max(movement.speed_m_s, speeds_m_s.get(link, 0.0))
    endings = {
        (link, colour): _ending(signal, link, colour, speed_m_s, own, step_s)
        for link, speed_m_s in speeds_m_s.items()
        for colour in GREEN
    }
    walked: set[int] = set()
    for crosswalk, clearance_s in zip(signal.crosswalks, crossing_s, strict=True):
        if crosswalk.follows_link:
            walked.update(crosswalk.links)
            _add_pedestrian_clearance(endings, crosswalk.links, crosswalk.foes, clearance_s)

    def min_green_s(link: int, planned_s: float) -> float:
        least_s = whole_steps_s(
            max(own.min_green, planned_s if own.plan_min_green else 0.0), step_s
        )
        return max(least_s, walk_s) if link in walked else least_s

    timing = Timing(
        endings=endings,
        red_yellows_s={
            k: whole_steps_s(lasts_s, step_s) for k, lasts_s in plan.red_yellows_s.items()
        },
        min_green_s=whole_steps_s(own.min_green, step_s),
        min_greens_s=tuple(
            tuple(
                min_green_s(link, phase.min_greens_s[link]) if colour in GREEN else 0.0
                for link, colour in enumerate(phase.state)
            )
            for phase in signal.phases
        ),
        walk_s=walk_s,
        crossing_s=crossing_s,
        step_s=step_s,
    )
    return timing if settings.lost_time else _without_lost_time(timing)


def _ending(
    signal: Signal, link: int, colour: str, speed_m_s: float, settings: Settings, step_s: float
) -> Ending:
    planned = signal.plan.clearances.get((link, colour), _NO_CLEARANCE)
    shortest_s, longest_s = _YELLOW_RANGE_S
    by_speed_s = min(_REACTION_S + speed_m_s / (2 * _BRAKING_M_S2), longest_s)
    usual_s = max(planned.yellow_s or by_speed_s, shortest_s)
    yellow_s = whole_steps_s(settings.yellow or usual_s, step_s)
    # Our floor on the yellow takes its time from the plan's red; a yellow that is set does not.
    planned_yellow_s = (planned.yellow_s or usual_s) if settings.yellow else usual_s

    def intergreen_s(planned_s: float) -> float:
        red_s = settings.red_clearance
        if red_s is None:
            red_s = max(planned_s - planned_yellow_s, _LEAST_RED_S)
        return round(yellow_s + whole_steps_s(red_s, step_s), 3)

    direct_s = planned.intergreens_s
    other_s = max(direct_s.values(), default=planned_yellow_s + signal.plan.longest_red_s)
    by_value_s = {value_s: intergreen_s(value_s) for value_s in {other_s, *direct_s.values()}}
    intergreens_s = {foe: by_value_s[direct_s.get(foe, other_s)] for foe in signal.foes[link]}
    return Ending(yellow_s, intergreens_s, by_value_s[other_s])


def _add_pedestrian_clearance(
    endings: dict[tuple[int, str], Ending],
    links: tuple[int, ...],
    foes: frozenset[int],
    clearance_s: float,
) -> None:
    """The walk ends with the green of the links that it shares. Its own links show no yellow."""
    for link in links:
        for colour in GREEN:
            ending = endings.get((link, colour), Ending(0.0, {}, 0.0))
            longer_s = {foe: max(ending.intergreens_s.get(foe, 0.0), clearance_s) for foe in foes}
            endings[link, colour] = ending._replace(
                intergreens_s={**ending.intergreens_s, **longer_s}
            )


def _without_lost_time(timing: Timing) -> Timing:
    return replace(
        timing,
        endings={key: Ending(0.0, {}, 0.0) for key in timing.endings},
        red_yellows_s={},
        crossing_s=(0.0,) * len(timing.crossing_s),
    )
