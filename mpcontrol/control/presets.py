"""The named controllers, each a weight with some settings, and controllers of a user's own."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from mpcontrol.control.rivals import AdvancedPressure, SelfOrganising
from mpcontrol.control.timetables import Actuated, FixedTime, Proportional
from mpcontrol.control.user import load_controller
from mpcontrol.control.weights import DelayWeight, QueueWeight, Weight
from mpcontrol.errors import unknown
from mpcontrol.network.model import Signal
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer


@dataclass(frozen=True)
class Preset:
    description: str
    weight: Callable[[Signal, Settings, Sequencer], Weight] | None = None
    """None for a baseline, which SUMO runs itself."""
    defaults: Mapping[str, Any] = field(default_factory=dict)
    """Values for the settings that the user leaves unset."""
    program: str | None = None
    """The SUMO program type that a baseline gives the plan; None keeps it."""
    engine: str | None = None
    """The one engine that it runs on, if so."""


def _lookahead(signal: Signal, settings: Settings, sequencer: Sequencer) -> Weight:
    """Imported here, since loading its compiler would slow the start of every other controller."""
    from mpcontrol.control.lookahead.weight import LookaheadWeight

    return LookaheadWeight(signal, settings, sequencer)


_TEXTBOOK = {"decision_interval": 10.0, "crosswalks": "concurrent"}
_WITH_BUSES = _TEXTBOOK | {"decision_interval": 1.0, "bus_priority": "always"}
_SIGNAL_FREE = _TEXTBOOK | {"signal_free": ("all",), "ped_queue": "estimated"}

PRESETS = {
    "lookahead-mp": Preset(
        "The default: plans the next greens every second, close to max pressure",
        _lookahead,
        _TEXTBOOK | {"decision_interval": 1.0},
    ),
    "max-pressure": Preset(
        "Serves the highest pressure of queues (Varaiya 2013)", QueueWeight, _TEXTBOOK
    ),
    "ped-mp": Preset(
        "Max pressure with a bound on every pedestrian wait (Xu et al. 2024)",
        QueueWeight,
        _TEXTBOOK | {"ped_tolerance": 120.0, "crosswalks": "protected"},
    ),
    "cyclic-mp": Preset(
        "Max pressure with the phases in order, in an adaptive cycle (Levin et al. 2020)",
        QueueWeight,
        _TEXTBOOK | {"max_cycle": 120.0},
    ),
    "proportional-mp": Preset(
        "A fixed cycle, split by pressure (Le et al. 2015)",
        Proportional,
        _TEXTBOOK | {"max_cycle": 120.0},
    ),
    "mp-tsp": Preset(
        "Max pressure with priority for buses and trams (Xu et al. 2022)",
        QueueWeight,
        _TEXTBOOK | {"bus_priority": "always"},
    ),
    "fixed-time-tsp": Preset("Baseline: the own plan with that priority", FixedTime, _WITH_BUSES),
    "actuated-tsp": Preset("Baseline: gap-based control with that priority", Actuated, _WITH_BUSES),
    "delay-mp": Preset("Max pressure on delay (Liu and Gayah 2022)", DelayWeight, _TEXTBOOK),
    "n-mp": Preset(
        "delay-mp that holds traffic back from a full region (Liu and Gayah)",
        DelayWeight,
        _TEXTBOOK | {"gate": "n-mp"},
    ),
    "clustered-n-mp": Preset(
        "The same, by the density just behind each gate",
        DelayWeight,
        _TEXTBOOK | {"gate": "n-mp", "cluster_order": 2},
    ),
    "self-tuning-n-mp": Preset(
        "n-mp that finds the critical density and its gain as it runs",
        DelayWeight,
        _TEXTBOOK | {"gate": "self-tuning"},
    ),
    "bang-bang": Preset(
        "Baseline: delay-mp that closes a full region (Daganzo 2007)",
        DelayWeight,
        _TEXTBOOK | {"gate": "bang-bang"},
    ),
    "feedback-gating": Preset(
        "Baseline: delay-mp with integral gating (Keyvan-Ekbatani et al. 2012)",
        DelayWeight,
        _TEXTBOOK | {"gate": "feedback"},
    ),
    "aim-ped": Preset(
        "No signals: automated vehicles get slots, crosswalks compete (Chen et al. 2020)",
        QueueWeight,
        _SIGNAL_FREE,
        engine="sumo",
    ),
    "aim-region": Preset(
        "The same paper's conflict-region program, on the queue engine",
        QueueWeight,
        _SIGNAL_FREE,
        engine="queue",
    ),
    "advanced-mp": Preset(
        "Baseline: max pressure that holds a green for moving vehicles (Zhang et al. 2022)",
        AdvancedPressure,
        _TEXTBOOK,
    ),
    "sotl": Preset(
        "Baseline: self-organising traffic lights (Cools et al. 2008)",
        SelfOrganising,
        _TEXTBOOK | {"decision_interval": 1.0},
    ),
    "fixed-time": Preset("Baseline: the network's own plan"),
    "actuated": Preset("Baseline: SUMO's gap-based control on that plan", program="actuated"),
    "delay-based": Preset("Baseline: SUMO's delay-based control on it", program="delay_based"),
}


RETIMED = "retimed"
RETIMED_PRESET = Preset("Baseline: the plan that `mpcontrol retime` wrote, given with --plan")
"""It is not among `PRESETS`, all of which run on any scenario with nothing more."""
RUN_BY_SUMO = (RETIMED, *(name for name, preset in PRESETS.items() if preset.weight is None))
"""The controllers that need no agent, from which a comparison takes its baseline."""


def find_preset(name: str) -> Preset:
    """A named controller, or the user's `module:name` or `file.py:name`."""
    if name in PRESETS:
        return PRESETS[name]
    if name == RETIMED:
        return RETIMED_PRESET
    if ":" not in name:
        raise unknown("controller", name, [*PRESETS, RETIMED])
    weight, interval_s = load_controller(name)
    own = {"decision_interval": interval_s} if interval_s else {}
    return Preset("Your own controller", weight, _TEXTBOOK | own)


def with_defaults(settings: Settings, preset: Preset) -> Settings:
    unset = {k: value for k, value in preset.defaults.items() if getattr(settings, k) is None}
    return settings.model_copy(update=unset)
