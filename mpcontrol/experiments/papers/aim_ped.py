"""Chen et al. (2020): AIM-ped on the 7x7 grid, from its section 5. It gives trends, few figures."""

from collections.abc import Callable
from functools import reduce
from operator import getitem
from typing import NamedTuple

from mpcontrol.errors import InputError
from mpcontrol.experiments.papers.claims import (
    Claim,
    Comparison,
    Table,
    below,
    falling,
    rising,
    row,
)
from mpcontrol.experiments.papers.findings import Curve, Findings, Panel
from mpcontrol.experiments.papers.samples import Sample
from mpcontrol.experiments.papers.study import Runs, Study, Values
from mpcontrol.runs.scenario import Scenario


class Size(NamedTuple):
    run_s: int
    vehicles: tuple[int, ...]
    pedestrians: tuple[int, ...]
    """Both are trips an hour for each pair of an origin and a destination, the fewest first."""


FULL, QUICK = Size(600, (2, 10, 18), (1, 10)), Size(300, (2, 18), (1, 10))
_GRID = Scenario("grid7")
_STEP_MS = 15_000
_ABOUT_40_PERCENT = (30, 50)


class Demand(NamedTuple):
    vehicles: int
    pedestrians: int

    @property
    def settings(self) -> Values:
        return {"pair_demand": self.vehicles, "ped_pair_demand": self.pedestrians}


class Measure(NamedTuple):
    """One figure at every demand. A trend is judged between the least demand and the greatest."""

    title: str
    size: Size
    figures: dict[Demand, Sample]
    places: int

    @property
    def table(self) -> Table:
        pedestrians = self.size.pedestrians
        rows = [
            row(f"{v} vehicles", (self.figures[Demand(v, p)] for p in pedestrians), self.places)
            for v in self.size.vehicles
        ]
        return Table([self.title, *(f"{p} on foot" for p in pedestrians)], rows)

    def with_pedestrians(self, *, rises: bool) -> list[Comparison]:
        few, *_, many = self.size.pedestrians
        trend, comparisons = rising if rises else falling, []
        for v in self.size.vehicles:
            ends = {f"{p} on foot": self.figures[Demand(v, p)] for p in (few, many)}
            comparisons += trend(ends, f"{v} vehicles", self.places)
        return comparisons

    def rises_with_vehicles(self) -> list[Comparison]:
        few, *_, many = self.size.vehicles
        comparisons = []
        for p in self.size.pedestrians:
            ends = {f"{v} vehicles": self.figures[Demand(v, p)] for v in (few, many)}
            comparisons += rising(ends, f"{p} on foot", self.places)
        return comparisons

    def panel(self, title: str) -> Panel:
        vehicles = self.size.vehicles
        curves = [
            Curve(f"{p} on foot", vehicles, [self.figures[Demand(v, p)] for v in vehicles])
            for p in self.size.pedestrians
        ]
        return Panel(title, "Vehicles an hour for each pair", self.title, curves)


