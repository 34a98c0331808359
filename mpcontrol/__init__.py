"""Max-pressure traffic signal control for SUMO.

The names in `__all__` are the public API. Everything in the submodules may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from mpcontrol.errors import InputError, MpcontrolError, SimulationError

if TYPE_CHECKING:
    from mpcontrol.comparison import Comparison, compare
    from mpcontrol.control.user import Controller
    from mpcontrol.loading import load
    from mpcontrol.runs.result import Result
    from mpcontrol.runs.run import run
    from mpcontrol.sensing.observation import Observation

__all__ = [
    "Comparison",
    "Controller",
    "InputError",
    "MpcontrolError",
    "Observation",
    "Result",
    "SimulationError",
    "compare",
    "load",
    "run",
]

_HOMES = {
    "Comparison": "comparison",
    "Controller": "control.user",
    "Observation": "sensing.observation",
    "Result": "runs.result",
    "compare": "comparison",
    "load": "loading",
    "run": "runs.run",
}


def __getattr__(name: str) -> Any:
    """Import on first use, so that `mpcontrol --help` and `doctor` need no simulator."""
    if name not in _HOMES:
        raise AttributeError(f"module 'mpcontrol' has no attribute '{name}'")
    return getattr(import_module(f"mpcontrol.{_HOMES[name]}"), name)
