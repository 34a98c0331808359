"""The vehicles, flows and walks in route files."""

import math
import xml.etree.ElementTree as ET
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mpcontrol.errors import InputError
from mpcontrol.files import seconds, sumo_elements
from mpcontrol.network.model import BUS_CLASSES

STOPPING_PLACES = ("busStop", "trainStop", "containerStop", "parkingArea", "chargingStation")
_TRIP_KEYS = ("from", "to", "via", "fromTaz", "toTaz", "fromJunction", "toJunction")
_DAY_S = 86400.0
_BUILT_IN_TYPES = {
    "DEFAULT_VEHTYPE": "passenger",
    "DEFAULT_BIKETYPE": "bicycle",
    "DEFAULT_TAXITYPE": "taxi",
    "DEFAULT_RAILTYPE": "rail",
    "DEFAULT_PEDTYPE": "pedestrian",
}
"""The types that SUMO knows without a <vType>, and their classes."""

Attributes = tuple[tuple[str, str], ...]


class Drive(NamedTuple):
    """A vehicle's journey."""

    type: str
    routes: tuple[tuple[float, str], ...]
    """Shares and their edges; none for a trip that is still to be routed."""
    trip: Attributes = ()
    stops: tuple[Attributes, ...] = ()


class Walk(NamedTuple):
    """A pedestrian's journey: edges to reach in turn, and the position on each."""

    places: tuple[tuple[str, float], ...]


class Stream(NamedTuple):
    """Departures on one journey: a flow, or one traveller (`begin_s` equals `end_s`)."""

    id: str
    journey: int
    begin_s: float
    end_s: float
    size: float = 1.0
    random: bool = False


@dataclass
class Demand:
    begin_s: float
    end_s: float
    """The run's end; with none, the last departure."""
    journeys: list[Drive | Walk] = field(default_factory=list)
    streams: list[Stream] = field(default_factory=list)
    classes: dict[str, str] = field(default_factory=_BUILT_IN_TYPES.copy)
    """The vehicle class of each type."""
    mixes: dict[str, dict[str, float]] = field(default_factory=dict)
    """For each distribution of types, the share of each."""
    type_scales: dict[str, float] = field(default_factory=dict)
    """The `scale` of each type that has one. SUMO multiplies it with the run's."""
    stop_lanes: dict[str, str] = field(default_factory=dict)
    skipped: Counter[str] = field(default_factory=Counter)
    ignores_route_errors: bool = False
    """SUMO's option of that name: a route with a gap is driven all the same."""

    @property
    def hours(self) -> float:
        return max(self.end_s - self.begin_s, 1.0) / 3600

    @property
    def vehicles_h(self) -> float:
        driven = (s for s in self.streams if isinstance(self.journeys[s.journey], Drive))
        return sum(stream.size for stream in driven) / self.hours

    def type_weights(self, journey: Drive, *, buses: bool | None = None) -> dict[str, float]:
        """How many vehicles of each type one departure brings: all, the buses, or the others."""
        return {
            kind: share * self.type_scales.get(kind, 1.0)
            for kind, share in self.mixes.get(journey.type, {journey.type: 1.0}).items()
            if buses in (None, self.classes.get(kind) in BUS_CLASSES)
        }

    def scaled_h(self, *, buses: bool) -> float:
        """The buses, or the other vehicles, that are due each hour under their types' `scale`."""
        weights = [
            sum(self.type_weights(j, buses=buses).values()) if isinstance(j, Drive) else 0.0
            for j in self.journeys
        ]
        return sum(stream.size * weights[stream.journey] for stream in self.streams) / self.hours


def read_demand(files: Iterable[Path], begin_s: float, end_s: float | None) -> Demand:
    """What is due between `begin_s` and `end_s`."""
    reader = _Reader(begin_s, math.inf if end_s is None else end_s)
    for element, path in sumo_elements(files, "route file"):
        try:
            reader.read(element)
        except (KeyError, ValueError, IndexError, ZeroDivisionError) as error:
            what = f"<{element.tag}> '{element.get('id')}'"
            raise InputError(f"In '{path}', cannot read {what}: {error}.") from None
    demand = reader.demand
    demand.journeys = list(reader.journeys)
    if end_s is None:
        demand.end_s = max((stream.end_s for stream in demand.streams), default=begin_s)
    return demand


