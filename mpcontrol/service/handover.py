"""One signal's way from its own program to an agent, and back."""

import math
from collections import Counter
from collections.abc import Callable
from typing import Any

from mpcontrol.control.schedule import SignalAgent
from mpcontrol.engines.sumo.heads import make_off_program
from mpcontrol.engines.sumo.running import Running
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
        self, agent: SignalAgent, running: Running, api: Any, deadline_s: float, monitor: Monitor
    ) -> None:
        self.signal, self.sequencer = agent.signal, agent.sequencer
        self._agent, self._lights, self._begin_s = agent, api.trafficlight, running.begin_s
        self._program = running.source.programs[agent.signal.id]
        """The own program to hand back to."""
        self._schedule = running.source.schedules.get(agent.signal.id)
        self._schedules_known = running.schedules_known
        self._deadline_s, self._monitor = deadline_s, monitor
        self._step: Callable[[Observation], Step] = self._take_over
        self._shown = ""
        self._ends_s: dict[str, dict[int, float]] = {}
        """For a program seen running, a time at which each stage of its cycle ends."""
        self._stage, self._stage_end_s = 0, 0.0
        self.leaving = self.done = False

    @property
    def counts(self) -> Counter[str]:
        return self._agent.counts

    def keeps_green(self, now: float) -> bool:
        """Never, so that all planning is done under the deadline of a decision."""
        return False

    def decide(self, observation: Observation) -> Step:
        transition, wake = self._step(observation)
        # Under a schedule, they change with the program.
        self.signal, self.sequencer = self._agent.signal, self._agent.sequencer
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
        if (program := self._due(now)).name == lights.getProgram(name):
            stage, end_s = lights.getPhase(name), lights.getNextSwitch(name)
            self._ends_s[program.name] = _stage_ends_s(program, stage, end_s)
        if not self._schedules_known:
            make_off_program(lights, name)
        self._step = self._control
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
        now, timing = observation.time_s, self._agent.timing
        self._program = program = self._due(now)
        if not self.sequencer.is_ready(now):  # A rule that keeps watch woke it during a walk.
            self._step = self._clear
            return NO_CHANGE, self.sequencer.ready_at
        sequencer = Sequencer(self.signal, timing, protected=False)
        sequencer.adopt(self._shown, now)
        ends_s = self._ends_s.get(program.name) or _stage_ends_s(
            program, *next(program.play(self._begin_s))
        )
        stages, options = list(ends_s), []
        cycle = sum(program.durations[stage] for stage in stages)
        for place, stage in enumerate(stages):
            state, before = program.states[stage], program.states[stages[place - 1]]
            starts = any(c in "Gg" and c != b for b, c in zip(before, state, strict=True))
            if starts and not set(state) & set("yYu") and program.kind != "NEMA":
                transition = sequencer.towards(state, now)
                ready = now + transition.busy_s + timing.step_s
                options.append((ready + (ends_s[stage] - ready) % cycle, stage, transition))
        all_red = (now, -1, sequencer.towards("r" * len(self._shown), now))
        self._stage_end_s, self._stage, transition = min(options, default=all_red)
        self._step = self._hand_back
        return transition, now + max(transition.busy_s, timing.step_s) + timing.step_s

    def _hand_back(self, observation: Observation) -> Step:
        now, name, lights = observation.time_s, self.signal.id, self._lights
        if self._due(now).name != self._program.name:  # The schedule switched during the clearance.
            return self._clear(observation)
        lights.setProgram(name, self._program.name)
        if self._stage >= 0:
            lights.setPhase(name, self._stage)
            if self._program.kind == "static":
                lights.setPhaseDuration(name, self._stage_end_s - now)
        self.done = True
        self._monitor.moved(name, "handed_back", now)
        return NO_CHANGE, math.inf

    def _due(self, now: float) -> Program:
        return self._schedule.due(now) if self._schedule else self._program


def _stage_ends_s(program: Program, stage: int, end_s: float) -> dict[int, float]:
    """When each stage of the cycle that follows ends, in running order, if `stage` ends then."""
    ends_s: dict[int, float] = {}
    while stage not in ends_s:
        ends_s[stage] = end_s
        stage = program.successors[stage][0]
        end_s += program.durations[stage]
    stages = list(ends_s)
    return {member: ends_s[member] for member in stages[stages.index(stage) :]}
