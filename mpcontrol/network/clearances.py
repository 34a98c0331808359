"""The yellows, intergreens and pedestrian clearances that a plan of stages gives, link by link."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from mpcontrol.floors import WALKING_SPEED_M_S
from mpcontrol.network.junction import Layout
from mpcontrol.network.model import (
    GREEN,
    YELLOW,
    Clearance,
    Crosswalk,
    PlanTiming,
)
from mpcontrol.network.stages import Stage

LONGEST_RED_CLEARANCE_S = 12.0
"""A slow vehicle crosses the widest junction in this time. A longer red has another purpose."""
_PEDESTRIAN_MARGIN_S = 15.0
"""A walk that ends this much earlier than its length calls for has simply been given less time."""
_TINY_S = 1e-6


class _Change(NamedTuple):
    """From the end of one link's green to the start of another's."""

    starting: int
    intergreen_s: float
    yellow_s: float
    all_red: bool
    """No vehicle has green from the end of the yellow on, but where the green never ends."""

    @property
    def red_s(self) -> float:
        return self.intergreen_s - self.yellow_s


@dataclass(frozen=True)
class _Trail:
    """One way through the stages, since a link's green ended."""

    stages: tuple[int, ...]
    elapsed_s: float = 0.0
    yellow_s: float = 0.0
    begun: frozenset[int] = frozenset()
    all_red: bool = True


class _Graph:
    def __init__(self, stages: Sequence[Stage], layout: Layout) -> None:
        self.stages, self._vehicles = stages, layout.vehicle_links
        used = self._vehicles.union(*(crosswalk.links for crosswalk in layout.crosswalks))
        self._green = [frozenset(k for k in used if stage.state[k] in GREEN) for stage in stages]
        self._priority = [frozenset(k for k in used if stage.state[k] == "G") for stage in stages]
        self._interrupted = self._vehicles - frozenset.intersection(*self._green)
        self.steps = [(n, after) for n, stage in enumerate(stages) for after in stage.successors]

    def direct_changes(self, link: int, *, as_walk: bool = False) -> Iterator[_Change]:
        """Every green that starts after this link's, with no other phase in between.

        Vehicles may keep their green after a walk has ended, and that makes no lagging green.
        """
        for before, after in self.steps:
            if link in self._green[before] - self._green[after]:
                yield from self._follow(link, _Trail((before, after)), as_walk=as_walk)

    def run_s(self, link: int, stage: int, colours: str, *, backwards: bool = False) -> float:
        """For how long a link shows these colours from a stage on, or up to it, at the most."""

        def total_s(here: int, visited: frozenset[int]) -> float:
            if here in visited or self.stages[here].state[link] not in colours:
                return 0.0
            onward = self.stages[here].successors
            if backwards:
                onward = tuple(before for before, after in self.steps if after == here)
            rest_s = max((total_s(other, visited | {here}) for other in onward), default=0.0)
            return self.stages[here].duration_s + rest_s

        return total_s(stage, frozenset())

    def _follow(self, link: int, first: _Trail, *, as_walk: bool) -> Iterator[_Change]:
        trails = [first]
        while trails:
            trail = trails.pop()
            before, here = trail.stages[-2:]
            green, stage = self._green[here], self.stages[here]
            ended = self._green[before] - green
            past_yellow = trail.elapsed_s > trail.yellow_s + _TINY_S
            lagging = not as_walk and past_yellow and bool(ended & self._vehicles)
            if link in green or lagging or ended & trail.begun:
                continue
            started = (green - self._green[before]) | (
                self._priority[here] - self._priority[before]
            )
            for other in started - trail.begun:
                yield _Change(other, trail.elapsed_s, trail.yellow_s, trail.all_red)
            if stage.extendable and green:
                continue
            is_yellow = stage.state[link] in YELLOW and not past_yellow
            trail = replace(
                trail,
                elapsed_s=trail.elapsed_s + stage.duration_s,
                yellow_s=trail.yellow_s + stage.duration_s if is_yellow else trail.yellow_s,
                begun=trail.begun | started,
                all_red=trail.all_red and (is_yellow or not green & self._interrupted),
            )
            onward = (after for after in stage.successors if after not in trail.stages[1:])
            trails += [replace(trail, stages=(*trail.stages, after)) for after in onward]


