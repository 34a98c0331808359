"""The probes that read a running SUMO. A run has only those that it needs."""

from mpcontrol.engines.sumo.probes.buses import BusProbe
from mpcontrol.engines.sumo.probes.detectors import DetectorProbe
from mpcontrol.engines.sumo.probes.emergency import EmergencyProbe
from mpcontrol.engines.sumo.probes.measures import MeasuresProbe
from mpcontrol.engines.sumo.probes.people import PeopleProbe
from mpcontrol.engines.sumo.probes.probe import Probe, Site, Views
from mpcontrol.engines.sumo.probes.recording import OwnPlanProbe, TimeseriesProbe
from mpcontrol.engines.sumo.probes.region import RegionProbe
from mpcontrol.engines.sumo.probes.vehicles import VehicleProbe


def make_probes(site: Site) -> tuple[list[Probe], Views]:
    """The probes in the order in which they are read, and the traffic that they keep current."""
    network, settings = site.network, site.settings
    everyone = VehicleProbe(site)
    connected = detectors = None
    if site.detectors:
        detectors = DetectorProbe(site)
    elif settings.sensing == "connected" and site.agents:
        connected = VehicleProbe(site, only_connected=True)
    views = Views(
        true=everyone.traffic,
        sensed=(detectors or connected or everyone).traffic,
        vehicles=everyone.tracker,
        connected=connected.tracker if connected else None,
    )
    probes: list[Probe | None] = [
        OwnPlanProbe(site) if len(site.agents) < len(network.signals) else None,
        everyone,
        connected,
        detectors,
        PeopleProbe(site, views) if network.crosswalks else None,
        BusProbe(site, views) if settings.buses_ask and site.agents else None,
        EmergencyProbe(site, views) if settings.preempt and site.agents else None,
        RegionProbe(site, views) if network.region else None,
        TimeseriesProbe(site, views),
        MeasuresProbe(site, views) if site.recorder.has_folder and network.movements else None,
        _guidance(site, views) if site.signal_free.layouts else None,
    ]
    return [probe for probe in probes if probe], views


def _guidance(site: Site, views: Views) -> Probe:
    """Imported here, since it brings all the code of the signal-free junctions with it."""
    from mpcontrol.engines.sumo.probes.guidance import Guidance

    return Guidance(site, views)
