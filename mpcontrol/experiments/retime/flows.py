"""The traffic that a plan is made for, and the green that each part of it gets."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mpcontrol.experiments.retime.scheme import Scheme, Setting
from mpcontrol.network.model import GREEN, Movement, Network, Signal
from mpcontrol.runs.result import Result
from mpcontrol.sensing.turning import Floats
from mpcontrol.tables import read_table

_OPPOSED_SHARE = 0.4
"""Of the saturation flow, for a turn that yields to oncoming traffic."""
_LOST_S = 1.0
"""Of each green: what its queue loses in starting, less what it uses of the yellow."""


@dataclass(frozen=True)
class Flows:
    vehicles_s: Floats
    """For each movement of the network."""
    people_s: Floats
    """For each crosswalk."""


def measured_flows(network: Network, runs: Sequence[Result]) -> Flows:
    """The most that any run served, since a poor plan hides the demand that it holds back."""
    vehicles_s, people_s = [], []
    for run in runs:
        span_s = run.summary["end_s"] - run.summary["begin_s"] - run.summary.get("warm_up_s", 0.0)
        vehicles_s.append(read_table(run.folder / "movements.csv").vehicles.to_numpy() / span_s)
        crossed = run.crossings.value_counts(["signal", "crosswalk"]).to_dict()
        names = [(signal.id, walk.id) for signal in network.signals for walk in signal.crosswalks]
        people_s.append([crossed.get(name, 0) / span_s for name in names])
    return Flows(np.max(vehicles_s, axis=0), np.max(people_s, axis=0))


class Green(NamedTuple):
    """What one split gives a link."""

    split: int
    share: float
    """Of the saturation flow."""
    lost_s: float


def greens_of(scheme: Scheme, link: int) -> list[Green]:
    share = _OPPOSED_SHARE if scheme.signal.oncoming[link] else 1.0
    return [
        Green(
            split=index,
            share=1.0 if split.state[link] == "G" else share,
            lost_s=0.0 if link in split.lasting else split.clearance_s + _LOST_S,
        )
        for index, split in enumerate(scheme.splits)
        if split.state[link] in GREEN
    ]


def lane_flow_veh_s(movement: Movement) -> float:
    """The saturation flow of one of its lanes."""
    return movement.saturation_flow_veh_h / len(movement.links) / 3600


def lane_loads_veh_s(signal: Signal, flows: Flows) -> list[float]:
    """For each movement, the traffic in one of its lanes, with that of the turns that share it."""
    lanes: dict[str, float] = defaultdict(float)
    own = flows.vehicles_s[signal.movement_slice]
    for movement, vehicles_s in zip(signal.movements, own, strict=True):
        for lane in movement.car_lanes:
            lanes[lane] += vehicles_s / len(movement.car_lanes)
    return [float(np.mean([lanes[lane] for lane in m.car_lanes])) for m in signal.movements]


def service_veh_s(scheme: Scheme, setting: Setting, movement: Movement) -> Floats:
    """For each second of the cycle, how many vehicles can leave one of the movement's lanes."""
    shares = np.zeros(round(setting.cycle_s))
    starts_s = scheme.starts_s(setting.splits_s)
    for split, share, lost_s in greens_of(scheme, movement.links[0]):
        own = shares[
            round(starts_s[split]) : round(starts_s[split] + setting.splits_s[split] - lost_s)
        ]
        np.maximum(own, share, out=own)
    return shares * lane_flow_veh_s(movement)
