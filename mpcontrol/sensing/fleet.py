"""Vehicles on their way to a stop line, and the queues that they make."""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from mpcontrol.network.model import BUS_CLASSES, Movement, Network
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.turning import Floats, Ints

HALTED_M_S = 0.1
CRAWLING_M_S = 4.0
_QUEUE_SPACING_M = 15.0
"""The road that a vehicle takes up in a queue that creeps."""
QUEUING_SHARE_OF_LIMIT = 0.6


class Kind(IntEnum):
    """What a vehicle is, as far as its load of persons goes."""

    CAR = 0
    BUS = 1
    BIKE = 2


def kind_of(vehicle_class: str) -> Kind:
    if vehicle_class in BUS_CLASSES:
        return Kind.BUS
    return Kind.BIKE if vehicle_class == "bicycle" else Kind.CAR


def usual_kind(movement: Movement) -> Kind:
    """What to expect of a vehicle that is known only by its lane."""
    if "passenger" in movement.classes:
        return Kind.CAR
    kinds = set(map(kind_of, movement.classes))
    return next((kind for kind in (Kind.BUS, Kind.BIKE) if kind in kinds), Kind.CAR)


class Fleet(NamedTuple):
    """One entry for each vehicle that has a signal ahead."""

    movement: Ints
    distance_m: Floats
    speed_m_s: Floats


class QueueCounter:
    """Counts the vehicles near each stop line, and the slow ones in a queue that reaches beyond."""

    def __init__(self, network: Network) -> None:
        approaches = {edge: index for index, edge in enumerate(network.upstream)}
        self._approach = np.array([approaches[m.from_edge] for m in network.movements], np.intp)
        self._limit = np.array([m.speed_m_s for m in network.movements])
        self.reach_m = np.full(len(self._limit), APPROACH_M)
        """How far back each movement's queue is looked for."""

    def count(self, fleet: Fleet) -> tuple[Floats, Floats, Floats]:
        """Per movement: the vehicles queued, those halted, and the time they lose each second."""
        movement, distance, speed = fleet
        size = len(self._limit)
        pace = speed / self._limit[movement]
        slow = (pace < QUEUING_SHARE_OF_LIMIT) & (distance <= self.reach_m[movement])
        queued = slow | (distance <= APPROACH_M)
        movement = movement[queued]
        queues = np.bincount(movement, minlength=size).astype(float)
        self.reach_m = (
            APPROACH_M + _QUEUE_SPACING_M * np.bincount(self._approach, queues)[self._approach]
        )
        halted = np.bincount(movement, speed[queued] < HALTED_M_S, size)
        losing = np.bincount(movement, np.maximum(1 - pace[queued], 0), size)
        return queues, halted.astype(float, copy=False), losing.astype(float, copy=False)
