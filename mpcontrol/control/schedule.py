"""A signal whose program changes with the time of day."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from mpcontrol.control.agent import Agent
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.signals.sequencer import NO_CHANGE, Transition


class ScheduledAgent:
    """Each program that falls due gets a new agent, which carries on from the present lights."""

    def __init__(self, signal: Signal, make_agent: Callable[[Signal], Agent]) -> None:
        assert signal.schedule
        self._scheduled, self._schedule, self._make_agent = signal, signal.schedule, make_agent
        self._agents = [make_agent(signal)]
        self._program: str | None = None
        self._switch_s = -math.inf
        self._expose_agent()

    @property
    def counts(self) -> Counter[str]:
        return sum((agent.counts for agent in self._agents), Counter())

    @property
    def events(self) -> list[tuple[float, str]]:
        return [event for agent in self._agents for event in agent.events]

    @property
    def phase_calls(self) -> list[tuple[float, frozenset[int]]]:
        return [calls for agent in self._agents for calls in agent.phase_calls]

    def keeps_green(self, now: float) -> bool:
        has_time = now + self.timing.second_s <= self._switch_s
        return has_time and self._agents[-1].keeps_green(now)

    def decide(self, seen: Observation) -> tuple[Transition, float]:
        now = seen.time_s
        if now >= self._switch_s:
            if not self.sequencer.is_ready(now):
                return NO_CHANGE, self.sequencer.ready_at
            self._switch_s = self._schedule.next_switch_s(now)
            if (due := self._schedule.due(now).name) != self._program:
                self._program = due
                self._agents.append(self._make_agent(self._scheduled.due_at(now)))
                self._agents[-1].sequencer.take_over(self.sequencer)
                self._expose_agent()
                seen = replace(seen, signal=self.signal, phase=None)
        transition, wake_s = self._agents[-1].decide(seen)
        return transition, min(wake_s, max(self._switch_s, self.sequencer.ready_at))

    def hold(self, shown: str, due: str, now: float, traffic: Traffic) -> tuple[str, float] | None:
        return self._agents[-1].hold(shown, due, now, traffic)

    def _expose_agent(self) -> None:
        agent = self._agents[-1]
        self.signal, self.timing, self.sequencer = agent.signal, agent.timing, agent.sequencer


SignalAgent = Agent | ScheduledAgent
