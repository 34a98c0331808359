"""Planning the safe way from one state of the lights to another."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from mpcontrol.network.model import GREEN, Signal
from mpcontrol.signals.timing import Ending, Timing

_DARK = "oO"
MOST_REMEMBERED = 2048
"""A signal uses few distinct changes again and again. This bounds the memory for the rare ones."""


class Transition(NamedTuple):
    """A safe way to a target state. Times count from the request."""

    changes: tuple[tuple[float, str], ...]
    starts_s: tuple[float, ...]
    """When each link shows its target colour."""
    busy_s: float
    """When every clearance, every walk and the shortest minimum green have been served."""
    firm_s: float
    """The same if its walks are cut short."""
    started: tuple[int, ...] = ()
    """The links that begin a green or a walk."""


NO_CHANGE = Transition(changes=(), starts_s=(0.0,), busy_s=0.0, firm_s=0.0)


class TransitionPlanner:
    def __init__(self, signal: Signal, timing: Timing) -> None:
        self._signal, self._timing = signal, timing
        self.crosswalk_of = {
            link: b for b in signal.selectable_crosswalks for link in signal.crosswalks[b].links
        }
        self._shared = {k for c in signal.crosswalks if c.follows_link for k in c.links}
        self.ending = lru_cache(MOST_REMEMBERED)(self._find_ending)
        self.plan = lru_cache(MOST_REMEMBERED)(self._plan)

    def _find_ending(self, state: str, target: str) -> dict[int, Ending]:
        """The links that need a clearance: they lose green or priority, or would trap a turn."""
        links = {
            link
            for link, (old, new) in enumerate(zip(state, target, strict=True))
            if old in GREEN + _DARK and old != new and old + new != "gG"
            if (link, "G") in self._timing.endings
        }
        unchecked = list(links)
        while unchecked:
            turn = unchecked.pop()
            if state[turn] == "g":
                trapping = {k for k in self._signal.oncoming[turn] if state[k] in GREEN} - links
                links |= trapping
                unchecked += trapping
        return {k: self._timing.endings[k, "g" if state[k] in "go" else "G"] for k in links}

    def _plan(
        self, state: str, target: str, clearing_s: tuple[float, ...], held_s: float
    ) -> Transition:
        """`clearing_s` is the rest of each pedestrian clearance. No green ends before `held_s`."""
        timing, ending = self._timing, self.ending(state, target)
        links = range(len(state))
        starting = [k for k in links if target[k] != "r" and (target[k] != state[k] or k in ending)]
        people_s = {
            link: self._people_clear_s(link, state, target, clearing_s) for link in starting
        }
        ends_s = self._ends_s(state, target, ending, people_s, held_s)

        events: list[tuple[float, int, str]] = []
        for link in links:
            if link in ending:
                if ending[link].yellow_s:
                    events.append((ends_s[link], link, "y"))
                events.append((ends_s[link] + ending[link].yellow_s, link, "r"))
            elif target[link] == "r" and state[link] != "r":
                events.append((0.0, link, "r"))
        starts_s = [0.0] * len(state)
        for link in starting:
            starts_s[link] = max(
                held_s, people_s[link], self._cleared_s(link, target, ending, ends_s)
            )
            if self._shows_red_yellow(link, state, target, ending):
                red_since_s = ends_s[link] + ending[link].yellow_s if link in ending else 0.0
                starts_s[link] = max(starts_s[link], red_since_s + timing.red_yellows_s[link])

        busy_s = firm_s = max([ends_s[k] + ending[k].longest_s for k in ending], default=0.0)
        for link in starting:
            # A yielding green that began before its priority foes would lose its way unannounced.
            if target[link] == "g":
                later_s = [starts_s[k] for k in self._signal.foes[link] if target[k] == "G"]
                starts_s[link] = max([starts_s[link], *later_s])
            if self._shows_red_yellow(link, state, target, ending):
                events.append((starts_s[link] - timing.red_yellows_s[link], link, "u"))
            events.append((starts_s[link], link, target[link]))
            whole_s = unbroken_s = timing.min_green_s if target[link] in GREEN else 0.0
            if link in self.crosswalk_of:
                whole_s, unbroken_s = timing.walk_s, timing.step_s
            busy_s = max(busy_s, starts_s[link] + whole_s)
            firm_s = max(firm_s, starts_s[link] + unbroken_s)
        return Transition(
            changes=_states(state, events),
            starts_s=tuple(starts_s),
            busy_s=round(busy_s, 3),
            firm_s=round(firm_s, 3),
            started=tuple(link for link in starting if target[link] in GREEN),
        )

    def _people_clear_s(
        self, link: int, state: str, target: str, clearing_s: Sequence[float]
    ) -> float:
        """When the crosswalks that a link drives over, and that are to show red, will be empty."""
        return max(
            (
                clearing_s[b] if state[foe] == "r" else self._timing.crossing_s[b]
                for foe in self._signal.foes[link]
                if (b := self.crosswalk_of.get(foe)) is not None and target[foe] == "r"
            ),
            default=0.0,
        )

    def _ends_s(
        self,
        state: str,
        target: str,
        ending: dict[int, Ending],
        people_s: dict[int, float],
        held_s: float,
    ) -> dict[int, float]:
        """Greens that must end run on while the next ones wait for people, unless a walk is due."""
        ends_s = dict.fromkeys(ending, held_s)
        walked = self._shared.intersection(ending)
        would_trap = any(state[link] == "g" and self._signal.oncoming[link] for link in walked)
        if would_trap or any(link in self.crosswalk_of for link in people_s):
            return ends_s
        greens = [link for link in people_s if target[link] in GREEN]
        waits_s = [people_s[link] for link in greens]
        waits_s += [held_s + ending[k].intergreens_s.get(j, 0.0) for k in walked for j in greens]
        driven = ending.keys() - walked
        change_s = max((ending[link].longest_s for link in driven), default=0.0)
        return ends_s | dict.fromkeys(driven, max(max(waits_s, default=0.0) - change_s, held_s))

    def _cleared_s(
        self, link: int, target: str, ending: dict[int, Ending], ends_s: dict[int, float]
    ) -> float:
        """When the ending greens let a link start.

        As a rule it waits only for its foes. But a cabinet with rings starts a phase only after the
        whole clearance of the one before, and so does a signal that goes dark.
        """
        in_rings = self._signal.rings is not None and link in self._signal.vehicle_links
        waits_for_all = in_rings or target[link] in _DARK
        waits_s = [0.0]
        for other, clearance in ending.items():
            if link in clearance.intergreens_s:
                waits_s.append(ends_s[other] + clearance.intergreens_s[link])
            elif other == link or waits_for_all:
                waits_s.append(ends_s[other] + clearance.restart_s)
        return max(waits_s)

    def _shows_red_yellow(
        self, link: int, state: str, target: str, ending: dict[int, Ending]
    ) -> bool:
        from_red = link in ending or state[link] not in GREEN
        return link in self._timing.red_yellows_s and target[link] in GREEN and from_red


def _states(state: str, events: list[tuple[float, int, str]]) -> tuple[tuple[float, str], ...]:
    """The whole state after each time at which a link changes."""
    colours, changes = list(state), {}
    for time_s, link, colour in sorted(events, key=lambda event: round(event[0], 3)):
        colours[link] = colour
        changes[round(time_s, 3)] = "".join(colours)
    return tuple(changes.items())
