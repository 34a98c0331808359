"""Why SUMO's NEMA controller ended a green, from the plan's timing and the calls that stood."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence

from mpcontrol.export.calls import Call
from mpcontrol.export.codes import Code
from mpcontrol.export.lights import Interval
from mpcontrol.netfile import Program
from mpcontrol.network.nema import NemaPlan
from mpcontrol.network.stages import stated_s
from mpcontrol.signals.timing import EPSILON_S

_CALL_LEAD_S = 5.0
"""The controller's detection zone sees a stopping vehicle up to this long before our loop does."""


class RingTerminations:
    """`greens` are those that this program ended. They and the `calls` go by phase number."""

    def __init__(
        self,
        program: Program,
        greens: Mapping[int, Sequence[Interval]],
        calls: Mapping[int, Sequence[Call]],
        step_s: float,
    ) -> None:
        self._calls, self._step_s = calls, step_s
        self._rings = NemaPlan(program).rings
        self._max_green_s: dict[int, float] = {}
        self._split_s: dict[int, float] = {}
        for stage, element in enumerate(program.element.findall("phase")):
            max_green_s = stated_s(program, stage, "maxDur") or program.durations[stage]
            clearance_s = sum(stated_s(program, stage, key) or 0.0 for key in ("yellow", "red"))
            for number in _numbers(element.get("name", "")):
                self._max_green_s[number] = max_green_s
                self._split_s[number] = max_green_s + clearance_s
        self._yields_s = {
            number: [green.end_s for green in greens.get(number, ())]
            for number in program.coordinated_phases
            if program.is_coordinated
        }
        """For each coordinated phase, the times at which its green ended."""
        self._floating = not program.is_on("fixForceOff")

    def cause(self, phase: int, green: Interval) -> Code | None:
        if phase not in self._rings.sides:
            return None
        beyond_max_s = green.end_s - green.start_s - self._max_green_s[phase]
        reached_max = beyond_max_s > -EPSILON_S
        if self._yields_s:
            is_forced = (
                phase in self._yields_s
                or (self._floating and reached_max)
                or self._is_force_off_point(phase, green.end_s)
            )
            return Code.FORCE_OFF if is_forced else Code.GAP_OUT
        if not reached_max:
            return Code.GAP_OUT
        if beyond_max_s < self._step_s or self._was_opposed_for_max_green(phase, green.end_s):
            return Code.MAX_OUT
        return Code.GAP_OUT if self._calls else None

    def _is_force_off_point(self, phase: int, time_s: float) -> bool:
        """Each ring's splits follow one another, from the end of its coordinated green."""
        ring = next(ring for ring in self._rings.sequences if phase in ring)
        coordinated = next((number for number in ring if self._yields_s.get(number)), None)
        if coordinated is None:
            return False
        yields_s = self._yields_s[coordinated]
        yield_s = yields_s[max(bisect_left(yields_s, time_s) - 1, 0)]
        late_s = time_s - yield_s - self._end_s(ring, phase) + self._end_s(ring, coordinated)
        cycle_s = sum(self._split_s[number] for number in ring)
        return min(late_s % cycle_s, -late_s % cycle_s) < self._step_s - EPSILON_S

    def _end_s(self, ring: Sequence[int], phase: int) -> float:
        """When a phase's green ends, if its ring starts at 0 and every phase runs in full."""
        earlier = ring[: ring.index(phase)]
        return sum(self._split_s[number] for number in earlier) + self._max_green_s[phase]

    def _was_opposed_for_max_green(self, phase: int, end_s: float) -> bool:
        """A green that rests starts its maximum timer only when a conflicting phase is called."""
        rings = self._rings
        conflicting = {number for ring in rings.sequences if phase in ring for number in ring}
        conflicting |= {n for n, side in rings.sides.items() if side != rings.sides[phase]}
        conflicting.remove(phase)
        latest_s = end_s - self._max_green_s[phase] + _CALL_LEAD_S
        return bool(conflicting & rings.recalls) or any(
            call.placed_s <= latest_s and call.dropped_s >= end_s
            for number in conflicting
            for call in self._calls.get(number, ())
        )


def _numbers(text: str) -> list[int]:
    return [int(word) for word in text.replace(",", " ").split()]
