"""Signal-free junctions on the queue engine."""

import math
from collections.abc import Sequence

import numpy as np

from mpcontrol.aim.manager import STEP_S
from mpcontrol.aim.regions import Regions
from mpcontrol.control.walk_weights import WalkWeights
from mpcontrol.network.model import Network
from mpcontrol.sensing.traffic import Traffic
from mpcontrol.sensing.turning import Floats, Ints
from mpcontrol.settings import Settings


class RegionService:
    """Each 15 s, program 8 gives every queue an allowance, which it uses at its saturation flow."""

    def __init__(self, regions: Sequence[Regions], network: Network, settings: Settings) -> None:
        self._regions, self._settings = regions, settings
        self._walks = [WalkWeights(region.signal, settings) for region in regions]
        self._movements = len(network.movements)
        flows = [m.saturation_flow_veh_h / 3600 for m in network.movements]
        self._flow = np.array(flows + [settings.ped_flow] * len(network.crosswalks))
        self._allowance = np.zeros(len(self._flow))
        self._due_s = -math.inf

    def service(self, traffic: Traffic, start_s: float, end_s: float) -> Floats:
        if start_s >= self._due_s - 1e-6:
            self._due_s = start_s + STEP_S
            self._decide(traffic, start_s)
        offered = self._flow * (end_s - start_s)
        service: Floats = np.minimum(self._allowance, offered)
        return service

    def served(self, service: Floats, standing: Ints, left: Ints) -> None:
        """A queue that ran dry keeps the rest of its allowance for those still to come."""
        self._allowance -= np.where(standing > 0, service, np.minimum(service, left))

    def _decide(self, traffic: Traffic, now: float) -> None:
        people = self._settings.ped_flow * STEP_S
        for region, walk_weights in zip(self._regions, self._walks, strict=True):
            signal = region.signal
            seen = traffic.observe(signal, now, None)
            weights = [
                own - onward for own, onward in zip(seen.queues, seen.downstream, strict=True)
            ]
            walks = {b: weight * people for b, weight in walk_weights.weights(seen).items()}
            if self._settings.guards:
                weights = [max(weight, 0.1) for weight in weights]
            flows, opened = region.solve(seen.queues, weights, walks)
            self._allowance[signal.movement_slice] = flows
            crosswalks = [people if b in opened else 0.0 for b in range(len(signal.crosswalks))]
            self._allowance[self._movements :][signal.crosswalk_slice] = crosswalks
