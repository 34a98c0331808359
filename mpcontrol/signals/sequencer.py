"""The only way from a controller's choice to the lights."""

from typing import NamedTuple

from mpcontrol.network.model import GREEN, Signal
from mpcontrol.signals.timing import EPSILON_S, Timing

_MOST_REMEMBERED = 2048
_NONE: frozenset[int] = frozenset()


class Transition(NamedTuple):
    """A safe way to a target state. Times count from the request."""

    changes: tuple[tuple[float, str], ...]
    starts_s: tuple[float, ...]
    """When each link shows its target colour."""
    busy_s: float
    """When every clearance, minimum green and walk that it began has been served."""
    firm_s: float
    """The same if its walks are cut short."""


NO_CHANGE = Transition(changes=(), starts_s=(0.0,), busy_s=0.0, firm_s=0.0)


class Sequencer:
    """Turns requests for a phase and crosswalks into timed states that keep the safety rules.

    A transition is planned whole and cannot be cut short, so between transitions only pedestrian
    clearances can still be running. A signal starts all red.
    """

    def __init__(self, signal: Signal, timing: Timing, *, protected: bool) -> None:
        self.signal = signal
        self.timing = timing
        self._protected = protected
        self._crosswalk_of = {k: b for b, c in enumerate(signal.crosswalks) for k in c.links}
        self._clear_at = [-float("inf")] * len(signal.crosswalks)
        self._began_at = [-float("inf")] * len(signal.foes)
        self._targets: dict[tuple[int, frozenset[int], frozenset[int]], str] = {}
        self._plans: dict[tuple[str, str, tuple[float, ...]], Transition] = {}
        self.state = "r" * len(signal.foes)
        """What shows once the last transition is over."""
        self.phase: int | None = None
        self.crosswalks: frozenset[int] = frozenset()
        self.closed: frozenset[int] = frozenset()
        """The movements that a meter holds at red."""
        self.phase_since_s = -float("inf")
        """When the last of the phase's greens began."""
        self.ready_at = -float("inf")
        self._firm_until = -float("inf")

    def is_ready(self, now: float) -> bool:
        """Whether the last transition is over."""
        return now >= self.ready_at - EPSILON_S

    def cut_walks_short(self) -> None:
        """Let the next request end a walk early. Clearances and minimum greens stay whole."""
        self.ready_at = self._firm_until

    def stopped_by(self, phase: int, crosswalk: int) -> frozenset[int]:
        """The links of a phase that must be red while a crosswalk shows walk."""
        state, walk = self.signal.phases[phase].state, self.signal.crosswalks[crosswalk]
        return frozenset(
            link
            for link in walk.foes
            if state[link] in "Ggs"
            and (self._protected or state[link] == "G" or link not in walk.yielding)
        )

    def target(self, phase: int, crosswalks: frozenset[int], closed: frozenset[int] = _NONE) -> str:
        """The state for a choice. Crosswalks win: the links that they stop are red."""
        if (known := self._targets.get((phase, crosswalks, closed))) is not None:
            return known
        state = list(self.signal.phases[phase].state)
        for movement in closed:
            for link in self.signal.movements[movement].links:
                state[link] = "r"
        for index in crosswalks:
            for link in self.stopped_by(phase, index):
                state[link] = "r"
            for link in self.signal.crosswalks[index].links:
                state[link] = "G"
        if len(self._targets) >= _MOST_REMEMBERED:
            self._targets.clear()
        self._targets[phase, crosswalks, closed] = "".join(state)
        return self._targets[phase, crosswalks, closed]

    def preview(
        self, phase: int, crosswalks: frozenset[int], now: float, closed: frozenset[int] = _NONE
    ) -> Transition:
        """The transition that a request would start now."""
        clearing = tuple([round(end - now, 3) if end > now else 0.0 for end in self._clear_at])
        key = (self.state, self.target(phase, crosswalks, closed), clearing)
        if (known := self._plans.get(key)) is None:
            if len(self._plans) >= _MOST_REMEMBERED:
                self._plans.clear()
            known = self._plans[key] = self._plan(*key)
        return known

    def between(self, old: int, new: int) -> Transition:
        """The transition from one phase to another, with no crosswalk in use."""
        phases = self.signal.phases
        return self._plan(phases[old].state, phases[new].state, (0.0,) * len(self._clear_at))

    def green_since(self, movement: int) -> float:
        """When the movement's present green began."""
        return max([self._began_at[link] for link in self.signal.movements[movement].links])

    def request(
        self, phase: int, crosswalks: frozenset[int], now: float, closed: frozenset[int] = _NONE
    ) -> Transition | None:
        """Start the transition to a choice; None, and no change, until the last one is over."""
        if not self.is_ready(now):
            return None
        transition = self.preview(phase, crosswalks, now, closed)
        for index in self.crosswalks - crosswalks:
            self._clear_at[index] = now + self.timing.crossing_s[index]
        for link, start in enumerate(transition.starts_s):
            if start:
                self._began_at[link] = now + start
        if phase != self.phase:
            self.phase_since_s = now + max(transition.starts_s)
        self.state = self.target(phase, crosswalks, closed)
        self.phase, self.crosswalks, self.closed = phase, crosswalks, closed
        self.ready_at, self._firm_until = now + transition.busy_s, now + transition.firm_s
        return transition

    def adopt(self, state: str, now: float) -> None:
        """Start from a state with no yellow. Its greens and clearances may have just begun."""
        timing, crosswalks = self.timing, self.signal.crosswalks
        self.state = state
        self.crosswalks = frozenset(b for k, b in self._crosswalk_of.items() if state[k] in GREEN)
        self._clear_at = [now + crossing_s for crossing_s in timing.crossing_s]
        walk_s = timing.walk_s if crosswalks else 0.0
        shortest_s = max(timing.min_green_s, walk_s, timing.red_clearance_s)
        self.ready_at = self._firm_until = now + shortest_s

    def towards(self, target: str, now: float) -> Transition:
        """The transition to any state, such as a stage of the signal's own program."""
        return self._plan(self.state, target, tuple(max(end - now, 0.0) for end in self._clear_at))

    def hold(self, shown: str, due: str, now: float, seconds: float) -> str:
        """Put off the transition from its state `due` on. Return what shows meanwhile.

        Yellows end on time and only greens wait, so every clearance can only get longer.
        """
        self.ready_at += seconds
        self._firm_until += seconds
        if self.phase_since_s >= now - EPSILON_S:
            self.phase_since_s += seconds
        self._began_at = [at + seconds if at >= now - EPSILON_S else at for at in self._began_at]
        pairs = zip(shown, due, strict=True)
        return "".join(old.replace("y", "r") if new in GREEN else new for old, new in pairs)

    def _plan(self, state: str, target: str, clearing: tuple[float, ...]) -> Transition:
        signal, timing, crosswalk_of = self.signal, self.timing, self._crosswalk_of
        links = range(len(state))
        ending = self._ending(state, target)
        starting = [k for k in links if target[k] != "r" and (target[k] != state[k] or k in ending)]

        def clear_of_people(link: int) -> float:
            return max(
                (
                    timing.crossing_s[b] if state[k] == "G" else clearing[b]
                    for k in signal.foes[link]
                    if (b := crosswalk_of.get(k)) is not None and target[k] == "r"
                ),
                default=0.0,
            )

        # Greens that must end run on while the next ones wait for people, unless a walk is due.
        hold = 0.0
        if not any(link in crosswalk_of for link in starting):
            wait = max((clear_of_people(k) for k in starting if target[k] in GREEN), default=0.0)
            hold = max(wait - timing.intergreen_s, 0.0)
        cleared = hold + timing.intergreen_s

        events: list[tuple[float, int, str]] = []
        for link in links:
            if link in ending:
                events += [(hold, link, "y"), (hold + timing.yellow_s, link, "r")]
            elif target[link] == "r" and state[link] != "r":
                events.append((0.0, link, "r"))
        starts = [0.0] * len(state)
        busy = firm = cleared if ending else 0.0
        for link in starting:
            waits = link in ending or not ending.isdisjoint(signal.foes[link])
            starts[link] = max(cleared if waits else 0.0, clear_of_people(link))
        # A yielding green that began before its priority foes would lose its way unannounced.
        for link in starting:
            if target[link] == "g":
                later = [starts[k] for k in signal.foes[link] if target[k] == "G"]
                starts[link] = max([starts[link], *later])
            events.append((starts[link], link, target[link]))
            shortest = timing.walk_s if link in crosswalk_of else timing.min_green_s
            busy = max(busy, starts[link] + (shortest if target[link] in GREEN else 0.0))
            unbroken = timing.step_s if link in crosswalk_of else timing.min_green_s
            firm = max(firm, starts[link] + (unbroken if target[link] in GREEN else 0.0))

        colours = list(state)
        changes: dict[float, str] = {}
        for time, link, colour in sorted(events, key=lambda event: round(event[0], 3)):
            colours[link] = colour
            changes[round(time, 3)] = "".join(colours)
        return Transition(tuple(changes.items()), tuple(starts), round(busy, 3), round(firm, 3))

    def _ending(self, state: str, target: str) -> set[int]:
        """The vehicle links that need yellow: they lose green or priority, or would trap a turn."""
        ending = {
            link
            for link, (old, new) in enumerate(zip(state, target, strict=True))
            if old in GREEN and new not in ("G", old) and link not in self._crosswalk_of
        }
        unchecked = list(ending)
        while unchecked:
            turn = unchecked.pop()
            if state[turn] == "g":
                trapping = {k for k in self.signal.oncoming[turn] if state[k] in GREEN} - ending
                ending |= trapping
                unchecked += trapping
        return ending
