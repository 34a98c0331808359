"""Reading turning counts by period from a table, whatever stands above and beside it."""

import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from mpcontrol.compass import BEARINGS
from mpcontrol.errors import InputError
from mpcontrol.importers.counts.clock import DAY_S, clock, read_times
from mpcontrol.importers.notes import Notes
from mpcontrol.importers.sheets import Sheet, read_sheets

_POINTS = ("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest")
_DIRECTIONS = {
    name: code
    for place, code in enumerate(BEARINGS)
    for name in (
        code.lower(),
        f"{_POINTS[place]}bound",
        f"from{_POINTS[place - 4]}",
        f"{_POINTS[place - 4]}approach",
        f"{_POINTS[place - 4]}leg",
    )
}
"""Traffic on the north leg is southbound."""
_TURNS = {
    **dict.fromkeys(("l", "lt", "left", "leftturn"), "L"),
    **dict.fromkeys(("t", "th", "thru", "through", "straight"), "T"),
    **dict.fromkeys(("r", "rt", "right", "rightturn"), "R"),
    **dict.fromkeys(("u", "ut", "uturn", "uturns"), "U"),
}
_MOVEMENTS = {d + t: code + turn for d, code in _DIRECTIONS.items() for t, turn in _TURNS.items()}
_PLACE_COLUMNS = ("intersection", "signal", "intid", "location", "site", "studyname")
_START_COLUMNS = ("time", "start", "starttime", "begin", "from", "period", "interval")
_END_COLUMNS = ("end", "endtime", "to")
_SUMMARY = re.compile(r"total|sum|peak|phf|%|percent|average|hourly|approach", re.IGNORECASE)
_MOST_VEH_H = 20_000
"""No movement at a signal has a quarter of this."""


class Span(NamedTuple):
    begin_s: int
    end_s: int


@dataclass(frozen=True)
class Count:
    """One intersection's counts."""

    place: str
    """What the file calls it; empty if it does not say."""
    sheet: Sheet
    vehicles: dict[Span, dict[str, int]]
    """By period and movement, such as NBL."""

    @property
    def label(self) -> str:
        return self.place or self.sheet.path.name


class _Header(NamedTuple):
    row: int
    movements: dict[int, str]
    """By column."""
    others: list[str]
    """The names of the columns that hold no movement."""
    words: list[str]


def read_counts(path: Path, notes: Notes, sheet_name: str | None = None) -> list[Count]:
    sheets = [
        s
        for s in read_sheets(path, "count file", notes)
        if sheet_name in (None, s.name) or not s.name
    ]
    counts = [count for sheet in sheets for count in _read_sheet(sheet, notes)]
    if not counts:
        raise InputError(
            f"'{path}' has no turning counts{f' on a sheet {sheet_name!r}' if sheet_name else ''}. "
            "They need a header with movements such as NBL, NBT and NBR, or with Northbound above "
            "L, T and R, and then a row for each period that starts with its time."
        )
    return counts


def _word(text: str) -> str:
    return re.sub(r"[\W_]", "", text).lower()


def _direction(text: str) -> str | None:
    """A cell may name the street too, as in 'Main St Northbound'."""
    words = re.findall(r"[^\W_]+", text.lower())
    runs = ("".join(words[a:b]) for a in range(len(words)) for b in range(len(words), a, -1))
    return next(
        (
            _DIRECTIONS[run]
            for run in runs
            if run in _DIRECTIONS and (len(run) > 2 or len(words) == 1)
        ),
        None,
    )


def _header(sheet: Sheet, number: int) -> _Header | None:
    """A direction's name stands over the first of its columns, as a merged cell has it."""
    row = sheet.rows[number]
    words = [_word(cell) for cell in row]
    movements = {
        column: _MOVEMENTS[word] for column, word in enumerate(words) if word in _MOVEMENTS
    }
    others = [cell for column, cell in enumerate(row) if cell and column not in movements]
    if not movements and sum(word in _TURNS for word in words) > 1:
        rows_above = sheet.rows[max(number - 3, 0) : number][::-1]
        above = next((cells for cells in rows_above if any(map(_direction, cells))), [])
        group, others = "", []
        for column, word in enumerate(words):
            group = (above[column] if column < len(above) else "") or group
            if (direction := _direction(group)) and word in _TURNS:
                movements[column] = direction + _TURNS[word]
            elif word:
                others.append(row[column] if direction or not group else group)
    return _Header(number, movements, others, words) if movements else None


