"""MetroRapid and its bus lanes, which Xu et al. (2022, section 5) add to the Austin network."""

from dataclasses import dataclass, field
from itertools import pairwise

from mpcontrol.importers.avdta.project import BusRoute
from mpcontrol.importers.avdta.streets import Streets
from mpcontrol.importers.notes import Notes
from mpcontrol.shortest_paths import Router

LINES = ("801", "803")
_DIRECTIONS = {
    "north": ((5551, 5452, 13110, 5753, 5188, 6349, 6346, 6305, 13181, 6359), (13110, 5188)),
    "south": ((6359, 13104, 6305, 6346, 5755, 5756, 13111, 5453, 5551), (6346, 13111)),
}
"""The nodes to pass in turn, and those between which the line has its own lane."""
_STATIONS = {
    "north": (5749, 12671, 11081, 5188, 6335, 11273, 11272),
    "south": (11713, 6341, 6336, 6345, 5757, 13019, 10777),
}
"""A station is on the road into each of these nodes."""


@dataclass
class MetroRapid:
    routes: dict[str, BusRoute] = field(default_factory=dict)
    """By direction. Both lines take the same streets within the network."""
    bus_lanes: set[int] = field(default_factory=set)


def lay_metrorapid(streets: Streets, notes: Notes) -> MetroRapid:
    """North on Lavaca Street and south on Guadalupe Street. Empty for another network."""
    rapid = MetroRapid()
    for direction, (waypoints, (first, last)) in _DIRECTIONS.items():
        legs = [_shortest(streets, start, end) for start, end in pairwise(waypoints)]
        if not all(legs):
            notes.say("This is not downtown Austin, so MetroRapid and its bus lanes are not added.")
            return MetroRapid()
        roads = [road for leg in legs for road in leg]
        ends = [streets.roads[road].end for road in roads]
        rapid.routes[direction] = BusRoute(roads, [end in _STATIONS[direction] for end in ends])
        rapid.bus_lanes.update(roads[ends.index(first) + 1 : ends.index(last) + 1])
    notes.say(f"MetroRapid {' and '.join(LINES)} are added, in both directions.")
    notes.each("Roads of Guadalupe and Lavaca gain a kerbside bus lane", sorted(rapid.bus_lanes))
    return rapid


def _shortest(streets: Streets, start: int, end: int) -> list[int]:
    """The roads from one node to another; none if either is missing or no way joins them."""
    names = sorted(streets.roads)
    router = Router(
        [(streets.roads[name].start, streets.roads[name].end) for name in names],
        [streets.length_m(name) for name in names],
        places=[start],
    )
    way = router.tree(start, tie_break=lambda way: way.arcs).way_to(end)
    return [names[arc] for arc in way.arcs] if way else []
