"""`mpcontrol retime`."""

import sys
from pathlib import Path
from statistics import fmean
from typing import TYPE_CHECKING, Annotated

import typer

from mpcontrol.cli.display import print_table
from mpcontrol.cli.options import Jobs, Out, Request, scenario_command

if TYPE_CHECKING:
    from mpcontrol.experiments.retime.search import Retiming

Budget = Annotated[
    float,
    typer.Option(
        min=0, max=10_000, metavar="MINUTES", help="How long the search for a plan may take."
    ),
]
DEFAULT_BUDGET_MIN = 10.0


@scenario_command("controller", "gui", "plan")
def retime(
    request: Request,
    out: Out = None,
    budget: Budget = DEFAULT_BUDGET_MIN,
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Simulate on this Dask cluster.")
    ] = None,
) -> None:
    """Find the best cycle, splits and offsets, and write plan.add.xml and timing.csv."""
    from mpcontrol.runs.run import fresh_folder

    folder = out or fresh_folder(f"{request.scenario.title}-retime")
    found = search_for_plan(request, folder, budget, jobs, scheduler)
    print(f"To compare it: --controllers fixed-time,retimed,lookahead-mp --plan {found.plan_file}")


def search_for_plan(
    request: Request,
    folder: Path,
    budget_min: float,
    jobs: int | None,
    scheduler: str | None = None,
) -> "Retiming":
    """Retime, with the progress and the result on the screen."""
    from mpcontrol.experiments.retime import search
    from mpcontrol.experiments.statistics import estimate

    found = search.retime(
        request.scenario,
        request.settings,
        folder,
        budget_s=60 * budget_min,
        jobs=jobs,
        scheduler=scheduler,
        say=lambda line: print(line, file=sys.stderr),
    )
    rows = []
    for scheme in found.schemes:
        old, new = scheme.present, found.plan[scheme.signal.id]
        offset = f"{scheme.offset_s(new):g}" if scheme.keeps_cycle else "free"
        pairs = zip(scheme.splits, new.splits_s, strict=True)
        splits = "  ".join(f"{split.name}: {split_s:g}" for split, split_s in pairs)
        rows.append((scheme.signal.id, splits, f"{old.cycle_s:g}", f"{new.cycle_s:g}", offset))
    print()
    print_table(("Signal", "Phase: split (s)", "Cycle was", "Cycle", "Offset"), rows, text=2)
    print()
    for name, reason in found.left.items():
        print(f"Note: Signal '{name}' keeps its program, because {reason}.")
    for caveat in request.settings.caveats:
        print(f"Note: {caveat}")
    present_h, found_h = fmean(found.present_h), fmean(found.found_h)
    basis = f"seeds {', '.join(map(str, found.seeds))}, after {found.runs} runs"
    if found.is_new:
        gain = estimate(
            [old - new for old, new in zip(found.present_h, found.found_h, strict=True)]
        )
        assert gain
        print(
            f"Person delay falls from {present_h:,.1f} to {found_h:,.1f} hours, by "
            f"{gain.mean / present_h:.0%} ± {(gain.half_width or 0) / present_h:.0%} ({basis})."
        )
    else:
        print(
            f"No plan was found that is better than the present one, with its {present_h:,.1f} "
            f"hours of person delay ({basis}). So the files hold the present plan."
        )
    print(f"Plan: {found.plan_file}\nTiming sheet: {folder / search.SHEET_FILE}")
    return found
