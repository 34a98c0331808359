"""The simulation loop: step SUMO, read it, let the due agents decide, set the lights."""

import math
from collections.abc import Callable

import numpy as np
from traci.constants import TL_RED_YELLOW_GREEN_STATE

from mpcontrol.control.dispatch import Dispatcher
from mpcontrol.engines.record import Recorder
from mpcontrol.engines.sumo.people import PeopleTracker
from mpcontrol.engines.sumo.session import Session
from mpcontrol.engines.sumo.vehicles import VehicleTracker
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.sensing.fleet import QueueCounter
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.signals.timing import EPSILON_S

_TURNS_AT_ONCE = 10
GRIDLOCK_S = 900.0
"""A run with no end time stops once no vehicle has moved for this long."""


class Loop:
    def __init__(
        self,
        session: Session,
        source: NetFile,
        network: Network,
        dispatcher: Dispatcher,
        traffic: Traffic,
        recorder: Recorder,
    ) -> None:
        self._api, self._dispatcher = session.api, dispatcher
        self._traffic, self._recorder = traffic, recorder
        self._vehicles = VehicleTracker(session, source, network)
        self._counter = QueueCounter(network)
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

    def run(self, end_s: float | None, carry_on: Callable[[float], bool]) -> None:
        """Run to `end_s`, or until everyone has arrived, for as long as `carry_on(now)` agrees."""
        api, dispatcher = self._api, self._dispatcher
        simulation, vehicles = api.simulation, self._vehicles
        vehicles.add(api.vehicle.getIDList())
        next_reading = self.now
        while True:
            now = self.now
            if now >= next_reading - EPSILON_S:
                self._read(now)
                next_reading = round(now + self._period_s, 3)
                if end_s is None and self._finished(now):
                    return
            if (end_s is not None and now >= end_s - EPSILON_S) or not carry_on(now):
                return
            for time, signal, state in dispatcher.advance(now, self._traffic):
                api.trafficlight.setRedYellowGreenState(signal.id, state)
                self._recorder.lights(time, signal, state)
            api.simulationStep(min(next_reading, dispatcher.next_event_s, end_s or math.inf))
            self.now = simulation.getTime()
            arrived = simulation.getArrivedIDList()
            vehicles.remove(arrived)
            vehicles.add(name for name in simulation.getDepartedIDList() if name not in arrived)
            vehicles.relocate(simulation.getEndingTeleportIDList())

    def _finished(self, now: float) -> bool:
        if self._vehicles.moving or not self._vehicles.names:
            self._moved_at = now
        self.gridlocked = now - self._moved_at >= GRIDLOCK_S
        return self.gridlocked or not self._api.simulation.getMinExpectedNumber()

    def _read(self, now: float) -> None:
        traffic, recorder, vehicles = self._traffic, self._recorder, self._vehicles
        fleet, crossed = vehicles.read(now)
        queues, halted, losing = self._counter.count(fleet)
        if len(vehicles.turns) >= _TURNS_AT_ONCE:
            traffic.ratios.observe(*np.array(vehicles.turns).T)
            vehicles.turns.clear()
        traffic.update(now, queues, halted, crossed)
        traffic.called_since_s, begun = self.people.read(now, self._period_s)

        states = self._states([signal.id for signal in self._others])
        for signal, state, before in zip(self._others, states, self._other_states, strict=True):
            if state != before:
                recorder.lights(now - self._step_s, signal, state)
        self._other_states = states
        recorder.crossings(begun)
        recorder.traffic(now, traffic.waiting_since_s, losing * self._period_s, crossed)
        if recorder.sample_due(now):
            outside = len(self._api.simulation.getPendingVehicles())
            recorder.sample(now, len(vehicles.names), outside, queues, halted.sum())
