"""Running the programs of the SUMO that pip installed."""

import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from mpcontrol.errors import InputError, SimulationError
from mpcontrol.sumo_names import for_command_line


def sumo_home() -> Path:
    """The folder of the `eclipse-sumo` package. A SUMO_HOME of the user's is not consulted."""
    spec = find_spec("sumo")
    if spec is None or spec.origin is None:
        raise SimulationError("SUMO is not installed. Run: pip install eclipse-sumo libsumo")
    return Path(spec.origin).parent


def binary(name: str) -> str:
    """The path of a SUMO program, such as `netconvert`."""
    return str(sumo_home() / "bin" / name)


def environment() -> dict[str, str]:
    """The environment in which SUMO's programs find their schemas and projections."""
    projections = str(sumo_home() / "data" / "proj")
    home = {"SUMO_HOME": str(sumo_home())}
    return {"PROJ_LIB": projections, "PROJ_DATA": projections} | dict(os.environ) | home


def error_lines(log: str) -> str:
    """The errors in a SUMO program's output, on one line."""
    start = log.find("Error: ")
    lines = [line.removeprefix("Error: ").strip() for line in log[max(start, 0) :].splitlines()]
    noise = ("Quitting", "Warning:", "Could not parse commandline")
    return " ".join([line for line in lines if line and not line.startswith(noise)][:4])


def run_tool(name: str, *arguments: str | Path, cwd: Path | None = None) -> str:
    """Run a SUMO program to its end and return what it printed."""
    words = [for_command_line(word) if isinstance(word, Path) else word for word in arguments]
    return _run(name, [binary(name), *map(str, words)], cwd)


def run_script(name: str, *arguments: str, cwd: Path) -> str:
    """The same for one of SUMO's Python tools, such as `routeSampler.py`."""
    return _run(name, [sys.executable, str(sumo_home() / "tools" / name), *arguments], cwd)


def _run(name: str, command: list[str], cwd: Path | None) -> str:
    done = subprocess.run(
        command,
        cwd=cwd,
        env=environment(),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    if "error while loading shared libraries" in done.stdout:
        raise SimulationError(f"{name} lacks a system library. Run: mpcontrol doctor")
    if done.returncode:
        raise InputError(f"{name} reports: {error_lines(done.stdout)}")
    return done.stdout


def require_display() -> None:
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        raise InputError("--gui needs a screen, and DISPLAY is not set.")
