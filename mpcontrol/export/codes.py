"""The Indiana codes for the events of a high-resolution controller log."""

from enum import IntEnum


class Code(IntEnum):
    BEGIN_GREEN = 1
    GAP_OUT = 4
    MAX_OUT = 5
    FORCE_OFF = 6
    END_GREEN = 7
    BEGIN_YELLOW = 8
    END_YELLOW = 9
    BEGIN_RED_CLEARANCE = 10
    END_RED_CLEARANCE = 11
    WALK = 21
    PEDESTRIAN_CLEARANCE = 22
    DONT_WALK = 23
    PHASE_CALL = 43
    PHASE_CALL_DROPPED = 44
    PEDESTRIAN_CALL = 45
    DETECTOR_OFF = 81
    DETECTOR_ON = 82
    BUTTON_OFF = 89
    BUTTON_ON = 90
    PREEMPT_ON = 102
    PREEMPT_OFF = 104
    CHECK_IN = 112
    EARLY_GREEN = 113
    EXTENSION = 114
    CHECK_OUT = 115


Event = tuple[float, Code, int]
"""A time, a code and its parameter."""
RESOLUTION_S = 0.1
"""The log gives its times to this precision."""
