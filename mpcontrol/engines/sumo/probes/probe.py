"""What a probe is, and what it is built from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Protocol

from mpcontrol.aim.junctions import SignalFree
from mpcontrol.engines.outcome import Outcome
from mpcontrol.engines.record import Recorder
from mpcontrol.engines.sumo.client import Client
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.sensing.detectors import Detector
from mpcontrol.settings import Settings

if TYPE_CHECKING:
    from mpcontrol.engines.sumo.probes.tracker import VehicleTracker
    from mpcontrol.sensing.traffic import Traffic


@dataclass(frozen=True, kw_only=True)
class Site:
    """A running SUMO, and what is installed in it."""

    session: Client
    source: NetFile
    network: Network
    settings: Settings
    recorder: Recorder
    agents: frozenset[str]
    """The signals that have an agent."""
    detectors: Sequence[Detector] = ()
    signal_free: SignalFree = field(default_factory=SignalFree)


@dataclass(frozen=True, kw_only=True)
class Views:
    """The traffic as it is and as the agents see it. With full sensing, the two are one."""

    true: "Traffic"
    sensed: "Traffic"
    """Probes put what they read here."""
    vehicles: "VehicleTracker"
    """It follows every vehicle."""
    connected: "VehicleTracker | None"
    """It follows the connected vehicles, if the agents see only those."""


class News(NamedTuple):
    """The vehicles to which something happened since the last news."""

    departed: Sequence[str] = ()
    arrived: Sequence[str] = ()
    teleported: Sequence[str] = ()


class Probe(Protocol):
    """It reads one kind of thing from SUMO. It overrides only the steps that it needs."""

    steers: bool = False
    """It commands vehicles, so the loop may skip no simulation step."""

    def follow(self, news: News) -> None:
        """Called whenever SUMO has advanced."""
        return

    def read(self, now: float, elapsed_s: float) -> None:
        """Called once a second, before the agents decide."""
        return

    def steer(self, now: float) -> None:
        """Called before every step, if it `steers`."""
        return

    def finish(self, outcome: Outcome, folder: Path) -> None:
        """The run is over and SUMO is closed. Add to the outcome and the run folder."""
        return
