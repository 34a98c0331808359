"""From a scenario and its settings to a network and its controllers, or to a refusal."""

import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from mpcontrol.aim.junctions import SignalFree, choose, with_stop_lines
from mpcontrol.control.compose import make_agents
from mpcontrol.control.presets import PRESETS, RETIMED, Preset, find_preset, with_defaults
from mpcontrol.control.schedule import SignalAgent
from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.errors import InputError
from mpcontrol.files import sumo_elements, write_xml
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.network.read import read_network
from mpcontrol.network.region import make_region
from mpcontrol.network.region_source import region_edges
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings
from mpcontrol.sumo_tools import require_display

_ONLY_WITH_SENSING = {
    "penetration": "connected",
    "detector_noise": "detectors",
    "failed_detectors": "detectors",
    "detector_failure_rate": "detectors",
}
_NOT_WHEN_SIGNAL_FREE = (
    "step-method.ballistic",
    "default.action-step",
    "fcd-output.",
    "device.fcd.",
)
"""They change how a commanded speed moves a vehicle, or thin out the record that is audited."""


class Study(NamedTuple):
    """A scenario's files, read."""

    config: SumoConfig
    source: NetFile
    network: Network


class Control(NamedTuple):
    """Who controls each junction of a study."""

    preset: Preset
    settings: Settings
    """With the preset's defaults filled in."""
    agents: list[SignalAgent]
    signal_free: SignalFree
    notes: list[str]


def read_study(scenario: Scenario, settings: Settings, folder: Path) -> Study:
    """Files that have to be made go into `folder`."""
    config = scenario.configure(folder, settings)
    if settings.controller == RETIMED and settings.plan:
        config = _with_plan(config, settings.plan, folder)
    source = config.load_net()
    if (net := with_stop_lines(source, settings.signal_free or (), folder)) != source.path:
        config = SumoConfig(config.options | {"net-file": str(net)})
        source = config.load_net()
    return Study(config, source, make_network(source, settings, config.files("additional-files")))


def _with_plan(config: SumoConfig, plan: Path, folder: Path) -> SumoConfig:
    """The run keeps a copy of the plan, since the next retiming may replace it."""
    root = ET.Element("additional")
    root.extend(e for e, _ in sumo_elements([plan], "plan") if e.tag == "tlLogic")
    own = config.load_net().programs
    if not len(root):
        raise InputError(f"The plan '{plan}' has no signal program.")
    for program in root:
        if (name := program.get("id")) not in own:
            raise InputError(f"The plan '{plan}' is for a signal '{name}', which the net lacks.")
    files = [*config.files("additional-files"), write_xml(folder / "retimed.add.xml", root)]
    return SumoConfig(config.options | {"additional-files": ",".join(map(str, files))})


def make_network(source: NetFile, settings: Settings, additionals: Sequence[Path]) -> Network:
    network = read_network(
        source,
        generate_phases=settings.phases != "plan",
        keep_plan_phases=settings.phases == "both",
        only=settings.only,
        turn_ratios=settings.turn_ratios,
    )
    if settings.jam_density:
        network = replace(network, spacing_m=1000 / settings.jam_density)
    if settings.region or settings.region_file:
        edges = region_edges(source.net, settings.region, settings.region_file, additionals)
        order = with_defaults(settings, PRESETS.get(settings.controller, Preset(""))).cluster_order
        network = replace(network, region=make_region(source.net, edges, network.signals, order))
    return network


@contextmanager
def opened(scenario: Scenario, settings: Settings) -> Iterator[Study]:
    """A scenario to look at, without a run folder."""
    with tempfile.TemporaryDirectory() as scratch:
        yield read_study(scenario, settings, Path(scratch))


def check(scenario: Scenario, runs: Sequence[Settings]) -> None:
    """Refuse at once what would stop any of these runs from starting."""

    def without_controller(settings: Settings) -> Settings:
        return settings if settings.plan else settings.model_copy(update={"controller": ""})

    for _, group in groupby(runs, without_controller):  # Those share one reading of the files.
        alike = list(group)
        with opened(scenario, alike[0]) as study:
            for settings in alike:
                assign_control(scenario, study, settings)


def assign_control(scenario: Scenario, study: Study, settings: Settings) -> Control:
    """Refuses the settings that cannot work together."""
    config, source, network = study
    preset, in_sumo = find_preset(settings.controller), settings.engine == "sumo"
    if not config.files("route-files") and not config.files("additional-files"):
        raise InputError(f"'{scenario.source}' has no demand. Give a route file with --routes.")
    if settings.controller == RETIMED and not settings.plan:
        raise InputError(f"'{RETIMED}' needs --plan, with the file that `mpcontrol retime` wrote.")
    if settings.warm_up and config.end_s is not None:
        _check_warm_up(settings.warm_up, config.end_s - config.begin_s)
    if in_sumo and not settings.lost_time:
        raise InputError("lost_time = false skips the safety rules, so it needs --engine queue.")
    if not in_sumo and (preset.program or settings.gui):
        what = "--gui" if settings.gui else f"'{settings.controller}'"
        raise InputError(f"{what} is SUMO's own, so it needs --engine sumo.")
    if settings.sensing == "detectors" and not in_sumo:
        raise InputError("--sensing detectors reads SUMO's detectors, so it needs --engine sumo.")
    if settings.preempt and not in_sumo:
        raise InputError("--preempt needs --engine sumo: only SUMO has emergency vehicles.")
    if settings.gui:
        require_display()
    if with_defaults(settings, preset).signal_free and preset.weight:
        _check_signal_free(config, settings, preset)
    return make_control(source, network, preset, settings, config.step_s if in_sumo else 1)


def make_control(
    source: NetFile, network: Network, preset: Preset, settings: Settings, step_s: float
) -> Control:
    for key, sensing in _ONLY_WITH_SENSING.items():
        if (
            getattr(settings, key) != Settings.model_fields[key].default
            and settings.sensing != sensing
        ):
            raise InputError(f"The setting '{key}' needs --sensing {sensing}.")
    if preset.weight is None and (settings.gate or "off") != "off":
        settings = settings.model_copy(update={"gate": "off"})  # A baseline stays as it is.
    settings = with_defaults(settings, preset)
    free = (
        choose(source, network, settings)
        if preset.weight and settings.signal_free
        else SignalFree()
    )
    notes: list[str] = []
    agents = make_agents(network, preset, settings, step_s, free.names, notes)
    return Control(preset, settings, agents, free, list(dict.fromkeys(notes)))


def _check_warm_up(warm_up_s: float, run_s: float) -> None:
    if warm_up_s >= run_s:
        raise InputError(
            f"A warm-up of {warm_up_s:g} s leaves nothing to measure in a run of {run_s:g} s. "
            "Give a shorter --warm-up or a later --end."
        )


def _check_signal_free(config: SumoConfig, settings: Settings, preset: Preset) -> None:
    if preset.engine not in (None, settings.engine):
        raise InputError(f"'{settings.controller}' needs --engine {preset.engine}.")
    if settings.sensing != "full":
        raise InputError(
            "At a signal-free junction every vehicle is connected: use --sensing full."
        )
    for option in config.options if settings.engine == "sumo" else ():
        if option.startswith(_NOT_WHEN_SIGNAL_FREE) and config.options[option] != "false":
            raise InputError(
                f"The SUMO option '{option}' cannot be used with signal-free junctions."
            )
    if settings.engine == "sumo" and config.step_s > 1:
        raise InputError("Signal-free junctions need a SUMO 'step-length' of 1 s or less.")
