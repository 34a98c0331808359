"""Labels beside the circles of a map, placed so that none covers another."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.text import Annotation
from matplotlib.transforms import Bbox
from numpy.typing import NDArray

_SIDES = ((1, 1), (1, 0), (-1, 1), (1, -1), (-1, -1), (-1, 0), (0, 1), (0, -1))
"""Where a label may go, as steps right and up. A corner is best, since roads seldom run there."""
_ACROSS = {1: "left", 0: "center", -1: "right"}
_UPRIGHT = {1: "bottom", 0: "center", -1: "top"}
_GAP_POINTS = 2.5
_BACKING = {"facecolor": "white", "edgecolor": "none", "alpha": 0.75, "pad": 0.5}


def place_labels(
    axes: Axes,
    centres: NDArray[np.float64],
    radii_points: NDArray[np.float64],
    wordings: Sequence[Sequence[str]],
    taken: Sequence[Bbox],
) -> None:
    """Use the first wording in which every label finds room, or else as many as fit of the last.

    A wording has a label for each circle, the most important first. `taken` is in pixels.
    """
    radii = radii_points * axes.figure.dpi / 72
    circles = [
        Bbox.from_extents(x - r, y - r, x + r, y + r)
        for (x, y), r in zip(axes.transData.transform(centres), radii, strict=True)
    ]
    placed: list[Annotation] = []
    for wording in wordings:
        for label in placed:
            label.remove()
        placed, boxes = [], [*taken, *circles]
        for text, (x, y), radius in zip(wording, centres, radii_points, strict=True):
            label = axes.annotate(
                text, (x, y), (0, 0), textcoords="offset points", fontsize=8, bbox=_BACKING
            )
            if box := _find_room(label, radius + _GAP_POINTS, axes.bbox, boxes):
                placed.append(label)
                boxes.append(box)
            else:
                label.remove()
        if len(placed) == len(wording):
            return


def _find_room(label: Annotation, reach: float, frame: Bbox, boxes: list[Bbox]) -> Bbox | None:
    """Move the label to the first free side."""
    for right, up in _SIDES:
        label.set(position=(right * reach, up * reach * (0.5 if right else 1)))
        label.set(horizontalalignment=_ACROSS[right], verticalalignment=_UPRIGHT[up])
        box = label.get_window_extent().padded(1.5)
        inside = frame.contains(box.x0, box.y0) and frame.contains(box.x1, box.y1)
        if inside and not box.count_overlaps(boxes):
            return box
    return None
