"""Waking each agent when its decision is due, and passing on the lights that follow."""

import heapq
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from time import perf_counter
from typing import Any, NamedTuple, Protocol

from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.signals.sequencer import Sequencer, Transition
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


class _Calendar:
    """When each agent is due. Most are due at the same few times, so they are filed by time."""

    def __init__(self, agents: int, first_s: float) -> None:
        self._due = {first_s: list(range(agents))} if agents else {}
        self._times_s = list(self._due)

    @property
    def next_s(self) -> float:
        return self._times_s[0] if self._times_s else math.inf

    def take_next(self) -> list[int]:
        return sorted(self._due.pop(heapq.heappop(self._times_s)))

    def at(self, time_s: float) -> list[int]:
        """The list in which to file an agent for this time."""
        if (time_s := round(time_s, 3)) not in self._due:
            self._due[time_s] = []
            heapq.heappush(self._times_s, time_s)
        return self._due[time_s]

    def put_off(self, agent: int, seconds: float) -> None:
        time_s = next(time_s for time_s, due in self._due.items() if agent in due)
        self._due[time_s].remove(agent)
        if not self._due[time_s]:
            del self._due[time_s]
            self._times_s = sorted(self._due)
        self.at(time_s + seconds).append(agent)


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
        self._calendar = _Calendar(len(agents), begin_s)
        self._changes: list[_Change] = []
        if from_red:
            states = enumerate(agent.sequencer.state for agent in agents)
            self._changes = [_Change(begin_s, index, _FIRST, state) for index, state in states]
        self._shown = [agent.sequencer.state for agent in agents]
        self._durations_us: Counter[int] = Counter()

    @property
    def next_event_s(self) -> float:
        wake = self._calendar.next_s
        return min(wake, self._changes[0].time_s) if self._changes else wake

    def advance(self, until_s: float, traffic: Traffic) -> list[tuple[float, Signal, str]]:
        """Make the decisions due up to `until_s`. Return the state changes up to then, in order."""
        if self._watch:
            self._watch(self.agents, until_s, traffic)
        changes, until_s = self._changes, until_s + EPSILON_S
        while (now := self._calendar.next_s) <= until_s:
            self._wake(now, self._calendar.take_next(), traffic)
        due = []
        while changes and changes[0].time_s <= until_s:
            change = heapq.heappop(changes)
            time, index, _, state = change
            agent = self.agents[index]
            if held := agent.hold(self._shown[index], state, time, traffic):
                heapq.heappush(changes, change)
                state, seconds = held
                self._calendar.put_off(index, seconds)
                _put_off(changes, index, seconds)
            self._shown[index] = state
            due.append((time, agent.signal, state))
        return due

    def _wake(self, now: float, due: list[int], traffic: Traffic) -> None:
        agents, durations_us, started = self.agents, self._durations_us, perf_counter()
        resting: dict[float, list[int]] = defaultdict(list)
        for index in due:
            agent = agents[index]
            if agent.keeps_green(now):
                resting[agent.sequencer.timing.second_s].append(index)
            else:
                seen = traffic.observe(agent.signal, now, agent.sequencer.phase)
                transition, wake_s = agent.decide(seen)
                self._calendar.at(wake_s).append(index)
                for delay, state in transition.changes:
                    rank = _PLANNED if delay else _JUST_DECIDED
                    change = _Change(round(now + delay, 3), index, rank, state)
                    heapq.heappush(self._changes, change)
            ended = perf_counter()
            durations_us[int((ended - started) * 1e6)] += 1
            started = ended
        for second_s, indices in resting.items():
            self._calendar.at(now + second_s).extend(indices)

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


def _put_off(heap: list[_Change], agent: int, seconds: float) -> None:
    for place, change in enumerate(heap):
        if change.agent == agent:
            heap[place] = change._replace(time_s=round(change.time_s + seconds, 3))
    heapq.heapify(heap)
