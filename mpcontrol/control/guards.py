"""The guards that keep max pressure from starving an approach or locking up."""

import math

from mpcontrol.control.problem import Gains, Menu, Problem
from mpcontrol.network.model import VEHICLE_SPACING_M, Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.turning import Floats
from mpcontrol.signals.timing import EPSILON_S, Timing

_IDLE_S = 5.0
"""A green has moved nobody if someone stood waiting at it this long and nobody crossed."""
_LONGEST_EXTENSION_S = 12.0
_SHORT_LINK_M = 30.0
_RETRY_S = 30.0
"""How long such a movement's queue is then ignored."""


class Service:
    """Which movements have green, and since when each has had its colour."""

    def __init__(self, signal: Signal) -> None:
        self.green: set[int] = set()
        self.since_s = [-math.inf] * len(signal.movements)
        self._links = [movement.links for movement in signal.movements]

    def change(self, green: set[int], now: float, starts_s: tuple[float, ...]) -> None:
        for movement in self.green - green:
            self.since_s[movement] = now
        for movement in green - self.green:
            self.since_s[movement] = now + max([starts_s[k] for k in self._links[movement]])
        self.green = green

    def put_off(self, now: float, seconds: float) -> None:
        """The greens that have not begun will begin later."""
        for movement in self.green:
            self.since_s[movement] += seconds * (self.since_s[movement] >= now - EPSILON_S)


def least_max_red_s(menu: Menu, timing: Timing) -> float:
    """The red that a movement sees while enough other phases to serve the rest have their turn."""
    unserved, turns = set().union(*menu.movements), 0
    while unserved:
        unserved -= set(max(menu.movements, key=lambda phase: len(unserved.intersection(phase))))
        turns += 1
    return max(turns - 1, 1) * (timing.intergreen_s + timing.min_green_s) + timing.intergreen_s


class LongestRed:
    """No movement with someone waiting stays red for longer than `max_red_s`.

    Movements are served earliest deadline first, starting soon enough for all to be in time.
    With `recall`, for sensing that misses vehicles, someone is taken to wait at every red.
    """

    def __init__(self, menu: Menu, timing: Timing, max_red_s: float, *, recall: bool) -> None:
        self._max_red_s, self.recall = max_red_s, recall
        self._always: list[float] = []
        self._phases_of: dict[int, set[int]] = {}
        for phase, movements in enumerate(menu.movements):
            for movement in movements:
                self._phases_of.setdefault(movement, set()).add(phase)
        self._turn_s = timing.intergreen_s + timing.min_green_s
        self._lead_s = self._turn_s + timing.intergreen_s
        if timing.crossing_s:  # A change may wait for pedestrians, and then a walk fall due.
            self._lead_s += timing.walk_s + 2 * max(timing.crossing_s) - timing.intergreen_s
        self._calm_s = max_red_s - self._lead_s - (len(menu.movements) - 1) * self._turn_s

    def review(self, observation: Observation, service: Service) -> tuple[list[int], float]:
        """The movements to serve now, most urgent first, and when to look again at the latest."""
        now, waiting = observation.time_s, observation.waiting_since_s
        if self.recall:
            waiting = self._always = self._always or [now] * len(waiting)
        calm_until = min(now, *waiting) + self._calm_s
        if now < calm_until:
            return [], calm_until
        line = sorted(
            (max(waiting[m], service.since_s[m]), m)
            for m in self._phases_of
            if waiting[m] <= now and m not in service.green
        )
        turns: list[set[int]] = []  # The phases that could take each turn.
        start_by, urgent = now + self._max_red_s - self._lead_s, 0
        for place, (since, movement) in enumerate(line):
            able = self._phases_of[movement]
            turn = next((t for t, phases in enumerate(turns) if phases & able), len(turns))
            turns[turn : turn + 1] = [turns[turn] & able if turn < len(turns) else able]
            latest = since + self._max_red_s - self._lead_s - turn * self._turn_s
            start_by = min(start_by, latest)
            if latest <= now:
                urgent = place + 1
        return [movement for _, movement in line[:urgent]], start_by


