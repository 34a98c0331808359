"""Turning ratios, and the downstream term that they weigh."""

import numpy as np
from numpy.typing import NDArray

from mpcontrol.network.model import Network

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]

_PRIOR_VEHICLES = 5.0
"""How many observed vehicles the guess from the road's layout is worth."""
_MEMORY_VEHICLES = 500.0
"""Counts are halved at this size, so that the ratios follow the time of day."""


class TurningRatios:
    """r_jk: the share of the vehicles that leave a signal on road j and next queue at movement k.

    What is missing from 1 leaves the network before another signal.
    """

    def __init__(self, network: Network, *, learn: bool = True) -> None:
        self._learn = learn
        roads = {road: index for index, road in enumerate(network.downstream)}
        pairs = [(roads[j], k) for j, onward in network.downstream.items() for k in onward]
        self._road_of = np.array([roads[m.to_edge] for m in network.movements], dtype=np.intp)
        self._road = np.array([j for j, _ in pairs], dtype=np.intp)
        self._movement = np.array([k.movement for _, k in pairs], dtype=np.intp)
        self._slot = {(j, k.movement): slot for slot, (j, k) in enumerate(pairs)}
        self._turned = np.array([k.share for _, k in pairs]) * _PRIOR_VEHICLES
        self._left = np.full(len(roads), _PRIOR_VEHICLES)

    def observe(self, before: int, after: int | None, count: float = 1.0) -> None:
        """Vehicles that crossed movement `before` have now crossed `after`, or left (None)."""
        if not self._learn:
            return
        road = int(self._road_of[before])
        self._left[road] += count
        if after is not None and (slot := self._slot.get((road, after))) is not None:
            self._turned[slot] += count
        if self._left[road] > _MEMORY_VEHICLES:
            self._left[road] /= 2
            self._turned[self._road == road] /= 2

    def downstream(self, values: Floats) -> Floats:
        """For each movement (i, j), the sum over k of r_jk times `values[k]`."""
        total = np.bincount(self._road, self._turned * values[self._movement], len(self._left))
        per_road: Floats = total / self._left
        return per_road[self._road_of]
