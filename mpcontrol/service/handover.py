"""One signal's way from its own program to an agent, and back."""

import math
from collections import Counter
from collections.abc import Callable
from itertools import accumulate
from typing import Any

from mpcontrol.control.schedule import SignalAgent
from mpcontrol.netfile import Program
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.service.deadline import OverrunError, deadline
from mpcontrol.service.monitor import Monitor
from mpcontrol.signals.sequencer import NO_CHANGE, Sequencer, Transition

Step = tuple[Transition, float]


class Supervised:
    """Stands in for an agent. Whatever that does, the signal stays safe and keeps running."""

    def __init__(
        self, agent: SignalAgent, program: Program, api: Any, deadline_s: float, monitor: Monitor
    ) -> None:
        self.signal, self.sequencer = agent.signal, agent.sequencer
        self._agent, self._program, self._lights = agent, program, api.trafficlight
        self._deadline_s, self._monitor = deadline_s, monitor
        self._step: Callable[[Observation], Step] = self._take_over
        self._shown = ""
        self._ends_s: list[float] = []
        """A time at which each stage of the own program ends."""
        self._stage, self._stage_end_s = 0, 0.0
        self.leaving = self.done = False

    @property
    def counts(self) -> Counter[str]:
        return self._agent.counts

    def decide(self, observation: Observation) -> Step:
        transition, wake = self._step(observation)
        self._shown = transition.changes[-1][1] if transition.changes else self._shown
        return transition, wake

    def hold(self, shown: str, due: str, now: float, traffic: Traffic) -> tuple[str, float] | None:
        return self._agent.hold(shown, due, now, traffic) if self._step == self._control else None

    def _take_over(self, observation: Observation) -> Step:
        """Wait for a stage with no yellow, and keep it. Making that longer breaks no rule."""
        now, name, lights = observation.time_s, self.signal.id, self._lights
        if self.leaving:
            self.done = True
            return NO_CHANGE, math.inf
        state = lights.getRedYellowGreenState(name)
        if set(state) & set("yYu"):
            return NO_CHANGE, now + self._agent.timing.step_s
        ends = list(accumulate(self._program.durations))
        shift = lights.getNextSwitch(name) - ends[lights.getPhase(name) % len(ends)]
        self._ends_s, self._step = [end + shift for end in ends], self._control
        self.sequencer.adopt(state, now)
        self._monitor.moved(name, "took_over", now)
        return NO_CHANGE._replace(changes=((0.0, state),)), self.sequencer.ready_at

    def _control(self, observation: Observation) -> Step:
        if self.leaving:
            return self._clear(observation)
        try:
            with self._monitor.decision_seconds.time(), deadline(self._deadline_s):
                transition, wake = self._agent.decide(observation)
        except (Exception, OverrunError) as error:
            if type(error).__module__.startswith("traci"):  # SUMO's failure, not the agent's.
                raise
            self._monitor.failed(self.signal.id, error, observation.time_s)
            return self._clear(observation)
        return transition, min(wake, observation.time_s + max(transition.busy_s, 10.0))

    def _clear(self, observation: Observation) -> Step:
        """Lead to the first stage of the own program that can still end on its schedule.

        The agent may have stopped halfway, so a new sequencer starts from what shows.
        """
        now, program, timing = observation.time_s, self._program, self._agent.timing
        if not self.sequencer.is_ready(now):  # A rule that keeps watch woke it during a walk.
            self._step = self._clear
            return NO_CHANGE, self.sequencer.ready_at
        sequencer = Sequencer(self.signal, timing, protected=False)
        sequencer.adopt(self._shown, now)
        states, cycle = program.states, sum(program.durations)
        options = []
        for stage, state in enumerate(states):
            starts = any(
                c in "Gg" and c != b for b, c in zip(states[stage - 1], state, strict=True)
            )
            if starts and not set(state) & set("yYu") and program.kind != "NEMA":
                transition = sequencer.towards(state, now)
                ready = now + transition.busy_s + timing.step_s
                options.append((ready + (self._ends_s[stage] - ready) % cycle, stage, transition))
        all_red = (now, -1, sequencer.towards("r" * len(self._shown), now))
        self._stage_end_s, self._stage, transition = min(options, default=all_red)
        self._step = self._hand_back
        return transition, now + max(transition.busy_s, timing.step_s) + timing.step_s

    def _hand_back(self, observation: Observation) -> Step:
        now, name, lights = observation.time_s, self.signal.id, self._lights
        lights.setProgram(name, self._program.element.attrib["programID"])
        if self._stage >= 0:
            lights.setPhase(name, self._stage)
            if self._program.kind == "static":
                lights.setPhaseDuration(name, self._stage_end_s - now)
        self.done = True
        self._monitor.moved(name, "handed_back", now)
        return NO_CHANGE, math.inf
