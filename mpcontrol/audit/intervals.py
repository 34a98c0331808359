"""The rules on how long each interval lasts."""

import math
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from mpcontrol.audit.colours import Breach, must_await
from mpcontrol.audit.facts import Plans
from mpcontrol.audit.layout import Layout
from mpcontrol.audit.limits import SLACK_S, Limits
from mpcontrol.audit.stages import GREEN, ends, starts

_NEVER = -math.inf
_SHORTEST_RED_S = 1.0
"""Whatever the plan gives, a vehicle that enters at the end of yellow needs time to get clear."""
_DARK = "oO"


class _Due(NamedTuple):
    """What the plans and the settings together demand of a vehicle link whose green ends."""

    green_s: float
    yellow_s: float
    after_green_s: Mapping[int, float]
    """How long each foe waits from the end of the green."""
    after_yellow_s: Mapping[int, float]
    """How long each foe, and the link itself, waits from the end of the yellow."""
    longest_after_green_s: float
    longest_after_yellow_s: float


class _Start(NamedTuple):
    link: int
    foes: list[int]
    """The vehicle links whose clearance it waits for, itself among them."""
    walks: list[int]
    """The crosswalks that it waits for."""
    red_yellow_s: float


class _Moves(NamedTuple):
    """What the links do between two states."""

    walk_ends: list[tuple[int, float, float]]
    """Each with its least walk and its clearance."""
    green_ends: list[tuple[int, _Due]]
    yellow_ends: list[int]
    yellow_begins: list[tuple[int, _Due | None]]
    """Those that follow no green. Only a dark link's is timed: the others may be red-yellow."""
    starts: list[_Start]
    new_colours: list[int]
    """A green that gains priority is not a new one."""


