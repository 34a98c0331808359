"""CSV files in which names from users' files stay text."""

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mpcontrol.files import replace_text

if TYPE_CHECKING:
    import pandas as pd

_NAME_COLUMNS = (
    "vehicle",
    "stream",
    "from_edge",
    "to_edge",
    "lanes",
    "signal",
    "crosswalk",
    "id",
    "type",
    "controller",
    "scenario",
    "error",
    "run",
    "level",
    "street",
    "direction",
    "turn",
    "los",
)


def text_cell(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would take for a formula."""
    risky = text.lstrip().startswith(("=", "+", "-", "@", "'")) or text.startswith(("\t", "\r"))
    return f"'{text}" if risky else text


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    def cells(row: Sequence[Any]) -> list[Any]:
        return [
            round(float(v), 3)
            if isinstance(v, float)
            else text_cell(v)
            if isinstance(v, str)
            else v
            for v in row
        ]

    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(map(cells, (header, *rows)))
    replace_text(path, buffer.getvalue())


def read_table(path: Path) -> "pd.DataFrame":
    """Read back what `write_table` wrote, with the names as they were."""
    import pandas as pd

    def name(text: str) -> str:
        return text.removeprefix("'")

    # By default pandas takes names such as NA and null for missing values.
    columns = pd.read_csv(path, nrows=0).columns
    missing = {column: [""] if column in _NAME_COLUMNS else ["", "nan"] for column in columns}
    converters = dict.fromkeys(_NAME_COLUMNS, name)
    return pd.read_csv(path, converters=converters, keep_default_na=False, na_values=missing)
