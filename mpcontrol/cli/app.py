"""The list of commands. Each imports what it needs when it runs, which keeps start-up short."""

import sys
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from mpcontrol.cli import (
    audit,
    capacity,
    compare,
    doctor,
    export,
    importing,
    inspect,
    listings,
    mfd,
    regression,
    report,
    reproduce,
    retime,
    run,
    serve,
    sweep,
)
from mpcontrol.cli.help import GroupedCommand


class _Commands(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        """Each command's first paragraph, wrapped. Typer would cut it off at the line's end."""
        rows = [
            (name, " ".join((command.help or "").split("\n\n")[0].split()))
            for name, command in self.commands.items()
        ]
        with formatter.section("Commands"):
            formatter.write_dl(rows)

    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt as interrupt:
            print(f"Interrupted. {interrupt}".strip(), file=sys.stderr)
            raise typer.Exit(130) from None


app = typer.Typer(
    cls=_Commands,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    run.run,
    compare.compare,
    report.report,
    retime.retime,
    capacity.capacity,
    mfd.mfd,
    sweep.sweep,
    reproduce.reproduce,
    regression.regression,
    serve.serve,
    export.export,
    inspect.inspect,
    audit.audit,
    listings.controllers,
    listings.scenarios,
    doctor.doctor,
):
    app.command(cls=GroupedCommand)(command)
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
