"""Improving a plan by simulation, with CMA-ES (Hansen and Ostermeier 2001).

Each signal has an optimiser of its own, which judges by the delay at and around that signal. So one
run tries a change at every signal, and a city needs no more runs than a corridor.
"""

from collections.abc import Sequence

import numpy as np
from cmaes import CMA

from mpcontrol.experiments.retime.drafts import Group, Plan
from mpcontrol.experiments.retime.offsets import Links
from mpcontrol.experiments.retime.scheme import Scheme, Setting
from mpcontrol.experiments.retime.trials import Score
from mpcontrol.sensing.turning import Floats

_SPLIT_STEP, _LEAST_STEP_S, _OFFSET_STEP, _CYCLE_STEP = 0.12, 1.5, 0.06, 0.1
"""The size of the first changes: as a share of the split, at least, and as shares of the cycle."""
_NEIGHBOURS_WEIGHT = 0.5
"""A neighbour's delay depends on this signal's offset, but also on its own changes."""


class Refiner:
    def __init__(
        self, groups: Sequence[Group], links: Links, start: Plan, size: int, longest_s: float
    ) -> None:
        """Each generation has `size` plans."""
        self._tuners: dict[str, _Tuner] = {}
        for group in groups:
            cycles_s = {start[scheme.signal.id].cycle_s for scheme in group}
            for scheme in group:
                name = scheme.signal.id
                neighbours = {other for pair in links if name in pair for other in pair}
                self._tuners[name] = _Tuner(
                    scheme,
                    start[name],
                    optimiser_seed=len(self._tuners),
                    size=size,
                    weights=dict.fromkeys(neighbours, _NEIGHBOURS_WEIGHT) | {name: 1.0},
                    longest_s=None if len(group) > 1 and len(cycles_s) == 1 else longest_s,
                )
        self._size = size

    def ask(self) -> list[Plan]:
        return [
            {name: tuner.ask() for name, tuner in self._tuners.items()} for _ in range(self._size)
        ]

    def tell(self, scores: Sequence[Score]) -> None:
        """The scores of the plans last asked for, in their order."""
        for tuner in self._tuners.values():
            tuner.tell(scores)

    @property
    def best_guess(self) -> Plan:
        """The middle of the search, which has less luck in it than the best run."""
        return {name: tuner.best_guess for name, tuner in self._tuners.items()}


class _Tuner:
    """It changes each split, and last either the offset or, given a longest one, the cycle."""

    def __init__(
        self,
        scheme: Scheme,
        start: Setting,
        *,
        optimiser_seed: int,
        size: int,
        weights: dict[str, float],
        longest_s: float | None,
    ) -> None:
        self._scheme, self._start, self._weights, self._longest_s = (
            scheme,
            start,
            weights,
            longest_s,
        )
        last_s = start.cycle_s * (_OFFSET_STEP if longest_s is None else _CYCLE_STEP)
        steps_s = np.maximum(_SPLIT_STEP * np.array(start.splits_s), _LEAST_STEP_S)
        self._steps_s = np.append(steps_s, last_s)
        self._optimiser = CMA(
            np.zeros(len(self._steps_s)), 1.0, population_size=size, seed=optimiser_seed
        )
        self._asked: list[Floats] = []

    def ask(self) -> Setting:
        self._asked.append(self._optimiser.ask())
        return self._setting(self._asked[-1])

    def tell(self, scores: Sequence[Score]) -> None:
        costs = [score.near(self._weights) for score in scores]
        self._optimiser.tell(list(zip(self._asked, costs, strict=True)))
        self._asked = []

    @property
    def best_guess(self) -> Setting:
        return self._setting(self._optimiser.mean)

    def _setting(self, point: Floats) -> Setting:
        *changes_s, last_s = (point * self._steps_s).tolist()
        start = self._start
        splits_s = np.add(start.splits_s, changes_s).tolist()
        if self._longest_s is None:
            return self._scheme.fitted(splits_s, start.cycle_s, start.begin_s + last_s)
        cycle_s = min(start.cycle_s + last_s, max(self._longest_s, start.cycle_s))
        return self._scheme.fitted(splits_s, cycle_s, start.begin_s)
