"""What a vehicle can do on its way to the stop line, and the way that meets a given slot."""

import math
from typing import NamedTuple

_SHORT_OF_LINE_M = 0.5
_ACCELERATION_SHARE, _BRAKING_SHARE = 0.85, 0.6
"""Plans leave the rest in reserve, for catching up."""
_SAME_SPEED_M_S = 0.5


class Body(NamedTuple):
    length_m: float
    width_m: float
    min_gap_m: float
    acceleration: float
    deceleration: float
    reaction_s: float


class Entry(NamedTuple):
    """A speed at the line, and the seconds from now between which it can be met."""

    speed_m_s: float
    earliest_s: float
    latest_s: float


Leg = tuple[float, float]
"""A duration, and the acceleration during it."""


def time_to_cover(distance: float, speed: float, top: float, acceleration: float) -> float:
    """Speeding up to `top` on the way."""
    final = min(math.sqrt(speed**2 + 2 * acceleration * distance), top)
    rising = (final - speed) / acceleration
    return rising + (distance - rising * (speed + final) / 2) / top


class Approach:
    """To lose time, a vehicle slows down at once. That leaves it the longest run-up."""

    def __init__(
        self,
        body: Body,
        distance_m: float,
        speed: float,
        top: float,
        through: float,
        queue_m: float = 0.0,
    ) -> None:
        """`top` is its speed limit on the approach, and `through` that in the junction.

        Those ahead of it could stand up to `queue_m` before the line.
        """
        room = max(
            min(max(distance_m - _SHORT_OF_LINE_M, distance_m / 2), distance_m - queue_m), 1e-3
        )
        self._distance = max(distance_m, 2e-3)
        self._speed = min(speed, math.sqrt(2 * body.deceleration * room))
        self._top, self.through_m_s = max(top, self._speed), min(through, top)
        self.acceleration = body.acceleration * _ACCELERATION_SHARE
        self._braking = max(body.deceleration * _BRAKING_SHARE, self._speed**2 / (2 * room))
        self.queue_m = self._left(0.0) + body.length_m
        """The same for whoever follows it."""

    def entries(self) -> list[Entry]:
        """The fastest entry, and the fastest after a full stop where that is slower."""
        fastest, stopped = (min(self._reach(low), self.through_m_s) for low in (self._speed, 0.0))
        speeds = [fastest, stopped] if fastest - stopped > _SAME_SPEED_M_S else [stopped]
        entries = []
        for speed in speeds:
            lowest = self._lowest(speed)
            times = [sum(t for t, _ in self._legs(low, speed)) for low in (self._speed, lowest)]
            entries.append(Entry(speed, times[0], times[1] if lowest else math.inf))
        return entries

    def trajectory(self, entry_m_s: float, after_s: float) -> "Trajectory":
        """The way to the line for one of `entries`, and on through the junction."""
        low, high = self._lowest(entry_m_s), self._speed
        spare = after_s - sum(t for t, _ in self._legs(low, entry_m_s))
        for _ in range(20 if spare < 0 else 0):
            middle = (low + high) / 2
            slow = sum(t for t, _ in self._legs(middle, entry_m_s)) > after_s
            low, high = (middle, high) if slow else (low, middle)
        legs = self._legs(low, entry_m_s)
        legs.insert(1, (max(spare, 0.0), 0.0))
        legs.append(((self.through_m_s - entry_m_s) / self.acceleration, self.acceleration))
        return Trajectory(-self._distance, self._speed, legs)

    def _left(self, low: float) -> float:
        return max(self._distance - (self._speed**2 - low**2) / (2 * self._braking), 0.0)

    def _reach(self, low: float) -> float:
        return math.sqrt(low**2 + 2 * self.acceleration * self._left(low))

    def _lowest(self, entry: float) -> float:
        """The lowest speed on the way from which it can still reach `entry`."""
        lacking = entry**2 - self._reach(0.0) ** 2
        lowest = (
            math.sqrt(lacking / (1 + self.acceleration / self._braking)) if lacking > 1e-9 else 0
        )
        return min(lowest, self._speed)

    def _legs(self, low: float, entry: float) -> list[Leg]:
        """Brake to `low`, speed up, cruise, and brake to `entry`."""
        up, down, left = self.acceleration, self._braking, self._left(low)
        peak = math.sqrt((2 * up * down * left + down * low**2 + up * entry**2) / (up + down))
        peak = max(min(peak, self._top), low, entry, 1e-3)
        cruise = left - (peak**2 - low**2) / (2 * up) - (peak**2 - entry**2) / (2 * down)
        return [
            ((self._speed - low) / down, -down),
            ((peak - low) / up, up),
            (max(cruise, 0.0) / peak, 0.0),
            ((peak - entry) / down, -down),
        ]


class Trajectory(NamedTuple):
    """Positions count from the stop line, and times from the decision."""

    start_m: float
    speed_m_s: float
    legs: list[Leg]

    def at(self, time_s: float) -> float:
        position, speed = self.start_m, self.speed_m_s
        for duration, acceleration in self.legs:
            part = min(duration, time_s)
            position += part * (speed + acceleration * part / 2)
            speed, time_s = speed + acceleration * part, time_s - part
        return position + speed * time_s
