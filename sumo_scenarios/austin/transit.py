"""MetroRapid 801 and 803: their routes and stops."""

import xml.etree.ElementTree as ET
from collections.abc import Iterator, Sequence
from pathlib import Path

from mpcontrol.files import write_xml
from mpcontrol.importers.buses import BusLine
from sumo_scenarios.austin.grid import AHEAD, Grid

_STOP_M = (20, 45)
"""Past the junction, with room behind for a second bus."""


def bus_lines(grid: Grid, headway_s: float) -> Iterator[BusLine]:
    """Both directions of each line. The lines take turns along the streets that they share."""
    stops = {edge: stop for stop, _, edge in _stops(grid)}
    lines = grid.table["lines"]
    for rank, (line, directions) in enumerate(lines.items()):
        for direction, turns in directions.items():
            edges = _follow(grid, turns)
            served = [stops[edge] for edge in edges if edge in stops]
            first_s = rank * headway_s / len(lines)
            yield BusLine(f"{line}_{direction}", line, edges, served, headway_s, first_s)


def write_stops(path: Path, grid: Grid) -> Path:
    """Write the stops as an additional file."""
    root = ET.Element("additional")
    place = {"startPos": str(_STOP_M[0]), "endPos": str(_STOP_M[1])}
    for stop, name, edge in _stops(grid):
        ET.SubElement(root, "busStop", {"id": stop, "name": name, "lane": f"{edge}_1"} | place)
    return write_xml(path, root)


def _stops(grid: Grid) -> Iterator[tuple[str, str, str]]:
    """The id, name and edge of each stop."""
    for name, edges in grid.table["stations"].items():
        for direction, edge in edges.items():
            stop = f"{name.lower().replace(' ', '_')}_{direction}"
            yield stop, f"{name} ({direction.upper()})", edge


def _follow(grid: Grid, turns: Sequence[str]) -> list[str]:
    """Go straight on, except onto the next of `turns`, until the route leaves downtown."""
    edges, ahead = [turns[0]], list(turns[1:])
    while exits := grid.exits(grid.roads[edges[-1]]):
        turning = ahead and any(road.id == ahead[0] for road in exits.values())
        edges.append(ahead.pop(0) if turning else exits[AHEAD].id)
    return edges
