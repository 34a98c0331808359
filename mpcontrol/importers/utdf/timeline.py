"""When each phase of a plan has its split, if every phase runs to its maximum."""

from collections import defaultdict
from dataclasses import dataclass, replace

from mpcontrol.importers.notes import Notes
from mpcontrol.importers.utdf.model import Control, Phase, Plan, Reference
from mpcontrol.signals.timing import whole_steps_s

_SAME_S = 0.05
"""Synchro keeps tenths of a second."""

Ring = tuple[Phase, ...]
Side = tuple[Ring, ...]
"""The phases between two barriers, ring by ring."""


@dataclass(frozen=True)
class Timeline:
    sides: tuple[Side, ...]
    begin_s: float
    """A time on the system's clock at which the first side begins."""

    @property
    def cycle_s(self) -> float:
        return round(sum(_length_s(side[0]) for side in self.sides), 3)

    @property
    def starts_s(self) -> dict[int, float]:
        """For each phase, from the beginning of the first side."""
        starts_s, barrier_s = {}, 0.0
        for side in self.sides:
            for ring in side:
                for place, phase in enumerate(ring):
                    starts_s[phase.number] = round(barrier_s + _length_s(ring[:place]), 3)
            barrier_s += _length_s(side[0])
        return starts_s

    @property
    def phases(self) -> dict[int, Phase]:
        return {phase.number: phase for side in self.sides for ring in side for phase in ring}


def make_timeline(name: int, plan: Plan, notes: Notes) -> Timeline:
    """A ring that reaches a barrier early stays green until the other one does."""
    grouped: dict[int, dict[int, list[Phase]]] = defaultdict(lambda: defaultdict(list))
    for phase in sorted(plan.phases.values(), key=lambda p: (p.barrier, p.ring, p.position)):
        grouped[phase.barrier][phase.ring].append(phase)
    sides = []
    for rings in grouped.values():
        length_s = max(_length_s(tuple(ring)) for ring in rings.values())
        if length_s - min(_length_s(tuple(ring)) for ring in rings.values()) > _SAME_S:
            notes.each(
                "Plans whose rings differ at a barrier, so the shorter is lengthened", [name]
            )
        sides.append(tuple(lengthened(tuple(ring), length_s) for ring in rings.values()))
    timeline = Timeline(tuple(sides), 0.0)
    is_timed = plan.control in (Control.PRETIMED, Control.COORDINATED)
    if is_timed and abs(timeline.cycle_s - plan.cycle_s) > _SAME_S:
        found = f"{name} ({timeline.cycle_s:g} s, not {plan.cycle_s:g} s)"
        notes.each(
            "Plans whose splits do not add up to their cycle, and run as the splits say", [found]
        )
    return replace(timeline, begin_s=round(plan.offset_s - _reference_s(plan, timeline), 3))


def in_steps(plan: Plan, step_s: float) -> Plan:
    """The plan with its clearances rounded up to the simulation step, at the greens' expense.

    SUMO would round them anyway, start the next phase late, and then skip it if its minimum no
    longer fits.
    """
    phases = {}
    for number, phase in plan.phases.items():
        yellow_s = whole_steps_s(phase.yellow_s, step_s)
        red_s = round(whole_steps_s(phase.yellow_s + phase.red_s, step_s) - yellow_s, 3)
        green_s = max(round(phase.split_s - yellow_s - red_s, 3), step_s)
        phases[number] = replace(phase, yellow_s=yellow_s, red_s=red_s, max_green_s=green_s)
    return replace(plan, phases=phases)


def lengthened(ring: Ring, length_s: float, number: int | None = None) -> Ring:
    """The ring with the missing time given to the phase `number`, or else to its last."""
    taker = next((phase for phase in ring if phase.number == number), ring[-1])
    longer = replace(taker, max_green_s=round(taker.max_green_s + length_s - _length_s(ring), 3))
    return tuple(longer if phase is taker else phase for phase in ring)


def reference_phases(plan: Plan) -> list[int]:
    """Those that the plan names and has; else its first phase."""
    return [n for n in plan.reference_phases if n in plan.phases] or [min(plan.phases)]


def _length_s(ring: Ring) -> float:
    return sum(phase.split_s for phase in ring)


def _reference_s(plan: Plan, timeline: Timeline) -> float:
    phases = [timeline.phases[number] for number in reference_phases(plan)]
    greens_s = [timeline.starts_s[phase.number] for phase in phases]
    if plan.reference in (Reference.FIRST_GREEN, Reference.LAST_GREEN):
        return min(greens_s) if plan.reference == Reference.FIRST_GREEN else max(greens_s)
    after_green_s = {
        Reference.YELLOW: [0.0 for _ in phases],
        Reference.RED: [phase.yellow_s + phase.red_s for phase in phases],
        Reference.DONT_WALK: [-phase.dont_walk_s for phase in phases],
    }[plan.reference]
    moments = zip(greens_s, phases, after_green_s, strict=True)
    return min(start_s + phase.max_green_s + more_s for start_s, phase, more_s in moments)
