"""All that the reproduction of one paper found, and its page `claims.md`."""

from collections.abc import Sequence
from typing import NamedTuple

from mpcontrol.experiments.papers.claims import Claim, Table
from mpcontrol.experiments.papers.samples import Sample

FIGURE_FILE = "figure.png"
_INTERVALS = (
    "Each of our figures is a mean over the seeds, ± its 95% interval. A margin is the difference, "
    "seed by seed, by which an inequality held."
)


class Curve(NamedTuple):
    label: str
    x: Sequence[float]
    y: Sequence[Sample]
    is_published: bool = False


class Panel(NamedTuple):
    title: str
    x_label: str
    y_label: str
    curves: Sequence[Curve]
    is_logarithmic: bool = False


class Note(NamedTuple):
    """Figures that are no claim: how the experiment was set, or why it came out as it did."""

    text: str
    figures: Table


class Findings(NamedTuple):
    size: str
    """What was run, in words."""
    parts: Sequence[Claim | Note]
    figure: Sequence[Panel]
    """The paper's main figure, from our runs."""


def published(label: str, x: Sequence[float], y: Sequence[float]) -> Curve:
    return Curve(label, x, [Sample((value,)) for value in y], is_published=True)


def tables(part: Claim | Note) -> list[Table]:
    return [part.figures, part.margins] if isinstance(part, Claim) else [part.figures]


def markdown(findings: Findings, heading: str) -> str:
    blocks = [heading, _INTERVALS, f"![The paper's main figure, from these runs]({FIGURE_FILE})"]
    for part in findings.parts:
        if isinstance(part, Claim):
            blocks.append(f"**{part.text}** {part.verdict.capitalize()}.")
        else:
            blocks.append(part.text)
        for table in tables(part):
            lines = [table.header, ["---"] * len(table.header), *table.rows]
            blocks.append("\n".join(f"| {' | '.join(cells)} |" for cells in lines))
    return "\n\n".join(blocks) + "\n"
