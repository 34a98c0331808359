"""The one way to read a file: unpacked, decoded, and within the limits."""

import codecs
import gzip
import json
import re
import tomllib
import xml.etree.ElementTree as ET
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from io import BufferedIOBase
from pathlib import Path
from typing import Any
from xml.parsers import expat

from mpcontrol import limits
from mpcontrol.errors import InputError, require_file

GZIP_MARK = b"\x1f\x8b"
_PIECE_BYTES = 16_384
"""Small enough that the elements of one piece are freed before the garbage collector sees them."""
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WIDE_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
"""With no byte-order mark, XML in one of these is known by its first `<`."""
_DECLARATION = re.compile(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.:-]*)["']""")
_CODE_PAGES = {
    **dict.fromkeys(("shift-jis", "sjis", "x-sjis", "windows-31j"), "cp932"),
    **dict.fromkeys(("gb2312", "x-gbk", "windows-936"), "gbk"),
    **dict.fromkeys(("euc-kr", "ks-c-5601-1987", "windows-949"), "cp949"),
    **dict.fromkeys(("big5", "windows-950"), "cp950"),
    "windows-874": "cp874",
}
"""Names that Python lacks, or under which Windows saves more characters than the standard has."""
_KEY_PART = r"""(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
_DEEP_KEY = re.compile(rf"(?:\.[ \t]*+{_KEY_PART}[ \t]*+){{{limits.DEPTH}}}")
"""The time and memory that tomllib takes for a dotted key grow with the square of its parts."""
_TOO_DEEP = f"it is nested more than {limits.DEPTH} levels deep"
_DAMAGED = (ET.ParseError, expat.ExpatError, EOFError, gzip.BadGzipFile, zlib.error)


class MalformedXmlError(InputError):
    """A file is cut off, or is not XML."""


def past_limit(path: Path, kind: str, reason: str) -> InputError:
    return InputError(f"The {kind} '{path}' is past mpcontrol's limits: {reason}.")


def require_size(path: Path, kind: str, most_bytes: int) -> Path:
    """Return `path` if it is a file of no more than this size."""
    if require_file(path, kind).stat().st_size > most_bytes:
        raise past_limit(path, kind, f"it is larger than {_megabytes(most_bytes)}")
    return path


def read_text(path: Path, kind: str, most_bytes: int = limits.TEXT_BYTES) -> str:
    """The text of a UTF-8 file, or of one with a byte-order mark, with Unix line ends."""
    return decode_text(require_size(path, kind, most_bytes).read_bytes(), path, kind)


def decode_text(data: bytes, path: Path, kind: str) -> str:
    """As `read_text`, for the bytes of the file `path`."""
    try:
        text = data.decode(_marked_encoding(data) or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"The {kind} '{path}' is not UTF-8 at line {line}. Save it as UTF-8."
        ) from None
    if "\0" in text:
        raise InputError(f"The {kind} '{path}' is not UTF-8 text. Save it as UTF-8.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def parse_toml(text: str) -> dict[str, Any]:
    """The table in TOML text. Raises RecursionError if it is too deep, and else ValueError."""
    if _DEEP_KEY.search(text):
        raise RecursionError
    table = tomllib.loads(text)
    _require_shallow(table)
    return table


def read_toml(path: Path, kind: str) -> dict[str, Any]:
    """The table in a TOML file."""
    try:
        return parse_toml(read_text(path, kind, limits.DOCUMENT_BYTES))
    except RecursionError:
        raise past_limit(path, kind, _TOO_DEEP) from None
    except ValueError as error:
        raise InputError(f"The {kind} '{path}' is not valid TOML: {error}.") from None


def read_json(path: Path, kind: str) -> Any:
    """The value in a JSON file."""
    try:
        value = json.loads(read_text(path, kind, limits.DOCUMENT_BYTES))
        _require_shallow(value)
    except RecursionError:
        raise past_limit(path, kind, _TOO_DEEP) from None
    except ValueError as error:
        raise InputError(f"The {kind} '{path}' is not valid JSON: {error}.") from None
    return value


@contextmanager
def open_xml(path: Path, kind: str) -> Iterator[BufferedIOBase]:
    """The bytes of an XML file, gzipped or not. Parse errors inside the block name the file."""
    _unpacked_size(path, kind)
    with path.open("rb") as raw:
        try:
            yield gzip.GzipFile(fileobj=raw) if raw.peek(2).startswith(GZIP_MARK) else raw
        except _DAMAGED as error:
            raise MalformedXmlError(
                f"The {kind} '{path}' is truncated or not XML: {error}."
            ) from None


def xml_events(path: Path, kind: str) -> Iterator[tuple[int, bool, ET.Element]]:
    """The start and the end of each element: its depth, whether it starts, and the element.

    The root has depth 0, and does not keep its children, so memory stays constant.
    """
    parser: Any = ET.XMLPullParser(events=("start", "end"))
    prolog = _Prolog(path, kind)
    depth = parts = pending_bytes = 0
    with open_xml(path, kind) as stream:
        data = stream.read(_PIECE_BYTES)
        decoder = _Decoder(data, path, kind)
        while True:
            piece = decoder.decode(data)
            prolog.check(piece)
            parser.feed(piece)
            if not data:
                parser.close()
            pending_bytes += len(data)
            for event, element in parser.read_events():
                pending_bytes = 0
                if event == "start":
                    if depth == 0:
                        root = element
                    elif depth >= limits.DEPTH:
                        raise past_limit(path, kind, _TOO_DEEP)
                    yield depth, True, element
                    depth += 1
                    parts += 1
                else:
                    depth -= 1
                    yield depth, False, element
                    if depth == 1:
                        del root[:]
                        parts = 0
            if parts > limits.PARTS:
                raise past_limit(path, kind, f"an element holds over {limits.PARTS:,} others")
            if pending_bytes > limits.TAG_BYTES:
                most = _megabytes(limits.TAG_BYTES)
                raise past_limit(path, kind, f"a tag, comment or text is longer than {most}")
            if not data:
                return
            # The parser starts an unfinished tag anew with each piece, so a long one needs few.
            data = stream.read(max(_PIECE_BYTES, pending_bytes // 2))


def read_xml(path: Path, kind: str) -> ET.Element:
    """An XML file's root, with all that it holds."""
    children = []
    for depth, starts, element in xml_events(path, kind):
        if depth == 1 and not starts:
            children.append(element)
    element[:] = children  # The root ends last.
    return element


