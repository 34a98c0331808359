"""Compiling the inner loops to machine code with Numba.

A compiled function is ordinary Python on NumPy arrays, and allocates nothing. With the environment
variable NUMBA_DISABLE_JIT=1 it runs as it is written, which helps when debugging.
"""

import hashlib
import os
import shutil
import stat
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

from mpcontrol.files import user_cache

Function = TypeVar("Function", bound=Callable[..., Any])

IS_COMPILED = not cast(Any, numba.config).DISABLE_JIT
_PACKAGE = Path(__file__).parent
_SOURCES = _PACKAGE / "control" / "lookahead"
_CONSTANTS = ("control/reds.py", "sensing/approaches.py")
"""The other modules whose constants become part of the compiled code."""


@cache
def cache_folder() -> Path | None:
    """Where compiled code is kept between runs; None if nothing can be written.

    Numba notices a change only in a function's own file, and not in the files of those that it
    calls. So each version of all the sources gets a folder of its own. And it reads only from a
    folder that it can write, so what was compiled at a read-only installation is copied.
    """
    sources = [*sorted(_SOURCES.glob("*.py")), *map(_PACKAGE.joinpath, _CONSTANTS)]
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sources))
    installed = _beside_the_sources() / f"compiled-{digest.hexdigest()[:16]}"
    for base in (_beside_the_sources, user_cache, _private_temporary_folder):
        with suppress(OSError, RuntimeError):
            folder = base() / installed.name
            if installed.is_dir() and not folder.exists():
                _copy_files(installed, folder)
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return folder
    return None


def _copy_files(source: Path, target: Path) -> None:
    """Copy without the permissions. The folder appears whole, as other runs may be looking."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as staging:
        for path in source.glob("*/*"):
            copy = Path(staging, target.name, path.relative_to(source))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        with suppress(OSError):  # Another run was first, or there was nothing to copy.
            Path(staging, target.name).rename(target)


def _beside_the_sources() -> Path:
    return _SOURCES / "__pycache__"


def _private_temporary_folder() -> Path:
    """Compiled code is executed, so nobody else may be able to put any there."""
    if not hasattr(os, "getuid"):
        raise OSError("The owner of a folder cannot be checked.")
    folder = Path(tempfile.gettempdir(), f"mpcontrol-{os.getuid()}")
    folder.mkdir(mode=0o700, exist_ok=True)
    found = folder.lstat()
    if found.st_uid != os.getuid() or found.st_mode != stat.S_IFDIR | 0o700:
        raise OSError(f"'{folder}' is not private.")
    return folder


_OPTIONS: dict[str, Any] = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}
"""With no allocation, Numba need not count the references to arrays."""


def compiled(function: Function) -> Function:
    """For a function that only compiled code calls."""
    options: dict[str, Any] = _OPTIONS | {"no_cpython_wrapper": True}
    return cast(Function, numba.njit(function, **options))


def entry_point(function: Function) -> Function:
    """For a function that Python calls. It is compiled at its first call, and kept on disk."""
    config: Any = numba.config
    folder, users_own = cache_folder(), config.CACHE_DIR
    config.CACHE_DIR = str(folder or "")
    try:
        return cast(Function, numba.njit(function, cache=folder is not None, **_OPTIONS))
    finally:
        config.CACHE_DIR = users_own
