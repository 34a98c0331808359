"""Reading the three text files of a TNTP network."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from mpcontrol.errors import InputError
from mpcontrol.files import read_text
from mpcontrol.importers.graph import Pair, Point

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_METADATA = re.compile(r"<([^>]*)>([^~]*)")
_LINK_COLUMNS = ("init_node", "term_node", "capacity")


@dataclass(frozen=True)
class Tables:
    points: dict[int, Point]
    links: list[tuple[Pair, float]]
    """Each link's ends and capacity."""
    trips: dict[Pair, float]
    first_thru_node: int
    lengths: dict[Pair, float]
    """Of the links that state one above 0, in a unit that the format does not name."""


def read_tables(folder: Path) -> Tables:
    """Read and cross-check the files in `folder`."""
    net, nodes, trips = (_File(_find(folder, kind)) for kind in ("net", "node", "trips"))
    points = _read_points(nodes)
    first_thru_node = int(net.declared("FIRST THRU NODE") or 1)
    links = list(_read_links(net, nodes.path, points, first_thru_node))
    count = net.declared("NUMBER OF LINKS")
    if count is not None and count != len(links):
        raise net.mismatch("NUMBER OF LINKS", len(links))
    known = {*points, *(node for link, _ in links for node in link)}
    return Tables(
        points=points,
        links=links,
        trips=_read_trips(trips, known, first_thru_node),
        first_thru_node=first_thru_node,
        lengths=_read_lengths(net),
    )


def _find(folder: Path, kind: str) -> Path:
    if not folder.is_dir():
        problem = "is not a folder" if folder.exists() else "does not exist"
        raise InputError(f"'{folder}' {problem}. Give the folder that holds the TNTP files.")
    name = re.compile(rf"(?!\.)(.*[_.-])?{kind.removesuffix('s')}s?\.tntp(\.txt)?", re.IGNORECASE)
    found = sorted(path for path in folder.iterdir() if name.fullmatch(path.name))
    if not found:
        raise InputError(f"'{folder}' has no file named *_{kind}.tntp.")
    if len(found) > 1:
        names = ", ".join(path.name for path in found)
        raise InputError(f"'{folder}' has several *_{kind}.tntp files: {names}. Keep one there.")
    return found[0]


