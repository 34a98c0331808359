"""Which turns exist, and a phase for each of those at a signal."""

from collections.abc import Collection

from mpcontrol.importers.avdta.project import Phase, Turn
from mpcontrol.importers.avdta.streets import Streets
from mpcontrol.importers.notes import Notes

_U_TURN_DEGREES = 160
_ADDED_PHASE = Phase(15, 3, 1, frozenset())


def allow_turns(
    streets: Streets, phases: dict[int, list[Phase]], by_bus: Collection[Turn], notes: Notes
) -> tuple[list[Turn], dict[int, list[Phase]]]:
    """Every turn, and the phases completed so that each turn at a signal has one.

    A turn that no phase serves is taken as banned, unless a bus makes it, or one of its two roads
    would be of no use without it.
    """
    turns: list[Turn] = []
    plans: dict[int, list[Phase]] = {}
    banned, added, dark = [], [], []
    for node in streets.points:
        plan = list(phases.get(node, ()))
        served = {turn for phase in plan for turn in phase.turns}
        if plan and not served:
            dark.append(node)
        for turn in ((a, b) for a in streets.into[node] for b in streets.out_of[node]):
            if turn not in served and turn not in by_bus:
                if abs(streets.angle(turn)) > _U_TURN_DEGREES:
                    continue
                if any(a == turn[0] for a, _ in served) and any(b == turn[1] for _, b in served):
                    banned.append(f"{turn[0]} to {turn[1]}")
                    continue
            if served and turn not in served:
                _serve(turn, plan, streets)
                added.append(f"{turn[0]} to {turn[1]}")
            turns.append(turn)
        if served:
            plans[node] = plan
    notes.each("Signals that serve no movement are left out", dark)
    notes.each("Turns that no phase serves are banned", banned)
    notes.each(
        "Turns that no phase serves, but that a road or a bus needs, go with the rest of their "
        "approach, else with the opposite one, else in a new phase",
        added,
    )
    notes.each(
        f"Signals whose cycle grows by a new phase with {_ADDED_PHASE.green_s:g} s of green",
        (node for node, plan in plans.items() if len(plan) > len(phases[node])),
    )
    return turns, plans


def _serve(turn: Turn, plan: list[Phase], streets: Streets) -> None:
    approaches = [{a for a, _ in phase.turns} for phase in plan]
    hosts = [k for k, roads in enumerate(approaches) if turn[0] in roads] or [
        k for k, roads in enumerate(approaches) if any(streets.facing(turn[0], r) for r in roads)
    ]
    if not hosts:
        hosts = [len(plan)]
        plan.append(_ADDED_PHASE)
    for k in hosts:
        plan[k] = plan[k]._replace(turns=plan[k].turns | {turn})
