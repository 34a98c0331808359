"""One signal program, and the order in which SUMO runs its stages."""

import itertools
import xml.etree.ElementTree as ET
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from mpcontrol.files import seconds

OFF = "off"
"""The name and the type of the program that SUMO runs at a signal that is switched off."""
ONLINE = "online"
"""The name of the program that SUMO runs once a TraCI client has set a signal's state."""
PEDESTRIAN_GREEN = "pedestrian-green:"
"""With a NEMA phase's number, the key of a parameter of ours: the green that its walk and its
flashing don't walk need, in seconds."""
_SHORTEST_S = 0.001
"""SUMO's unit of time."""
_UNNAMED = "<unknown>"
"""What SUMO calls a program with no `programID`."""


def program_name(element: ET.Element) -> str:
    """The name under which SUMO files a `<tlLogic>`."""
    return OFF if element.get("type") == OFF else element.get("programID", _UNNAMED)


def unused_name(wanted: str, taken: Collection[str]) -> str:
    """A name for a program of ours, numbered if one of the user's has it."""
    names = itertools.chain([wanted], (f"{wanted}-{n}" for n in itertools.count(2)))
    return next(name for name in names if name not in taken)


@dataclass(frozen=True)
class Program:
    """One `tlLogic`: its element, and each stage's state and duration in seconds."""

    element: ET.Element
    states: tuple[str, ...]
    durations: tuple[float, ...]

    @classmethod
    def of(cls, element: ET.Element) -> Self:
        """Raises KeyError or ValueError for an element that SUMO would refuse."""
        phases = element.findall("phase")
        program = cls(
            element,
            states=tuple(phase.attrib["state"] for phase in phases),
            durations=tuple(seconds(phase.attrib["duration"]) for phase in phases),
        )
        if len(set(map(len, program.states))) > 1:
            raise ValueError("its phases are of different lengths")
        for stages in program.stated_next:
            if not all(0 <= stage < len(phases) for stage in stages):
                raise ValueError(f"'next' must name phases from 0 to {len(phases) - 1}")
        seconds(element.get("offset", "0"))
        return program

    @property
    def name(self) -> str:
        return program_name(self.element)

    @property
    def kind(self) -> str:
        return self.element.get("type", "static")

    @property
    def offset_s(self) -> float:
        """A time at which stage 0 starts, if the stages run by index for their durations."""
        return seconds(self.element.get("offset", "0"))

    @cached_property
    def parameters(self) -> dict[str, str]:
        return {p.get("key", ""): p.get("value", "") for p in self.element.iter("param")}

    @property
    def is_coordinated(self) -> bool:
        """Whether a NEMA program keeps a cycle and an offset."""
        return self.is_on("coordinate-mode")

    @property
    def coordinated_phases(self) -> list[int]:
        """The numbers of a NEMA program's coordinated phases."""
        text = self.parameters.get("coordinatePhases") or self.parameters.get("barrier2Phases", "")
        return [int(word) for word in text.replace(",", " ").split() if word.isdecimal()]

    def is_on(self, parameter: str) -> bool:
        return self.parameters.get(parameter, "").lower() in ("true", "1", "yes", "on")

    @cached_property
    def stated_next(self) -> tuple[tuple[int, ...], ...]:
        """Each stage's `next` as written, or else the stage after it."""
        stated = [phase.get("next", "").split() for phase in self.element.findall("phase")]
        return tuple(
            tuple(map(int, words)) or ((stage + 1) % len(stated),)
            for stage, words in enumerate(stated)
        )

    @cached_property
    def successors(self) -> tuple[tuple[int, ...], ...]:
        """For each stage, the stages that SUMO can show next.

        An actuated program chooses among a stage's `next`, and a static one takes the first.
        A delay-based program ignores it, and so does a NEMA program, whose rings give its order.
        """
        if self.kind == "actuated":
            return tuple(tuple(dict.fromkeys(stages)) for stages in self.stated_next)
        if self.kind in ("delay_based", "NEMA"):
            count = len(self.states)
            return tuple(((stage + 1) % count,) for stage in range(count))
        return tuple(stages[:1] for stages in self.stated_next)

    @cached_property
    def reachable(self) -> tuple[int, ...]:
        """The chain of first successors from stage 0, then the other stages that it can reach."""
        if not self.states:
            return ()
        chain = self._chain
        found, waiting = set(chain), list(chain)
        while waiting:
            fresh = set(self.successors[waiting.pop()]) - found
            found |= fresh
            waiting += fresh
        return (*chain, *sorted(found.difference(chain)))

    @property
    def cycle(self) -> tuple[int, ...]:
        """The stages that repeat, in running order, if each leads to its first successor."""
        chain = self._chain
        return chain[chain.index(self.successors[chain[-1]][0]) :]

    @cached_property
    def _chain(self) -> tuple[int, ...]:
        chain = {0: None}
        stage = 0
        while (stage := self.successors[stage][0]) not in chain:
            chain[stage] = None
        return tuple(chain)

    def stage_at(self, begin_s: float) -> tuple[int, float]:
        """The stage in which SUMO starts the program, and the seconds that are left of it.

        SUMO counts the offset through all the stages by index, whatever their `next`.
        """
        durations_ms = [round(duration * 1000) for duration in self.durations]
        into_ms = round((begin_s - self.offset_s) * 1000) % max(sum(durations_ms), 1)
        for stage, duration_ms in enumerate(durations_ms):
            if into_ms < duration_ms:
                return stage, (duration_ms - into_ms) / 1000
            into_ms -= duration_ms
        return 0, 0.0

    def play(self, begin_s: float) -> Iterator[tuple[int, float]]:
        """Each stage from the begin on, with its end, if all run for their stated durations.

        A stage with several successors leads to each in turn.
        """
        stage, left_s = self.stage_at(begin_s)
        end_s = begin_s + left_s
        turns = [itertools.cycle(stages) for stages in self.successors]
        while True:
            yield stage, round(end_s, 3)
            stage = next(turns[stage])
            end_s += max(self.durations[stage], _SHORTEST_S)
