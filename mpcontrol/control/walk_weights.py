"""Pedestrian queues and their weights (Chen et al. 2020, eq. 5-7)."""

import math

from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation
from mpcontrol.settings import Settings

_ONWARD_SHARE = 1 / 6
"""Half cross towards a given corner, and of its three ways on, one is the next crosswalk."""


class WalkWeights:
    def __init__(self, signal: Signal, settings: Settings) -> None:
        self._counted, self._rate_s = settings.ped_queue == "counted", settings.ped_rate / 3600
        self.flow_s = settings.ped_flow
        corners = [{area for area, _ in crosswalk.kerbs} for crosswalk in signal.crosswalks]
        self._next = [
            [n for n, other in enumerate(corners) if n != b and own & other]
            for b, own in enumerate(corners)
        ]

    def estimates(self, observation: Observation) -> list[float]:
        """Waiting time times arrival rate. A pressed button means at least one person."""
        return [
            0.0 if since == math.inf else max((observation.time_s - since) * self._rate_s, 1.0)
            for since in observation.called_since_s
        ]

    def weights(self, observation: Observation) -> dict[int, float]:
        """For each crosswalk at which someone waits: its queue less those that it feeds."""
        queues = observation.people if self._counted else self.estimates(observation)
        return {
            b: queue - _ONWARD_SHARE * sum(queues[n] for n in self._next[b])
            for b, queue in enumerate(queues)
            if queue
        }
