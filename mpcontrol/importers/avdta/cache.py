"""The builds of `austin-calibrated` in the user's cache.

Each build has a folder of its own, and one small file names the current one. So a new build takes
over in one step, and the replays of earlier runs still find their net.
"""

from pathlib import Path

from mpcontrol.files import replace_text, user_cache
from mpcontrol.importers.avdta import built

_POINTER = "current-1"
"""Its number changes whenever `built` can no longer read earlier builds."""


def root() -> Path:
    return user_cache() / "austin-calibrated"


def is_whole(build: Path) -> bool:
    """Whether every file of a build is there, at the size it was written with."""
    try:
        return (build / "sizes").read_text(encoding="utf-8") == _sizes(build)
    except (OSError, UnicodeError):
        return False


def seal(build: Path) -> None:
    (build / "sizes").write_text(_sizes(build), encoding="utf-8")


def current() -> Path | None:
    """The build that the name `austin-calibrated` stands for."""
    try:
        build = root() / (root() / _POINTER).read_text(encoding="utf-8").strip()
    except (OSError, UnicodeError):
        return None
    return build if is_whole(build) else None


def make_current(build: Path) -> None:
    replace_text(root() / _POINTER, build.name)


def _sizes(build: Path) -> str:
    return "".join(f"{name} {(build / name).stat().st_size}\n" for name in built.FILES)
