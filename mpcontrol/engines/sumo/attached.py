"""A SUMO that someone else started."""

import threading
import time
import xml.etree.ElementTree as ET
from pathlib import Path
from typing import Any, NamedTuple, Self

import traci.main
from traci.constants import (
    TRAFFICLIGHT_TYPE_ACTUATED,
    TRAFFICLIGHT_TYPE_NEMA,
    TRAFFICLIGHT_TYPE_STATIC,
)

from mpcontrol.engines.sumo.session import Client
from mpcontrol.errors import InputError, SimulationError
from mpcontrol.netfile import NetFile, Program

_KINDS = {
    TRAFFICLIGHT_TYPE_STATIC: "static",
    TRAFFICLIGHT_TYPE_ACTUATED: "actuated",
    TRAFFICLIGHT_TYPE_NEMA: "NEMA",
}


class Address(NamedTuple):
    host: str
    port: int
    order: int | None
    """Its place among several clients."""
    wait_s: float


class Attached(Client):
    errors = (traci.main.TraCIException, traci.main.FatalTraCIError, ConnectionError)
    remote = True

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

    def programs(self, source: NetFile) -> dict[str, Program]:
        """The programs that run now, whichever file they came from."""
        lights, found = self.api.trafficlight, {}
        names = set(lights.getIDList())
        if odd := names.symmetric_difference(
            light.getID() for light in source.net.getTrafficLights()
        ):
            raise InputError(
                f"'{source.path}' is not SUMO's net: only one has the signal '{min(odd)}'."
            )
        for name in names:
            active = lights.getProgram(name)
            for logic in lights.getAllProgramLogics(name):
                if logic.programID == active and active not in ("off", "online"):
                    kind = _KINDS.get(logic.type, "delay_based")
                    element = ET.Element("tlLogic", id=name, programID=active, type=kind)
                    states, durations = zip(
                        *((p.state, p.duration) for p in logic.phases), strict=True
                    )
                    found[name] = Program(element, states, durations)
                    if (
                        kind == "NEMA" and name in source.programs
                    ):  # Only the file has its clearances.
                        element.extend(source.programs[name].element)
                    elif kind == "NEMA":
                        del found[name]
        return found

    def close(self) -> None:
        try:
            self.api.close()
        except (*self.errors, OSError):
            return
