"""Building a net with SUMO's netconvert, so that the same input always gives the same bytes."""

import gzip
import re
import xml.etree.ElementTree as ET
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from mpcontrol.files import write_xml
from mpcontrol.sumo_tools import run_tool

UNFED_LANE = "not connected from any incoming edge"
"""Part of the warning about a lane that is reached only by changing lanes, as pockets are."""

_OPTION_OF_ROOT = {
    "nodes": "--node-files",
    "edges": "--edge-files",
    "connections": "--connection-files",
    "tlLogics": "--tllogic-files",
}


@dataclass(frozen=True)
class ConvertedNet:
    xml: str
    """The net, without netconvert's opening comment, which holds the time and the folder."""
    warnings: list[str]

    def save(self, path: Path) -> Path:
        """Write the net, gzipped if the name ends in `.gz`."""
        return save_xml(path, self.xml)

    def read(self, **options: bool) -> Any:
        """The net as `sumolib.net.readNet` reads it with these options."""
        import sumolib  # Only builders need it, and it is slow to load.

        with TemporaryDirectory() as scratch:
            return sumolib.net.readNet(str(self.save(Path(scratch, "net.xml"))), **options)


def netconvert(parts: Iterable[ET.Element], *options: str | Path) -> ConvertedNet:
    """Run netconvert in a scratch folder.

    `parts` are the roots of plain XML: `nodes`, `edges`, `connections` and `tlLogics`, each at
    most once. Name any other input, such as a net to change, by a `Path` among the `options`.
    """
    arguments = [word.absolute() if isinstance(word, Path) else word for word in options]
    with TemporaryDirectory() as scratch:
        for root in parts:
            file = write_xml(Path(scratch, f"{root.tag}.xml"), root)
            arguments += [_OPTION_OF_ROOT[root.tag], file.name]
        log = run_tool("netconvert", *arguments, "--output-file", "net.xml", cwd=Path(scratch))
        xml = Path(scratch, "net.xml").read_text(encoding="utf-8")
    return ConvertedNet(
        xml=re.sub(r"<!--.*?-->\s*", "", xml, count=1, flags=re.DOTALL),
        warnings=re.findall(r"Warning: (.*)", log),
    )


def plain_part(root: str, lines: Iterable[str]) -> ET.Element:
    """One of netconvert's `parts`, from the lines of XML under its root."""
    return ET.fromstring(f"<{root}>{''.join(lines)}</{root}>")


def save_xml(path: Path, xml: str) -> Path:
    """Write a file that SUMO reads. A name in `.gz` is gzipped, with no time in the header."""
    content = xml.encode()
    path.write_bytes(gzip.compress(content, mtime=0) if path.suffix == ".gz" else content)
    return path
