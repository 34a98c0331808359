"""One program of a signal, read as phases, crosswalks and timing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from mpcontrol.netfile import Program
from mpcontrol.network.clearances import stage_timing
from mpcontrol.network.junction import Layout
from mpcontrol.network.model import GREEN, Movement, Phase, PlanTiming, Rings
from mpcontrol.network.nema import NemaPlan
from mpcontrol.network.stages import PlannedPhase, dark_links, read_stages, stage_phases

YIELDING_SHARE = 0.5
"""Of the saturation flow, for a turn that has to find gaps in an opposing green."""
STOP_SIGN_SHARE = 0.25
"""The same for a right on red, where every vehicle stops first."""


@dataclass(frozen=True, kw_only=True)
class Reading:
    """What one program says."""

    layout: Layout
    """With the crosswalks' foes as this program treats them."""
    phases: list[PlannedPhase]
    cycle_phases: int
    cycle_s: float
    timing: PlanTiming
    rings: Rings | None = None


def read_program(program: Program, layout: Layout) -> Reading:
    if program.kind == "NEMA":
        nema = NemaPlan(program)
        layout = _with_walks_as_shown(layout, nema.states())
        phases, cycle_s = nema.phases(layout.phased_links)
        return Reading(
            layout=layout,
            phases=phases,
            cycle_phases=nema.cycle_phases,
            cycle_s=cycle_s,
            timing=nema.timing(layout),
            rings=nema.rings,
        )
    stages = read_stages(program)
    layout = _with_walks_as_shown(layout, [stage.state for stage in stages])
    phases = stage_phases(stages, layout.phased_links, program.offset_s)
    phases = [p for p in phases if any(p.state[link] in GREEN for link in layout.vehicle_links)]
    return Reading(
        layout=layout,
        phases=phases,
        cycle_phases=len(phases),
        cycle_s=sum(stage.duration_s for stage in stages),
        timing=stage_timing(stages, layout),
    )


def _with_walks_as_shown(layout: Layout, states: Sequence[str]) -> Layout:
    """A turn may cross a walk only if the plan lets it, and a walk that it gives alone stays so."""
    foes, crosswalks = list(layout.foes), []
    stoppable = layout.vehicle_links - dark_links(states, layout.vehicle_links)
    for crosswalk in layout.crosswalks:
        walks = [state for state in states if any(state[k] in GREEN for k in crosswalk.links)]
        if not crosswalk.follows_link:
            shown = {k for state in walks for k in layout.vehicle_links if state[k] in "GgsoO"}
            alone = bool(walks) and not any(
                state[link] in GREEN for state in walks for link in stoppable
            )
            crosswalk = replace(crosswalk, yielding=crosswalk.yielding & shown, exclusive=alone)
            if alone:
                for link in crosswalk.links:
                    foes[link] |= stoppable - shown
                for link in stoppable - shown:
                    foes[link] |= frozenset(crosswalk.links)
        crosswalks.append(crosswalk)
    return replace(layout, foes=tuple(foes), crosswalks=tuple(crosswalks))


def movement_flows(
    state: str, movements: Sequence[Movement], yields_to: Sequence[frozenset[int]]
) -> list[float]:
    """The vehicles a second that each movement can discharge under a state."""

    def share(link: int) -> float:
        if state[link] in "go":
            opposed = any(state[foe] in "GgO" for foe in yields_to[link])
            return YIELDING_SHARE if opposed else 1.0
        return {"G": 1.0, "O": 1.0, "s": STOP_SIGN_SHARE}.get(state[link], 0.0)

    return [
        sum(map(share, m.links)) / len(m.links) * m.saturation_flow_veh_h / 3600 for m in movements
    ]


def make_phase(planned: PlannedPhase, movements: Sequence[Movement], layout: Layout) -> Phase:
    flows = movement_flows(planned.state, movements, layout.yields_to)
    served = {index: flow for index, flow in enumerate(flows) if flow}
    return Phase(
        state=planned.state,
        movements=tuple(served),
        flows_veh_s=tuple(served.values()),
        plan_green_s=planned.green_s,
        plan_end_s=planned.end_s,
        min_greens_s=planned.min_greens_s,
        ring_phases=planned.ring_phases,
    )
