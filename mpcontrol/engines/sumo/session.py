"""A running SUMO: in this process (libsumo), or in its own behind a socket (TraCI)."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mpcontrol.engines.sumo.client import Client
from mpcontrol.errors import InputError, SimulationError
from mpcontrol.sumo_names import for_command_line
from mpcontrol.sumo_tools import binary, environment, error_lines

_CLOSING_S = 60.0


class Session(Client):
    """A SUMO of our own. What it prints goes to `log`."""

    def __init__(self, config: Path, log: Path, *, backend: str, gui: bool = False) -> None:
        self._log, config = log, for_command_line(config)
        self._process: subprocess.Popen[bytes] | None = None
        self.remote = gui or backend == "traci"
        try:
            if self.remote:
                self._connect(config, gui)
            else:
                self._embed(config)
        except BaseException as error:
            self.close()
            if isinstance(error, self.errors):
                raise InputError(f"SUMO could not start: {self.explain(error)}") from None
            raise

    def _embed(self, config: Path) -> None:
        try:
            with _printing_to(self._log):  # It may warn on stdout about another pyarrow.
                import libsumo
        except ImportError as error:
            raise SimulationError(f"Cannot load SUMO: {error}. Run: mpcontrol doctor") from None
        self.errors = (libsumo.TraCIException, libsumo.FatalTraCIError)
        with _printing_to(self._log):
            libsumo.start(["sumo", "-c", str(config)])
        self.api = libsumo

    def _connect(self, config: Path, gui: bool) -> None:
        import traci.main  # The socket client, even where LIBSUMO_AS_TRACI is set.

        self.errors = (traci.main.TraCIException, traci.main.FatalTraCIError, ConnectionError)
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        program = [binary("sumo-gui"), "--start", "--quit-on-end"] if gui else [binary("sumo")]
        with self._log.open("ab") as log:
            self._process = subprocess.Popen(
                [*program, "-c", str(config), "--remote-port", str(port)],
                env=environment(),
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,  # Ctrl-C reaches us alone, and we close SUMO in order.
            )
        while self.api is None:
            try:
                self.api = traci.connection.Connection("127.0.0.1", port, None, None, False)
            except ConnectionError:
                if self._process.poll() is not None:
                    raise
                time.sleep(0.02)
        self.api.getVersion()

    def explain(self, error: BaseException) -> str:
        """Why SUMO failed, in its own words where it left any."""
        log = self._log.read_text(errors="replace") if self._log.exists() else ""
        if "Error" in log or "error while loading" in log:
            return error_lines(log)
        if self._process and (code := self._process.poll()):
            return f"its process ended with {'signal' if code < 0 else 'code'} {abs(code)}."
        return " ".join(str(error).split())

    def close(self) -> None:
        """Have SUMO finish its files, and leave no process."""
        api, self.api = self.api, None
        closed = False
        if api is not None:
            with suppress(*self.errors, OSError), _printing_to(self._log):
                api.close()
                closed = True
        if self._process is not None:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(_CLOSING_S if closed else 1.0)
            self._process.kill()
            self._process.wait()


@contextmanager
def _printing_to(log: Path) -> Iterator[None]:
    """Send what libsumo prints to the log."""
    sys.stdout.flush()
    sys.stderr.flush()
    saved = {descriptor: os.dup(descriptor) for descriptor in (1, 2)}
    with log.open("ab") as target:
        for descriptor in saved:
            os.dup2(target.fileno(), descriptor)
    try:
        yield
    finally:
        for descriptor, copy in saved.items():
            os.dup2(copy, descriptor)
            os.close(copy)
