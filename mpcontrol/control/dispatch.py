"""Waking each agent when its decision is due, and passing on the lights that follow."""

import heapq
import math
from collections import Counter
from collections.abc import Callable, Sequence
from time import perf_counter
from typing import Any, NamedTuple, Protocol, TypeVar

from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.signals.sequencer import NO_CHANGE, Sequencer, Transition
from mpcontrol.signals.timing import EPSILON_S


class Decider(Protocol):
    """An agent, or what stands in for one."""

    signal: Signal
    sequencer: Sequencer

    @property
    def counts(self) -> Counter[str]: ...

    def keeps_green(self, now: float) -> bool: ...

    def decide(self, observation: Observation) -> tuple[Transition, float]: ...

    def hold(
        self, shown: str, due: str, now: float, traffic: Traffic
    ) -> tuple[str, float] | None: ...


Watch = Callable[[Sequence[Decider], float, Traffic], None]
"""Called before the decisions of each step."""

_FIRST, _PLANNED, _JUST_DECIDED = range(3)
"""Of one signal's changes at one time, that of the latest decision is applied last."""


class _Wake(NamedTuple):
    time_s: float
    agent: int


class _Change(NamedTuple):
    time_s: float
    agent: int
    rank: int
    state: str


class Dispatcher:
    def __init__(
        self,
        agents: Sequence[Decider],
        begin_s: float,
        watch: Watch | None = None,
        *,
        from_red: bool = True,
    ) -> None:
        self.agents, self._watch = agents, watch
        self._wakes = [_Wake(begin_s, index) for index in range(len(agents))]
        self._changes: list[_Change] = []
        if from_red:
            states = enumerate(agent.sequencer.state for agent in agents)
            self._changes = [_Change(begin_s, index, _FIRST, state) for index, state in states]
        self._shown = [agent.sequencer.state for agent in agents]
        self._durations_us: Counter[int] = Counter()

    @property
    def next_event_s(self) -> float:
        wake = self._wakes[0].time_s if self._wakes else math.inf
        return min(wake, self._changes[0].time_s) if self._changes else wake

    def advance(self, until_s: float, traffic: Traffic) -> list[tuple[float, Signal, str]]:
        """Make the decisions due up to `until_s`. Return the state changes up to then, in order."""
        if self._watch:
            self._watch(self.agents, until_s, traffic)
        wakes, changes, until_s = self._wakes, self._changes, until_s + EPSILON_S
        while wakes and wakes[0].time_s <= until_s:
            now, index = wakes[0]
            agent, started = self.agents[index], perf_counter()
            if agent.keeps_green(now):
                transition, wake = NO_CHANGE, now + agent.sequencer.timing.second_s
            else:
                seen = traffic.observe(agent.signal, now, agent.sequencer.phase)
                transition, wake = agent.decide(seen)
            self._durations_us[int((perf_counter() - started) * 1e6)] += 1
            heapq.heapreplace(wakes, _Wake(round(wake, 3), index))
            for delay, state in transition.changes:
                rank = _PLANNED if delay else _JUST_DECIDED
                heapq.heappush(changes, _Change(round(now + delay, 3), index, rank, state))
        due = []
        while changes and changes[0].time_s <= until_s:
            change = heapq.heappop(changes)
            time, index, _, state = change
            agent = self.agents[index]
            if held := agent.hold(self._shown[index], state, time, traffic):
                heapq.heappush(changes, change)
                state, seconds = held
                _put_off(wakes, index, seconds)
                _put_off(changes, index, seconds)
            self._shown[index] = state
            due.append((time, agent.signal, state))
        return due

    def statistics(self) -> dict[str, Any]:
        """How long decisions took, and how often each rule stepped in."""
        count, seen, p99 = self._durations_us.total(), 0, 0
        for duration, times in sorted(self._durations_us.items()):
            if seen < 0.99 * count:
                p99 = duration
            seen += times
        total = sum(duration * times for duration, times in self._durations_us.items())
        return {
            "count": count,
            "mean_ms": total / count / 1000 if count else None,
            "p99_ms": p99 / 1000 if count else None,
            "max_ms": max(self._durations_us) / 1000 if count else None,
            "rules": dict(sorted(sum((a.counts for a in self.agents), Counter[str]()).items())),
        }


_Event = TypeVar("_Event", _Wake, _Change)


def _put_off(heap: list[_Event], agent: int, seconds: float) -> None:
    heap[:] = sorted(
        event._replace(time_s=round(event.time_s + seconds, 3)) if event.agent == agent else event
        for event in heap
    )
