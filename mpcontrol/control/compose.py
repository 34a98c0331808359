"""Putting agents together from the settings, and refusing what a junction cannot do."""

import math
from collections.abc import Collection
from dataclasses import replace

from mpcontrol.control.agent import Agent, make_menu
from mpcontrol.control.cycle import Cycle, Turns
from mpcontrol.control.guards import ClearBox, IdleGreen, LongestRed, ShortLinks, least_max_red_s
from mpcontrol.control.pedestrians import Tolerance, least_tolerance_s
from mpcontrol.control.perimeter import Gate, Regulator
from mpcontrol.control.presets import Preset
from mpcontrol.control.rota import Rota
from mpcontrol.control.rules import Rules
from mpcontrol.control.solvers import SOLVERS
from mpcontrol.control.transit import BusPriority
from mpcontrol.control.walk_weights import WalkWeights
from mpcontrol.control.weights import QueueWeight
from mpcontrol.errors import InputError, unknown
from mpcontrol.network.model import Network, Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import EPSILON_S, Timing, make_timing

_Unmet = tuple[float, str, float, str]
"""The least value that fits, the setting, the value given, and the signal."""


def signal_timing(signal: Signal, settings: Settings, step_s: float) -> Timing:
    own = settings.at(signal.id)
    timing = make_timing(
        signal,
        step_s,
        yellow_s=own.yellow,
        red_clearance_s=own.red_clearance,
        min_green_s=own.min_green,
        walk_s=own.walk,
        walking_speed_m_s=own.walking_speed,
    )
    if settings.lost_time:
        return timing
    instant = (0.0,) * len(timing.crossing_s)
    return replace(timing, yellow_s=0.0, red_clearance_s=0.0, crossing_s=instant)


def make_agents(
    network: Network, preset: Preset, settings: Settings, step_s: float, skip: Collection[str] = ()
) -> list[Agent]:
    """An agent for each signal that is not left alone; none for a baseline."""
    signals = {signal.id: signal for signal in network.signals}
    for name, own in settings.signals.items():
        if name not in signals:
            raise unknown("signal", name, signals)
        known = [crosswalk.id for crosswalk in signals[name].crosswalks]
        for crosswalk in own.crosswalk_tolerance:
            if crosswalk not in known:
                raise unknown(f"crosswalk of signal '{name}':", crosswalk, known)
    if preset.weight is None:
        return []

    unmet: list[_Unmet] = []
    gates = {}
    if settings.gate not in (None, "off"):
        regulator = Regulator(network, settings)
        assert network.region
        gates = {name: Gate(regulator, inbound) for name, inbound in network.region.gates.items()}
    controlled = (
        signal for signal in network.signals if not signal.left_alone and signal.id not in skip
    )
    agents = [_make_agent(s, preset, settings, step_s, gates.get(s.id), unmet) for s in controlled]
    if unmet:
        least, key, value, name = max(unmet)
        raise InputError(
            f"Signal '{name}' cannot meet a {key} of {value:g} s, given its clearances and "
            f"minimum greens. The least that it can meet is {least:g} s."
        )
    return agents


def _make_agent(
    signal: Signal,
    preset: Preset,
    settings: Settings,
    step_s: float,
    gate: Gate | None,
    unmet: list[_Unmet],
) -> Agent:
    here, timing = settings.at(signal.id), signal_timing(signal, settings, step_s)
    assert preset.weight and here.decision_interval is not None
    sequencer = Sequencer(signal, timing, protected=here.crosswalks == "protected")
    menu, weight = make_menu(signal, sequencer), preset.weight(signal, here, sequencer)
    bounds = [(least_max_red_s(menu, timing), "max_red", here.max_red)] if here.guards else []
    tolerance = cycle = None
    if signal.crosswalks:
        given = crosswalk_tolerances(signal, here)
        bounds += [(least_tolerance_s(timing), key, value) for key, value in given]
        timer = here.ped_mode == "timer" and any(key != "max_red" for key, _ in given)
        tolerance = Tolerance(timing, [value for _, value in given], timer=timer)
    recall = here.sensing == "connected" and here.penetration < 1
    if here.max_cycle or weight.in_order:
        weight.turns = turns = Turns(signal, menu, timing)
        bounds.append((turns.least_cycle_s, "max_cycle", here.max_cycle or math.inf))
        longest = math.inf if weight.sets_cycle else here.max_cycle or math.inf
        max_red = here.max_red if here.guards and here.max_red < longest else math.inf
        cycle = Cycle(menu, turns, longest, max_red, recall=recall)
    unmet += [(*bound, signal.id) for bound in bounds if bound[2] < bound[0] - EPSILON_S]
    by_pressure = here.guards and not weight.in_order
    weighs_walks = signal.crosswalks and here.ped_queue not in (None, "off")
    bounds_red = here.guards and not cycle
    rules = Rules(
        menu=menu,
        timing=timing,
        rota=Rota(signal, timing, here.max_red),
        tolerance=tolerance,
        cycle=cycle,
        longest_red=LongestRed(menu, timing, here.max_red, recall=recall) if bounds_red else None,
        short_links=ShortLinks.at(signal) if by_pressure else None,
        buses=BusPriority(here) if here.buses_ask else None,
        gate=gate,
        walks=WalkWeights(signal, here) if weighs_walks else None,
        idle_green=IdleGreen(signal) if by_pressure else None,
        box=ClearBox(signal) if here.guards else None,
    )
    solver = SOLVERS[here.solver]
    pressure = weight if weight.is_pressure or not gate else QueueWeight(signal, here, sequencer)
    return Agent(signal, timing, sequencer, weight, rules, solver, here.decision_interval, pressure)


def crosswalk_tolerances(signal: Signal, settings: Settings) -> list[tuple[str, float]]:
    """Each crosswalk's tolerance and the setting behind it. With none, the guard covers it."""
    usual = ("max_red", settings.max_red if settings.guards else math.inf)
    if settings.ped_tolerance is not None:
        usual = ("ped_tolerance", settings.ped_tolerance)
    own = settings.signals[signal.id].crosswalk_tolerance if signal.id in settings.signals else {}
    return [("crosswalk_tolerance", own[c.id]) if c.id in own else usual for c in signal.crosswalks]
