"""What `mpcontrol inspect` prints: a summary of the network, and tables for each signal."""

from collections import defaultdict
from collections.abc import Iterable

from mpcontrol.cli.display import print_table
from mpcontrol.control.rules.pedestrians import least_tolerance_s
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import GREEN, Crosswalk, Network, Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.timing import Timing, signal_timing
from mpcontrol.words import counted

_TURNS = {"s": "through", "l": "left", "r": "right", "t": "U-turn"}


def summarise(network: Network, source: NetFile) -> None:
    """The totals, and all that needs the user's attention."""
    controlled = sum(not signal.left_alone for signal in network.signals)
    print(
        f"{source.path.name}: {counted(controlled, 'signal')} to control, "
        f"{len(network.left_alone):,} left alone, {counted(len(network.movements), 'movement')}, "
        f"{counted(len(network.crosswalks), 'crosswalk')}"
        f"{', left-hand traffic' if source.lefthand else ''}."
    )
    for name, reason in network.left_alone.items():
        print(f"Left alone: '{name}', because {reason}.")
    if region := network.region:
        inbound = counted(sum(map(len, region.gates.values())), "inbound movement")
        print(
            f"Region: {counted(len(region.edges), 'road')}, {sum(region.lane_km):.1f} lane-km, "
            f"{inbound} at the perimeter signals {', '.join(region.gates) or '(none)'}."
        )
        for entry in region.ungated:
            print(f"Not gated: {entry} has no controlled signal.")
    for warning in network.warnings:
        print(f"Warning: {warning}")
    print()


def describe(
    signal: Signal, network: Network, source: NetFile, settings: Settings, step_s: float
) -> None:
    program = source.programs[signal.id]
    print(f"Signal '{signal.id}': program '{program.name}', {program.kind}\n")
    _movements(signal, network, source)
    for name, version in (signal.scheduled_versions or {program.name: signal}).items():
        if signal.schedule:
            print(f"While its schedule has program '{name}' due:\n")
        timing = signal_timing(version, settings, step_s)
        _phases(version, timing, settings.at(signal.id))
        _clearances(version, timing, settings.at(signal.id))
        _crosswalks(version, timing)


def _numbers(values: Iterable[int]) -> str:
    return ",".join(map(str, sorted(set(values)))) or "-"


def _movements(signal: Signal, network: Network, source: NetFile) -> None:
    owners = [other.id for other in network.signals for _ in other.movements]
    rows = []
    for index, movement in enumerate(signal.movements):
        upstream = network.upstream[movement.from_edge]
        reach = max(gap + source.net.getEdge(edge).getLength() for edge, gap in upstream.items())
        onward = network.downstream[movement.to_edge]
        foes = frozenset().union(*(signal.foes[link] for link in movement.links))
        rows.append(
            (
                f"{index} {movement.name}",
                _TURNS.get(movement.turn.lower(), "other"),
                _numbers(movement.links),
                _numbers(m for m, other in enumerate(signal.movements) if foes & set(other.links)),
                f"{movement.saturation_flow_veh_h:,.0f} veh/h",
                f"{reach:.0f} m, {counted(len(upstream), 'edge')}",
                ", ".join(dict.fromkeys(owners[k.movement] for k in onward)) or "the exit",
            )
        )
    header = ("Movement", "Turn", "Links", "Foes", "Saturation flow", "Approach", "Leads to")
    print_table(header, rows, text=len(header))
    print()


def _phases(signal: Signal, timing: Timing, settings: Settings) -> None:
    if rings := signal.rings:
        for number, sequence in enumerate(rings.sequences, 1):
            sides = (
                " ".join(str(n) for n in sequence if rings.sides[n] == side) for side in (0, 1)
            )
            print(f"Ring {number}: {' | '.join(sides)}")
        print(f"Recalls: {_numbers(rings.recalls)}\n")
    rows = []
    for index, phase in enumerate(signal.phases):
        greens_s = sorted({least_s for least_s in timing.min_greens_s[index] if least_s})
        reason = "our floor"
        if not settings.plan_min_green:
            reason = "set"
        elif max(phase.min_greens_s, default=0.0) >= timing.min_green_s:
            reason = "the plan's minDur"
        elif timing.phase_min_greens_s[index] > timing.min_green_s:
            reason = "a walk shares a link"
        name = f"{index} (NEMA {phase.ring_label})" if phase.ring_label else str(index)
        least = f"{', '.join(f'{s:g}' for s in greens_s)} s ({reason})" if greens_s else "-"
        rows.append((name, phase.state, _numbers(phase.movements), least))
    print_table(("Phase", "State", "Movements", "Minimum green"), rows, text=4)
    print()


