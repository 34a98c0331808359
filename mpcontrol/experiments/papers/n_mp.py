"""Liu and Gayah: perimeter control on the 13x13 grid, from their section 3."""

from collections.abc import Sequence
from typing import NamedTuple

from mpcontrol.errors import InputError
from mpcontrol.experiments.mfd import fit
from mpcontrol.experiments.papers.claims import Claim, Table, rising, row
from mpcontrol.experiments.papers.findings import Curve, Findings, Note, Panel
from mpcontrol.experiments.papers.n_mp_tuning import tune
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.papers.study import TUNING_SEED, Runs, Study, Values
from mpcontrol.runs.scenario import Scenario


class Layout(NamedTuple):
    name: str
    scenario: Scenario
    settings: Values
    densities: Sequence[float]
    """The critical densities to try. They lie where the region's flow is near its highest."""
    extras: dict[str, Values]
    """Further cases of the full size. Each changes the tuned N-MP's settings."""


_CONNECTED, _SELF_TUNING = "n-mp, 60% connected", "self-tuning-n-mp"
LAYOUTS = (
    Layout(
        "The paper's layout",
        Scenario("grid13-paper"),
        {"delay_measure": "stopped", "guards": False},
        densities=(15, 20, 25),
        extras={},
    ),
    Layout(
        "Our variant",
        Scenario("grid13-short"),
        {},
        densities=(8, 10, 14),
        extras={
            _CONNECTED: {"sensing": "connected", "penetration": 0.6},
            _SELF_TUNING: {"controller": _SELF_TUNING, "critical_density": None, "gate_gain": 5},
        },
    ),
)
_DEMAND: Values = {"pattern": "high-imbalance", "demand": 42_400, "peak_duration": 1080}
"""The highest rate of the five hours, for 20 minutes with its rise and fall.

The paper makes all of its claims for this pattern, so one set of runs serves them all.
"""
_PUBLISHED_SAVING_MIN = 12.0
_UNGATED = "delay-mp"
_ROWS_A_POINT = 10
"""Of `region.csv`, in the figure: 100 s, as in the paper."""


def reproduce(study: Study) -> Findings:
    """The quick size has only N-MP and its baseline, with each scenario's own calibration."""
    if study.engine == "queue":
        raise InputError("Point queues never jam a region, so this paper needs --engine sumo.")
    parts: list[Claim | Note] = []
    figure = []
    for layout in LAYOUTS:
        shared = _DEMAND | layout.settings
        # The baseline has no gate, so its rows of `results.csv` show no critical density.
        controllers: dict[str, Values] = {_UNGATED: {"critical_density": None}, "n-mp": {}}
        if study.full:
            tuning = tune(study, layout.scenario, shared, layout.densities)
            parts.append(Note(f"{layout.name}: tuning on seed {TUNING_SEED}.", tuning.trials))
            controllers |= tuning.best
        cases = {name: shared | own | {"controller": name} for name, own in controllers.items()}
        extras = {name: cases["n-mp"] | own for name, own in layout.extras.items() if study.full}
        runs = study.run(layout.scenario, cases | extras)
        parts += _claims(layout, {name: own.metric("delay_s") for name, own in runs.items()})
        parts.append(_region(layout, runs))
        figure += _panels(layout, {name: runs[name] for name in cases})
    scenarios = " and ".join(layout.scenario.name for layout in LAYOUTS)
    return Findings(f"{scenarios}, sumo engine, a peak of 20 minutes", parts, figure)


def _claims(layout: Layout, delays: dict[str, Sample]) -> list[Claim]:
    rankings = {
        "N-MP saves time against delay-based max pressure.": ("n-mp", _UNGATED),
        "N-MP does better than bang-bang control.": ("n-mp", "bang-bang"),
        "Bang-bang control does better than feedback gating.": ("bang-bang", "feedback-gating"),
        "Clusters help under uneven demand.": ("clustered-n-mp", "n-mp"),
        "With over 40% of vehicles connected, N-MP still beats delay-mp that sees them all.": (
            _CONNECTED,
            _UNGATED,
        ),
    }
    claims = []
    for text, names in rankings.items():
        if all(name in delays for name in names):
            own = {name: delays[name] for name in names}
            table = Table(["", *own], [row("Our delay (s)", own.values())])
            claims.append(Claim(f"{layout.name}: {text}", table, rising(own, places=0)))
    return claims


def _region(layout: Layout, runs: dict[str, Runs]) -> Note:
    """A gate can win only what crowding would have cost."""
    ungated_s, rows = runs[_UNGATED].metric("delay_s"), []
    for name, own in runs.items():
        delay_s, densest = own.metric("delay_s"), own.measure("region", lambda t: t.density.max())
        saved_min = (ungated_s - delay_s) * (1 / 60)
        rows.append([*row(name, [delay_s]), saved_min.show(1), densest.show(1)])
    diagrams = [fit([folder]) for folder in runs[_UNGATED].folders]
    kept = Sample.of(100 * diagram.flow[-1] / max(diagram.flow) for diagram in diagrams)
    return Note(
        f"{layout.name}: with no gate, the region at its fullest has {kept.show()}% of its highest "
        f"flow. The paper's N-MP saves {_PUBLISHED_SAVING_MIN:g} minutes a trip, over 220 minutes "
        "of demand.",
        Table(["", "Delay (s)", "Minutes saved a trip", "Highest density (veh/lane-km)"], rows),
    )


def _panels(layout: Layout, runs: dict[str, Runs]) -> list[Panel]:
    densities, gains = [], []
    ungated = runs[_UNGATED].series("region", lambda table: table.arrived, _ROWS_A_POINT)
    for name, own in runs.items():
        densities.append(Curve(name, *own.series("region", lambda t: t.density, _ROWS_A_POINT)))
        arrived = own.series("region", lambda table: table.arrived, _ROWS_A_POINT)
        ahead = [a - b for a, b in zip(arrived.samples, ungated.samples, strict=True)]
        gains.append(Curve(name, arrived.minutes, ahead))
    return [
        Panel(
            f"{layout.name}: arrivals (fig. 10)", "Minutes", f"More than under {_UNGATED}", gains
        ),
        Panel(f"{layout.name}: density (fig. 11)", "Minutes", "Veh/lane-km", densities),
    ]
