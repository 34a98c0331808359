"""Which junctions go without signals."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from mpcontrol.errors import unknown
from mpcontrol.netconvert import netconvert
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.settings import Settings

if TYPE_CHECKING:
    from mpcontrol.aim.geometry import Layout
    from mpcontrol.aim.regions import Regions


@dataclass
class SignalFree:
    layouts: "list[Layout]" = field(default_factory=list)
    """For SUMO."""
    regions: "list[Regions]" = field(default_factory=list)
    """For the queue engine."""
    refused: dict[str, str] = field(default_factory=dict)
    """The junctions that cannot be managed, and why."""

    @property
    def names(self) -> list[str]:
        return [layout.signal.id for layout in self.layouts] + [r.signal.id for r in self.regions]


def with_stop_lines(source: NetFile, names: tuple[str, ...], folder: Path) -> Path:
    """The net, or a copy in which the named junctions that had no signal have one."""
    net, lacking = source.net, []
    for name in names:
        if name == "all" or name in source.programs:
            continue
        if not net.hasNode(name):
            raise unknown(
                "junction", name, [*source.programs, *(n.getID() for n in net.getNodes())]
            )
        if not any(c.getTLSID() for c in net.getNode(name).getConnections()):
            lacking.append(name)
    if not lacking:
        return source.path
    copy = netconvert([], "--sumo-net-file", source.path, "--tls.set", ",".join(lacking))
    return copy.save(folder / "signal-free.net.xml")


def choose(source: NetFile, network: Network, settings: Settings) -> SignalFree:
    # Imported here, so that a run with signals everywhere does not load them.
    from mpcontrol.aim.geometry import Layout, UnmanageableError
    from mpcontrol.aim.regions import Regions

    chosen, everywhere = SignalFree(), "all" in (settings.signal_free or ())
    wanted = {_signal_of(source, name) for name in settings.signal_free or () if name != "all"}
    for signal in network.signals:
        if signal.id in wanted or (
            everywhere and (not settings.only or signal.id in settings.only)
        ):
            try:
                if signal.id in source.schedules:
                    raise UnmanageableError("a time-of-day schedule switches its program")
                if settings.engine == "queue":
                    chosen.regions.append(Regions(source.net, signal, lefthand=source.lefthand))
                else:
                    chosen.layouts.append(Layout(source.net, signal))
            except UnmanageableError as reason:
                chosen.refused[signal.id] = str(reason)
    for name in sorted(wanted - {signal.id for signal in network.signals}):
        chosen.refused[name] = network.other_lights.get(name, "no road leads through it")
    return chosen


def _signal_of(source: NetFile, name: str) -> str:
    if name in source.programs:
        return name
    return next(
        (c.getTLSID() for c in source.net.getNode(name).getConnections() if c.getTLSID()), name
    )
