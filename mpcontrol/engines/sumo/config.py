"""A scenario's SUMO options, with the user's own, as SUMO itself reads them."""

import os
import re
import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from urllib.parse import unquote

from mpcontrol import limits
from mpcontrol.demand.check import check_demand
from mpcontrol.demand.read import Demand, read_demand
from mpcontrol.demand.routing import route_trips
from mpcontrol.errors import InputError, require_file, unknown
from mpcontrol.files import check_xml, root_element, seconds, sumo_elements, write_xml
from mpcontrol.netfile import NetFile, load_net
from mpcontrol.opener import read_xml, require_size
from mpcontrol.sumo_names import (
    VARIABLE,
    escaped,
    expand,
    for_command_line,
    split_names,
    without_commas,
)
from mpcontrol.sumo_names import is_stream as is_stream
from mpcontrol.sumo_tools import environment, run_tool

_OUTPUT = re.compile(r"(.*[-.](output|dump)|(.*-)?log|save-state\.files)")
_INPUT = re.compile(r".*[-.]files?|load-state")
_CONFIG_FLAGS = ("-c", "--configuration-file", "--configuration")
_KINDS = {"route-files": "route file", "additional-files": "additional file"}
"""What messages call the files of an option."""


@dataclass(frozen=True)
class SumoConfig:
    options: dict[str, str]
    """By their full names, with absolute file names."""

    def files(self, option: str) -> list[Path]:
        return [Path(name) for name in split_names(self.options.get(option, ""))]

    def time(self, option: str, default: float) -> float:
        try:
            return seconds(self.options[option]) if option in self.options else default
        except ValueError:
            value = self.options[option]
            raise InputError(f"The SUMO option '{option}' needs a time, not '{value}'.") from None

    @property
    def net(self) -> Path:
        return self.files("net-file")[0]

    @cached_property
    def begin_s(self) -> float:
        """SUMO begins at the time of a saved state, whatever `begin` says."""
        for state in self.files("load-state")[:1]:
            try:
                return seconds(root_element(state, "state file").attrib["time"])
            except (KeyError, ValueError):
                raise InputError(f"The state file '{state}' gives no time.") from None
        return self.time("begin", 0.0)

    @property
    def end_s(self) -> float | None:
        end = self.time("end", -1.0)
        if end - self.begin_s > limits.RUN_S:
            raise InputError(
                f"The SUMO option 'end' cannot be {end:g}: a run lasts at most {limits.RUN_S:,} s."
            )
        return end if end >= 0 else None

    @property
    def step_s(self) -> float:
        return self.time("step-length", 1.0)

    @property
    def scale(self) -> float:
        return float(self.options.get("scale", 1.0))

    @property
    def all_off(self) -> bool:
        return self.options.get("tls.all-off") == "true"

    def load_net(self, *more: Path) -> NetFile:
        """The net and the programs that SUMO runs, given these options and `more` files."""
        return load_net(
            self.net,
            [*self.files("additional-files"), *more],
            begin_s=self.begin_s,
            all_off=self.all_off,
            states=self.files("load-state"),
        )

    def demand(self, *, routed: bool = False) -> Demand:
        """What the files hold, before `scale`."""
        additionals = self.files("additional-files")
        demand = read_demand(additionals + self.files("route-files"), self.begin_s, self.end_s)
        if routed:
            demand.ignores_route_errors = self.options.get("ignore-route-errors") == "true"
            check_demand(demand, scale=self.scale, has_all_types=not self.files("load-state"))
            route_trips(demand, self.net, additionals)
        return demand

    @property
    def inputs(self) -> list[Path]:
        """The files that SUMO reads, with those that they include. Each is within the limits."""
        return [require_file(self.net, "net file"), *self.checked_beside_net()]

    def checked_beside_net(self) -> list[Path]:
        """The inputs but for the net, which is checked as it is loaded."""
        paths = []
        for option in self.options:
            if _names_files(option) and not _OUTPUT.fullmatch(option):
                for path in self.files(option):
                    if option != "net-file" or path != self.net:
                        paths += [path, *check_xml(path, _KINDS.get(option, "input file"))]
        return paths

    @property
    def outputs(self) -> list[Path]:
        """The files that the options and the additional files have SUMO write."""
        paths = [path for key in self.options if _OUTPUT.fullmatch(key) for path in self.files(key)]
        for element, holder in sumo_elements(self.files("additional-files"), "additional file"):
            names = [element.get(key) for key in ("file", "dest", "output")]
            if element.tag not in ("rerouter", "variableSpeedSign"):
                paths += [Path(_expanded(str(holder.parent / name))) for name in names if name]
        return [path for path in paths if not is_stream(path.name) and path != Path("/dev/null")]


