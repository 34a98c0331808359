"""The list of commands. Each imports what it needs when it runs, which keeps start-up short."""

from typing import Annotated

import typer

from mpcontrol.cli import audit, compare, doctor, importing, inspect, listings, run

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    run.run,
    compare.compare,
    inspect.inspect,
    audit.audit,
    listings.controllers,
    listings.scenarios,
    doctor.doctor,
):
    app.command()(command)
app.add_typer(importing.app, name="import")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"mpcontrol {version('mpcontrol')}")
        raise typer.Exit


@app.callback()
def _root(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Max-pressure traffic signal control for any SUMO network."""
