"""What a signal does when its detectors have failed: each phase in turn."""

import math
from collections.abc import Collection

from mpcontrol.control.decision import Decision, Effect, FollowUp, Request
from mpcontrol.control.intersection import Intersection
from mpcontrol.control.rules.rule import Rule
from mpcontrol.control.timetables import InTurn
from mpcontrol.sensing.observation import Observation


class _PlannedGreens(InTurn):
    """Greens last as in the plan, shortened in proportion if a red would pass `max_red`."""

    def __init__(self, intersection: Intersection) -> None:
        signal, timing = intersection.signal, intersection.timing
        super().__init__(signal, intersection.settings, intersection.sequencer)
        least_s, cycle = timing.phase_min_greens_s, slice(signal.cycle_phases)
        least_cycle_s = sum(least_s[cycle]) + signal.cycle_phases * timing.intergreen_s
        spare_s = max(intersection.settings.max_red - least_cycle_s, 0.0)
        extras_s = [max(p.plan_green_s - least_s[n], 0.0) for n, p in enumerate(signal.phases)]
        scale = min(spare_s / (sum(extras_s[cycle]) or 1.0), 1.0)
        self._greens_s = [least_s[n] + extra_s * scale for n, extra_s in enumerate(extras_s)]

    def _end_s(self, observation: Observation, phase: int) -> float:
        self.ends_s = self._sequencer.phase_since_s + self._greens_s[phase]
        return self.ends_s


class DetectorFallback(Rule):
    """While someone could be waiting unseen, the plan's own greens stand in for the weight."""

    name = "detector_fallback"

    def __init__(self, intersection: Intersection) -> None:
        self._planned = _PlannedGreens(intersection)

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        return intersection.settings.sensing == "detectors"

    def request(self, seen: Observation) -> Request | None:
        return Request(contested=True, weight=self._planned) if seen.blind else None

    def commit(self, decision: Decision) -> FollowUp | None:
        if not decision.seen.blind:
            return None
        now, ends_s = decision.seen.time_s, self._planned.ends_s
        return FollowUp(
            deadline_s=ends_s if ends_s > now else math.inf,
            look_again_s=now if decision.transition else math.inf,
        )

    def report(self, decision: Decision) -> Collection[Effect]:
        return (Effect.ACTED,) if decision.seen.blind else ()
