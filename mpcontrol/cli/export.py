"""`mpcontrol export`."""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from mpcontrol.words import counted


def export(
    run: Annotated[Path, typer.Argument(help="A run folder.")],
    out: Annotated[
        Path | None, typer.Option(help="A new or empty folder. Default: events/ in the run's.")
    ] = None,
    date: Annotated[
        datetime, typer.Option(formats=["%Y-%m-%d"], help="The day whose midnight is time 0.")
    ] = datetime(2000, 1, 3),
) -> None:
    """Write a run as a high-resolution controller event log, as ATSPM tools read it."""
    from mpcontrol.export.events import export_events

    out = out or run / "events"
    count, notes = export_events(run, out, date)
    for note in notes:
        print(f"Note: {note}")
    print(f"{counted(count, 'event')}: {out / 'events.csv'}")
