"""A scenario's capacity: in theory, and under one controller."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from mpcontrol.aim.junctions import choose
from mpcontrol.control.presets import PRESETS, find_preset, with_defaults
from mpcontrol.demand.read import Demand, Drive, Stream
from mpcontrol.experiments.due import DuePeriod, due_period
from mpcontrol.experiments.pool import Attempt, Task, Watcher, run_all
from mpcontrol.experiments.stability import Bracket, Trial, backlog, bisect, judge
from mpcontrol.experiments.stable_region import Region, stable_region
from mpcontrol.files import slug
from mpcontrol.runs.scenario import DEFAULT_SEED, Scenario
from mpcontrol.runs.setup import opened
from mpcontrol.settings import Settings

QUEUE_HORIZON_S = 8 * 3600.0


def solve_region(scenario: Scenario, settings: Settings) -> Region:
    """The linear program, under the rules that the settings and their controller bring."""
    preset = find_preset(settings.controller)
    settings = with_defaults(settings, preset if preset.weight else PRESETS["max-pressure"])
    with opened(scenario, settings) as (config, source, network):
        on_queues = settings.model_copy(update={"engine": "queue"})
        regions = choose(source, network, on_queues).regions
        if (exact := getattr(scenario.package, "route_flows", None)) and not regions:
            # The exact shares, not one seed's draw from them.
            routes = exact(settings.demand)
            demand = Demand(0.0, 3600.0, [Drive("", ((1.0, edges),)) for edges, _ in routes])
            demand.streams = [Stream("", n, 0, 3600, flow) for n, (_, flow) in enumerate(routes)]
        else:
            demand = config.demand(routed=True)
            if not scenario.package:
                due = due_period(demand)
                demand.begin_s, demand.end_s = due.begin_s, due.end_s
        return stable_region(source, network, demand, config, settings, regions)


@dataclass
class Search:
    """Simulations of one scenario at different demands, kept in `folder`."""

    scenario: Scenario
    settings: Settings
    region: Region
    folder: Path
    attempts: list[Attempt]
    """Every run is added to this list."""
    seed_count: int = 2
    jobs: int | None = None
    watcher: Watcher | None = None

    @cached_property
    def due(self) -> DuePeriod | None:
        """None for a packaged scenario, which makes steady demand for the whole of any run."""
        if self.scenario.package:
            return None
        with opened(self.scenario, self.settings) as study:
            return due_period(study.config.demand())

    def trial(self, demand_veh_h: float) -> Trial:
        settings = self.settings
        first = DEFAULT_SEED if settings.seed is None else settings.seed
        update = {"demand": demand_veh_h}
        if self.due:  # The setting 'demand' is a mean from the scenario's begin to the run's end.
            update = {"demand": demand_veh_h * self.due.share_of_run, "end": self.due.end_s}
        elif settings.end is None and settings.engine == "queue":
            update["end"] = QUEUE_HORIZON_S
        tasks = []
        for seed in range(first, first + self.seed_count):
            name = f"{slug(settings.controller)}-{demand_veh_h:.0f}-seed{seed}"
            own = settings.model_copy(update=update | {"seed": seed})
            tasks.append(Task(name, self.scenario, own, self.folder / name))
        self.attempts += run_all(tasks, self.jobs, self.watcher)
        bottleneck = self.region.critical_flow_at(demand_veh_h)
        from_s = self.due.begin_s if self.due else 0.0
        return judge(demand_veh_h, [backlog(task.folder, from_s) for task in tasks], bottleneck)

    def stable_demand(self, precision: float) -> Bracket:
        return bisect(self.trial, self.region.capacity_veh_h, precision)
