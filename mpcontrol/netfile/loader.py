"""The programs and schedules that SUMO holds once it has loaded its files in order."""

import copy
import xml.etree.ElementTree as ET
from collections import defaultdict
from dataclasses import replace
from pathlib import Path
from typing import Any

from mpcontrol.errors import InputError
from mpcontrol.netfile.program import OFF, Program, program_name
from mpcontrol.netfile.schedule import Schedule, Waut

_OFF_DURATION_S = 120
"""SUMO's own length for the one stage of a signal that is switched off."""


class Loader:
    def __init__(self, net: Any, begin_s: float) -> None:
        self._net, self._begin_s = net, begin_s
        self.loaded: dict[str, dict[str, Program]] = defaultdict(dict)
        """Each signal's programs, by name."""
        self._active: dict[str, str] = {}
        self._wauts: dict[str, Waut] = {}
        self._followed: dict[str, list[tuple[Waut, Path]]] = defaultdict(list)

    def read(self, element: ET.Element, path: Path) -> None:
        """Take in one element of a file, without changing it."""
        try:
            if element.tag == "tlLogic":
                self._add_program(element)
            elif element.tag == "WAUT":
                self._wauts[element.attrib["id"]] = Waut.of(element, self._begin_s)
                for junction in element.findall("wautJunction"):
                    self.read(junction, path)
            elif element.tag == "wautJunction":
                self._add_to_schedule(element, path)
        except (KeyError, ValueError) as error:
            name = element.get("id") or element.get("junctionID")
            why = f"it lacks {error}" if isinstance(error, KeyError) else error
            raise InputError(f"In '{path}', <{element.tag}> '{name}' is bad: {why}.") from None

    def restore(self, element: ET.Element) -> None:
        """Take in one element of a saved state, which says what program ran then."""
        if element.tag == "tlLogic" and element.get("active") in ("1", "true"):
            signal, name = element.get("id", ""), element.get("programID", "")
            if signal in self._active and (name == OFF or name in self.loaded[signal]):
                self._active[signal] = name

    def switch_all_off(self) -> None:
        self._active = dict.fromkeys(self._active, OFF)

    def programs(self) -> dict[str, Program]:
        """Each signal's program at the begin. One that is switched off for good has no stages."""
        return {
            signal: Program(_off_element(signal), states=(), durations=())
            if name == OFF and signal not in self._followed
            else self._program(signal, name)
            for signal, name in self._active.items()
        }

    def schedules(self) -> dict[str, Schedule]:
        schedules = {}
        for signal, followed in self._followed.items():
            names = [self._active[signal]]
            for waut, path in followed:
                for switch in waut.switches:
                    names.append(self._known(signal, switch.to, path))
            programs = {name: self._program(signal, name) for name in names}
            schedules[signal] = Schedule(programs, tuple(waut for waut, _ in followed))
        return schedules

    def _add_program(self, element: ET.Element) -> None:
        signal, name = element.attrib["id"], program_name(element)
        offset = element.get("offset", "0")
        if offset == "begin":
            element = copy.deepcopy(element)
            element.set("offset", offset := str(self._begin_s))
        if name == OFF:
            self._active[signal] = OFF
        elif element.find("phase") is not None:
            self.loaded[signal][name] = Program.of(element)
            self._active[signal] = name
        elif name in self.loaded.get(signal, ()):
            # It adds parameters to an earlier program, and replaces its offset even if it has none.
            changed = copy.deepcopy(self.loaded[signal][name].element)
            changed.set("offset", offset)
            for parameter in element.findall("param"):
                for earlier in changed.findall("param"):
                    if earlier.get("key") == parameter.get("key"):
                        changed.remove(earlier)
                changed.append(parameter)
            self.loaded[signal][name] = Program.of(changed)

    def _add_to_schedule(self, element: ET.Element, path: Path) -> None:
        signal, name = element.attrib["junctionID"], element.attrib["wautID"]
        if name not in self._wauts:
            raise ValueError(f"no <WAUT> '{name}' comes before it")
        if signal not in self._active:
            raise ValueError("the net has no such signal")
        self._active[signal] = self._known(signal, self._wauts[name].start, path)
        self._followed[signal].append((replace(self._wauts[name], junction=element.attrib), path))

    def _known(self, signal: str, name: str, path: Path) -> str:
        if name != OFF and name not in self.loaded[signal]:
            raise InputError(
                f"A <WAUT> in '{path}' switches signal '{signal}' to the program '{name}', "
                "which it does not have."
            )
        return name

    def _program(self, signal: str, name: str) -> Program:
        if name != OFF:
            return self.loaded[signal][name]
        yields: dict[int, bool] = defaultdict(bool)
        for lane, to_lane, link in self._net.getTLSSecure(signal).getConnections():
            for connection in lane.getOutgoing():
                if connection.getToLane() is to_lane:
                    yields[link] |= connection.getState() == "o"
        state = "".join("o" if yields[link] else "O" for link in range(max(yields, default=0) + 1))
        element = _off_element(signal)
        ET.SubElement(element, "phase", duration=str(_OFF_DURATION_S), state=state)
        return Program.of(element)


def _off_element(signal: str) -> ET.Element:
    return ET.Element("tlLogic", id=signal, programID=OFF, type=OFF)
