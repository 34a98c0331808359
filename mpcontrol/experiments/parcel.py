"""Sending a run to a machine that shares no disk with this one, and taking its folder back."""

import os
import tempfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import sumo_scenarios
from mpcontrol.control.user import controller_file
from mpcontrol.engines.sumo.config import write_config
from mpcontrol.errors import SimulationError
from mpcontrol.experiments.pool import Attempt, Task, run_task
from mpcontrol.runs.result import load
from mpcontrol.runs.scenario import Scenario
from mpcontrol.runs.summary import write_summary
from mpcontrol.settings import FILE_SETTINGS, Settings

_CONFIG = "mpcontrol-parcel.sumocfg"
_ROOT, _PACKAGES = b"@mpcontrol-root@", b"@mpcontrol-scenarios@"
_WITH_PATHS = ("run.sumocfg", "replay.sumocfg", "summary.json")

Files = dict[str, bytes]
"""Compressed contents, by relative path."""


@dataclass(frozen=True)
class Parcel:
    """A task's input files, laid out as they are below the root of the sender's disk."""

    files: Files
    folders: list[str]
    """Those into which the user's own outputs go."""


def parcel_key(task: Task) -> tuple[Any, ...]:
    """Tasks with the same key can share a parcel."""
    settings = task.settings
    own_code = controller_file(settings.controller)
    files = [getattr(settings, key) for key in FILE_SETTINGS]
    return (task.scenario, settings.sumo_options, *files, own_code)


def pack(task: Task) -> Parcel:
    scenario, options, *extras = parcel_key(task)
    paths = [*scenario.input_files(options), *filter(None, extras)]
    files = {_relative(path): zlib.compress(path.read_bytes()) for path in paths}
    if scenario.package:
        return Parcel(files, [])
    config = scenario.read(Path(scenario.source), options)
    with tempfile.TemporaryDirectory() as scratch:
        written = write_config(Path(scratch, _CONFIG), config.options, relative_to=Path("/"))
        files[_CONFIG] = zlib.compress(written.read_bytes())
    return Parcel(files, sorted({_relative(path.parent) for path in config.outputs}))


def run_parcel(
    parcel: Parcel, name: str, source: str, settings: dict[str, Any], own_code: Path | None
) -> tuple[Files, str | None]:
    """On the worker: unpack, run, and return the run's folder and its error."""
    with tempfile.TemporaryDirectory() as scratch:
        root, out = Path(scratch, "in").resolve(), Path(scratch, "out").resolve()
        _unpack(parcel.files, root)
        for folder in parcel.folders:
            (root / folder).mkdir(parents=True, exist_ok=True)
        if _CONFIG in parcel.files:
            source, settings = str(root / _CONFIG), settings | {"sumo_options": ()}
        for key in filter(settings.get, FILE_SETTINGS):
            settings = settings | {key: root / _relative(Path(settings[key]))}
        if own_code:
            attribute = settings["controller"].rpartition(":")[2]
            settings = settings | {"controller": f"{root / _relative(own_code)}:{attribute}"}
        task = Task(name, Scenario(source), Settings(**settings), out)
        error = run_task(task, None, lambda: False).error

        made = {path.name: path.read_bytes() for path in out.glob("*") if path.is_file()}
        for file in set(_WITH_PATHS) & set(made):
            made[file] = made[file].replace(bytes(root), _ROOT).replace(_packages(), _PACKAGES)
        for path in root.rglob("*"):
            if path.is_file() and str(path.relative_to(root)) not in parcel.files:
                made[f"own-outputs/{path.name}"] = path.read_bytes()
        files = {file: zlib.compress(content) for file, content in made.items()}
        return files, error and error.replace(str(root), "")


def receive(task: Task, files: Files, error: str | None) -> Attempt:
    """Store a folder that came back, with this machine's paths in it."""
    if "summary.json" not in files:
        return Attempt(task, {}, error)
    draft = Path(tempfile.mkdtemp(prefix=".arriving-", dir=task.folder.parent)) / task.name
    _unpack(files, draft)
    for path in (draft / name for name in _WITH_PATHS if name in files):
        path.write_bytes(path.read_bytes().replace(_ROOT, b"").replace(_PACKAGES, _packages()))
    summary, given = load(draft).summary, task.settings.model_dump(mode="json")
    summary["settings"] |= {key: given[key] for key in ("controller", "sumo_options", "plan")}
    summary |= {"scenario": task.scenario.source, "controller": given["controller"]}
    summary["routes"] = list(map(str, task.scenario.routes))
    write_summary(draft, summary)
    draft.rename(task.folder)
    draft.parent.rmdir()
    return Attempt(task, summary, error)


def _packages() -> bytes:
    return bytes(Path(sumo_scenarios.__file__).resolve().parent)


def _relative(path: Path) -> str:
    return os.path.relpath(path, "/")


def _unpack(files: Files, root: Path) -> None:
    for name, content in files.items():
        path = (root / name).resolve()
        if not path.is_relative_to(root.resolve()):
            raise SimulationError(f"The file '{name}' of a run lies outside its folder.")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(zlib.decompress(content))
