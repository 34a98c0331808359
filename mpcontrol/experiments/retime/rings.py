"""Retiming a NEMA program. It keeps its rings, detectors, recalls and way of running."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from mpcontrol.experiments.retime.scheme import Scheme, Setting, Split
from mpcontrol.netfile import Program
from mpcontrol.netfile.program import PEDESTRIAN_GREEN
from mpcontrol.network.model import GREEN, Signal
from mpcontrol.network.stages import stated_s
from mpcontrol.signals.timing import EPSILON_S, Timing

_CYCLE_KEY = "total-cycle-length"
"""SUMO reads it before its synonyms."""


@dataclass(frozen=True, kw_only=True)
class RingScheme(Scheme):
    coordinated: tuple[int, ...]
    """The splits of the coordinated phases."""
    is_type_170: bool

    def offset_point_s(self, splits_s: Sequence[float]) -> float:
        starts_s = self.starts_s(splits_s)
        moments_s = (
            starts_s[k] + (splits_s[k] if self.is_type_170 else 0) for k in self.coordinated
        )
        return min(moments_s, default=0.0)

    @property
    def offset_point(self) -> str:
        phases = " and ".join(self.splits[k].name for k in self.coordinated)
        return (
            f"first {'end of split' if self.is_type_170 else 'start of green'} of phases {phases}"
        )

    def write_times(self, logic: ET.Element, setting: Setting) -> None:
        phases = logic.findall("phase")
        for split, green_s in zip(self.splits, self.greens_s(setting), strict=True):
            phases[split.stage].set("maxDur", f"{green_s:g}")
        for parameter in logic.findall(f"param[@key='{_CYCLE_KEY}']"):
            logic.remove(parameter)
        ET.SubElement(logic, "param", key=_CYCLE_KEY, value=f"{setting.cycle_s:g}")


def ring_scheme(signal: Signal, program: Program, timing: Timing) -> Scheme | str:
    """The scheme, or why the program has none."""
    assert signal.rings
    parameters, rings = program.parameters, signal.rings
    numbers = sorted(rings.states)
    sides = []
    for side in dict.fromkeys(rings.sides[number] for ring in rings.sequences for number in ring):
        own = (
            tuple(numbers.index(n) for n in ring if rings.sides[n] == side)
            for ring in rings.sequences
        )
        sides.append(tuple(dict.fromkeys(filter(None, own))))
    if sum(len(ring) for side in sides for ring in side) > len(numbers):
        return "its rings share only some of the phases on one side of the barrier"
    return RingScheme(
        signal=signal,
        program=program,
        splits=tuple(_split(number, signal, program, timing) for number in numbers),
        sides=tuple(sides),
        keeps_cycle=program.is_coordinated,
        coordinated=tuple(
            k for k, number in enumerate(numbers) if number in program.coordinated_phases
        ),
        is_type_170="170" in parameters.get("controllerType", ""),
    )


def _split(number: int, signal: Signal, program: Program, timing: Timing) -> Split:
    """The pedestrians' minimum is the plan's own, or ours. A shorter split gets no shorter."""
    names = [phase.get("name", "").strip() for phase in program.element.findall("phase")]
    stage = names.index(str(number))
    state = program.states[stage]
    least_s, most_s, yellow_s, red_s = (
        stated_s(program, stage, key) or 0.0 for key in ("minDur", "maxDur", "yellow", "red")
    )
    green_s, clearance_s = most_s or program.durations[stage], round(yellow_s + red_s, 3)
    walks_s = [
        timing.walk_s + crossing_s - clearance_s
        for crosswalk, crossing_s in zip(signal.crosswalks, timing.crossing_s, strict=True)
        if state[crosswalk.links[0]] in GREEN
    ]
    with suppress(KeyError, ValueError):
        walks_s = [float(program.parameters[f"{PEDESTRIAN_GREEN}{number}"])]
    least_s = max(least_s, min(max([timing.min_green_s, *walks_s]), green_s))
    return Split(
        name=str(number),
        stage=stage,
        state=state,
        present_s=round(green_s + clearance_s, 3),
        least_s=math.ceil(least_s + clearance_s - EPSILON_S),
        yellow_s=yellow_s,
        clearance_s=clearance_s,
    )
