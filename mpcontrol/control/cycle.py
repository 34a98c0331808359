"""Phases in order, within a longest cycle (Levin, Hu and Odell 2020)."""

import math

from mpcontrol.control.guards import Service
from mpcontrol.control.problem import Menu
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.timing import EPSILON_S, Timing


class Turns:
    """Which crosswalks walk with each phase, and the time that each phase can need."""

    def __init__(self, signal: Signal, menu: Menu, timing: Timing) -> None:
        phases = range(len(signal.phases))
        self.walks: list[set[int]] = [set() for _ in phases]
        for b in range(len(signal.crosswalks)):
            stopped = [menu.stopped[p][b] for p in phases]
            costs = [sum(signal.movements[m].saturation_flow_veh_h for m in s) for s in stopped]
            for home in [p for p in phases if not costs[p]] or [costs.index(min(costs))]:
                self.walks[home].add(b)
        self.change_s: list[float] = []
        """From the end of each phase to the next green, at most."""
        self.green_s: list[float] = []
        for phase, walks in enumerate(self.walks):
            change = max([timing.intergreen_s, *(timing.crossing_s[b] for b in walks)])
            green = max(timing.min_green_s, timing.walk_s * bool(walks))
            if any(menu.stopped[phase][b] for b in walks):  # Those stopped go after the walk.
                green, change = timing.walk_s + change + timing.min_green_s, timing.intergreen_s
            self.change_s.append(change)
            self.green_s.append(green)

    @property
    def least_cycle_s(self) -> float:
        return sum(self.green_s) + sum(self.change_s)

    def ahead(self, phase: int) -> list[tuple[int, float]]:
        """Each next phase, once round, and how soon after this one's end it can be green."""
        count, time, ahead = len(self.green_s), 0.0, []
        for step in range(count):
            before, after = (phase + step) % count, (phase + step + 1) % count
            time += self.change_s[before]
            ahead.append((after, time))
            time += self.green_s[after]
        return ahead


class Cycle:
    """Proposition 4: reach the wanted phase as soon as the order allows, and hold it while it can.

    No phase starts more than `max_cycle_s` after its last start, whichever one is counted first.
    Since it cannot jump to a phase, it keeps the longest red as well.
    """

    def __init__(
        self, menu: Menu, turns: Turns, max_cycle_s: float, max_red_s: float, *, recall: bool
    ) -> None:
        self.turns, self._recall = turns, recall
        self._max_cycle_s, self._max_red_s = max_cycle_s, max_red_s
        self._ahead = [turns.ahead(phase) for phase in range(len(menu.movements))]
        self._leads: list[dict[int, float]] = [
            {m: lead for phase, lead in reversed(ahead) for m in menu.movements[phase]}
            for ahead in self._ahead
        ]
        self._started_s: list[float] = []
        self._movements = menu.movements
        self._unserved: set[int] = set()

    def leave_by_s(self, phase: int, observation: Observation, service: Service) -> float:
        """The last moment at which a phase can end."""
        now, waiting = observation.time_s, observation.waiting_since_s
        self._started_s = started = self._started_s or [now] * len(self._ahead)
        limits = [started[p] + self._max_cycle_s - lead for p, lead in self._ahead[phase]]
        for m, lead in self._leads[phase].items():
            since = -math.inf if self._recall and service.since_s[m] > -math.inf else waiting[m]
            if m not in service.green:
                limits.append(min(max(since, service.since_s[m]), now) + self._max_red_s - lead)
        return min(limits)

    def overdue(self, observation: Observation, service: Service) -> set[int]:
        """The movements whose longest red may end within two of the shortest cycles."""
        since = observation.time_s - self._max_red_s + 2 * self.turns.least_cycle_s
        waits = enumerate(map(max, observation.waiting_since_s, service.since_s))
        return {m for m, start in waits if start <= since and m not in service.green}

    def step(self, current: int, wanted: int, late: bool, *, walk_due: bool) -> int:
        """The phase to show. One that a walk has cut short is first shown whole."""
        if (self._unserved and not walk_due) or (wanted == current and not late):
            return current
        return (current + 1) % len(self._ahead)

    @property
    def unfinished(self) -> bool:
        return bool(self._unserved)

    def begin(self, phase: int, green_at_s: float) -> float:
        """A phase begins. Return by how much it is early for its deadline."""
        spare = self._started_s[phase] + self._max_cycle_s - green_at_s
        self._started_s[phase] = green_at_s
        self._unserved = set(self._movements[phase])
        return spare + EPSILON_S

    def shown(self, served: set[int]) -> None:
        self._unserved -= served