def _clearances(signal: Signal, timing: Timing, settings: Settings) -> None:
    """Links that end alike share a row."""
    rows: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for link in sorted(signal.vehicle_links):
        shown = {phase.state[link] for phase in signal.phases}
        by_colour = {c: _clearance(signal, timing, settings, link, c) for c in GREEN if c in shown}
        for colour, cells in by_colour.items():
            name = f"{link}{colour}" if len(set(by_colour.values())) > 1 else str(link)
            if name not in rows[cells]:
                rows[cells].append(name)
    header = ("Ending links", "Yellow", "Intergreen to foes", "Red-yellow")
    print_table(header, [(",".join(links), *cells) for cells, links in rows.items()], text=4)
    print()


def _clearance(
    signal: Signal, timing: Timing, settings: Settings, link: int, colour: str
) -> tuple[str, ...]:
    ending, planned = timing.endings[link, colour], signal.plan.clearances.get((link, colour))
    planned_yellow_s, direct_s = planned or (0.0, {})
    why = (
        f"the plan has {planned_yellow_s:g}" if planned_yellow_s else "by speed; the plan has none"
    )
    if settings.yellow:
        why = "set"
    elif planned_yellow_s == ending.yellow_s:
        why = "the plan's"
    foes_by_reading: dict[tuple[float, str], list[int]] = defaultdict(list)
    for foe, intergreen_s in ending.intergreens_s.items():
        reason = f"the plan has {direct_s[foe]:g}" if foe in direct_s else "no direct change"
        if any(link in c.links and foe in c.foes for c in signal.crosswalks):
            reason = "with its crosswalk"
        elif settings.red_clearance is not None:
            reason = "set"
        elif direct_s.get(foe) == intergreen_s:
            reason = "the plan's"
        foes_by_reading[intergreen_s, reason].append(foe)
    several = len({intergreen_s for intergreen_s, _ in foes_by_reading}) > 1
    intergreens = "; ".join(
        f"{intergreen_s:g} s{f' to {_numbers(foes)}' if several else ''} ({reason})"
        for (intergreen_s, reason), foes in sorted(foes_by_reading.items())
        if several or reason != "no direct change" or len(foes_by_reading) == 1
    )
    red_yellow = f"{timing.red_yellows_s[link]:g} s" if link in timing.red_yellows_s else "-"
    return f"{ending.yellow_s:g} s ({why})", intergreens or "-", red_yellow


def _crosswalks(signal: Signal, timing: Timing) -> None:
    if not signal.crosswalks:
        return
    rows = [
        (
            walk.id,
            _numbers(walk.links),
            _numbers(walk.foes),
            _company(walk),
            f"{walk.length_m:.1f} m",
            f"{clearance_s:g} s (the plan has {planned_s:g})"
            if planned_s
            else f"{clearance_s:g} s",
        )
        for walk, clearance_s, planned_s in zip(
            signal.crosswalks, timing.crossing_s, signal.plan.crossing_s, strict=True
        )
    ]
    print_table(("Crosswalk", "Links", "Foe links", "Walks", "Length", "Clearance"), rows, text=6)
    if signal.selectable_crosswalks:
        print(f"Least pedestrian tolerance: {least_tolerance_s(timing):g} s")
    print()


def _company(walk: Crosswalk) -> str:
    if walk.follows_link:
        return "with its link's green"
    if walk.exclusive:
        return "alone"
    return f"while {_numbers(walk.yielding)} yield" if walk.yielding else "with every foe at red"
