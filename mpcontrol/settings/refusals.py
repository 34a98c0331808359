"""What is wrong with a table of settings, in a sentence that its author understands."""

from collections.abc import Mapping, Sequence
from typing import Any, get_args, get_origin

from pydantic import BaseModel, ValidationError

from mpcontrol.errors import unknown
from mpcontrol.words import counted

_LIST = "a list in square brackets, with commas between its values and any text in quotes"
_TABLE = "a table of keys, each with its value"
_KINDS = {
    "bool_type": "true or false",
    "bool_parsing": "true or false",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
    "int_from_float": "a whole number",
    "int_parsing_size": "a smaller number",
    "float_type": "a number",
    "float_parsing": "a number",
    "finite_number": "a finite number",
    "string_type": "text, in quotes",
    "string_unicode": "text in UTF-8",
    "path_type": "the name of a file, in quotes",
    "list_type": _LIST,
    "tuple_type": _LIST,
    "dict_type": _TABLE,
    "model_type": _TABLE,
}
"""For each of pydantic's errors about the kind of a value, what the value must be."""
_BOUNDS = {
    "greater_than": ("gt", "more than"),
    "greater_than_equal": ("ge", "at least"),
    "less_than": ("lt", "less than"),
    "less_than_equal": ("le", "at most"),
}
_LENGTHS = {"too_short": ("min_length", "at least"), "too_long": ("max_length", "at most")}
_LONGEST_QUOTE = 60

_Error = Mapping[str, Any]
_Place = tuple[str | int, ...]
"""The keys, and the positions in lists, that lead to a value."""


def refusal(model: type[BaseModel], failure: ValidationError) -> str:
    """About the first setting that is wrong."""
    place, errors = _first_fault(model, failure.errors())
    error = errors[0]
    keys = [part for part in place if isinstance(part, str)]
    if error["type"] == "extra_forbidden":
        return str(unknown("setting", keys[-1], _model_at(model, keys[:-1]).model_fields))
    if error["type"] == "literal_error":
        choices = str(error["ctx"]["expected"]).split("'")[1::2]
        return str(unknown(".".join(keys), _written(error["input"]).strip("'"), choices))
    subject = f"the setting '{'.'.join(keys)}'" if keys else "the settings"
    for position in (part for part in place if isinstance(part, int)):
        subject = f"value {position + 1} of {subject}"
    subject = subject[0].upper() + subject[1:]
    if error["type"] == "missing":
        return f"{subject} is missing."
    return f"{subject} cannot be {_written(error['input'])}: {_reason(errors)}."


def _first_fault(model: type[BaseModel], errors: Sequence[_Error]) -> tuple[_Place, list[_Error]]:
    """A setting that takes several kinds of value has an error for each kind.

    The kind that fits the value best is the one whose error lies deepest, or is about a bound.
    """
    own = [error for error in errors if error["loc"][:1] == errors[0]["loc"][:1]]
    places = [_place(model, error["loc"]) for error in own]
    if places[0] == own[0]["loc"]:
        return places[0], own[:1]
    place = max(places, key=len)
    there = [error for error, at in zip(own, places, strict=True) if at == place]
    return place, [error for error in there if error["type"] not in _KINDS] or there


def _place(model: type[BaseModel], location: _Place) -> _Place:
    """Leave out pydantic's name for the kind that it tried, which follows the setting's key."""
    field = model.model_fields.get(str(location[0])) if location else None
    if field is None or _holds_keys(field.annotation):
        return location
    return (location[0], *(part for part in location[1:] if isinstance(part, int)))


def _holds_keys(kind: Any) -> bool:
    is_table = get_origin(kind) is dict or (isinstance(kind, type) and issubclass(kind, BaseModel))
    return is_table or any(map(_holds_keys, get_args(kind)))


def _reason(errors: Sequence[_Error]) -> str:
    kind, context = errors[0]["type"], errors[0].get("ctx", {})
    if kind in _KINDS:
        return f"it must be {', or '.join(dict.fromkeys(_KINDS[e['type']] for e in errors))}"
    if kind in _BOUNDS:
        key, words = _BOUNDS[kind]
        return f"it must be {words} {context[key]:,.10g}"
    if kind in _LENGTHS:
        key, words = _LENGTHS[kind]
        return f"it must have {words} {counted(context[key], 'value')}"
    return str(errors[0]["msg"]).replace("Input", "it").removeprefix("Value error, ")


def _written(value: Any) -> str:
    """Much as a settings file has it, and cut short if it is long."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return "a table"
    if isinstance(value, list | tuple):
        text = f"[{', '.join(map(_written, value))}]"
    elif isinstance(value, float):
        text = repr(value).removesuffix(".0")
    else:
        text = repr(value) if isinstance(value, str) else str(value)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."


def _model_at(model: type[BaseModel], path: list[str]) -> type[BaseModel]:
    for part in path:
        if field := model.model_fields.get(part):
            for kind in (field.annotation, *get_args(field.annotation)):
                if isinstance(kind, type) and issubclass(kind, BaseModel):
                    model = kind
    return model
