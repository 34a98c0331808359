"""Stopping in good order on Ctrl-C or SIGTERM."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType


@contextmanager
def deferred_interrupts() -> Iterator[threading.Event]:
    """Turn the first SIGINT or SIGTERM into an event. The third, from an impatient user, raises."""
    requested, count = threading.Event(), 0

    def handle(_number: int, _frame: FrameType | None) -> None:
        nonlocal count
        count += 1
        requested.set()
        if count >= 3:
            raise KeyboardInterrupt

    in_main = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM) if in_main else ()
    earlier = {number: signal.signal(number, handle) for number in numbers}
    try:
        yield requested
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)
