"""Driving vehicles along their plans through signal-free junctions."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from time import perf_counter

from mpcontrol.aim.log import Log
from mpcontrol.aim.manager import STEP_S, Manager, Reservation
from mpcontrol.control.walk_weights import WalkWeights
from mpcontrol.engines.outcome import Outcome
from mpcontrol.engines.sumo.heads import SignalHeads
from mpcontrol.engines.sumo.probes.approaching import Lookout
from mpcontrol.engines.sumo.probes.probe import News, Probe, Site, Views
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.signals.timing import EPSILON_S

_FREE, _WARY = 0b100111, 0b000111
"""SUMO's speed modes. Both follow safely and pass red. The wary also yield inside the junction."""
_ON_PLAN_M, _GIVE_UP_M = 0.3, 12.0
_LAST_LOOK_M, _AT_LINE_M = 0.3, 0.05
"""A vehicle exactly at the line is already inside, so it must decide a little before."""


@dataclass
class _Drive:
    manager: Manager
    slot: Reservation
    line_m: float
    """What the odometer reads at the stop line."""
    own_modes: tuple[int, int]
    position_m: float
    entered_s: float | None = None
    left_s: float | None = None


class Guidance(Probe):
    """The lights stay red. A vehicle may pass them only while it holds a slot and keeps to it."""

    steers = True

    def __init__(self, site: Site, views: Views) -> None:
        api = site.session.api
        step_s = api.simulation.getDeltaT()
        self._traffic = views.sensed
        self._arrived: Sequence[str] = ()
        self._api, self._step_s, self._log = api, step_s, Log()
        layouts, settings = site.signal_free.layouts, site.settings
        self._managers = [Manager(lay, settings.at(lay.signal.id), step_s) for lay in layouts]
        self._estimators = [WalkWeights(layout.signal, settings) for layout in layouts]
        self._heads = SignalHeads(api, site.source)
        self._lookout = Lookout(api)
        import_module("ortools.sat.python.cp_model")  # Now, so that no decision waits for it.
        self._drives: dict[str, _Drive] = {}
        self._shown = [""] * len(layouts)
        self._due_s = -math.inf

    def follow(self, news: News) -> None:
        self._arrived = news.arrived

    def finish(self, outcome: Outcome, folder: Path) -> None:
        counts = sum((manager.counts for manager in self._managers), Counter[str]())
        outcome.signal_free |= self._log.close(folder, counts)

    def steer(self, now: float) -> None:
        arrived, traffic = self._arrived, self._traffic
        for name in (*arrived, *self._api.simulation.getStartingTeleportIDList()):
            if name in self._drives:
                self._end(name, present=name not in arrived)
        if now >= self._due_s - EPSILON_S:
            self._due_s = now + STEP_S
            for manager, estimator in zip(self._managers, self._estimators, strict=True):
                self._decide(manager, estimator, now, traffic)
        for name, drive in list(self._drives.items()):
            if name in self._drives:
                self._drive(name, drive, now)
        for index, manager in enumerate(self._managers):
            if manager.signal.crosswalks or not self._shown[index]:
                self._keep_walks_back(manager, now)
                if (state := manager.state(now)) != self._shown[index]:
                    self._heads.show(manager.signal.id, state)
                    self._shown[index] = state

    def _decide(
        self, manager: Manager, estimator: WalkWeights, now: float, traffic: Traffic
    ) -> None:
        started, signal, vehicle = perf_counter(), manager.signal, self._api.vehicle
        seen = traffic.observe(signal, now, None)
        lanes = self._lookout.lanes(manager.layout, manager.reservations, self._drives)
        distances = {v.name: distance for lane in lanes for v, distance in lane}
        empty = [now + self._lookout.empty_in_s(crosswalk) for crosswalk in signal.crosswalks]
        room = self._lookout.room(manager.layout) if distances else {}
        slots, walks = manager.decide(seen, [[v for v, _ in lane] for lane in lanes], room, empty)
        for slot in slots:
            name = slot.passage.vehicle.name
            own = vehicle.getSpeedMode(name), vehicle.getLaneChangeMode(name)
            line = vehicle.getDistance(name) + distances[name]
            self._drives[name] = _Drive(manager, slot, line, own, -distances[name])
            vehicle.setSpeedMode(name, _FREE)
            vehicle.setLaneChangeMode(name, 0)
        for b in walks:
            self._log.walk(signal, b, *manager.walks[b])
        if distances or walks:
            self._log.durations_s.append(perf_counter() - started)
        self._log.pedestrians(seen.people, estimator.estimates(seen))

    def _drive(self, name: str, drive: _Drive, now: float) -> None:
        api, slot, step = self._api.vehicle, drive.slot, self._step_s
        vehicle = slot.passage.vehicle
        before, position = drive.position_m, api.getDistance(name) - drive.line_m
        drive.position_m, length = position, vehicle.path.length_m
        if before <= 0 < position:
            drive.entered_s = now - step * position / (position - before)
        if before <= length < position:
            drive.left_s = now - step * (position - length) / (position - before)
        if position > length + vehicle.body.length_m:
            return self._end(name)
        planned, target = (slot.trajectory.at(now + ahead - slot.made_s) for ahead in (0, step))
        speed, lag = max(target - position, 0.0) / step, planned - position
        brakes, left_m = vehicle.body.deceleration, -position - _LAST_LOOK_M
        if abs(lag) > _ON_PLAN_M or (
            position < 0 and speed**2 / (2 * brakes) > left_m - speed * step
        ):
            next_m_s = min(speed, api.getSpeed(name) + vehicle.body.acceleration * step)
            late_s = max(abs(lag), speed * step - next_m_s * step) / max(speed, 1.0)
            late = late_s > drive.manager.margin_s / 2
            if self._can_stop(name, drive):
                last_chance = next_m_s**2 / (2 * brakes) > left_m - next_m_s * step
                if lag > _GIVE_UP_M or (last_chance and (late or not self._clear(name, drive))):
                    return self._revoke(name, drive)
            elif late and position < length:
                self._take_care(drive, late_s)
        return api.setSpeed(name, speed)  # type: ignore[no-any-return]

    def _can_stop(self, name: str, drive: _Drive) -> bool:
        """SUMO brakes step by step."""
        api, step = self._api.vehicle, self._step_s
        speed, less = api.getSpeed(name), drive.slot.passage.vehicle.body.deceleration * step
        steps = int(speed / less)
        braking_m = step * (steps * speed - less * steps * (steps + 1) / 2)
        return bool(api.getDistance(name) + braking_m <= drive.line_m - _AT_LINE_M)

    def _revoke(self, name: str, drive: _Drive) -> None:
        """It stops at the line, and so must those behind it."""
        lane = drive.slot.passage.vehicle.path.entry_lane
        behind = [
            other
            for other, held in drive.manager.reservations.items()
            if held.passage.vehicle.path.entry_lane == lane and held.entry_s > drive.slot.entry_s
        ]
        for vehicle in (name, *behind):
            if self._can_stop(vehicle, self._drives[vehicle]):
                self._end(vehicle, missed=True)

    def _clear(self, name: str, drive: _Drive) -> bool:
        """Nobody is on its crosswalks or late in its way, and it still means to take this path."""
        manager, vehicle = drive.manager, drive.slot.passage.vehicle
        layout = manager.layout
        return (
            not any(
                self._lookout.crossing(manager.signal.crosswalks[b])
                for b in layout.crosswalks(vehicle.path, vehicle.body)
            )
            and self._lookout.path_of(name, layout) is vehicle.path
            and not any(
                held.late_s and layout.conflict(vehicle.path, vehicle.body, other.path, other.body)
                for held in manager.reservations.values()
                if (other := held.passage.vehicle) is not vehicle
            )
        )

    def _take_care(self, drive: _Drive, late_s: float) -> None:
        """It is late and cannot stop. Those who cannot stop either get SUMO's own caution back."""
        if not drive.slot.late_s:
            drive.manager.counts["late_inside"] += 1
            for name in drive.manager.reservations:
                self._api.vehicle.setSpeedMode(name, _WARY)
        drive.slot.late_s = max(late_s, drive.slot.late_s + (self._step_s if late_s > 1 else 0.0))

    def _keep_walks_back(self, manager: Manager, now: float) -> None:
        """A walk does not begin while a vehicle with a slot has yet to clear it."""
        for b, (start, end) in enumerate(manager.walks):
            if abs(now - start) < self._step_s / 2:
                for name, held in manager.reservations.items():
                    vehicle = held.passage.vehicle
                    span = manager.layout.crosswalks(vehicle.path, vehicle.body).get(b)
                    if (
                        span
                        and held.entry_s < end
                        and self._drives[name].position_m < span[1] + vehicle.body.length_m
                    ):
                        manager.walks[b] = (
                            round(start + self._step_s, 3),
                            round(end + self._step_s, 3),
                        )

    def _end(self, name: str, *, missed: bool = False, present: bool = True) -> None:
        drive, api = self._drives.pop(name), self._api.vehicle
        del drive.manager.reservations[name]
        drive.manager.counts["missed_slots" if missed else "passages"] += 1
        self._log.passage(drive.manager.signal, drive.slot, drive.entered_s, drive.left_s)
        if present:
            api.setSpeed(name, -1)
            api.setSpeedMode(name, drive.own_modes[0])
            api.setLaneChangeMode(name, drive.own_modes[1])
