"""A SUMO that someone else started."""

import threading
import time
from pathlib import Path
from typing import Any, NamedTuple, Self

import traci.main

from mpcontrol.engines.sumo.client import Client
from mpcontrol.errors import InputError, SimulationError


class Address(NamedTuple):
    host: str
    port: int
    order: int | None
    """Its place among several clients."""
    wait_s: float


class Attached(Client):
    errors = (traci.main.TraCIException, traci.main.FatalTraCIError, ConnectionError)
    remote = True
    shared = True

    def __init__(self, api: Any) -> None:
        self.api = api

    @classmethod
    def wait_for(cls, address: Address, stop: threading.Event) -> Self | None:
        """None if told to `stop` first."""
        limit, where = time.monotonic() + address.wait_s, f"{address.host}:{address.port}"
        while True:
            try:
                api = traci.connection.Connection(address.host, address.port, None, None, False)
                break
            except OSError as error:
                if time.monotonic() >= limit:
                    raise SimulationError(
                        f"No SUMO at {where} after {address.wait_s:g} s: {error.strerror}. "
                        "Start it with --remote-port, or raise --wait."
                    ) from None
            if stop.wait(0.1):
                return None
        api._socket.settimeout(max(limit - time.monotonic(), 1.0))
        try:
            api.getVersion()
            if address.order is not None:
                api.setOrder(address.order)
            api.simulation.getTime()  # It is answered once every client has come.
        except (*cls.errors, OSError) as error:
            raise SimulationError(
                f"{where} did not answer as SUMO does within --wait: {error} "
                "With --num-clients, every client must connect, each with its own --order."
            ) from None
        api._socket.settimeout(None)
        return cls(api)

    def net_file(self) -> Path:
        path = Path(self.api.simulation.getOption("net-file").partition(",")[0])
        if not path.is_file():
            raise InputError(f"SUMO's net '{path}' is not here. Give a copy of it with --net.")
        return path

    def close(self) -> None:
        try:
            self.api.close()
        except (*self.errors, OSError):
            return
