"""Checking that the rings of a NEMA signal kept their sequence."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import pairwise

from mpcontrol.audit.colours import vehicle_greens
from mpcontrol.audit.facts import Facts
from mpcontrol.audit.layout import Layout
from mpcontrol.audit.limits import SLACK_S, Finding, Limits
from mpcontrol.audit.rings import Pair, Rings

RING_ORDER = "ring-order"


def check_ring_order(
    name: str, log: Sequence[tuple[float, str]], facts: Facts, limits: Limits
) -> Iterator[Finding]:
    """Follow the rings from each change of phase to the next.

    A walk or a gate may hold some of a pair's links at red, so the lights may fit several pairs. A
    change is wrong only if it skips a call whichever of them is meant.
    """
    if limits.phase_calls is None or limits.generated_phases or not log:
        return
    times_s = [time_s for time_s, _ in log]
    states = ["r" * facts.layout.size, *(state for _, state in log)]
    pairs_fitting = cache(partial(_pairs_fitting, facts.layout))
    decisions = [(times_s[0], ()), *limits.phase_calls, (math.inf, ())]
    possible: set[Pair] = set()
    for (time_s, calls), (until_s, _) in pairwise(decisions):
        first = bisect_left(times_s, time_s - SLACK_S)
        last = bisect_left(times_s, until_s - SLACK_S)
        plans = facts.plans_at(min(until_s, times_s[-1]), change_began_s=time_s)
        rings = plans[0].rings
        if rings is None or len(plans) > 1:  # A schedule's new program may begin anywhere.
            possible = set()
            continue
        fitting = pairs_fitting(rings, tuple(states[first : last + 1]))
        if not fitting:
            if not any(start <= until_s and time_s <= end for start, end in limits.preempted):
                detail = "the phase changed again after this, and no calls were logged for that"
                yield Finding(name, time_s, RING_ORDER, detail)
        elif possible and not limits.is_preempted(time_s):
            called = rings.recalled.union(calls)
            missed = [(rings.skipped(a, b) & called, b) for a in possible for b in fitting]
            if in_order := {pair for skipped, pair in missed if not skipped}:
                fitting = in_order
            else:
                fewest = min((sorted(skipped) for skipped, _ in missed), key=lambda s: (len(s), s))
                detail = f"the rings skipped a call for phase {', '.join(map(str, fewest))}"
                yield Finding(name, time_s, RING_ORDER, detail)
        possible = fitting


def _pairs_fitting(layout: Layout, rings: Rings, states: tuple[str, ...]) -> set[Pair]:
    """The pairs that give each green that starts after the first state, and the last greens."""
    greens = [vehicle_greens(state, layout) for state in states]
    started = [new - old for old, new in pairwise(greens)]
    return rings.pairs_showing(greens[-1].union(*started))
