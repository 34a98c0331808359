"""`mpcontrol inspect`."""

from typing import TYPE_CHECKING

from mpcontrol.cli.display import print_table
from mpcontrol.cli.options import Request, scenario_command

if TYPE_CHECKING:
    from mpcontrol.netfile import NetFile
    from mpcontrol.network.model import Network, Signal
    from mpcontrol.signals.timing import Timing

_TURNS = {"s": "through", "l": "left", "r": "right", "t": "U-turn"}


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
    from mpcontrol.runs.setup import opened
    from mpcontrol.signals.timing import signal_timing

    with opened(request.scenario, request.settings) as (config, source, network):
        controlled = [signal for signal in network.signals if not signal.left_alone]
        for signal in controlled:
            _describe(
                signal, signal_timing(signal, request.settings, config.step_s), network, source
            )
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


def _describe(signal: "Signal", timing: "Timing", network: "Network", source: "NetFile") -> None:
    from mpcontrol.control.rules.pedestrians import least_tolerance_s

    def numbers(values: "frozenset[int] | tuple[int, ...] | list[int]") -> str:
        return ",".join(map(str, sorted(set(values)))) or "-"

    owners = [other.id for other in network.signals for _ in other.movements]
    print(
        f"Signal '{signal.id}': yellow {timing.yellow_s:g} s, red clearance "
        f"{timing.red_clearance_s:g} s, minimum green {timing.min_green_s:g} s\n"
    )
    rows = []
    for index, movement in enumerate(signal.movements):
        upstream = network.upstream[movement.from_edge]
        reach = max(gap + source.net.getEdge(edge).getLength() for edge, gap in upstream.items())
        onward = network.downstream[movement.to_edge]
        foes = frozenset().union(*(signal.foes[link] for link in movement.links))
        rows.append(
            (
                f"{index} {movement.name}",
                _TURNS.get(movement.turn.lower(), "other"),
                numbers(movement.links),
                numbers([m for m, o in enumerate(signal.movements) if foes.intersection(o.links)]),
                f"{movement.saturation_flow_veh_h:.0f}",
                f"{reach:.0f} m, {len(upstream)} edge(s)",
                ", ".join(dict.fromkeys(owners[k.movement] for k in onward)) or "the exit",
            )
        )
    header = ("Movement", "Turn", "Links", "Foes", "Veh/h", "Approach", "Leads to")
    print_table(header, rows, text=len(header))
    print()
    phases = [
        (str(n), phase.state, numbers(phase.movements)) for n, phase in enumerate(signal.phases)
    ]
    print_table(("Phase", "State", "Movements"), phases, text=3)
    print()
    if signal.crosswalks:
        walks = [
            (walk.id, numbers(walk.links), numbers(walk.foes), f"{walk.length_m:.1f}", f"{clear:g}")
            for walk, clear in zip(signal.crosswalks, timing.crossing_s, strict=True)
        ]
        header_row = ("Crosswalk", "Links", "Foe links", "Length (m)", "Clearance (s)")
        print_table(header_row, walks, text=3)
        print(f"Least pedestrian tolerance: {least_tolerance_s(timing):g} s\n")
