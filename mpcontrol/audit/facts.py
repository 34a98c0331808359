"""What the audit needs to know about a signal, read from the net file by itself."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from mpcontrol.files import seconds
from mpcontrol.netfile import NetFile, Program

_ONCOMING_DEGREES = 120


@dataclass
class Facts:
    foes: dict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    oncoming: dict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    crossing_m: dict[int, float] = field(default_factory=dict)
    """The length behind each pedestrian link."""
    speed_m_s: dict[int, float] = field(default_factory=dict)
    """The approach speed of each vehicle link."""
    yellow_s: dict[int, float] = field(default_factory=dict)
    red_clearance_s: dict[int, float] = field(default_factory=dict)
    plan: tuple[str, ...] = ()


def read_facts(source: NetFile) -> dict[str, Facts]:
    """The facts of every road signal."""
    signals: dict[str, Facts] = defaultdict(Facts)
    for node in source.net.getNodes():
        if (node.getType() or "").startswith("traffic_light"):
            _read_node(node, signals, source.lefthand)
    for name, facts in signals.items():
        program = source.programs.get(name)
        facts.plan = program.states if program else ()
        for link, speed in facts.speed_m_s.items():
            yellow, red = _plan_clearances(program, link) if program else (0.0, 0.0)
            if yellow or any("y" in state.lower() for state in facts.plan):
                facts.yellow_s[link] = max(yellow, 3.0)
            else:
                facts.yellow_s[link] = sorted((3.0, 1 + speed / 6.1, 6.0))[1]
            facts.red_clearance_s[link] = red or 1.0
    return dict(signals)


def _read_node(node: Any, signals: dict[str, Facts], lefthand: bool) -> None:
    streams = []  # (signal, junction index, link, connection)
    for edge in node.getIncoming():
        for c in (c for lane in edge.getLanes() for c in lane.getOutgoing() if c.getTLSID()):
            facts, link = signals[c.getTLSID()], c.getTLLinkIndex()
            if c.getTo().getFunction() == "crossing":
                back = [b.getTLLinkIndex() for b in c.getToLane().getOutgoing()]
                for k in {link, c.getTLLinkIndex2(), *back} - {-1}:
                    facts.crossing_m[k] = max(c.getTo().getLength(), facts.crossing_m.get(k, 0))
                    streams.append((facts, node.getLinkIndex(c), k, c))
            elif edge.getFunction() in ("", "connector"):
                speed = c.getFromLane().getSpeed()
                facts.speed_m_s[link] = max(speed, facts.speed_m_s.get(link, 0))
                streams.append((facts, node.getLinkIndex(c), link, c))
    if not node.hasFoes():
        return
    for facts, row, link, mine in streams:
        for theirs, column, foe, other in streams:
            if theirs is not facts or link == foe or min(row, column) < 0:
                continue
            if node.areFoes(row, column):
                facts.foes[link].add(foe)
                facts.foes[foe].add(link)
                turns_across = mine.getDirection().lower() in ("r" if lefthand else "l", "t")
                through = foe in facts.speed_m_s and other.getDirection() == "s"
                if turns_across and through and _facing(mine, other):
                    facts.oncoming[link].add(foe)


def _facing(one: Any, other: Any) -> bool:
    headings = []
    for connection in (one, other):
        (x0, y0), (x1, y1) = connection.getFromLane().getShape()[-2:]
        headings.append(math.atan2(y1 - y0, x1 - x0))
    return math.cos(headings[0] - headings[1]) < math.cos(math.radians(_ONCOMING_DEGREES))


def _plan_clearances(program: Program, link: int) -> tuple[float, float]:
    """The link's shortest yellow in the plan, and the shortest all-red after one; 0 for none."""
    if program.kind == "NEMA":
        own = [p for p in program.element.findall("phase") if p.attrib["state"][link] in "Gg"]
        return (
            min((seconds(p.get("yellow", "0")) for p in own), default=0.0),
            min((seconds(p.get("red", "0")) for p in own), default=0.0),
        )
    stages = list(zip(program.states, program.durations, strict=True))
    yellows, reds = [], []
    for index, (state, _) in enumerate(stages):
        if state[link] not in "yY" or stages[index - 1][0][link] not in "Gg":
            continue
        following = stages[index:] + stages[:index]
        yellow = red = 0.0
        while following[0][0][link] in "yY":
            last, duration = following.pop(0)
            yellow += duration
        for after, duration in following:
            greens = [k for k, colour in enumerate(after) if colour in "Gg"]
            stops = [k for k in greens if any(s[k] not in "Gg" for s in program.states)]
            if any(last[k] not in ("G", after[k]) for k in stops) or (stops and duration >= 4.9):
                break
            if greens and duration > 10:
                break
            red, last = red + duration, after
        yellows.append(yellow)
        reds.append(red)
    return min(yellows, default=0.0), min(filter(None, reds), default=0.0)
