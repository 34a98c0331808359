"""Calling a user's code: saying where it failed, and breaking off a call that does not return."""

import sys
import sysconfig
import traceback
from collections.abc import Callable
from pathlib import Path
from types import FrameType
from typing import TypeVar

from mpcontrol.errors import MpcontrolError, SimulationError

Answer = TypeVar("Answer")

_PACKAGE = Path(__file__).parents[1]


class _BrokenOff(BaseException):
    """It is no `Exception`, so that the user's `except Exception` lets it pass."""


def call_user(
    function: Callable[[], Answer], *, failure: str, error_type: type[MpcontrolError]
) -> Answer:
    """Call `function`. Whatever it raises, even by `sys.exit`, becomes an `error_type`."""
    tracer = sys.gettrace()
    try:
        return _enter(function)
    except _BrokenOff as error:
        sys.settrace(tracer)
        raise SimulationError(f"{failure}: it did not return{_place(error)}.") from None
    except (Exception, SystemExit) as error:
        what = f"{type(error).__name__}: {error}"
        if isinstance(error, SystemExit):
            what = f"it called sys.exit({error.code!r})"
        raise error_type(f"{failure}: {what}{_place(error)}.") from error


def break_off(frame: FrameType | None) -> None:
    """For a signal handler: if `frame` is inside `call_user`, make that call fail."""
    inside = []
    while frame is not None and frame.f_code is not _enter.__code__:
        inside.append(frame)
        frame = frame.f_back
    if frame is None:
        return
    # A bare `except:` in the user's loop would swallow the exception. So the next line that
    # runs raises it again. Python drops a trace function once it has raised.
    for user_frame in inside:
        user_frame.f_trace = _raise_at_next_line
    sys.settrace(lambda *_: None)
    raise _BrokenOff


def _raise_at_next_line(_frame: FrameType, event: str, _argument: object) -> None:
    if event == "line":
        raise _BrokenOff


def _enter(function: Callable[[], Answer]) -> Answer:
    """Its frame marks where the user's part of the stack begins."""
    return function()


def _place(error: BaseException) -> str:
    """The innermost line of the user's own files, not of a library that they call."""
    if isinstance(error, SyntaxError) and error.filename and error.filename.endswith(".py"):
        return f" ({error.filename}, line {error.lineno})"
    paths = sysconfig.get_paths()

    def within(frame: traceback.FrameSummary, *folders: str | Path) -> bool:
        return any(Path(frame.filename).is_relative_to(folder) for folder in folders)

    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if not frame.filename.startswith("<") and not within(frame, _PACKAGE)
    ]
    installed = [frame for frame in frames if within(frame, paths["purelib"], paths["platlib"])]
    own = [f for f in frames if f not in installed and not within(f, paths["stdlib"])]
    for frame in own[-1:] or installed[:1]:  # The controller may itself be an installed package.
        return f" ({frame.filename}, line {frame.lineno})"
    return ""
