"""Point queues with link travel times (Varaiya 2013; eq. 1-6 of Xu et al. 2024)."""

import numpy as np
from numpy.typing import NDArray

from mpcontrol.engines.queue.travellers import Travellers
from mpcontrol.network.model import VEHICLE_SPACING_M, Network
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.approaches import Sighting
from mpcontrol.sensing.fleet import Fleet
from mpcontrol.sensing.turning import Floats, Ints


class QueueModel:
    """Whole travellers drive at free flow, then wait their turn, first in, first out.

    Each takes a numbered ticket on reaching a queue, and leaves once the queue has served that
    many. Queues take no room, so they never block each other.
    """

    def __init__(self, network: Network, travellers: Travellers) -> None:
        self._travellers = travellers
        self.movements = len(network.movements)
        size = self.movements + len(network.crosswalks)
        self._issued, self._served = np.zeros((2, size), dtype=np.intp)
        self._credit = np.zeros(size)
        self._speed = np.array([movement.speed_m_s for movement in network.movements])
        self._lanes = np.array([len(movement.car_lanes) for movement in network.movements])
        self._sight_s = np.concatenate([APPROACH_M / self._speed, np.full(size + 1, -np.inf)])
        self._ticket = np.zeros(len(travellers.depart_s), dtype=np.intp)
        self._moving = self.waiting = np.zeros(0, dtype=np.intp)
        self._start_s = -np.inf
        self.departed = 0
        self.leg: Ints = travellers.first_leg.copy()
        self.queue: Ints = travellers.leg_queue[self.leg]
        """The queue that each traveller is in or heads for; -1 on the last leg."""
        self.reach_s: Floats = travellers.depart_s + travellers.leg_time_s[self.leg]
        """When each reaches, or reached, that queue or the destination."""
        self.delay_s: Floats = np.zeros(len(self.leg))

    @property
    def standing(self) -> Ints:
        """The length of each queue."""
        return self._issued - self._served

    @property
    def under_way(self) -> Ints:
        return np.concatenate([self._moving, self.waiting])

    def approaching(self, now: float) -> Ints:
        """The vehicles that are within sight of the queue that they will join."""
        moving = self._moving
        near: Ints = moving[self.reach_s[moving] - now < self._sight_s[self.queue[moving]]]
        return near

    def sighting(self, now: float, seen: NDArray[np.bool_]) -> Sighting:
        """The vehicles as if on a road: those in a queue stand behind each other."""
        waiting = self.waiting[self.queue[self.waiting] < self.movements]
        moving = self.approaching(now)
        waiting, moving = waiting[seen[waiting]], moving[seen[moving]]
        queue, speed = self.queue[waiting], self._speed[self.queue[moving]]
        behind = (self._ticket[waiting] - self._served[queue]) // self._lanes[queue]
        fleet = Fleet(
            np.concatenate([queue, self.queue[moving]]),
            np.concatenate([behind * VEHICLE_SPACING_M, (self.reach_s[moving] - now) * speed]),
            np.concatenate([np.zeros(len(queue)), speed]),
        )
        return Sighting(fleet, lambda rows: [""] * len(rows))

    def step(self, end_s: float, service: Floats, opened_s: Floats) -> tuple[Ints, Ints, Floats]:
        """Advance to `end_s`. Return who was served, at which queue, and after what wait."""
        travellers = self._travellers
        departed = int(travellers.depart_s.searchsorted(end_s))
        moving = np.concatenate([self._moving, np.arange(self.departed, departed)])
        self.departed = departed
        reached = self.reach_s[moving] < end_s
        joining = moving[reached]
        joining = joining[self.queue[joining] >= 0]
        joining = joining[np.lexsort((self.reach_s[joining], self.queue[joining]))]
        queue = self.queue[joining]
        place = np.arange(len(queue)) - queue.searchsorted(queue)
        self._ticket[joining] = self._issued[queue] + place
        self._issued += np.bincount(queue, minlength=len(self._issued))

        # A green cannot be saved up, except for the fraction of a vehicle that it has begun.
        self._credit, whole = np.modf(self._credit + service + 1e-9)
        self._served = np.minimum(self._served + whole.astype(np.intp), self._issued)
        waiting = np.concatenate([self.waiting, joining])
        leaves = self._ticket[waiting] < self._served[self.queue[waiting]]
        leaving, self.waiting = waiting[leaves], waiting[~leaves]

        left, reach = self.queue[leaving], self.reach_s[leaving]
        time = np.maximum(np.maximum(reach, opened_s[left]), self._start_s)
        self.delay_s[leaving] += time - reach
        leg = self.leg[leaving] = self.leg[leaving] + 1
        self.queue[leaving] = travellers.leg_queue[leg]
        self.reach_s[leaving] = time + travellers.leg_time_s[leg]
        self._moving = np.concatenate([moving[~reached], leaving])
        self._start_s = end_s
        return leaving, left, time - reach
