"""Time-of-day schedules (WAUTs): which program is due at a signal, and until when."""

import math
import xml.etree.ElementTree as ET
from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple, Self

from mpcontrol.files import seconds
from mpcontrol.netfile.program import Program


class Switch(NamedTuple):
    time_s: float
    to: str


@dataclass(frozen=True)
class Waut:
    """The switches that SUMO makes for one `<WAUT>`, in a run with a given begin."""

    element: ET.Element
    start: str
    """The program that it selects when it is loaded."""
    switches: tuple[Switch, ...]
    """In order of time, from the begin on."""
    period_s: float = math.inf
    """The switches repeat after this long."""
    junction: dict[str, str] = field(default_factory=dict)
    """The attributes of the `<wautJunction>` that ties it to a signal."""

    @classmethod
    def of(cls, element: ET.Element, begin_s: float) -> Self:
        """Raises KeyError or ValueError for an element that SUMO would refuse.

        SUMO starts at the earliest switch from the begin on, and goes on in the order of the file.
        It gives up at a switch that is no later than the one before it. It does not repeat a
        period if the begin lies after all the switches of the first one.
        """
        reference_s = seconds(element.get("refTime", "0"))
        period_s = seconds(element.get("period", "0"))
        stated = []
        for child in element.findall("wautSwitch"):
            time_s = reference_s + seconds(child.attrib["time"])
            if period_s > 0:
                time_s = math.fmod(time_s, period_s)
            stated.append(Switch(time_s, child.attrib["to"]))

        start, first = element.attrib["startProg"], len(stated)
        for index, switch in enumerate(stated):
            if begin_s < switch.time_s and (
                first == len(stated) or switch.time_s < stated[first].time_s
            ):
                first = index
            if first > 0:
                start = stated[first - 1].to
        ahead = [index for index, switch in enumerate(stated) if switch.time_s >= begin_s]
        coming = stated[min(ahead, key=lambda index: stated[index].time_s) :] if ahead else []
        if coming and period_s > 0:
            coming += [Switch(time_s + period_s, to) for time_s, to in stated]
        for count, (earlier, later) in enumerate(pairwise(coming), 1):
            if later.time_s <= earlier.time_s:
                return cls(element, start, tuple(coming[:count]))
        return cls(
            element, start, tuple(coming[: len(stated)]), period_s if period_s > 0 else math.inf
        )

    def around(self, time_s: float) -> list[Switch]:
        """Switches in order, with the last one up to this time and the first one after it."""
        if not self.switches or math.isinf(self.period_s):
            return list(self.switches)
        periods = max(math.floor((time_s - self.switches[0].time_s) / self.period_s), 0)
        return [
            Switch(round(switch.time_s + count * self.period_s, 3), switch.to)
            for count in range(max(periods - 1, 0), periods + 2)
            for switch in self.switches
        ]


@dataclass(frozen=True)
class Schedule:
    """The programs of one signal over the day."""

    programs: dict[str, Program]
    """Every program that can be due, by name, starting with the one that runs at the begin."""
    wauts: tuple[Waut, ...]

    def due(self, time_s: float) -> Program:
        """The program for the step that starts at this time."""
        switches, made = self._switches(time_s)
        return self.programs[switches[made - 1].to if made else next(iter(self.programs))]

    def next_switch_s(self, time_s: float) -> float:
        """The time of the first switch after this one; infinite if there is none."""
        switches, made = self._switches(time_s)
        return switches[made].time_s if made < len(switches) else math.inf

    def _switches(self, time_s: float) -> tuple[list[Switch], int]:
        """The switches around this time, and how many of them have been made."""
        switches = [switch for waut in self.wauts for switch in waut.around(time_s)]
        switches.sort(key=lambda switch: switch.time_s)
        return switches, bisect_right([switch.time_s for switch in switches], round(time_s, 3))
