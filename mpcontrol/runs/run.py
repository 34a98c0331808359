"""Carrying out one run."""

import gc
import itertools
import math
import time
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from mpcontrol.audit.log import SignalLog
from mpcontrol.control.decision import Effect
from mpcontrol.control.dispatch import Dispatcher, Watch
from mpcontrol.control.presets import RETIMED
from mpcontrol.control.rules.bus_priority import BusPriority
from mpcontrol.engines.job import Job
from mpcontrol.engines.outcome import Outcome, Progress, Trip
from mpcontrol.engines.record import Recorder
from mpcontrol.engines.sumo.engine import run_sumo
from mpcontrol.errors import InputError, SimulationError
from mpcontrol.files import output_folder
from mpcontrol.runs.interrupt import deferred_interrupts
from mpcontrol.runs.recheck import audit_drives, audit_gap, audit_run
from mpcontrol.runs.result import FORMAT_VERSION, Result
from mpcontrol.runs.scenario import Scenario, find_scenario
from mpcontrol.runs.setup import assign_control, read_study
from mpcontrol.runs.summary import (
    safety_figures,
    trip_figures,
    versions,
    write_summary,
)
from mpcontrol.settings import Settings, merge, read_settings, validate
from mpcontrol.tables import write_table
from mpcontrol.words import counted


def run(
    scenario: str | Path,
    *,
    routes: str | Path | Sequence[str | Path] = (),
    out: str | Path | None = None,
    config: str | Path | None = None,
    **settings: Any,
) -> Result:
    """Simulate a scenario under one controller, audit it, and return its figures.

    `scenario` is a packaged name, a .sumocfg, or a net file with `routes`. `config` is a settings
    file, and further keywords are settings. Raises `InputError` before anything is simulated, and
    `SimulationError` or `KeyboardInterrupt` once what was measured is saved in `out`.
    """
    found = find_scenario(scenario, [routes] if isinstance(routes, str | Path) else routes)
    resolved = resolve_settings(found, config, settings)
    return finished(execute(found, resolved, out))


def resolve_settings(
    scenario: Scenario | None, config: str | Path | None, overrides: Mapping[str, Any]
) -> Settings:
    """Defaults, then the scenario's settings, then the file's, then the overrides."""
    from_file = read_settings(Path(config)) if config else {}
    return validate(Settings, merge(scenario.settings() if scenario else {}, from_file, overrides))


def fresh_folder(name: str) -> Path:
    """`runs/NAME`, numbered if that is taken."""
    names = itertools.chain([name], (f"{name}-{n}" for n in itertools.count(2)))
    return next(path for path in (Path("runs") / n for n in names) if not path.exists())


def finished(result: Result) -> Result:
    """Raise if the run stopped early."""
    if result.summary["interrupted"]:
        raise KeyboardInterrupt(f"What was measured is in '{result.folder}', marked incomplete.")
    if not result.summary["complete"]:
        kept = f"What was measured is in '{result.folder}', marked incomplete."
        raise SimulationError(f"{result.summary['failure']} {kept}")
    return result


def execute(
    scenario: Scenario,
    settings: Settings,
    out: str | Path | None,
    progress: Progress | None = None,
    label: str | None = None,
    watch: Watch | None = None,
) -> Result:
    """Run. A run that stops early is returned, marked incomplete; bad input leaves no folder."""
    short_name = settings.controller.rpartition(":")[2]
    path = Path(out) if out is not None else fresh_folder(f"{scenario.name}-{short_name}")
    with output_folder(path) as folder:
        return Result(path, _execute(scenario, settings, folder, progress, label, watch))