class Stopwatch:
    """Follows one signal from state to state. What began before the log is not timed."""

    def __init__(self, layout: Layout, limits: Limits) -> None:
        self._layout, self._limits = layout, limits
        self._moves = cache(self._find_moves)
        self._due = cache(self._find_due)
        links = layout.links
        self._began_at = dict.fromkeys(links, _NEVER)
        self._green_ended_at = dict.fromkeys(links, _NEVER)
        self._yellow_ended_at = dict.fromkeys(links, _NEVER)
        self._clear_for_all_at = dict.fromkeys(links, _NEVER)
        self._walk_clear_at = dict.fromkeys(links, _NEVER)
        self._ending: dict[int, _Due] = {}
        self._yellow_from_red: set[int] = set()
        self.last_end_s: float | None = None
        """When a green or a walk last ended."""

    def advance(self, time_s: float, old: str, new: str, plans: Plans) -> list[Breach]:
        moves = self._moves(old, new, plans)
        breaches: list[Breach] = []
        if moves.walk_ends or moves.green_ends:
            self.last_end_s = time_s
            breaches += self._end_walks(time_s, moves)
            breaches += self._end_greens(time_s, new, moves)
        for link, due in moves.yellow_begins:
            if due:
                self._ending[link] = due
            else:
                self._yellow_from_red.add(link)
        if moves.yellow_ends:
            breaches += self._end_yellows(time_s, new, moves, plans)
        if moves.starts:
            too_early = self._before_people(time_s, new, moves) | self._before_vehicles(
                time_s, new, moves
            )
            breaches += too_early.values()  # One finding for each link is enough.
            breaches += self._red_yellows(time_s, old, moves)
        self._yellow_from_red.difference_update(moves.yellow_ends)
        for link in moves.new_colours:
            self._began_at[link] = time_s
        return breaches

    def _end_walks(self, time_s: float, moves: _Moves) -> Iterator[Breach]:
        for link, walk_s, clearance_s in moves.walk_ends:
            self._walk_clear_at[link] = time_s + clearance_s
            shown_s = time_s - self._began_at[link]
            if shown_s + SLACK_S < walk_s and not self._limits.is_preempted(time_s):
                yield Breach("walk", f"link {link} had {shown_s:g} s of walk")

    def _end_greens(self, time_s: float, new: str, moves: _Moves) -> Iterator[Breach]:
        for link, due in moves.green_ends:
            self._ending[link] = due
            self._green_ended_at[link] = time_s
            if new[link] != "y":
                self._begin_red(link, time_s)
            shown_s = time_s - self._began_at[link]
            if shown_s + SLACK_S < due.green_s:
                yield Breach("min-green", f"link {link} had {shown_s:g} s of green")

    def _end_yellows(
        self, time_s: float, new: str, moves: _Moves, plans: Plans
    ) -> Iterator[Breach]:
        for link in moves.yellow_ends:
            from_red = link in self._yellow_from_red
            if from_red and new[link] in GREEN:
                continue  # It was a red-yellow.
            if link not in self._ending:
                self._ending[link] = self._due(link, "G", plans)
            self._begin_red(link, time_s)
            shown_s = time_s - self._began_at[link]
            if shown_s + SLACK_S < self._ending[link].yellow_s and not from_red:
                yield Breach("yellow", f"link {link} had {shown_s:g} s of yellow")

    def _begin_red(self, link: int, time_s: float) -> None:
        due = self._ending[link]
        self._yellow_ended_at[link] = time_s
        self._clear_for_all_at[link] = max(
            self._green_ended_at[link] + due.longest_after_green_s,
            time_s + due.longest_after_yellow_s,
        )

    def _red_yellows(self, time_s: float, old: str, moves: _Moves) -> Iterator[Breach]:
        for link, _, _, red_yellow_s in moves.starts:
            began_at = self._began_at[link]
            if not red_yellow_s or (old[link] == "y" and began_at == _NEVER):
                continue
            announced = old[link] == "u" or link in self._yellow_from_red
            shown_s = time_s - began_at if announced else 0.0
            if shown_s + SLACK_S < red_yellow_s:
                yield Breach("red-yellow", f"link {link} had {shown_s:g} s of red-yellow")

    def _before_vehicles(self, time_s: float, new: str, moves: _Moves) -> dict[int, Breach]:
        """The links that start before a vehicle foe is clear."""
        now_s = time_s + SLACK_S
        clearing = {k for k, at in self._clear_for_all_at.items() if now_s < at or new[k] == "y"}
        early = {}
        for link, foes, _, _ in moves.starts if clearing else ():
            for foe in foes:
                if foe in clearing and (new[foe] == "y" or now_s < self._clear_at(foe, link, new)):
                    detail = f"link {link} began before {foe} was clear"
                    early[link] = Breach("red-clearance", detail)
                    break
        return early

    def _clear_at(self, ended: int, starting: int, state: str) -> float:
        due = self._ending[ended]
        red_over_at = self._yellow_ended_at[ended] + due.after_yellow_s.get(starting, 0.0)
        if state[ended] in GREEN:  # It is back, so the two show together and do not change over.
            return red_over_at
        return max(red_over_at, self._green_ended_at[ended] + due.after_green_s.get(starting, 0.0))

    def _before_people(self, time_s: float, new: str, moves: _Moves) -> dict[int, Breach]:
        """The links that start before a crosswalk is clear; only those with priority, if any."""
        early = [
            (start.link, walk)
            for start in moves.starts
            for walk in start.walks
            if time_s + SLACK_S < self._walk_clear_at[walk]
        ]
        over_walk = self._layout.over_walk
        worst = [
            (link, walk) for link, walk in early if new[link] == "G" and link in over_walk[walk]
        ]
        return {
            link: Breach("pedestrian-clearance", f"link {link} began before {walk} was clear")
            for link, walk in worst or early
        }

    def _find_moves(self, old: str, new: str, plans: Plans) -> _Moves:
        layout = self._layout
        changed = [link for link in layout.links if old[link] != new[link]]
        vehicles = [link for link in changed if link in layout.speed_m_s]
        return _Moves(
            walk_ends=[
                (link, *self._walk_due(link, plans))
                for link in changed
                if link in layout.crossing_m and ends(old[link], new[link])
            ],
            green_ends=[(k, self._due(k, old[k], plans)) for k in vehicles if ends(old[k], new[k])],
            yellow_ends=[link for link in vehicles if old[link] == "y"],
            yellow_begins=[
                (link, self._due(link, "G", plans) if old[link] in _DARK else None)
                for link in vehicles
                if new[link] == "y" and old[link] not in GREEN
            ],
            starts=[
                self._find_start(link, old, new, plans)
                for link in changed
                if starts(old[link], new[link]) or new[link] == "s"
            ],
            new_colours=[k for k in changed if old[k] not in GREEN or new[k] not in GREEN],
        )

    def _find_start(self, link: int, old: str, new: str, plans: Plans) -> _Start:
        layout, colour = self._layout, new[link]
        walks = [
            walk
            for walk in layout.crossing_m
            if new[walk] not in GREEN
            and all(must_await(walk, link, colour, layout, plan, self._limits) for plan in plans)
        ]
        if colour == "s":  # A right on red waits for people, but gives way to vehicles by itself.
            return _Start(link, foes=[], walks=walks, red_yellow_s=0.0)
        foes = set.intersection(*(plan.foes[link] for plan in plans)) | {link}
        red_yellow_s = min(plan.red_yellow_s.get(link, 0.0) for plan in plans)
        return _Start(
            link,
            foes=sorted(foes.intersection(layout.speed_m_s)),
            walks=walks,
            red_yellow_s=0.0 if old[link] in GREEN + _DARK else red_yellow_s,
        )

    def _walk_due(self, link: int, plans: Plans) -> tuple[float, float]:
        limits, walks = self._limits, [plan.walks[link] for plan in plans]
        walk_s = max(min(walk.min_dur_s for walk in walks), limits.walk_floor_s)
        crossing_s = self._layout.crossing_m[link] / limits.walking_speed_m_s
        clearance_s = max(min(walk.clearance_s for walk in walks), crossing_s)
        return _given_or(limits.walk_s, walk_s), clearance_s

    def _find_due(self, link: int, colour: str, plans: Plans) -> _Due:
        limits, endings = self._limits, [plan.endings[link, colour] for plan in plans]
        foes = set.intersection(*(plan.foes[link] for plan in plans))
        red_s = _given_or(limits.red_clearance_s, _SHORTEST_RED_S)
        after_green_s, after_yellow_s = {}, dict.fromkeys({link, *foes}, red_s)
        for foe in foes if limits.red_clearance_s is None else ():
            if limits.yellow_s is None:
                after_green_s[foe] = min(ending.intergreen_s[foe] for ending in endings)
            else:
                red_part_s = min(e.intergreen_s[foe] - e.longest_yellow_s for e in endings)
                after_yellow_s[foe] = max(red_part_s, red_s)
        green_s = max(min(ending.min_dur_s for ending in endings), limits.green_floor_s)
        return _Due(
            green_s=_given_or(limits.min_green_s, green_s),
            yellow_s=_given_or(limits.yellow_s, min(ending.yellow_s for ending in endings)),
            after_green_s=after_green_s,
            after_yellow_s=after_yellow_s,
            longest_after_green_s=max(after_green_s.values(), default=0.0),
            longest_after_yellow_s=max(after_yellow_s.values()),
        )


def _given_or(setting_s: float | None, otherwise_s: float) -> float:
    return otherwise_s if setting_s is None else setting_s
