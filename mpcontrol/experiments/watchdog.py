"""A process beside each worker, which ends the worker once its standard input closes.

A thread could not do this: compiled code that hangs may hold the interpreter's lock.
"""

import os
import select
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_HEARTBEAT_S = 1.0
_LONGEST_SILENCE_S = 20.0
"""A worker that was told to stop and runs no Python for this long hangs in compiled code."""
_LONGEST_SAVING_S = 300.0
"""Ample for auditing and saving a city's run."""


@contextmanager
def watchdog() -> Iterator[None]:
    """Watch this process, which must lead its process group."""
    worker = os.getpid()
    listening, beating = os.pipe()
    if (watcher := os.fork()) == 0:
        try:
            os.close(beating)
            os.close(1)  # The experiment reads this pipe until its last writer has gone.
            _watch(worker, listening)
        finally:
            os._exit(0)
    os.close(listening)
    threading.Thread(target=_beat, args=(beating,), daemon=True).start()
    try:
        yield
    finally:
        os.kill(watcher, signal.SIGKILL)
        os.waitpid(watcher, 0)


def _beat(pipe: int) -> None:
    with suppress(BrokenPipeError):
        while True:
            os.write(pipe, b".")
            time.sleep(_HEARTBEAT_S)


def _watch(worker: int, heartbeat: int) -> None:
    """Return when the worker has ended. Nothing more is written to stdin, so ready means closed."""
    while 0 not in select.select([0, heartbeat], [], [])[0]:
        if not os.read(heartbeat, 1):
            return
    os.kill(worker, signal.SIGTERM)
    deadline = time.monotonic() + _LONGEST_SAVING_S
    while time.monotonic() < deadline and select.select([heartbeat], [], [], _LONGEST_SILENCE_S)[0]:
        if not os.read(heartbeat, 1):
            return
    os.killpg(worker, signal.SIGKILL)
