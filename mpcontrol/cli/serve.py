"""`mpcontrol serve`."""

from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from mpcontrol.cli.options import settings_command
from mpcontrol.errors import MpcontrolError
from mpcontrol.settings import Settings

_SET_BY_SUMO = (
    "seed",
    "demand",
    "headway",
    "pattern",
    "engine",
    "backend",
    "gui",
    "signal_free",
    "warm_up",
)


@settings_command(*_SET_BY_SUMO)
def serve(
    settings: Settings,
    host: Annotated[str, typer.Option(metavar="HOST", help="Where SUMO runs.")] = "127.0.0.1",
    port: Annotated[
        int, typer.Option(min=1, max=65535, metavar="PORT", help="SUMO's --remote-port.")
    ] = 8813,
    order: Annotated[
        int | None,
        typer.Option(min=0, max=2**30 - 1, metavar="N", help="Our place among several clients."),
    ] = None,
    net: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="The net file that SUMO runs. Default: the path that SUMO reports."
        ),
    ] = None,
    wait: Annotated[
        float, typer.Option(min=0, max=1e6, metavar="SECONDS", help="How long to wait for SUMO.")
    ] = 60,
    deadline: Annotated[
        float,
        typer.Option(min=0.001, max=1e6, metavar="SECONDS", help="How long a decision may take."),
    ] = 1,
    metrics_port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, metavar="PORT", help="Serve /healthz and /metrics here."),
    ] = None,
    metrics_host: Annotated[
        str, typer.Option(metavar="HOST", help="The address of --metrics-port.")
    ] = "127.0.0.1",
) -> None:
    """Control the signals of a SUMO that is already running. It logs JSON lines."""
    from mpcontrol.engines.sumo.attached import Address
    from mpcontrol.service import server
    from mpcontrol.service.monitor import Monitor, log

    monitor = Monitor()
    try:
        with (
            nullcontext() if metrics_port is None else monitor.listening(metrics_host, metrics_port)
        ):
            server.serve(Address(host, port, order, wait), net, settings, deadline, monitor)
    except MpcontrolError as error:
        log("failed", "error", error=str(error))
        raise
