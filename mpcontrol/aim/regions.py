"""The conflict-region model (Chen et al. 2020, program 8), and its stable region."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from mpcontrol.aim.manager import STEP_S
from mpcontrol.control.solvers import small_solver
from mpcontrol.network.model import Signal

_SAME_ARM = math.radians(25)
_PARTS = 10
"""Flows are solved in tenths of a vehicle."""
_WORTH = 100


class Regions:
    """A region is the corner between two arms. A turn passes those that it has on its kerb side.

    So at a crossroads a right turn uses one, a through movement two and a left turn three.
    """

    def __init__(self, net: Any, signal: Signal, *, lefthand: bool) -> None:
        self.signal = signal
        bearings: list[float] = []

        def arm(line: Sequence[tuple[float, float]]) -> float:
            angle = math.atan2(line[1][1] - line[0][1], line[1][0] - line[0][0])
            angle = -angle if lefthand else angle
            near = (b for b in bearings if abs(math.remainder(b - angle, math.tau)) < _SAME_ARM)
            bearings.append(next(near, angle))
            return bearings[-1]

        ends = [
            (arm(net.getEdge(m.from_edge).getShape()[::-1]), arm(net.getEdge(m.to_edge).getShape()))
            for m in signal.movements
        ]
        arms = sorted(set(bearings))
        self.members: list[list[int]] = [[] for _ in arms]
        """The movements that pass through each region."""
        for m, (start, end) in enumerate(ends):
            first = arms.index(start)
            for step in range((arms.index(end) - first) % len(arms) or len(arms)):
                self.members[(first + step) % len(arms)].append(m)
        self.members = [members for members in self.members if members]
        self.flows_veh_s = [m.saturation_flow_veh_h / 3600 for m in signal.movements]
        self.over = [
            {
                m
                for m, move in enumerate(signal.movements)
                if crosswalk.foes.intersection(move.links)
            }
            for crosswalk in signal.crosswalks
        ]
        """The movements that drive over each crosswalk."""

    def capacity_veh_s(self, members: Sequence[int]) -> float:
        return max(self.flows_veh_s[m] for m in members)

    def solve(
        self, queues: Sequence[float], weights: Sequence[float], walks: Mapping[int, float]
    ) -> tuple[list[float], set[int]]:
        """The vehicles that each movement passes in a step, and the crosswalks that open.

        `walks` holds each called crosswalk's weight times its capacity.
        """
        parts = [
            int(_PARTS * min(queue, flow * STEP_S) + 1e-6) if weight > 0 else 0
            for queue, flow, weight in zip(queues, self.flows_veh_s, weights, strict=True)
        ]
        limits = [int(_PARTS * STEP_S * self.capacity_veh_s(c) + 1e-6) for c in self.members]
        wanted = {b for b, worth in walks.items() if worth > 0}
        fits = all(sum(parts[m] for m in c) <= q for c, q in zip(self.members, limits, strict=True))
        if fits and not any(parts[m] for b in wanted for m in self.over[b]):
            return [part / _PARTS for part in parts], wanted

        from ortools.sat.python import cp_model

        model = cp_model.CpModel()
        flows = [model.new_int_var(0, part, "") for part in parts]  # 8d
        opens = {b: model.new_bool_var("") for b in sorted(wanted)}
        for b, walk in opens.items():
            for m in self.over[b]:
                model.add(flows[m] <= parts[m] * (1 - walk))  # 8b
        for members, limit in zip(self.members, limits, strict=True):
            model.add(sum(flows[m] for m in members) <= limit)  # 8c
        worths = [*weights, *(walks[b] * _PARTS for b in opens)]
        variables = [*flows, *opens.values()]
        model.maximize(
            cp_model.LinearExpr.weighted_sum(variables, [round(_WORTH * w) for w in worths])
        )
        solver = small_solver(search_only=False)
        solver.solve(model)
        return [solver.value(y) / _PARTS for y in flows], {
            b for b in opens if solver.value(opens[b])
        }
