"""A paper's claims, and what our runs say of them."""

from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from mpcontrol.experiments.papers.samples import Sample

LEAST_SEEDS = 3
"""With fewer, the spread between seeds is too poorly known for any verdict."""


class Verdict(StrEnum):
    REPRODUCED = "reproduced"
    CONTRADICTED = "contradicted"
    NOT_RESOLVED = "not resolved at this size"
    NONE = f"no verdict with fewer than {LEAST_SEEDS} seeds"


class Table(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


class Comparison(NamedTuple):
    """One inequality that a claim asserts."""

    text: str
    margin: Sample
    """By how much it held on each seed. It is negative where the opposite was true."""
    places: int = 1
    is_guarantee: bool = False
    """It must hold in every run, and not merely on average."""

    @property
    def verdict(self) -> Verdict:
        margin, half_width = self.margin, self.margin.half_width
        if half_width is None or len(margin.values) < LEAST_SEEDS:
            return Verdict.NONE
        if self.is_guarantee and any(value < 0 for value in margin.values):
            return Verdict.CONTRADICTED
        if self.is_guarantee and all(value >= 0 for value in margin.values):
            return Verdict.REPRODUCED
        if abs(margin.mean) > half_width:
            return Verdict.REPRODUCED if margin.mean > 0 else Verdict.CONTRADICTED
        return Verdict.NOT_RESOLVED


class Claim(NamedTuple):
    text: str
    figures: Table
    comparisons: Sequence[Comparison]

    @property
    def verdict(self) -> Verdict:
        """It is reproduced if all that it asserts is, and contradicted if any of that is."""
        found = {comparison.verdict for comparison in self.comparisons}
        order = (Verdict.NONE, Verdict.CONTRADICTED, Verdict.NOT_RESOLVED, Verdict.REPRODUCED)
        return next(verdict for verdict in order if verdict in found)

    @property
    def margins(self) -> Table:
        rows = [[c.text, c.margin.show(c.places), c.verdict.value] for c in self.comparisons]
        return Table(["The claim needs", "Margin", "Verdict"], rows)


def below(
    figures: Mapping[str, Sample], lower: str, higher: str, where: str = "", places: int = 1
) -> Comparison:
    """That the figure named `lower` is less than the one named `higher`."""
    text = f"{where}: {lower} < {higher}" if where else f"{lower} < {higher}"
    return Comparison(text, figures[higher] - figures[lower], places)


def rising(figures: Mapping[str, Sample], where: str = "", places: int = 1) -> list[Comparison]:
    """That each figure is less than the next."""
    return [below(figures, a, b, where, places) for a, b in pairwise(figures)]


def falling(figures: Mapping[str, Sample], where: str = "", places: int = 1) -> list[Comparison]:
    return [below(figures, b, a, where, places) for a, b in pairwise(figures)]


def least(
    figures: Mapping[str, Sample], name: str, where: str = "", places: int = 1
) -> list[Comparison]:
    """That the named figure is less than each of the others."""
    return [below(figures, name, other, where, places) for other in figures if other != name]


def row(label: str, figures: Iterable[Sample | float], places: int = 0) -> list[str]:
    """Our figures get their intervals. Plain numbers, such as published ones, have none."""
    cells = (f.show(places) if isinstance(f, Sample) else f"{f:,.{places}f}" for f in figures)
    return [label, *cells]
