"""One signal, from its connections and the programs that it may run."""

from dataclasses import replace
from typing import Any, Literal

from mpcontrol.errors import InputError
from mpcontrol.netfile import NetFile, Program
from mpcontrol.network.compatible import MOST_PHASES, compatible_states
from mpcontrol.network.junction import lane_groups, read_layout
from mpcontrol.network.model import GREEN, Movement, Signal
from mpcontrol.network.plan import Reading, make_phase, read_program
from mpcontrol.network.stages import PlannedPhase

_GENERATED_GREEN_S, _GENERATED_CHANGE_S = 10.0, 5.0
"""Generated phases have no plan. A controller that needs one gives each at least this turn."""
PhaseSource = Literal["plan", "generated", "both"]


def read_signal(
    name: str, connections: list[Any], source: NetFile, *, phases: PhaseSource, warnings: list[str]
) -> Signal:
    """The signal under the program that runs first. What is odd goes into `warnings`."""
    first, schedule = source.programs[name], source.schedules.get(name)
    programs = {first.name: first} | (schedule.programs if schedule else {})
    needed = 1 + max(max(c.getTLLinkIndex(), c.getTLLinkIndex2()) for c in connections)
    for program in programs.values():
        if (size := len(program.states[0])) < needed:
            raise InputError(f"The program of signal '{name}' has {size} links; it needs {needed}.")
    size = len(first.states[0])
    layout = read_layout(source.net, connections, size, source.lefthand)
    readings = {key: read_program(_resized(p, size), layout) for key, p in programs.items()}

    states = [phase.state for reading in readings.values() for phase in reading.phases]
    movements = lane_groups(source.net, connections, lambda link: _indications(link, states))
    xs, ys = zip(*dict.fromkeys(c.getJunction().getCoord() for c in connections), strict=True)
    position = (sum(xs) / len(xs), sum(ys) / len(ys))
    versions = {}
    for key, reading in readings.items():
        warnings += [f"At signal '{name}', {note}." for note in reading.timing.notes]
        if phases != "plan" and reading.phases:
            reading = _generated(name, reading, movements, warnings, keep_own=phases == "both")
        if schedule and not reading.phases:
            reading = _switched_off(reading, _resized(programs[key], size))
        versions[key] = _signal(name, position, movements, reading)

    signal = versions[first.name]
    if not any(reading.phases for reading in readings.values()):
        return replace(signal, left_alone="its plan shows vehicles no green")
    if not any(map(_has_choice, versions.values())):
        return replace(signal, left_alone="it has one phase, so there is nothing to choose")
    served = {m for own in versions.values() for phase in own.phases for m in phase.movements}
    warnings += [
        f"Signal '{name}' never shows green to {movement.name}."
        for index, movement in enumerate(movements)
        if index not in served
    ]
    return replace(signal, schedule=schedule, scheduled_versions=versions) if schedule else signal


def _resized(program: Program, size: int) -> Program:
    """One signal's programs may differ in how many unused links they carry."""
    if len(program.states[0]) == size:
        return program
    return replace(program, states=tuple(state.ljust(size, "r")[:size] for state in program.states))


def _indications(link: int, states: list[str]) -> str:
    """What a link shows in each phase. Whether a green yields makes no other signal of it."""
    return "".join("G" if state[link] in GREEN else state[link] for state in states)


def _has_choice(signal: Signal) -> bool:
    return len(signal.phases) > 1 or not all(walk.follows_link for walk in signal.crosswalks)


def _generated(
    name: str,
    reading: Reading,
    movements: tuple[Movement, ...],
    warnings: list[str],
    *,
    keep_own: bool,
) -> Reading:
    states = compatible_states(replace(reading.layout, movements=movements))
    if states is None:
        warnings.append(
            f"Signal '{name}' has over {MOST_PHASES} compatible sets: it keeps its own phases."
        )
    if not states:
        return reading
    if keep_own:
        states = list(dict.fromkeys([*(phase.state for phase in reading.phases), *states]))
    own_min_greens_s = [
        min([p.min_greens_s[link] for p in reading.phases if p.state[link] in GREEN], default=0.0)
        for link in range(len(states[0]))
    ]
    turn_s = max(reading.cycle_s / len(states), _GENERATED_GREEN_S + _GENERATED_CHANGE_S)
    phases = [
        PlannedPhase(
            state=state,
            green_s=_GENERATED_GREEN_S,
            end_s=turn_s * number,
            min_greens_s=tuple(
                least_s if colour in GREEN else 0.0
                for colour, least_s in zip(state, own_min_greens_s, strict=True)
            ),
        )
        for number, state in enumerate(states, 1)
    ]
    cycle_s = turn_s * len(states)
    return replace(reading, phases=phases, cycle_phases=len(phases), cycle_s=cycle_s, rings=None)


def _switched_off(reading: Reading, program: Program) -> Reading:
    """A scheduled program with no green, as at night, is shown as it is."""
    crosswalks = tuple(replace(walk, follows_link=True) for walk in reading.layout.crosswalks)
    shown = max(program.states, key=lambda state: sum(map(state.count, "oOs")))
    state = "".join(colour if colour in "oOs" else "r" for colour in shown)
    return replace(
        reading,
        layout=replace(reading.layout, crosswalks=crosswalks),
        phases=[PlannedPhase(state, reading.cycle_s, reading.cycle_s)],
        cycle_phases=1,
    )


def _signal(
    name: str, position: tuple[float, float], movements: tuple[Movement, ...], reading: Reading
) -> Signal:
    layout = reading.layout
    return Signal(
        id=name,
        position=position,
        movements=movements,
        crosswalks=layout.crosswalks,
        phases=tuple(make_phase(planned, movements, layout) for planned in reading.phases),
        foes=layout.foes,
        oncoming=layout.oncoming,
        yields_to=layout.yields_to,
        plan=reading.timing,
        cycle_phases=reading.cycle_phases,
        plan_cycle_s=reading.cycle_s,
        rings=reading.rings,
    )
