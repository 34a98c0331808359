"""Verdicts from paired seeds."""

import math

import pytest

from mpcontrol.errors import SimulationError
from mpcontrol.experiments.papers.claims import Claim, Comparison, Table, Verdict, below, rising
from mpcontrol.experiments.papers.loads import loads
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.stability import Bisection, Trial


def verdict(lower, higher):
    return below({"a": Sample(lower), "b": Sample(higher)}, "a", "b").verdict


def test_a_figure_shows_students_interval():
    assert Sample((1000, 1010, 1020)).show(1) == "1,010.0 ± 24.8"  # 4.303 * 10 / sqrt(3)
    assert Sample((7,)).show() == "7"
    assert Sample((1, math.nan, 3)).show() == "-"


def test_pairing_finds_a_small_gain_among_seeds_that_differ_widely():
    assert verdict((100, 200, 300), (101.0, 201.1, 300.9)) == Verdict.REPRODUCED
    assert verdict((101.0, 201.1, 300.9), (100, 200, 300)) == Verdict.CONTRADICTED


def test_means_in_the_right_order_are_not_enough():
    assert verdict((100, 100, 100), (101, 110, 130)) == Verdict.NOT_RESOLVED
    assert verdict((5, 5, 5), (5, 5, 5)) == Verdict.NOT_RESOLVED


@pytest.mark.parametrize("seeds", [1, 2])
def test_fewer_than_three_seeds_give_no_verdict(seeds):
    assert verdict((1,) * seeds, (1000,) * seeds) == Verdict.NONE


def test_seeds_that_agree_cannot_resolve_more_than_their_search_did():
    figures = {"a": Sample((1000,) * 3, resolution=50), "b": Sample((1090,) * 3, resolution=50)}
    assert (figures["b"] - figures["a"]).show() == "90 ± 100"
    assert below(figures, "a", "b").verdict == Verdict.NOT_RESOLVED


def test_one_run_breaks_a_guarantee():
    def bound(*reds):
        return Comparison("", 225 - Sample(reds), is_guarantee=True).verdict

    assert bound(225, 100, 210) == Verdict.REPRODUCED
    assert bound(226, 100, 100) == Verdict.CONTRADICTED


def test_a_claim_is_as_weak_as_its_weakest_comparison():
    def claim(*samples):
        figures = {str(place): Sample(values) for place, values in enumerate(samples)}
        return Claim("", Table([], []), rising(figures)).verdict

    low, high, noisy = (1, 2, 3), (11, 12, 13), (0, 20, 40)
    assert claim(low, high) == Verdict.REPRODUCED
    assert claim(low, high, noisy) == Verdict.NOT_RESOLVED
    assert claim(noisy, high, low) == Verdict.CONTRADICTED


def test_a_figure_that_one_seed_did_not_give_resolves_nothing():
    assert Sample((1, math.nan, 2)).show() == "-"
    assert verdict((1, math.nan, 2), (50, 51, 52)) == Verdict.NOT_RESOLVED


def test_our_demand_is_the_papers_share_of_our_own_limit():
    ours = Bisection(
        30_000, 0.1, [Trial(18_000, 0, 0, stable=True), Trial(21_000, 9, 5, stable=False)]
    )
    found = loads((6000, 12_000), 12_000, ours)
    assert [(load.label, load.veh_h) for load in found] == [("50%", 9000), ("100%", 18_000)]


def test_no_experiment_is_scaled_to_a_stable_demand_of_nothing():
    with pytest.raises(SimulationError, match="No demand was stable, down to 7,500 veh/h"):
        loads((6000,), 12_000, Bisection(30_000, 0.26, [Trial(7500, 9, 5, stable=False)]))
