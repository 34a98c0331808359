"""A scenario's SUMO options, with the user's own, as SUMO itself reads them."""

import re
import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from urllib.parse import quote, unquote

from mpcontrol.demand.read import Demand, read_demand
from mpcontrol.demand.routing import route_trips
from mpcontrol.errors import InputError, require_file, unknown
from mpcontrol.files import included_file, root_element, seconds, sumo_elements, write_xml
from mpcontrol.netfile import NetFile, load_net
from mpcontrol.sumo_tools import run_tool

_OUTPUT = re.compile(r"(.*[-.](output|dump)|(.*-)?log|save-state\.files)")
_INPUT = re.compile(r".*[-.]files?|load-state")


@dataclass(frozen=True)
class SumoConfig:
    options: dict[str, str]
    """By their full names, with absolute file names."""

    def files(self, option: str) -> list[Path]:
        return [Path(name) for name in self.options.get(option, "").split(",") if name]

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
            route_trips(demand, self.net, additionals)
        return demand

    @property
    def inputs(self) -> list[Path]:
        """The files that SUMO reads, with those that additional files include."""
        options = (key for key in self.options if _names_files(key) and not _OUTPUT.fullmatch(key))
        paths = [require_file(path, "input file") for key in options for path in self.files(key)]
        for element, holder in sumo_elements(self.files("additional-files"), "additional file"):
            paths += [included_file(include, holder) for include in element.iter("include")]
        return paths

    @property
    def outputs(self) -> list[Path]:
        """The files that the options and the additional files have SUMO write."""
        paths = [path for key in self.options if _OUTPUT.fullmatch(key) for path in self.files(key)]
        for element, holder in sumo_elements(self.files("additional-files"), "additional file"):
            names = [element.get(key) for key in ("file", "dest", "output")]
            if element.tag not in ("rerouter", "variableSpeedSign"):
                paths += [holder.parent / name for name in names if name]
        return [path for path in paths if not is_stream(path.name) and path != Path("/dev/null")]


def read_config(arguments: Sequence[str], origin: Path) -> SumoConfig:
    """Have SUMO resolve its command line: synonyms, the config file and relative paths."""
    try:
        text = run_tool("sumo", *arguments, "--save-configuration", "stdout")
    except InputError as error:
        if name := re.search(r"No option with the name '(.*?)'", str(error)):
            template = run_tool("sumo", "--save-template", "stdout")
            known = re.findall(r"<(\S+) value=", template)
            raise unknown("SUMO option", name[1], known) from None
        raise InputError(f"Cannot use '{origin}'. {error}") from None
    options = {}
    for element in ET.fromstring(text[text.index("<?xml") : text.rindex(">") + 1]).iter():
        if (value := element.get("value")) is not None:
            options[element.tag] = _absolute(value) if _names_files(element.tag) else value
    config = SumoConfig(options)
    if not config.files("net-file"):
        raise InputError(f"'{origin}' names no net-file.")
    if options.get("mesosim") == "true":
        raise InputError("The SUMO option 'mesosim' is not supported: agents need lanes.")
    if not 0.001 <= config.step_s <= 10:
        raise InputError(f"The SUMO option 'step-length' cannot be {config.step_s:g}.")
    for path in config.files("route-files"):
        require_file(path, "route file")
    return config


def write_config(path: Path, options: Mapping[str, str], relative_to: Path | None = None) -> Path:
    """Write a .sumocfg. Files in its own folder are named relatively, so the folder can move."""
    root, home = ET.Element("configuration"), relative_to or path.parent
    for key, value in options.items():
        if _names_files(key):
            names = [Path(name) for name in value.split(",")]
            local = [n.relative_to(home) if home in n.parents else n for n in names]
            value = ",".join(re.sub("[ %;]", lambda m: quote(m[0]), str(name)) for name in local)
        ET.SubElement(root, key, value=value)
    return write_xml(path, root)


def _names_files(option: str) -> bool:
    return bool(_OUTPUT.fullmatch(option) or _INPUT.fullmatch(option))


def is_stream(name: str) -> bool:
    """Whether SUMO takes this name for a socket or a standard stream, and not for a file."""
    return name.lower() in ("nul", "stdout", "stderr", "-") or bool(re.fullmatch(r".+:\d+", name))


def _absolute(value: str) -> str:
    names = []
    for name in filter(None, (name.strip() for name in value.split(","))):
        path = Path(name)
        if not path.exists():  # SUMO leaves the blank after a comma inside the joined path.
            path = Path(unquote(re.sub(r"/ +", "/", name)))
        names.append(path.name if is_stream(path.name) else str(path.absolute()))
    return ",".join(names)
