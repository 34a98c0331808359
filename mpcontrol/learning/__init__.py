"""Learned controllers. The names in `__all__` are public."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from mpcontrol.errors import InputError
from mpcontrol.learning.policy import Policy, features

if TYPE_CHECKING:
    from mpcontrol.learning.environment import SignalEnv

__all__ = ["Policy", "features", "parallel_env"]


def parallel_env(scenario: str | Path, **settings: Any) -> "SignalEnv":
    """A PettingZoo environment with an agent a signal. It takes what `mpcontrol.run` does."""
    try:
        from mpcontrol.learning.environment import SignalEnv
    except ModuleNotFoundError as error:
        raise InputError(f"{error.name} is missing. In the checkout: pip install '.[rl]'") from None
    return SignalEnv(scenario, **settings)
