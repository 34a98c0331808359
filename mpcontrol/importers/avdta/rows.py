"""The rows of an AVDTA table, with errors that name the file and line."""

import math
import re
from collections.abc import Container
from dataclasses import dataclass
from pathlib import Path

from mpcontrol.errors import InputError
from mpcontrol.files import read_text

_FIELD = re.compile(r"\{[^{}]*\}|\([-\d ].*\)|[^\s\"]+")


@dataclass(frozen=True)
class Row:
    path: Path
    line: int
    fields: dict[str, str]

    def error(self, problem: str) -> InputError:
        return InputError(f"In '{self.path}', line {self.line}: {problem}.")

    def number(self, column: str, least: float = 0, most: float = 1e9) -> float:
        try:
            value = float(self.fields[column])
        except ValueError:
            value = math.nan
        if not least <= value <= most:
            raise self.error(
                f"{column} must be a number from {least:g} to {most:g}, not '{self.fields[column]}'"
            )
        return value

    def whole(self, column: str, least: int = 0, most: int = 10**15) -> int:
        value = self.number(column, least, most)
        if not value.is_integer():
            raise self.error(f"{column} must be a whole number, not '{self.fields[column]}'")
        return int(value)

    def known(self, column: str, ids: Container[int], kind: str) -> int:
        """An id that another table defines."""
        if (value := self.whole(column)) not in ids:
            raise self.error(f"{column} {value} is no {kind}")
        return value

    def new(self, column: str, ids: Container[int]) -> int:
        """An id that no earlier row has."""
        if (value := self.whole(column)) in ids:
            raise self.error(f"{column} {value} appears twice")
        return value

    def ids(self, column: str) -> list[int]:
        """A list such as `{12,13}`."""
        text = self.fields[column]
        if not re.fullmatch(r"\{\s*(\d+\s*(,\s*\d+\s*)*)?\}", text):
            raise self.error(f"{column} must be a list such as {{12,13}}, not '{text}'")
        return [int(word) for word in re.findall(r"\d+", text)]


def read_rows(path: Path, columns: str, *, may_be_empty: bool = False) -> list[Row]:
    """The rows below the header. Any run of tabs or spaces separates two fields."""
    names, lines = columns.split(), read_text(path, "AVDTA file").split("\n")
    filled = [(n, fields) for n, line in enumerate(lines, 1) if (fields := _FIELD.findall(line))]
    first, header = filled[0] if filled else (1, [])
    words = iter(word.lower() for word in header)
    if not all(name in words for name in names):
        raise Row(path, first, {}).error(
            f"the header must name the columns {', '.join(names)}, in this order and between tabs"
        )
    rows = []
    for line, fields in filled[1:]:
        rows.append(row := Row(path, line, dict(zip(names, fields, strict=False))))
        if len(fields) != len(names):
            raise row.error(f"there are {len(fields)} fields, not {len(names)} between tabs")
    last = Row(path, filled[-1][0], {})
    if not rows and not may_be_empty:
        raise last.error("no rows follow the header")
    if last.line == len(lines) and not lines[-1].endswith(("}", " ", "\t")):
        raise last.error("the file seems cut off. If this line is whole, end it with a line break")
    return rows
