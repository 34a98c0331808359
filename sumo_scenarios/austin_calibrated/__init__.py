"""Downtown Austin, as in Levin et al. (2020) and Xu et al. (2022), built on the user's machine."""

from pathlib import Path

from mpcontrol.errors import InputError
from mpcontrol.importers.avdta import built, cache
from mpcontrol.importers.template import Template

DESCRIPTION = (
    "Downtown Austin, calibrated: 173 signals, bus routes and bus lanes (needs a download)"
)
OPTIONS = ("headway",)


def available() -> bool:
    """Whether it has been built."""
    return cache.current() is not None


def prepare(
    folder: Path,
    *,
    seed: int,
    demand_veh_h: float | None = None,
    end_s: float | None = None,
    headway: float | None = None,
) -> Path:
    """Write cars, buses and a configuration, and return the last. `headway` is MetroRapid's."""
    traffic = built.Traffic.given(seed, demand_veh_h, end_s, headway)
    return built.write_scenario(folder / "austin-calibrated.sumocfg", _build(), traffic)


def route_flows(demand_veh_h: float | None = None) -> list[tuple[str, float]]:
    """The edges of each car route, and its expected vehicles an hour."""
    total = demand_veh_h or built.Traffic.demand_veh_h
    return [(r.edges, r.share * total) for r in Template.load(_build() / built.ROUTES).routes]


def _build() -> Path:
    if (build := cache.current()) is None:
        raise InputError(
            f"The scenario 'austin-calibrated' is not built in '{cache.root()}', and its data may "
            "not be shipped. Run once: mpcontrol import avdta --download"
        )
    return build
