"""The process behind one episode: an ordinary run that pauses every step to ask for actions."""

import json
import math
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from mpcontrol.control.dispatch import Decider
from mpcontrol.errors import MpcontrolError, SimulationError
from mpcontrol.learning.policy import STEP_S, Policy, features
from mpcontrol.runs.run import execute
from mpcontrol.runs.scenario import Scenario
from mpcontrol.sensing.observation import Observation
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.settings import Settings

_WALL_TIMES = ("decisions", "stepping_time_s", "wall_time_s")
"""Left out, so that a seed repeats everything that the environment returns."""
_ACTIONS: dict[str, int] = {}


class Follower:
    """Asks for the phase that the environment was last told; until then, for the one that shows."""

    decision_interval = Policy.decision_interval

    def scores(self, observation: Observation) -> list[float]:
        wanted = _ACTIONS.get(observation.signal.id, observation.phase)
        return [float(phase == wanted) for phase in range(len(observation.signal.phases))]


def main() -> None:
    channel = os.dup(1)
    os.dup2(2, 1)  # What SUMO prints must not mix with our messages.
    task, step = json.loads(sys.stdin.readline()), -math.inf

    def send(**message: object) -> None:
        os.write(channel, json.dumps(message).encode() + b"\n")

    def ask(agents: Sequence[Decider], now: float, traffic: Traffic) -> None:
        nonlocal step
        if now // STEP_S > step:
            step = now // STEP_S
            seen = {a.signal.id: traffic.observe(a.signal, now, a.sequencer.phase) for a in agents}
            send(
                observations={name: features(own).tolist() for name, own in seen.items()},
                rewards={name: -sum(own.delays().own) for name, own in seen.items()},
            )
            if not (line := sys.stdin.readline()):
                raise SimulationError("The environment was reset or closed.")
            _ACTIONS.update(json.loads(line))

    scenario = Scenario(task["source"], tuple(map(Path, task["routes"])))
    try:
        result = execute(scenario, Settings(**task["settings"]), task["folder"], watch=ask)
        summary = {key: value for key, value in result.summary.items() if key not in _WALL_TIMES}
        send(summary=summary, error=summary["failure"])
    except (MpcontrolError, OSError) as error:
        send(error=str(error))
