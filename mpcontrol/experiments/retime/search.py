"""The whole search: measure, draft, choose, refine, and judge against the present plan."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory

from mpcontrol.engines.sumo.retiming import retimed
from mpcontrol.errors import InputError
from mpcontrol.experiments.retime.drafts import Group, Plan, drafts, find_groups
from mpcontrol.experiments.retime.flows import measured_flows
from mpcontrol.experiments.retime.offsets import find_links
from mpcontrol.experiments.retime.refine import Refiner
from mpcontrol.experiments.retime.rings import ring_scheme
from mpcontrol.experiments.retime.scheme import Scheme
from mpcontrol.experiments.retime.sheet import write_plan, write_sheet
from mpcontrol.experiments.retime.stages import stage_scheme
from mpcontrol.experiments.retime.trials import Score, Trials
from mpcontrol.files import staged_folder
from mpcontrol.netfile import Program
from mpcontrol.runs.scenario import DEFAULT_SEED, Scenario
from mpcontrol.runs.setup import Study, opened
from mpcontrol.settings import Settings
from mpcontrol.signals.timing import signal_timing

PLAN_FILE, SHEET_FILE = "plan.add.xml", "timing.csv"
_LONGEST_CYCLE_S = 150.0
"""Few agencies run longer ones. `max_cycle` replaces it."""
_JUDGING_SEEDS, _CHOOSING_SEEDS = 3, 2
_TUNING_SEEDS_FROM = 1_000_000
"""Counted from the first judging seed, and far from any that a comparison would use."""
_FEWEST_DRAFTS, _DRAFTS_SHARE = 2, 0.5
"""So many drafts are tried whatever the budget, and more only with up to this share of it."""
_SMALL_GENERATION, _LARGE_GENERATION, _RUNS_FOR_LARGE = 6, 10, 100


@dataclass(frozen=True, kw_only=True)
class Retiming:
    plan_file: Path
    schemes: list[Scheme]
    plan: Plan
    is_new: bool
    """False if nothing better was found, so that the files hold the present plan."""
    seeds: list[int]
    present_h: list[float]
    found_h: list[float]
    """The person delay on each of those seeds, under the present plan and the best one found."""
    left: dict[str, str]
    """The signals that keep their programs, and why."""
    runs: int


def retime(
    scenario: Scenario,
    settings: Settings,
    out: Path,
    *,
    budget_s: float,
    jobs: int | None = None,
    scheduler: str | None = None,
    say: Callable[[str], None] = lambda _: None,
) -> Retiming:
    """Write the best plan that is found within the budget. The fewest runs needed may exceed it."""
    deadline = time.monotonic() + budget_s
    settings = settings.model_copy(update={"controller": "fixed-time", "plan": None})
    first = DEFAULT_SEED if settings.seed is None else settings.seed
    seeds = [(first + place) % 2**31 for place in range(_JUDGING_SEEDS)]
    with (
        opened(scenario, settings) as study,
        staged_folder(out) as folder,
        TemporaryDirectory() as scratch,
    ):
        schemes, left = find_schemes(study, settings)
        if not schemes:
            why = "".join(
                f" Signal '{name}': {reason}." for name, reason in islice(left.items(), 3)
            )
            raise InputError(f"'{scenario.title}' has no signal that can be retimed.{why}")
        writer = partial(write_plan, study.source, schemes)
        trials = Trials(
            scenario=scenario,
            settings=settings,
            config=study.config,
            folder=Path(scratch),
            write_plan=writer,
            jobs=jobs,
            scheduler=scheduler,
        )
        search = _Search(study, schemes, trials, (first + _TUNING_SEEDS_FROM) % 2**30, say)
        say("Simulating the present plan")
        (present,) = trials.scores([search.present], seeds, final=True)
        found = search.best_plan(deadline - trials.seconds_a_run * len(seeds))
        say(f"Judging the best plan on seeds {', '.join(map(str, seeds))}, not used so far")
        (judged,) = trials.scores([found], seeds, final=True)
        is_new = _is_better(judged, present)
        plan = found if is_new else search.present
        writer(folder / PLAN_FILE, plan)
        write_sheet(study.source, schemes, folder / SHEET_FILE, plan)
    return Retiming(
        plan_file=out / PLAN_FILE,
        schemes=schemes,
        plan=plan,
        is_new=is_new,
        seeds=seeds,
        present_h=[score.person_delay_h for score in present],
        found_h=[score.person_delay_h for score in judged],
        left=left,
        runs=trials.runs,
    )


def find_schemes(study: Study, settings: Settings) -> tuple[list[Scheme], dict[str, str]]:
    """Those of the signals that can be retimed; and for each of the others, why not."""
    schemes, left = [], dict(study.network.left_alone)
    for signal in (signal for signal in study.network.signals if not signal.left_alone):
        program = study.source.programs[signal.id]
        timing = signal_timing(signal, settings, study.config.step_s)
        if settings.same_clearances:
            is_set = not settings.at(signal.id).plan_min_green
            program = Program.of(retimed(program, signal, timing, set_min_green=is_set))
        read = ring_scheme if program.kind == "NEMA" else stage_scheme
        scheme = (
            "it follows a time-of-day schedule"
            if signal.schedule
            else read(signal, program, timing)
        )
        if isinstance(scheme, str):
            left[signal.id] = scheme
        else:
            schemes.append(scheme)
    return schemes, left


def _mean_h(scores: Sequence[Score]) -> float:
    return fmean(score.person_delay_h for score in scores)


def _is_better(scores: Sequence[Score], present: Sequence[Score]) -> bool:
    """It has less delay, and gives the audit nothing to warn of that the present plan does not."""
    known = frozenset().union(*(score.warned_of for score in present))
    return _mean_h(scores) < _mean_h(present) and all(s.warned_of <= known for s in scores)


class _Search:
    def __init__(
        self,
        study: Study,
        schemes: list[Scheme],
        trials: Trials,
        seed: int,
        say: Callable[[str], None],
    ) -> None:
        self._network, self._schemes, self._trials = study.network, schemes, trials
        self._seed, self._say = seed, say
        self.present: Plan = {scheme.signal.id: scheme.present for scheme in schemes}

    def best_plan(self, deadline: float) -> Plan:
        trials, settings = self._trials, self._trials.settings
        longest_s = settings.max_cycle or _LONGEST_CYCLE_S
        self._say("Measuring the flows")
        flows = measured_flows(
            self._network, trials.survey(["fixed-time", "max-pressure"], self._seed)
        )
        links = find_links(self._network, flows)
        groups = find_groups(self._schemes, links)

        def runs_left() -> float:
            return (deadline - time.monotonic()) / trials.seconds_a_run - 2 * _CHOOSING_SEEDS

        drafted = drafts(
            groups, links, flows, car_occupancy=settings.car_occupancy, longest_s=longest_s
        )
        start = self._best_of(
            [self.present, *islice(drafted, max(int(_DRAFTS_SHARE * runs_left()), _FEWEST_DRAFTS))],
            groups,
        )
        size = _LARGE_GENERATION if runs_left() > _RUNS_FOR_LARGE else _SMALL_GENERATION
        refiner, generations = Refiner(groups, links, start, size, longest_s), 0
        while runs_left() >= size:
            generations += 1
            scores = [own for (own,) in trials.scores(refiner.ask(), [self._seed + generations])]
            refiner.tell(scores)
            self._say(
                f"Refining, round {generations}: {min(s.person_delay_h for s in scores):,.1f} "
                f"hours at best; {max(deadline - time.monotonic(), 0):.0f} s left"
            )
        if not generations:
            return start
        finalists = [start, refiner.best_guess]
        seeds = [self._seed + generations + 1 + place for place in range(_CHOOSING_SEEDS)]
        means_h = list(map(_mean_h, trials.scores(finalists, seeds)))
        return finalists[means_h.index(min(means_h))]

    def _best_of(self, plans: list[Plan], groups: Sequence[Group]) -> Plan:
        """Each group takes its settings from the plan under which it did best."""
        plans = [plan for place, plan in enumerate(plans) if plan not in plans[:place]]
        scores = [own for (own,) in self._trials.scores(plans, [self._seed])]
        hours = ", ".join(f"{score.person_delay_h:,.1f}" for score in scores[1:])
        self._say(
            f"Person delay in hours: {scores[0].person_delay_h:,.1f} at present, "
            f"and {hours} under the drafts"
        )
        best: Plan = {}
        for group in groups:
            weights = {scheme.signal.id: 1.0 for scheme in group}
            costs = [score.near(weights) for score in scores]
            best |= {name: plans[costs.index(min(costs))][name] for name in weights}
        return best
