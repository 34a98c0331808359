"""The scenario argument and the settings flags that most commands share."""

import functools
import inspect
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

if TYPE_CHECKING:
    from mpcontrol.runs.scenario import Scenario
    from mpcontrol.settings import Settings

Out = Annotated[Path | None, typer.Option(help="A new or empty folder. Default: under runs/.")]
Jobs = Annotated[int | None, typer.Option(min=1, help="Runs at a time. Default: one a core.")]

_VALUES = {
    "controller": ("NAME", "A name from `mpcontrol controllers`, or your own module:name."),
    "seed": ("N", "The random seed."),
    "end": ("TIME", "The simulation time at which to stop, as in SUMO."),
    "demand": ("VEH_PER_H", "Scale the vehicle demand to this."),
    "headway": ("S", "Between the buses of each rapid line, in the Austin scenarios."),
    "pattern": ("NAME", "Of grid13's origins: uniform, low-imbalance or high-imbalance."),
    "engine": ("sumo|queue", "SUMO, or the papers' store-and-forward model."),
    "backend": ("libsumo|traci", "SUMO inside this process, or behind a socket."),
    "only": ("TLS,TLS", "Control these signals and leave the rest alone."),
    "phases": ("plan|generated", "The plan's phases, or all maximal compatible sets."),
    "turn_ratios": ("FILE", "A SUMO turn-ratio file, in place of learning them."),
    "yellow": ("S", "Yellow. Default: the plan's own, at least 3."),
    "red_clearance": ("S", "Red clearance. Default: the plan's own, else 1."),
    "min_green": ("S", "Minimum green. Default: 5."),
    "max_red": ("S", "The longest red with someone waiting. Default: 120."),
    "ped_tolerance": ("S", "The longest wait for a walk. Default: 120 under ped-mp."),
    "ped_mode": ("timer|button", "Time that wait from the last walk, or from a call."),
    "crosswalks": ("protected|concurrent", "Stop all turns over a walk, or let them yield."),
    "max_cycle": ("S", "Show the phases in order, within this cycle. Default: 120 if cyclic."),
    "bus_priority": ("off|always|late|weighted", "Which buses and trams get priority."),
    "region": ("WHAT", "To protect: 'x,y x,y x,y', EDGE,EDGE, or the id of a TAZ or polygon."),
    "region_file": ("FILE", "Holds that TAZ or polygon, or a list of edges."),
    "gate": ("KIND", "Perimeter control: off, n-mp, self-tuning, bang-bang or feedback."),
    "critical_density": ("VEH_PER_LANE_KM", "Where the gate begins. See `mpcontrol mfd`."),
    "signal_free": ("NAME,NAME", "Junctions to run without signals. Default under aim-ped: all."),
    "ped_queue": ("off|estimated|counted", "Let crosswalks compete by pressure."),
    "sensing": ("full|detectors|connected", "What the agents may know."),
    "penetration": ("SHARE", "The share of connected vehicles. Default: 0.5."),
    "solver": ("cp-sat|enumerate", "Both give the same signals."),
}


@dataclass(frozen=True)
class Request:
    scenario: "Scenario"
    settings: "Settings"


def _parameter(name: str, annotation: Any, default: Any = None) -> inspect.Parameter:
    kind = inspect.Parameter.KEYWORD_ONLY
    return inspect.Parameter(name, kind, annotation=annotation, default=default)


def _shared() -> list[inspect.Parameter]:
    option = typer.Option
    scenario = typer.Argument(help="A packaged name, a .sumocfg, or a .net.xml with --routes.")
    return [
        _parameter("context", typer.Context, inspect.Parameter.empty),
        _parameter("scenario", Annotated[str, scenario], inspect.Parameter.empty),
        _parameter("routes", Annotated[list[str] | None, option(metavar="FILE", help="Demand.")]),
        *(
            _parameter(name, Annotated[str | None, option(metavar=metavar, help=text)])
            for name, (metavar, text) in _VALUES.items()
        ),
        _parameter("gui", Annotated[bool, option("--gui", help="Watch it in sumo-gui.")], False),
        _parameter(
            "no_guards", Annotated[bool, option("--no-guards", help="The textbook rule.")], False
        ),
        _parameter("config", Annotated[Path | None, option(help="A TOML file of settings.")]),
        _parameter(
            "assignments",
            Annotated[list[str] | None, option("--set", metavar="KEY=VALUE", help="Any setting.")],
        ),
    ]


def scenario_command(*without: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Give a command the shared flags, less `without`. It receives them as its `request`."""
    return _command(_request, without)


def settings_command(*without: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The same for a command that has no scenario. It receives the `settings`."""
    return _command(functools.partial(_settings, None), ("scenario", "routes", *without))


def _command(
    first: Callable[[dict[str, Any]], object], without: tuple[str, ...]
) -> Callable[[Callable[..., None]], Callable[..., None]]:
    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        own = list(inspect.signature(command).parameters.values())[1:]
        names = {parameter.name for parameter in own}
        shared = [p for p in _shared() if p.name not in without and p.name not in names]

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

    routes = [name for given in values["routes"] or () for name in given.split(",")]
    scenario = find_scenario(values["scenario"], routes)
    return Request(scenario, _settings(scenario, values))


def _settings(scenario: "Scenario | None", values: dict[str, Any]) -> "Settings":
    from mpcontrol.runs.run import resolve_settings
    from mpcontrol.settings import merge, parse_assignment

    flags = {name: values[name] for name in _VALUES if values.get(name) is not None}
    if values.get("gui"):
        flags["gui"] = True
    if values.get("no_guards"):
        flags["guards"] = False
    if values["context"].obj:
        flags["sumo_options"] = values["context"].obj
    overrides = merge(*map(parse_assignment, values["assignments"] or ()), flags)
    return resolve_settings(scenario, values["config"], overrides)
