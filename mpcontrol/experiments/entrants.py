"""What can be compared: a controller, perhaps with settings of its own."""

import base64
import hashlib
import re
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from mpcontrol.errors import InputError
from mpcontrol.settings import Settings, assignments, merge, parse_assignment, validate

_SETTING_MARK = re.compile(r"@(?=[\w.\"'-]+=)")
_NOT_FOR_ONE_ENTRANT = ("controller", "seed", "gui")
_LOADER = '''\
"""The controller {name}, as it was defined when it was compared."""

import base64
import pickle
import sys

sys.path += [folder for folder in {path!r} if folder not in sys.path]
{name} = pickle.loads(base64.b64decode({pickled!r}))
'''


@dataclass(frozen=True)
class Entrant:
    label: str
    controller: str | type
    """A name, or a class of the user's."""
    settings: Mapping[str, Any] = field(default_factory=dict)
    """They win over those of the whole comparison."""

    @classmethod
    def of(cls, given: object, label: str | None = None) -> "Entrant":
        """From a class, `NAME`, `NAME@KEY=VALUE@...`, or a pair of one of those and settings."""
        if isinstance(given, tuple) and len(given) == 2 and isinstance(given[1], Mapping):
            plain = cls.of(given[0])
            label = label or "@".join([plain.label, *assignments(given[1])]).replace('"', "")
            return cls(label, plain.controller, merge(plain.settings, given[1]))
        if isinstance(given, type):
            return cls(label or given.__name__, given)
        if not isinstance(given, str):
            raise InputError(
                "A controller must be a name, a class, or a pair of one and its settings, "
                f"not {given!r}."
            )
        name, *own = _SETTING_MARK.split(given)
        return cls(label or given, name, merge(*map(parse_assignment, own)))

    def settings_in(self, shared: Settings, folder: Path) -> Settings:
        """Each run has a process of its own, so a class is written into the folder for it."""
        if key := next((key for key in _NOT_FOR_ONE_ENTRANT if key in self.settings), None):
            raise InputError(f"'{self.label}' cannot have a '{key}' of its own in a comparison.")
        name = (
            self.controller
            if isinstance(self.controller, str)
            else _stored(self.controller, folder)
        )
        if not self.settings:
            return shared.model_copy(update={"controller": name})
        return validate(Settings, merge(shared.given(), self.settings, {"controller": name}))


def _stored(controller: type, folder: Path) -> str:
    import cloudpickle

    try:
        pickled = cloudpickle.dumps(controller)
    except Exception as error:  # Whatever the things that it refers to may raise.
        raise InputError(
            f"The class {controller.__name__} cannot be sent to the processes that run it: {error}."
        ) from None
    name = controller.__name__ if controller.__name__.isidentifier() else "Controller"
    folders = [str(Path(entry).resolve()) for entry in sys.path]
    text = _LOADER.format(name=name, path=folders, pickled=base64.b64encode(pickled))
    file = folder / "controllers" / f"{name}_{hashlib.sha256(pickled).hexdigest()[:8]}.py"
    file.parent.mkdir(exist_ok=True)
    file.write_text(text, encoding="utf-8")
    return f"{file}:{name}"
