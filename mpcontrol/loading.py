"""Opening what a run or a comparison left on disk."""

from pathlib import Path
from typing import TYPE_CHECKING

from mpcontrol.runs import result

if TYPE_CHECKING:
    from mpcontrol.comparison import Comparison


def load(folder: str | Path) -> "result.Result | Comparison":
    """Open an earlier run's folder as a `Result`, or a comparison's as a `Comparison`."""
    path = Path(folder)
    if (path / "summary.json").exists() or not any(path.glob("*/summary.json")):
        return result.load(folder)
    from mpcontrol.comparison import load_comparison  # It brings pandas and Matplotlib with it.

    return load_comparison(path)
