"""The packaged file of routes and walks."""

import xml.etree.ElementTree as ET
from pathlib import Path

from mpcontrol.files import open_xml
from mpcontrol.importers.template import Route, Template, Walk
from mpcontrol.netconvert import save_xml


def write_demand(path: Path, demand: Template) -> None:
    """Write the routes and walks of a template."""
    root = ET.Element("demand")
    for name, edges, share, depart_m in demand.routes:
        ET.SubElement(root, "route", id=name, edges=edges, share=f"{share:.6g}", at=f"{depart_m:g}")
    for start, start_m, end, end_m, persons_h in demand.walks:
        figures = {"start_m": start_m, "end_m": end_m, "persons_h": persons_h}
        ET.SubElement(root, "walk", {k: f"{v:g}" for k, v in figures.items()}, start=start, end=end)
    ET.indent(root)
    save_xml(path, ET.tostring(root, encoding="unicode"))


def read_demand(path: Path) -> Template:
    """Read what `write_demand` wrote."""
    with open_xml(path, "Austin demand") as stream:
        root = ET.parse(stream).getroot()
    routes, walks = ([element.attrib for element in root.iter(tag)] for tag in ("route", "walk"))
    return Template(
        [Route(r["id"], r["edges"], float(r["share"]), float(r["at"])) for r in routes],
        [
            Walk(
                w["start"], float(w["start_m"]), w["end"], float(w["end_m"]), float(w["persons_h"])
            )
            for w in walks
        ],
        signals={},
    )
