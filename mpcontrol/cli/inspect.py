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
    from mpcontrol.cli.describe import describe
    from mpcontrol.runs.setup import opened

    with opened(request.scenario, request.settings) as (config, source, network):
        controlled = [signal for signal in network.signals if not signal.left_alone]
        for signal in controlled:
            describe(signal, network, source, request.settings, config.step_s)
    for name, reason in network.left_alone.items():
        print(f"Left alone: '{name}', because {reason}.")
    if region := network.region:
        print(
            f"Region: {len(region.edges)} roads, {sum(region.lane_km):.1f} lane-km, "
            f"{sum(map(len, region.gates.values()))} inbound movements at the perimeter signals "
            f"{', '.join(region.gates) or '(none)'}."
        )
        for entry in region.ungated:
            print(f"Not gated: {entry} has no controlled signal.")
    for warning in network.warnings:
        print(f"Warning: {warning}")
    print(
        f"{source.path.name}: {len(controlled)} signal(s) to control, "
        f"{len(network.left_alone)} left alone, {len(network.movements)} movements, "
        f"{len(network.crosswalks)} crosswalks{', left-hand traffic' if source.lefthand else ''}."
    )
