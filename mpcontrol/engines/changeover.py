"""How a retimed baseline goes from one program of its schedule to the next.

SUMO would switch at once, with no yellow. Here every green ends through its clearance, and the new
program is joined at a green.
"""

from typing import NamedTuple

from mpcontrol.netfile import Program
from mpcontrol.network.model import GREEN, YELLOW, Signal
from mpcontrol.network.stages import CHANGING
from mpcontrol.settings import Settings
from mpcontrol.signals.timing import EPSILON_S, signal_timing

_LATEST_S = 60.0
"""A program that shows no green for its minimum within this time of the switch is ended anyway."""
_LOOK_AHEAD_STAGES = 2
"""Times the number of stages: a program with no green to join in two cycles has none."""


class Handover(NamedTuple):
    states: list[tuple[float, str]]
    """What shows between the programs, each from its time on."""
    join_s: float
    stage: int
    """The new program's stage that shows from `join_s`."""
    stage_end_s: float
    """When a static program ends that stage, so that it keeps its offset."""


class Changeover:
    def __init__(self, signal: Signal, settings: Settings, step_s: float) -> None:
        """The intervals are the longest of any of the signal's programs, in whole seconds."""
        versions = signal.scheduled_versions.values()
        timings = [signal_timing(version, settings, max(step_s, 1.0)) for version in versions]
        self._vehicles = signal.vehicle_links
        self._walks = {link for crosswalk in signal.crosswalks for link in crosswalk.links}
        self._yellow_s = max((e.yellow_s for t in timings for e in t.endings.values()), default=0)
        self._intergreen_s = max(timing.intergreen_s for timing in timings)
        self._crossing_s = max((s for timing in timings for s in timing.crossing_s), default=0.0)
        self._red_yellow_s = max((s for t in timings for s in t.red_yellows_s.values()), default=0)
        self._min_green_s = max(timing.min_green_s for timing in timings)
        self._walk_s = max(timing.walk_s for timing in timings)

    def may_begin(self, state: str, shown_s: float, overdue_s: float) -> bool:
        """Whether the old program can end, in a state that it has shown for `shown_s`."""
        return overdue_s >= _LATEST_S or self._has_lasted(state, shown_s)

    def handover(self, state: str, now_s: float, program: Program) -> Handover:
        red = "r" * len(state)
        yellow = "".join(
            "y" if link in self._vehicles and colour in f"{GREEN}{YELLOW}oO" else "r"
            for link, colour in enumerate(state)
        )
        wait_s = max(self._intergreen_s, self._crossing_s, self._yellow_s + self._red_yellow_s)
        join_s = now_s + wait_s
        stage, end_s = self._entry(program, join_s)
        red_yellow = "".join(
            "u" if link in self._vehicles and colour in GREEN else "r"
            for link, colour in enumerate(program.states[stage])
        )
        states = {now_s: yellow, now_s + self._yellow_s: red}
        states[join_s - self._red_yellow_s] = red_yellow
        return Handover([e for e in states.items() if e[0] < join_s], join_s, stage, end_s)

    def _has_lasted(self, state: str, shown_s: float) -> bool:
        walks = any(state[link] in GREEN for link in self._walks)
        least_s = max(self._min_green_s, self._walk_s if walks else 0.0)
        return CHANGING.isdisjoint(state) and shown_s >= least_s - EPSILON_S

    def _entry(self, program: Program, join_s: float) -> tuple[int, float]:
        """The first green of the running program that can still have its minimum, and its end."""
        stages = program.play(join_s)
        for _ in range(_LOOK_AHEAD_STAGES * len(program.states)):
            stage, end_s = next(stages)
            state = program.states[stage]
            if "G" in state and self._has_lasted(state, end_s - join_s):
                return stage, end_s
        return 0, join_s + program.durations[0]
