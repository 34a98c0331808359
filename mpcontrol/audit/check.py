"""Checking one signal's states against the safety rules."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache

from mpcontrol.audit.colours import Breach, change_breaches, state_breaches
from mpcontrol.audit.facts import Facts, Plans
from mpcontrol.audit.intervals import Stopwatch
from mpcontrol.audit.limits import Finding, Limits
from mpcontrol.audit.order import check_ring_order
from mpcontrol.audit.plan import Plan

__all__ = ["Finding", "Limits", "check_signal"]


def check_signal(
    name: str, log: Iterable[tuple[float, str]], facts: Facts, limits: Limits
) -> Iterator[Finding]:
    """Every breach in a signal's `(time, state)` log. What began before the log is not timed."""
    layout = facts.layout
    entries = [(time_s, state.replace("Y", "y")) for time_s, state in log]

    @cache
    def wrong_in(state: str, plans: Plans) -> list[Breach]:
        return _under_all(plans, lambda plan: state_breaches(state, layout, plan, limits))

    @cache
    def newly_wrong(old: str, new: str, plans: Plans) -> list[Breach]:
        lasting = wrong_in(old, plans)
        shown = [breach for breach in wrong_in(new, plans) if breach not in lasting]
        return shown + _under_all(plans, lambda plan: change_breaches(old, new, layout, plan))

    stopwatch = Stopwatch(layout, limits)
    old = None
    for time_s, new in entries:
        plans = facts.plans_at(time_s, change_began_s=stopwatch.last_end_s)
        if old is None:
            breaches = wrong_in(new, plans)
        else:
            breaches = newly_wrong(old, new, plans) + stopwatch.advance(time_s, old, new, plans)
        for breach in breaches:
            yield Finding(name, time_s, breach.rule, breach.detail, breach.in_plan)
        old = new
    yield from check_ring_order(name, entries, facts, limits)


def _under_all(plans: Plans, find: Callable[[Plan], Iterable[Breach]]) -> list[Breach]:
    """The breaches that no plan allows. One is a warning if any of the plans does the same."""
    found = [{(b.rule, b.detail): b.in_plan for b in find(plan)} for plan in plans]
    return [
        Breach(*key, in_plan=any(breaches[key] for breaches in found))
        for key in found[0]
        if all(key in breaches for breaches in found)
    ]