def _execute(
    scenario: Scenario,
    settings: Settings,
    folder: Path,
    progress: Progress | None,
    label: str | None,
    watch: Watch | None,
) -> dict[str, Any]:
    started = time.perf_counter()
    config, source, network = study = read_study(scenario, settings, folder)
    seed = int(config.options["seed"])
    settings = settings.model_copy(update={"seed": seed})
    preset, settings, agents, free, notes = assign_control(scenario, study, settings)
    begin, end = config.begin_s, config.end_s
    dispatcher = Dispatcher(agents, begin, watch)

    summary = {
        "format_version": FORMAT_VERSION,
        "complete": False,
        "interrupted": False,
        "failure": "The process ended before it could write its figures.",
        "scenario": scenario.source,
        "routes": list(map(str, scenario.routes)),
        "controller": settings.controller,
        "engine": settings.engine,
        "seed": seed,
        "versions": versions(),
        "settings": settings.model_dump(mode="json"),
        "net_file": _local(config.net, folder),
        "additional_files": [_local(path, folder) for path in config.files("additional-files")],
        "state_files": [_local(path, folder) for path in config.files("load-state")],
        "signals_off": config.all_off,
        "begin_s": begin,
        "warm_up_s": settings.warm_up,
        "signals": {"controlled": [agent.signal.id for agent in agents] + free.names},
    }
    write_summary(folder, summary)
    with deferred_interrupts() as stop, ExitStack() as stack:

        def carry_on(now: float) -> bool:
            if progress:
                progress(now - begin, None if end is None else end - begin)
            return not stop.is_set()

        warm_up_end_s = begin + settings.warm_up if settings.warm_up else -math.inf
        recorder = stack.enter_context(Recorder(folder, network, warm_up_end_s))
        job = Job(
            folder=folder,
            config=config,
            source=source,
            network=network,
            settings=settings,
            preset=preset,
            dispatcher=dispatcher,
            recorder=recorder,
            carry_on=carry_on,
            signal_free=free,
            label=label,
        )
        gc.freeze()  # The net's many objects stay: collections need not walk them again.
        stack.callback(gc.unfreeze)
        outcome, log = _simulate(job)
        if stop.is_set() and (end is None or outcome.end_s < end):
            outcome.interrupted = True
            outcome.failure = f"Interrupted. {outcome.failure or ''}".strip()
        if outcome.end_s <= warm_up_end_s and not outcome.failure:
            outcome.failure = (
                f"The run was over after {outcome.end_s - begin:g} s, within its warm-up of "
                f"{settings.warm_up:g} s. Give a shorter --warm-up."
            )
        outcome.notes += notes
        events = [(at, agent.signal.id, event) for agent in agents for at, event in agent.events]
        if events or settings.buses_ask:
            write_table(folder / "priority.csv", ("time_s", "signal", "event"), events)
        if settings.phase_order == "ring":
            calls = [
                (at, agent.signal.id, " ".join(map(str, sorted(called))))
                for agent in agents
                for at, called in agent.phase_calls
            ]
            write_table(folder / "phase_calls.csv", ("time_s", "signal", "calls"), calls)
        try:
            summary |= _figures(job, outcome, log)
        except InputError as error:  # Too late to refuse: that would remove what was measured.
            raise SimulationError(f"The run in '{folder}' cannot be audited. {error}") from None
        summary["wall_time_s"] = round(time.perf_counter() - started, 3)
        write_table(folder / "trips.csv", Trip._fields, outcome.trips)
        write_summary(folder, summary)
    return summary


def _simulate(job: Job) -> tuple[Outcome, SignalLog]:
    if job.settings.engine == "sumo":
        return run_sumo(job)
    from mpcontrol.engines.queue.engine import run_queue  # A run in SUMO need not load it.

    return run_queue(job)


def _local(path: Path, folder: Path) -> str:
    return str(path.relative_to(folder) if folder in path.parents else path)