class _Decoder:
    """Decodes a file as its start says, for the XML parser reads few encodings by itself."""

    def __init__(self, start: bytes, path: Path, kind: str) -> None:
        self._file = f"The {kind} '{path}'"
        self._encoding = _xml_encoding(start)
        self._line = 1
        codec = _CODE_PAGES.get(self._encoding.lower().replace("_", "-"), self._encoding)
        try:
            "<".encode(codec)  # This refuses the codecs that are not for text, such as zlib.
            self._decoder = codecs.getincrementaldecoder(codec)()
        except (LookupError, UnicodeError):
            raise InputError(
                f"{self._file} declares the unknown encoding '{self._encoding}'. Save it as UTF-8."
            ) from None

    def decode(self, data: bytes) -> str:
        """The next piece. A character that is cut off at the file's end is left to the parser."""
        try:
            text = self._decoder.decode(data)
        except UnicodeError as error:
            line = self._line + data.count(b"\n", 0, getattr(error, "start", 0))
            raise MalformedXmlError(
                f"{self._file} is not XML in {self._encoding} at line {line}. Save it as UTF-8, "
                "or name its encoding in its first line."
            ) from None
        self._line += text.count("\n")
        return text


class _Prolog:
    """Refuses a DOCTYPE that could make a file grow, or have SUMO read another one."""

    def __init__(self, path: Path, kind: str) -> None:
        self._path, self._kind = path, kind
        self._passed = False
        self._parser = expat.ParserCreate()
        self._parser.StartDoctypeDeclHandler = self._doctype
        self._parser.EntityDeclHandler = self._entity
        self._parser.AttlistDeclHandler = self._attribute
        self._parser.StartElementHandler = self._element

    def check(self, piece: str) -> None:
        if not self._passed:
            with suppress(expat.ExpatError):  # The main parser reports it, in its place.
                self._parser.Parse(piece)

    def _element(self, *_: object) -> None:
        self._passed = True

    def _doctype(self, _name: str, other_file: str | None, *_: object) -> None:
        if other_file:
            raise past_limit(self._path, self._kind, "its DOCTYPE names another file")

    def _attribute(self, _tag: str, name: str, _type: str, default: str | None, *_: object) -> None:
        if default:
            self._entity(name, False, default)

    def _entity(self, name: str, is_parameter: bool, text: str | None, *_: object) -> None:
        if is_parameter or text is None or "&" in text or len(text) > limits.ENTITY_CHARACTERS:
            most = limits.ENTITY_CHARACTERS
            reason = f"the entity '{name}' is not plain text of up to {most} characters"
            raise past_limit(self._path, self._kind, reason)
        if _unpacked_size(self._path, self._kind) > limits.ENTITY_FILE_BYTES:
            reason = f"it declares entities and is over {_megabytes(limits.ENTITY_FILE_BYTES)}"
            raise past_limit(self._path, self._kind, reason)


def _marked_encoding(start: bytes) -> str | None:
    return next((name for mark, name in _BYTE_ORDER_MARKS if start.startswith(mark)), None)


def _xml_encoding(start: bytes) -> str:
    if marked := _marked_encoding(start):
        return marked
    for name in _WIDE_ENCODINGS:
        if start.startswith("<".encode(name)):
            return name
    declared = _DECLARATION.match(start)
    # A declaration that reads as ASCII is not in UTF-16, whatever it says. .NET writes such files.
    if declared and not declared[1].lower().startswith((b"utf-16", b"utf-32")):
        return declared[1].decode()
    return "UTF-8"


def _unpacked_size(path: Path, kind: str) -> int:
    """Refuses a file that is too large before any of it is parsed, which takes far longer."""
    status = require_size(path, kind, limits.XML_BYTES).stat()
    return _measure(path.absolute(), kind, status.st_size, status.st_mtime_ns)


@lru_cache
def _measure(path: Path, kind: str, packed_bytes: int, _version: int) -> int:
    size = 0
    with path.open("rb") as raw, suppress(*_DAMAGED):  # The reader reports damage, in its place.
        if not raw.peek(2).startswith(GZIP_MARK):
            return packed_bytes
        stream = gzip.GzipFile(fileobj=raw)
        while data := stream.read(limits.MB):
            size += len(data)
            if size > limits.XML_BYTES:
                raise past_limit(path, kind, f"it unpacks to over {_megabytes(limits.XML_BYTES)}")
            if size > max(limits.GZIP_FREE_BYTES, limits.GZIP_RATIO * raw.tell()):
                reason = f"it unpacks to over {limits.GZIP_RATIO} times its size"
                raise past_limit(path, kind, reason)
    return size


def _require_shallow(value: Any, depth: int = 0) -> None:
    if depth > limits.DEPTH:
        raise RecursionError
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            _require_shallow(part, depth + 1)


def _megabytes(size: int) -> str:
    return f"{size // limits.MB:,} MB"
