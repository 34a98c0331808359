"""The simulation loop: step SUMO, read it, let the due agents decide, set the lights."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from traci.constants import TL_RED_YELLOW_GREEN_STATE
from traci.exceptions import TraCIException

from mpcontrol.engines.job import Job
from mpcontrol.engines.sumo.buses import BusTracker
from mpcontrol.engines.sumo.guidance import Guidance
from mpcontrol.engines.sumo.people import PeopleTracker
from mpcontrol.engines.sumo.region import RegionMeter
from mpcontrol.engines.sumo.sensors import DetectorSensor, Sensor, VehicleSensor
from mpcontrol.engines.sumo.session import Client
from mpcontrol.sensing.detectors import Detector
from mpcontrol.sensing.faults import Faults
from mpcontrol.signals.timing import EPSILON_S

GRIDLOCK_S = 900.0
"""A run with no end time stops once no vehicle has moved for this long."""
_STUCK_S = 300.0


class Loop:
    def __init__(
        self, session: Client, job: Job, detectors: Sequence[Detector], faults: Faults | None
    ) -> None:
        network, settings, dispatcher = job.network, job.settings, job.dispatcher
        self._api, self._dispatcher, self._recorder = session.api, dispatcher, job.recorder
        vehicles = partial(
            VehicleSensor, session, job.source, network, learn=settings.turn_ratios is None
        )
        self._truth = vehicles()
        self._followers: list[VehicleSensor | BusTracker] = [self._truth]
        self._sensor: Sensor = self._truth
        if faults:
            self._sensor = DetectorSensor(session, network, detectors, faults)
        elif settings.sensing == "connected" and dispatcher.agents:
            self._sensor = vehicles(penetration=settings.penetration, seed=settings.seed or 0)
            self._followers.append(self._sensor)
        self.region = None
        if network.region:
            sample = self._sensor.tracker if isinstance(self._sensor, VehicleSensor) else None
            sample = None if self._sensor is self._truth else sample
            self.region = RegionMeter(session, job.source, network.region, settings, sample)
            self._sensor.traffic.region = self.region.seen
        self._buses = None
        if settings.buses_ask and dispatcher.agents:
            self._buses = BusTracker(session, network, settings.bus_notice)
            self._followers.append(self._buses)
        self.people = PeopleTracker(session, network)
        controlled = {agent.signal.id for agent in dispatcher.agents}
        self._others = [signal for signal in network.signals if signal.id not in controlled]
        self._other_states = [""] * len(self._others)
        self._states = session.poller(
            "trafficlight", "getRedYellowGreenState", TL_RED_YELLOW_GREEN_STATE
        )
        self._step_s: float = self._api.simulation.getDeltaT()
        self._period_s = math.ceil(1 / self._step_s - EPSILON_S) * self._step_s
        self.now: float = self._api.simulation.getTime()
        self._moved_at = self.now
        self.gridlocked = False
        self.guidance = Guidance(self._api, job, self._step_s) if job.signal_free.layouts else None

    def run(self, end_s: float | None, carry_on: Callable[[float], bool]) -> None:
        """Run to `end_s`, or until everyone has arrived, for as long as `carry_on(now)` agrees."""
        api, dispatcher = self._api, self._dispatcher
        simulation = api.simulation
        for follower in self._followers:
            follower.follow(api.vehicle.getIDList(), (), ())
        next_reading, arrived = self.now, ()
        while True:
            now = self.now
            if now >= next_reading - EPSILON_S:
                self._read(now)
                next_reading = round(now + self._period_s, 3)
                if end_s is None and self._finished(now):
                    return
            if (end_s is not None and now >= end_s - EPSILON_S) or not carry_on(now):
                return
            for time, signal, state in dispatcher.advance(now, self._sensor.traffic):
                api.trafficlight.setRedYellowGreenState(signal.id, state)
                self._recorder.lights(time, signal, state)
            until = min(next_reading, dispatcher.next_event_s, end_s or math.inf)
            if self.guidance:
                self.guidance.step(now, self._sensor.traffic, arrived)
                until = round(now + self._step_s, 3)
            api.simulationStep(until)
            self.now = simulation.getTime()
            departed, arrived = simulation.getDepartedIDList(), simulation.getArrivedIDList()
            if self.region:
                self.region.arrived += len(arrived)
            moved = simulation.getEndingTeleportIDList()
            for follower in self._followers:
                follower.follow(departed, arrived, moved)

    def run_among_others(self, end_s: float, carry_on: Callable[[float], bool]) -> None:
        """As `run`, where another client may remove a vehicle that we are about to ask about."""
        failed_at = None
        while True:
            try:
                return self.run(end_s, carry_on)
            except TraCIException:
                if failed_at == self.now:
                    raise
                failed_at, present = self.now, set(self._api.vehicle.getIDList())
                gone = [name for name in self._truth.tracker.names if name not in present]
                for follower in self._followers:
                    follower.follow((), gone, ())

    def stuck(self) -> str | None:
        """A note on the vehicles that have stood for far longer than any red, if there are any."""
        vehicle = self._api.vehicle
        waits = [(vehicle.getWaitingTime(name), name) for name in vehicle.getIDList()]
        if not (stuck := [wait for wait in waits if wait[0] >= _STUCK_S]):
            return None
        longest_s, name = max(stuck)
        return (
            f"{len(stuck)} vehicle(s) had not moved for {_STUCK_S:g} s at the end. The first was "
            f"'{name}', on lane '{vehicle.getLaneID(name)}' since {self.now - longest_s:g} s."
        )

    def _finished(self, now: float) -> bool:
        if self._truth.tracker.moving or not self._truth.tracker.names:
            self._moved_at = now
        self.gridlocked = now - self._moved_at >= GRIDLOCK_S
        return self.gridlocked or not self._api.simulation.getMinExpectedNumber()

    def _read(self, now: float) -> None:
        truth, recorder = self._truth, self._recorder
        states = self._states([signal.id for signal in self._others]) if self._others else []
        for signal, state, before in zip(self._others, states, self._other_states, strict=True):
            if state != before:
                recorder.lights(now - self._step_s, signal, state)
        self._other_states = states

        green = recorder.green
        delay, crossed = truth.read(now, self._period_s, green)
        if self._sensor is not truth:
            self._sensor.read(now, self._period_s, green)
        self._sensor.traffic.called_since_s, begun = self.people.read(now, self._period_s)
        self._sensor.traffic.people = self.people.counts()
        recorder.crossings(begun)
        if self._buses:
            self._sensor.traffic.buses = self._buses.read()
        traffic = truth.traffic
        recorder.traffic(now, traffic.waiting_since_s, delay, crossed)
        if self.region:
            self.region.read(now, len(truth.tracker.names), record=recorder.sample_due(now))
        if recorder.sample_due(now):
            counts = (len(truth.tracker.names), len(self._api.simulation.getPendingVehicles()))
            recorder.sample(now, *counts, traffic.queues, traffic.halted.sum())
