"""What a UTDF file says, in metres and seconds."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

from mpcontrol.compass import Point

TURNS = ("U", "L2", "L", "T", "R", "R2")
"""From the leftmost to the rightmost."""


class NodeKind(IntEnum):
    SIGNAL = 0
    EXTERNAL = 1
    BEND = 2
    UNSIGNALISED = 3
    ROUNDABOUT = 4


class Sign(IntEnum):
    NONE = 0
    STOP = 1
    YIELD = 2


class Control(IntEnum):
    PRETIMED = 0
    ACTUATED = 1
    SEMI_ACTUATED = 2
    COORDINATED = 3


class Reference(IntEnum):
    """The moment of the reference phases that the offset gives."""

    LAST_GREEN = 0
    YELLOW = 1
    RED = 2
    """Synchro counts it from the end of the all-red."""
    FIRST_GREEN = 3
    DONT_WALK = 4


class Recall(IntEnum):
    NONE = 0
    MINIMUM = 1
    PEDESTRIAN = 2
    MAXIMUM = 3
    REST_IN_WALK = 4


@dataclass(frozen=True, kw_only=True)
class Movement:
    """One column of [Lanes]: a turn, and the lanes that are its own."""

    direction: str
    turn: str
    destination: int
    lanes: int
    shares_left: bool
    shares_right: bool
    """Its outer lane on that side also serves the next turn."""
    bay_m: float
    bay_lanes: int
    protected: tuple[int, ...]
    permitted: tuple[int, ...]
    is_free: bool
    """It passes the signal by, as a channelised right turn does."""
    turns_on_red: bool
    veh_h: float
    heavy_share: float
    pedestrians_h: float
    """Those who cross its exit."""
    sign: Sign

    @property
    def name(self) -> str:
        return self.direction + self.turn


@dataclass(frozen=True, kw_only=True)
class Link:
    """One direction of a street, up to the node `end`."""

    start: int
    end: int
    direction: str
    street: str
    lanes: int
    """At its end, with the turn bays."""
    speed_m_s: float
    length_m: float
    """As stated; 0 if it is not."""
    curve: Point | None
    movements: tuple[Movement, ...]
    """From left to right."""

    @property
    def label(self) -> str:
        return f"{self.end} {self.direction}"


@dataclass(frozen=True, kw_only=True)
class Node:
    kind: NodeKind
    point: Point
    pedestrian_phases: tuple[int, ...] = ()
    """Those in which every crosswalk shows walk."""


@dataclass(frozen=True, kw_only=True)
class Phase:
    number: int
    barrier: int
    ring: int
    position: int
    min_green_s: float
    max_green_s: float
    extension_s: float
    yellow_s: float
    red_s: float
    recall: Recall
    walk_s: float
    dont_walk_s: float
    """Both are 0 if no crosswalk goes with it."""
    inhibits_max: bool

    @property
    def split_s(self) -> float:
        return round(self.max_green_s + self.yellow_s + self.red_s, 3)


@dataclass(frozen=True, kw_only=True)
class Plan:
    """One controller. It may run several intersections."""

    nodes: tuple[int, ...]
    control: Control
    cycle_s: float
    offset_s: float
    reference: Reference
    reference_phases: tuple[int, ...]
    phases: Mapping[int, Phase]


@dataclass(frozen=True, kw_only=True)
class Streets:
    nodes: Mapping[int, Node]
    links: Mapping[tuple[int, int], Link]
    """By their start and end. Only those with lanes."""
    plans: Mapping[int, Plan]

    def neighbours(self) -> dict[int, set[int]]:
        """For each node, those that a link joins to it in either direction."""
        joined: dict[int, set[int]] = defaultdict(set)
        for start, end in self.links:
            joined[start].add(end)
            joined[end].add(start)
        return joined
