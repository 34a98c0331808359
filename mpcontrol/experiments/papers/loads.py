"""Loading our network as a paper loaded its own: at the same shares of the stable demand."""

from collections.abc import Sequence
from typing import NamedTuple

from mpcontrol.experiments.papers.claims import Table, row
from mpcontrol.experiments.papers.findings import Note
from mpcontrol.experiments.papers.study import StableDemand


class Load(NamedTuple):
    share: float
    """Of the stable demand."""
    published_veh_h: int
    veh_h: int
    """The demand that gives our network the same share."""

    @property
    def label(self) -> str:
        return f"{self.share:.0%}"


def loads(
    published_veh_h: Sequence[int], published_stable_veh_h: int, ours: StableDemand
) -> list[Load]:
    shares = {demand: demand / published_stable_veh_h for demand in published_veh_h}
    return [Load(share, demand, round(share * ours.veh_h.mean)) for demand, share in shares.items()]


def scales(levels: Sequence[Load], ours: StableDemand, controller: str) -> Note:
    rows = [
        row("The paper's (veh/h)", (load.published_veh_h for load in levels)),
        row("Ours (veh/h)", (load.veh_h for load in levels)),
    ]
    return Note(
        f"Each demand is a share of the stable demand of {controller}. Ours is "
        f"{ours.veh_h.show()} veh/h, where the linear program allows {ours.capacity_veh_h:,.0f}.",
        Table(["Share of the stable demand", *(load.label for load in levels)], rows),
    )
