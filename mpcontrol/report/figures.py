"""Matplotlib figures as inline SVG, in the report's style."""

import io
import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import matplotlib as mpl
from markupsafe import Markup
from matplotlib.figure import Figure

_COLOURS = ("#6b7280", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
LIGHTS = {"G": "#22b455", "y": "#f5c400", "r": "#c81e1e", "-": "#9ca3af"}
"""Green, yellow, red and off. The green is much lighter than the red, for colour-blind readers."""
PANEL_INCHES = 4.2
"""A figure this wide keeps its text legible on a phone."""


def colour(index: int) -> str:
    """A controller's colour, safe for colour-blind readers. The baseline is grey."""
    return _COLOURS[index % len(_COLOURS)]


@contextmanager
def style() -> Iterator[None]:
    with mpl.rc_context():
        mpl.rcdefaults()
        mpl.rc("svg", fonttype="none", hashsalt="mpcontrol")
        mpl.rc("text", parse_math=False)  # A $ in a user's name is no formula.
        mpl.rc("font", size=9)
        mpl.rc("axes", titlelocation="left", titleweight="bold", titlesize=10, edgecolor="#9ca3af")
        mpl.rc("axes.spines", top=False, right=False)
        mpl.rc("legend", frameon=False)
        mpl.rc("grid", color="#e5e7eb")
        mpl.rc("figure.constrained_layout", use=True)
        yield


def inline(figure: Figure) -> Markup:
    """Matplotlib escapes the text in it."""
    buffer = io.StringIO()
    figure.savefig(
        buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
    )
    text = buffer.getvalue()
    return Markup(re.sub(r' width="\S+" height="\S+"', "", text[text.index("<svg") :], count=1))


def side_by_side(figures: Iterable[Figure]) -> Markup:
    """Panels in a row, which wraps on a narrow screen."""
    panel = Markup('<div class="panel">{}</div>')
    return Markup('<div class="panels">{}</div>').format(
        Markup().join(panel.format(inline(figure)) for figure in figures)
    )


def scale_bar_m(width_m: float) -> int:
    """A round length, up to a quarter of a map's width."""
    most_m = max(width_m / 4, 1)
    power: int = 10 ** math.floor(math.log10(most_m))
    return max(step * power for step in (1, 2, 5) if step * power <= most_m)
