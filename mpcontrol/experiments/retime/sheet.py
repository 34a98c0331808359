"""A plan as a file for SUMO, and as a timing sheet for an engineer."""

import xml.etree.ElementTree as ET
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from mpcontrol.compass import direction
from mpcontrol.control.presets import RETIMED
from mpcontrol.experiments.retime.drafts import Plan
from mpcontrol.experiments.retime.scheme import Scheme, Setting
from mpcontrol.files import write_xml
from mpcontrol.netfile import NetFile
from mpcontrol.netfile.program import unused_name
from mpcontrol.network.model import GREEN
from mpcontrol.tables import write_table

_COLUMNS = (
    *("signal", "streets", "type", "cycle_s", "offset_s", "offset_point", "phase", "serves"),
    *("split_s", "green_s", "yellow_s", "red_s", "least_split_s"),
    *("present_cycle_s", "present_offset_s", "present_split_s"),
)
_TURN_LETTERS = {"s": "T", "l": "L", "r": "R", "t": "U"}


def write_plan(source: NetFile, schemes: Sequence[Scheme], path: Path, plan: Plan) -> Path:
    """SUMO runs the program that it loads last, so this file goes after the user's."""
    root = ET.Element("additional")
    for scheme in schemes:
        name = scheme.signal.id
        root.append(scheme.logic(plan[name], unused_name(RETIMED, source.loaded[name])))
    return write_xml(path, root)


def write_sheet(source: NetFile, schemes: Sequence[Scheme], path: Path, plan: Plan) -> None:
    rows = (row for s in schemes for row in _rows(source.net, s, plan[s.signal.id]))
    write_table(path, _COLUMNS, rows)


def _rows(net: Any, scheme: Scheme, setting: Setting) -> Iterator[tuple[object, ...]]:
    signal, present = scheme.signal, scheme.present
    streets = sorted({net.getEdge(m.from_edge).getName() for m in signal.movements} - {""})
    offset_s, point, present_offset_s = None, "runs free", None
    if scheme.keeps_cycle:
        offset_s, point, present_offset_s = (
            scheme.offset_s(setting),
            scheme.offset_point,
            scheme.offset_s(present),
        )
    for split, split_s in zip(scheme.splits, setting.splits_s, strict=True):
        yield (
            *(
                signal.id,
                " & ".join(streets),
                scheme.program.kind,
                setting.cycle_s,
                offset_s,
                point,
            ),
            *(split.name, _serves(net, scheme, split.state), split_s, split_s - split.clearance_s),
            *(split.yellow_s, split.clearance_s - split.yellow_s, split.least_s),
            *(present.cycle_s, present_offset_s, split.present_s),
        )


def _serves(net: Any, scheme: Scheme, state: str) -> str:
    """Such as `NBT NBR (NBL) walk`. A turn in brackets has to yield."""
    names = []
    for movement in scheme.signal.movements:
        name = direction(net.getEdge(movement.from_edge)) + _TURN_LETTERS.get(
            movement.turn.lower(), ""
        )
        colours = {state[link] for link in movement.links}
        if colours & set(GREEN):
            names.append(name if "G" in colours else f"({name})")
    walks = any(state[crosswalk.links[0]] in GREEN for crosswalk in scheme.signal.crosswalks)
    return " ".join([*dict.fromkeys(names), *(["walk"] if walks else [])])
