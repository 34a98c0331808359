"""What the benchmarks share."""

import os
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from mpcontrol import InputError, load
from mpcontrol.cli.display import ProgressDisplay
from mpcontrol.experiments.pool import Task, run_all

RESCO = ("cologne1", "cologne3", "ingolstadt7", "ingolstadt21", "grid4x4")
LIKE_FOR_LIKE = {"same_clearances": True}
"""The baselines get the agents' yellows, clearances and minimum greens."""
RESCO_TIMING = {"yellow": 3, "red_clearance": 0, "min_green": 5}


def third_party_file(name: str) -> Path:
    data = Path(os.environ.get("MPCONTROL_TEST_DATA", Path(__file__).parents[2] / "shared/data"))
    if not (path := data / name).is_file():
        sys.exit(f"'{path}' is missing. Set MPCONTROL_TEST_DATA; see docs/development.md.")
    return path.resolve()


def third_party(collection: str, name: str) -> Path:
    return third_party_file(f"{collection}/{name}/{name}.sumocfg")


def resco(name: str) -> Path:
    return third_party("resco", name)


def real_network(name: str) -> Path:
    """From RESCO if it is one of those, and else from the field collection."""
    return resco(name) if name in RESCO else third_party("field", name)


def run_missing(tasks: Sequence[Task], jobs: int | None) -> None:
    """Carry out the tasks whose folders do not yet hold a complete run."""
    todo = [task for task in tasks if not _is_complete(task.folder)]
    for task in todo:
        shutil.rmtree(task.folder, ignore_errors=True)
    with ProgressDisplay() as display:
        try:
            run_all(todo, jobs, display)
        except KeyboardInterrupt:
            sys.exit("Interrupted. The same command carries on from here.")


def _is_complete(folder: Path) -> bool:
    try:
        return load(folder).summary["complete"]
    except InputError:
        return False