class ShortLinks:
    """A link that holds only a few vehicles is emptied as soon as it is full.

    Otherwise its queue stands in the junction behind it. On a divided road, two such queues of
    left turns lock each other in for good.
    """

    def __init__(self, signal: Signal) -> None:
        self._links = []  # movement, the vehicles that fit, the phases that serve it fastest
        for m, movement in enumerate(signal.movements):
            phases = enumerate(signal.phases)
            flows = {n: p.flows_veh_s[p.movements.index(m)] for n, p in phases if m in p.movements}
            if movement.storage_m < _SHORT_LINK_M and flows:
                lanes = round(movement.saturation_flow_veh_h / 1700)
                fastest = {phase for phase, flow in flows.items() if flow == max(flows.values())}
                fit = max(movement.storage_m // VEHICLE_SPACING_M, 1) * lanes
                self._links.append((m, fit, fastest))

    @classmethod
    def at(cls, signal: Signal) -> "ShortLinks | None":
        guard = cls(signal)
        return guard if guard._links else None

    def full(self, observation: Observation, idle: "IdleGreen | None") -> list[set[int]]:
        """For each full link that can move, the phases that would empty it."""
        return [
            fastest
            for m, fit, fastest in self._links
            if observation.queues[m] >= fit and (not idle or idle.can_move(min(fastest), m))
        ]


class ClearBox:
    """The red clearance is extended, by a few seconds at most, until the junction has emptied.

    One turning vehicle finishes by itself. But whoever stands behind it can be hemmed in by the
    next green's turns, and then nobody ever moves again.
    """

    def __init__(self, signal: Signal) -> None:
        exposed = signal.behind_yielding_turns
        self._counts = [
            (m in exposed) * (1 + (move.turn == "s")) for m, move in enumerate(signal.movements)
        ]
        self._ended: set[int] = set()
        self._at_s, self._spare_s = math.inf, 0.0

    def arm(self, ended: set[int], at_s: float, spare_s: float) -> None:
        """The next greens start at `at_s`, and deadlines allow them to be `spare_s` late."""
        self._ended = {movement for movement in ended if self._counts[movement]}
        self._at_s, self._spare_s = at_s, min(spare_s, _LONGEST_EXTENSION_S)

    def may_hold(self, now: float, seconds: float) -> bool:
        due = abs(now - self._at_s) <= EPSILON_S
        return due and bool(self._ended) and self._spare_s >= seconds - EPSILON_S

    def holds(self, seconds: float, inside: Floats) -> bool:
        if sum(inside[m] * self._counts[m] for m in self._ended) < 2:
            return False
        self._at_s += seconds
        self._spare_s -= seconds
        return True


class IdleGreen:
    """A green that moves nobody is given up.

    A queue that stands at green is blocked: by a full road ahead, or by a leader who needs another
    phase or lane. It counts for nothing for a while, except in a phase that serves it faster.
    """

    def __init__(self, signal: Signal) -> None:
        self._phases = signal.phases
        self._flows = [dict(zip(p.movements, p.flows_veh_s, strict=True)) for p in signal.phases]
        self._blocked: dict[int, tuple[float, float]] = {}  # movement: since, flow that failed

    def discount(self, gains: Gains, observation: Observation, service: Service) -> Gains:
        """The gains without those of blocked queues."""
        now, waiting, blocked = observation.time_s, observation.waiting_since_s, self._blocked
        if observation.phase is not None and min(waiting) <= now - _IDLE_S:
            for m in service.green:
                if max(waiting[m], service.since_s[m]) <= now - _IDLE_S:
                    blocked[m] = (now, self._flows[observation.phase][m])
        if not blocked:
            return gains
        for m, (since, _) in list(blocked.items()):
            if observation.last_crossing_s[m] > since or now - since > _RETRY_S:
                del blocked[m]
        return [
            [
                gain if self.can_move(phase, m) else min(gain, 0.0)
                for m, gain in zip(self._phases[phase].movements, row, strict=True)
            ]
            for phase, row in enumerate(gains)
        ]

    def narrow(self, problem: Problem, observation: Observation, counts: dict[str, int]) -> None:
        """Rule out phases with nobody to move, while another has someone waiting."""
        queues, waiting, now = observation.queues, observation.waiting_since_s, observation.time_s
        if min(waiting) > now or max([sum(problem.gains[p]) for p in problem.phases]) > 1e-3:
            return
        live = {
            p: [m for m in self._phases[p].movements if queues[m] > 0 and self.can_move(p, m)]
            for p in problem.phases
        }
        if any(waiting[m] <= now for movements in live.values() for m in movements):
            if not live.get(problem.current if problem.current is not None else -1, True):
                counts["idle_green"] = 1
            problem.phases = [p for p, movements in live.items() if movements]

    def can_move(self, phase: int, movement: int) -> bool:
        failed = self._blocked.get(movement)
        return failed is None or self._flows[phase][movement] > failed[1]