def _figures(job: Job, outcome: Outcome, log: SignalLog) -> dict[str, Any]:
    network, trips = job.network, outcome.trips
    controlled = job.controlled
    settings, pedestrians = job.settings, job.recorder.summary()
    audit = None
    if settings.lost_time:
        audit = audit_run(log, job.source, settings, controlled, job.folder, retimed=job.retimed)
    if audit and "sizes" in outcome.signal_free:
        audit, outcome.signal_free["passages_checked"] = audit_drives(
            audit, job.folder, job.source, outcome.signal_free
        )
    safety = safety_figures(audit)
    lit = [signal.id for signal in network.signals if signal.id not in job.signal_free.names]
    if audit and (gap := audit_gap(job.folder, log, lit, job.config.begin_s, outcome.end_s)):
        outcome.failure = f"{outcome.failure} {gap}" if outcome.failure else gap
        safety |= {key: safety[key] or None for key in ("violations", "plan_warnings")}
    person_delay_s = pedestrians["total_wait_s"] + sum(
        trip.delay_s * _occupancy(trip, settings) for trip in trips
    )
    return {
        "complete": outcome.failure is None,
        "interrupted": outcome.interrupted,
        "failure": outcome.failure,
        "end_s": outcome.end_s,
        "vehicles": trip_figures(trips),
        "cars": trip_figures([trip for trip in trips if not trip.bus and not trip.cyclist]),
        "cyclists": trip_figures([trip for trip in trips if trip.cyclist]),
        "buses": trip_figures([trip for trip in trips if trip.bus]),
        "pedestrians": pedestrians,
        "person_delay_h": person_delay_s / 3600,
        "emissions": outcome.emissions._asdict(),
        "signals": {
            "max_red_s": job.recorder.max_red_s,
            "controlled": controlled,
            "retimed": job.retimed,
            "left_alone": {k: why for k, why in network.left_alone.items() if k not in controlled},
        },
        "safety": {"collisions": outcome.collisions} | safety,
        "teleports": outcome.teleports,
        "lockups": outcome.lockups,
        "decisions": _decisions(job),
        "signal_free": outcome.signal_free or None,
        "stepping_time_s": round(outcome.stepping_s, 4),
        "notes": _notes(job)
        + outcome.notes
        + ([] if trips else ["No vehicle was due in this run."]),
    }


def _decisions(job: Job) -> dict[str, Any]:
    """A run with bus priority has all of that rule's counts, even those that stayed at 0."""
    figures = job.dispatcher.statistics()
    if job.settings.buses_ask:
        zeros = {BusPriority.name + effect: 0 for effect in Effect}
        figures["rules"] = dict(sorted((zeros | figures["rules"]).items()))
    return figures


def _occupancy(trip: Trip, settings: Settings) -> float:
    if trip.cyclist:
        return 1.0
    return settings.bus_occupancy if trip.bus else settings.car_occupancy


def _notes(job: Job) -> list[str]:
    network = job.network
    notes = [*job.settings.caveats, *network.warnings]
    if job.settings.plan and job.settings.controller != RETIMED:
        notes.append(f"The plan was not used: only the controller '{RETIMED}' runs it.")
    if not network.signals:
        notes.append(f"'{job.source.path.name}' has no road signal, so nothing was controlled.")
    elif job.preset.weight and not job.controlled:
        notes.append("Every signal was left alone. See why with: mpcontrol inspect")
    if network.region and (ungated := network.region.ungated):
        notes.append(
            f"{counted(len(ungated), 'way')} into the region cannot be gated, for lack of a "
            f"controlled signal: {', '.join(ungated[:5])}{', ...' if len(ungated) > 5 else ''}"
        )
    notes += [
        f"Junction '{name}' cannot be signal-free, because {reason}."
        for name, reason in job.signal_free.refused.items()
    ]
    own_plan = {s.id for s in network.signals} - set(job.controlled)
    adaptive = [name for name in own_plan if job.source.programs[name].kind != "static"]
    if not job.settings.lost_time:
        notes.append("With no lost time there are no clearances, so the run is not audited.")
    if job.settings.engine == "queue" and adaptive:
        notes.append("Adaptive plans with no agent ran their stated durations in turn.")
    elif job.settings.controller == "fixed-time" and adaptive:
        signals = counted(len(adaptive), "signal")
        notes.append(f"The own plan of {signals} is adaptive, and ran as it is.")
    return notes
