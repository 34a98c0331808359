"""One signal as a field controller: its phases, what they showed, and who called them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from mpcontrol.export.calls import Call, button_events, vehicle_calls
from mpcontrol.export.codes import Event
from mpcontrol.export.detection import PRESENCE, Detection, place_loops
from mpcontrol.export.lights import (
    Entries,
    greens,
    intervals,
    phase_events,
    red_clearance_s,
    walk_events,
)
from mpcontrol.export.numbering import number_crosswalks, number_phases
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Signal
from mpcontrol.signals.timing import Timing


class Device:
    def __init__(self, number: int, signal: Signal, source: NetFile, entries: Entries) -> None:
        self.number, self.signal = number, signal
        self._phases = number_phases(source.net, signal, lefthand=source.lefthand)
        self._crosswalks = number_crosswalks(signal, self._phases)
        self._lights = {
            phase: intervals(entries, group.links, protected=group.protected)
            for phase, group in self._phases.items()
        }
        self._walks = {
            phase: intervals(entries, crosswalk.links[:1])
            for phase, crosswalk in self._crosswalks.items()
        }
        self.greens = {phase: greens(shown) for phase, shown in self._lights.items()}
        self.loops = place_loops(source.net, number, self._phases)

    def legend(self) -> Iterator[tuple[int, str, int, str, str]]:
        """Its rows of `phases.csv`."""
        for phase, group in sorted(self._phases.items()):
            yield self.number, self.signal.id, phase, "vehicles", group.edge
        for phase, crosswalk in self._crosswalks.items():
            yield self.number, self.signal.id, phase, "pedestrians", crosswalk.id

    def light_events(self, timing: Timing, *, own_clearances: bool) -> Iterator[Event]:
        """With `own_clearances`, the red clearances are the plan's, and not those of `timing`."""
        for phase, group in self._phases.items():
            red_s = red_clearance_s(self.signal, None if own_clearances else timing, group.links[0])
            yield from phase_events(self._lights[phase], phase, red_s)
        for (phase, shown), clearance_s in zip(self._walks.items(), timing.crossing_s, strict=True):
            yield from walk_events(shown, phase, clearance_s)

    def calls(self, seen: Iterable[Detection]) -> dict[int, list[Call]]:
        """By phase, from what this device's loops have seen."""
        presence: dict[int, list[tuple[float, bool]]] = {}
        for time, loop, on in seen:
            if loop.function == PRESENCE:
                presence.setdefault(loop.phase, []).append((time, on))
        return {phase: vehicle_calls(own, self.greens[phase]) for phase, own in presence.items()}

    def button_events(self, stops_s: Mapping[tuple[str, str], Sequence[float]]) -> Iterator[Event]:
        """`stops_s` has the times at which pedestrians stopped, by signal and crosswalk."""
        for phase, crosswalk in self._crosswalks.items():
            own = stops_s.get((self.signal.id, crosswalk.id), ())
            yield from button_events(own, greens(self._walks[phase]), phase)
