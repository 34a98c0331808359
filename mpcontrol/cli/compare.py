"""`mpcontrol compare`."""

from typing import Annotated

import typer

from mpcontrol.cli.display import ProgressDisplay, print_table
from mpcontrol.cli.options import Jobs, Out, Request, scenario_command
from mpcontrol.errors import SimulationError
from mpcontrol.runs.metrics import relevant


@scenario_command("controller", "gui")
def compare(
    request: Request,
    controllers: Annotated[str, typer.Option(metavar="A,B,C")] = "fixed-time,max-pressure",
    out: Out = None,
    jobs: Jobs = None,
) -> None:
    """Run controllers on the same demand, side by side."""
    from mpcontrol.experiments.pool import Task, run_tasks
    from mpcontrol.files import claim_folder
    from mpcontrol.runs.run import fresh_folder

    names = controllers.split(",")
    folder = claim_folder(out or fresh_folder(request.scenario.name))
    tasks = [
        Task(n, request.scenario, request.settings.model_copy(update={"controller": n}), folder / n)
        for n in names
    ]
    with ProgressDisplay() as display:
        attempts, _ = run_tasks(tasks, jobs, display)
    summaries = [attempt.summary for attempt in attempts]
    rows = [(m.label, *(m.show(m.read(s)) for s in summaries)) for m in relevant(summaries)]
    print_table(["", *names], rows)
    if error := next((attempt.error for attempt in attempts if attempt.error), None):
        raise SimulationError(error)
