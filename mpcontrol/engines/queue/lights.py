"""From signal states to the service that each queue gets."""

import heapq
import math
from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from mpcontrol.audit.log import SignalLog
from mpcontrol.engines.changeover import Changeover
from mpcontrol.netfile import NetFile, Program
from mpcontrol.network.model import GREEN, Network, Signal
from mpcontrol.network.plan import movement_flows
from mpcontrol.sensing.turning import Floats

_CROSSWALK_PERSONS_S = 1000.0
_MOMENT_S = 0.001
"""SUMO's unit of time: this long before its end, a stage still shows."""

Change = tuple[float, Signal, str]


class Lights:
    """Yellow and red serve nobody: that is the lost time."""

    def __init__(self, network: Network) -> None:
        self._movements = len(network.movements)
        size = self._movements + len(network.crosswalks)
        self._flow = np.zeros(size)
        self._differences: dict[tuple[str, str, str], tuple[list[int], list[float]]] = {}
        self.opened_s: Floats = np.full(size, -np.inf)
        """When each queue's flow last rose."""
        self.log: SignalLog = {signal.id: [] for signal in network.signals}

    def service(self, changes: list[Change], start_s: float, end_s: float) -> Floats:
        """How many may leave each queue during a step with these changes."""
        queues: list[int] = []
        rises: list[float] = []
        times: list[float] = []
        for time, signal, state in changes:
            entries = self.log[signal.id]
            key = (signal.id, entries[-1][1] if entries else "r" * len(state), state)
            if entries and entries[-1][0] == time:
                entries.pop()
            entries.append((time, state))
            changed, amounts = self._differences.get(key) or self._difference(signal, key)
            queues += changed
            rises += amounts
            times += [time] * len(changed)
        service = self._flow * (end_s - start_s)
        if queues:
            where, rise, when = np.array(queues), np.array(rises), np.array(times)
            service += np.bincount(where, rise * (end_s - when), len(service))
            self._flow = (self._flow + np.bincount(where, rise, len(service))).round(9)
            self.opened_s[where[rise > 0]] = when[rise > 0]
        return service

    def _difference(
        self, signal: Signal, key: tuple[str, str, str]
    ) -> tuple[list[int], list[float]]:
        def flows(state: str) -> list[float]:
            walks = [_CROSSWALK_PERSONS_S * (state[c.links[0]] in GREEN) for c in signal.crosswalks]
            rates = movement_flows(state, signal.movements, signal.yields_to) + walks
            return [round(rate, 9) for rate in rates]

        everything = range(len(self._flow))
        queues = [
            *everything[signal.movement_slice],
            *everything[self._movements :][signal.crosswalk_slice],
        ]
        steps = zip(queues, flows(key[1]), flows(key[2]), strict=True)
        changed = {queue: new - old for queue, old, new in steps if new != old}
        self._differences[key] = (list(changed), list(changed.values()))
        return self._differences[key]


class Plans:
    """Plays the own plans of the signals that have no agent, with their stated durations."""

    def __init__(self, plays: Iterable[Iterator[Change]]) -> None:
        self._changes = heapq.merge(*plays, key=lambda change: change[0])
        self._next = next(self._changes, None)

    def advance(self, until_s: float) -> list[Change]:
        due = []
        while self._next is not None and self._next[0] <= until_s:
            due.append(self._next)
            self._next = next(self._changes, None)
        return due


def play(signal: Signal, source: NetFile, begin_s: float) -> Iterator[Change]:
    """As in SUMO, all of a schedule's programs run from the begin, and the due one shows."""
    schedule, program = source.schedules.get(signal.id), source.programs[signal.id]
    programs = schedule.programs if schedule else {program.name: program}
    plays = {name: program.play(begin_s) for name, program in programs.items()}
    running = {name: next(play) for name, play in plays.items()}
    time, switch_s = begin_s, math.inf
    while True:
        if schedule:
            program, switch_s = schedule.due(time), schedule.next_switch_s(time)
        stage, end_s = running[program.name]
        while end_s <= time:
            stage, end_s = running[program.name] = next(plays[program.name])
        yield round(time, 3), signal, program.states[stage]
        time = min(end_s, switch_s)


def play_retimed(
    signal: Signal, programs: Mapping[str, Program], changeover: Changeover, begin_s: float
) -> Iterator[Change]:
    """A retimed baseline's schedule. `programs` has what runs for each of its programs."""
    schedule = signal.schedule
    assert schedule
    name, time_s, stages_from_s = schedule.due(begin_s).name, begin_s, begin_s
    while True:
        program, switch_s = programs[name], schedule.next_switch_s(time_s)
        if schedule.due(time_s).name != name:
            switch_s = time_s
        for stage, end_s in program.play(stages_from_s):
            state = program.states[stage]
            yield round(time_s, 3), signal, state
            shown_s, time_s = end_s - time_s, end_s
            if time_s >= switch_s and changeover.may_begin(state, shown_s, time_s - switch_s):
                break
        name = schedule.due(time_s).name
        handover = changeover.handover(state, time_s, programs[name])
        yield from ((at_s, signal, shown) for at_s, shown in handover.states)
        time_s, stages_from_s = handover.join_s, handover.stage_end_s - _MOMENT_S
