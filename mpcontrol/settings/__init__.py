"""The settings of a run: `fields` declares and describes them, and `reading` reads them."""

from mpcontrol.settings.fields import FILE_SETTINGS, Settings
from mpcontrol.settings.kinds import Names, Strict
from mpcontrol.settings.reading import (
    assignments,
    checked_table,
    merge,
    parse_assignment,
    read_settings,
    validate,
)

__all__ = [
    "FILE_SETTINGS",
    "Names",
    "Settings",
    "Strict",
    "assignments",
    "checked_table",
    "merge",
    "parse_assignment",
    "read_settings",
    "validate",
]
