"""Rewrites the reference on the settings page: `python -m mpcontrol.settings.page PAGE`."""

import sys
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import get_origin

from mpcontrol.errors import InputError
from mpcontrol.files import read_text, replace_text
from mpcontrol.settings.about import Setting, described
from mpcontrol.settings.fields import Settings, SignalSettings

COMMAND = "python -m mpcontrol.settings.page docs/settings.md"
MARK = f"<!-- From here on, this page is written by: {COMMAND} -->"
_LIMITS = {"gt": "over", "ge": "at least", "lt": "under", "le": "at most"}
"""Pydantic's names for the limits of a number, and how they read."""


def renewed(page: str) -> str:
    """The page, with everything after its mark written anew from the fields."""
    introduction, mark, _ = page.partition(MARK)
    if not mark:
        raise InputError(f"The settings page needs this line before its reference: {MARK}")
    blocks = [introduction + mark]
    for group, settings in groupby(described(Settings), key=lambda setting: setting.about.group):
        blocks += [f"## {group.heading}", f"See {_link(group.page)}.", _table(settings)]
    shared = [f"`{key}`" for key in SignalSettings.model_fields if key in Settings.model_fields]
    blocks += [
        "## Keys of a single signal",
        f"A [signal's own table](#per-signal) takes {', '.join(shared)}, and:",
        _table(described(SignalSettings)),
    ]
    return "\n\n".join(blocks) + "\n"


def _table(settings: Iterable[Setting]) -> str:
    lines = ["| Key and flag | Meaning | Values | Default |", "|---|---|---|---|"]
    for setting in settings:
        about = setting.about
        name = f"`{setting.key}`, `{setting.flag}`" if about.flag else f"`{setting.key}`"
        meaning = about.description
        if about.page:
            meaning += f" See {_link(about.page)}."
        lines.append(f"| {name} | {meaning} | {_values(setting)} | {setting.default} |")
    return "\n".join(lines)


def _link(page: str) -> str:
    return f"[{page}]({page})"


def _values(setting: Setting) -> str:
    """Its choices, or the limits that the field enforces on its number."""
    if setting.is_switch:
        return "`true` (on), `false` (off)"
    if setting.choices:
        return ", ".join(f"`{choice}`" for choice in setting.choices)
    if get_origin(setting.field.annotation) is dict:
        return "a table"
    if any(get_origin(part) is tuple for part in setting.type_parts()):
        return "a list"
    return ", ".join(
        f"{words} {getattr(part, limit):,.10g}"
        for limit, words in _LIMITS.items()
        for part in setting.type_parts()
        if hasattr(part, limit)
    )


def main(arguments: list[str]) -> None:
    if len(arguments) != 1:
        sys.exit(f"Usage: {COMMAND}")
    path = Path(arguments[0])
    try:
        replace_text(path, renewed(read_text(path, "settings page")))
    except InputError as error:
        sys.exit(f"Error: {error}")


if __name__ == "__main__":
    main(sys.argv[1:])
