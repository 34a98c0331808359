"""Carrying out the schedules of retimed baselines in a live SUMO."""

from collections.abc import Mapping
from typing import Any

from mpcontrol.engines.changeover import Changeover, Handover
from mpcontrol.engines.sumo.heads import SignalHeads
from mpcontrol.netfile import Program, Schedule
from mpcontrol.netfile.program import OFF
from mpcontrol.signals.timing import EPSILON_S


class Switcher:
    """Takes one signal from program to program. It must be told the time each second."""

    def __init__(
        self,
        api: Any,
        heads: SignalHeads,
        signal: str,
        schedule: Schedule,
        programs: Mapping[str, Program],
        changeover: Changeover,
    ) -> None:
        """`programs` has the one that SUMO runs for each of the schedule's."""
        self._lights, self._heads, self._signal = api.trafficlight, heads, signal
        self._schedule, self._programs, self._changeover = schedule, programs, changeover
        self._running = next(iter(schedule.programs))
        self._step_s: float = api.simulation.getDeltaT()
        self._state, self._since_s = "", 0.0
        self._due_since_s: float | None = None
        self._handover: Handover | None = None

    def advance(self, now_s: float) -> None:
        if self._handover is None:
            self._watch(now_s)
        if (handover := self._handover) is None:
            return
        if now_s < handover.join_s - EPSILON_S:
            states = [state for time_s, state in handover.states if time_s <= now_s + EPSILON_S]
            self._heads.show(self._signal, states[-1])
            return
        program, self._handover = self._programs[self._running], None
        self._lights.setProgram(self._signal, program.name)
        if program.kind not in ("NEMA", OFF):
            self._lights.setPhase(self._signal, handover.stage)
        if program.kind == "static":
            self._lights.setPhaseDuration(self._signal, handover.stage_end_s - now_s)

    def _watch(self, now_s: float) -> None:
        state = self._lights.getRedYellowGreenState(self._signal)
        if state != self._state:
            self._state, self._since_s = state, now_s - self._step_s  # It showed in the last step.
        if (due := self._schedule.due(now_s).name) == self._running:
            self._due_since_s = None
            return
        if self._due_since_s is None:
            self._due_since_s = now_s
        if self._changeover.may_begin(state, now_s - self._since_s, now_s - self._due_since_s):
            self._handover = self._changeover.handover(state, now_s, self._programs[due])
            self._running, self._due_since_s, self._state = due, None, ""
