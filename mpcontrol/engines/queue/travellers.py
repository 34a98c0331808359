"""Drawing the travellers of one run from its demand."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from mpcontrol.demand.paths import PathFinder
from mpcontrol.demand.read import Demand, Drive
from mpcontrol.sensing.turning import Floats, Ints


@dataclass(frozen=True)
class Travellers:
    """In order of departure. Each follows the legs from `first_leg` until a queue of -1."""

    stream: Ints
    depart_s: Floats
    first_leg: Ints
    driving: NDArray[np.bool_]
    type: NDArray[np.str_]
    """Each vehicle's type, drawn if it names a distribution. A pedestrian has none."""
    leg_queue: Ints
    leg_time_s: Floats


def draw_travellers(demand: Demand, finder: PathFinder, scale: float, seed: int) -> Travellers:
    """As SUMO's --scale does, `scale` repeats or drops vehicles. Pedestrians are not scaled."""
    dice = np.random.default_rng(seed)
    alternatives = [finder.paths(journey) for journey in demand.journeys]
    paths = [path for choices in alternatives for path in choices]
    lengths = np.array([len(path.times_s) for path in paths], dtype=np.intp)
    first_path = np.cumsum([0, *map(len, alternatives)])

    columns = np.array([stream[1:] for stream in demand.streams], dtype=float).reshape(-1, 5).T
    journey, (begin, end, expected, random) = columns[0].astype(np.intp), columns[1:]
    driving = np.array([isinstance(j, Drive) for j in demand.journeys], dtype=bool)[journey]
    types = np.array([j.type if isinstance(j, Drive) else "" for j in demand.journeys], dtype=str)
    scales = np.array(
        [
            scale * sum(demand.type_weights(j).values()) if isinstance(j, Drive) else 1.0
            for j in demand.journeys
        ]
    )
    possible = np.diff(first_path)[journey] > 0
    if lost := round(expected[~possible].sum()):
        demand.skipped["walks that no footway serves"] += lost
    expected = expected * scales[journey] * possible
    regular = np.floor(expected + dice.random(len(expected)))
    count = np.where(random, dice.poisson(expected), regular).astype(np.intp)

    stream = np.repeat(np.arange(len(count)), count)
    evenly = (np.arange(len(stream)) - (np.cumsum(count) - count)[stream]) / count[stream]
    part = np.where(random[stream], dice.random(len(stream)), evenly)
    depart = begin[stream] + part * (end - begin)[stream]
    order = np.argsort(depart, kind="stable")
    stream = stream[order]

    # Each journey's shares add up to 1, so one running sum over all paths serves every draw.
    bounds = np.cumsum([0.0, *(path.share for path in paths)])
    first, last = first_path[journey[stream]], first_path[journey[stream] + 1] - 1
    drawn = np.searchsorted(bounds, bounds[first] + dice.random(len(stream)), side="right") - 1
    return Travellers(
        stream,
        depart[order],
        (np.cumsum(lengths) - lengths)[np.clip(drawn, first, last)],
        driving[stream],
        _drawn_types(demand, types[journey[stream]], dice),
        np.array([queue for path in paths for queue in (*path.queues, -1)], dtype=np.intp),
        np.array([time for path in paths for time in path.times_s]),
    )


def _drawn_types(
    demand: Demand, named: NDArray[np.str_], dice: np.random.Generator
) -> NDArray[np.str_]:
    types = named.astype(object)
    for name in demand.mixes:
        if (members := named == name).any():
            weights = demand.type_weights(Drive(name, routes=()))
            shares = np.array(list(weights.values())) / sum(weights.values())
            types[members] = dice.choice(list(weights), members.sum(), p=shares)
    return types.astype(str)
