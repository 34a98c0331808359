"""Pre-emption for emergency vehicles."""

from collections.abc import Collection
from typing import NamedTuple

from mpcontrol.control.decision import Decision, Effect, FollowUp, Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.sensing.observation import Observation

CALL_ON, CALL_OFF = "preempt_on", "preempt_off"
"""The events that begin and end a pre-emption. The audit allows a short walk only between them."""
_MARGIN_S = 6.0
"""The green must show before the driver would start to brake, and a queue needs time to start."""
_FLUSH_S = 2.5
"""The time for each queued vehicle to leave and gain speed: a little over a saturation headway."""
_LONGEST_CALL_S = 120.0
"""A vehicle that has not passed by then is stuck, and would otherwise hold the others for ever."""


class EmergencyCall(NamedTuple):
    """An emergency vehicle that is on its way to the signal."""

    vehicle: str
    movement: int
    arrival_s: float
    """How soon it could cross the line on an empty road."""


class Preemption(Rule):
    """An emergency vehicle gets green early enough for the queue before it to leave.

    It ends walks at once, and their clearances follow in full. Calls are served in the order in
    which they came, and together where one phase suits them.
    """

    name = "preemption"
    cuts_walks = True

    def __init__(self, intersection: Intersection) -> None:
        signal, timing = intersection.signal, intersection.timing
        self._signal, self._sequencer = signal, intersection.sequencer
        self._greens, self._second_s = intersection.greens, timing.second_s
        change_s = max([timing.intergreen_s, *timing.crossing_s])
        self._lead_s = timing.longest_min_green_s + 2 * change_s + _MARGIN_S
        """At worst, another change has just begun, and must be followed by its minimum green."""
        self._lane_mates = [
            [n for n, other in enumerate(signal.movements) if set(other.lanes) & set(own.lanes)]
            for own in signal.movements
        ]
        """For each movement, those that queue in its lanes, itself among them."""
        self._called_at_s: dict[str, float] = {}
        self._calls: list[EmergencyCall] = []
        self.events: list[tuple[float, str]] = []

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.settings.preempt

    def interrupts(self, seen: Observation) -> bool:
        was_called = bool(self._calls)
        self._calls = self._active_calls(seen)
        if bool(self._calls) != was_called:
            self.events.append((seen.time_s, CALL_ON if self._calls else CALL_OFF))
        if not self._calls:
            return was_called and not self._sequencer.crosswalks
        waits = any(call.movement not in self._greens.showing for call in self._calls)
        return waits or not was_called or bool(self._sequencer.crosswalks)

    def request(self, seen: Observation) -> Request | None:
        return Request(contested=True) if self._calls else None

    def constrain(self, problem: Problem, seen: Observation) -> None:
        if not self._calls:
            return
        problem.immediate = True
        for call in self._calls:
            if problem.need(frozenset([call.movement])):
                for movement in self._lane_mates[call.movement]:
                    if seen.queues[movement]:
                        problem.need(frozenset([movement]))
                problem.prefer(self._signal.fastest_phases(call.movement))
        if problem.current is not None:  # A change would cost the vehicle a clearance.
            problem.prefer([problem.current])

    def commit(self, decision: Decision) -> FollowUp | None:
        if not self._calls:
            return None
        return FollowUp(look_again_s=decision.seen.time_s + self._second_s, slack_s=0.0)

    def report(self, decision: Decision) -> Collection[Effect]:
        return (Effect.ACTED,) if self._calls else ()

    def _active_calls(self, seen: Observation) -> list[EmergencyCall]:
        """The calls in the order in which they came. One lasts until its vehicle has passed."""
        now, earlier = seen.time_s, self._called_at_s
        calls = [
            call
            for call in seen.calls(EmergencyCall)
            if call.vehicle in earlier or call.arrival_s <= self._notice_s(call.movement, seen)
        ]
        self._called_at_s = {call.vehicle: earlier.get(call.vehicle, now) for call in calls}
        calls.sort(key=lambda call: (self._called_at_s[call.vehicle], call.arrival_s))
        return [call for call in calls if now - self._called_at_s[call.vehicle] < _LONGEST_CALL_S]

    def _notice_s(self, movement: int, seen: Observation) -> float:
        """How long before a vehicle arrives the signal must start to act."""
        queued = sum(seen.queues[other] for other in self._lane_mates[movement])
        return self._lead_s + _FLUSH_S * queued / len(self._signal.movements[movement].car_lanes)
