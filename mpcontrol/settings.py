"""Every setting of a run. Keys are named as the flags are; times are in seconds."""

import json
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    NonNegativeFloat,
    ValidationError,
)

from mpcontrol.errors import InputError, unknown
from mpcontrol.files import read_toml, seconds

Model = TypeVar("Model", bound=BaseModel)


def _time(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("it should be a time in seconds")
    try:
        return seconds(value) if isinstance(value, str) else value
    except ValueError:
        raise ValueError("it should be a time, in seconds or as h:m:s") from None


def _names(value: Any) -> Any:
    if isinstance(value, str | int):
        return [name.strip() for name in str(value).split(",") if name.strip()]
    return [str(name) for name in value] if isinstance(value, list | tuple) else value


def _words(value: Any) -> Any:
    """A list of edges, or of corners, as SUMO writes it."""
    if isinstance(value, list | tuple):
        return " ".join(
            ",".join(map(str, v)) if isinstance(v, list | tuple) else str(v) for v in value
        )
    return str(value) if type(value) is int else value


FILE_SETTINGS = ("turn_ratios", "region_file")
Seconds = Annotated[float, BeforeValidator(_time)]
Names = Annotated[tuple[str, ...], BeforeValidator(_names)]
Yellow = Annotated[Seconds, Field(ge=1, le=30)]
RedClearance = Annotated[Seconds, Field(ge=0, le=60)]
Green = Annotated[Seconds, Field(ge=1, le=600)]
Bound = Annotated[Seconds, Field(gt=0)]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class SignalSettings(Strict):
    """What can be set for one signal. It overrides the same key for the whole run."""

    yellow: Yellow | None = None
    red_clearance: RedClearance | None = None
    min_green: Green | None = None
    walk: Green | None = None
    max_red: Bound | None = None
    ped_tolerance: Bound | None = None
    max_cycle: Annotated[Bound, Field(le=3600)] | None = None
    crosswalk_tolerance: dict[str, Bound] = {}


class Settings(Strict):
    controller: str = "lookahead-mp"
    seed: Annotated[int, Field(ge=0, lt=2**31)] | None = None
    end: Bound | None = None
    demand: Annotated[float, Field(gt=0, le=1e6)] | None = None
    headway: Annotated[Seconds, Field(ge=30)] | None = None
    pattern: Literal["uniform", "low-imbalance", "high-imbalance"] | None = None
    pair_demand: Annotated[float, Field(gt=0, le=1000)] | None = None
    ped_pair_demand: Annotated[float, Field(ge=0, le=1000)] | None = None
    engine: Literal["sumo", "queue"] = "sumo"
    queue_step: Annotated[Seconds, Field(ge=1, le=60)] = 5.0
    lost_time: bool = True
    backend: Literal["libsumo", "traci"] = "libsumo"
    gui: bool = False
    sumo_options: tuple[str, ...] = ()

    only: Names = ()
    phases: Literal["plan", "generated"] = "plan"
    turn_ratios: Path | None = None

    yellow: Yellow | None = None
    red_clearance: RedClearance | None = None
    min_green: Green = 5.0
    walk: Green = 7.0
    walking_speed: Annotated[float, Field(ge=0.3, le=3)] = 1.07
    signals: dict[str, SignalSettings] = {}

    sensing: Literal["full", "detectors", "connected"] = "full"
    penetration: Annotated[float, Field(gt=0, le=1)] = 0.5
    own_detectors: bool = True
    detector_noise: Annotated[float, Field(ge=0, le=0.5)] = 0.0
    failed_detectors: Names = ()
    detector_failure_rate: Annotated[float, Field(ge=0, le=1)] = 0.0
    failure_time: Seconds = 0.0

    decision_interval: Green | None = None
    solver: Literal["cp-sat", "enumerate"] = "cp-sat"
    guards: bool = True
    max_red: Bound = 120.0
    ped_tolerance: Bound | None = None
    ped_mode: Literal["timer", "button"] = "timer"
    crosswalks: Literal["protected", "concurrent"] | None = None

    max_cycle: Annotated[Bound, Field(le=3600)] | None = None
    softmax_eta: Annotated[float, Field(ge=0)] = 1.0
    bus_priority: Literal["off", "always", "late", "weighted"] | None = None
    priority_lanes: Literal["all", "bus"] = "all"
    bus_notice: Green = 15.0
    bus_late: Seconds = 60.0

    region: Annotated[str, BeforeValidator(_words)] = ""
    region_file: Path | None = None
    gate: Literal["off", "n-mp", "self-tuning", "bang-bang", "feedback"] | None = None
    critical_density: Annotated[float, Field(gt=0, le=500)] | None = None
    gate_gain: Annotated[float, Field(gt=0, le=1e4)] = 5.0
    feedback_gain: Annotated[float, Field(gt=0)] = 2.0
    cluster_order: Annotated[int, Field(ge=1)] | None = None
    fundamental_diagram: tuple[tuple[NonNegativeFloat, NonNegativeFloat], ...] = ()
    jam_density: Annotated[float, Field(ge=20, le=500)] | None = None

    signal_free: Names | None = None
    ped_queue: Literal["off", "estimated", "counted"] | None = None
    ped_rate: Annotated[float, Field(gt=0)] = 120.0
    ped_flow: Annotated[float, Field(gt=0, le=100)] = 0.5

    car_occupancy: Annotated[float, Field(ge=0)] = 1.2
    bus_occupancy: Annotated[float, Field(ge=0)] = 30.0

    @property
    def buses_ask(self) -> bool:
        return self.bus_priority not in (None, "off")

    def at(self, signal: str) -> "Settings":
        """The settings that hold at one signal."""
        if signal not in self.signals:
            return self
        own = self.signals[signal].model_dump(exclude_none=True, exclude={"crosswalk_tolerance"})
        return self.model_copy(update=own)


def merge(*layers: Mapping[str, Any]) -> dict[str, Any]:
    """Later layers win, table by table."""
    merged: dict[str, Any] = {}
    for layer in layers:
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
            return tomllib.loads(f"{key.replace('-', '_') if '.' not in key else key}={candidate}")
        except tomllib.TOMLDecodeError:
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
        error = failure.errors()[0]
    *parents, last = map(str, error["loc"] or ("",))
    key = ".".join([*parents, last])
    if error["type"] == "extra_forbidden":
        message = str(unknown("setting", last, _model_at(model, parents).model_fields))
    elif error["type"] == "literal_error":
        choices = str(error["ctx"]["expected"]).split("'")[1::2]
        message = str(unknown(key, str(error["input"]), choices))
    elif error["type"] == "missing":
        message = f"The setting '{key}' is missing."
    else:
        reason = error["msg"].replace("Input", "it").removeprefix("Value error, ")
        message = f"The setting '{key}' cannot be {error['input']!r}: {reason}."
    raise InputError(f"In '{origin}': {message}" if origin else message)


def _model_at(model: type[BaseModel], path: list[str]) -> type[BaseModel]:
    for part in path:
        if field := model.model_fields.get(part):
            for kind in (field.annotation, *get_args(field.annotation)):
                if isinstance(kind, type) and issubclass(kind, BaseModel):
                    model = kind
    return model
