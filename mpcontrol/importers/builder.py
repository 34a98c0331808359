"""From a graph and its routes to a SUMO net and the template of its scenarios."""

import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

from mpcontrol.importers.geometry import junction_legs
from mpcontrol.importers.graph import Graph
from mpcontrol.importers.junction import Junction, Movement, read_junction
from mpcontrol.importers.phasing import design_stages
from mpcontrol.importers.programs import programs
from mpcontrol.importers.routing import Nodes
from mpcontrol.importers.streets import NETCONVERT_OPTIONS, Streets, pocket_id, road_id
from mpcontrol.importers.template import Route, Stage, Template, Walk
from mpcontrol.netconvert import UNFED_LANE, netconvert

PERSONS_H_PER_SIGNAL = 60
_FROM_CORNER_M = 15.0
_DEPART_M = 30.0
"""Clear of the junction behind, so that a vehicle entering the road does not block it."""


@dataclass(frozen=True)
class Built:
    net_xml: str
    template: Template
    warnings: list[str]
    """What netconvert warned of."""


class Builder:
    """Lays out the streets once; signal plans can then be designed for any demand."""

    def __init__(self, graph: Graph, trips: Mapping[Nodes, float]) -> None:
        total = sum(trips.values())
        self._shares = {nodes: count / total for nodes, count in sorted(trips.items())}
        self._streets = Streets(graph, junction_legs(graph))
        movements: dict[Movement, float] = defaultdict(float)
        for nodes, share in self._shares.items():
            for movement in zip(nodes, nodes[1:], nodes[2:], strict=False):
                movements[movement] += share
        draft = netconvert(self._streets.parts, *NETCONVERT_OPTIONS)
        self._net = draft.read(withPedestrianConnections=True)
        self._junctions: dict[str, Junction] = {
            str(node): read_junction(self._net, self._streets, node, movements)
            for node in self._streets.signals
        }

    def stages(self, design_veh_h: float) -> dict[str, list[Stage]]:
        """Every signal's stages."""
        return {name: design_stages(at, design_veh_h) for name, at in self._junctions.items()}

    def build(self, design_veh_h: float) -> Built:
        """The net, whose own plan is designed and timed for `design_veh_h`, and its template."""
        signals = self.stages(design_veh_h)
        plans = ET.Element("tlLogics")
        plans.extend(programs(signals, design_veh_h, "0"))
        # netconvert derives from the plan who gives way, so it has to see it.
        net = netconvert([*self._streets.parts, plans], *NETCONVERT_OPTIONS)
        walks = [walk for node in self._streets.signals for walk in self._walks(node)]
        return Built(
            net_xml=net.xml,
            template=Template(list(self._routes()), walks, signals),
            # One lane may feed a two-lane road.
            warnings=[warning for warning in net.warnings if UNFED_LANE not in warning],
        )

    def _length_m(self, edge: str) -> float:
        return float(self._net.getEdge(edge).getLength())

    def _routes(self) -> Iterator[Route]:
        """A trip starts just past its origin and ends just before its destination's pocket."""
        for nodes, share in self._shares.items():
            edges = [e for link in pairwise(nodes) for e in (road_id(link), pocket_id(link))][:-1]
            depart_m = min(_DEPART_M, round(self._length_m(edges[0]) / 2, 2))
            yield Route("-".join(map(str, nodes)), " ".join(edges), share, depart_m)

    def _walks(self, node: int) -> Iterator[Walk]:
        """Both ways over each crosswalk and, from four legs up, over each two in a row."""
        near, far = [], []
        for leg in self._streets.legs[node]:
            inbound, outbound = self._streets.last_edge((leg, node)), road_id((node, leg))
            near.append((inbound, round(max(0, self._length_m(inbound) - _FROM_CORNER_M), 2)))
            far.append((outbound, min(_FROM_CORNER_M, self._length_m(outbound))))
        pairs = list(zip(near, far, strict=True))
        if len(near) > 3:
            pairs += zip(near[1:] + near[:1], far, strict=True)
        persons_h = PERSONS_H_PER_SIGNAL / (2 * len(pairs))
        for one, other in pairs:
            yield Walk(*one, *other, persons_h)
            yield Walk(*other, *one, persons_h)
