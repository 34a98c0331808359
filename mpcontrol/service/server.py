"""`mpcontrol serve`, from connecting to handing back."""

import math
import sys
import threading
from contextlib import redirect_stdout
from importlib import import_module
from pathlib import Path
from typing import Any

from mpcontrol.control.dispatch import Dispatcher
from mpcontrol.control.presets import find_preset, with_defaults
from mpcontrol.engines.record import Recorder
from mpcontrol.engines.sumo.attached import Address, Attached
from mpcontrol.engines.sumo.loop import Loop
from mpcontrol.engines.sumo.probes.probe import Site
from mpcontrol.engines.sumo.running import read_running
from mpcontrol.errors import InputError, SimulationError
from mpcontrol.netfile import load_net
from mpcontrol.runs.interrupt import deferred_interrupts
from mpcontrol.runs.setup import make_control, make_network
from mpcontrol.service.handover import Supervised
from mpcontrol.service.monitor import Monitor, log
from mpcontrol.settings import Settings


def serve(
    address: Address, net: Path | None, settings: Settings, deadline_s: float, monitor: Monitor
) -> None:
    """Returns when the simulation ends, or when the signals are back after SIGTERM or Ctrl-C."""
    preset = find_preset(settings.controller)
    if preset.weight is None or with_defaults(settings, preset).signal_free:
        raise InputError(
            f"serve needs a controller of signals, and '{settings.controller}' is none."
        )
    if settings.sensing == "detectors":
        raise InputError("serve cannot place detectors in a running SUMO. Use another --sensing.")
    if net:
        load_net(net)  # Refuse a bad file before taking up SUMO's one place for a client.
    import_module("ortools.sat.python.cp_model")  # Now, so that no decision waits for it.
    # What TraCI or a user's controller prints must not mix with the log.
    with deferred_interrupts() as stop, redirect_stdout(sys.stderr):
        log("waiting", host=address.host, port=address.port)
        if (session := Attached.wait_for(address, stop)) is None:
            return log("stopped", reason="signal")
        try:
            _control(session, net, settings, deadline_s, monitor, stop)
        except session.errors as error:
            raise SimulationError(f"Lost SUMO at {address.host}:{address.port}: {error}") from None
        finally:
            session.close()
    return None


def _control(
    session: Attached,
    net: Path | None,
    settings: Settings,
    deadline_s: float,
    monitor: Monitor,
    stop: threading.Event,
) -> None:
    api = session.api
    running = read_running(api, net or session.net_file())
    source = running.source
    network, sumo_end = make_network(source, settings, ()), api.simulation.getEndTime()
    preset, settings = find_preset(settings.controller), settings.model_copy(update={"seed": 0})
    control = make_control(source, network, preset, settings, api.simulation.getDeltaT())
    settings, agents = control.settings, control.agents
    signals = [Supervised(agent, running, api, deadline_s, monitor) for agent in agents]
    names = [agent.signal.id for agent in agents]
    left_alone = network.left_alone | running.left_alone
    log("connected", controller=settings.controller, signals=names, left_alone=left_alone)
    monitor.status, reason = "running", "end"

    def carry_on(now: float) -> bool:
        nonlocal reason
        monitor.time.set(now)
        if monitor.status == "running":
            empty = sumo_end < 0 and not settings.end and not api.simulation.getMinExpectedNumber()
            if not (stop.is_set() or empty or now >= (settings.end or math.inf)):
                return True
            monitor.status, reason = "stopping", "signal" if stop.is_set() else "end"
            for signal in signals:
                signal.leaving = True
        return not all(signal.done for signal in signals)

    dispatcher = Dispatcher(signals, api.simulation.getTime(), from_red=False)
    with Recorder(None, network) as recorder:
        site = Site(
            session=session,
            source=source,
            network=network,
            settings=settings,
            recorder=recorder,
            agents=frozenset(names),
        )
        loop = Loop(site, dispatcher)
        loop.run_among_others(sumo_end if sumo_end >= 0 else math.inf, carry_on)
    if monitor.status == "stopping":
        api.simulationStep()  # SUMO applies the last hand-back before it may end.
    figures: dict[str, Any] = {"simulation_time_s": loop.now, "fallbacks": monitor.fallbacks}
    log("stopped", reason=reason, **figures, rules=dispatcher.statistics()["rules"])
