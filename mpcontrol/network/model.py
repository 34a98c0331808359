"""What mpcontrol understands of a network. Plain data: nothing here changes during a run.

A *link* is one position in a signal's state string. A *movement* is a pair of roads, served by
one or more links. Indices are local to a signal unless they are called network-wide.
"""

import math
from dataclasses import dataclass
from functools import cached_property

GREEN = "Gg"
YELLOW = "yY"
VEHICLE_SPACING_M = 7.5
_ROOMY_M = 100.0


@dataclass(frozen=True)
class Movement:
    from_edge: str
    to_edge: str
    turn: str
    """SUMO's direction: `s` straight, `l` or `L` left, `r` or `R` right, `t` or `T` U-turn."""
    links: tuple[int, ...]
    lanes: tuple[str, ...]
    """The lane at the stop line for each of `links`."""
    car_lanes: tuple[str, ...]
    """Those of them that general traffic queues in."""
    saturation_flow_veh_h: float
    speed_m_s: float
    inner_lanes: tuple[str, ...]
    """Its first lanes inside the junction, up to where a yielding turn waits."""
    inner_m: float
    bus_lane: bool
    """One of its lanes is for buses or trams, and closed to cars."""
    storage_m: float = math.inf
    """The shortest road to it from another signal's junction."""

    @cached_property
    def crowding(self) -> float:
        """How much more a vehicle counts here, because a short link fills so soon."""
        return max(_ROOMY_M / max(self.storage_m, VEHICLE_SPACING_M), 1.0)

    @property
    def name(self) -> str:
        return f"{self.from_edge}->{self.to_edge}"


@dataclass(frozen=True)
class Crosswalk:
    id: str
    links: tuple[int, ...]
    length_m: float
    kerbs: tuple[tuple[str, str], ...]
    """Pairs of a walking area where people wait and the crossing edge that they wait for."""
    foes: frozenset[int]
    """The vehicle links that drive over it."""
    yielding: frozenset[int]
    """The foes that may move during its walk, on a yielding green: turns that leave over it."""


@dataclass(frozen=True)
class Phase:
    state: str
    """The vehicle links' colours. Crosswalks are red here: they are selected apart."""
    movements: tuple[int, ...]
    flows_veh_s: tuple[float, ...]
    """The saturation flow of each of `movements` in this phase: less where it must yield."""
    plan_green_s: float
    plan_end_s: float = 0.0
    """A time at which the plan ends it."""


@dataclass(frozen=True)
class Signal:
    id: str
    position: tuple[float, float]
    movements: tuple[Movement, ...]
    crosswalks: tuple[Crosswalk, ...]
    phases: tuple[Phase, ...]
    foes: tuple[frozenset[int], ...]
    """For each link, the links that cross or merge with it."""
    oncoming: tuple[frozenset[int], ...]
    """For each link that turns across traffic, the through links that it yields to."""
    yields_to: tuple[frozenset[int], ...]
    """For each link, the foes that have the right of way when both are green."""
    plan_yellow_s: float | None
    plan_red_clearance_s: float | None
    plan_cycle_s: float = 0.0
    first_movement: int = 0
    """The network-wide index of `movements[0]`."""
    first_crosswalk: int = 0
    left_alone: str | None = None
    """Why the signal keeps its own program, if it does."""

    @cached_property
    def behind_yielding_turns(self) -> frozenset[int]:
        """The movements that use a lane from which a turn yields to oncoming traffic."""
        lanes = {
            lane
            for movement in self.movements
            for link, lane in zip(movement.links, movement.lanes, strict=True)
            if self.oncoming[link] and any(phase.state[link] == "g" for phase in self.phases)
        }
        return frozenset(
            m for m, move in enumerate(self.movements) if lanes.intersection(move.lanes)
        )

    def rivals(self, phase: int) -> list[int]:
        """The movements that some other phase serves faster than this one."""
        flows = [dict(zip(p.movements, p.flows_veh_s, strict=True)) for p in self.phases]
        return sorted({m for other in flows for m in other if other[m] > flows[phase].get(m, 0.0)})

    def fastest_phases(self, movement: int) -> set[int]:
        """The phases in which a movement has its highest saturation flow."""
        flows = {
            index: phase.flows_veh_s[phase.movements.index(movement)]
            for index, phase in enumerate(self.phases)
            if movement in phase.movements
        }
        return {index for index, flow in flows.items() if flow == max(flows.values())}

    @cached_property
    def movement_slice(self) -> slice:
        return slice(self.first_movement, self.first_movement + len(self.movements))

    @cached_property
    def crosswalk_slice(self) -> slice:
        return slice(self.first_crosswalk, self.first_crosswalk + len(self.crosswalks))


@dataclass(frozen=True)
class Onward:
    """A signalised movement that a vehicle can reach next, with no signal in between."""

    movement: int
    """Its network-wide index."""
    distance_m: float
    share: float
    """The turning ratio before anything is observed."""


@dataclass(frozen=True)
class Region:
    """The roads that perimeter control protects."""

    edges: tuple[str, ...]
    lane_km: tuple[float, ...]
    outside_lane_km: float
    gates: dict[str, dict[int, tuple[int, ...]]]
    """For each perimeter signal and inbound movement: its cluster, as places in `edges`."""
    ungated: tuple[str, ...]
    """The ways in that no controlled signal guards."""


@dataclass(frozen=True)
class Network:
    signals: tuple[Signal, ...]
    upstream: dict[str, dict[str, float]]
    """For each edge at a stop line: the edges of its approach, and how far before it they end."""
    downstream: dict[str, tuple[Onward, ...]]
    """For each edge that leaves a signal: the movements that follow."""
    other_lights: dict[str, str]
    """Traffic lights that are no road signals, and what they are."""
    warnings: tuple[str, ...]
    region: Region | None = None
    spacing_m: float = VEHICLE_SPACING_M
    """The road that a standing vehicle takes up."""

    @cached_property
    def movements(self) -> tuple[Movement, ...]:
        return tuple(movement for signal in self.signals for movement in signal.movements)

    @cached_property
    def crosswalks(self) -> tuple[Crosswalk, ...]:
        return tuple(crosswalk for signal in self.signals for crosswalk in signal.crosswalks)

    @cached_property
    def movement_index(self) -> dict[tuple[str, str], int]:
        return {(m.from_edge, m.to_edge): index for index, m in enumerate(self.movements)}

    @property
    def left_alone(self) -> dict[str, str]:
        return {s.id: s.left_alone for s in self.signals if s.left_alone} | self.other_lights
