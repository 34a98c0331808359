"""What an engine is given."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from mpcontrol.aim.junctions import SignalFree
from mpcontrol.control.dispatch import Dispatcher
from mpcontrol.control.presets import Preset
from mpcontrol.engines.record import Recorder
from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.settings import Settings


@dataclass(frozen=True, kw_only=True)
class Job:
    folder: Path
    config: SumoConfig
    source: NetFile
    network: Network
    settings: Settings
    preset: Preset
    dispatcher: Dispatcher
    recorder: Recorder
    carry_on: Callable[[float], bool]
    """Told the simulation time now and then; False stops the run."""
    signal_free: SignalFree
    label: str | None = None
    """Tells this run's copies of the user's own outputs from those of runs beside it."""

    @property
    def controlled(self) -> list[str]:
        return [agent.signal.id for agent in self.dispatcher.agents] + self.signal_free.names

    @property
    def retimed(self) -> list[str]:
        """The signals that run a baseline's program with the agents' clearances."""
        if self.preset.weight or not self.settings.same_clearances:
            return []
        return [signal.id for signal in self.network.signals if not signal.left_alone]
