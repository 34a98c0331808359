"""`mpcontrol inspect`."""

from mpcontrol.cli.options import Request, scenario_command


@scenario_command(
    "controller",
    "seed",
    "end",
    "demand",
    "engine",
    "backend",
    "gui",
    "sensing",
    "penetration",
    "solver",
    "no_guards",
)
def inspect(request: Request) -> None:
    """Print what was read from a network, and which signals are left alone."""
    from mpcontrol.cli.describe import describe, summarise
    from mpcontrol.runs.setup import opened

    with opened(request.scenario, request.settings) as (config, source, network):
        summarise(network, source)
        for signal in network.signals:
            if not signal.left_alone:
                describe(signal, network, source, request.settings, config.step_s)
