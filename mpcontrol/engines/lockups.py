"""Lock-ups: vehicles that wait for each other in a cycle, so that none can ever move."""

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from typing import TypedDict

from mpcontrol.audit.log import SignalLog
from mpcontrol.engines.sumo.standing import STUCK_S, Standing
from mpcontrol.words import counted

_MAY_GO = "GgsoO"
"""Green, right on red, and a signal that is off."""
_NAMES_SHOWN = 4
"""A sentence names this many places. The summary has them all."""

Graph = Mapping[str, Sequence[str]]


class Wait(TypedDict):
    vehicle: str
    lane: str
    waits_for: str
    reason: str


class Lockup(TypedDict):
    """As `summary.json` has it."""

    since_s: float
    vehicles: int
    junctions: list[str]
    signals_at_red: list[str]
    signals_with_green: list[str]
    cycle: list[Wait]


def find_lockups(
    standing: Mapping[str, Standing], log: SignalLog, end_s: float
) -> tuple[list[Lockup], list[str]]:
    """The lock-ups, the earliest first, and notes on them and on all who only wait."""
    at_red = {
        name: vehicle.link
        for name, vehicle in standing.items()
        if vehicle.link and not _had_green(log, vehicle.link, end_s)
    }
    # At red, nobody waits for a foe. But a full exit may be why the controller gives no green.
    ahead = {
        name: [
            other
            for other, reason in vehicle.waits_for.items()
            if other in standing and (name not in at_red or reason == "leader")
        ]
        for name, vehicle in standing.items()
    }
    behind: dict[str, list[str]] = defaultdict(list)
    for name, others in ahead.items():
        for other in others:
            behind[other].append(name)

    lockups, waiting = [], set(standing)
    for name in sorted(_before_cycles(ahead, behind), key=lambda n: (standing[n].since_s, n)):
        if name in waiting and (cycle := _shortest_cycle(ahead, name)):
            held = _reached(behind, cycle) & waiting
            waiting -= held
            lockups.append(_lockup(cycle, len(held), standing, set(at_red)))
    lockups.sort(key=lambda lockup: lockup["since_s"])
    notes = [note(lockup) for lockup in lockups]
    if waiting:
        first = min(waiting, key=lambda name: (standing[name].since_s, name))
        queue = _reached(ahead, [first])
        cause = "No blocking cycle was found: it waits in a queue, or for a gap."
        if red := sorted(at_red[name] for name in queue if name in at_red):
            signal, link = red[0]
            cause = f"It is not locked: link {link} of signal '{signal}' had no green in that time."
        elif any(standing[name].behind_stop for name in queue):
            cause = "It is not locked: it waits behind a vehicle at a stop."
        notes.append(
            f"{counted(len(waiting), 'other vehicle' if lockups else 'vehicle')} had not moved for "
            f"{STUCK_S:g} s at the end. The first was '{first}', on lane "
            f"'{standing[first].lane}' since {standing[first].since_s:g} s. {cause}"
        )
    return lockups, notes


def note(lockup: Lockup) -> str:
    return f"Lock-up {describe(lockup)}. {advice([lockup])}"


def describe(lockup: Lockup) -> str:
    """Where and when, and the signals' part. It continues a sentence."""
    part = "no signal is part of the cycle"
    if lockup["signals_at_red"]:
        part = f"signal {_listed(lockup['signals_at_red'])} is part of the cycle, and stays red"
    elif lockup["signals_with_green"]:
        part = (
            f"the cycle passes signal {_listed(lockup['signals_with_green'])}, "
            "but its green frees nobody"
        )
    return (
        f"at junction {_listed(lockup['junctions'])} since {lockup['since_s']:g} s: "
        f"{len(lockup['cycle'])} vehicles wait for each other on lane "
        f"{_listed(wait['lane'] for wait in lockup['cycle'])}, "
        f"{lockup['vehicles']} are held in all, and {part}"
    )


