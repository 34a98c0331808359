"""Repeating a finished run in bare SUMO, to record something that the run did not."""

import re
from collections.abc import Mapping
from pathlib import Path

from mpcontrol.engines.sumo.config import SumoConfig, write_config
from mpcontrol.sumo_tools import run_tool

_RECORDING = re.compile(r"output|dump|(^|-)log$|^save-state|device\.fcd\.")
"""The options that say what SUMO writes."""
_TO_THE_ROOT = "../" * 64


def replay_into(scratch: Path, replay: SumoConfig, changes: Mapping[str, str]) -> None:
    """Run a replay with these options changed. Whatever it writes goes into `scratch`."""
    scratch = scratch.resolve()
    kept = {key: value for key, value in replay.options.items() if not _RECORDING.search(key)}
    # The user's detectors name files of their own. SUMO puts the prefix between each file's
    # folder and its name, so this one leads from any folder to ours.
    prefix = f"{_TO_THE_ROOT}{scratch.relative_to(scratch.anchor).as_posix()}/"
    options = {**kept, **changes, "output-prefix": prefix, "no-warnings": "true"}
    run_tool("sumo", "-c", write_config(scratch / "replay.sumocfg", options), cwd=scratch)
