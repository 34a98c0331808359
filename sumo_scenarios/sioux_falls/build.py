"""Rebuilds the packaged files: `python -m sumo_scenarios.sioux_falls.build`."""

from pathlib import Path

from mpcontrol.files import read_toml
from mpcontrol.importers.builder import Builder
from mpcontrol.importers.graph import (
    Graph,
    Pair,
    Point,
    lanes_from_capacity,
    project,
    typical_lane_capacity,
)
from mpcontrol.importers.routing import assign
from sumo_scenarios.sioux_falls import DEFAULT_DEMAND_VEH_H, NET, TEMPLATE


def read_figures() -> tuple[dict[int, Point], dict[Pair, float], dict[Pair, float]]:
    """The published node positions, link capacities and trips."""
    figures = read_toml(NET.with_name("figures.toml"), "Sioux Falls table")
    degrees, capacities = {}, {}
    for name, node in figures["nodes"].items():
        degrees[int(name)] = node["lon"], node["lat"]
        for other, capacity in node.get("roads", {}).items():
            capacities[int(name), int(other)] = capacities[int(other), int(name)] = capacity
    trips = {
        (origin, destination): 100.0 * int(hundreds)
        for origin, row in enumerate(figures["hundreds_of_trips"].splitlines(), 1)
        for destination, hundreds in enumerate(row.split(), 1)
    }
    return degrees, capacities, trips


def build(folder: Path) -> None:
    """Write the net and the template into `folder`."""
    degrees, capacities, trips = read_figures()
    points, projection = project(degrees, degrees)
    lanes = lanes_from_capacity(capacities, typical_lane_capacity(capacities))
    graph = Graph(points, lanes, trips, projection=projection)
    built = Builder(graph, assign(graph).routes).build(DEFAULT_DEMAND_VEH_H)
    (folder / NET.name).write_text(built.net_xml, encoding="utf-8")
    built.template.save(folder / TEMPLATE.name)
    for warning in built.warnings:
        print(f"netconvert warns: {warning}")


if __name__ == "__main__":
    build(NET.parent)
