"""The pedestrian tolerance of Xu et al. (2024), eq. 7-9, with real clearance times."""

import math
from collections.abc import Sequence

from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.timing import EPSILON_S, Timing

_MOST_OPTIONAL = 8


def least_tolerance_s(timing: Timing) -> float:
    """The shortest gap between walks that still leaves vehicles a minimum green.

    It is the longest transition that a decision can begin, and then the clearance before a walk.
    """
    change = timing.intergreen_s
    to_green = max(change, *timing.crossing_s) + timing.min_green_s
    return max(to_green, change + timing.walk_s) + change


class Tolerance:
    """Keeps a deadline for each crosswalk's next walk.

    In timer mode the wait runs from the end of the last walk (eq. 7); with push buttons, from the
    call. Eq. 8 forces a walk when the wait is over. Here a choice is refused as soon as it would
    leave too little time to clear the road for that walk.
    """

    def __init__(self, timing: Timing, tolerances_s: Sequence[float], *, timer: bool) -> None:
        self._timing, self._tolerances, self._timer = timing, tolerances_s, timer
        self._least_s = least_tolerance_s(timing)
        self._walking: frozenset[int] = frozenset()
        self._ended: list[float] = []
        self._since: list[float] = []
        self._deadlines: list[float] = []

    def review(
        self, observation: Observation, walking: frozenset[int], *, compete: bool
    ) -> tuple[int, ...]:
        """Renew the deadlines. Return the crosswalks to open if that costs no pressure.

        A walk and its clearance hold up traffic long after this decision. So one that nobody has
        asked for costs nothing only while no vehicle is on its way to the junction. Where
        they `compete` by pressure, every called one is returned.
        """
        now = observation.time_s
        self._walking = walking
        self._ended = ended = self._ended or [now] * len(self._tolerances)
        for crosswalk in walking:
            ended[crosswalk] = now
        if not (self._timer or walking) and min(observation.called_since_s) == math.inf:
            self._since = observation.called_since_s
            self._deadlines = [now + tolerance for tolerance in self._tolerances]
            return ()
        since = ended if self._timer else list(map(max, observation.called_since_s, ended))
        self._since = since
        self._deadlines = [
            (start if start < now else now) + tolerance
            for start, tolerance in zip(since, self._tolerances, strict=True)
        ]
        if self._timer:
            calls = enumerate(observation.called_since_s)
            called = [b for b, at in calls if compete and at < math.inf and b not in walking]
            offered = called if any(observation.queues) else list(range(len(since)))
        else:
            offered = [b for b, start in enumerate(since) if start < math.inf and b not in walking]
        if len(offered) > _MOST_OPTIONAL:
            offered = sorted(offered, key=self._deadlines.__getitem__)[:_MOST_OPTIONAL]
        return tuple(offered)

    def called(self) -> list[int]:
        """The crosswalks whose wait is running."""
        return [b for b, since in enumerate(self._since) if since < math.inf]

    def latest_decision_s(self, opened: frozenset[int]) -> float:
        """The last moment for the next decision, if this one opens `opened`."""
        deadlines = self._deadlines
        if opened:
            deadlines = [deadline for b, deadline in enumerate(deadlines) if b not in opened]
        return min(deadlines, default=math.inf) - self._timing.intergreen_s

    def due(self, now: float, next_decision_s: float, opened: frozenset[int]) -> frozenset[int]:
        """The crosswalks to force, if a choice that opens `opened` binds until `next_decision_s`.

        Those that would be due right afterwards walk along. Taking turns instead, two crosswalks
        could keep a movement that crosses both at red for ever.
        """
        change = self._timing.intergreen_s
        late = next_decision_s + change - EPSILON_S
        soon = now + change + self._timing.walk_s + self._least_s - EPSILON_S
        return frozenset(
            b
            for b, deadline in enumerate(self._deadlines)
            if (deadline < late and b not in opened)
            or (deadline < soon and (self._since[b] < math.inf or b in self._walking))
        )
