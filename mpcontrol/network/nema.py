"""A NEMA program: its rings and barriers, the pairs of phases that they allow, and their timing."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import product, zip_longest

from mpcontrol.errors import InputError
from mpcontrol.netfile import Program
from mpcontrol.network.junction import Layout
from mpcontrol.network.model import GREEN, Clearance, PlanTiming, Rings
from mpcontrol.network.stages import RANK, PlannedPhase, dark_links, phase_colours, stated_s

_STANDARD_RING = 4
"""A ring of this many places has its barriers after the second and the fourth."""


@dataclass(frozen=True)
class _RingPhase:
    state: str
    min_green_s: float
    max_green_s: float
    yellow_s: float
    red_s: float


class NemaPlan:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._parameters = program.parameters
        self._phases: dict[int, _RingPhase] = {}
        for index, element in enumerate(program.element.findall("phase")):
            for number in self._numbers(element.get("name", ""), "a phase's name"):
                self._phases[number] = _RingPhase(
                    state=program.states[index],
                    min_green_s=stated_s(program, index, "minDur") or 0.0,
                    max_green_s=stated_s(program, index, "maxDur") or program.durations[index],
                    yellow_s=stated_s(program, index, "yellow") or 0.0,
                    red_s=stated_s(program, index, "red") or 0.0,
                )
        places = [self._listed("ring1"), self._listed("ring2")]
        sequences = tuple(tuple(dict.fromkeys(filter(None, ring))) for ring in places)
        in_rings = {number for sequence in sequences for number in sequence}
        if not in_rings or not in_rings <= self._phases.keys():
            raise self._error("its ring1 and ring2 must list phases that it has")
        self.rings = Rings(
            sequences=sequences,
            sides={n: side for ring in places for n, side in self._sides(ring).items() if n},
            recalls=frozenset(self._listed("minRecall") + self._listed("maxRecall")) & in_rings,
            states={number: self._phases[number].state for number in sorted(in_rings)},
        )
        self._cycle = [pair for side in (0, 1) for pair in self._in_step(side)]
        self.pairs = list(dict.fromkeys(self._cycle + self._legal_pairs()))
        """Those of one plain cycle come first. A ring that has no phase to show has 0."""
        self.cycle_phases = len(self._cycle)

    def states(self) -> list[str]:
        """What each legal pair shows."""
        return list(map(self._union, self.pairs))

    def phases(self, driven: Collection[int]) -> tuple[list[PlannedPhase], float]:
        """A phase for each legal pair, and the length of a cycle at the maximum greens."""
        dark = dark_links(self.states(), driven)
        planned, cycle_s = [], 0.0
        for pair in self.pairs:
            members = [self._phases[number] for number in pair if number]
            state = phase_colours(self._union(pair), driven, dark)
            green_s = max(member.max_green_s for member in members)
            end_s = self._program.offset_s + cycle_s + green_s
            if pair in self._cycle:
                cycle_s += green_s + max(member.yellow_s + member.red_s for member in members)
            min_greens_s = tuple(
                max([m.min_green_s for m in members if m.state[link] == colour], default=0.0)
                if colour in GREEN
                else 0.0
                for link, colour in enumerate(state)
            )
            planned.append(PlannedPhase(state, green_s, end_s, min_greens_s, pair))
        return planned, cycle_s

    def timing(self, layout: Layout) -> PlanTiming:
        """Every foe waits for the yellow and the red of the phase that ends."""
        phases = [self._phases[number] for number in self.rings.states]
        clearances = {}
        for link, colour in product(sorted(layout.vehicle_links), GREEN):
            own = [phase for phase in phases if phase.state[link] == colour]
            if own := own or [phase for phase in phases if phase.state[link] in GREEN]:
                yellow_s = max(phase.yellow_s for phase in own)
                intergreen_s = max(phase.yellow_s + phase.red_s for phase in own)
                clearances[link, colour] = Clearance(
                    yellow_s, dict.fromkeys(layout.foes[link], intergreen_s)
                )
        crossing_s = (
            max(
                [p.yellow_s + p.red_s for p in phases if p.state[crosswalk.links[0]] in GREEN],
                default=0.0,
            )
            for crosswalk in layout.crosswalks
        )
        return PlanTiming(
            clearances=clearances,
            longest_red_s=max(phase.red_s for phase in phases),
            crossing_s=tuple(crossing_s),
        )

    def _sides(self, ring: Sequence[int]) -> dict[int, int]:
        """For each phase of a ring, its side of the barrier."""
        if len(ring) == _STANDARD_RING:
            return {number: place // 2 for place, number in enumerate(ring)}
        second = self._listed("barrier2Phases") or self._listed("coordinatePhases")
        last_of_a_side, sides, side = {*self._listed("barrierPhases"), *second}, {}, 0
        for number in ring:
            sides[number] = side
            if number in last_of_a_side:
                side = 1 - side
        return sides

    def _on_side(self, side: int) -> list[list[int]]:
        return [[n for n in ring if self.rings.sides[n] == side] for ring in self.rings.sequences]

    def _is_legal(self, pair: tuple[int, ...]) -> bool:
        first, second = pair
        return first == second or not any({first, second} <= set(r) for r in self.rings.sequences)

    def _legal_pairs(self) -> list[tuple[int, ...]]:
        both_rings = (product(*self._on_side(side)) for side in (0, 1))
        pairs: list[tuple[int, ...]] = [p for side in both_rings for p in side]
        return list(filter(self._is_legal, pairs))

    def _in_step(self, side: int) -> list[tuple[int, ...]]:
        """Pairs that take both rings through one side together, and show each phase."""
        first, second = self._on_side(side)
        pairs: list[tuple[int, ...]] = []
        for one, other in zip_longest(reversed(first), reversed(second), fillvalue=0):
            pair = (one or next(iter(first), 0), other or next(iter(second), 0))
            if self._is_legal(pair):
                pairs.append(pair)
            else:
                pairs += [self._alone(number) for number in (other, one) if number]
        return list(dict.fromkeys(reversed(pairs)))

    def _alone(self, number: int) -> tuple[int, ...]:
        return tuple(number if number in ring else 0 for ring in self.rings.sequences)

    def _union(self, pair: tuple[int, ...]) -> str:
        states = [self._phases[number].state for number in pair if number]
        columns = zip(*states, strict=True)
        return "".join(max(colours, key=lambda c: RANK.get(c, 0)) for colours in columns)

    def _listed(self, key: str) -> list[int]:
        return self._numbers(self._parameters.get(key, ""), key)

    def _numbers(self, text: str, what: str) -> list[int]:
        try:
            return [int(word) for word in text.replace(",", " ").split()]
        except ValueError:
            raise self._error(f"{what} must be numbers, not '{text}'") from None

    def _error(self, problem: str) -> InputError:
        name = self._program.element.get("id")
        return InputError(f"Signal '{name}' has a NEMA program, and {problem}.")
