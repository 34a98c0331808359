"""A SUMO net and its signal programs, as SUMO loads them and with no interpretation."""

from mpcontrol.netfile.net import NetFile, load_net
from mpcontrol.netfile.program import Program
from mpcontrol.netfile.schedule import Schedule

__all__ = ["NetFile", "Program", "Schedule", "load_net"]
