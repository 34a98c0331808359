"""The table of a traffic study: the measures of each intersection, approach and movement."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

import numpy as np

from mpcontrol import compass
from mpcontrol.engines.storage import movement_storage_m, road_storage_m
from mpcontrol.network.model import Network, Signal
from mpcontrol.sensing.turning import Floats

_LEVELS_OF_SERVICE = {"A": 10.0, "B": 20.0, "C": 35.0, "D": 55.0, "E": 80.0}
"""The Highway Capacity Manual's most delay a vehicle, in seconds, at a signal."""
_TURNS = {"t": "U", "l": "L", "s": "T", "r": "R"}
"""For SUMO's directions, in the order of the table."""
_DIRECTIONS = ("NB", "EB", "SB", "WB")


class Measures(NamedTuple):
    """A row of `measures.csv`. What does not apply is empty or None."""

    signal: str
    level: str
    from_edge: str = ""
    to_edge: str = ""
    street: str = ""
    direction: str = ""
    turn: str = ""
    volume_veh_h: float | None = None
    delay_s: float | None = None
    los: str = ""
    queue95_m: float | None = None
    storage_m: float | None = None
    stops_per_veh: float | None = None
    arrivals_on_green: float | None = None


class Tally:
    """What has been counted at each movement of the network."""

    def __init__(self, movements: int) -> None:
        self.crossed, self.delay_s, self.stops = np.zeros((3, movements))
        self.arrivals, self.arrivals_on_green = np.zeros((2, movements))
        self.queues_m: list[Floats] = []
        """For each period, the farthest back that each movement's queue reached."""


def level_of_service(delay_s: float) -> str:
    """The letter, A to F, for the mean delay of a vehicle at a signal."""
    return next((los for los, most_s in _LEVELS_OF_SERVICE.items() if delay_s <= most_s), "F")


def measure_rows(
    net: Any, network: Network, tally: Tally, span_s: float, signal_free: Collection[str] = ()
) -> Iterator[Measures]:
    """Each intersection, and then each of its approaches followed by that one's movements."""
    queues_m = np.array(tally.queues_m)

    def filled(row: Measures, movements: list[int]) -> Measures:
        row = _with_traffic(row, tally, movements, span_s)
        if row.signal in signal_free:
            row = row._replace(arrivals_on_green=None)
        if row.level == "intersection":
            return row
        return row._replace(queue95_m=_percentile_95(queues_m[:, movements].max(axis=1).tolist()))

    for signal in network.signals:
        approaches = _approaches(net, signal)
        everything = list(range(len(network.movements))[signal.movement_slice])
        yield filled(Measures(signal.id, "intersection"), everything)
        for from_edge, turns in approaches.items():
            edge = net.getEdge(from_edge)
            approach = Measures(
                signal.id,
                "approach",
                from_edge,
                street=edge.getName(),
                direction=compass.direction(edge),
                storage_m=road_storage_m(net, network, from_edge),
            )
            yield filled(approach, [movement for groups in turns.values() for movement in groups])
            for to_edge, groups in turns.items():
                lane_groups = [network.movements[movement] for movement in groups]
                row = approach._replace(
                    level="movement",
                    to_edge=to_edge,
                    turn=_turn(lane_groups[0].turn),
                    storage_m=movement_storage_m(net, network, lane_groups),
                )
                yield filled(row, groups)


def _turn(sumo_direction: str) -> str:
    """SUMO calls a direction `invalid` where it cannot tell."""
    return _TURNS.get(sumo_direction.lower(), "T")


def _approaches(net: Any, signal: Signal) -> dict[str, dict[str, list[int]]]:
    """For each road in and each road out, the network-wide indices of the lane groups between."""

    def order(index: int) -> tuple[int, str, int, float]:
        movement = signal.movements[index]
        before, after = net.getEdge(movement.from_edge), net.getEdge(movement.to_edge)
        return (
            _DIRECTIONS.index(compass.direction(before)),
            movement.from_edge,
            list(_TURNS.values()).index(_turn(movement.turn)),
            compass.turn_degrees(before, after),
        )

    approaches: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for index in sorted(range(len(signal.movements)), key=order):
        movement = signal.movements[index]
        approaches[movement.from_edge][movement.to_edge].append(signal.first_movement + index)
    return approaches


def _with_traffic(row: Measures, tally: Tally, movements: list[int], span_s: float) -> Measures:
    """Means are over all who came, so a movement that is never served has a delay too."""

    def total(counts: Floats) -> float:
        return sum(map(counts.item, movements), 0.0)

    row = row._replace(volume_veh_h=total(tally.crossed) * 3600 / span_s)
    vehicles = sum(max(tally.arrivals.item(m), tally.crossed.item(m)) for m in movements)
    if not vehicles:
        return row
    delay_s, arrivals = round(total(tally.delay_s) / vehicles, 1), total(tally.arrivals)
    return row._replace(
        delay_s=delay_s,
        los=level_of_service(delay_s),
        stops_per_veh=total(tally.stops) / vehicles,
        arrivals_on_green=total(tally.arrivals_on_green) / arrivals if arrivals else None,
    )


def _percentile_95(values: list[float]) -> float:
    """As `numpy.percentile`, which is slow to call for each of a city's movements."""
    ranked = sorted(values)
    below, part = divmod(0.95 * (len(ranked) - 1), 1)
    around = ranked[int(below) : int(below) + 2]
    return around[0] + part * (around[-1] - around[0])
