"""Putting agents together from the settings."""

import math
from collections.abc import Collection
from dataclasses import replace

from mpcontrol.control.agent import Agent
from mpcontrol.control.blocked import BlockedQueues
from mpcontrol.control.feasibility import check_names, refuse_unmet_limits, with_reachable_max_red
from mpcontrol.control.intersection import Intersection, needs_recall
from mpcontrol.control.orders.cyclic import CyclicOrder
from mpcontrol.control.orders.order import FreeOrder, PhaseOrder
from mpcontrol.control.orders.ring import RingOrder
from mpcontrol.control.perimeter import Regulator
from mpcontrol.control.presets import Preset
from mpcontrol.control.problem import PhaseTable
from mpcontrol.control.reds import RedDeadlines
from mpcontrol.control.rules import RULES
from mpcontrol.control.schedule import ScheduledAgent, SignalAgent
from mpcontrol.control.solvers import SOLVERS
from mpcontrol.errors import InputError
from mpcontrol.network.model import Network, Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import signal_timing


def make_agents(
    network: Network,
    preset: Preset,
    settings: Settings,
    step_s: float,
    skip: Collection[str] = (),
    notes: list[str] | None = None,
) -> list[SignalAgent]:
    """An agent for each signal that is not left alone; none for a baseline.

    Where a default had to give way to a signal's plan, `notes` is told.
    """
    check_names(network, settings)
    if preset.weight is None:
        return []
    regulator = None if settings.gate in (None, "off") else Regulator(network, settings)

    def intersection(signal: Signal, notes: list[str] | None = None) -> Intersection:
        return _make_intersection(signal, preset, settings.at(signal.id), step_s, regulator, notes)

    signals = [s for s in network.signals if not s.left_alone and s.id not in skip]
    first = [intersection(signal, notes) for signal in signals]
    later = [intersection(own, notes) for s in signals for own in s.scheduled_versions.values()]
    refuse_unmet_limits(first + later)
    return [
        ScheduledAgent(signal, lambda version: _make_agent(intersection(version)))
        if signal.schedule
        else _make_agent(built)
        for signal, built in zip(signals, first, strict=True)
    ]


def _phase_order(preset: Preset, settings: Settings) -> str:
    """The order that is set, or the one that the controller or a longest cycle needs."""
    in_turn = bool(settings.max_cycle) or getattr(preset.weight, "in_order", False)
    if in_turn and settings.phase_order not in (None, "cyclic"):
        cause = "a max_cycle" if settings.max_cycle else f"'{settings.controller}'"
        raise InputError(
            f"The phase_order cannot be '{settings.phase_order}' with {cause}, which shows every "
            "phase in each cycle."
        )
    return settings.phase_order or ("cyclic" if in_turn else "free")


def _make_intersection(
    signal: Signal,
    preset: Preset,
    settings: Settings,
    step_s: float,
    regulator: Regulator | None,
    notes: list[str] | None,
) -> Intersection:
    assert preset.weight
    order_name = _phase_order(preset, settings)
    if order_name == "cyclic":
        signal = replace(signal, phases=signal.phases[: signal.cycle_phases])
    timing = signal_timing(signal, settings, step_s)
    sequencer = Sequencer(signal, timing, protected=settings.crosswalks == "protected")
    phases = PhaseTable.of(sequencer)
    settings = with_reachable_max_red(settings, sequencer, phases, notes)
    weight, reds = (
        preset.weight(signal, settings, sequencer),
        RedDeadlines(settings, sequencer),
    )
    order: PhaseOrder = FreeOrder()
    if order_name == "cyclic":
        max_cycle_s = math.inf if weight.sets_cycle else settings.max_cycle or math.inf
        order = CyclicOrder(sequencer, weight, reds, max_cycle_s=max_cycle_s)
    elif order_name == "ring":
        order = RingOrder(sequencer, reds)
    return Intersection(
        signal=signal,
        settings=settings,
        timing=timing,
        sequencer=sequencer,
        phases=phases,
        greens=sequencer.greens,
        reds=reds,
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