def stage_timing(stages: Sequence[Stage], layout: Layout) -> PlanTiming:
    """Where a plan gives a link or a pair several values, the longest is kept."""
    graph, links = _Graph(stages, layout), sorted(layout.vehicle_links)
    by_colours: dict[str, list[_Change]] = {}  # Links that always show alike change alike.
    changes: dict[int, list[_Change]] = {}
    for link in links:
        colours = "".join(stage.state[link] for stage in stages)
        if colours not in by_colours:
            by_colours[colours] = list(graph.direct_changes(link))
        changes[link] = [c for c in by_colours[colours] if c.starting in layout.foes[link]]

    every = [change for own in changes.values() for change in own]
    long_reds = {c.red_s for c in every if c.all_red and c.red_s > LONGEST_RED_CLEARANCE_S}
    only_long = all(change.red_s > LONGEST_RED_CLEARANCE_S for change in every)
    clearances: dict[tuple[int, str], Clearance] = {}
    longest_red_s = 0.0
    for link in links:
        intergreens_s: dict[int, float] = defaultdict(float)
        all_reds_s = [change.red_s for change in changes[link] if only_long and change.all_red]
        for change in changes[link]:
            if change.red_s <= max(all_reds_s, default=0.0) + LONGEST_RED_CLEARANCE_S:
                foe = change.starting
                intergreens_s[foe] = max(intergreens_s[foe], change.intergreen_s)
                longest_red_s = max(longest_red_s, change.red_s)
        clearance = Clearance(_yellow_s(graph, link), dict(intergreens_s))
        clearances |= {(link, colour): clearance for colour in GREEN}

    reading = "a clearance, since the plan has no other" if only_long else "a stage, no clearance"
    walks_only = (
        stage.min_green_s
        for stage in stages
        if not any(stage.state[link] in GREEN for link in links)
        and any(stage.state[c.links[0]] in GREEN for c in layout.crosswalks)
    )
    return PlanTiming(
        clearances=clearances,
        longest_red_s=longest_red_s,
        red_yellows_s={link: lasts for link in links if (lasts := _red_yellow_s(graph, link))},
        walk_s=max(walks_only, default=0.0),
        crossing_s=tuple(_crossing_s(graph, crosswalk, layout) for crosswalk in layout.crosswalks),
        notes=tuple(
            f"its all-red of {red_s:g} s is read as {reading}" for red_s in sorted(long_reds)
        ),
    )


def _yellow_s(graph: _Graph, link: int) -> float:
    stages = graph.stages
    endings = (after for before, after in graph.steps if stages[before].state[link] in GREEN)
    return max((graph.run_s(link, stage, YELLOW) for stage in endings), default=0.0)


def _red_yellow_s(graph: _Graph, link: int) -> float:
    """Some plans write red-yellow as a yellow that follows red."""
    longest_s = 0.0
    for before, after in graph.steps:
        old, new = graph.stages[before].state[link], graph.stages[after].state[link]
        if old == "u" and new in GREEN:
            longest_s = max(longest_s, graph.run_s(link, before, "u", backwards=True))
        elif old == "r" and new in YELLOW:
            longest_s = max(longest_s, graph.run_s(link, after, YELLOW))
    return longest_s


def _crossing_s(graph: _Graph, crosswalk: Crosswalk, layout: Layout) -> float:
    limit_s = crosswalk.length_m / WALKING_SPEED_M_S + _PEDESTRIAN_MARGIN_S
    return max(
        (
            change.intergreen_s
            for link in crosswalk.links
            for change in graph.direct_changes(link, as_walk=True)
            if change.starting in (crosswalk.foes if crosswalk.follows_link else layout.foes[link])
            and change.intergreen_s <= limit_s
        ),
        default=0.0,
    )
