"""Each ring's phases in their sequence, skipping those with no call, as a cabinet runs them."""

import math
from collections.abc import Collection
from dataclasses import replace
from functools import cache

from mpcontrol.control.decision import Decision, Effect, FollowUp
from mpcontrol.control.orders.order import PhaseOrder
from mpcontrol.control.problem import Choice, Problem, Solver, select
from mpcontrol.control.reds import RedDeadlines
from mpcontrol.network.model import Rings, Signal
from mpcontrol.network.stages import RANK
from mpcontrol.sensing.observation import Observation
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import EPSILON_S


class RingSequence:
    """Which ring phases a change passes over. A plan with no rings is one ring of its phases."""

    def __init__(self, signal: Signal) -> None:
        numbers = range(len(signal.phases))
        self.rings = signal.rings or Rings(
            sequences=(tuple(numbers),),
            sides=dict.fromkeys(numbers, 0),
            recalls=frozenset(),
            states={number: signal.phases[number].state for number in numbers},
        )
        self.members = [
            frozenset(filter(None, phase.ring_phases)) if signal.rings else frozenset([number])
            for number, phase in enumerate(signal.phases)
        ]
        """The ring phases that make up each of the signal's phases."""
        self.skipped = cache(self._find_skipped)

    def _find_skipped(self, old: int, new: int) -> frozenset[int]:
        sides, ending, starting = self.rings.sides, self.members[old], self.members[new]
        old_side, new_side = sides[min(ending)], sides[min(starting)]
        after_old: set[int] = set()
        before_new: set[int] = set()
        backwards = False
        for sequence in self.rings.sequences:
            leaving = [n for n in sequence if sides[n] == old_side]
            entering = [n for n in sequence if sides[n] == new_side]
            old_place = next((i for i, n in enumerate(leaving) if n in ending), -1)
            new_place = next((i for i, n in enumerate(entering) if n in starting), 0)
            after_old.update(leaving[old_place + 1 :])
            before_new.update(entering[:new_place])
            backwards |= new_place < old_place
        if old_side != new_side:
            passed = after_old | before_new
        elif backwards:
            passed = after_old | before_new | {n for n in sides if sides[n] != old_side}
        else:
            passed = after_old & before_new
        return frozenset(passed - ending - starting)


