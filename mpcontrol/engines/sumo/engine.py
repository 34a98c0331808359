"""One run in SUMO, from its files to its outcome."""

import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from itertools import compress
from typing import Any

from mpcontrol.audit.log import SignalLog, read_log
from mpcontrol.engines.changeover import Changeover
from mpcontrol.engines.job import Job
from mpcontrol.engines.lockups import find_lockups
from mpcontrol.engines.outcome import Outcome
from mpcontrol.engines.sumo.accounting import (
    counting_everyone,
    discard_notes,
    shortfall,
    warning_notes,
)
from mpcontrol.engines.sumo.baseline import write_baseline
from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.engines.sumo.emissions import total_emissions, with_emissions
from mpcontrol.engines.sumo.folder import SumoFolder
from mpcontrol.engines.sumo.heads import SignalHeads, beyond_holding
from mpcontrol.engines.sumo.live import check_programs
from mpcontrol.engines.sumo.loop import GRIDLOCK_S, Loop
from mpcontrol.engines.sumo.outputs import read_statistics, read_trips
from mpcontrol.engines.sumo.placement import find_detectors
from mpcontrol.engines.sumo.probes.probe import Site
from mpcontrol.engines.sumo.programs import write_replay
from mpcontrol.engines.sumo.release import released
from mpcontrol.engines.sumo.session import Session
from mpcontrol.engines.sumo.standing import survey_standing
from mpcontrol.engines.sumo.switching import Switcher
from mpcontrol.errors import SimulationError
from mpcontrol.netfile import Program
from mpcontrol.sensing.faults import check_failed_detectors
from mpcontrol.words import counted


def run_sumo(job: Job) -> tuple[Outcome, SignalLog]:
    """Simulate. Once SUMO has started, whatever happens is reported in the outcome."""
    folder, network, settings = job.folder, job.network, job.settings
    counted, notes = counting_everyone(job.config, folder)
    if settings.emissions:
        counted = with_emissions(counted)
    files = SumoFolder(folder, counted, job.label)
    programs, replaced, switched = write_baseline(job, job.config.step_s)
    freed = beyond_holding(job.source).intersection(job.controlled).union(replaced)
    inputs = released(counted, freed, folder, "run")
    expected = inputs.load_net(*programs) if programs else job.source
    detectors, extra = [], []
    if settings.sensing == "detectors" and job.dispatcher.agents:
        own = job.config.files("additional-files") if settings.own_detectors else []
        watched = [agent.signal for agent in job.dispatcher.agents]
        extra.append(folder / "detectors.add.xml")
        detectors = find_detectors(job.source.net, network, watched, own, extra[0])
    if detectors:
        check_failed_detectors(detectors, settings)
    if job.signal_free.layouts:
        extra.append(
            files.record_drives(job.source.net, [lay.signal for lay in job.signal_free.layouts])
        )
    config = files.write_run([signal.id for signal in network.signals], programs + extra, inputs)

    session = Session(config, folder / "sumo.log", backend=settings.backend, gui=settings.gui)
    outcome, loop = Outcome(job.config.begin_s, notes=notes), None
    held = 0
    classes: dict[str, str] = {}
    sizes: dict[str, tuple[float, float]] = {}
    standing = None
    started = time.perf_counter()
    try:
        try:
            check_programs(
                session.api,
                expected,
                replaced=freed.intersection(job.controlled),
                from_state=bool(inputs.files("load-state")),
            )
            site = Site(
                session=session,
                source=job.source,
                network=network,
                settings=settings,
                recorder=job.recorder,
                agents=frozenset(agent.signal.id for agent in job.dispatcher.agents),
                detectors=detectors,
                signal_free=job.signal_free,
            )
            loop = Loop(site, job.dispatcher)
            loop.run(job.config.end_s, _switching(job, session.api, switched))
            standing = survey_standing(session.api)
        finally:
            outcome.stepping_s = time.perf_counter() - started
            with suppress(*session.errors):
                types = session.api.vehicletype
                classes = {t: types.getVehicleClass(t) for t in types.getIDList()}
                sizes = {t: (types.getLength(t), types.getWidth(t)) for t in types.getIDList()}
                held = len(session.api.vehicle.getLoadedIDList())
            session.close()
    except session.errors as error:
        outcome.failure = f"SUMO stopped: {session.explain(error)}"
    except SimulationError as error:
        outcome.failure = str(error)
    outcome.end_s = loop.now if loop else outcome.end_s
    if job.signal_free.layouts:
        outcome.signal_free = {"junctions": job.signal_free.names, "sizes": sizes}
    for probe in loop.probes if loop else ():
        probe.finish(outcome, folder)
    job.recorder.close(outcome.still_waiting)

    files.collect()
    _count_vehicles(job, outcome, classes, held)
    outcome.notes += warning_notes(files.warnings)
    log = read_log(folder / "signals.xml", partial=True)
    if standing is not None:
        outcome.lockups, notes = find_lockups(standing, log, outcome.end_s)
        outcome.notes += notes
    set_by_us = [*(agent.signal.id for agent in job.dispatcher.agents), *switched]
    controlled = {name: log[name] for name in set_by_us if name in log}
    if not job.signal_free.layouts:  # Lights alone cannot repeat what vehicles were told.
        if controlled:
            path, all_off = folder / "replay.add.xml", job.config.all_off
            programs.append(
                write_replay(path, job.source, controlled, outcome.end_s, others_off=all_off)
            )
            inputs = released(counted, {*controlled, *replaced}, folder, "replay")
            if all_off:
                inputs = SumoConfig(inputs.options | {"tls.all-off": "false"})
        files.write_replay(programs, outcome.end_s, inputs)
    if files.renamed and job.label is None:
        outcome.notes.append(
            f"Your own output files exist, so this run's start with '{files.prefix}'."
        )
    if loop and loop.gridlocked:
        outcome.notes.append(f"Gridlock: the run ended after {GRIDLOCK_S:g} s with no movement.")
    return outcome, log


