"""Checking that this machine can run SUMO, and saying how to mend it if not."""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from mpcontrol.sumo_tools import binary, environment

# The libraries that SUMO's wheels leave to the system: their Debian and Fedora packages.
_PACKAGES = {
    "libX11.so.6": ("libx11-6", "libX11"),
    "libXext.so.6": ("libxext6", "libXext"),
    "libXrender.so.1": ("libxrender1", "libXrender"),
    "libGL.so.1": ("libgl1", "libglvnd-glx"),
    "libexpat.so.1": ("libexpat1", "expat"),
    "libatomic.so.1": ("libatomic1", "libatomic"),
}


@dataclass(frozen=True)
class Check:
    name: str
    ok: bool
    detail: str


def missing_libraries(program: str | Path) -> list[str]:
    """The shared libraries that the loader cannot find for a program."""
    if not shutil.which("ldd"):
        return []
    listing = subprocess.run(["ldd", str(program)], capture_output=True, text=True).stdout
    return sorted(set(re.findall(r"(\S+) => not found", listing)))


def install_advice(libraries: Iterable[str]) -> str:
    """The command that installs these libraries."""
    libraries = list(libraries)
    fedora = bool(shutil.which("dnf")) and not shutil.which("apt-get")
    packages = " ".join(_PACKAGES[name][fedora] for name in libraries if name in _PACKAGES)
    others = ", ".join(name for name in libraries if name not in _PACKAGES)
    advice = [f"Run: sudo {'dnf' if fedora else 'apt-get'} install {packages}"] if packages else []
    advice += [f"Install your system's package for {others}."] if others else []
    return "\n".join(advice)


def check_libraries(programs: Iterable[str | Path]) -> Check:
    missing = sorted({name for program in programs for name in missing_libraries(program)})
    detail = f"missing {', '.join(missing)}\n{install_advice(missing)}" if missing else "all found"
    return Check("system libraries", not missing, detail)


def describe_lookahead() -> str:
    """Compile the look-ahead, unless that has been done, and say how it will run."""
    from mpcontrol.compiled import IS_COMPILED, cache_folder
    from mpcontrol.control.lookahead.bank import compile_planner

    if not IS_COMPILED:
        return "plain Python, which is slow, because NUMBA_DISABLE_JIT is set"
    compile_planner()
    if folder := cache_folder():
        return f"compiled by Numba, and kept in {folder}"
    return "compiled by Numba anew in each run, because no cache folder can be written"


def run_checks() -> list[Check]:
    def attempt(name: str, *command: str) -> Check:
        done = subprocess.run(command, capture_output=True, text=True, env=environment())
        if done.returncode:
            return Check(name, False, (done.stderr.strip() or "it failed").splitlines()[-1])
        return Check(name, True, next(x for x in done.stdout.splitlines() if "pyarrow" not in x))

    def module(name: str, code: str) -> Check:
        return attempt(name, sys.executable, "-c", code)

    quiet = "import os; os.environ['LIBSUMO_AS_TRACI'] = 'quiet'"
    return [
        check_libraries(map(binary, ("sumo", "sumo-gui", "netconvert"))),
        attempt("sumo", binary("sumo"), "--version"),
        attempt("netconvert", binary("netconvert"), "--version"),
        module("libsumo", f"{quiet}; import libsumo; print(libsumo.getVersion()[1])"),
        module("CP-SAT", "import ortools.sat.python.cp_model; print(ortools.__version__)"),
        module("look-ahead", "import mpcontrol.doctor as d; print(d.describe_lookahead())"),
    ]
