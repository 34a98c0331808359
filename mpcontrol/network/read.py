"""From a net file to the network model."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path

from mpcontrol.errors import unknown
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network, Onward, Signal
from mpcontrol.network.roads import approach_length_m, follow_downstream, follow_upstream
from mpcontrol.network.signal import PhaseSource, read_signal
from mpcontrol.network.turn_ratios import read_turn_ratios

_MAIN_ROAD_SHARE = 0.2
"""A way between two signals that fewer take, such as a U-turn, is not their link."""


def read_network(
    source: NetFile,
    *,
    generate_phases: bool = False,
    keep_plan_phases: bool = False,
    only: Collection[str] = (),
    turn_ratios: Path | None = None,
) -> Network:
    """Read every traffic light. With `only`, the others are left alone.

    Generated phases take the place of the plan's, unless `keep_plan_phases`.
    """
    phases: PhaseSource = "plan"
    if generate_phases:
        phases = "both" if keep_plan_phases else "generated"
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
            signal = read_signal(name, links, source, phases=phases, warnings=warnings)
            if only and name not in only:
                signal = replace(signal, left_alone="it is not among --only")
            signals.append(replace(signal, first_movement=movements, first_crosswalk=crosswalks))
            movements += len(signal.movements)
            crosswalks += len(signal.crosswalks)

    network = Network(tuple(signals), {}, {}, other_lights, tuple(warnings))
    index = network.movement_index
    ratios = read_turn_ratios(turn_ratios, net) if turn_ratios else {}
    entries, exits = dict.fromkeys(i for i, _ in index), dict.fromkeys(j for _, j in index)
    downstream = {
        road: _by_lane_group(follow_downstream(net.getEdge(road), index, ratios), network)
        for road in exits
    }
    return replace(
        network,
        signals=_with_storage(signals, downstream.values()),
        upstream={i: follow_upstream(net.getEdge(i), index) for i in entries},
        downstream=downstream,
        approach_m={i: approach_length_m(net, i, index) for i in entries},
    )


def _by_lane_group(onward: tuple[Onward, ...], network: Network) -> tuple[Onward, ...]:
    """Divide each turn's share among its lane groups, by their lanes for general traffic."""
    divided = []
    for turn in onward:
        movement = network.movements[turn.movement]
        roads = (movement.from_edge, movement.to_edge)
        lanes = {m: len(network.movements[m].lanes) for m in network.open_to(roads, "passenger")}
        divided += [
            replace(turn, movement=m, share=turn.share * (lanes.get(m, 0) / sum(lanes.values())))
            for m in network.lane_groups[roads]
        ]
    return tuple(sorted(divided, key=lambda turn: turn.movement))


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
