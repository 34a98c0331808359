"""`mpcontrol controllers` and `mpcontrol scenarios`."""

from importlib import import_module

from mpcontrol.cli.display import print_table


def controllers() -> None:
    """List the controllers."""
    from mpcontrol.control.presets import PRESETS, RETIMED, RETIMED_PRESET

    rows = [
        (name, preset.description) for name, preset in (PRESETS | {RETIMED: RETIMED_PRESET}).items()
    ]
    print_table(("Controller", "What it does"), [*rows, ("module:name", "Your own")], text=2)


def scenarios() -> None:
    """List the packaged scenarios."""
    from mpcontrol.runs.scenario import PACKAGED

    rows = [(name, import_module(module).DESCRIPTION) for name, module in PACKAGED.items()]
    print_table(("Scenario", "What it is"), rows, text=2)
