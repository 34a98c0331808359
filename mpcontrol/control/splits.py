"""The least time that each phase needs when the phases come in turn."""

from typing import NamedTuple

from mpcontrol.control.problem import PhaseTable
from mpcontrol.signals.sequencer import Sequencer


class Upcoming(NamedTuple):
    phase: int
    lead_s: float
    """How soon after the end of the present phase it can be green."""


class MinimumSplits:
    """A crosswalk walks with each phase that it does not hinder, or with the least hindered."""

    def __init__(self, sequencer: Sequencer) -> None:
        signal, timing, table = sequencer.signal, sequencer.timing, PhaseTable.of(sequencer)
        phases = range(len(signal.phases))
        self.walks: list[set[int]] = [set() for _ in phases]
        """The crosswalks of each phase."""
        for crosswalk in signal.selectable_crosswalks:
            lost_veh_h = [
                sum(signal.movements[m].saturation_flow_veh_h for m in table.stopped[p][crosswalk])
                for p in phases
            ]
            unhindered = [phase for phase in phases if not lost_veh_h[phase]]
            for phase in unhindered or [lost_veh_h.index(min(lost_veh_h))]:
                self.walks[phase].add(crosswalk)
        self.change_s: list[float] = []
        """From the end of each phase to the next green, at most."""
        self.green_s: list[float] = []
        for phase, walks in enumerate(self.walks):
            change_s = max([timing.intergreen_s, *(timing.crossing_s[b] for b in walks)])
            min_green_s = timing.phase_min_greens_s[phase]
            green_s = max(min_green_s, timing.walk_s) if walks else min_green_s
            if any(table.stopped[phase][b] for b in walks):  # Those stopped go after the walk.
                green_s = timing.walk_s + change_s + min_green_s
                change_s = timing.intergreen_s
            self.change_s.append(change_s)
            self.green_s.append(green_s)
        self.least_cycle_s = sum(self.green_s) + sum(self.change_s)

    def after(self, phase: int) -> list[Upcoming]:
        """Each next phase, once round."""
        count, lead_s, upcoming = len(self.green_s), 0.0, []
        for step in range(count):
            before, following = (phase + step) % count, (phase + step + 1) % count
            lead_s += self.change_s[before]
            upcoming.append(Upcoming(following, lead_s))
            lead_s += self.green_s[following]
        return upcoming
