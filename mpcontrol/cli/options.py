"""The scenario argument and the settings flags that most commands share."""

import functools
import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from mpcontrol.settings import Settings, merge, parse_assignment
from mpcontrol.settings.about import Setting, described
from mpcontrol.sumo_names import split_names

if TYPE_CHECKING:
    from mpcontrol.runs.scenario import Scenario

Out = Annotated[
    Path | None,
    typer.Option(
        metavar="FOLDER",
        help="A new or empty folder for the results. Default: a new one under runs/.",
    ),
]
Jobs = Annotated[
    int | None,
    typer.Option(
        min=1, metavar="N", help="How many runs go at a time. Default: one for each core."
    ),
]
Command = Callable[..., None]

_FLAGGED = [setting for setting in described(Settings) if setting.about.flag]


@dataclass(frozen=True)
class Request:
    scenario: "Scenario"
    settings: Settings


def _parameter(name: str, annotation: Any, default: Any = None) -> inspect.Parameter:
    kind = inspect.Parameter.KEYWORD_ONLY
    return inspect.Parameter(name, kind, annotation=annotation, default=default)


def _flag(setting: Setting, default: str) -> inspect.Parameter:
    """A setting's flag. Its value stays text, so that it is checked as a file's would be."""
    about = setting.about
    if setting.is_switch:
        option = typer.Option(
            setting.flag, help=about.description, rich_help_panel=about.group.heading
        )
        return _parameter(setting.flag_name, Annotated[bool, option], False)
    option = typer.Option(
        setting.flag,
        metavar="|".join(setting.choices) or about.metavar,
        help=f"{about.description} Default: {default}.",
        rich_help_panel=about.group.heading,
    )
    return _parameter(setting.flag_name, Annotated[str | None, option])


def _shared(defaults: Mapping[str, str]) -> list[inspect.Parameter]:
    scenario = typer.Argument(
        help="A name from `mpcontrol scenarios`, a .sumocfg, or a .net.xml with --routes."
    )
    routes = typer.Option(metavar="FILE", help="A route file with the demand. It may be repeated.")
    config = typer.Option(metavar="FILE", help="A TOML file of settings. Flags win over it.")
    assignments = typer.Option(
        "--set", metavar="KEY=VALUE", help="Any setting, by its key. It may be repeated."
    )
    return [
        _parameter("context", typer.Context, inspect.Parameter.empty),
        _parameter("scenario", Annotated[str, scenario], inspect.Parameter.empty),
        _parameter("routes", Annotated[list[str] | None, routes]),
        _parameter("config", Annotated[Path | None, config]),
        _parameter("assignments", Annotated[list[str] | None, assignments]),
        *(_flag(setting, defaults.get(setting.key, setting.default)) for setting in _FLAGGED),
    ]


def scenario_command(
    *without: str, defaults: Mapping[str, str] | None = None
) -> Callable[[Command], Command]:
    """Give a command the shared flags, less `without`. It receives them as its `request`.

    `defaults` says how a default reads in `--help` where this command has its own.
    """
    return _command(_request, without, defaults or {})


def settings_command(*without: str) -> Callable[[Command], Command]:
    """The same for a command that has no scenario. It receives the `settings`."""
    return _command(functools.partial(_settings, None), ("scenario", "routes", *without), {})


def _command(
    first: Callable[[dict[str, Any]], object], without: tuple[str, ...], defaults: Mapping[str, str]
) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        own = list(inspect.signature(command).parameters.values())[1:]
        names = {parameter.name for parameter in own}
        shared = [p for p in _shared(defaults) if p.name not in without and p.name not in names]

        @functools.wraps(command)
        def wrapper(**values: Any) -> None:
            arguments = {name: values.pop(name) for name in names}
            command(first(values), **arguments)

        parameters = [*shared[:1], *(p.replace(kind=p.KEYWORD_ONLY) for p in own), *shared[1:]]
        vars(wrapper)["__signature__"] = inspect.Signature(parameters)
        wrapper.__annotations__ = {p.name: p.annotation for p in parameters}
        return wrapper

    return decorate


def _request(values: dict[str, Any]) -> Request:
    from mpcontrol.runs.scenario import find_scenario

    routes: list[str] = []
    for given in values["routes"] or ():
        routes += [given] if Path(given).is_file() else split_names(given)
    scenario = find_scenario(values["scenario"], routes)
    return Request(scenario, _settings(scenario, values))


def _settings(scenario: "Scenario | None", values: dict[str, Any]) -> Settings:
    from mpcontrol.runs.run import resolve_settings

    flags: dict[str, Any] = {}
    for setting in _FLAGGED:
        given = values.get(setting.flag_name)
        if setting.is_switch:
            if given:
                flags[setting.key] = not setting.field.default
        elif given is not None:
            flags[setting.key] = given
    if values["context"].obj:
        flags["sumo_options"] = values["context"].obj
    overrides = merge(*map(parse_assignment, values["assignments"] or ()), flags)
    return resolve_settings(scenario, values["config"], overrides)
