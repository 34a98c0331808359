"""The probes that only feed the run's record."""

from traci.constants import TL_RED_YELLOW_GREEN_STATE

from mpcontrol.engines.sumo.probes.probe import Probe, Site, Views


class OwnPlanProbe(Probe):
    """Reads the lights of the signals that have no agent."""

    def __init__(self, site: Site) -> None:
        self._recorder = site.recorder
        self._signals = [signal for signal in site.network.signals if signal.id not in site.agents]
        self._names = [signal.id for signal in self._signals]
        self._shown = [""] * len(self._signals)
        self._states = site.session.poller(
            "trafficlight", "getRedYellowGreenState", TL_RED_YELLOW_GREEN_STATE
        )
        self._step_s: float = site.session.api.simulation.getDeltaT()

    def read(self, now: float, elapsed_s: float) -> None:
        states = self._states(self._names)
        for signal, state, before in zip(self._signals, states, self._shown, strict=True):
            if state != before:
                self._recorder.lights(now - self._step_s, signal, state)
        self._shown = states


class TimeseriesProbe(Probe):
    """Samples the whole network's vehicles and queues."""

    def __init__(self, site: Site, views: Views) -> None:
        self._simulation, self._recorder = site.session.api.simulation, site.recorder
        self._views = views

    def read(self, now: float, elapsed_s: float) -> None:
        if self._recorder.sample_due(now):
            self._recorder.sample(
                now,
                vehicles=len(self._views.vehicles.names),
                outside=len(self._simulation.getPendingVehicles()),
                queues=self._views.true.queues,
                halted=self._views.true.halted.sum(),
            )
