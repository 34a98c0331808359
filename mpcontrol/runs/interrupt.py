"""Stopping in good order on Ctrl-C or SIGTERM."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from types import FrameType

from mpcontrol.control.user_code import break_off

_PATIENCE_S = 1.0
"""How long a user's controller may still take to return, once a stop is requested."""


@contextmanager
def deferred_interrupts() -> Iterator[threading.Event]:
    """Turn the first SIGINT or SIGTERM into an event. The third, from an impatient user, raises.

    A user's controller that does not return would keep the event from being seen, so it is
    broken off.
    """
    requested, count = threading.Event(), 0

    def install(number: int, handler: Callable[[int, FrameType | None], None]) -> None:
        restore.callback(signal.signal, number, signal.signal(number, handler))

    def handle(_number: int, frame: FrameType | None) -> None:
        nonlocal count
        count += 1
        requested.set()
        # Whoever has the alarm, as `serve` does for a decision, breaks off a late call itself.
        if not callable(signal.getsignal(signal.SIGALRM)):
            install(signal.SIGALRM, lambda _, running: break_off(running))
            signal.setitimer(signal.ITIMER_REAL, _PATIENCE_S, _PATIENCE_S)
            restore.callback(signal.setitimer, signal.ITIMER_REAL, 0)
        if count >= 3:
            break_off(frame)  # Where that is the cause, what was measured can still be saved.
            raise KeyboardInterrupt

    with ExitStack() as restore:
        if threading.current_thread() is threading.main_thread():
            install(signal.SIGINT, handle)
            install(signal.SIGTERM, handle)
        yield requested