def _read_sheet(sheet: Sheet, notes: Notes) -> list[Count]:
    """A sheet may hold several tables, each under a header of its own."""
    headers = [h for number in range(len(sheet.rows)) if (h := _header(sheet, number))]
    ends = [header.row for header in headers[1:]] + [len(sheet.rows)]
    rows: dict[str, list[_Row]] = defaultdict(list)
    place, top = "", 0
    for header, end in zip(headers, ends, strict=False):
        place = _titled_place(sheet.rows[top : header.row]) or place
        for own, row in _read_rows(sheet, header, end, place):
            rows[own].append(row)
            top = row.line
        known = (*_PLACE_COLUMNS, *_START_COLUMNS, *_END_COLUMNS, "date")
        unused = [name for name in header.others if _word(name) not in known]
        notes.each("Columns left out", (name for name in unused if not _SUMMARY.search(name)))
    return [Count(own, sheet, _periods(sheet, found)) for own, found in rows.items()]


def _titled_place(rows: list[list[str]]) -> str:
    for row in reversed(rows):
        cells = [part.strip() for cell in row for part in cell.split(":", 1) if part.strip()]
        if len(cells) > 1 and _word(cells[0]) in _PLACE_COLUMNS:
            return cells[1]
    return ""


class _Row(NamedTuple):
    line: int
    begin_s: int
    end_s: int | None
    vehicles: dict[str, int]


def _read_rows(sheet: Sheet, header: _Header, end: int, place: str) -> list[tuple[str, _Row]]:
    def column_of(names: tuple[str, ...]) -> int | None:
        return next((header.words.index(name) for name in names if name in header.words), None)

    names = list(header.movements.values())
    if twice := [name for name in names if names.count(name) > 1]:
        raise InputError(f"In {sheet.where}, line {header.row + 1}: {twice[0]} has two columns.")
    place_column, end_column = column_of(_PLACE_COLUMNS), column_of(_END_COLUMNS)
    start_column = column_of(_START_COLUMNS) or 0
    found = []
    for line, cells in enumerate(sheet.rows[header.row + 1 : end], header.row + 2):
        row = cells + [""] * (len(header.words) - len(cells))
        where = f"In {sheet.where}, line {line}"
        times_s = read_times(row[start_column])
        figures = [row[column] for column in header.movements if row[column]]
        if not times_s:
            labels = [cell for column, cell in enumerate(row) if column not in header.movements]
            is_data = any(sheet.number(figure) >= 0 for figure in figures)
            if is_data and any(labels) and not any(map(_SUMMARY.search, labels)):
                raise InputError(
                    f"{where}: '{row[start_column]}' is no time of day, such as 07:15."
                )
            if is_data and not any(labels):
                raise InputError(f"{where}: the row has counts, but no time.")
            continue
        if len(cells) <= max(header.movements) or any(cells[len(header.words) :]):
            raise InputError(f"{where}: the row does not have as many cells as the header.")
        if end_column is not None:
            if not (ends_s := read_times(row[end_column])):
                raise InputError(f"{where}: '{row[end_column]}' is no time of day, such as 07:15.")
            times_s += ends_s
        vehicles = {
            name: _vehicles(sheet, row[c], f"{where}, {name}")
            for c, name in header.movements.items()
        }
        place = place if place_column is None else row[place_column] or place
        found.append((place, _Row(line, times_s[0], times_s[1] if times_s[1:] else None, vehicles)))
    return found


def _vehicles(sheet: Sheet, text: str, where: str) -> int:
    """Counting systems leave a cell empty where nobody came."""
    count = 0.0 if text in ("", "-") else sheet.number(text)
    if not (count >= 0 and count.is_integer()):
        raise InputError(f"{where}: a count must be a whole number of vehicles, not '{text}'.")
    return int(count)


def _periods(sheet: Sheet, rows: list[_Row]) -> dict[Span, dict[str, int]]:
    """With no end given, every period is as long as the usual step from one row to the next."""
    rows = sorted(rows, key=lambda row: row.begin_s)
    steps_s = [after.begin_s - before.begin_s for before, after in pairwise(rows)]
    usual_s = max(sorted(set(steps_s)), key=steps_s.count, default=0)
    periods: dict[Span, dict[str, int]] = {}
    for row, step_s in zip(rows, [*steps_s, DAY_S], strict=True):
        where = f"In {sheet.where}, line {row.line}"
        end_s = row.begin_s + usual_s if row.end_s is None else row.end_s or DAY_S
        if step_s == 0 or row.begin_s + step_s < end_s:
            raise InputError(
                f"{where}: another row starts within the period from {clock(row.begin_s)}. Give "
                "one day, and one row for each intersection and period."
            )
        if end_s <= row.begin_s:
            raise InputError(
                f"{where}: the period needs an end after its start, in a column 'end'."
            )
        for name, count in row.vehicles.items():
            if count * 3600 / (end_s - row.begin_s) > _MOST_VEH_H:
                raise InputError(f"{where}, {name}: {count:,} vehicles cannot come in one period.")
        periods[Span(row.begin_s, end_s)] = row.vehicles
    return periods
