"""`mpcontrol regression`."""

from pathlib import Path
from typing import Annotated

import typer

from mpcontrol.cli.options import Out
from mpcontrol.errors import SimulationError, unknown


def regression(
    controllers: Annotated[
        str, typer.Option(metavar="A,B", help="The controllers to run. Default: all.")
    ] = "",
    reference: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="The figures to compare with. Default: the packaged ones."
        ),
    ] = None,
    renew: Annotated[bool, typer.Option("--renew", help="Store these runs' figures.")] = False,
    junit: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The JUnit report. Default: junit.xml in --out."),
    ] = None,
    out: Out = None,
) -> None:
    """Run every controller on a short scenario. Exits with 1 on a drift or a violation."""
    from mpcontrol.control.presets import PRESETS
    from mpcontrol.experiments import regression as suite
    from mpcontrol.files import output_folder
    from mpcontrol.runs.run import fresh_folder

    names = [name.strip() for name in controllers.split(",") if name.strip()] or list(PRESETS)
    for name in set(names) - set(PRESETS):
        raise unknown("controller", name, PRESETS)
    reference, path = reference or suite.REFERENCE, out or fresh_folder("regression")
    stored = {} if renew and not reference.exists() else suite.read_reference(reference)
    cases = []
    with output_folder(path) as folder:
        for name, seed in ((name, seed) for name in dict.fromkeys(names) for seed in suite.SEEDS):
            expected = None if renew else stored.get((name, seed), {})
            cases.append(case := suite.run_case(name, seed, folder, expected))
            verdict = f"FAILED. {' '.join(case.problems)}" if case.problems else "ok"
            print(f"{name}, seed {seed}: {verdict}", flush=True)
    junit = junit or path / "junit.xml"
    suite.write_junit(junit, cases)
    if failed := sum(bool(case.problems) for case in cases):
        raise SimulationError(f"{failed} of {len(cases)} regression runs failed. See '{junit}'.")
    if renew:
        suite.write_reference(reference, stored | {case[:2]: case.figures for case in cases})
    print(f"{len(cases)} runs {f'stored in {reference}' if renew else 'passed'}. JUnit: {junit}")
