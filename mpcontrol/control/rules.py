"""How the rules narrow one choice, in their order of precedence."""

import math
from dataclasses import dataclass, field

from mpcontrol.control.cycle import Cycle
from mpcontrol.control.guards import ClearBox, IdleGreen, LongestRed, ShortLinks
from mpcontrol.control.pedestrians import Tolerance
from mpcontrol.control.perimeter import Gate
from mpcontrol.control.problem import Choice, Gains, Menu, Problem, Solver, select
from mpcontrol.control.rota import Rota
from mpcontrol.control.transit import BusPriority
from mpcontrol.control.walk_weights import WalkWeights
from mpcontrol.sensing.observation import BusCall, Observation
from mpcontrol.signals.timing import EPSILON_S, Timing


@dataclass(slots=True)
class Claims:
    """What is asked of one decision."""

    gains: Gains
    forced: frozenset[int] = frozenset()
    offered: tuple[int, ...] = ()
    overdue: list[int] = field(default_factory=list)
    full: list[set[int]] = field(default_factory=list)
    buses: list[BusCall] = field(default_factory=list)
    able: set[int] | None = None
    """The movements on which someone could move, if the weight conserves work."""
    closed: frozenset[int] = frozenset()
    """The movements that the gate would hold at red."""
    released: frozenset[int] = frozenset()
    """Set by the choice: those of them that a higher rule needs."""
    leave_by_s: float = math.inf
    """When the cycle needs the phase that shows to end."""
    ends_s: float = math.inf
    """When the weight means to end it."""
    passing: bool = False
    """Set by the choice: its phase is only on the way to the one that is wanted."""


@dataclass(frozen=True, kw_only=True)
class Rules:
    """In order of precedence, after safety and before pressure. The rota stands in for a weight."""

    menu: Menu
    timing: Timing
    rota: Rota
    tolerance: Tolerance | None = None
    cycle: Cycle | None = None
    longest_red: LongestRed | None = None
    short_links: ShortLinks | None = None
    buses: BusPriority | None = None
    gate: Gate | None = None
    walks: WalkWeights | None = None
    idle_green: IdleGreen | None = None
    box: ClearBox | None = None

    def choose(
        self, observation: Observation, claims: Claims, solver: Solver
    ) -> tuple[Choice, dict[str, int]]:
        """The choice, and which rules stepped in or were overridden."""
        counts: dict[str, int] = {}
        gains, forced = claims.gains, claims.forced
        problem = Problem(self.menu, gains, observation.phase, range(len(gains)), forced)
        if forced:
            counts["pedestrian_tolerance"] = 1
        if claims.overdue:  # A walk that can wait would delay the next in line.
            met = [problem.need(frozenset([movement])) for movement in claims.overdue]
            counts["longest_red" if met[0] else "longest_red_overridden"] = 1
        elif claims.offered and not self.cycle:
            problem.optional = tuple(b for b in claims.offered if b not in forced)
            if self.walks:
                weights = self.walks.weights(observation).items()
                problem.walk_gains = {b: self.walks.flow_s * weight for b, weight in weights}
        for phases in claims.full:
            able = [phase for phase in problem.phases if phase in phases]
            if observation.phase not in phases:
                counts["short_link" if able else "short_link_overridden"] = 1
            problem.phases = able or problem.phases
        if self.buses:
            self.buses.narrow(problem, claims.buses, observation.queues, counts)
        if claims.closed:
            claims.released = claims.closed & frozenset().union(*problem.needs)
            if claims.released:
                counts["gate_overridden"] = 1
        if claims.able:
            able = [p for p in problem.phases if not claims.able.isdisjoint(self.menu.movements[p])]
            problem.phases = able or problem.phases
        if self.idle_green:
            self.idle_green.narrow(problem, observation, counts)
        choice = select(problem, solver)
        if self.cycle:
            choice = self._in_order(self.cycle, choice.phase, observation, claims, counts)
        return choice, counts

    def _in_order(
        self,
        cycle: Cycle,
        wanted: int,
        observation: Observation,
        claims: Claims,
        counts: dict[str, int],
    ) -> Choice:
        """One step towards the wanted phase. Crosswalks walk with their own phases."""
        assert self.tolerance or not observation.signal.crosswalks
        now, timing, current = observation.time_s, self.timing, observation.phase
        late = now + timing.step_s > claims.leave_by_s + EPSILON_S
        phase = wanted
        if current is not None:
            phase = cycle.step(current, wanted, late, walk_due=bool(claims.forced))
        claims.passing = phase != wanted
        if claims.passing:
            counts["cycle"] = 1
            if "bus_priority" in counts or (claims.buses and wanted == current):
                counts["bus_priority_overridden"] = int(wanted == current)
        walks = cycle.turns.walks[phase].intersection(
            self.tolerance.called() if self.tolerance else ()
        )
        if phase == current:  # In mid-green, only a walk that stops nobody and ends in time.
            turns = cycle.turns
            ends = min(
                claims.leave_by_s, claims.ends_s + timing.intergreen_s - turns.change_s[phase]
            )
            fits = now + timing.intergreen_s + timing.walk_s <= ends and not cycle.unfinished
            free = (b for b in walks if not self.menu.stopped[phase][b])
            walks = set(claims.offered).intersection(free) if fits else set()
        return Choice(phase, claims.forced | walks)
