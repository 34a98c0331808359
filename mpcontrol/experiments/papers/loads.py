"""Loading our network as a paper loaded its own: at the same shares of the stable demand."""

from collections.abc import Sequence
from typing import NamedTuple

from mpcontrol.errors import SimulationError
from mpcontrol.experiments.papers.claims import Table, row
from mpcontrol.experiments.papers.findings import Note
from mpcontrol.experiments.stability import Bisection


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
    published_veh_h: Sequence[int], published_stable_veh_h: int, ours: Bisection
) -> list[Load]:
    """As in the papers, the stable demand is the largest that was tried and found stable."""
    if not (stable_veh_h := ours.bracket().result_veh_h()):
        raise SimulationError(
            f"No demand was stable, down to {ours.ceiling_veh_h:,.0f} veh/h, so the experiment "
            "cannot be scaled to one. The runs may be too short: try --full."
        )
    shares = {demand: demand / published_stable_veh_h for demand in published_veh_h}
    return [Load(share, demand, round(share * stable_veh_h)) for demand, share in shares.items()]


def scales(levels: Sequence[Load], ours: Bisection, controller: str) -> Note:
    rows = [
        row("The paper's (veh/h)", (load.published_veh_h for load in levels)),
        row("Ours (veh/h)", (load.veh_h for load in levels)),
    ]
    found = (
        f"lies between {ours.floor_veh_h:,.0f} and {ours.ceiling_veh_h:,.0f} veh/h, and the lower "
        "is taken"
        if ours.floor_veh_h < ours.ceiling_veh_h
        else "reaches the linear program's capacity"
    )
    doubt = (
        f" At {ours.withdrawn.demand_veh_h:,.0f} veh/h the first seeds showed growth, but as many "
        "fresh seeds did not."
        if ours.withdrawn
        else ""
    )
    return Note(
        f"Each demand is a share of the stable demand of {controller}. With the seeds judged "
        f"together, ours {found}.{doubt} The linear program allows {ours.bound_veh_h:,.0f}.",
        Table(["Share of the stable demand", *(load.label for load in levels)], rows),
    )
