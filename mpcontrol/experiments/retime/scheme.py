"""What retiming may change at one signal, and what it must keep."""

import copy
import xml.etree.ElementTree as ET
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from mpcontrol.netfile import Program
from mpcontrol.network.model import Signal


@dataclass(frozen=True, kw_only=True)
class Split:
    """A green that can be made longer or shorter, with the clearance that follows it."""

    name: str
    stage: int
    """Its place among the program's `phase` elements."""
    state: str
    present_s: float
    least_s: int
    yellow_s: float
    clearance_s: float
    """All of the split that is not its green."""
    lasting: frozenset[int] = frozenset()
    """The links that stay green through that clearance."""


@dataclass(frozen=True)
class Setting:
    """One timing of a signal."""

    splits_s: tuple[float, ...]
    cycle_s: float
    begin_s: float = 0.0
    """A time at which the first side's splits begin."""


Side = tuple[tuple[int, ...], ...]
"""The splits between two barriers, ring by ring. A program of stages is one side of one ring."""


@dataclass(frozen=True, kw_only=True)
class Scheme(ABC):
    signal: Signal
    program: Program
    splits: tuple[Split, ...]
    sides: tuple[Side, ...]
    keeps_cycle: bool
    """False for a program that runs free. Its splits are maximums, and it has no offset."""

    @abstractmethod
    def offset_point_s(self, splits_s: Sequence[float]) -> float:
        """The moment that SUMO's offset gives, from the beginning of the first side."""

    @property
    @abstractmethod
    def offset_point(self) -> str:
        """That moment in words."""

    @abstractmethod
    def write_times(self, logic: ET.Element, setting: Setting) -> None:
        """Put a setting's cycle and greens into a copy of the program."""

    @property
    def present(self) -> Setting:
        splits_s = tuple(split.present_s for split in self.splits)
        cycle_s = round(sum(self._lengths_s(splits_s)), 3)
        return Setting(splits_s, cycle_s, self.program.offset_s - self.offset_point_s(splits_s))

    @property
    def least_cycle_s(self) -> int:
        return round(sum(self._lengths_s([split.least_s for split in self.splits])))

    def starts_s(self, splits_s: Sequence[float]) -> list[float]:
        """When each split begins, from the beginning of the first side."""
        starts_s, barrier_s = [0.0] * len(splits_s), 0.0
        for side, length_s in zip(self.sides, self._lengths_s(splits_s), strict=True):
            for ring in side:
                for place, split in enumerate(ring):
                    starts_s[split] = barrier_s + sum(splits_s[k] for k in ring[:place])
            barrier_s += length_s
        return starts_s

    def fitted(self, wanted_s: Sequence[float], cycle_s: float, begin_s: float) -> Setting:
        """The nearest setting in whole seconds that keeps every minimum, barrier and the cycle."""
        cycle = max(round(cycle_s), self.least_cycle_s)
        least_s = [split.least_s for split in self.splits]
        means_s = [fmean(sum(wanted_s[k] for k in ring) for ring in side) for side in self.sides]
        splits_s = [0.0] * len(least_s)
        for side, length_s in zip(
            self.sides, _shared(cycle, self._lengths_s(least_s), means_s), strict=True
        ):
            for ring in side:
                own_s = _shared(length_s, [least_s[k] for k in ring], [wanted_s[k] for k in ring])
                for split, split_s in zip(ring, own_s, strict=True):
                    splits_s[split] = split_s
        return Setting(tuple(splits_s), cycle, round(begin_s) % cycle)

    def offset_s(self, setting: Setting) -> float:
        if not self.keeps_cycle:
            return self.program.offset_s
        return round(setting.begin_s + self.offset_point_s(setting.splits_s), 3) % setting.cycle_s

    def logic(self, setting: Setting, name: str) -> ET.Element:
        logic = copy.deepcopy(self.program.element)
        logic.set("programID", name)
        if setting != self.present:
            logic.set("offset", f"{round(self.offset_s(setting), 3):.10g}")
            self.write_times(logic, setting)
        return logic

    def greens_s(self, setting: Setting) -> list[float]:
        pairs = zip(self.splits, setting.splits_s, strict=True)
        return [round(split_s - split.clearance_s, 3) for split, split_s in pairs]

    def _lengths_s(self, splits_s: Sequence[float]) -> list[float]:
        return [max(sum(splits_s[k] for k in ring) for ring in side) for side in self.sides]


def _shared(total: int, least: Sequence[float], wanted: Sequence[float]) -> list[int]:
    """Whole numbers that add up to `total`. Each gets its least, and the rest as it wants more."""
    more = np.maximum(np.subtract(wanted, least), 1e-6)
    bounds = np.round(np.cumsum(more) / more.sum() * (total - sum(least)))
    return [round(share) for share in np.add(least, np.diff(bounds, prepend=0))]
