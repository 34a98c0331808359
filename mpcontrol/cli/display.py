"""Progress and tables on the terminal."""

import sys
import time
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Self

if TYPE_CHECKING:
    from rich.progress import Progress as Bars
    from rich.progress import TaskID

    from mpcontrol.engines.outcome import Progress

_QUIET_S = 10.0


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], *, text: int = 1) -> None:
    """Columns that are never cut short. The first `text` are set left, the rest right."""
    lines = [list(header), *map(list, rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        cells = zip(line, widths, strict=True)
        print(
            "  ".join(
                f"{c:{'<' if i < text else '>'}{w}}" for i, (c, w) in enumerate(cells)
            ).rstrip()
        )


class ProgressDisplay:
    """A bar for each running simulation on a terminal; elsewhere, a line now and then."""

    def __init__(self) -> None:
        self._bars: Bars | None = None
        self._tasks: dict[str, TaskID] = {}

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

            self._bars = Progress(
                TextColumn("{task.description}", markup=False),
                BarColumn(),
                TextColumn("{task.completed:,.0f} s simulated"),
                TimeElapsedColumn(),
                console=Console(stderr=True),
                transient=True,
                redirect_stdout=False,
                refresh_per_second=4,
            )
            self._bars.start()
        return self

    def __exit__(self, *_: Any) -> None:
        if self._bars:
            self._bars.stop()

    def track(self, name: str) -> "Progress":
        bars, last = self._bars, time.monotonic()
        if bars:
            self._tasks[name] = bars.add_task(name, total=None)

        def update(done_s: float, total_s: float | None) -> None:
            nonlocal last
            if time.monotonic() < last + (0.1 if bars else _QUIET_S):
                return
            last = time.monotonic()
            if bars:
                bars.update(self._tasks[name], completed=done_s, total=total_s)
            else:
                of = f" of {total_s:,.0f}" if total_s else ""
                self._say(f"{name}: {done_s:,.0f}{of} s simulated")

        return update

    def finish(self, name: str, error: str | None) -> None:
        if self._bars and name in self._tasks:
            self._bars.remove_task(self._tasks.pop(name))
        self._say(f"{name}: {error or 'done'}")

    def _say(self, line: str) -> None:
        if self._bars:
            self._bars.console.print(line, markup=False, highlight=False)
        else:
            sys.stderr.write(line + "\n")
