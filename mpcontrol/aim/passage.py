"""One vehicle's way through the junction, and how far apart two of them must enter."""

from dataclasses import dataclass
from functools import cached_property

from mpcontrol.aim.geometry import Layout, Path
from mpcontrol.aim.motion import Approach, Body, Entry, time_to_cover


@dataclass
class Vehicle:
    name: str
    path: Path
    body: Body
    approach: Approach
    waited_s: float

    @cached_property
    def passages(self) -> list["Passage"]:
        return [Passage(self, entry) for entry in self.approach.entries()]


@dataclass
class Passage:
    vehicle: Vehicle
    entry: Entry

    def reaches_s(self, position_m: float) -> float:
        """After entering, when its front is this far from the line (eq. 21)."""
        approach = self.vehicle.approach
        top, acceleration = approach.through_m_s, approach.acceleration
        return time_to_cover(position_m, self.entry.speed_m_s, top, acceleration)

    def clears_s(self, position_m: float) -> float:
        return self.reaches_s(position_m + self.vehicle.body.length_m)

    def speed_at(self, position_m: float) -> float:
        approach = self.vehicle.approach
        reached: float = (self.entry.speed_m_s**2 + 2 * approach.acceleration * position_m) ** 0.5
        return min(reached, approach.through_m_s)


def least_gap_s(layout: Layout, first: Passage, second: Passage, margin_s: float) -> float | None:
    """How much later than `first` the `second` must enter. None if they cannot meet."""
    a, b = first.vehicle, second.vehicle
    gaps = []
    if a.path is not b.path and (spans := layout.conflict(a.path, a.body, b.path, b.body)):
        gaps.append(first.clears_s(spans[0][1]) - second.reaches_s(spans[1][0]))  # Eq. 24
        if a.path.entry_lane == b.path.entry_lane:  # It follows until their paths part.
            gaps = [_following_s(first, spans[0][1], second, spans[1][1])]
    if a.path.entry_lane == b.path.entry_lane:
        gaps.append(_following_s(first, 0.0, second, 0.0))  # Eq. 18
    if a.path.exit_lane == b.path.exit_lane:
        gaps.append(_following_s(first, a.path.length_m, second, b.path.length_m))
    if not gaps:
        return None
    return max(gaps) + margin_s / (1 + (a.path.entry_lane == b.path.entry_lane))


def _following_s(first: Passage, first_m: float, second: Passage, second_m: float) -> float:
    """Eq. 19 at a point that both pass, with the room to brake that SUMO's drivers insist on."""
    body, ahead, speed = second.vehicle.body, first.speed_at(first_m), second.speed_at(second_m)
    braking_s = max(speed**2 - ahead**2, 0.0) / (2 * body.deceleration * speed)
    clear = first.clears_s(first_m + body.min_gap_m)
    return clear + body.reaction_s + braking_s - second.reaches_s(second_m)
