"""Signal control as a PettingZoo parallel environment."""

import itertools
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from gymnasium.spaces import Box, Discrete
from pettingzoo import ParallelEnv

from mpcontrol.errors import InputError, SimulationError
from mpcontrol.learning.policy import Features, feature_count
from mpcontrol.runs.run import resolve_settings
from mpcontrol.runs.scenario import DEFAULT_SEED, find_scenario
from mpcontrol.runs.setup import assign_control, opened

_EPISODE = "mpcontrol.learning.episode"

Infos = dict[str, dict[str, Any]]


class SignalEnv(ParallelEnv):  # type: ignore[misc]
    """Each episode is an audited run in its own process, so several can run side by side."""

    metadata: dict[str, Any] = {"name": "mpcontrol_v0", "render_modes": []}  # noqa: RUF012
    render_mode = None

    def __init__(
        self,
        scenario: str | Path,
        *,
        routes: str | Path | Sequence[str | Path] = (),
        out: str | Path | None = None,
        config: str | Path | None = None,
        **settings: Any,
    ) -> None:
        self._scenario = find_scenario(
            scenario, [routes] if isinstance(routes, str | Path) else routes
        )
        own = settings | {"controller": f"{_EPISODE}:Follower"}
        self._settings = resolve_settings(self._scenario, config, own)
        with opened(self._scenario, self._settings) as study:
            agents = assign_control(self._scenario, study, self._settings).agents
        signals = [agent.signal for agent in agents if not agent.signal.schedule]
        if len(signals) < len(agents):  # A policy needs one list of phases for the whole episode.
            self._settings = self._settings.model_copy(
                update={"only": tuple(s.id for s in signals)}
            )
        if not signals:
            raise InputError(f"'{scenario}' has no signal to control. See: mpcontrol inspect")
        self.possible_agents, self.agents = [s.id for s in signals], list[str]()
        self.action_spaces = {s.id: Discrete(len(s.phases)) for s in signals}
        self.observation_spaces = {s.id: Box(0, np.inf, (feature_count(s),)) for s in signals}
        self._out = Path(out).resolve() if out else None
        self._seed = DEFAULT_SEED if self._settings.seed is None else self._settings.seed
        self._process: subprocess.Popen[str] | None = None
        self._scratch: str | None = None
        self._seen: dict[str, Features] = {}

    def observation_space(self, agent: str) -> Box:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> Discrete:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: Mapping[str, Any] | None = None
    ) -> tuple[dict[str, Features], Infos]:
        """With no seed, it takes the one after the last."""
        self.close()
        seed = self._seed if seed is None else int(seed) % 2**31
        self._seed, self._scratch = (seed + 1) % 2**31, tempfile.mkdtemp(prefix="mpcontrol-")
        folders = ((self._out or Path(self._scratch)) / f"episode-{n}" for n in itertools.count(1))
        command = [sys.executable, "-P", "-c", f"import {_EPISODE} as e; e.main()"]
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True)
        self._exchange(
            {
                "source": self._scenario.source,
                "routes": list(map(str, self._scenario.routes)),
                "settings": self._settings.model_dump(mode="json") | {"seed": seed},
                "folder": str(next(folder for folder in folders if not folder.exists())),
            }
        )
        self.agents = list(self.possible_agents)
        return self._seen, {name: {} for name in self.agents}

    def step(
        self, actions: Mapping[str, int]
    ) -> tuple[dict[str, Features], dict[str, float], dict[str, bool], dict[str, bool], Infos]:
        """At the end, every agent is truncated, and its info holds the run's `summary`."""
        if not (names := self.agents):
            raise InputError("The episode is over, or has not begun. Call reset().")
        for name, action in actions.items():
            if name not in names or not self.action_spaces[name].contains(action):
                raise InputError(f"Signal '{name}' has no phase {action!r}.")
        answer = self._exchange({name: int(action) for name, action in actions.items()})
        if over := "summary" in answer:
            self.close()
        rewards = answer.get("rewards", dict.fromkeys(names, 0.0))
        infos = {name: {"summary": answer["summary"]} if over else {} for name in names}
        return self._seen, rewards, dict.fromkeys(names, False), dict.fromkeys(names, over), infos

    def close(self) -> None:
        process, self._process, self.agents = self._process, None, []
        if process:
            process.communicate()
        if self._scratch:
            shutil.rmtree(self._scratch, ignore_errors=True)

    def _exchange(self, message: Mapping[str, Any]) -> dict[str, Any]:
        process = self._process
        assert process and process.stdin and process.stdout
        try:
            print(json.dumps(message), file=process.stdin, flush=True)
            answer: dict[str, Any] = json.loads(process.stdout.readline())
        except (OSError, ValueError):
            answer = {"error": "The episode's process ended."}
        if answer.get("error"):
            self.close()
            raise SimulationError(answer["error"])
        if "observations" in answer:
            self._seen = {k: np.array(v, np.float32) for k, v in answer["observations"].items()}
        return answer
