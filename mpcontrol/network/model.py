"""What mpcontrol understands of a network. Plain data: nothing here changes during a run.

A *link* is one position in a signal's state string. A *movement* is a lane group: the links from
one road to another that the plan always shows alike. Indices are local to a signal unless they are
called network-wide.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from mpcontrol.netfile import Schedule

GREEN = "Gg"
YELLOW = "yY"
VEHICLE_SPACING_M = 7.5
"""SUMO's default car and its gap."""
_ROOMY_M = 100.0
"""A link this long holds what arrives in one ordinary red."""
BUS_CLASSES = ("bus", "coach", "tram")
"""The vehicle classes that count as buses."""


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
    classes: frozenset[str] = frozenset()
    """The vehicle classes that may take it."""
    label: str = ""
    """Tells it from the other lane groups between the same two roads, if there are any."""
    storage_m: float = math.inf
    """The shortest road to it from another signal's junction."""

    @cached_property
    def crowding(self) -> float:
        """How much more a vehicle counts here, because a short link fills so soon."""
        return max(_ROOMY_M / max(self.storage_m, VEHICLE_SPACING_M), 1.0)

    @property
    def name(self) -> str:
        return f"{self.from_edge}->{self.to_edge}{self.label}"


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
    follows_link: bool = False
    """It shares a link with vehicles, so it walks with their green and cannot be selected."""
    exclusive: bool = False
    """The plan gives its walk alone."""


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
    min_greens_s: tuple[float, ...] = ()
    """For each link, the plan's minimum for a green that starts with this phase; 0 for none."""
    ring_phases: tuple[int, ...] = ()
    """Under a NEMA program, the phase that each ring shows; 0 for none."""

    @property
    def ring_label(self) -> str:
        return "+".join(str(number) for number in dict.fromkeys(self.ring_phases) if number)


class Clearance(NamedTuple):
    """What the plan shows after one link's green."""

    yellow_s: float
    """0 if it shows none."""
    intergreens_s: Mapping[int, float]
    """For each foe to which the plan changes directly, the time until that foe's green."""


@dataclass(frozen=True, kw_only=True)
class PlanTiming:
    """The intervals of a signal's own plan, before our floors and the user's settings."""

    clearances: Mapping[tuple[int, str], Clearance]
    """By vehicle link and the colour that ends, `G` or `g`."""
    longest_red_s: float
    """The longest time from the end of a yellow to a foe's green, in any direct change."""
    crossing_s: tuple[float, ...]
    """The pedestrian clearance of each crosswalk; 0 for none."""
    red_yellows_s: Mapping[int, float] = field(default_factory=dict)
    walk_s: float = 0.0
    notes: tuple[str, ...] = ()
    """What was read in a way that its user might not expect."""


@dataclass(frozen=True, kw_only=True)
class Rings:
    """The ring-and-barrier structure of a plan. Phases go by their numbers."""

    sequences: tuple[tuple[int, ...], ...]
    sides: Mapping[int, int]
    """Each phase's side of the barrier, 0 or 1."""
    recalls: frozenset[int]
    states: Mapping[int, str]
    """What each phase shows by itself."""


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
    plan: PlanTiming
    cycle_phases: int
    """How many of the first phases make up one cycle. Only rings allow further ones."""
    plan_cycle_s: float = 0.0
    rings: Rings | None = None
    schedule: Schedule | None = None
    scheduled_versions: Mapping[str, "Signal"] = field(default_factory=dict)
    """Under a time-of-day schedule, the signal as each program has it."""
    first_movement: int = 0
    """The network-wide index of `movements[0]`."""
    first_crosswalk: int = 0
    left_alone: str | None = None
    """Why the signal keeps its own program, if it does."""

    def due_at(self, time_s: float) -> "Signal":
        """The signal with the phases and the timing of the program that is due at this time."""
        if self.schedule is None:
            return self
        return replace(
            self.scheduled_versions[self.schedule.due(time_s).name],
            movements=self.movements,
            first_movement=self.first_movement,
            first_crosswalk=self.first_crosswalk,
        )

    @cached_property
    def vehicle_links(self) -> frozenset[int]:
        return frozenset(link for movement in self.movements for link in movement.links)

    @cached_property
    def selectable_crosswalks(self) -> tuple[int, ...]:
        """The crosswalks that have links of their own."""
        return tuple(b for b, walk in enumerate(self.crosswalks) if not walk.follows_link)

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
    approach_m: Mapping[str, float] = field(default_factory=dict)
    """For each edge at a stop line: the road back to a signal or to the net's edge, if near."""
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
    def lane_groups(self) -> dict[tuple[str, str], tuple[int, ...]]:
        """The movements between each two roads. Most pairs of roads have one."""
        groups: dict[tuple[str, str], tuple[int, ...]] = {}
        for index, movement in enumerate(self.movements):
            roads = (movement.from_edge, movement.to_edge)
            groups[roads] = (*groups.get(roads, ()), index)
        return groups

    @cached_property
    def movement_index(self) -> dict[tuple[str, str], int]:
        """The first movement that cars take between each two roads."""
        return {roads: self.open_to(roads, "passenger")[0] for roads in self.lane_groups}

    def open_to(self, roads: tuple[str, str], vehicle_class: str) -> list[int]:
        """The movements that a class takes between two roads: its own lanes, if it has any."""
        groups = self.lane_groups[roads]
        allowed = [m for m in groups if vehicle_class in self.movements[m].classes]
        reserved = [m for m in allowed if "passenger" not in self.movements[m].classes]
        return reserved or allowed or list(groups)

    @property
    def left_alone(self) -> dict[str, str]:
        return {s.id: s.left_alone for s in self.signals if s.left_alone} | self.other_lights
