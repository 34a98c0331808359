"""Stopping an agent that takes too long."""

import signal
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

_RETRY_S = 0.01
_TALKERS = ("traci.", "mpcontrol.engines.sumo.batch")
"""The modules that exchange messages with SUMO."""


class OverrunError(BaseException):
    """Not an `Exception`, so that a controller's own handlers do not swallow it."""


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Raises in the block once it is late, but never halfway through a message to SUMO."""

    def ring(_number: int, frame: FrameType | None) -> None:
        modules = (
            caller.f_globals.get("__name__", "") for caller, _ in traceback.walk_stack(frame)
        )
        if any(module.startswith(_TALKERS) for module in modules):
            signal.setitimer(signal.ITIMER_REAL, _RETRY_S)
        else:
            raise OverrunError(f"The decision took over {seconds:g} s.")

    earlier = signal.signal(signal.SIGALRM, ring)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, earlier)
