"""Stages, timed for a demand, as SUMO signal programs."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence

from mpcontrol.importers.template import Stage
from mpcontrol.importers.webster import green_times

YELLOW_S = 4
RED_CLEARANCE_S = 1
MIN_GREEN_S = 5
WALK_S = 7
WALKING_SPEED_M_S = 1.07
_CHANGE_S = YELLOW_S + RED_CLEARANCE_S
_MAX_GREEN_S = 50


def programs(
    signals: Mapping[str, Sequence[Stage]], demand_veh_h: float, program_id: str
) -> list[ET.Element]:
    """One `tlLogic` for each signal. The demand changes their durations and nothing else."""
    logics = []
    for name, stages in signals.items():
        logic = ET.Element("tlLogic", id=name, type="static", programID=program_id, offset="0")
        driven = [stage for stage in stages if not _walk_only(stage)]
        lost_s = sum(WALK_S + _crossing_s(s) if _walk_only(s) else _CHANGE_S for s in stages)
        ratios = [stage.load * demand_veh_h for stage in driven]
        minimums_s = [_shortest_s(stage) + _walk_end_s(stage) for stage in driven]
        greens_s = iter(green_times(ratios, minimums_s, lost_s))
        for stage in stages:
            if _walk_only(stage):
                _add_phase(logic, WALK_S, stage.state)
                _add_phase(logic, _crossing_s(stage), stage.walk_end)
            else:
                _add_green(logic, stage, next(greens_s))
        logics.append(logic)
    return logics


def _walk_only(stage: Stage) -> bool:
    return not stage.walk_end.strip("r")


def _crossing_s(stage: Stage) -> int:
    return math.ceil(stage.crossing_m / WALKING_SPEED_M_S)


def _walk_end_s(stage: Stage) -> int:
    """The green after the walk. Pedestrians finish crossing in the yellow and red clearance."""
    return max(1, _crossing_s(stage) - _CHANGE_S) if stage.crossing_m else 0


def _shortest_s(stage: Stage) -> int:
    return WALK_S if stage.crossing_m else MIN_GREEN_S


def _add_green(logic: ET.Element, stage: Stage, green_s: int) -> None:
    main_s = green_s - _walk_end_s(stage)
    main = _add_phase(logic, main_s, stage.state)
    main.set("minDur", str(_shortest_s(stage)))
    main.set("maxDur", str(max(_MAX_GREEN_S, main_s)))
    if stage.crossing_m:
        _add_phase(logic, _walk_end_s(stage), stage.walk_end)
    _add_phase(logic, YELLOW_S, stage.yellow)
    _add_phase(logic, RED_CLEARANCE_S, stage.yellow.replace("y", "r"))


def _add_phase(logic: ET.Element, duration_s: int, state: str) -> ET.Element:
    return ET.SubElement(logic, "phase", duration=str(duration_s), state=state)
