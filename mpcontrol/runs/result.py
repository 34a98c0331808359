"""A run folder, opened."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mpcontrol.errors import InputError
from mpcontrol.opener import read_json
from mpcontrol.tables import read_table

if TYPE_CHECKING:
    import pandas as pd

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Result:
    """The figures of one run. The tables are read when they are first used."""

    folder: Path
    summary: dict[str, Any]

    @cached_property
    def trips(self) -> "pd.DataFrame":
        """A row for each vehicle that was due."""
        return read_table(self.folder / "trips.csv")

    @cached_property
    def crossings(self) -> "pd.DataFrame":
        """A row for each crossing that a pedestrian made."""
        return read_table(self.folder / "crossings.csv")

    @cached_property
    def timeseries(self) -> "pd.DataFrame":
        """The network's vehicles and queues, every 10 s."""
        return read_table(self.folder / "timeseries.csv")

    @cached_property
    def intersections(self) -> "pd.DataFrame":
        """A row for each signal."""
        return read_table(self.folder / "intersections.csv")

    @cached_property
    def measures(self) -> "pd.DataFrame":
        """A row for each intersection, approach and movement; none if the run has no measures.

        What does not apply is "" in a column of text, and NaN in a column of numbers.
        """
        import pandas as pd

        from mpcontrol.engines.measures import Measures

        if not (path := self.folder / "measures.csv").is_file():
            return pd.DataFrame(columns=list(Measures._fields))
        texts = [column for column, empty in Measures._field_defaults.items() if empty == ""]
        return (
            read_table(path).astype(dict.fromkeys(texts, object)).fillna(dict.fromkeys(texts, ""))
        )


def load(folder: str | Path) -> Result:
    """Open the folder of an earlier run."""
    path = Path(folder) / "summary.json"
    try:
        summary = read_json(path, "run summary")
        newer = summary["format_version"] > FORMAT_VERSION
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"'{path}' is not the summary of a run: {error}.") from None
    if newer:
        raise InputError(f"'{path}' was written by a newer mpcontrol. Upgrade to read it.")
    return Result(Path(folder), summary)
