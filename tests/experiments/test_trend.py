"""The size and power of the stability test. Run with -s for the figures in docs/capacity.md."""

import numpy as np
import pytest
from scipy.signal import lfilter

from mpcontrol.experiments.stability import judge

TIMES_S = np.arange(0, 3600, 10.0)
REPEATS, SEEDS = 300, 2


def share_unstable(backlogs):
    verdicts = [judge(1, [(TIMES_S, run) for run in runs], 0).stable for runs in backlogs]
    return 1 - np.mean(verdicts)


@pytest.mark.parametrize(
    ("correlation", "jitter", "least_power"),
    [(0, 0, 0.75), (0.8, 0, 0.65), (0.97, 0, 0.35), (1, 0, 0.85), (1, 5, 0.75)],
)
def test_size_and_power(correlation, jitter, least_power):
    dice, shape = np.random.default_rng(1), (REPEATS, SEEDS, len(TIMES_S))
    noise = lfilter([1], [1, -correlation], dice.normal(size=shape))
    noise += jitter * dice.normal(size=shape)
    # The growth that a regression finds 92% of the time, if it is told its true standard error.
    kept = slice(len(TIMES_S) // 3, None)
    growth = 3.05 * np.polyfit(TIMES_S[kept], noise.mean(axis=1)[:, kept].T, 1)[0].std()
    size, power = share_unstable(noise), share_unstable(noise + growth * TIMES_S)
    print(f"{correlation=} {jitter=} {size=:.1%} {power=:.1%}")
    assert size <= 0.08  # 5%, and what so few repeats leave to chance.
    assert power >= least_power


def test_an_exact_line_and_a_signals_cycle():
    assert judge(1, [(TIMES_S, 0 * TIMES_S)], 0).stable
    assert judge(1, [(TIMES_S, TIMES_S / 36)], 0).growth_veh_h == pytest.approx(100)
    sawteeth = [
        [(TIMES_S + start) % cycle] for cycle in (60, 90, 120) for start in range(0, 60, 10)
    ]
    assert share_unstable(sawteeth) == 0