class _Reader:
    def __init__(self, begin_s: float, end_s: float) -> None:
        self.demand = Demand(begin_s, end_s)
        self.journeys: dict[Drive | Walk, int] = {}
        self._routes: dict[str, Drive] = {}
        self._probabilities: dict[str, float] = {}

    def read(self, element: ET.Element) -> None:
        tag, demand = element.tag, self.demand
        if tag in ("vehicle", "trip", "person"):
            depart = element.attrib["depart"].replace("begin", str(demand.begin_s))
            if depart[0].isalpha():
                demand.skipped["vehicles that wait for a trigger"] += 1
            elif (time := seconds(depart)) < 0:
                raise ValueError("its departure time is negative")
            elif demand.begin_s <= time < demand.end_s:
                self._add(element, time, time, 1.0, False)
        elif tag in ("flow", "personFlow"):
            self._flow(element)
        elif tag == "interval":
            for flow in element.iter("flow"):
                flow.attrib = element.attrib | flow.attrib
                self._flow(flow)
        elif tag in ("route", "routeDistribution"):
            self._route(element)
        elif tag in ("vType", "vTypeDistribution"):
            kinds = {t.attrib["id"]: t.get("vClass", "passenger") for t in element.iter("vType")}
            first = [*kinds, *element.get("vTypes", "").split(), ""][0]
            demand.classes |= kinds
            demand.classes[element.attrib["id"]] = demand.classes.get(first, "passenger")
            self._weigh_types(element)
        elif tag in STOPPING_PLACES:
            demand.stop_lanes[element.attrib["id"]] = element.attrib["lane"]

    def _weigh_types(self, element: ET.Element) -> None:
        for kind in element.iter("vType"):
            self._probabilities[kind.attrib["id"]] = float(kind.get("probability", 1))
            if "scale" in kind.attrib:
                self.demand.type_scales[kind.attrib["id"]] = float(kind.attrib["scale"])
        if element.tag == "vTypeDistribution":
            names = element.get("vTypes", "").split()
            given = dict(zip(names, element.get("probabilities", "").split(), strict=False))
            weights: dict[str, float] = {}
            for name in names + [kind.attrib["id"] for kind in element.iter("vType")]:
                weight = float(given.get(name, self._probabilities.get(name, 1)))
                for kind_id, share in self.demand.mixes.get(name, {name: 1.0}).items():
                    weights[kind_id] = weights.get(kind_id, 0.0) + weight * share
            total = sum(weights.values())
            self.demand.mixes[element.attrib["id"]] = {k: w / total for k, w in weights.items()}

    def _flow(self, element: ET.Element) -> None:
        flow, demand = element.attrib, self.demand
        start = seconds(flow["begin"]) if "begin" in flow else demand.begin_s
        stop = seconds(flow["end"]) if "end" in flow else min(demand.end_s, start + _DAY_S)
        period = flow.get("period", "")
        if hourly := flow.get("vehsPerHour") or flow.get("personsPerHour") or flow.get("perHour"):
            rate = float(hourly) / 3600
        elif period:
            rate = float(period[4:-1]) if period.startswith("exp(") else 1 / seconds(period)
        elif "probability" in flow:
            rate = float(flow["probability"])
        else:
            rate = float(flow["number"]) / max(stop - start, 1e-3)
        if not 0 <= rate < math.inf or (stop < start and "end" in flow and "begin" in flow):
            raise ValueError("it needs a rate of 0 or more, and must not end before it begins")
        if rate > 0 and "number" in flow:
            stop = start + float(flow["number"]) / rate
        start, stop = max(start, demand.begin_s), min(stop, demand.end_s)
        if rate > 0 and start < stop:
            random = "probability" in flow or period.startswith("exp(")
            self._add(element, start, stop, rate * (stop - start), random)

    def _add(self, element: ET.Element, start: float, stop: float, n: float, random: bool) -> None:
        journey = _walk(element) if element.tag.startswith("person") else self._drive(element)
        if journey is None:
            self.demand.skipped["persons who ride, or whose walks name no edges"] += round(n)
            return
        index = self.journeys.setdefault(journey, len(self.journeys))
        self.demand.streams.append(Stream(element.attrib["id"], index, start, stop, n, random))

    def _drive(self, element: ET.Element) -> Drive:
        kind, stops = element.get("type", "DEFAULT_VEHTYPE"), _stops(element)
        if (name := element.get("route")) is not None:
            route = self._routes[name]
        elif inner := [child for child in element if child.tag.startswith("route")]:
            route = self._route(inner[0])
        else:
            trip = tuple((key, element.attrib[key]) for key in _TRIP_KEYS if key in element.attrib)
            return Drive(kind, (), trip, stops)
        return Drive(kind, route.routes, (), route.stops + stops)

    def _route(self, element: ET.Element) -> Drive:
        if element.tag == "routeDistribution":
            names = element.get("routes", "").split()
            shares = map(float, element.get("probabilities", "1 " * len(names)).split())
            parts = [(share, self._routes[n]) for share, n in zip(shares, names, strict=True)]
            parts += [(float(r.get("probability", 1)), self._route(r)) for r in element]
            total = sum(share for share, _ in parts)
            route = Drive("", tuple((share / total, part.routes[0][1]) for share, part in parts))
        elif "refId" in element.attrib:
            route = self._routes[element.attrib["refId"]]
        else:
            route = Drive("", ((1.0, element.attrib["edges"]),), (), _stops(element))
        if "id" in element.attrib:
            self._routes[element.attrib["id"]] = route
        return route


def _stops(element: ET.Element) -> tuple[Attributes, ...]:
    return tuple([tuple(child.attrib.items()) for child in element if child.tag == "stop"])


def _walk(person: ET.Element) -> Walk | None:
    def position(text: str | None) -> float:
        return float(text) if text and not text[0].isalpha() else math.inf  # The edge's middle.

    places: list[tuple[str, float]] = []
    for stage in person:
        edges = stage.get("edges", "").split() or [stage.get("from", ""), stage.get("to", "")]
        if stage.tag in ("stop", "param"):
            continue
        if stage.tag == "ride" or not edges[-1] or not (places or edges[0]):
            return None
        places += [] if places else [(edges[0], position(person.get("departPos", "0")))]
        places.append((edges[-1], position(stage.get("arrivalPos"))))
    return Walk(tuple(places)) if places else None
