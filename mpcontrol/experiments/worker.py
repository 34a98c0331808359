"""The process behind one run of an experiment: a task on stdin, JSON lines on stdout.

It stops when stdin closes: the experiment closes it to interrupt, and so does its death.
"""

import json
import os
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from mpcontrol.errors import InputError, MpcontrolError
from mpcontrol.experiments.watchdog import watchdog
from mpcontrol.runs.run import execute
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings

_PROGRESS_EVERY_S = 0.25


def main() -> None:
    if order := sys.stdin.readline():
        with watchdog():
            _work(json.loads(order))


def _work(task: dict[str, Any]) -> None:
    channel = os.dup(1)
    os.dup2(2, 1)  # What SUMO or a user's controller prints must not mix with our messages.
    reported = 0.0

    def send(**message: object) -> None:
        with suppress(BrokenPipeError):  # The experiment is gone, and the watchdog stops us.
            os.write(channel, json.dumps(message).encode() + b"\n")

    def progress(done_s: float, total_s: float | None) -> None:
        nonlocal reported
        if time.monotonic() > reported + _PROGRESS_EVERY_S:
            reported = time.monotonic()
            send(progress=[done_s, total_s])

    scenario = Scenario(task["source"], tuple(map(Path, task["routes"])))
    try:
        execute(scenario, Settings(**task["settings"]), task["folder"], progress, task["label"])
    except (MpcontrolError, OSError) as error:
        send(error=str(error), bad_input=isinstance(error, InputError))


if __name__ == "__main__":
    main()
