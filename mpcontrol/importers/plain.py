"""From plain SUMO XML to a net that is the same, byte for byte, on every machine."""

import gzip
import re
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from mpcontrol.sumo_tools import run_tool

_FLAGS = {"nodes": "-n", "edges": "-e", "connections": "-x", "tlLogics": "-i"}


def write_net(path: Path, parts: Mapping[str, Iterable[str]], *options: str) -> None:
    """`parts` has the lines under each root element. The net is gzipped."""
    with tempfile.TemporaryDirectory() as scratch:
        files = []
        for root, lines in parts.items():
            Path(scratch, f"{root}.xml").write_text("\n".join([f"<{root}>", *lines, f"</{root}>"]))
            files += [_FLAGS[root], f"{root}.xml"]
        run_tool("netconvert", *files, "-o", "net.xml", *options, cwd=Path(scratch))
        pack(path, Path(scratch, "net.xml").read_text(encoding="utf-8"))


def pack(path: Path, xml: str) -> None:
    """Gzip with no time in the header, and no comment: netconvert's has the time and the folder."""
    path.write_bytes(gzip.compress(re.sub(r"(?s)<!--.*?-->\s*", "", xml).encode(), mtime=0))
