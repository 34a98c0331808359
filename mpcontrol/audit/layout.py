"""Which links of a signal cross which, read from the net file by itself."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import permutations
from typing import Any, NamedTuple

from mpcontrol.netfile import NetFile

_ONCOMING_DEGREES = 120
"""Two approaches face each other if their headings differ by more than this."""


def _links_by_link() -> dict[int, set[int]]:
    return defaultdict(set)


@dataclass
class Layout:
    """A link that serves both vehicles and a crosswalk has a speed and a length."""

    speed_m_s: dict[int, float] = field(default_factory=dict)
    """The approach speed of each vehicle link."""
    crossing_m: dict[int, float] = field(default_factory=dict)
    """The length behind each pedestrian link."""
    foes: dict[int, set[int]] = field(default_factory=_links_by_link)
    """Every link that crosses or merges with a link, on foot or on wheels."""
    rivals: dict[int, set[int]] = field(default_factory=_links_by_link)
    """A vehicle link's vehicle foes, but for lanes that join the same two roads as it does."""
    oncoming: dict[int, set[int]] = field(default_factory=_links_by_link)
    """The through links that face a turn across traffic."""
    over_walk: dict[int, set[int]] = field(default_factory=_links_by_link)
    """The vehicle links that drive over a crosswalk."""
    through_walk: dict[int, set[int]] = field(default_factory=_links_by_link)
    """Those of them that do so going straight on."""

    @property
    def links(self) -> list[int]:
        return sorted({*self.speed_m_s, *self.crossing_m})

    @property
    def size(self) -> int:
        """The number of colours that a state needs."""
        return 1 + max(self.links, default=-1)


class _Stream(NamedTuple):
    signal: str
    link: int
    row: int
    """Its index in the junction's right-of-way table."""
    connection: Any
    on_foot: bool


def read_layouts(source: NetFile) -> dict[str, Layout]:
    """The layout of every road signal."""
    layouts: dict[str, Layout] = defaultdict(Layout)
    for node in source.net.getNodes():
        if not (node.getType() or "").startswith("traffic_light"):
            continue
        streams = _read_streams(node, layouts)
        if not node.hasFoes():
            continue
        for mine, other in permutations([s for s in streams if s.row >= 0], 2):
            apart = mine.signal == other.signal and mine.link != other.link
            if apart and node.areFoes(mine.row, other.row):
                _add_foe(layouts[mine.signal], mine, other, lefthand=source.lefthand)
                _add_foe(layouts[mine.signal], other, mine, lefthand=source.lefthand)
    return dict(layouts)


def _read_streams(node: Any, layouts: dict[str, Layout]) -> list[_Stream]:
    """List the junction's signalled connections, and enter each link in its signal's layout."""
    streams = []
    for edge in node.getIncoming():
        for c in (c for lane in edge.getLanes() for c in lane.getOutgoing() if c.getTLSID()):
            signal, link = c.getTLSID(), c.getTLLinkIndex()
            speeds, lengths = layouts[signal].speed_m_s, layouts[signal].crossing_m
            if c.getTo().getFunction() == "crossing":
                back = [b.getTLLinkIndex() for b in c.getToLane().getOutgoing()]
                for k in {link, c.getTLLinkIndex2(), *back} - {-1}:
                    lengths[k] = max(c.getTo().getLength(), lengths.get(k, 0))
                    streams.append(_Stream(signal, k, node.getLinkIndex(c), c, on_foot=True))
            elif edge.getFunction() in ("", "connector") and link >= 0:
                speeds[link] = max(c.getFromLane().getSpeed(), speeds.get(link, 0))
                streams.append(_Stream(signal, link, node.getLinkIndex(c), c, on_foot=False))
    return streams


def _add_foe(layout: Layout, mine: _Stream, other: _Stream, *, lefthand: bool) -> None:
    layout.foes[mine.link].add(other.link)
    if other.on_foot:
        return
    ours, theirs = mine.connection, other.connection
    goes_through = theirs.getDirection() == "s"
    if mine.on_foot:
        layout.over_walk[mine.link].add(other.link)
        if goes_through:
            layout.through_walk[mine.link].add(other.link)
        return
    if ours.getFrom() is not theirs.getFrom() or ours.getTo() is not theirs.getTo():
        layout.rivals[mine.link].add(other.link)
    turns_across = ours.getDirection().lower() in ("r" if lefthand else "l", "t")
    if turns_across and goes_through and _facing(ours, theirs):
        layout.oncoming[mine.link].add(other.link)


def _facing(one: Any, other: Any) -> bool:
    headings = []
    for connection in (one, other):
        (x0, y0), (x1, y1) = connection.getFromLane().getShape()[-2:]
        headings.append(math.atan2(y1 - y0, x1 - x0))
    return math.cos(headings[0] - headings[1]) < math.cos(math.radians(_ONCOMING_DEGREES))
