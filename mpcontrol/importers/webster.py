"""Webster's fixed-time cycle and splits, with minimum greens."""

import math
from collections.abc import Sequence

LONGEST_CYCLE_S = 120


def green_times(flow_ratios: Sequence[float], minimums_s: Sequence[int], lost_s: int) -> list[int]:
    """Each stage's green in whole seconds.

    The cycle is Webster's (1.5 L + 5) / (1 - Y), and greens are in proportion to the critical
    flow ratios. Where a minimum green takes more than that, the cycle grows until the other
    stages have their part of it back. Only the minimums can push it past `LONGEST_CYCLE_S`.
    """
    total = sum(flow_ratios)
    greens = list(minimums_s)
    if total == 0:
        return greens
    best_s = (1.5 * lost_s + 5) / (1 - total) if total < 1 else math.inf
    cycle_s = math.ceil(min(best_s, LONGEST_CYCLE_S) - 1e-9)
    splits = [ratio / total * (1 - lost_s / cycle_s) for ratio in flow_ratios]

    def needed_s() -> float:
        return lost_s + sum(max(g, s * cycle_s) for g, s in zip(minimums_s, splits, strict=True))

    while cycle_s < LONGEST_CYCLE_S and needed_s() > cycle_s + 1e-9:
        cycle_s += 1
    for _ in range(cycle_s - lost_s - sum(minimums_s)):
        most_saturated = max(range(len(greens)), key=lambda k: flow_ratios[k] / greens[k])
        greens[most_saturated] += 1
    return greens
