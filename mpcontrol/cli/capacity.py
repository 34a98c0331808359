"""`mpcontrol capacity`."""

import json
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from mpcontrol.cli.display import ProgressDisplay, print_table
from mpcontrol.cli.options import Jobs, Out, Request, scenario_command

if TYPE_CHECKING:
    from mpcontrol.experiments.due import DuePeriod
    from mpcontrol.experiments.stability import Bracket
    from mpcontrol.experiments.stable_region import Region

_BOTTLENECKS = 5


@scenario_command("gui", defaults={"controller": "none, so nothing is simulated"})
def capacity(
    request: Request,
    seeds: Annotated[
        int, typer.Option(min=1, max=1000, metavar="N", help="How many runs at each demand.")
    ] = 2,
    precision: Annotated[
        float,
        typer.Option(
            min=0.001,
            max=0.5,
            metavar="SHARE",
            help="The precision of the search, as a share of the capacity.",
        ),
    ] = 0.04,
    out: Out = None,
    jobs: Jobs = None,
) -> None:
    """The most demand that any timing could serve; with --controller, that it keeps stable."""
    from mpcontrol.experiments.capacity import Search, solve_region
    from mpcontrol.experiments.results import write_results
    from mpcontrol.files import output_folder, replace_text
    from mpcontrol.runs.result import FORMAT_VERSION
    from mpcontrol.runs.run import fresh_folder
    from mpcontrol.runs.setup import check

    scenario, settings = request.scenario, request.settings
    simulate = "controller" in settings.model_fields_set
    region = solve_region(scenario, settings)
    if simulate:
        check(scenario, [settings])
    _print_region(region)
    if not (simulate or out):
        return
    record = {"format_version": FORMAT_VERSION, "settings": settings.model_dump(mode="json")}
    record |= {"capacity_veh_h": region.capacity_veh_h, **asdict(region)}
    path = out or fresh_folder(f"{scenario.name}-capacity")
    bracket = None
    with output_folder(path) as folder:
        if simulate and region.capacity_veh_h:
            with ProgressDisplay() as display:
                search = Search(scenario, settings, region, folder, [], seeds, jobs, display)
                bracket = search.stable_demand(precision)
            demands = [{"demand": attempt.task.settings.demand} for attempt in search.attempts]
            write_results(folder, search.attempts, demands)
            record |= {"engine": settings.engine, **asdict(bracket)}
            if bracket.unstable_veh_h is None:
                record["stable_veh_h"] = None
            _print_trials(bracket, search.due)
        replace_text(folder / "capacity.json", json.dumps(record, indent=2) + "\n")
    print(f"Results: {path}")
    if bracket:
        stable_veh_h = bracket.result_veh_h()
        print(
            f"\n{settings.controller}, on the {settings.engine} engine, is stable at "
            f"{stable_veh_h:,.0f} veh/h ({stable_veh_h / region.capacity_veh_h:.0%} of the linear "
            f"program), and not at {bracket.unstable_veh_h:,.0f}."
        )


def _print_region(region: "Region") -> None:
    print(
        f"No timing can serve more than {region.limits[0].multiple:.2f} times the demand of "
        f"{region.demand_veh_h:,.0f} veh/h: {region.capacity_veh_h:,.0f} veh/h (linear program).\n"
    )
    rows = [
        (
            limit.signal,
            f"{limit.multiple:.2f}",
            f"{limit.flow_veh_h:,.0f}",
            ", ".join(limit.critical),
        )
        for limit in region.limits[:_BOTTLENECKS]
    ]
    print_table(("Bottleneck", "Multiple", "Veh/h now", "Critical movements"), rows, text=4)


def _print_trials(bracket: "Bracket", due: "DuePeriod | None") -> None:
    rows = [
        (
            f"{trial.demand_veh_h:,.0f}",
            f"{trial.growth_veh_h:+,.0f}",
            f"{trial.lower_bound_veh_h:+,.0f}",
            f"{trial.upper_bound_veh_h:+,.0f}",
            "stable" if trial.stable else "unstable",
        )
        for trial in sorted(bracket.trials, key=lambda trial: trial.demand_veh_h)
    ]
    print()
    header = ("Veh/h", "Backlog growth (veh/h)", "95% lower bound", "95% upper bound", "Verdict")
    print_table(header, rows, text=0)
    print(
        "\nUnstable: after a warm-up, vehicles in or waiting to enter the network grow "
        "significantly, by over 1% of the critical movements' flow. Stable: no such growth was "
        "shown, though up to the upper bound is possible."
    )
    if due:
        print(f"Judged while vehicles are due: {due.begin_s:g}-{due.end_s:g} s.")
    if due and not due.steady:
        print("Note: The demand is uneven in that time, so a peak or a lull may decide the result.")
