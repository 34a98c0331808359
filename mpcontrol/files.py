"""Reading files as people save them, and writing them without losing anything."""

import codecs
import gzip
import shutil
import tomllib
import xml.etree.ElementTree as ET
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from io import BufferedIOBase
from pathlib import Path
from typing import Any

from mpcontrol.errors import InputError, require_file

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WRAPPERS = ("additional", "additionals", "add", "routes", "tlLogics")
"""Usual roots of SUMO's files. SUMO reads on through them if one file was pasted into another."""
_LONE_ELEMENTS = (
    *("tlLogic", "WAUT", "wautJunction", "phase", "include", "timedEvent", "taz", "poly"),
    *("inductionLoop", "e1Detector", "laneAreaDetector", "e2Detector", "entryExitDetector"),
    *("e3Detector", "edgeData", "laneData", "busStop", "vType", "vTypeDistribution"),
    *("route", "routeDistribution", "vehicle", "trip", "flow", "person", "personFlow"),
)
"""SUMO gives a file's root no special meaning, so one of these may be all that a file holds."""


def read_text(path: Path, kind: str) -> str:
    """The text of a UTF-8 file, or of one with a byte-order mark, with Unix line ends."""
    data = require_file(path, kind).read_bytes()
    encoding = next((e for mark, e in _BYTE_ORDER_MARKS if data.startswith(mark)), "utf-8-sig")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"The {kind} '{path}' is not UTF-8 at line {line}. Save it as UTF-8."
        ) from None
    if "\0" in text:
        raise InputError(f"The {kind} '{path}' is not UTF-8 text. Save it as UTF-8.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_toml(path: Path, kind: str) -> dict[str, Any]:
    """The table in a TOML file."""
    try:
        return tomllib.loads(read_text(path, kind))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"The {kind} '{path}' is not valid TOML: {error}.") from None


@contextmanager
def open_xml(path: Path, kind: str) -> Iterator[BufferedIOBase]:
    """Open an XML file, gzipped or not. Parse errors inside the block name the file."""
    with require_file(path, kind).open("rb") as raw:
        try:
            yield gzip.GzipFile(fileobj=raw) if raw.peek(2)[:2] == b"\x1f\x8b" else raw
        except (ET.ParseError, EOFError, gzip.BadGzipFile, zlib.error, UnicodeError) as error:
            raise InputError(f"The {kind} '{path}' is truncated or not XML: {error}.") from None


def xml_children(path: Path, kind: str, *, partial: bool = False) -> Iterator[ET.Element]:
    """Each child of the root in turn, in constant memory. `partial` forgives a missing end."""
    if partial and not path.is_file():
        return
    with open_xml(path, kind) as stream, suppress(*([ET.ParseError, EOFError] if partial else [])):
        depth = 0
        for event, element in ET.iterparse(stream, events=("start", "end")):
            if event == "start":
                if depth == 0:
                    root = element
                depth += 1
            else:
                depth -= 1
                if depth == 1:
                    yield element
                    root.clear()


def sumo_elements(paths: Iterable[Path], kind: str) -> Iterator[tuple[ET.Element, Path]]:
    """What SUMO loads from additional or route files, in order, each with the file that holds it.

    An `<include>` is given too, and is followed by the elements of the file that it names.
    """
    for path in paths:
        yield from _sumo_elements(path, kind, including=())


def included_file(include: ET.Element, holder: Path) -> Path:
    """The file that an `<include>` in the file `holder` names."""
    if not (name := include.get("href")):
        raise InputError(f"An <include> in '{holder}' has no href.")
    return holder.parent / name


def _sumo_elements(
    path: Path, kind: str, including: tuple[Path, ...]
) -> Iterator[tuple[ET.Element, Path]]:
    if path.resolve() in including:
        raise InputError(f"The {kind} '{path}' includes itself, by way of '{including[-1]}'.")
    elements: Iterable[ET.Element] = xml_children(path, kind)
    if root_tag(path, kind) in _LONE_ELEMENTS:
        with open_xml(path, kind) as stream:
            elements = [ET.parse(stream).getroot()]
    for element in elements:
        yield from _unpacked(element, path, kind, including)


def _unpacked(
    element: ET.Element, path: Path, kind: str, including: tuple[Path, ...]
) -> Iterator[tuple[ET.Element, Path]]:
    if element.tag in _WRAPPERS:
        for child in element:
            yield from _unpacked(child, path, kind, including)
        return
    inside = (*including, path.resolve()) if element.find("include") is not None else ()
    for include in element.findall("include") if inside else ():
        # Such as a program's phases, kept in a file of their own.
        place = list(element).index(include)
        parts = _sumo_elements(included_file(include, path), "included file", inside)
        element[place + 1 : place + 1] = [part for part, _ in parts if part.tag != "include"]
    yield element, path
    if element.tag == "include":
        target = included_file(element, path)
        yield from _sumo_elements(target, "included file", (*including, path.resolve()))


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
    if "," in str(path.resolve()):
        raise InputError(f"SUMO cannot write to '{path.resolve()}': a comma splits its file names.")
    existed = path.exists()
    folder = claim_folder(path)
    try:
        yield folder
    except InputError:
        if not any(folder.glob("*/trips.csv")):
            shutil.rmtree(folder)
            if existed:
                folder.mkdir()
        raise


def seconds(text: str) -> float:
    """A SUMO time, given as seconds, `h:m:s` or `d:h:m:s`. Raises ValueError otherwise."""
    parts = [float(part) for part in text.split(":")]
    if len(parts) not in (1, 3, 4):
        raise ValueError(f"'{text}' is not a time")
    return sum(v * unit for v, unit in zip(reversed(parts), (1, 60, 3600, 86400), strict=False))


def root_element(path: Path, kind: str) -> ET.Element:
    """An XML file's root, with its attributes. The rest of the file is not read."""
    with open_xml(path, kind) as stream:
        root: ET.Element = next(ET.iterparse(stream, events=("start",)))[1]
    return root


def root_tag(path: Path, kind: str) -> str:
    """The name of an XML file's root element."""
    return root_element(path, kind).tag
