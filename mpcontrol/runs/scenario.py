"""Finding a scenario, and turning it into SUMO options."""

import importlib
import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

from mpcontrol.engines.sumo.config import SumoConfig, read_config
from mpcontrol.engines.sumo.scaling import scaled
from mpcontrol.errors import InputError, require_file, unknown
from mpcontrol.files import root_tag
from mpcontrol.settings import Settings, read_settings

PACKAGED = {
    name: f"sumo_scenarios.{name.replace('-', '_')}"
    for name in (
        "sioux-falls",
        "austin",
        "austin-calibrated",
        "grid13",
        "grid13-short",
        "grid13-paper",
        "grid7",
        "town",
    )
}
_OPTIONS = ("headway", "pattern", "peak_duration", "pair_demand", "ped_pair_demand")
"""Settings that only some packaged scenarios have."""
DEFAULT_SEED = 1
_MAP_ENDINGS = (".osm", ".osm.gz", ".osm.xml", ".osm.xml.gz", ".osm.pbf")
_UTDF_SECTION = re.compile(
    rb"\[\s*(Network|Nodes|Links|Lanes|Timeplans|Phases)\s*\]", re.IGNORECASE
)
_OPENING_BYTES = 4096


@dataclass(frozen=True)
class Scenario:
    source: str
    """A packaged name, or the absolute path of a config or net file."""
    routes: tuple[Path, ...] = ()

    @property
    def name(self) -> str:
        return Path(self.source).name.removesuffix(".gz").split(".")[0] or "scenario"

    @property
    def title(self) -> str:
        """What to call it. The importers' files are all named 'scenario', so their folder tells."""
        folder = Path(self.source).parent.name
        return folder if self.name == "scenario" and folder else self.name

    @property
    def package(self) -> ModuleType | None:
        return importlib.import_module(PACKAGED[self.source]) if self.source in PACKAGED else None

    def settings(self) -> dict[str, Any]:
        """The scenario's own settings: the file NAME.mpcontrol.toml beside it."""
        if self.package:
            return dict(getattr(self.package, "settings", dict)())
        path = Path(self.source).with_name(f"{self.name}.mpcontrol.toml")
        return read_settings(path) if path.is_file() else {}

    def read(self, path: Path, sumo_options: Sequence[str]) -> SumoConfig:
        """The options of the config or net file at `path`, with the routes and the user's."""
        arguments = ["-n" if root_tag(path, "scenario") == "net" else "-c", str(path)]
        if self.routes:
            arguments += ["-r", ",".join(map(str, self.routes))]
        return read_config([*arguments, *sumo_options], path)

    def input_files(self, sumo_options: Sequence[str]) -> list[Path]:
        """The user's files that a run reads."""
        if self.package:
            if self.routes:
                raise InputError(
                    f"Experiments on '{self.source}' use its own demand, not 'routes'."
                )
            return []
        path = Path(self.source)
        return list(dict.fromkeys([path, *self.read(path, sumo_options).inputs]))

    def configure(self, folder: Path, settings: Settings) -> SumoConfig:
        """The SUMO options for a run. A packaged scenario writes its demand into `folder`."""
        path, package = Path(self.source), self.package
        extra = {key: value for key in _OPTIONS if (value := getattr(settings, key)) is not None}
        for key in extra.keys() - getattr(package, "OPTIONS", ()):
            raise InputError(f"The scenario '{self.name}' has no setting '{key}'.")
        if package:
            seed = DEFAULT_SEED if settings.seed is None else settings.seed
            path = package.prepare(
                folder, seed=seed, demand_veh_h=settings.demand, end_s=settings.end, **extra
            )
        options = self.read(path, settings.sumo_options).options
        options.setdefault("seed", str(DEFAULT_SEED))
        if settings.seed is not None:
            options["seed"] = str(settings.seed)
        if settings.end is not None:
            options["end"] = f"{settings.end:.3f}"
        config = SumoConfig(options)
        if config.end_s is not None and config.end_s <= config.begin_s:
            raise InputError(
                f"The setting 'end' is a simulation time, and {config.end_s:g} is not after the "
                f"scenario's begin. For ten minutes, use --end {config.begin_s + 600:g}."
            )
        if settings.demand is not None and not package:
            return scaled(config, settings.demand, folder)
        return config


def find_scenario(source: str | Path, routes: Sequence[str | Path] = ()) -> Scenario:
    paths = tuple(require_file(Path(route), "route file").resolve() for route in routes)
    if str(source) in PACKAGED:
        return Scenario(str(source), paths)
    path = Path(source)
    if path.is_dir() and len(configs := list(path.glob("*.sumocfg"))) == 1:
        path = configs[0]
    if not path.exists() and not path.suffix and len(path.parts) == 1:
        raise unknown("scenario", str(source), PACKAGED)
    _refuse_unimported(require_file(path, "scenario"))
    return Scenario(str(path.resolve()), paths)


def _refuse_unimported(path: Path) -> None:
    """Name the importer for a file that it can turn into a scenario."""
    if path.name.lower().endswith(_MAP_ENDINGS):
        what, importer = "an OpenStreetMap extract", "osm"
    elif path.suffix.lower() == ".csv" and _has_utdf_section(path):
        what, importer = "a Synchro UTDF file", "utdf"
    else:
        return
    raise InputError(
        f"'{path}' is {what}, not a SUMO scenario. Make one from it with "
        f"`mpcontrol import {importer} {shlex.quote(str(path))} --out DIR`, and then use DIR."
    )


def _has_utdf_section(path: Path) -> bool:
    with path.open("rb") as file:
        opening = file.read(_OPENING_BYTES)
    return bool(_UTDF_SECTION.search(opening.replace(b"\0", b"")))  # UTF-16 pads with zeros.
