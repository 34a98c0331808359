"""Settings from files and from the command line: reading, merging and checking them."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from mpcontrol.errors import InputError
from mpcontrol.opener import parse_toml, read_toml
from mpcontrol.settings.fields import FILE_SETTINGS, Settings, implied_switches
from mpcontrol.settings.refusals import refusal

Model = TypeVar("Model", bound=BaseModel)


def merge(*layers: Mapping[str, Any]) -> dict[str, Any]:
    """Later layers win, table by table. A minimum also undoes an earlier layer's switch for it."""
    merged: dict[str, Any] = {}
    for layer in layers:
        for switch in implied_switches(layer):
            merged.pop(switch, None)
        for key, value in layer.items():
            both = isinstance(value, Mapping) and isinstance(merged.get(key), Mapping)
            merged[key] = merge(merged[key], value) if both else value
    return merged


def read_settings(path: Path) -> dict[str, Any]:
    """A settings file, checked. The files that it names are relative to it."""
    return checked_table(read_toml(path, "settings file"), path)


def checked_table(table: dict[str, Any], path: Path) -> dict[str, Any]:
    """Check a table of settings from the file `path`, and anchor its file names there."""
    settings = validate(Settings, table, path)
    files = {key: getattr(settings, key) for key in FILE_SETTINGS}
    return table | {key: path.resolve().parent / name for key, name in files.items() if name}


def parse_assignment(text: str) -> dict[str, Any]:
    """`key=value` from the command line, as a table. Quote a key's part that holds a dot."""
    key, equals, value = text.partition("=")
    if not equals:
        raise InputError(f"--set needs key=value, not '{text}'.")
    quoted = value.replace("\\", "\\\\").replace('"', '\\"')
    for candidate in (value, f'"{quoted}"'):
        try:
            return parse_toml(f"{key.replace('-', '_') if '.' not in key else key}={candidate}")
        except (ValueError, RecursionError):
            continue
    raise InputError(f"""Cannot read --set '{text}'. Quote odd names: signals."a#1".yellow=4""")


def assignments(table: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    """The `key=value` texts from which `parse_assignment` rebuilds a table."""
    for key, value in table.items():
        name = prefix + (key if key.isidentifier() else json.dumps(key, ensure_ascii=False))
        if isinstance(value, Mapping):
            yield from assignments(value, f"{name}.")
        else:
            yield f"{name}={json.dumps(value, ensure_ascii=False)}"


def validate(model: type[Model], values: Mapping[str, Any], origin: Path | None = None) -> Model:
    """Build a model, or raise one clear message about the first thing that is wrong."""
    try:
        return model.model_validate(values)
    except ValidationError as failure:
        message = refusal(model, failure)
    raise InputError(f"In '{origin}': {message}" if origin else message)
