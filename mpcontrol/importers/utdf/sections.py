"""The cells of a UTDF file, with errors that name the section, intersection and column."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from mpcontrol.errors import InputError
from mpcontrol.importers.notes import Notes
from mpcontrol.importers.sheets import Sheet, read_sheets

SECTIONS = ("Network", "Nodes", "Links", "Lanes", "Timeplans", "Phases")
_NODE_RECORD = "node"
"""A row of [Nodes] has no record name, so it is filed under this one."""
_WHOLE_FILE = 0
"""A row of [Network] belongs to no intersection, so it is filed under this id."""


@dataclass
class Block:
    """One intersection's rows in one section. Records and columns are known in any case."""

    sheet: Sheet
    section: str
    intersection: int
    cells: dict[str, dict[str, str]] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)

    def text(self, record: str, column: str = "DATA") -> str:
        return self.cells.get(_key(record), {}).get(column.upper(), "")

    def columns(self, record: str) -> list[str]:
        """Those in which the record has a value."""
        return [column for column, text in self.cells.get(_key(record), {}).items() if text]

    def number(
        self,
        record: str,
        column: str = "DATA",
        *,
        default: float | None = None,
        within: tuple[float, float] = (0, 1e6),
    ) -> float:
        """Synchro puts an asterisk before a value that its user has overridden."""
        text = self.text(record, column)
        if not text and default is not None:
            return default
        value = self.sheet.number(text.removeprefix("*"))
        if not within[0] <= value <= within[1]:
            found = f"not '{text}'" if text else "but is missing"
            problem = f"must be a number from {within[0]:,.10g} to {within[1]:,.10g}, {found}"
            raise self.error(record, column, problem)
        return value

    def whole(
        self,
        record: str,
        column: str = "DATA",
        *,
        default: int | None = None,
        within: tuple[float, float] = (0, 1e9),
    ) -> int:
        value = self.number(record, column, default=default, within=within)
        if value != int(value):
            text = self.text(record, column)
            raise self.error(record, column, f"must be a whole number, not '{text}'")
        return int(value)

    def error(self, record: str, column: str, problem: str) -> InputError:
        places = [f"section [{self.section}]"]
        if self.section != "Network":
            places.append(f"intersection {self.intersection}")
        places.append(f"column {column}")
        if line := self.lines.get(_key(record)):
            places.append(f"line {line}")
        what = "the value" if record == _NODE_RECORD else f"'{record}'"
        return InputError(f"In {self.sheet.where}, {', '.join(places)}: {what} {problem}.")


Sections = dict[str, dict[int, Block]]


def read_sections(path: Path, notes: Notes) -> Sections:
    """Each section's blocks, by intersection."""
    sheet = read_sheets(path, "UTDF file", notes)[0]
    names = {name.lower(): name for name in SECTIONS}
    sections: Sections = defaultdict(dict)
    section, header = "", list[str]()
    for line, row in enumerate(sheet.rows, 1):
        filled = [cell for cell in row if cell]
        if filled and (title := re.fullmatch(r"\[\s*(.*?)\s*\]", filled[0])):
            section, header = names.get(title[1].lower(), ""), []
            if section in sections:
                raise InputError(f"In {sheet.where}, line {line}: [{section}] comes twice.")
            if section:
                sections[section] = {}
        elif section and not header:
            if {"RECORDNAME", "INTID"} & {cell.upper() for cell in row}:
                header = _header(sheet, row, section, line)
            elif len(filled) > 1:
                raise InputError(
                    f"In {sheet.where}, line {line}: [{section}] needs a header row, with "
                    "RECORDNAME or INTID, before its data."
                )
        elif section and filled and [cell.upper() for cell in row][: len(header)] != header:
            _file_row(sections[section], sheet, section, header, row, line)
    _require_all(sections, sheet)
    return sections


def settings_of(sections: Sections) -> Block:
    return sections["Network"][_WHOLE_FILE]


def node_number(block: Block, column: str, within: tuple[float, float]) -> float:
    return block.number(_NODE_RECORD, column, within=within)


def _key(record: str) -> str:
    return re.sub(r"[\s_]", "", record).lower()


def _header(sheet: Sheet, row: list[str], section: str, line: int) -> list[str]:
    header = [cell.upper() for cell in row]
    while not header[-1]:
        header.pop()
    needed = {"Network": {"RECORDNAME"}, "Nodes": {"INTID"}}.get(section, {"RECORDNAME", "INTID"})
    twice = [name for name in header if name and header.count(name) > 1]
    if problems := [f"lacks {name}" for name in needed - {*header}] + [
        f"has {n} twice" for n in twice
    ]:
        raise InputError(f"In {sheet.where}, line {line}: the header of [{section}] {problems[0]}.")
    return header


def _file_row(
    blocks: dict[int, Block],
    sheet: Sheet,
    section: str,
    header: list[str],
    row: list[str],
    line: int,
) -> None:
    where = f"In {sheet.where}, section [{section}], line {line}"
    if any(row[len(header) :]):
        raise InputError(f"{where}: the row has more cells than the header has columns.")
    cells = dict(zip(header, row, strict=False))
    record, name = cells.pop("RECORDNAME", _NODE_RECORD), cells.pop("INTID", "")
    number = _WHOLE_FILE if section == "Network" else sheet.number(name)
    if not math.isfinite(number) or number != int(number):
        raise InputError(f"{where}, column INTID: '{name}' is not the number of an intersection.")
    block = blocks.setdefault(int(number), Block(sheet, section, int(number)))
    if _key(record) in block.cells:
        what = f"intersection {name}" if section == "Nodes" else f"'{record}' {name}".strip()
        raise InputError(f"{where}: {what} already stands on line {block.lines[_key(record)]}.")
    block.cells[_key(record)], block.lines[_key(record)] = cells, line


def _require_all(sections: Sections, sheet: Sheet) -> None:
    if not sections:
        raise InputError(f"{sheet.where} is not a UTDF file: it has no section such as [Nodes].")
    if missing := [f"[{name}]" for name in SECTIONS if not sections.get(name)]:
        raise InputError(
            f"{sheet.where} is a partial UTDF export: it lacks {', '.join(missing)}. In Synchro, "
            "write the combined file, with network, layout, lanes, timing and phasing."
        )