def advice(lockups: Sequence[Lockup]) -> str:
    """What the user can do about these."""
    waits = [wait for lockup in lockups for wait in lockup["cycle"]]
    reasons = {wait["reason"] for wait in waits}
    in_junction = "junction foe" in reasons or any(wait["lane"].startswith(":") for wait in waits)
    remedies = []
    if any(lockup["signals_at_red"] for lockup in lockups):
        remedies.append("give the red link a green (see the plan, or --max-red)")
    if in_junction:
        remedies.append("mend the junction's turns, U-turns or right of way in the net")
        remedies.append("let drivers pass a blocker with `-- --ignore-junction-blocker 60`")
    if "lane change" in reasons:
        remedies.append("connect the lanes so that no late lane change is needed")
    if not remedies:
        remedies.append("keep the loop from filling, by its right of way or with less demand")
    remedies.append(f"have SUMO move stuck vehicles on with `-- --time-to-teleport {STUCK_S:g}`")
    return f"You can {', '.join(remedies[:-1])}, or {remedies[-1]}."


def _listed(names: Iterable[str]) -> str:
    distinct = [f"'{name}'" for name in dict.fromkeys(names)]
    rest = len(distinct) - _NAMES_SHOWN
    return ", ".join(distinct[:_NAMES_SHOWN]) + (f" and {rest} more" if rest > 0 else "")


def _had_green(log: SignalLog, link: tuple[str, int], end_s: float) -> bool:
    """In the last `STUCK_S`. A light with no log, such as a rail crossing, is not blamed."""
    signal, index = link
    for time_s, state in reversed(log.get(signal, ())):
        if state[index] in _MAY_GO:
            return True
        if time_s <= end_s - STUCK_S:
            break
    return signal not in log


def _before_cycles(ahead: Graph, behind: Graph) -> set[str]:
    """Who remains once everyone who waits for nobody has left, and so on."""
    blockers = {name: len(others) for name, others in ahead.items()}
    free = [name for name, count in blockers.items() if not count]
    while free:
        for follower in behind.get(free.pop(), ()):
            blockers[follower] -= 1
            if not blockers[follower]:
                free.append(follower)
    return {name for name, count in blockers.items() if count}


def _search(graph: Graph, starts: Sequence[str]) -> dict[str, str]:
    """Breadth first: each vehicle that is reached, and from whom."""
    reached_from: dict[str, str] = {}
    frontier = deque(starts)
    while frontier:
        name = frontier.popleft()
        for other in graph.get(name, ()):
            if other not in reached_from:
                reached_from[other] = name
                frontier.append(other)
    return reached_from


def _reached(graph: Graph, starts: Sequence[str]) -> set[str]:
    return {*starts, *_search(graph, starts)}


def _shortest_cycle(ahead: Graph, start: str) -> list[str]:
    """Each waits for the next, and the last for the first. Empty if `start` is on no cycle."""
    reached_from = _search(ahead, [start])
    if start not in reached_from:
        return []
    cycle = [reached_from[start]]
    while cycle[-1] != start:
        cycle.append(reached_from[cycle[-1]])
    return cycle[::-1]


def _lockup(
    cycle: list[str], held: int, standing: Mapping[str, Standing], at_red: set[str]
) -> Lockup:
    members = {name: standing[name] for name in cycle}
    signals = {name: vehicle.link[0] for name, vehicle in members.items() if vehicle.link}
    red = {signal for name, signal in signals.items() if name in at_red}
    return Lockup(
        since_s=max(vehicle.since_s for vehicle in members.values()),
        vehicles=held,
        junctions=sorted({vehicle.junction for vehicle in members.values()}),
        signals_at_red=sorted(red),
        signals_with_green=sorted(set(signals.values()) - red),
        cycle=[
            Wait(
                vehicle=name,
                lane=members[name].lane,
                waits_for=other,
                reason=members[name].waits_for[other],
            )
            for name, other in zip(cycle, [*cycle[1:], cycle[0]], strict=True)
        ],
    )
