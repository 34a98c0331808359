"""`mpcontrol serve`."""

from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mpcontrol.cli.options import settings_command
from mpcontrol.errors import MpcontrolError

if TYPE_CHECKING:
    from mpcontrol.settings import Settings

_SET_BY_SUMO = ("seed", "demand", "headway", "pattern", "engine", "backend", "gui", "signal_free")


@settings_command(*_SET_BY_SUMO)
def serve(
    settings: "Settings",
    host: Annotated[str, typer.Option(help="Where SUMO runs.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=1, max=65535, help="Its --remote-port.")] = 8813,
    order: Annotated[
        int | None, typer.Option(min=0, max=2**30 - 1, help="Our place among several clients.")
    ] = None,
    net: Annotated[Path | None, typer.Option(help="Default: the path that SUMO reports.")] = None,
    wait: Annotated[float, typer.Option(min=0, max=1e6, help="Seconds to wait for SUMO.")] = 60,
    deadline: Annotated[
        float, typer.Option(min=0.001, max=1e6, help="Seconds that a decision may take.")
    ] = 1,
    metrics_port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="Serve /healthz and /metrics here.")
    ] = None,
    metrics_host: Annotated[str, typer.Option(help="The address for that.")] = "127.0.0.1",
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