def read_config(arguments: Sequence[str], origin: Path) -> SumoConfig:
    """Have SUMO resolve its command line: synonyms, the config file and relative paths."""
    words = list(arguments)
    file = None
    for place, flag in enumerate(words[:-1]):
        if flag in _CONFIG_FLAGS:
            file = Path(words[place + 1]).absolute()
            read_xml(require_size(file, "SUMO config", limits.DOCUMENT_BYTES), "SUMO config")
            words[place + 1] = str(for_command_line(file))
    try:
        text = run_tool("sumo", *words, "--save-configuration", "stdout")
    except InputError as error:
        if name := re.search(r"No option with the name '(.*?)'", str(error)):
            template = run_tool("sumo", "--save-template", "stdout")
            known = re.findall(r"<(\S+) value=", template)
            raise unknown("SUMO option", name[1], known) from None
        raise InputError(f"Cannot use '{origin}'. {error}") from None
    options = {}
    typed = {*words, *(word.partition("=")[2] for word in words)}
    for element in ET.fromstring(text[text.index("<?xml") : text.rindex(">") + 1]).iter():
        if (value := element.get("value")) is None:
            continue
        if _names_files(element.tag):
            options[element.tag] = _file_list(element.tag, value, None if value in typed else file)
        else:
            options[element.tag] = _expanded(value) if "${" in value else value
    config = SumoConfig(options)
    if not config.files("net-file"):
        raise InputError(f"'{origin}' names no net-file.")
    if options.get("mesosim") == "true":
        raise InputError("The SUMO option 'mesosim' is not supported: agents need lanes.")
    if not 0.001 <= config.step_s <= 10:
        raise InputError(f"The SUMO option 'step-length' cannot be {config.step_s:g}.")
    if not 0 <= config.scale <= limits.SCALE:
        raise InputError(f"The SUMO option 'scale' must be from 0 to {limits.SCALE:,}.")
    config.checked_beside_net()
    return config


def write_config(path: Path, options: Mapping[str, str], relative_to: Path | None = None) -> Path:
    """Write a .sumocfg. Files in its own folder are named relatively, so the folder can move.

    With `relative_to`, the config is one for mpcontrol to read in that folder, and needs no links.
    """
    root, home = ET.Element("configuration"), relative_to or path.parent

    def local(file: Path) -> Path:
        name = file.relative_to(home) if home in file.parents else file
        return without_commas(file, home) if "," in str(name) and not relative_to else name

    for key, value in options.items():
        if _names_files(key):
            value = ",".join(escaped(local(Path(name))) for name in split_names(value))
        ET.SubElement(root, key, value=value)
    return write_xml(path, root)


def _names_files(option: str) -> bool:
    return bool(_OUTPUT.fullmatch(option) or _INPUT.fullmatch(option))


def _expanded(value: str) -> str:
    """The user's own SUMO_HOME counts here, as it would for their own SUMO."""
    return expand(value, environment() | dict(os.environ))


def _file_list(option: str, value: str, config: Path | None) -> str:
    """An option's files by their absolute names. `config` gave the value, or else the user did."""
    if config is None:
        paths = [Path(name).absolute() for name in split_names(_expanded(value))]
    else:
        # SUMO has put the config's folder before most relative names, and left the rest undone.
        prefix = f"{for_command_line(config).parent}/"
        written = [name.removeprefix(prefix).strip() for name in value.split(",")]
        names = [name for entry in written for name in split_names(_expanded(entry))]
        paths = [_decoded(name, config.parent) for name in names]
    unset = [name for name in VARIABLE.findall(value) if not _expanded(f"${{{name}}}")]
    if unset and not _OUTPUT.fullmatch(option) and not all(map(os.path.exists, paths)):
        raise InputError(
            f"The SUMO option '{option}' uses the variable {unset[0]}, which is not set."
        )
    return ",".join(path.name if is_stream(path.name) else str(path) for path in paths)


def _decoded(name: str, folder: Path) -> Path:
    """The file that a config in `folder` names. One that has this very name comes first."""
    return folder / name if (folder / name).exists() else folder / unquote(name)
