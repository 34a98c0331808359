"""The kinds of value that settings take, and the ways in which people may write them."""

from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from mpcontrol.files import seconds

_NEVER_S = 1e9
"""People write such a time to switch a bound off."""
_LARGEST_FACTOR = 1e6
"""Far above any real rate, gain or occupancy, and far below where sums of them overflow."""


def _time(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("it must be a time in seconds")
    try:
        return seconds(value) if isinstance(value, str) else value
    except ValueError:
        raise ValueError("it must be a time, in seconds or as h:m:s") from None


def _names(value: Any) -> Any:
    if isinstance(value, str | int):
        return [name.strip() for name in str(value).split(",") if name.strip()]
    return [str(name) for name in value] if isinstance(value, list | tuple) else value


def _words(value: Any) -> Any:
    """A list of edges, or of corners, as SUMO writes it."""
    if isinstance(value, list | tuple):
        return " ".join(
            ",".join(map(str, v)) if isinstance(v, list | tuple) else str(v) for v in value
        )
    return str(value) if type(value) is int else value


Seconds = Annotated[float, BeforeValidator(_time)]
Names = Annotated[tuple[str, ...], BeforeValidator(_names)]
Yellow = Annotated[Seconds, Field(ge=1, le=30)]
RedClearance = Annotated[Seconds, Field(ge=0, le=60)]
Green = Annotated[Seconds, Field(ge=1, le=600)]
Bound = Annotated[Seconds, Field(gt=0, le=_NEVER_S)]
Offset = Annotated[Seconds, Field(ge=-_NEVER_S, le=_NEVER_S)]
Cycle = Annotated[Seconds, Field(gt=0, le=3600)]
Factor = Annotated[float, Field(ge=0, le=_LARGEST_FACTOR)]
PositiveFactor = Annotated[float, Field(gt=0, le=_LARGEST_FACTOR)]
Words = Annotated[str, BeforeValidator(_words)]


class Strict(BaseModel):
    """A table that refuses unknown keys and numbers that are not finite."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)
