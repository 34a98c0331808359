"""A signalised SUMO scenario from a network in the TNTP format."""

import math
from dataclasses import dataclass
from pathlib import Path

from mpcontrol.errors import InputError
from mpcontrol.files import claim_folder
from mpcontrol.importers.builder import PERSONS_H_PER_SIGNAL, Builder
from mpcontrol.importers.routing import Assignment, assign
from mpcontrol.importers.scenario import require_positive, write_config, write_routes
from mpcontrol.importers.tntp_files import read_tables
from mpcontrol.importers.tntp_graph import some, to_graph

_BUSY_FLOW_RATIO = 0.6


@dataclass(frozen=True)
class Imported:
    config: Path
    notes: list[str]
    """Every repair and assumption."""


def import_tntp(
    source: Path,
    out: Path,
    *,
    demand_veh_h: float | None = None,
    seed: int = 1,
    end_s: float = 3600,
    unit: str | None = None,
    lane_capacity: float | None = None,
) -> Imported:
    """Write a net, routes and a configuration into `out`, from the TNTP files in `source`.

    Without `demand_veh_h`, the trip table counts as one hour, scaled down if the signals could
    not carry it. `unit` is that of the coordinates: degrees, microdegrees, m, km, ft or mi.
    `lane_capacity` is the capacity, in the table's unit, that one through lane stands for.
    """
    require_positive("demand", demand_veh_h)
    require_positive("end time", end_s)
    require_positive("lane capacity", lane_capacity)
    notes: list[str] = []
    graph = to_graph(read_tables(source), unit, lane_capacity, notes)
    assignment = assign(graph)
    notes += _lost_trips(assignment, sum(graph.trips.values()))
    if not assignment.routes:
        raise InputError(f"No trip in '{source}' can be routed. {' '.join(notes[-2:])}")
    out = claim_folder(out)

    builder = Builder(graph, assignment.routes)
    routed = sum(assignment.routes.values())
    if demand_veh_h is None:
        demand_veh_h = min(routed, _busy_demand_veh_h(builder))
        if demand_veh_h < routed:
            notes.append(
                "The signals could not carry the table in one hour, so it is scaled down "
                "until the busiest one is well loaded. Give a demand to choose another."
            )
    built = builder.build(demand_veh_h)
    notes += [
        f"The {routed:,.0f} routed trips of the table become {demand_veh_h:,.0f} veh/h.",
        "Lengths come from the coordinates and every road is 50 km/h: "
        "the table's lengths only check their unit, and its times and tolls are not used.",
        f"Every node that traffic can pass through is a signal ({len(built.template.signals)}), "
        f"with a Webster plan, crosswalks and {PERSONS_H_PER_SIGNAL} pedestrians an hour.",
        *(f"netconvert warns: {warning}" for warning in built.warnings),
    ]
    net, routes = out / "scenario.net.xml", out / "scenario.rou.xml"
    write_routes(routes, built.template, seed=seed, demand_veh_h=demand_veh_h, end_s=end_s)
    net.write_text(built.net_xml, encoding="utf-8")
    config = write_config(out / "scenario.sumocfg", net=net.name, routes=routes.name, end_s=end_s)
    return Imported(config, notes)


def _lost_trips(assignment: Assignment, total: float) -> list[str]:
    return [
        f"{sum(lost.values()):,.6g} of {total:,.10g} trips are left out because {why} "
        f"({some(lost)})."
        for lost, why in (
            (assignment.unreachable, "no path leads to their destination"),
            (assignment.off_road, "they start and end at the same road node"),
        )
        if lost
    ]


def _busy_demand_veh_h(builder: Builder) -> float:
    """The demand, to two figures, at which the busiest signal is loaded but not overloaded."""
    loads = (sum(stage.load for stage in stages) for stages in builder.stages(0).values())
    if not (worst := max(loads, default=0.0)):
        return math.inf
    return float(f"{_BUSY_FLOW_RATIO / worst:.2g}")
