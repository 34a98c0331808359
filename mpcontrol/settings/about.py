"""How a field describes its setting, and how `--help` and the settings page read that."""

from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo


class Group(Enum):
    """The headings under which settings are listed, in order, each with its page of the manual."""

    CONTROL = ("Control", "controllers.md")
    SCENARIO = ("Scenario", "running.md")
    TIMING = ("Signal timing", "safety.md")
    PEDESTRIANS = ("Pedestrians", "pedestrians.md")
    PRIORITY = ("Priority", "transit.md")
    SENSING = ("Sensing", "sensing.md")
    NETWORK = ("Network", "network.md")
    PERIMETER = ("Perimeter control", "perimeter.md")
    SIGNAL_FREE = ("Signal-free junctions", "signal-free.md")
    SIMULATOR = ("Simulator", "running.md#backends")

    def __init__(self, heading: str, page: str) -> None:
        self.heading = heading
        self.page = page


@dataclass(frozen=True)
class About:
    """What a user is told of one setting. It stands in the `Annotated` type of the field."""

    group: Group
    description: str
    """Full sentences, with the unit. Backticks mark what a user types."""
    _: KW_ONLY
    flag: bool = False
    """Whether it has a flag of its own. `--set` reaches every setting."""
    metavar: str = "VALUE"
    """What stands for the flag's value in `--help`. A choice shows its choices instead."""
    default: str | None = None
    """How the default reads, where the field's own value does not tell."""
    page: str | None = None
    """The page of the manual that says more, if that is not the group's."""


@dataclass(frozen=True)
class Setting:
    """One described field of a model."""

    key: str
    field: FieldInfo
    about: About

    @property
    def is_switch(self) -> bool:
        """It is on or off, so its flag takes no value."""
        return self.field.annotation in (bool, bool | None)

    @property
    def flag_name(self) -> str:
        """The flag as a Python name. The flag of a switch that is on by default turns it off."""
        return f"no_{self.key}" if self.field.default is True else self.key

    @property
    def flag(self) -> str:
        return "--" + self.flag_name.replace("_", "-")

    @property
    def choices(self) -> list[str]:
        """The words that it may be. Empty if it is no choice among words."""
        literals = [part for part in self.type_parts() if get_origin(part) is Literal]
        return [choice for literal in literals for choice in get_args(literal)]

    @property
    def default(self) -> str:
        """The default, in words."""
        value = self.field.default
        if self.about.default:
            return self.about.default
        if self.is_switch:
            return "on" if value else "off"
        if isinstance(value, int | float):
            return f"{value:g}"
        return str(value) if value else "none"

    def type_parts(self) -> Iterator[Any]:
        """The field's type, and every type and constraint inside it."""
        return _parts(self.field.annotation, *self.field.metadata)


def _parts(*annotations: Any) -> Iterator[Any]:
    for annotation in annotations:
        yield annotation
        inner = annotation.metadata if isinstance(annotation, FieldInfo) else get_args(annotation)
        yield from _parts(*inner)


def described(model: type[BaseModel]) -> list[Setting]:
    """The fields of a model that have an `About`, group by group."""
    settings = [
        Setting(key, field, about)
        for key, field in model.model_fields.items()
        for about in field.metadata
        if isinstance(about, About)
    ]
    groups = list(Group)
    return sorted(settings, key=lambda setting: groups.index(setting.about.group))
