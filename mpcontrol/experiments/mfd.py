"""A region's macroscopic fundamental diagram, and the density at which its flow peaks."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from mpcontrol.errors import InputError
from mpcontrol.tables import read_table

if TYPE_CHECKING:
    import pandas as pd

_SAMPLES_A_POINT = 10
_BINS = 16
_PLATEAU = 0.97
_BEYOND = 1.2


def points(folder: Path) -> "pd.DataFrame":
    """A run's `region.csv`, averaged over each 100 s as Liu and Gayah do."""
    table = read_table(folder / "region.csv")
    return table.groupby(np.arange(len(table)) // _SAMPLES_A_POINT).mean()


@dataclass(frozen=True)
class Diagram:
    density: list[float]
    flow: list[float]
    critical_density: float
    """The middle of the range in which the flow is within 3% of its highest."""
    peak_passed: bool

    @property
    def speeds(self) -> list[tuple[float, float]]:
        pairs = zip(self.density, self.flow, strict=True)
        return [(round(density, 1), round(flow / density, 1)) for density, flow in pairs]


def fit(folders: Sequence[Path]) -> Diagram:
    """Only the time until a run is fullest counts: an emptying region flows less."""
    tables = [read_table(folder / "region.csv") for folder in folders]
    filling = [t.loc[: t.density.idxmax(), ["density", "flow"]].to_numpy() for t in tables]
    density, flow = np.concatenate(filling).T
    bins = np.minimum((density / (density.max() or 1) * _BINS).astype(int), _BINS - 1)
    used = [n for n in np.unique(bins) if density[bins == n].any()]
    if len(used) < 4:
        raise InputError("Too little traffic passed the 'region' to draw its diagram. Raise --end.")
    densities, flows = (np.array([v[bins == n].mean() for n in used]) for v in (density, flow))
    plateau = densities[flows >= _PLATEAU * flows.max()]
    critical = round(float(plateau.min() + plateau.max()) / 2, 1)
    passed = bool(densities.max() >= _BEYOND * critical and flows[-1] < _PLATEAU * flows.max())
    return Diagram(densities.tolist(), flows.tolist(), critical, passed)
