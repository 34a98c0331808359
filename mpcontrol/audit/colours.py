"""The rules on which colours may show together or follow each other. They need no clock."""

from collections.abc import Iterator
from typing import NamedTuple

from mpcontrol.audit.layout import Layout
from mpcontrol.audit.limits import Limits
from mpcontrol.audit.plan import Plan
from mpcontrol.audit.stages import GREEN, ends


class Breach(NamedTuple):
    rule: str
    detail: str
    in_plan: bool = False


def state_breaches(state: str, layout: Layout, plan: Plan, limits: Limits) -> Iterator[Breach]:
    """What is wrong with showing this state."""
    for link in layout.links:
        if state[link] in "GgO":
            for foe in sorted(layout.foes[link]):
                yield from _conflict(link, foe, state, layout, plan)
    for walk in layout.crossing_m:
        if state[walk] in GREEN:
            yield from _over_walk(walk, state, layout, plan, limits)
    if plan.rings and not limits.generated_phases:
        greens = vehicle_greens(state, layout)
        if greens and not plan.rings.pairs_showing(greens):
            yield Breach("ring-pair", f"no legal pair of phases shows the greens of {state}")


def vehicle_greens(state: str, layout: Layout) -> frozenset[tuple[int, str]]:
    return frozenset((link, state[link]) for link in layout.speed_m_s if state[link] in GREEN)


def _conflict(link: int, foe: int, state: str, layout: Layout, plan: Plan) -> Iterator[Breach]:
    colours = state[link] + state[foe]
    if colours == "GG" and link < foe:
        planned = plan.shows(link, "G", foe, "G")
        yield Breach("conflict", f"foes {link} and {foe} both had priority", planned)
    elif colours == "gg" and link < foe and foe in layout.rivals[link]:
        if not plan.shows(link, "g", foe, "g"):
            yield Breach("conflict", f"foes {link} and {foe} both had a yielding green")
    elif colours in ("OG", "Og"):
        planned = plan.shows(link, "O", foe, GREEN)
        if colours == "OG" or not planned:  # A plan may well let a green yield to a dark link.
            detail = f"link {link} was dark with priority while its foe {foe} had green"
            yield Breach("conflict", detail, planned)


def _over_walk(
    walk: int, state: str, layout: Layout, plan: Plan, limits: Limits
) -> Iterator[Breach]:
    for link, colours in barred_colours(walk, layout, plan, limits).items():
        colour = state[link]
        is_conflict = colour == state[walk] == "G" and link in layout.foes[walk]
        if colour in colours and not is_conflict:
            planned = plan.shows(walk, GREEN, link, "G" + colour)
            detail = f"link {link} showed '{colour}' during the walk of link {walk}"
            yield Breach("crosswalk", detail, planned and not _is_protected(walk, layout, limits))


def barred_colours(walk: int, layout: Layout, plan: Plan, limits: Limits) -> dict[int, str]:
    """The colours that each vehicle link may not show with a walk."""
    barred = dict(plan.barred[walk])
    if _is_protected(walk, layout, limits):
        barred |= dict.fromkeys(layout.over_walk[walk], "Ggs")
    return barred


def must_await(
    walk: int, link: int, colour: str, layout: Layout, plan: Plan, limits: Limits
) -> bool:
    """Whether a vehicle link may take this colour only once the crosswalk is clear."""
    if colour not in barred_colours(walk, layout, plan, limits).get(link, ""):
        return False
    yields_in_plan = colour != "G" and plan.shows(walk, GREEN, link, "G" + colour)
    return _is_protected(walk, layout, limits) or not yields_in_plan


def _is_protected(walk: int, layout: Layout, limits: Limits) -> bool:
    return limits.protected_walks and walk not in layout.speed_m_s


def change_breaches(old: str, new: str, layout: Layout, plan: Plan) -> Iterator[Breach]:
    """What is wrong with going from one state straight to the other."""
    for link in sorted(layout.speed_m_s):
        was, now = old[link], new[link]
        if was == "G" and now == "g":
            yield Breach("yellow", f"link {link} lost priority without yellow")
        elif ends(was, now):
            if now != "y":
                yield Breach("yellow", f"link {link} ended without yellow")
            if was == "g" and (through := [k for k in layout.oncoming[link] if new[k] in GREEN]):
                detail = f"turn {link} ended while link {min(through)} stayed green"
                yield Breach("yellow-trap", detail)
        elif was in "ru" and now == "y":
            yield from _yellow_from_red(link, new, layout, plan)


def _yellow_from_red(link: int, state: str, layout: Layout, plan: Plan) -> Iterator[Breach]:
    """Drivers may enter on yellow, so it must not appear against a green."""
    if green := [foe for foe in sorted(layout.foes[link]) if state[foe] in GREEN]:
        shown = plan.yellows_from_red.get(link, [])
        planned = all(any(other[foe] in GREEN for other in shown) for foe in green)
        detail = f"link {link} went from red to yellow while its foe {green[0]} had green"
        yield Breach("conflict", detail, planned)
