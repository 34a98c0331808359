"""What an engine hands back."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mpcontrol.engines.lockups import Lockup
from mpcontrol.engines.record import Crossing

BICYCLE = "bicycle"
"""SUMO's vehicle class of a cyclist."""

Progress = Callable[[float, float | None], None]
"""Called now and then with the seconds simulated and, if it is known, their total."""


class Trip(NamedTuple):
    id: str
    type: str
    bus: bool
    """A bus, coach or tram."""
    inserted: bool
    arrived: bool
    delay_s: float
    """Time lost on the road, and waiting to enter it."""
    travel_time_s: float
    waiting_time_s: float
    cyclist: bool = False


class Emissions(NamedTuple):
    """Each is None where it is not known."""

    fuel_kg: float | None = None
    co2_kg: float | None = None


@dataclass
class Outcome:
    end_s: float
    stepping_s: float = 0.0
    """The wall time of the simulation loop alone."""
    failure: str | None = None
    """Why the run stopped early, if it did."""
    interrupted: bool = False
    trips: list[Trip] = field(default_factory=list)
    """Of the vehicles that were due after the warm-up."""
    emissions: Emissions = field(default_factory=Emissions)
    still_waiting: list[Crossing] = field(default_factory=list)
    """The pedestrians whose wait the end of the run cut short."""
    collisions: int | None = 0
    teleports: int | None = 0
    lockups: list[Lockup] | None = None
    """None where nobody looked."""
    notes: list[str] = field(default_factory=list)
    signal_free: dict[str, Any] = field(default_factory=dict)
