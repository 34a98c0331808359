"""`mpcontrol sweep`."""

from pathlib import Path
from typing import Annotated

import typer

from mpcontrol.cli.display import ProgressDisplay
from mpcontrol.cli.options import Jobs
from mpcontrol.errors import SimulationError
from mpcontrol.words import counted


def sweep(
    file: Annotated[Path, typer.Argument(help="A TOML file: scenario, seeds, [settings], [grid].")],
    out: Annotated[
        Path | None, typer.Option(help="New, or that of the sweep to resume. Default: runs/FILE.")
    ] = None,
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
) -> None:
    """Run a grid of settings and seeds. Run it again to resume."""
    from mpcontrol.experiments import sweep as experiment

    folder = out or Path("runs") / file.stem
    with ProgressDisplay() as display:
        swept = experiment.sweep(file, folder, jobs=jobs, scheduler=scheduler, watcher=display)
    failed = [attempt for attempt in swept.attempts if attempt.error]
    print(
        f"{len(swept.attempts) - len(failed)} of {len(swept.attempts)} runs are complete, "
        f"{swept.reused} of them from before.\nResults: {folder / 'results.csv'}"
    )
    if swept.interrupted:
        raise KeyboardInterrupt("The same command resumes the sweep.")
    if failed:
        raise SimulationError(
            f"{counted(len(failed), 'run')} failed, first {failed[0].task.name}. {failed[0].error}"
        )
    if unsafe := [a.task.name for a in swept.attempts if a.summary["safety"]["violations"]]:
        raise SimulationError(f"The audit found violations in {', '.join(unsafe)}.")
