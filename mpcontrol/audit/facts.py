"""What the audit needs to know about a signal, read from the files by itself."""

from dataclasses import dataclass

from mpcontrol.audit.layout import Layout, read_layouts
from mpcontrol.audit.plan import Plan, read_plan
from mpcontrol.errors import InputError
from mpcontrol.netfile import NetFile, Program, Schedule

Plans = tuple[Plan, ...]
"""The plans that a change may follow. There are several only around a schedule's switch."""

_CHANGEOVER_S = 120.0
"""A signal takes up a new program at its first decision after the switch, at most this late."""


@dataclass(frozen=True)
class Facts:
    layout: Layout
    plans: dict[str, Plan]
    """By the name of the program."""
    schedule: Schedule | None = None

    def plans_at(self, time_s: float, change_began_s: float | None = None) -> Plans:
        """The plans that a state at this time may follow, if its change began no earlier."""
        if self.schedule is None:
            return tuple(self.plans.values())
        at_s = (time_s if change_began_s is None else change_began_s) - _CHANGEOVER_S
        names = {self.schedule.due(at_s).name}
        while (at_s := self.schedule.next_switch_s(at_s)) <= time_s:
            names.add(self.schedule.due(at_s).name)
        return tuple(plan for name, plan in self.plans.items() if name in names)


def read_facts(source: NetFile) -> dict[str, Facts]:
    """The facts of every road signal."""
    facts = {}
    for signal, layout in read_layouts(source).items():
        schedule = source.schedules.get(signal)
        programs = schedule.programs.values() if schedule else [source.programs.get(signal)]
        plans = {p.name if p else "": _plan(signal, p, layout) for p in programs}
        facts[signal] = Facts(layout, plans, schedule)
    return facts


def _plan(signal: str, program: Program | None, layout: Layout) -> Plan:
    try:
        return read_plan(program, layout)
    except ValueError as error:
        raise InputError(f"Signal '{signal}' has a bad program: {error}.") from None
