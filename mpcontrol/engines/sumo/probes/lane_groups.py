"""Which lane group a vehicle takes, where one turn has several with signals of their own."""

import numpy as np

from mpcontrol.engines.sumo.client import Client
from mpcontrol.network.model import Network


class LaneGroups:
    def __init__(self, session: Client, network: Network) -> None:
        self._vehicle, self._network = session.api.vehicle, network
        self._roads = [(m.from_edge, m.to_edge) for m in network.movements]
        several = [len(network.lane_groups[roads]) > 1 for roads in self._roads]
        self.divided = np.array([*several, False])
        """Whether each movement's turn has other lane groups. The last entry is for "none"."""
        self._movement_of = {
            (signal.id, link, self._roads[index]): index
            for signal in network.signals
            for index, movement in enumerate(signal.movements, signal.first_movement)
            if several[index]
            for link in movement.links
        }

    def __bool__(self) -> bool:
        return bool(self._movement_of)

    def usual_for(self, name: str, movement: int) -> int:
        """Far from the line, a vehicle is expected in the lanes that are meant for its class."""
        if not self.divided[movement]:
            return movement
        return self._network.open_to(self._roads[movement], self._vehicle.getVehicleClass(name))[0]

    def taken_by(self, name: str, movement: int) -> int:
        """The group of the link that the vehicle heads for. In a wrong lane it has none yet."""
        for signal, link, *_ in self._vehicle.getNextTLS(name)[:1]:
            return self._movement_of.get((signal, link, self._roads[movement]), movement)
        return movement
