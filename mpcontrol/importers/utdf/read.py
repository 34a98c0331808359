"""From the cells of a UTDF file to its streets and plans."""

import re
from collections.abc import Container, Iterator
from pathlib import Path
from typing import NamedTuple

from mpcontrol.compass import BEARINGS
from mpcontrol.importers.notes import Notes
from mpcontrol.importers.utdf.model import (
    TURNS,
    Control,
    Link,
    Movement,
    Node,
    NodeKind,
    Phase,
    Plan,
    Recall,
    Reference,
    Sign,
    Streets,
)
from mpcontrol.importers.utdf.sections import (
    Block,
    Sections,
    node_number,
    read_sections,
    settings_of,
)

_ANYWHERE = (-1e8, 1e8)
_LANES, _PHASE_NUMBERS, _INTERVAL_S, _SPLIT_S = (0, 12), (-1, 32), (0, 60), (0, 900)
"""Each range is far beyond any street's, so a value outside it is a slip of the hand."""
_FREE = -1
"""In place of a phase, it marks a turn that the signal does not control."""
_MOST_PHASES_OF_A_TURN = 4
_SHARES_LEFT, _SHARES_RIGHT = 1, 2
"""The bits of the record 'Shared'."""


class _Units(NamedTuple):
    length_m: float
    speed_m_s: float


_METRIC, _CUSTOMARY = _Units(1.0, 1 / 3.6), _Units(0.3048, 0.44704)


def read_utdf(path: Path, notes: Notes) -> Streets:
    sections = read_sections(path, notes)
    units = _METRIC if settings_of(sections).whole("Metric", within=(0, 1)) else _CUSTOMARY
    nodes = {number: _node(number, sections, units) for number in sections["Nodes"]}
    for name in ("Links", "Lanes", "Timeplans"):
        for number, block in sections[name].items():
            if number not in nodes:
                raise block.error(next(iter(block.cells)), "INTID", "is of no node in [Nodes]")
    links = [link for number in sections["Links"] for link in _links(number, sections, units)]
    return Streets(
        nodes=nodes,
        links={(link.start, link.end): link for link in links if link.lanes},
        plans={number: _plan(number, sections) for number in sections["Timeplans"]},
    )


def _node(number: int, sections: Sections, units: _Units) -> Node:
    block, lanes = sections["Nodes"][number], sections["Lanes"].get(number)
    x, y = (node_number(block, axis, _ANYWHERE) * units.length_m for axis in "XY")
    return Node(
        kind=NodeKind(int(node_number(block, "TYPE", (0, max(NodeKind))))),
        point=(x, y),
        pedestrian_phases=_phases(lanes, "Phase", "PED") if lanes else (),
    )


def _known_node(block: Block, record: str, column: str, nodes: Container[int]) -> int:
    if (number := block.whole(record, column)) not in nodes:
        raise block.error(record, column, f"is {number}, which is no node in [Nodes]")
    return number


def _links(end: int, sections: Sections, units: _Units) -> Iterator[Link]:
    block, lanes = sections["Links"][end], sections["Lanes"].get(end)
    if not block.columns("Up ID") and (filled := block.columns("Lanes")):
        raise block.error("Up ID", filled[0], "is missing")
    for direction in block.columns("Up ID"):
        if direction not in BEARINGS:
            raise block.error("Up ID", direction, f"is under none of {', '.join(BEARINGS)}")
        start = _known_node(block, "Up ID", direction, sections["Nodes"].keys() - {end})
        curve = None
        if block.text("Curve Pt X", direction):
            x, y = (block.number(f"Curve Pt {axis}", direction, within=_ANYWHERE) for axis in "XY")
            curve = (x * units.length_m, y * units.length_m)
        movements = [
            _movement(lanes, direction, turn, sections, units)
            for turn in TURNS
            if lanes and _has_turn(lanes, direction + turn)
        ]
        yield Link(
            start=start,
            end=end,
            direction=direction,
            street=block.text("Name", direction),
            lanes=block.whole("Lanes", direction, within=_LANES),
            speed_m_s=block.number("Speed", direction, within=(1, 200)) * units.speed_m_s,
            length_m=block.number("Distance", direction, default=0) * units.length_m,
            curve=curve,
            movements=tuple(movements),
        )
    _refuse_stray_turns(lanes, block.columns("Up ID"))


def _has_turn(block: Block, column: str) -> bool:
    in_use = any(block.number(record, column, default=0) for record in ("Lanes", "Volume"))
    return in_use or bool(block.text("Dest Node", column))