class RingOrder(PhaseOrder):
    """On the way to the wanted phase, it shows every phase that has a call or a recall."""

    name = "ring_order"
    bounds_red = True

    def __init__(self, sequencer: Sequencer, reds: RedDeadlines) -> None:
        signal, timing = sequencer.signal, sequencer.timing
        self._signal, self._sequencer, self._reds = signal, sequencer, reds
        self._sequence = RingSequence(signal)
        rings = self._sequence.rings
        self._recalls = rings.recalls
        self.may_rest = not rings.recalls
        self._ranks = [_movement_ranks(signal, phase.state) for phase in signal.phases]
        own_ranks = {
            number: _movement_ranks(signal, state) for number, state in rings.states.items()
        }
        self._best_ranks = [max(ranks) for ranks in zip(*own_ranks.values(), strict=True)]
        self._called_by = [
            frozenset(number for number, ranks in own_ranks.items() if ranks[m] == best > 0)
            for m, best in enumerate(self._best_ranks)
        ]
        """For each movement, the ring phases that serve it best."""
        crossings_s = [timing.crossing_s[b] for b in signal.selectable_crosswalks]
        self._change_s = max([timing.intergreen_s, *crossings_s])
        self._walk_s = timing.walk_s if crossings_s else 0.0
        self._lead_s = cache(self._find_lead_s)
        self._calls: frozenset[int] = frozenset()
        self._slack_s = math.inf
        self.phase_calls: list[tuple[float, frozenset[int]]] = []

    def choose(self, problem: Problem, seen: Observation, solver: Solver) -> tuple[Choice, int]:
        current, now = seen.phase, seen.time_s
        choice = select(problem, solver)
        self._calls, self._slack_s = self._vehicle_calls(seen), math.inf
        if current is None or problem.immediate:
            return choice, choice.phase
        wanted, calls = choice.phase, self._calls | self._recalls
        last_moment_s, urgent = self._last_moment(current, seen)
        self._slack_s = last_moment_s - now
        if urgent is not None and now + self._sequencer.timing.step_s > last_moment_s + EPSILON_S:
            wanted = self._nearest(current, self._called_by[urgent], calls)
            problem = replace(problem, optional=())
        elif wanted == current and self._is_idle(current, seen):
            wanted = self._nearest(current, self._recalls - self._sequence.members[current], calls)
        steps = self._steps(current, wanted, calls)
        steps = [phase for phase in steps if not self._sequencer.held_for_s(phase, now)]
        if choice.phase not in steps or wanted != choice.phase:
            choice = select(replace(problem, phases=steps or [current], needs=()), solver)
        return choice, wanted

    def overdue(self, seen: Observation) -> set[int]:
        """A ring cannot come back for a movement that a meter held, so it holds none for long."""
        halfway_s = seen.time_s + self._reds.shortest_s / 2
        return {m for m, deadline_s in self._reds.waiting(seen).items() if deadline_s <= halfway_s}

    def commit(self, decision: Decision) -> FollowUp:
        seen, phase = decision.seen, decision.choice.phase
        if phase != seen.phase:
            self.phase_calls.append((seen.time_s, self._calls))
        on_the_way = phase != decision.wanted_phase
        return FollowUp(
            slack_s=self._slack_s,
            deadline_s=self._last_moment(phase, seen)[0],
            look_again_s=seen.time_s + self._sequencer.timing.second_s if on_the_way else math.inf,
        )

    def report(self, decision: Decision) -> Collection[Effect]:
        passes = decision.choice.phase not in (decision.wanted_phase, decision.seen.phase)
        return (Effect.ACTED,) if passes else ()

    def _vehicle_calls(self, seen: Observation) -> frozenset[int]:
        """The ring phases that would serve someone who waits better than the present phase does."""
        now, phase = seen.time_s, seen.phase
        waiting = {m for m, since_s in enumerate(seen.waiting_since_s) if since_s <= now}
        waiting.update(self._reds.waiting(seen))
        if phase is not None:
            waiting = {m for m in waiting if self._ranks[phase][m] < self._best_ranks[m]}
        return frozenset().union(*(self._called_by[movement] for movement in waiting))

    def _is_idle(self, phase: int, seen: Observation) -> bool:
        """Whether a recall is waiting while the green has nobody to serve."""
        recalled = self._recalls - self._sequence.members[phase]
        return bool(recalled) and not any(
            seen.queues[m] for m in self._signal.phases[phase].movements
        )

    def _nearest(self, current: int, numbers: Collection[int], calls: frozenset[int]) -> int:
        """The phase with one of these ring phases that comes soonest."""
        members, skipped = self._sequence.members, self._sequence.skipped
        return min(
            (phase for phase in range(len(members)) if not members[phase].isdisjoint(numbers)),
            key=lambda p: (len(skipped(current, p) & calls), -len(members[p] & calls)),
        )

    def _steps(self, current: int, wanted: int, calls: frozenset[int]) -> list[int]:
        """The phases that may follow now and leave the fewest calls before the wanted one."""
        members, skipped = self._sequence.members, self._sequence.skipped
        on_the_way = skipped(current, wanted) & calls
        if wanted == current or not on_the_way:
            return [wanted]
        left = {
            phase: len(skipped(phase, wanted) & calls)
            for phase in range(len(members))
            if phase != current and not skipped(current, phase) & calls
        }
        fewest = min(left.values(), default=0)
        return [phase for phase, count in left.items() if count == fewest]

    def _last_moment(self, phase: int, seen: Observation) -> tuple[float, int | None]:
        """When a phase must end for every red to be in time, and the movement that sets this."""
        limits = [
            (deadline_s - self._lead_s(phase, movement), movement)
            for movement, deadline_s in self._reds.waiting(seen).items()
        ]
        return min(limits) if limits and not seen.blind else (math.inf, None)

    def _find_lead_s(self, phase: int, movement: int) -> float:
        """From the end of a phase to a movement's green, if every phase between has a call."""
        everything, lead_s = frozenset(self._sequence.rings.sides), self._change_s
        wanted = self._nearest(phase, self._called_by[movement], everything)
        greens_s = self._sequencer.timing.phase_min_greens_s
        for _ in self._signal.phases:
            phase = max(
                self._steps(phase, wanted, everything) or [wanted], key=greens_s.__getitem__
            )
            if movement in self._signal.phases[phase].movements:
                break
            lead_s += max(greens_s[phase], self._walk_s) + self._change_s
        return lead_s


def _movement_ranks(signal: Signal, state: str) -> list[int]:
    return [max(RANK.get(state[k], 0) for k in movement.links) for movement in signal.movements]
