"""Copies of an observation that share nothing with what the guards and rules read."""

from collections.abc import Mapping
from copy import copy, deepcopy
from dataclasses import fields
from typing import Any

from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation


class Detacher:
    """Copies the observations of one signal. The signal itself is large, and is copied once."""

    def __init__(self) -> None:
        self._signal: Signal | None = None
        self._signal_copy: Signal | None = None

    def observation(self, seen: Observation) -> Observation:
        if seen.signal is not self._signal:
            self._signal, self._signal_copy = seen.signal, deepcopy(seen.signal)
        detached = copy(seen)
        for field in fields(seen):
            setattr(detached, field.name, self._copy(getattr(seen, field.name)))
        return detached

    def _copy(self, value: Any) -> Any:
        if value is None or isinstance(value, float | int | str):
            return value
        if value is self._signal:
            return self._signal_copy
        if isinstance(value, list):
            return [self._copy(item) for item in value]
        if isinstance(value, tuple):
            make = getattr(value, "_make", tuple)  # A named tuple keeps its type.
            return make(self._copy(item) for item in value)
        if isinstance(value, Mapping):
            return {key: self._copy(item) for key, item in value.items()}
        if callable(value):  # A reading that waits until someone asks, such as `nearby`.
            return lambda *arguments: self._copy(value(*map(self._original, arguments)))
        return deepcopy(value)

    def _original(self, argument: Any) -> Any:
        return self._signal if isinstance(argument, Signal) else argument
