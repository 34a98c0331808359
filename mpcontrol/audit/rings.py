"""The rings of a NEMA program: which phases may show together, and in what order."""

from collections.abc import Collection, Mapping
from itertools import product
from typing import NamedTuple

from mpcontrol.files import seconds
from mpcontrol.netfile import Program

_PLACES_PER_SIDE = 2
"""SUMO puts the barrier after the second place of each ring, whatever `barrierPhases` says."""
_EMPTY_PLACE = 0
_STRONGEST_FIRST = "GgsOoyur"

Pair = tuple[int | None, ...]
"""The phase of each ring. It is None in a ring that has no partner for the other's phase."""


class RingPhase(NamedTuple):
    state: str
    min_dur_s: float
    yellow_s: float
    red_s: float


class Rings:
    def __init__(self, program: Program, size: int) -> None:
        element = program.element
        given = {p.get("key", ""): p.get("value", "") for p in element.findall("param")}
        self._rings = [_numbers(given, "ring1"), _numbers(given, "ring2")]
        self.recalled = {*_numbers(given, "minRecall"), *_numbers(given, "maxRecall")}
        self._side = {
            number: place // _PLACES_PER_SIDE
            for ring in self._rings
            for place, number in enumerate(ring)
            if number != _EMPTY_PLACE
        }
        by_name = {
            p.get("name", "").strip().lstrip("0"): p for p in reversed(element.findall("phase"))
        }
        self.phases: dict[int, RingPhase] = {}
        for number in self._side:
            if (phase := by_name.get(str(number))) is None:
                raise ValueError(f"a ring lists phase {number}, but no phase has that name")
            self.phases[number] = RingPhase(
                state=phase.attrib["state"].ljust(size, "r"),
                min_dur_s=seconds(phase.get("minDur", "0")),
                yellow_s=seconds(phase.get("yellow", "0")),
                red_s=seconds(phase.get("red", "0")),
            )
        self.states = {pair: self._state(pair) for pair in self._legal_pairs()}
        """What each legal pair shows."""

    def _legal_pairs(self) -> list[Pair]:
        first, second = (set(ring) - {_EMPTY_PLACE} for ring in self._rings)
        pairs: list[Pair] = [
            (one, other)
            for one, other in product(sorted(first - second), sorted(second - first))
            if self._side[one] == self._side[other]
        ]
        paired = {number for pair in pairs for number in pair}
        return pairs + [
            (number if number in first else None, number if number in second else None)
            for number in self.phases
            if number not in paired
        ]

    def _state(self, pair: Pair) -> str:
        states = [self.phases[number].state for number in pair if number is not None]
        columns = zip(*states, strict=True)
        return "".join(min(colours, key=_STRONGEST_FIRST.find) for colours in columns)

    def pairs_showing(self, greens: Collection[tuple[int, str]]) -> set[Pair]:
        """The legal pairs that give each of these links its green, or a stronger one."""
        return {
            pair
            for pair, state in self.states.items()
            if all(state[link] in ("G", colour) for link, colour in greens)
        }

    def skipped(self, old: Pair, new: Pair) -> set[int]:
        """The phases that the rings pass over in going forwards from one pair to another."""
        passed: set[int] = set()
        for ring, left, reached in zip(self._rings, old, new, strict=True):
            if left is None or reached is None or left == reached:
                continue
            here = ring.index(left)
            ahead = ring[here + 1 :] + ring[:here]
            passed.update(ahead[: ahead.index(reached)])
            side = self._side[left]
            if side == self._side[reached] and ring.index(reached) < here:
                passed.update(number for number in self.phases if self._side[number] != side)
        return {number for number in passed if number not in (_EMPTY_PLACE, *old, *new)}


def _numbers(parameters: Mapping[str, str], key: str) -> list[int]:
    return [int(word) for word in parameters.get(key, "").replace(",", " ").split()]
