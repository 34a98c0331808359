"""From a net file to the network model."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from mpcontrol.errors import InputError, unknown
from mpcontrol.netfile import NetFile
from mpcontrol.network.compatible import MOST_PHASES, compatible_states
from mpcontrol.network.junction import read_layout
from mpcontrol.network.model import Network, Onward, Signal
from mpcontrol.network.plan import make_phase, plan_red_clearance_s, plan_states, plan_yellow_s
from mpcontrol.network.roads import follow_downstream, follow_upstream
from mpcontrol.network.turn_ratios import read_turn_ratios

_GENERATED_GREEN_S, _GENERATED_CHANGE_S = 10.0, 5.0
_MAIN_ROAD_SHARE = 0.2
"""A way between two signals that fewer take, such as a U-turn, is not their link."""


def read_network(
    source: NetFile,
    *,
    generate_phases: bool = False,
    only: Collection[str] = (),
    turn_ratios: Path | None = None,
) -> Network:
    """Understand every traffic light. With `only`, the others are left alone."""
    net = source.net
    connections = defaultdict(list)
    for edge in net.getEdges():
        for lane in edge.getLanes():
            for connection in lane.getOutgoing():
                if connection.getTLSID():
                    connections[connection.getTLSID()].append(connection)
    for name in only:
        if name not in connections:
            raise unknown("signal", name, connections)

    signals: list[Signal] = []
    other_lights: dict[str, str] = {}
    warnings: list[str] = []
    movements = crosswalks = 0
    for name, links in sorted(connections.items()):
        kind = links[0].getJunction().getType()
        if kind in ("rail_signal", "rail_crossing"):
            other_lights[name] = f"it is a {kind.replace('_', ' ')}"
        elif name not in source.programs or not source.programs[name].states:
            other_lights[name] = "it is switched off"
        else:
            signal = _read_signal(name, links, source, generate_phases, warnings)
            if only and name not in only:
                signal = replace(signal, left_alone="it is not among --only")
            signals.append(replace(signal, first_movement=movements, first_crosswalk=crosswalks))
            movements += len(signal.movements)
            crosswalks += len(signal.crosswalks)

    network = Network(tuple(signals), {}, {}, other_lights, tuple(warnings))
    index = network.movement_index
    ratios = read_turn_ratios(turn_ratios, net) if turn_ratios else {}
    entries, exits = dict.fromkeys(i for i, _ in index), dict.fromkeys(j for _, j in index)
    downstream = {j: follow_downstream(net.getEdge(j), index, ratios) for j in exits}
    return replace(
        network,
        signals=_with_storage(signals, downstream.values()),
        upstream={i: follow_upstream(net.getEdge(i), index) for i in entries},
        downstream=downstream,
    )


def _with_storage(signals: list[Signal], roads: Iterable[tuple[Onward, ...]]) -> tuple[Signal, ...]:
    storage: dict[int, float] = defaultdict(lambda: math.inf)
    edges = [movement.from_edge for signal in signals for movement in signal.movements]
    for road in roads:
        for onward in road:
            share = sum(k.share for k in road if edges[k.movement] == edges[onward.movement])
            if share >= _MAIN_ROAD_SHARE:
                storage[onward.movement] = min(storage[onward.movement], onward.distance_m)
    return tuple(
        replace(
            signal,
            movements=tuple(
                replace(movement, storage_m=storage[index])
                for index, movement in enumerate(signal.movements, signal.first_movement)
            ),
        )
        for signal in signals
    )


def _read_signal(
    name: str, connections: list[Any], source: NetFile, generate: bool, warnings: list[str]
) -> Signal:
    program = source.programs[name]
    size = len(program.states[0])
    needed = 1 + max(max(c.getTLLinkIndex(), c.getTLLinkIndex2()) for c in connections)
    if size < needed:
        raise InputError(f"The program of signal '{name}' has {size} links; it needs {needed}.")
    layout = read_layout(source.net, connections, size, source.lefthand)
    states, cycle = plan_states(program, layout), sum(program.durations)
    if generate and states:
        generated = compatible_states(layout)
        if generated is None:
            warnings.append(
                f"Signal '{name}' has over {MOST_PHASES} compatible sets: it keeps its own phases."
            )
        if generated:
            turn = max(cycle / len(generated), _GENERATED_GREEN_S + _GENERATED_CHANGE_S)
            states = {s: (_GENERATED_GREEN_S, turn * n) for n, s in enumerate(generated, 1)}
            cycle = turn * len(generated)
    phases = tuple(make_phase(state, *times, layout) for state, times in states.items())

    driven = {link for movement in layout.movements for link in movement.links}
    left_alone = None
    if name in source.scheduled:
        left_alone = "a time-of-day schedule (WAUT) switches its program"
    elif not phases:
        left_alone = "its plan shows vehicles no green"
    elif len(phases) == 1 and not layout.crosswalks:
        left_alone = "it has one phase, so there is nothing to choose"
    elif any(driven.intersection(crosswalk.links) for crosswalk in layout.crosswalks):
        left_alone = "a crosswalk and a vehicle movement share one link"
    else:
        served = {index for phase in phases for index in phase.movements}
        warnings += [
            f"Signal '{name}' never shows green to {movement.name}."
            for index, movement in enumerate(layout.movements)
            if index not in served
        ]

    xs, ys = zip(*dict.fromkeys(c.getJunction().getCoord() for c in connections), strict=True)
    return Signal(
        id=name,
        position=(sum(xs) / len(xs), sum(ys) / len(ys)),
        movements=layout.movements,
        crosswalks=layout.crosswalks,
        phases=phases,
        foes=layout.foes,
        oncoming=layout.oncoming,
        yields_to=layout.yields_to,
        plan_yellow_s=plan_yellow_s(program),
        plan_red_clearance_s=plan_red_clearance_s(program),
        plan_cycle_s=cycle,
        left_alone=left_alone,
    )
