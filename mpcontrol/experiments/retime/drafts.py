"""The plans that the models propose, for simulation to choose among."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

import numpy as np
from scipy.sparse.csgraph import connected_components

from mpcontrol.experiments.retime.flows import Flows
from mpcontrol.experiments.retime.offsets import Links, coordinate
from mpcontrol.experiments.retime.scheme import Scheme, Setting
from mpcontrol.experiments.retime.splits import Solution, best_splits

Plan = dict[str, Setting]
"""By signal."""
Group = list[Scheme]
"""Signals that are linked closely enough to share a cycle."""

_CYCLES_S = (30, 40, 50, 60, 70, 80, 90, 105, 120, 135, 150)
_AROUND_THE_MODELS_CYCLE = (1.0, 0.8, 1.3, 0.65, 1.65, 1.15)
"""The model knows nothing of turns that block or links that fill, so it may be far off."""


def find_groups(schemes: Sequence[Scheme], links: Links) -> list[Group]:
    places = {s.signal.id: place for place, s in enumerate(schemes) if s.keeps_cycle}
    linked = np.zeros((len(schemes), len(schemes)), dtype=bool)
    for before, after in links:
        if before in places and after in places:
            linked[places[before], places[after]] = True
    count, labels = connected_components(linked, directed=False)
    return [
        [s for s, own in zip(schemes, labels, strict=True) if own == label]
        for label in range(count)
    ]


def drafts(
    groups: Sequence[Group], links: Links, flows: Flows, *, car_occupancy: float, longest_s: float
) -> Iterator[Plan]:
    """The likeliest first: each group on a common cycle, and once each signal on its own."""
    schemes = {scheme.signal.id: scheme for group in groups for scheme in group}

    @cache
    def solved(name: str, cycle_s: int) -> Solution:
        return best_splits(schemes[name], cycle_s, flows, car_occupancy)

    for factor in _AROUND_THE_MODELS_CYCLE:
        plan: Plan = {}
        for group in groups:
            cycle_s = _allowed_s(group, factor * _best_cycle_s(group, solved, longest_s), longest_s)
            settings = {s.signal.id: solved(s.signal.id, cycle_s).setting for s in group}
            plan |= coordinate(group, settings, links, flows)
        yield plan
        if factor == _AROUND_THE_MODELS_CYCLE[2] and any(len(group) > 1 for group in groups):
            own_s = {name: _best_cycle_s([s], solved, longest_s) for name, s in schemes.items()}
            yield {name: solved(name, cycle_s).setting for name, cycle_s in own_s.items()}


def _allowed_s(group: Group, cycle_s: float, longest_s: float) -> int:
    return max(int(min(cycle_s, longest_s)), *(scheme.least_cycle_s for scheme in group))


def _best_cycle_s(group: Group, solved: Callable[[str, int], Solution], longest_s: float) -> int:
    cycles_s = sorted({_allowed_s(group, cycle_s, longest_s) for cycle_s in _CYCLES_S})
    return min(cycles_s, key=lambda c: sum(solved(s.signal.id, c).delay_s for s in group))
