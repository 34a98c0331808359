"""A controller of the user's own: loading it, and asking it for scores."""

import importlib
import importlib.util
import math
import reprlib
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any, Protocol

from mpcontrol.control.detached import Detacher
from mpcontrol.control.problem import Gains
from mpcontrol.control.user_code import call_user
from mpcontrol.control.weights import Weight, spread
from mpcontrol.errors import InputError, SimulationError, require_file, unknown
from mpcontrol.sensing.observation import Observation


class Controller(Protocol):
    """A controller of your own. One instance is made for each signal, with no arguments."""

    def scores(self, observation: Observation) -> Sequence[float]:
        """One number for each of `observation.signal.phases`. The highest is asked for."""
        ...


class UserWeight(Weight):
    """A user's controller as a weight, so that every rule and the sequencer apply to it."""

    def __init__(self, controller: Controller, name: str) -> None:
        self._controller, self._name = controller, name
        self._detacher = Detacher()

    def gains(self, observation: Observation) -> Gains:
        signal, seen = observation.signal, self._detacher.observation(observation)
        failure = (
            f"Controller '{self._name}' failed at signal '{signal.id}', {observation.time_s:g} s"
        )
        answer = call_user(
            lambda: _listed(self._controller.scores(seen)),
            failure=failure,
            error_type=SimulationError,
        )
        scores = _finite_numbers(answer)
        if scores is None or len(scores) != len(signal.phases):
            raise SimulationError(
                f"{failure}: it must give {len(signal.phases)} finite scores, "
                f"not {reprlib.repr(answer)}{_definition(self._controller.scores)}."
            )
        lowest, highest = min(scores), max(scores)
        # Only the order matters; this scale keeps it through the solvers' rounding.
        scale = 1000 / ((highest - lowest) or 1)
        return spread([(score - lowest) * scale for score in scores], observation)


def _listed(answer: Any) -> Any:
    """A generator runs the user's code as it is read, so it is read within the call."""
    return list(answer) if isinstance(answer, Iterable) else answer


def _finite_numbers(answer: Any) -> list[float] | None:
    try:
        numbers = [float(score) for score in answer]
    except (TypeError, ValueError, OverflowError):
        return None
    return numbers if all(map(math.isfinite, numbers)) else None


def _definition(function: object) -> str:
    code = getattr(function, "__code__", None)
    return f" ({code.co_filename}, line {code.co_firstlineno})" if code else ""


def load_controller(name: str) -> tuple[Callable[..., Weight], float | None]:
    """What makes a weight of `module:name` or `file.py:name`, and its own decision interval."""
    source, _, attribute = name.rpartition(":")
    module = _import(source)
    if not hasattr(module, attribute):
        public = [key for key, value in vars(module).items() if callable(value)]
        raise unknown(f"controller in '{source}':", attribute, public)

    def weight(*_: object) -> Weight:
        controller = call_user(
            getattr(module, attribute),
            failure=f"Calling '{name}' with no arguments failed",
            error_type=InputError,
        )
        if not callable(getattr(controller, "scores", None)):
            raise InputError(f"Controller '{name}' needs a method scores(self, observation).")
        return UserWeight(controller, name)

    weight()
    interval = getattr(getattr(module, attribute), "decision_interval", None)
    if interval is not None and not (isinstance(interval, int | float) and interval >= 1):
        raise InputError(
            f"The decision_interval of '{name}' must be 1 s or more, not {interval!r}."
        )
    return weight, float(interval) if interval else None


def controller_file(name: str) -> Path | None:
    """The file of a user's controller, unless it is part of an installed package."""
    source = name.rpartition(":")[0]
    path = Path(source if source.endswith(".py") else f"{source}.py")
    return path.resolve() if source and path.is_file() else None


def _import(source: str) -> ModuleType:
    folder = Path.cwd()
    name = source
    if source.endswith(".py"):
        path = require_file(Path(source), "controller file").resolve()
        folder, name = path.parent, path.stem
    sys.path.insert(0, str(folder))
    importlib.invalidate_caches()

    def execute() -> ModuleType:
        if name == source:
            return importlib.import_module(name)
        spec = importlib.util.spec_from_file_location(f"_controller_{name}", path)
        assert spec and spec.loader
        module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module

    try:
        failure = f"Cannot import the controller module '{source}'"
        return call_user(execute, failure=failure, error_type=InputError)
    finally:
        sys.path.remove(str(folder))
