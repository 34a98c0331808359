"""Setting a signal's lights in a live SUMO, so that none of its own programs takes them back."""

from collections.abc import Callable
from typing import Any

from mpcontrol.netfile import NetFile
from mpcontrol.netfile.program import OFF, ONLINE, unused_name

_HOLD_S = 86400.0
"""Any length serves, since a program's only stage follows itself."""


class SignalHeads:
    """SUMO shows a client's states as the program `online`, which a schedule does not replace."""

    def __init__(
        self, api: Any, source: NetFile, set_state: Callable[[str, str], None] | None = None
    ) -> None:
        """`set_state` stands in for TraCI's own command."""
        self._lights = api.trafficlight
        self._set_state = set_state or self._lights.setRedYellowGreenState
        self._due_off = {name for name, s in source.schedules.items() if OFF in s.programs}
        # Setting a state would overwrite only the first stage of the user's own `online` program.
        self._stand_ins = {
            signal: unused_name("mpcontrol", programs)
            for signal, programs in source.loaded.items()
            if ONLINE in programs
        }

    def show(self, signal: str, state: str) -> None:
        lights = self._lights
        if signal in self._due_off:
            self._due_off.remove(signal)
            make_off_program(lights, signal)
        if name := self._stand_ins.get(signal):
            lights.setProgramLogic(signal, lights.Logic(name, 0, 0, [lights.Phase(_HOLD_S, state)]))
            lights.setProgram(signal, name)
        else:
            self._set_state(signal, state)


def make_off_program(lights: Any, signal: str) -> None:
    """Keep a schedule from switching the signal off. Set its state next, in the same step.

    SUMO makes the program `off` at its first use, and then starts it even in place of `online`.
    """
    lights.setProgram(signal, OFF)


def beyond_holding(source: NetFile) -> set[str]:
    """The signals that a schedule could take from a client, as their `online` is the user's."""
    return {signal for signal in source.schedules if ONLINE in source.loaded.get(signal, ())}
