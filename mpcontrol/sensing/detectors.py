"""A picture of the traffic from detectors alone: counts and speeds, never routes or identities."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mpcontrol.network.model import VEHICLE_SPACING_M, Network
from mpcontrol.sensing.approaches import Sighting
from mpcontrol.sensing.fleet import CRAWLING_M_S, Fleet
from mpcontrol.sensing.turning import Floats

AT_THE_LINE_M = 10.0
_RECALL_VEH = 0.01
"""A loop cannot see who stands between it and the line. So at red, a trace of a vehicle is taken to
wait there: too little to win a green, but enough for the longest red to apply."""
_MOVING_M_S = 1.0
_HEADWAY_S = 2.0
_PATIENCE_S = 4.0


@dataclass(frozen=True)
class Detector:
    id: str
    loop: bool
    """An induction loop; otherwise a lane-area detector."""
    signal: str
    lane: str
    """The lane at the stop line that its vehicles are on, or lead to."""
    movements: tuple[int, ...]
    """The network-wide movements that its vehicles may take, the likeliest first."""
    near_m: float
    far_m: float
    vital: bool
    """Without it, a vehicle could wait at the line unseen."""
    inside: bool = False
    """It lies beyond the line, inside the junction."""


class Reading(NamedTuple):
    present: int
    """The vehicles on the detector."""
    halted: int = 0
    speed_m_s: float = 0.0
    """Their mean speed."""
    passed: int = 0
    """Of a loop: the vehicles since the last reading."""


@dataclass
class _Track:
    """The vehicles that a loop has counted, and that have not had the time to leave."""

    distances_m: list[float] = field(default_factory=list)
    free_at_s: float = 0.0


class Picture(NamedTuple):
    sighting: Sighting
    queues: Floats
    halted: Floats
    crossed: Floats
    inside: Floats


def reaches_m(network: Network, detectors: Sequence[Detector]) -> dict[str, float]:
    """For each edge at a stop line, how far back its detectors see."""
    reaches: dict[str, float] = {}
    for detector in detectors:
        edge = network.movements[detector.movements[0]].from_edge
        reaches[edge] = max(detector.far_m, reaches.get(edge, VEHICLE_SPACING_M))
    return reaches


class Estimator:
    """Spreads each detector's vehicles over its length, and guesses their turns from their lane.

    A leader who stands at green evidently wants another turn, so the guess for it moves on.
    """

    def __init__(self, network: Network, detectors: Sequence[Detector]) -> None:
        self._detectors, self._size = detectors, len(network.movements)
        self._limit = [network.movements[d.movements[0]].speed_m_s for d in detectors]
        self._tracks = {n: _Track() for n, detector in enumerate(detectors) if detector.loop}
        self._on_recall: set[int] = set()
        self._standing: dict[int, tuple[float, int]] = {}  # detector: since when, guess
        weights = [
            [3.0 if network.movements[m].turn == "s" else 1.0 for m in d.movements]
            for d in detectors
        ]
        self._shares = [[weight / sum(row) for weight in row] for row in weights]

    def estimate(
        self, now: float, elapsed_s: float, readings: dict[int, Reading], green: NDArray[np.bool_]
    ) -> Picture:
        """`readings` holds the detectors that sense something, by their index."""
        queues, halted, crossed, inside = ([0.0] * self._size for _ in range(4))
        rows: list[tuple[int, float, float]] = []
        lanes: list[str] = []
        standing = {}
        for index in sorted({*readings, *(n for n, t in self._tracks.items() if t.distances_m)}):
            detector, reading = self._detectors[index], readings.get(index, Reading(0))
            movements = detector.movements
            if detector.inside:
                if reading.speed_m_s < CRAWLING_M_S:
                    inside[movements[0]] += reading.present
                continue
            if detector.loop:
                go = bool(green[movements[0]])
                vehicles, has_left = self._follow(index, reading, now, elapsed_s, go)
                left = 1.0 if has_left else 0.0
                if detector.vital:
                    self._on_recall.update(movements)
            else:
                vehicles = _spread(detector, reading)
                flows = detector.near_m < AT_THE_LINE_M and vehicles[0][1] > _MOVING_M_S
                left = _flow_veh_s(detector, reading) * elapsed_s if flows else 0.0
            guess = 0
            if vehicles and vehicles[0][0] < AT_THE_LINE_M and vehicles[0][1] <= _MOVING_M_S:
                since, guess = self._standing.get(index, (now, 0))
                if not green[movements[guess]]:
                    since = now
                elif now - since >= _PATIENCE_S:
                    since, guess = now, (guess + 1) % len(movements)
                standing[index] = (since, guess)
            rows += [(movements[0 if n else guess], *vehicle) for n, vehicle in enumerate(vehicles)]
            lanes += [detector.lane] * len(vehicles)
            stopped = sum(speed == 0 for _, speed in vehicles)
            going = sum(s for m, s in zip(movements, self._shares[index], strict=True) if green[m])
            for movement, share in zip(movements, self._shares[index], strict=True):
                queues[movement] += share * len(vehicles)
                halted[movement] += share * stopped
                if left and green[movement]:
                    crossed[movement] += left * share / going
        self._standing = standing
        for movement in self._on_recall:
            if not green[movement]:
                queues[movement] = max(queues[movement], _RECALL_VEH)
                halted[movement] = max(halted[movement], _RECALL_VEH)
        movement_of, distance, speed = np.array(rows, dtype=float).reshape(-1, 3).T
        fleet = Fleet(movement_of.astype(np.intp), distance, speed)
        sighting = Sighting(fleet, lambda wanted: [lanes[row] for row in wanted])
        return Picture(sighting, *map(np.array, (queues, halted, crossed, inside)))

    def _follow(
        self, index: int, reading: Reading, now: float, elapsed_s: float, green: bool
    ) -> tuple[list[tuple[float, float]], bool]:
        """Drive a loop's vehicles on to the line. Return them, and whether one left."""
        track, distance_m = self._tracks[index], self._detectors[index].near_m
        distances, limit = track.distances_m, self._limit[index]
        distances += [distance_m] * reading.passed
        if reading.halted:  # The queue reaches the loop.
            fit = int(distance_m // VEHICLE_SPACING_M) + 1
            distances += [distance_m] * (fit - len(distances))
        left = bool(distances) and distances[0] <= 0 and green and now >= track.free_at_s
        if left:
            del distances[0]
            track.free_at_s = now + _HEADWAY_S
        vehicles = []
        for place, before in enumerate(distances):
            distances[place] = min(
                max(before - limit * elapsed_s, place * VEHICLE_SPACING_M), before
            )
            vehicles.append((distances[place], (before - distances[place]) / elapsed_s))
        return vehicles, left


def _flow_veh_s(detector: Detector, reading: Reading) -> float:
    """Density times speed. A vehicle is on a zone for about the zone's length."""
    return reading.present * reading.speed_m_s / max(detector.far_m - detector.near_m, 1.0)


def _spread(detector: Detector, reading: Reading) -> list[tuple[float, float]]:
    """Distances and speeds: those halted at the front, the rest evenly behind them."""
    halted = min(reading.halted, reading.present)
    moving = reading.present - halted
    start = detector.near_m + halted * VEHICLE_SPACING_M
    vehicles = [(detector.near_m + n * VEHICLE_SPACING_M, 0.0) for n in range(halted)]
    speed = max(reading.speed_m_s, 0.1) * reading.present / max(moving, 1)
    gap = max(detector.far_m - start, 0.0) / max(moving, 1)
    return vehicles + [(start + (n + 0.5) * gap, speed) for n in range(moving)]
