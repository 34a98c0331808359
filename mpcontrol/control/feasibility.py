"""Refusing, before a run starts, the settings that a signal cannot meet."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import PhaseTable
from mpcontrol.control.reds import crosswalk_tolerances
from mpcontrol.control.rules.longest_red import least_max_red_s
from mpcontrol.control.rules.pedestrians import least_tolerance_s
from mpcontrol.errors import InputError, unknown
from mpcontrol.network.model import Network
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import EPSILON_S


class _Limit(NamedTuple):
    least_s: float
    """The least value that the signal can meet."""
    setting: str
    given_s: float
    signal: str


def check_names(network: Network, settings: Settings) -> None:
    """The signals and crosswalks that have settings of their own must exist."""
    signals = {signal.id: signal for signal in network.signals}
    for name, own in settings.signals.items():
        if name not in signals:
            raise unknown("signal", name, signals)
        known = [crosswalk.id for crosswalk in signals[name].crosswalks]
        for crosswalk in own.crosswalk_tolerance:
            if crosswalk not in known:
                raise unknown(f"crosswalk of signal '{name}':", crosswalk, known)


def with_reachable_max_red(
    settings: Settings, sequencer: Sequencer, phases: PhaseTable, notes: list[str] | None
) -> Settings:
    """The default longest red gives way to a plan whose own minimums take longer."""
    least_s = least_max_red_s(phases, sequencer.timing)
    if sequencer.signal.selectable_crosswalks:
        least_s = max(least_s, least_tolerance_s(sequencer.timing))
    is_default = settings.max_red == Settings.model_fields["max_red"].default
    if not (is_default and settings.guards) or settings.max_red >= least_s:
        return settings
    if notes is not None:
        notes.append(
            f"At signal '{sequencer.signal.id}' the longest red is {least_s:g} s, since its "
            f"minimum greens and clearances do not fit into {settings.max_red:g} s."
        )
    return settings.model_copy(update={"max_red": least_s})


def refuse_unmet_limits(intersections: Iterable[Intersection]) -> None:
    """The error names the signal that needs most, so that one correction serves them all."""
    limits = (limit for intersection in intersections for limit in _limits(intersection))
    if unmet := [limit for limit in limits if limit.given_s < limit.least_s - EPSILON_S]:
        worst = max(unmet)
        raise InputError(
            f"Signal '{worst.signal}' cannot meet a {worst.setting} of {worst.given_s:g} s, given "
            f"its clearances and minimum greens. The least that it can meet is {worst.least_s:g} s."
        )


def _limits(intersection: Intersection) -> Iterator[_Limit]:
    signal, settings, timing = intersection.signal, intersection.settings, intersection.timing
    if settings.guards:
        least_s = least_max_red_s(intersection.phases, timing)
        yield _Limit(least_s, "max_red", settings.max_red, signal.id)
    for b, tolerance in enumerate(crosswalk_tolerances(signal, settings)):
        if signal.crosswalks[b].follows_link:
            least_s = least_max_red_s(intersection.phases, timing)
        else:
            least_s = least_tolerance_s(timing)
        yield _Limit(least_s, tolerance.setting, tolerance.seconds, signal.id)
    if settings.max_cycle:
        yield _Limit(intersection.order.least_cycle_s, "max_cycle", settings.max_cycle, signal.id)
