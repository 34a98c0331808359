"""The process behind one run of an experiment: a task on stdin, JSON lines on stdout."""

import json
import os
import signal
import sys
import time
from pathlib import Path

from mpcontrol.errors import InputError, MpcontrolError
from mpcontrol.runs.run import execute
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings

_PROGRESS_EVERY_S = 0.25


def main() -> None:
    channel = os.dup(1)
    os.dup2(2, 1)  # What SUMO or a user's controller prints must not mix with our messages.
    task = json.load(sys.stdin)
    reported = 0.0

    def send(**message: object) -> None:
        try:
            os.write(channel, json.dumps(message).encode() + b"\n")
        except BrokenPipeError:  # The experiment is gone: save what there is, and follow it.
            signal.raise_signal(signal.SIGTERM)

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