def _switching(
    job: Job, api: Any, switched: Mapping[str, Mapping[str, Program]]
) -> Callable[[float], bool]:
    """The job's `carry_on`, which also carries out the schedules of retimed signals."""
    heads, switchers = SignalHeads(api, job.source), []
    for signal in job.network.signals:
        if signal.schedule and (programs := switched.get(signal.id)):
            changeover = Changeover(signal, job.settings, job.config.step_s)
            switchers.append(Switcher(api, heads, signal.id, signal.schedule, programs, changeover))

    def carry_on(now_s: float) -> bool:
        for switcher in switchers:
            switcher.advance(now_s)
        return job.carry_on(now_s)

    return carry_on if switchers else job.carry_on


def _count_vehicles(job: Job, outcome: Outcome, classes: dict[str, str], held: int) -> None:
    """Read the trips into the outcome, and reconcile them with SUMO's own statistics."""
    trips, details = read_trips(job.folder / "tripinfo.xml", classes, outcome.end_s)
    measured = [not job.recorder.is_warming_up(trip.due_s) for trip in details]
    outcome.trips, details = list(compress(trips, measured)), list(compress(details, measured))
    outcome.emissions = total_emissions([trip.emissions for trip in details], job.config)
    outcome.collisions, outcome.teleports, counts = read_statistics(job.folder / "statistics.xml")
    if removed := sum(trip.removed for trip in details):
        outcome.notes.append(
            f"SUMO removed {counted(removed, 'vehicle')} on the way. A removed vehicle counts as "
            "still on the road, and is delayed until the end of the run."
        )
    resumed = bool(job.config.files("load-state"))
    outcome.failure = outcome.failure or shortfall(trips, counts, resumed=resumed)
    # A scale below 1 works by discarding, and a saved state brings totals of its own.
    if counts and not outcome.failure and job.config.scale >= 1 and not resumed:
        outcome.notes += discard_notes(counts, held)
