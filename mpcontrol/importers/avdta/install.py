"""Importing a project, into a folder of the user's choice or into the cache."""

import hashlib
import shutil
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from mpcontrol.errors import InputError
from mpcontrol.files import output_folder
from mpcontrol.importers.avdta import built, cache, source


class Result(NamedTuple):
    folder: Path
    notes: list[str]
    """Empty if the cache was current already."""


def export(project: Path, out: Path, traffic: built.Traffic) -> Result:
    """Write a standalone `scenario.sumocfg` and its files into `out`."""
    from mpcontrol.importers.avdta.build import build

    with output_folder(out) as folder:
        notes = build(project, folder)
        built.write_scenario(folder / "scenario.sumocfg", folder, traffic)
        for name in (built.ROUTES, built.LINES):
            (folder / name).unlink()
    return Result(out, notes)


def install(project: Path) -> Result:
    """Make the project the scenario `austin-calibrated`. A failure leaves the earlier one."""
    folder = cache.root() / f"build-{_fingerprint(project)}"
    notes = []
    if not cache.is_whole(folder):
        from mpcontrol.importers.avdta.build import build

        folder.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=folder.parent, prefix=".draft-") as scratch:
            (draft := Path(scratch, "build")).mkdir()
            notes = build(project, draft)
            if not built.read_lines(draft)["rapid"]:
                raise InputError(
                    f"'{project}' is not the downtown Austin network. Import it with --out FOLDER."
                )
            cache.seal(draft)
            if not cache.is_whole(folder):  # Another import may have finished meanwhile.
                shutil.rmtree(folder, ignore_errors=True)
                draft.rename(folder)
    cache.make_current(folder)
    return Result(folder, notes)


def _fingerprint(project: Path) -> str:
    """It changes with the data, with the importer's code and with SUMO."""
    digest = hashlib.sha256(f"{source.checksums(project)} {version('eclipse-sumo')}".encode())
    for module in sorted(Path(__file__).parent.glob("*.py")):
        digest.update(module.read_bytes())
    return digest.hexdigest()[:12]
