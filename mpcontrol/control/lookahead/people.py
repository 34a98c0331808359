"""How many people wait at each crosswalk, and how many are to be expected."""

import math
from typing import Annotated

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import MOST_CROSSWALKS
from mpcontrol.sensing.turning import Floats

PRIOR_S = 60.0
"""A rate starts as if nobody had come for about one red."""
_MEMORY_S = 400.0
"""Of time at red. People come seldom, so their rate needs a longer memory than that of vehicles."""
_CONFLICT_S = 10.0
"""How long one person holds up a turn: a driver waits for whoever is within 10 m of the lane."""
_CROWDED = 4.0
"""With this many people in its way on average, a turn finds no gap in any walk."""


class People:
    size: int
    """The number of crosswalks."""
    counted: int
    """1 if those who wait can be counted. A push button tells only of the first to come."""
    arrived: Annotated[Floats, "crosswalks"]
    watched_s: Annotated[Floats, "crosswalks"]
    """The recent arrivals, and the time over which they came, both fading with age."""
    present: Annotated[Floats, "crosswalks"]
    """Those who were sensed at the reading before."""
    waiting: Annotated[Floats, "crosswalks"]
    waited_s: Annotated[Floats, "crosswalks"]
    """How long the first of them has waited."""
    rates_s: Annotated[Floats, "crosswalks"]
    planned_wait_s: Annotated[Floats, "crosswalks"]
    """The mean wait under the signal's own plan, which is what people there are used to."""


@compiled
def count_people(
    people: People, walks: int, called_since_s: Floats, counts: Floats, now: float, elapsed_s: float
) -> None:
    """Arrivals can be told from departures only at red, so no rate is learnt during `walks`."""
    memory = math.exp(-elapsed_s / _MEMORY_S)
    for b in range(people.size):
        waited_s = people.waited_s[b] = max(now - called_since_s[b], 0.0)
        present, waiting, watched_s = 0.0, 0.0, elapsed_s
        if people.counted and counts[b] > 0:
            present = waiting = counts[b]
        elif called_since_s[b] < math.inf:
            present, waiting = 1.0, 1 + waited_s * people.rates_s[b]
            watched_s = max(elapsed_s - waited_s, 0.0)
        if b >= MOST_CROSSWALKS or not walks >> b & 1:
            people.arrived[b] = people.arrived[b] * memory + max(present - people.present[b], 0.0)
            people.watched_s[b] = people.watched_s[b] * memory + watched_s
        people.present[b], people.waiting[b] = present, waiting
        people.rates_s[b] = people.arrived[b] / people.watched_s[b]


@compiled
def gap_wait_s(rate_s: float) -> float:
    """The mean wait of a turning vehicle for a gap in a random stream of people (Adams 1936)."""
    load = min(rate_s * _CONFLICT_S, _CROWDED)
    return _CONFLICT_S * (math.expm1(load) - load) / load if load > 0 else 0.0
