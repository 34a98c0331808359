"""All that a scenario needs beside its net, for any demand and seed."""

import xml.etree.ElementTree as ET
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from mpcontrol.files import write_xml


class Route(NamedTuple):
    name: str
    edges: str
    share: float
    """Its part of the total demand."""
    depart_m: float


class Walk(NamedTuple):
    start: str
    start_m: float
    end: str
    end_m: float
    persons_h: float


class Stage(NamedTuple):
    """A set of greens, before it is timed."""

    state: str
    walk_end: str
    """The same with the crosswalks red."""
    yellow: str
    """The state on the way to the next stage."""
    crossing_m: float
    """The longest of its crosswalks; 0 without any."""
    load: float
    """The critical lane's flow over its saturation flow, per veh/h of total demand."""


@dataclass(frozen=True)
class Template:
    routes: list[Route]
    walks: list[Walk]
    signals: dict[str, list[Stage]]

    def save(self, path: Path) -> None:
        """Write the template as XML."""
        root = ET.Element("template")
        for name, stages in self.signals.items():
            ET.SubElement(root, "signal", id=name).extend(map(_element, stages))
        root.extend(map(_element, self.walks))
        root.extend(map(_element, self.routes))
        write_xml(path, root)

    @classmethod
    def load(cls, path: Path) -> "Template":
        """Read what `save` wrote."""
        root = ET.parse(path).getroot()
        return cls(
            [Route(*_values(Route, element)) for element in root.iter("route")],
            [Walk(*_values(Walk, element)) for element in root.iter("walk")],
            {
                signal.attrib["id"]: [Stage(*_values(Stage, element)) for element in signal]
                for signal in root.iter("signal")
            },
        )


def _element(record: Route | Walk | Stage) -> ET.Element:
    fields = {k: v if isinstance(v, str) else f"{v:.7g}" for k, v in record._asdict().items()}
    return ET.Element(type(record).__name__.lower(), fields)


def _values(kind: type, element: ET.Element) -> list[Any]:
    return [convert(element.attrib[name]) for name, convert in kind.__annotations__.items()]
