"""Tables as spreadsheets and counting systems save them: CSV in any dialect, and workbooks."""

import csv
import datetime
import io
import math
import re
import zipfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from mpcontrol import limits
from mpcontrol.errors import InputError
from mpcontrol.importers.notes import Notes
from mpcontrol.opener import decode_text, past_limit, require_size

_DELIMITERS = ",;\t|"
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
"""The first bytes of a zipped workbook (xlsx, ods) and of an old one (xls)."""
_DECIMAL_COMMA = re.compile(r"-?\d+,\d{1,2}")
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


@dataclass(frozen=True)
class Sheet:
    path: Path
    name: str
    """Empty for a CSV file."""
    rows: list[list[str]]
    """The cells as trimmed text. A merged cell has its text in its first place."""

    @property
    def where(self) -> str:
        return f"'{self.path}'" + (f", sheet '{self.name}'" if self.name else "")

    def number(self, text: str) -> float:
        """A cell's number, with or without marks between its thousands; NaN if it is none."""
        decimal, thousands = (",", ".") if self._has_decimal_commas else (".", ",")
        grouped = rf"-?[1-9]\d{{0,2}}([{thousands}'\s]\d{{3}})+([{decimal}]\d+)?"
        if re.fullmatch(grouped, text):
            text = re.sub(rf"[{thousands}'\s]", "", text)
        text = text.replace(decimal, ".").replace("\N{MINUS SIGN}", "-")
        return float(text) if _NUMBER.fullmatch(text) else math.nan

    @cached_property
    def _has_decimal_commas(self) -> bool:
        """Commas with one or two digits after them outnumber points."""
        cells = [cell for row in self.rows for cell in row if "," in cell or "." in cell]
        points = sum(bool(_DECIMAL_COMMA.fullmatch(cell.replace(".", ","))) for cell in cells)
        commas = sum(bool(_DECIMAL_COMMA.fullmatch(cell)) for cell in cells)
        return commas > points - commas


def read_sheets(path: Path, kind: str, notes: Notes) -> list[Sheet]:
    """Every sheet of a workbook, or the one table of a text file."""
    data = require_size(path, kind, limits.SHEET_BYTES).read_bytes()
    if data.startswith(_WORKBOOK_MARKS):
        return _workbook(path, kind, data)
    try:
        text = decode_text(data, path, kind)
    except InputError:
        if b"\0" in data:
            raise
        text = data.decode("cp1252", errors="replace").replace("\r\n", "\n").replace("\r", "\n")
        notes.say(f"'{path.name}' is not UTF-8, so its names were read as Western (Windows-1252).")
    delimiter = max(_DELIMITERS, key=re.sub(r'"[^"\n]*"', "", text).count)
    if delimiter == "," and text.count(";") > text.count(",") / 2:
        delimiter = ";"  # The commas are decimal marks.
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        return [Sheet(path, "", [[cell.strip() for cell in row] for row in reader])]
    except csv.Error as error:
        raise InputError(
            f"The {kind} '{path}' is no table at line {reader.line_num}: {error}."
        ) from None


def _workbook(path: Path, kind: str, data: bytes) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if zipfile.is_zipfile(io.BytesIO(data)):
            members = zipfile.ZipFile(io.BytesIO(data)).infolist()
            if sum(member.file_size for member in members) > limits.TEXT_BYTES:
                raise past_limit(path, kind, "it is too large when unpacked")
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        cells = {
            name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in book.sheet_names
        }
    except (CalamineError, zipfile.BadZipFile) as error:
        raise InputError(f"The {kind} '{path}' is damaged, or is no workbook: {error}.") from None
    return [Sheet(path, name, [[*map(_text, row)] for row in rows]) for name, rows in cells.items()]


def _text(value: object) -> str:
    if isinstance(value, datetime.timedelta):
        value = (datetime.datetime.min + value).time()
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return str(value).strip()
