"""The errors that a user can cause and mend."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path


class MpcontrolError(Exception):
    """A failure whose message says all that the user needs: it is shown without a traceback."""


class InputError(MpcontrolError):
    """A file, name or value is wrong. The message names it."""


class SimulationError(MpcontrolError):
    """SUMO or a controller failed while running."""


def unknown(kind: str, name: str, known: Iterable[str]) -> InputError:
    """The error for a name that is not among `known`, with the nearest match."""
    names = sorted(known)
    lowered = {candidate.lower(): candidate for candidate in names}
    nearest = get_close_matches(name.lower(), lowered, n=1, cutoff=0.5)
    message = f"Unknown {kind} '{name}'."
    if nearest:
        message += f" Did you mean '{lowered[nearest[0]]}'?"
    elif names:
        message += f" Known: {', '.join(names[:12])}{', ...' if len(names) > 12 else ''}."
    return InputError(message)


def require_file(path: Path, kind: str) -> Path:
    """Return `path` if it is a file; else raise, naming the nearest file beside it."""
    if path.is_file():
        return path
    if path.is_dir():
        raise InputError(f"The {kind} '{path}' is a folder, not a file.")
    siblings = [entry.name for entry in path.parent.iterdir()] if path.parent.is_dir() else []
    nearest = get_close_matches(path.name, siblings, n=1, cutoff=0.7)
    hint = f" Did you mean '{path.parent / nearest[0]}'?" if nearest else ""
    raise InputError(f"The {kind} '{path}' does not exist.{hint}")
