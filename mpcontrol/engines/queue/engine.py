"""One run on the queue model, driven by the same agents as in SUMO."""

import math
import time
from functools import partial
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np
from numpy.typing import NDArray

from mpcontrol.audit.log import SignalLog
from mpcontrol.demand.paths import PathFinder
from mpcontrol.demand.read import Demand
from mpcontrol.engines.changeover import Changeover
from mpcontrol.engines.job import Job
from mpcontrol.engines.outcome import BICYCLE, Outcome, Trip
from mpcontrol.engines.queue.lights import Lights, Plans, play, play_retimed
from mpcontrol.engines.queue.model import QueueModel
from mpcontrol.engines.queue.regions import RegionService
from mpcontrol.engines.queue.travellers import Travellers, draw_travellers
from mpcontrol.engines.record import Crossing
from mpcontrol.engines.sumo.baseline import write_baseline
from mpcontrol.engines.sumo.release import released
from mpcontrol.errors import SimulationError
from mpcontrol.network.model import BUS_CLASSES, Signal
from mpcontrol.sensing.observation import BusCall
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import Floats, Ints, TurningRatios

_LONGEST_DRAIN_S = 4 * 3600.0
"""A run with no end time stops this long after its last departure."""


def run_queue(job: Job) -> tuple[Outcome, SignalLog]:
    demand = job.config.demand(routed=True)
    finder = PathFinder(job.source.net, job.network, demand)
    travellers = draw_travellers(demand, finder, job.config.scale, job.settings.seed or 0)
    bus_types = [kind for kind, own in demand.classes.items() if own in BUS_CLASSES]
    loop = _Loop(job, travellers, np.isin(travellers.type, bus_types))
    outcome = Outcome(job.config.begin_s, collisions=None)
    started = time.perf_counter()
    try:
        loop.run(job.config.end_s or demand.end_s + _LONGEST_DRAIN_S)
    except SimulationError as error:
        outcome.failure = str(error)
    outcome.end_s, outcome.stepping_s = loop.now, time.perf_counter() - started
    model = loop.model
    people = model.waiting[model.queue[model.waiting] >= model.movements]
    waits = zip(model.queue[people].tolist(), model.reach_s[people].tolist(), strict=True)
    job.recorder.close([Crossing(loop.now, q - model.movements, loop.now - t) for q, t in waits])
    trips = _trips(demand, travellers, model, loop.now)
    due = zip(trips, travellers.depart_s[travellers.driving][: len(trips)].tolist(), strict=True)
    outcome.trips = [trip for trip, due_s in due if not job.recorder.is_warming_up(due_s)]
    outcome.notes = [f"Left out: {count} {what}." for what, count in demand.skipped.items()]
    if job.signal_free.regions:
        outcome.signal_free = {"junctions": job.signal_free.names}
    _write_log(job.folder / "signals.xml", loop.lights.log)
    return outcome, loop.lights.log


def _own_plans(job: Job, signals: list[Signal]) -> Plans:
    """The lights of the signals that have no agent."""
    files, replaced, switched = write_baseline(job, step_s=1.0)
    source, begin_s = job.source, job.config.begin_s
    if files:
        source = released(job.config, replaced, job.folder, "run").load_net(*files)
    return Plans(
        play_retimed(signal, switched[signal.id], Changeover(signal, job.settings, 1.0), begin_s)
        if signal.id in switched
        else play(signal, source, begin_s)
        for signal in signals
    )


