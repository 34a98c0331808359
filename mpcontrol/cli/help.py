"""The layout of a command's `--help`."""

from typing import Any

from typer.core import TyperCommand

from mpcontrol.settings import Settings
from mpcontrol.settings.about import Group, described

_FLAG_COLUMNS = 24
"""Wide enough for most flags. A longer one gets its own line, which leaves the text its room."""


class GroupedCommand(TyperCommand):
    """Lists a command's arguments and own options first, then the settings under their groups."""

    def format_options(self, ctx: Any, formatter: Any) -> None:
        headings = ["Arguments", "Options", *(group.heading for group in Group)]
        sections: dict[str, list[tuple[str, str]]] = {heading: [] for heading in headings}
        parameters = self.get_params(ctx)
        for parameter in parameters:
            if record := parameter.get_help_record(ctx):
                sections[_heading(parameter)].append(record)
        for heading, records in sections.items():
            if records:
                with formatter.section(heading):
                    formatter.write_dl(records, col_max=_FLAG_COLUMNS)
        if any("--set" in parameter.opts for parameter in parameters):
            keys = [setting.key for setting in described(Settings) if not setting.about.flag]
            with formatter.section("Settings with no flag, for --set and --config"):
                formatter.write_text(f"{', '.join(keys)}. See docs/settings.md.")


def _heading(parameter: Any) -> str:
    if parameter.param_type_name == "argument":
        return "Arguments"
    return getattr(parameter, "rich_help_panel", None) or "Options"
