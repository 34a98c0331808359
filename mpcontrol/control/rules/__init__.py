"""The rules that an agent keeps. `RULES` is their order of precedence, the highest first."""

from mpcontrol.control.rules.bus_priority import BusPriority
from mpcontrol.control.rules.detector_fallback import DetectorFallback
from mpcontrol.control.rules.gate import Gate
from mpcontrol.control.rules.idle_green import IdleGreen
from mpcontrol.control.rules.longest_red import LongestRed
from mpcontrol.control.rules.minimum_green import MinimumGreen
from mpcontrol.control.rules.pedestrians import PedestrianTolerance
from mpcontrol.control.rules.preemption import Preemption
from mpcontrol.control.rules.red_extension import RedExtension
from mpcontrol.control.rules.rule import Rule
from mpcontrol.control.rules.shared_crosswalks import SharedCrosswalks
from mpcontrol.control.rules.short_links import ShortLinks
from mpcontrol.control.rules.walk_pressure import WalkPressure
from mpcontrol.control.rules.work_conservation import WorkConservation

RULES: list[type[Rule]] = [
    MinimumGreen,
    Preemption,
    PedestrianTolerance,
    LongestRed,
    ShortLinks,
    BusPriority,
    DetectorFallback,
    Gate,
    WalkPressure,
    SharedCrosswalks,
    WorkConservation,
    IdleGreen,
    RedExtension,
]
