"""Putting agents together from the settings."""

import math
from collections.abc import Collection

from mpcontrol.control.agent import Agent
from mpcontrol.control.blocked import BlockedQueues
from mpcontrol.control.feasibility import check_names, refuse_unmet_limits
from mpcontrol.control.intersection import Greens, Intersection, needs_recall
from mpcontrol.control.orders.cyclic import CyclicOrder
from mpcontrol.control.orders.order import FreeOrder, PhaseOrder
from mpcontrol.control.perimeter import Regulator
from mpcontrol.control.presets import Preset
from mpcontrol.control.problem import PhaseTable
from mpcontrol.control.rules import RULES
from mpcontrol.control.solvers import SOLVERS
from mpcontrol.network.model import Network, Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import signal_timing


def make_agents(
    network: Network, preset: Preset, settings: Settings, step_s: float, skip: Collection[str] = ()
) -> list[Agent]:
    """An agent for each signal that is not left alone; none for a baseline."""
    check_names(network, settings)
    if preset.weight is None:
        return []
    regulator = None if settings.gate in (None, "off") else Regulator(network, settings)
    intersections = [
        _make_intersection(signal, preset, settings.at(signal.id), step_s, regulator)
        for signal in network.signals
        if not signal.left_alone and signal.id not in skip
    ]
    refuse_unmet_limits(intersections)
    return [_make_agent(intersection) for intersection in intersections]


def _make_intersection(
    signal: Signal, preset: Preset, settings: Settings, step_s: float, regulator: Regulator | None
) -> Intersection:
    assert preset.weight
    timing = signal_timing(signal, settings, step_s)
    sequencer = Sequencer(signal, timing, protected=settings.crosswalks == "protected")
    phases, greens = PhaseTable.of(sequencer), Greens(signal)
    weight = preset.weight(signal, settings, sequencer)
    order: PhaseOrder = FreeOrder()
    if settings.max_cycle or weight.in_order:
        max_cycle_s = math.inf if weight.sets_cycle else settings.max_cycle or math.inf
        bounds_red = settings.guards and settings.max_red < max_cycle_s
        order = CyclicOrder(
            sequencer,
            greens,
            weight,
            max_cycle_s=max_cycle_s,
            max_red_s=settings.max_red if bounds_red else math.inf,
            recall=needs_recall(settings),
        )
    return Intersection(
        signal=signal,
        settings=settings,
        timing=timing,
        sequencer=sequencer,
        phases=phases,
        greens=greens,
        blocked=BlockedQueues(signal),
        weight=weight,
        order=order,
        regulator=regulator,
    )


def _make_agent(intersection: Intersection) -> Agent:
    settings = intersection.settings
    assert settings.decision_interval is not None
    may_rest = (
        intersection.weight.rests
        and intersection.order.may_rest
        and settings.guards
        and not needs_recall(settings)
    )
    return Agent(
        intersection,
        [rule(intersection) for rule in RULES if rule.applies(intersection)],
        SOLVERS[settings.solver],
        interval_s=settings.decision_interval,
        may_rest=may_rest,
    )
