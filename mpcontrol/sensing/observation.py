"""One intersection, as its agent sees it."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from mpcontrol.network.model import Signal
from mpcontrol.sensing.approaches import InSight, Nearby
from mpcontrol.sensing.density import RegionState

Call = TypeVar("Call")
Shared = TypeVar("Shared")
Calls = Mapping[type, Mapping[str, Sequence[Any]]]
"""For each kind of call, those at each signal."""


class BusCall(NamedTuple):
    """A bus or tram that waits at the signal, or will in a moment."""

    movement: int
    passengers: int
    """0 where nobody counts them."""
    late_s: float
    own_lane: bool


class Delays(NamedTuple):
    """For each movement. Delay is the mean number of vehicles that stood in the last seconds."""

    own: list[float]
    downstream: list[float]
    jammed_downstream: list[float]
    """The share of its vehicles that would find the next road full."""


class Standing(NamedTuple):
    """For each movement: the standing vehicles per lane, on its approach and on those it feeds."""

    own: list[float]
    downstream: list[float]


@dataclass(slots=True)
class Observation:
    """Lists have one entry for each of `signal.movements`, unless they say otherwise."""

    signal: Signal
    time_s: float
    phase: int | None
    """The index of the phase that shows; None at the first decision."""
    queues: list[float]
    """x_ij: the vehicles that approach or wait."""
    downstream: list[float]
    """The turning-ratio average of the queues that each movement feeds."""
    waiting_since_s: list[float]
    """Since when someone has stood waiting and nobody has crossed; infinity if nobody waits."""
    last_crossing_s: list[float]
    """When a vehicle last crossed the stop line."""
    called_since_s: list[float]
    """For each crosswalk, since when a pedestrian has waited; infinity if nobody does."""
    crowding_downstream: list[float]
    """As `downstream`, with each queue multiplied by its movement's `crowding`."""
    crossed: list[float]
    """How many vehicles have crossed so far."""
    occupancy: list[float]
    """How full the road to each stop line is with standing vehicles, from 0 to 1."""
    occupancy_downstream: list[float]
    """The turning-ratio average of the squared occupancies that each movement feeds."""
    _nearby: Callable[[Signal], Nearby]
    blind: bool = False
    """The signal's detectors have failed, so someone may be waiting unseen."""
    buses: Sequence[BusCall] = ()
    """Empty unless `bus_priority` is on."""
    people: Sequence[float] = ()
    """How many wait at each crosswalk, for a junction that can count them."""
    region: RegionState | None = None
    _delays: Callable[[Signal], Delays] | None = None
    _calls: Calls | None = None
    _in_sight: Callable[[Signal], InSight] | None = None
    _shared: Callable[..., Any] | None = None
    _standing: Callable[[Signal], Standing] | None = None

    def calls(self, kind: type[Call]) -> Sequence[Call]:
        """The calls of one kind that a probe has brought to this signal."""
        return (self._calls or {}).get(kind, {}).get(self.signal.id, ())

    def in_sight(self) -> InSight:
        assert self._in_sight
        return self._in_sight(self.signal)

    def shared(self, make: Callable[..., Shared], *arguments: Hashable) -> Shared:
        """See `Traffic.shared`."""
        assert self._shared
        shared: Shared = self._shared(make, *arguments)
        return shared

    def standing(self) -> Standing:
        assert self._standing
        return self._standing(self.signal)

    def delays(self) -> Delays:
        assert self._delays
        return self._delays(self.signal)

    def nearby(self) -> Nearby:
        """The vehicles in sight. Reading them takes time, so it is left until someone asks."""
        return self._nearby(self.signal)
