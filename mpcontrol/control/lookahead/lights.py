"""What a signal shows, and by when each of its reds must end."""

from typing import Annotated

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import NEVER, Junction, Situation
from mpcontrol.sensing.turning import Floats, Ints

MARGIN_S = 8.0
"""A red is planned to end this long before its limit, so that the guard need not step in."""


class Lights:
    """The sequencer's state since its last change. Times are on the simulation's clock."""

    phase: int
    walks: int
    green_since_s: Annotated[Floats, "movements"]
    """When each last turned green or red."""
    min_green_until_s: Annotated[Floats, "movements"]
    clear_at_s: Annotated[Floats, "crosswalks"]


class Limits:
    """The bounds that the rules keep, as `control.reds` has them."""

    max_red_s: Annotated[Floats, "movements"]
    tolerance_s: Annotated[Floats, "crosswalks"]
    carrier: Annotated[Ints, "crosswalks"]
    """The movement whose link a crosswalk shares; -1 if it has one of its own."""
    crosswalks: int
    recall: int
    """1 if someone must be taken to wait at every red."""
    timer: int
    """1 if a pedestrian's wait runs from the last walk, and not from a call."""
    first_s: float
    """The time of the first decision."""


@compiled
def set_deadlines(
    situation: Situation,
    junction: Junction,
    lights: Lights,
    limits: Limits,
    waiting_since_s: Floats,
    called_since_s: Floats,
    now: float,
) -> None:
    movements, crosswalks, due_s = situation.movements, situation.crosswalks, now + MARGIN_S
    for m in range(junction.movements):
        movements.min_green_until_s[m] = max(lights.min_green_until_s[m] - now, 0.0)
        since_s = limits.first_s if limits.recall else waiting_since_s[m]
        left_s = max(since_s, lights.green_since_s[m]) + limits.max_red_s[m] - due_s
        movements.deadline_s[m] = NEVER if movements.green[m] else min(left_s, NEVER)
    for b in range(limits.crosswalks):
        since_s, m = limits.first_s if limits.timer else called_since_s[b], limits.carrier[b]
        crosswalks.deadline_s[b] = NEVER
        crosswalks.clear_s[b] = max(lights.clear_at_s[b] - now, 0.0)
        if m >= 0 and not movements.green[m]:
            left_s = max(since_s, lights.green_since_s[m]) + limits.tolerance_s[b] - due_s
            movements.deadline_s[m] = min(left_s, movements.deadline_s[m])
        elif m < 0 and b < junction.crosswalks and not lights.walks >> b & 1:
            ended_s = lights.clear_at_s[b] - junction.crossing_s[b]
            left_s = max(since_s, ended_s) + limits.tolerance_s[b] - due_s
            crosswalks.deadline_s[b] = min(left_s, NEVER)
