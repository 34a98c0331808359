"""The only way from a controller's choice to the lights."""

import math
from functools import lru_cache

from mpcontrol.network.model import GREEN, Signal
from mpcontrol.signals.greens import Greens
from mpcontrol.signals.timing import EPSILON_S, Timing
from mpcontrol.signals.transition import MOST_REMEMBERED, NO_CHANGE, Transition, TransitionPlanner

__all__ = ["NO_CHANGE", "Sequencer", "Transition"]

_NONE: frozenset[int] = frozenset()


class Sequencer:
    """Turns requests for a phase and crosswalks into timed states that keep the safety rules.

    A transition is planned whole and cannot be cut short. So between transitions, only pedestrian
    clearances and the plan's longer minimum greens can still be running, and the next transition
    waits for those that concern it. A signal starts all red.
    """

    def __init__(self, signal: Signal, timing: Timing, *, protected: bool) -> None:
        self.signal, self.timing = signal, timing
        self._protected = protected
        self._planner = TransitionPlanner(signal, timing)
        self.target = lru_cache(MOST_REMEMBERED)(self._target)
        self._served = lru_cache(MOST_REMEMBERED)(self._find_served)
        self._clear_at = [-math.inf] * len(signal.crosswalks)
        self._began_at = [-math.inf] * len(signal.foes)
        self._held_until: dict[int, float] = {}
        """For the greens whose minimum outlasts their transition, when it is over."""
        self._firm_until = -math.inf
        self.state = "r" * len(signal.foes)
        """What shows once the last transition is over."""
        self.greens = Greens(signal)
        self.phase: int | None = None
        self.crosswalks = _NONE
        self.closed = _NONE
        """The movements that a meter holds at red."""
        self.phase_since_s = -math.inf
        """When the last of the phase's greens began."""
        self.ready_at = -math.inf
        self.requests = 0
        """How many it has carried out."""

    @property
    def settled_at(self) -> float:
        """From when on any green may end."""
        return max([self.ready_at, *self._held_until.values()])

    def is_ready(self, now: float) -> bool:
        """Whether the last transition is over."""
        return now >= self.ready_at - EPSILON_S

    def cut_walks_short(self) -> None:
        """Let the next request end a walk early. Clearances and minimum greens stay whole."""
        self.ready_at = self._firm_until

    def stopped_by(self, phase: int, crosswalk: int) -> frozenset[int]:
        """The links of a phase that must be red while a crosswalk shows walk."""
        state, walk = self.signal.phases[phase].state, self.signal.crosswalks[crosswalk]
        if walk.follows_link:
            return _NONE
        return frozenset(
            link
            for link in walk.foes | self.signal.foes[walk.links[0]]
            if state[link] in "Ggs"
            and (self._protected or state[link] == "G" or link not in walk.yielding)
        )

    def _target(
        self, phase: int, crosswalks: frozenset[int], closed: frozenset[int] = _NONE
    ) -> str:
        """The state for a choice. Crosswalks win: the links that they stop are red."""
        state = list(self.signal.phases[phase].state)
        for movement in closed:
            for link in self.signal.movements[movement].links:
                state[link] = "r"
        for index in crosswalks:
            for link in self.stopped_by(phase, index):
                state[link] = "r"
        for index in crosswalks.intersection(self.signal.selectable_crosswalks):
            for link in self.signal.crosswalks[index].links:
                state[link] = "G"
        return "".join(state)

    def preview(
        self, phase: int, crosswalks: frozenset[int], now: float, closed: frozenset[int] = _NONE
    ) -> Transition:
        """The transition that a request would start now."""
        return self._towards(self.target(phase, crosswalks, closed), now)

    def settles_in_s(self, phase: int, transition: Transition, now: float) -> float:
        """How soon any green could end, if this transition to `phase` began now."""
        min_greens_s = self.timing.min_greens_s[phase]
        started_s = (transition.starts_s[k] + min_greens_s[k] for k in transition.started)
        return max(transition.busy_s, self.settled_at - now, *started_s)

    def held_for_s(self, phase: int, now: float) -> float:
        """How long a change to a phase would have to wait for minimum greens."""
        return self._held_s(self.signal.phases[phase].state, now)

    def between(self, old: int, new: int) -> Transition:
        """The transition from one phase to another, with no crosswalk in use."""
        phases, none_clearing = self.signal.phases, (0.0,) * len(self._clear_at)
        return self._planner.plan(phases[old].state, phases[new].state, none_clearing, 0.0)

    def min_greens_left_s(self, now: float) -> list[float]:
        """For each movement, how much of its minimum green is still to run."""
        return [
            max([self._held_until.get(link, now) - now for link in movement.links] + [0.0])
            for movement in self.signal.movements
        ]

    def clear_at(self, crosswalk: int) -> float:
        """When the clearance of a crosswalk's last walk is over."""
        return self._clear_at[crosswalk]

    def request(
        self, phase: int, crosswalks: frozenset[int], now: float, closed: frozenset[int] = _NONE
    ) -> Transition | None:
        """Start the transition to a choice; None, and no change, until the last one is over."""
        if not self.is_ready(now):
            return None
        transition = self.preview(phase, crosswalks, now, closed)
        for index in self.crosswalks - crosswalks:
            self._clear_at[index] = now + self.timing.crossing_s[index]
        held = self._held_until = {k: end for k, end in self._held_until.items() if end > now}
        for link in transition.started:
            start_s = self._began_at[link] = now + transition.starts_s[link]
            if (min_green_s := self.timing.min_greens_s[phase][link]) > self.timing.min_green_s:
                held[link] = max(start_s + min_green_s, held.get(link, now))
        if phase != self.phase:
            self.phase_since_s = now + max(transition.starts_s)
        self.state = self.target(phase, crosswalks, closed)
        self.phase, self.crosswalks, self.closed = phase, crosswalks, closed
        self.requests += 1
        self.greens.change(self._served(phase, self.state), now, transition.starts_s)
        self.ready_at, self._firm_until = now + transition.busy_s, now + transition.firm_s
        return transition

    def adopt(self, state: str, now: float) -> None:
        """Start from a state with no yellow. Its greens and clearances may have just begun."""
        timing = self.timing
        self._show(state)
        self._clear_at = [now + crossing_s for crossing_s in timing.crossing_s]
        walk_s = timing.walk_s if self.signal.crosswalks else 0.0
        shortest_s = max(timing.longest_min_green_s, walk_s, timing.intergreen_s)
        self.ready_at = self._firm_until = now + shortest_s

    def take_over(self, other: "Sequencer") -> None:
        """Carry on from the same signal's sequencer under another program."""
        self._show(other.state)
        self._clear_at, self._began_at = list(other._clear_at), list(other._began_at)
        self._held_until = dict(other._held_until)
        self.greens.showing, self.greens.since_s = other.greens.showing, list(other.greens.since_s)
        self.ready_at, self._firm_until = other.ready_at, other._firm_until

    def towards(self, target: str, now: float) -> Transition:
        """The transition to any state, such as a stage of the signal's own program."""
        transition = self._towards(target, now)
        greens_s = (
            transition.starts_s[k] + self.timing.longest_min_green_s for k in transition.started
        )
        return transition._replace(busy_s=max([transition.busy_s, *greens_s]))

    def hold(self, shown: str, due: str, now: float, seconds: float) -> str:
        """Put off the transition from its state `due` on. Return what shows meanwhile.

        Yellows end on time and only greens wait, so every clearance can only get longer.
        """
        self.ready_at += seconds
        self._firm_until += seconds
        self.greens.put_off(now, seconds)
        if self.phase_since_s >= now - EPSILON_S:
            self.phase_since_s += seconds
        for link, began_at in enumerate(self._began_at):
            if began_at >= now - EPSILON_S:
                self._began_at[link] += seconds
                if link in self._held_until:
                    self._held_until[link] += seconds
        pairs = zip(shown, due, strict=True)
        return "".join(old.replace("y", "r") if new in GREEN else new for old, new in pairs)

    def _find_served(self, phase: int, state: str) -> frozenset[int]:
        """The movements of a phase that neither a walk nor a meter holds at red."""
        own, movements = self.signal.phases[phase], self.signal.movements
        return frozenset(
            m for m in own.movements if all(state[k] == own.state[k] for k in movements[m].links)
        )

    def _show(self, state: str) -> None:
        self.state = state
        walks = self._planner.crosswalk_of.items()
        self.crosswalks = frozenset(b for link, b in walks if state[link] != "r")

    def _towards(self, target: str, now: float) -> Transition:
        clearing_s = tuple([round(end - now, 3) if end > now else 0.0 for end in self._clear_at])
        return self._planner.plan(self.state, target, clearing_s, self._held_s(target, now))

    def _held_s(self, target: str, now: float) -> float:
        if not self._held_until:
            return 0.0
        ending = self._planner.ending(self.state, target)
        until = max([end for link, end in self._held_until.items() if link in ending], default=now)
        return max(round(until - now, 3), 0.0)