class _Loop:
    def __init__(self, job: Job, travellers: Travellers, buses: NDArray[np.bool_]) -> None:
        network = job.network
        self._buses = buses
        self._owners = [signal for signal in network.signals for _ in signal.movements]
        self._job, self._travellers = job, travellers
        self.now = job.config.begin_s
        self.model, self.lights = QueueModel(network, travellers), Lights(network)
        ratios = TurningRatios(network, learn=job.settings.turn_ratios is None)
        self._traffic = self._sensed = Traffic(network, ratios)
        self._seen = np.ones(len(travellers.depart_s), dtype=bool)
        if job.settings.sensing == "connected":
            self._sensed = Traffic(network, ratios)
            dice = np.random.default_rng([job.settings.seed or 0, 1])
            self._seen = dice.random(len(self._seen)) < job.settings.penetration
        regions, controlled = job.signal_free.regions, set(job.controlled)
        self._free = RegionService(regions, network, job.settings) if regions else None
        others = [signal for signal in network.signals if signal.id not in controlled]
        self._plans = _own_plans(job, others)

    def run(self, end_s: float) -> None:
        """Agents decide at their own times within a step, on the queues at its start."""
        job, model, lights = self._job, self.model, self.lights
        drains = job.config.end_s is None
        while self.now < end_s - 1e-6 and job.carry_on(self.now):
            start, end = self.now, min(round(self.now + job.settings.queue_step, 3), end_s)
            changes = job.dispatcher.advance(end - 1e-3, self._sensed)
            changes += self._plans.advance(end - 1e-3)
            service = lights.service(changes, start, end)
            allowed = self._free.service(self._sensed, start, end) if self._free else None
            served = model.step(
                end, service if allowed is None else service + allowed, lights.opened_s
            )
            if self._free and allowed is not None:
                self._free.served(
                    allowed, model.standing, np.bincount(served[1], minlength=len(service))
                )
            self._record(end, *served)
            for change in changes:
                job.recorder.lights(*change)
            self.now = end
            if drains and (model.queue < 0).all() and model.reach_s.max(initial=0) <= end:
                break

    def _record(self, now: float, leaving: Ints, left: Ints, wait: Floats) -> None:
        model, traffic, recorder = self.model, self._traffic, self._job.recorder
        count, standing = model.movements, model.standing
        halted = standing[:count].astype(float)
        queues = halted + np.bincount(model.queue[model.approaching(now)], minlength=count)
        drove = left < count
        crossed = np.bincount(left[drove], minlength=count).astype(float)
        reported = drove & self._seen[leaving]
        traffic.ratios.observe(left[reported], model.queue[leaving[reported]])
        sight = partial(model.sighting, now, self._seen)
        traffic.update(now, queues, halted, crossed, sight)
        if self._sensed is not traffic:
            fleet, share = sight().fleet, self._job.settings.penetration
            seen = (fleet.movement, fleet.movement[fleet.speed_m_s == 0], left[reported])
            near, stopped, went = (np.bincount(m, minlength=count) / share for m in seen)
            self._sensed.update(now, near, stopped, went, sight)
        if not drove.all():
            walked = zip(left[~drove].tolist(), wait[~drove].tolist(), strict=True)
            recorder.crossings([Crossing(now, queue - count, stood) for queue, stood in walked])
        calls = self._sensed.called_since_s = [math.inf] * (len(standing) - count)
        self._sensed.people = standing[count:].tolist()
        people = model.waiting[model.queue[model.waiting] >= count][::-1]
        for queue, since in zip(
            model.queue[people].tolist(), model.reach_s[people].tolist(), strict=True
        ):
            calls[queue - count] = since
        if self._job.settings.buses_ask:
            self._sensed.buses = self._bus_calls(now)
        delay = np.bincount(left[drove], wait[drove], count).astype(float, copy=False)
        if not recorder.is_warming_up(self.now):
            recorder.traffic(self.now, traffic.waiting_since_s, delay, crossed)
        if recorder.sample_due(now):
            vehicles = int(self._travellers.driving[model.under_way].sum())
            recorder.sample(now, vehicles, 0, queues, halted.sum())

    def _bus_calls(self, now: float) -> dict[str, list[BusCall]]:
        model, calls = self.model, dict[str, list[BusCall]]()
        buses = model.under_way[self._buses[model.under_way]]
        near = model.reach_s[buses] <= now + self._job.settings.bus_notice
        for bus in buses[near & (model.queue[buses] >= 0)].tolist():
            signal = self._owners[model.queue.item(bus)]
            own = model.queue.item(bus) - signal.first_movement
            late = model.delay_s.item(bus) + max(now - model.reach_s.item(bus), 0)
            call = BusCall(own, 0, late, signal.movements[own].bus_lane)
            calls.setdefault(signal.id, []).append(call)
        return calls


def _trips(demand: Demand, travellers: Travellers, model: QueueModel, end_s: float) -> list[Trip]:
    delay = model.delay_s.copy()
    delay[model.waiting] += end_s - model.reach_s[model.waiting]
    arrived = (model.queue < 0) & (model.reach_s <= end_s)
    travel = np.where(arrived, model.reach_s, end_s) - travellers.depart_s
    rows = np.flatnonzero(travellers.driving[: model.departed])
    columns = (travellers.stream, travellers.type, arrived, delay, travel)
    trips, seen = [], [0] * len(demand.streams)
    for index, kind, done, lost, took in zip(*(c[rows].tolist() for c in columns), strict=True):
        stream = demand.streams[index]
        name = f"{stream.id}.{seen[index]}" if seen[index] else stream.id
        seen[index] += 1
        vehicle_class = demand.classes.get(kind)
        trips.append(
            Trip(
                name,
                kind,
                bus=vehicle_class in BUS_CLASSES,
                cyclist=vehicle_class == BICYCLE,
                inserted=True,
                arrived=done,
                delay_s=lost,
                travel_time_s=took,
                waiting_time_s=lost,
            )
        )
    return trips


def _write_log(path: Path, log: SignalLog) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.write("<tlsStates>\n")
        for name, entries in log.items():
            start = f"    <tlsState id={quoteattr(name)}"
            file.writelines(f'{start} time="{t:.3f}" state="{state}"/>\n' for t, state in entries)
        file.write("</tlsStates>\n")
