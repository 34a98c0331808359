"""Reading files as people save them, and writing them without losing anything."""

import itertools
import math
import os
import re
import shutil
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path

from mpcontrol import limits
from mpcontrol.errors import InputError, require_file
from mpcontrol.opener import MalformedXmlError, past_limit, read_xml, xml_events
from mpcontrol.opener import open_xml as open_xml
from mpcontrol.opener import read_text as read_text
from mpcontrol.opener import read_toml as read_toml

_WRAPPERS = ("additional", "additionals", "add", "routes", "tlLogics")
"""Usual roots of SUMO's files. SUMO reads on through them if one file was pasted into another."""
_LONE_ELEMENTS = (
    *("tlLogic", "WAUT", "wautJunction", "phase", "include", "timedEvent", "taz", "poly"),
    *("inductionLoop", "e1Detector", "laneAreaDetector", "e2Detector", "entryExitDetector"),
    *("e3Detector", "edgeData", "laneData", "busStop", "vType", "vTypeDistribution"),
    *("route", "routeDistribution", "vehicle", "trip", "flow", "person", "personFlow"),
)
"""SUMO gives a file's root no special meaning, so one of these may be all that a file holds."""


def xml_children(path: Path, kind: str, *, partial: bool = False) -> Iterator[ET.Element]:
    """Each child of the root in turn, in constant memory. `partial` forgives a missing end."""
    if partial and not path.is_file():
        return
    with suppress(*([MalformedXmlError] if partial else [])):
        for depth, starts, element in xml_events(path, kind):
            if depth == 1 and not starts:
                yield element


def sumo_elements(paths: Iterable[Path], kind: str) -> Iterator[tuple[ET.Element, Path]]:
    """What SUMO loads from additional or route files, in order, each with the file that holds it.

    An `<include>` is given too, and is followed by the elements of the file that it names.
    """
    for path in paths:
        yield from _sumo_elements(path, kind, _Includes())


def included_file(include: ET.Element, holder: Path) -> Path:
    """The file that an `<include>` in the file `holder` names."""
    if not (name := include.get("href")):
        raise InputError(f"An <include> in '{holder}' has no href.")
    return holder.parent / name


def check_xml(path: Path, kind: str) -> list[Path]:
    """Refuse a file that SUMO is to read if it is past the limits. Returns all that it includes.

    A fault of syntax is left to SUMO, which may end its run before it comes to that line.
    """
    return list(dict.fromkeys(_checked_includes(path, kind, _Includes())))


class _Includes:
    """Follows the includes of one file, and refuses those that have no end."""

    def __init__(self) -> None:
        self._open: list[Path] = []
        self._count = itertools.count()

    @contextmanager
    def reading(self, path: Path, kind: str) -> Iterator[None]:
        if path.resolve() in self._open:
            raise InputError(f"The {kind} '{path}' includes itself, by way of '{self._open[-1]}'.")
        if len(self._open) > limits.INCLUDE_DEPTH or next(self._count) > limits.INCLUDES:
            reason = f"it has over {limits.INCLUDES:,} includes, or {limits.INCLUDE_DEPTH} levels"
            raise past_limit(self._open[0], "file", reason)
        self._open.append(path.resolve())
        yield
        self._open.pop()


def _checked_includes(path: Path, kind: str, includes: _Includes) -> Iterator[Path]:
    status = require_file(path, kind).stat()
    with includes.reading(path, kind):
        for target in _own_includes(path.absolute(), kind, status.st_mtime_ns, status.st_size):
            yield target
            yield from _checked_includes(target, "included file", includes)


@lru_cache
def _own_includes(path: Path, kind: str, *_version: int) -> list[Path]:
    targets = []
    with suppress(MalformedXmlError):
        for _, starts, element in xml_events(path, kind):
            if starts and element.tag == "include":
                targets.append(included_file(element, path))
    return targets


def _sumo_elements(path: Path, kind: str, includes: _Includes) -> Iterator[tuple[ET.Element, Path]]:
    with includes.reading(path, kind):
        is_lone = root_tag(path, kind) in _LONE_ELEMENTS
        for element in [read_xml(path, kind)] if is_lone else xml_children(path, kind):
            yield from _unpacked(element, path, includes)


def _unpacked(
    element: ET.Element, path: Path, includes: _Includes
) -> Iterator[tuple[ET.Element, Path]]:
    waiting = [element]
    while waiting:
        element = waiting.pop()
        if element.tag in _WRAPPERS:
            waiting += reversed(element)
            continue
        for include in element.findall("include"):
            # Such as a program's phases, kept in a file of their own.
            place = list(element).index(include)
            parts = _sumo_elements(included_file(include, path), "included file", includes)
            element[place + 1 : place + 1] = [part for part, _ in parts if part.tag != "include"]
        yield element, path
        if element.tag == "include":
            yield from _sumo_elements(included_file(element, path), "included file", includes)


def write_xml(path: Path, root: ET.Element) -> Path:
    """Write an element tree, indented."""
    ET.indent(root, space="    ")
    ET.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)
    return path


def replace_text(path: Path, text: str) -> None:
    """Write `path` in one step, so that a failure leaves its earlier content."""
    draft = path.with_name(f".{path.name}.part")
    try:
        draft.write_text(text, encoding="utf-8")
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def slug(text: str) -> str:
    """Text as a folder name."""
    return re.sub(r"[^\w.=-]+", "_", text)[-60:].strip("._-")


def claim_folder(path: Path) -> Path:
    """Create an output folder. One that already holds something is refused."""
    if path.exists() and not (path.is_dir() and next(path.iterdir(), None) is None):
        raise InputError(
            f"The output folder '{path}' is in use. Choose another with --out, or remove it."
        )
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot create the output folder '{path}': {error.strerror}.") from None
    return path.resolve()


@contextmanager
def output_folder(path: Path) -> Iterator[Path]:
    """Claim a folder. Bad input inside the block leaves no trace, unless a run has finished."""
    existed = path.exists()
    folder = claim_folder(path)
    try:
        yield folder
    except InputError:
        if not any(folder.glob("*/trips.csv")):
            _give_back(folder, existed=existed)
        raise


@contextmanager
def staged_folder(path: Path) -> Iterator[Path]:
    """Claim a folder that is of use only when whole. Whatever stops the block leaves no trace."""
    existed = path.exists()
    folder = claim_folder(path)
    try:
        yield folder
    except BaseException:
        _give_back(folder, existed=existed)
        raise


def _give_back(folder: Path, *, existed: bool) -> None:
    """Leave a claimed folder as it was found: empty, or not there."""
    shutil.rmtree(folder)
    if existed:
        folder.mkdir()


def seconds(text: str) -> float:
    """A SUMO time, given as seconds, `h:m:s` or `d:h:m:s`. Raises ValueError otherwise."""
    parts = [float(part) for part in text.split(":")]
    if len(parts) not in (1, 3, 4) or not math.isfinite(sum(parts)):
        raise ValueError(f"'{text}' is not a time")
    return sum(v * unit for v, unit in zip(reversed(parts), (1, 60, 3600, 86400), strict=False))


def root_element(path: Path, kind: str) -> ET.Element:
    """An XML file's root, with its attributes. The rest of the file is not read."""
    _, _, root = next(xml_events(path, kind))
    return root


def root_tag(path: Path, kind: str) -> str:
    """The name of an XML file's root element."""
    return root_element(path, kind).tag


def user_cache() -> Path:
    """Our folder in the user's cache. It may not exist yet."""
    base = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (base if base.is_absolute() else Path.home() / ".cache") / "mpcontrol"
