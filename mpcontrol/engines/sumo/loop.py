"""The simulation loop: step SUMO, read the probes, let the due agents decide, set the lights."""

import math
from collections.abc import Callable

from traci.exceptions import TraCIException

from mpcontrol.control.dispatch import Dispatcher
from mpcontrol.engines.sumo.heads import SignalHeads
from mpcontrol.engines.sumo.probes import make_probes
from mpcontrol.engines.sumo.probes.probe import News, Site
from mpcontrol.signals.timing import EPSILON_S, whole_steps_s

GRIDLOCK_S = 900.0
"""A run with no end time stops once no vehicle has moved for this long: several of any cycle."""


class Loop:
    def __init__(self, site: Site, dispatcher: Dispatcher) -> None:
        self._api, self._recorder, self._dispatcher = site.session.api, site.recorder, dispatcher
        self._step = site.session.stepper()
        self._heads = SignalHeads(self._api, site.source, site.session.lights_setter())
        self.probes, self._views = make_probes(site)
        self._step_s: float = self._api.simulation.getDeltaT()
        self._period_s = whole_steps_s(1.0, self._step_s)
        self.now: float = self._api.simulation.getTime()
        self._moved_at = self.now
        self.gridlocked = False

    def run(self, end_s: float | None, carry_on: Callable[[float], bool]) -> None:
        """Run to `end_s`, or until everyone has arrived, for as long as `carry_on(now)` agrees."""
        api, dispatcher = self._api, self._dispatcher
        steering = [probe for probe in self.probes if probe.steers]
        self._tell(News(departed=api.vehicle.getIDList()))
        next_reading = self.now
        while True:
            now = self.now
            if now >= next_reading - EPSILON_S:
                for probe in self.probes:
                    probe.read(now, self._period_s)
                next_reading = round(now + self._period_s, 3)
                if end_s is None and self._finished(now):
                    return
            if (end_s is not None and now >= end_s - EPSILON_S) or not carry_on(now):
                return
            for time, signal, state in dispatcher.advance(now, self._views.sensed):
                self._heads.show(signal.id, state)
                self._recorder.lights(time, signal, state)
            until = min(next_reading, dispatcher.next_event_s, end_s or math.inf)
            for probe in steering:
                probe.steer(now)
                until = round(now + self._step_s, 3)
            step = self._step(until)
            self.now = step.time_s
            self._tell(News(step.departed, step.arrived, step.teleported))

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
                gone = [name for name in self._views.vehicles.names if name not in present]
                self._tell(News(arrived=gone))

    def _tell(self, news: News) -> None:
        for probe in self.probes:
            probe.follow(news)

    def _finished(self, now: float) -> bool:
        vehicles = self._views.vehicles
        if vehicles.moving or not vehicles.names:
            self._moved_at = now
        self.gridlocked = now - self._moved_at >= GRIDLOCK_S
        return self.gridlocked or not self._api.simulation.getMinExpectedNumber()
