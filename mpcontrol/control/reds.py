"""By when each red must end."""

import math
from typing import NamedTuple

from mpcontrol.control.intersection import needs_recall
from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer

LEAST_SPARE_S = 2.0
"""A plan is relied on if it ends each red this long before its limit: a decision may come a second
late, and a change may take a second longer than planned."""


class Tolerance(NamedTuple):
    seconds: float
    setting: str
    """The setting that gave it."""


def crosswalk_tolerances(signal: Signal, settings: Settings) -> list[Tolerance]:
    """The longest wait at each crosswalk. Where none is set, the longest red covers it."""
    usual = Tolerance(settings.max_red if settings.guards else math.inf, "max_red")
    if settings.ped_tolerance is not None:
        usual = Tolerance(settings.ped_tolerance, "ped_tolerance")
    own = settings.signals[signal.id].crosswalk_tolerance if signal.id in settings.signals else {}
    return [
        Tolerance(own[crosswalk.id], "crosswalk_tolerance") if crosswalk.id in own else usual
        for crosswalk in signal.crosswalks
    ]


def runs_on_a_timer(tolerances: list[Tolerance], settings: Settings) -> bool:
    """Whether a wait runs from the last walk, and not from a call."""
    is_set = any(tolerance.setting != "max_red" for tolerance in tolerances)
    return settings.ped_mode == "timer" and is_set


def carrying_movements(signal: Signal) -> dict[int, int]:
    """For each crosswalk that shares a link, a movement with whose green it walks."""
    return {
        b: m
        for b, crosswalk in enumerate(signal.crosswalks)
        for m, movement in enumerate(signal.movements)
        if crosswalk.follows_link and not set(movement.links).isdisjoint(crosswalk.links)
    }


class RedDeadlines:
    """A movement's red is bounded for its vehicles, and for the people who share its link."""

    def __init__(self, settings: Settings, sequencer: Sequencer) -> None:
        signal = sequencer.signal
        self._greens, self._recall = sequencer.greens, needs_recall(settings)
        self._max_red_s = settings.max_red if settings.guards else math.inf
        self._served = sorted({m for phase in signal.phases for m in phase.movements})
        tolerances = crosswalk_tolerances(signal, settings)
        self._timer = runs_on_a_timer(tolerances, settings)
        self._carriers = {b: m for b, m in carrying_movements(signal).items() if m in self._served}
        self._tolerances_s = {b: tolerances[b].seconds for b in self._carriers}
        self.shortest_s = min([self._max_red_s, *self._tolerances_s.values()])
        """The least time that someone who arrives now can be made to wait."""
        self._first_s = math.inf

    def earliest_s(self, seen: Observation) -> float:
        """A quick bound: no deadline is before this, whoever may yet arrive."""
        now = seen.time_s
        if self._recall or self._carriers:
            return min([now + self.shortest_s, *self.waiting(seen).values()])
        return min(now, *seen.waiting_since_s) + self._max_red_s

    def waiting(self, seen: Observation) -> dict[int, float]:
        """The deadline of each movement at which someone waits at red."""
        now, greens = seen.time_s, self._greens
        self._first_s = min(self._first_s, now)
        deadlines_s = {}
        for movement in self._served:
            since_s = self._first_s if self._recall else seen.waiting_since_s[movement]
            if since_s <= now and movement not in greens.showing:
                deadlines_s[movement] = max(since_s, greens.since_s[movement]) + self._max_red_s
        for crosswalk, movement in self._carriers.items():
            since_s = self._first_s if self._timer else seen.called_since_s[crosswalk]
            if since_s <= now and movement not in greens.showing:
                due_s = max(since_s, greens.since_s[movement]) + self._tolerances_s[crosswalk]
                deadlines_s[movement] = min(due_s, deadlines_s.get(movement, math.inf))
        return deadlines_s
