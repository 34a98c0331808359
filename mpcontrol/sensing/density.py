"""How dense the traffic in a protected region is, as perimeter control sees it."""

import math
from collections.abc import Sequence

import numpy as np

from mpcontrol.network.model import Region
from mpcontrol.sensing.turning import Floats


class RegionState:
    """Given a `diagram` of (density, km/h) points, density is read off it from the mean speed.

    That is how connected vehicles give it (Liu and Gayah, section 3.5), whatever their share.
    """

    def __init__(self, region: Region, diagram: Sequence[tuple[float, float]] = ()) -> None:
        self._lane_km = np.array(region.lane_km)
        self._vehicles, self._speeds = np.zeros((2, len(region.edges)))
        points = np.array(sorted(diagram)).reshape(-1, 2)
        self._curve = np.minimum.accumulate(points[:, 1])[::-1], points[::-1, 0]
        self.time_s = -math.inf
        self.density = 0.0
        """In vehicles per lane-km."""
        self.speed_km_h = math.nan

    def update(self, now: float, vehicles: Floats, speeds_m_s: Floats) -> None:
        """For each road: the vehicles seen, and the sum of their speeds."""
        if len(self._curve[0]):  # A sample's speed is noisy: keep half of what was seen before.
            vehicles, speeds_m_s = (self._vehicles + vehicles) / 2, (self._speeds + speeds_m_s) / 2
        self.time_s, self._vehicles, self._speeds = now, vehicles, speeds_m_s
        count = float(vehicles.sum())
        self.speed_km_h = 3.6 * float(speeds_m_s.sum()) / count if count else math.nan
        self.density = self._density(slice(None), unseen=0.0)

    def of(self, rows: Sequence[int]) -> float:
        """The density of some of the region's roads; of all, if none is named."""
        return self._density(list(rows), unseen=self.density) if rows else self.density

    def _density(self, rows: slice | list[int], unseen: float) -> float:
        count = self._vehicles[rows].sum()
        if not len(self._curve[0]):
            return float(count / self._lane_km[rows].sum())
        if count < 1:
            return unseen
        return float(np.interp(3.6 * self._speeds[rows].sum() / count, *self._curve))