class _File:
    """A file's metadata and its numbered rows, without comments."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.rows: list[tuple[int, str]] = []
        self._metadata: dict[str, tuple[int, str]] = {}
        for line, raw in enumerate(read_text(path, "TNTP file").split("\n"), 1):
            text = raw.partition("~")[0].strip()
            if match := _METADATA.match(text):
                self._metadata[" ".join(match[1].upper().split())] = line, match[2].strip(" \t;")
            elif text.replace(";", "").strip():
                self.rows.append((line, text))
        if not self.rows:
            raise InputError(f"The TNTP file '{path}' holds no data.")

    def error(self, line: int, problem: str) -> InputError:
        return InputError(f"'{self.path}', line {line}: {problem}")

    def declared(self, key: str) -> float | None:
        return self.number(*self._metadata[key], f"<{key}>") if key in self._metadata else None

    def mismatch(self, key: str, found: float) -> InputError:
        line, text = self._metadata[key]
        return self.error(
            line,
            f"<{key}> is {text}, but the file holds {found:.10g}. "
            "It is truncated, or this line needs correcting.",
        )

    def number(self, line: int, text: str, name: str, *, signed: bool = False) -> float:
        if not _NUMBER.fullmatch(text) or not math.isfinite(value := float(text)):
            hint = " Write it like 1234.5." if "," in text else ""
            raise self.error(line, f"the {name} '{text[:40]}' is not a number.{hint}")
        if value < 0 and not signed:
            raise self.error(line, f"the {name} '{text}' is negative.")
        return value

    def node(self, line: int, text: str) -> int:
        value = self.number(line, text, "node")
        if not value.is_integer():
            raise self.error(line, f"the node '{text}' is not a whole number.")
        return int(value)

    def table(self, columns: tuple[str, ...]) -> Iterator[tuple[int, list[str]]]:
        """The cells of each row, which start with `columns`. A row of titles may come first."""
        rows = [(line, text.replace(";", " ").split()) for line, text in self.rows]
        if not any(_NUMBER.fullmatch(cell) for cell in rows[0][1]):
            line, titles = rows.pop(0)
            if [title.lower()[:3] for title in titles[1:3]] in (["y", "x"], ["lat", "lon"]):
                raise self.error(line, f"the columns must be {', '.join(columns)}, in that order.")
        for line, cells in rows:
            if len(cells) < len(columns):
                raise self.error(line, f"expected {', '.join(columns)}, separated by white space.")
            if len(cells) != len(rows[0][1]):
                raise self.error(
                    line, f"{len(cells)} columns, but line {rows[0][0]} has {len(rows[0][1])}."
                )
            yield line, cells
        self.require_whole_last_row([text for _, text in self.rows[-len(rows) : -1]])

    def require_whole_last_row(self, earlier: list[str]) -> None:
        line, last = self.rows[-1]
        if earlier and all(text.endswith(";") for text in earlier) and not last.endswith(";"):
            raise self.error(line, "the last row lacks its ';'. The file seems truncated.")


def _read_points(file: _File) -> dict[int, Point]:
    points: dict[int, Point] = {}
    for line, (name, *position) in file.table(("node", "x", "y")):
        node = file.node(line, name)
        x, y = (file.number(line, text, "coordinate", signed=True) for text in position[:2])
        if points.setdefault(node, (x, y)) != (x, y):
            raise file.error(line, f"node {node} is given twice, in different places.")
    return points


def _read_links(
    file: _File, node_file: Path, points: dict[int, Point], first_thru_node: int
) -> Iterator[tuple[Pair, float]]:
    for line, (start, end, capacity, *_) in file.table(_LINK_COLUMNS):
        link = file.node(line, start), file.node(line, end)
        for node in link:
            if node not in points and node >= first_thru_node:
                raise file.error(line, f"node {node} has no coordinates in '{node_file}'.")
        yield link, file.number(line, capacity, "capacity")


def _read_lengths(file: _File) -> dict[Pair, float]:
    """The fourth column. It only checks the coordinates, so a cell with no number is passed by."""
    return {
        (file.node(line, start), file.node(line, end)): float(more[0])
        for line, (start, end, _, *more) in file.table(_LINK_COLUMNS)
        if more and _NUMBER.fullmatch(more[0]) and 0 < float(more[0]) < math.inf
    }


def _read_trips(file: _File, known: set[int], first_thru_node: int) -> dict[Pair, float]:
    trips: dict[Pair, float] = {}
    origin = None
    for line, text in file.rows:
        if heading := re.match(r"origin\s*([^\s:;]*):?(.*)", text, re.IGNORECASE):
            origin, text = file.node(line, heading[1]), heading[2]
        for entry in filter(None, map(str.strip, text.split(";"))):
            name, colon, flow = map(str.strip, entry.partition(":"))
            if origin is None or not colon:
                wanted = "Origin N" if origin is None else "destination : trips;"
                raise file.error(line, f"expected '{wanted}', not '{entry[:40]}'.")
            pair = origin, file.node(line, name)
            if pair in trips:
                raise file.error(line, f"the trips from {origin} to {pair[1]} are given twice.")
            trips[pair] = file.number(line, flow, "number of trips")
            for zone in pair:
                if trips[pair] and zone not in known and zone >= first_thru_node:
                    raise file.error(line, f"zone {zone} is not a node of the network.")
    total, declared = sum(trips.values()), file.declared("TOTAL OD FLOW")
    if declared is None:
        file.require_whole_last_row([text for _, text in file.rows[:-1] if ":" in text])
    elif not math.isclose(total, declared, rel_tol=1e-4, abs_tol=0.5):
        raise file.mismatch("TOTAL OD FLOW", total)
    if not total:
        raise InputError(f"The TNTP file '{file.path}' holds no trips.")
    return trips
