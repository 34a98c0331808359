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
        keys = self._road * len(self._road_of) + self._movement  # In rising order.
        self._keys = np.append(keys, np.iinfo(np.intp).max)
        self._turned = np.array([k.share for _, k in pairs]) * _PRIOR_VEHICLES
        self._left = np.full(len(roads), _PRIOR_VEHICLES)

    def observe(self, before: Ints, after: Ints) -> None:
        """Vehicles that crossed the movements `before` took those `after` next, or left (-1)."""
        if not self._learn:
            return
        road = self._road_of[before]
        self._left += np.bincount(road, minlength=len(self._left))
        keys = road * len(self._road_of) + after
        slots = self._keys.searchsorted(keys)
        known = (self._keys[slots] == keys) & (after >= 0)
        self._turned += np.bincount(slots[known], minlength=len(self._turned))
        if (full := self._left > _MEMORY_VEHICLES).any():
            self._left[full] /= 2
            self._turned[full[self._road]] /= 2

    def downstream(self, values: Floats) -> Floats:
        """For each movement (i, j), the sum over k of r_jk times `values[k]`."""
        total = np.bincount(self._road, self._turned * values[self._movement], len(self._left))
        per_road: Floats = total / self._left
        return per_road[self._road_of]
