"""File names as SUMO takes them.

SUMO splits a name at each comma, and in a config it decodes `%20` and the like, even in the name
of the config's own folder. It has no escape for a comma, so such a file is reached by a link.
"""

import itertools
import os
import re
from collections.abc import Mapping
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

VARIABLE = re.compile(r"\$\{(.+?)\}")
_MISREAD_IN_FOLDER = re.compile(r"[,%]|\$\{")
_TIME_FORMAT = "%Y-%m-%d-%H-%M-%S.%f"


def expand(value: str, variables: Mapping[str, str]) -> str:
    """An option's value with `${NAME}` and a leading `~` replaced. An unset name is empty."""
    now = datetime.now(UTC)
    known = {
        "PID": str(os.getpid()),
        **variables,
        "UTC": now.strftime(_TIME_FORMAT),
        "LOCALTIME": now.astimezone().strftime(_TIME_FORMAT),
    }
    value = re.sub(r"(^|,)~", r"\1${HOME}", value)
    return VARIABLE.sub(lambda match: known.get(match[1], ""), value)


def is_stream(name: str) -> bool:
    """Whether SUMO takes this name for a socket or a standard stream, and not for a file."""
    return name.lower() in ("nul", "stdout", "stderr", "-") or bool(re.fullmatch(r".+:\d+", name))


def split_names(value: str) -> list[str]:
    """The names in a list of files. An absolute name may hold commas of its own."""
    names: list[str] = []
    for piece in value.split(","):
        if names and _goes_on(names[-1], piece):
            names[-1] += f",{piece}"
        else:
            names.append(piece)
    return [name.strip() for name in names if name.strip()]


def _goes_on(name: str, piece: str) -> bool:
    """Whether the comma between `name` and `piece` is part of one name."""
    if not Path(name).is_absolute():
        return False
    if Path(piece.strip()).is_absolute():
        return Path(f"{name},").is_dir()
    return not Path(name).is_file() or Path(f"{name},{piece.partition('/')[0]}").exists()


def escaped(name: str | Path) -> str:
    """One name as a config holds it. Only mpcontrol reads an escaped comma as part of the name."""
    return re.sub("[ %;,]", lambda match: quote(match[0]), str(name))


def without_commas(path: Path, home: Path) -> Path:
    """A name for `path`, relative to `home`, by way of a link there to its last part with a comma.

    Where that part is a folder, the files that `path` includes are found beside it as before.
    """
    target = next(part for part in (path, *path.parents) if "," in part.name)
    return _link(target, home).relative_to(home) / path.relative_to(target)


def for_command_line(path: Path) -> Path:
    """A name under which SUMO's programs find this file, for as long as this process lives."""
    if not _MISREAD_IN_FOLDER.search(str(path)):
        return path
    path, links = path.absolute(), Path(_links().name)
    if "," in path.name and path.suffix != ".sumocfg":  # A config's name is no list.
        return _link(path, links)
    return _link(path.parent, links) / path.name


@cache
def _links() -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix="mpcontrol-links-")


def _link(target: Path, folder: Path) -> Path:
    ending = "" if target.is_dir() else re.sub(r"[^\w.]", "", "".join(target.suffixes))
    links = (folder / f"linked-{number}{ending}" for number in itertools.count(1))
    link = next(
        link
        for link in links
        if not os.path.lexists(link) or (link.is_symlink() and link.readlink() == target)
    )
    if not link.is_symlink():
        link.symlink_to(target)
    return link