def _refuse_stray_turns(lanes: Block | None, directions: list[str]) -> None:
    known = {direction + turn for direction in directions for turn in TURNS}
    for column in lanes.columns("Volume") if lanes else ():
        if lanes and column not in known and lanes.number("Volume", column):
            raise lanes.error("Volume", column, "is for a turn that no link in [Links] leads to")


def _movement(
    block: Block, direction: str, turn: str, sections: Sections, units: _Units
) -> Movement:
    column = direction + turn
    lanes = block.whole("Lanes", column, within=_LANES)
    shared = block.whole("Shared", column, default=0, within=(0, 3))
    bay_m = block.number("Storage", column, default=0) * units.length_m
    protected, permitted = _phases(block, "Phase", column), _phases(block, "PermPhase", column)
    growth = block.number("Growth", column, default=100, within=(0, 1000)) / 100
    return Movement(
        direction=direction,
        turn=turn,
        destination=_known_node(block, "Dest Node", column, sections["Nodes"]),
        lanes=lanes,
        shares_left=bool(shared & _SHARES_LEFT),
        shares_right=bool(shared & _SHARES_RIGHT),
        bay_m=bay_m,
        bay_lanes=min(block.whole("StLanes", column, default=lanes), lanes) if bay_m else 0,
        protected=tuple(number for number in protected if number != _FREE),
        permitted=tuple(number for number in permitted if number != _FREE),
        is_free=_FREE in protected + permitted,
        turns_on_red=bool(block.whole("Allow RTOR", column, default=0, within=(0, 1))),
        veh_h=block.number("Volume", column, within=(0, 100_000)) * growth,
        heavy_share=block.number("HeavyVehicles", column, default=0, within=(0, 100)) / 100,
        pedestrians_h=block.number("Peds", column, default=0, within=(0, 100_000)),
        sign=Sign(block.whole("SignControl", column, default=0, within=(0, max(Sign)))),
    )


def _phases(block: Block, stem: str, column: str) -> tuple[int, ...]:
    records = (f"{stem}{place + 1}" for place in range(_MOST_PHASES_OF_A_TURN))
    numbers = (block.whole(record, column, default=0, within=_PHASE_NUMBERS) for record in records)
    return tuple(filter(None, numbers))


def _plan(number: int, sections: Sections) -> Plan:
    block = sections["Timeplans"][number]
    phasing = sections["Phases"].get(number) or Block(block.sheet, "Phases", number)
    columns = phasing.columns("MaxGreen")
    if not columns:
        raise phasing.error("MaxGreen", "D2", "is missing for every phase of its timing plan")
    phases = [_phase(phasing, column) for column in columns]
    nodes = [number]
    while block.whole(f"Node {len(nodes)}", default=0):
        nodes.append(_known_node(block, f"Node {len(nodes)}", "DATA", sections["Nodes"]))
    reference_phases = divmod(block.whole("Reference Phase", within=(0, 3232)), 100)
    return Plan(
        nodes=tuple(nodes),
        control=Control(block.whole("Control Type", within=(0, max(Control)))),
        cycle_s=block.number("Cycle Length", within=(1, 3600)),
        offset_s=block.number("Offset", within=(0, 3600)),
        reference=Reference(block.whole("Referenced To", within=(0, max(Reference)))),
        reference_phases=tuple(filter(None, reference_phases)),
        phases={phase.number: phase for phase in phases},
    )


def _phase(block: Block, column: str) -> Phase:
    if not (name := re.fullmatch(r"D(\d+)", column)):
        raise block.error("MaxGreen", column, "is under no phase: those are D1, D2 and so on")
    barrier, ring, position = map(int, str(block.whole("BRP", column, within=(111, 999))))
    walk_s = block.number("Walk", column, default=0, within=_SPLIT_S)
    return Phase(
        number=int(name[1]),
        barrier=barrier,
        ring=ring,
        position=position,
        min_green_s=block.number("MinGreen", column, within=_SPLIT_S),
        max_green_s=block.number("MaxGreen", column, within=(0.1, _SPLIT_S[1])),
        extension_s=block.number("VehExt", column, within=_INTERVAL_S),
        yellow_s=block.number("Yellow", column, within=_INTERVAL_S),
        red_s=block.number("AllRed", column, within=_INTERVAL_S),
        recall=Recall(block.whole("Recall", column, within=(0, max(Recall)))),
        walk_s=walk_s,
        dont_walk_s=block.number("DontWalk", column, within=_SPLIT_S) if walk_s else 0.0,
        inhibits_max=bool(block.whole("InhibitMax", column, default=0, within=(0, 1))),
    )