def reproduce(study: Study) -> Findings:
    size = FULL if study.full else QUICK
    if study.engine == "queue":
        raise InputError("AIM-ped drives trajectories, so it needs --engine sumo.")
    shared: Values = {"controller": "aim-ped", "end": size.run_s}
    demands = [Demand(v, p) for v in size.vehicles for p in size.pedestrians]
    busiest = shared | demands[-1].settings
    variants = {
        "estimated": busiest,
        "counted": busiest | {"ped_queue": "counted"},
        "ped-mp": busiest | {"controller": "ped-mp"},
    }
    compared = study.run(_GRID, variants)
    runs = study.run(_GRID, {demand: shared | demand.settings for demand in reversed(demands)})

    def measure(title: str, read: Callable[[Runs], Sample], places: int = 1) -> Measure:
        return Measure(title, size, {demand: read(own) for demand, own in runs.items()}, places)

    delay = measure("Vehicle delay (s)", lambda own: own.metric("delay_s"))
    wait = measure("Wait per crossing (s)", lambda own: own.metric("ped_wait_s"))
    standing = measure(
        "Vehicles standing", lambda own: own.measure("timeseries", lambda t: t.halted.mean())
    )
    queue = measure("People at a crosswalk", lambda own: _entry(own, "ped_queue", "actual"), 3)
    error = measure("Mean error (people)", lambda own: _entry(own, "ped_queue", "mean_error"), 3)
    decision = measure("Mean decision (ms)", lambda own: _entry(own, "decision_s", "mean") * 1000)
    crossing = measure(
        "Steps with crossing streams (%)", lambda own: _entry(own, "crossing_streams_share") * 100
    )
    claims = [
        Claim(
            "Vehicle delay rises with pedestrian demand.",
            delay.table,
            delay.with_pedestrians(rises=True),
        ),
        Claim(
            "Pedestrian delay rises with vehicle demand.", wait.table, wait.rises_with_vehicles()
        ),
        Claim(
            "Pedestrian delay falls with pedestrian demand.",
            wait.table,
            wait.with_pedestrians(rises=False),
        ),
        Claim(
            "Vehicle queues rise with vehicle demand.",
            standing.table,
            standing.rises_with_vehicles(),
        ),
        Claim(
            "Pedestrian queues rise with both demands.",
            queue.table,
            [*queue.with_pedestrians(rises=True), *queue.rises_with_vehicles()],
        ),
        Claim(
            "The error of the estimated pedestrian queue grows with pedestrian demand.",
            error.table,
            error.with_pedestrians(rises=True),
        ),
        _counted(compared),
        _decision_time(decision, demands[-1]),
        *_crossing_streams(crossing),
    ]
    figure = [
        delay.panel("Vehicle delay (the paper's fig. 7a)"),
        wait.panel("Pedestrian delay (fig. 7b)"),
        crossing.panel("Crossing streams (fig. 9)"),
    ]
    return Findings(f"{_GRID.name}, sumo engine, {size.run_s:,} s", claims, figure)


def _entry(runs: Runs, *keys: str) -> Sample:
    """A figure of the summary's part on signal-free junctions."""
    return Sample.of(reduce(getitem, keys, a.summary["signal_free"]) for a in runs.attempts)


def _counted(runs: dict[str, Runs]) -> Claim:
    delay = {name: own.metric("delay_s") for name, own in runs.items()}
    wait = {name: own.metric("ped_wait_s") for name, own in runs.items()}
    rows = [row("Vehicle delay", delay.values(), 1), row("Wait per crossing", wait.values(), 1)]
    return Claim(
        "When pedestrians are counted instead of estimated, vehicles wait longer and they less.",
        Table(["At the highest demands (s)", *runs], rows),
        [
            below(delay, "estimated", "counted", "Vehicles"),
            below(wait, "counted", "estimated", "Pedestrians"),
        ],
    )


def _decision_time(decision: Measure, busiest: Demand) -> Claim:
    margin = _STEP_MS / 10 - decision.figures[busiest]
    return Claim(
        "A decision takes far less than the 15 s step.",
        decision.table,
        [Comparison("Highest demands: a decision < a tenth of the step", margin)],
    )


def _crossing_streams(crossing: Measure) -> list[Claim]:
    """The paper does not give the vehicle demand of its 40%, so the middle one is taken."""
    vehicles, (low, high) = crossing.size.vehicles, _ABOUT_40_PERCENT
    demand = Demand(vehicles[len(vehicles) // 2], crossing.size.pedestrians[-1])
    share, where = crossing.figures[demand], f"{demand.vehicles} vehicles"
    return [
        Claim(
            "With more pedestrians, fewer steps move streams of vehicles that cross each other.",
            crossing.table,
            crossing.with_pedestrians(rises=False),
        ),
        Claim(
            "At the highest pedestrian demand, about 40% of steps still do.",
            crossing.table,
            [
                Comparison(f"{where}: {low}% < the share", share - low),
                Comparison(f"{where}: the share < {high}%", high - share),
            ],
        ),
    ]
