"""The net and programs of a run that is over."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from mpcontrol.netfile import NetFile, load_net


def stored_net(
    folder: Path,
    summary: Mapping[str, Any],
    net: Path | None = None,
    additionals: Sequence[Path] = (),
) -> NetFile:
    """Read them as the run did. `net` and `additionals` stand in for files that have moved."""
    return load_net(
        net or folder / summary["net_file"],
        additionals or [folder / name for name in summary["additional_files"]],
        begin_s=summary["begin_s"],
        all_off=summary.get("signals_off", False),
        states=[folder / name for name in summary.get("state_files", ())],
    )
