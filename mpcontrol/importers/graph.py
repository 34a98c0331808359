"""A planning network: nodes, links and a trip table, with no lanes or signals yet."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

Point = tuple[float, float]
Pair = tuple[int, int]
"""Two node numbers: the ends of a link, or an origin and a destination."""

SPEED_M_S = 50 / 3.6
_EARTH_RADIUS_M = 6_371_000


@dataclass(frozen=True)
class Graph:
    points_m: Mapping[int, Point]
    lanes: Mapping[Pair, int]
    """The through lanes of each road link."""
    trips: Mapping[Pair, float]
    connectors_m: Mapping[Pair, float] = field(default_factory=dict)
    """The length of each link to or from a centroid. These guide routes and are not built."""
    centroids: frozenset[int] = frozenset()
    """Zones that are not road nodes. No route passes through one."""
    projection: str | None = None
    """The PROJ definition of `points_m`, if they are on the globe."""

    def length_m(self, link: Pair) -> float:
        """The straight distance between a link's ends."""
        return math.dist(self.points_m[link[0]], self.points_m[link[1]])


def project(degrees: Mapping[int, Point], area: Iterable[int]) -> tuple[dict[int, Point], str]:
    """Points in metres from the south-west corner of the nodes in `area`, and that projection."""
    longitudes, latitudes = zip(*(degrees[node] for node in area), strict=True)
    west, south = round(min(longitudes), 4), round(min(latitudes), 4)
    middle = round((min(latitudes) + max(latitudes)) / 2, 4)
    north_m = math.radians(_EARTH_RADIUS_M)
    east_m = north_m * math.cos(math.radians(middle))
    points = {n: ((x - west) * east_m, (y - south) * north_m) for n, (x, y) in degrees.items()}
    return points, f"+proj=eqc +lat_ts={middle} +lat_0={south} +lon_0={west} +R={_EARTH_RADIUS_M}"


def typical_lane_capacity(capacities: Mapping[Pair, float]) -> float:
    """The lower quartile: tables differ in their unit, but their minor roads have one lane."""
    stated = sorted(capacity for capacity in capacities.values() if capacity > 0) or [1.0]
    return stated[len(stated) // 4]


def lanes_from_capacity(capacities: Mapping[Pair, float], lane_capacity: float) -> dict[Pair, int]:
    """One or two through lanes. More would make the crosswalks too long."""
    return {link: 2 if c >= 1.5 * lane_capacity else 1 for link, c in sorted(capacities.items())}
