"""The pictures of moving traffic: a time-space diagram and an animation, from the runs' replays."""

from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from mpcontrol.errors import MpcontrolError
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network
from mpcontrol.report.animation import animation
from mpcontrol.report.corridor import Corridor, busiest_corridor
from mpcontrol.report.figures import style
from mpcontrol.report.replay import choose_window, replay, replay_config
from mpcontrol.report.scene import scene_around
from mpcontrol.report.time_space import time_space, trajectories
from mpcontrol.runs.result import Result

_CYCLES = 3
_WINDOW_S = (180.0, 300.0)
"""The shortest and the longest window, whatever the cycle."""


@dataclass(frozen=True)
class TrafficPictures:
    """Each picture is a whole `<figure>`."""

    time_space: Markup | None = None
    animation: Markup | None = None
    why_not: str | None = None
    """If a picture is missing, a sentence of plain text that says why."""


def traffic_pictures(
    runs: Mapping[str, Result], source: NetFile, network: Network
) -> TrafficPictures:
    """`runs` has one or two runs on the same seed by their labels, the baseline first."""
    if not network.signals:
        return _none("the network has no signals")
    for name, result in runs.items():
        if result.summary["engine"] != "sumo":
            return _none("the queue engine does not follow vehicles along the road")
        if result.summary.get("signal_free"):
            return _none(f"{name} has signal-free junctions, which SUMO alone cannot replay")
        if not (result.folder / "replay.sumocfg").is_file():
            return _none(f"the run of {name} has no replay")
    try:
        return _draw(runs, source, network)
    except (MpcontrolError, OSError) as error:
        return _none(f"the runs could not be replayed. {str(error).rstrip('.')}")


def _draw(runs: Mapping[str, Result], source: NetFile, network: Network) -> TrafficPictures:
    baseline, net = next(iter(runs.values())), source.net
    if (corridor := busiest_corridor(baseline, net, network)) is None:
        return _none("no vehicle passed a signal")
    configs = {name: replay_config(result) for name, result in runs.items()}
    step_s = min(config.step_s for config in configs.values())
    window = choose_window(list(runs.values()), _window_s(corridor, network), step_s)
    if window is None:
        return _none(
            "replaying so much traffic would take too long. To watch a run, open its "
            "replay.sumocfg in sumo-gui"
        )
    scene = scene_around(corridor, net, network)
    edges = dict.fromkeys([*corridor.edges, *scene.edges])
    replays = {name: replay(run, configs[name], window, edges) for name, run in runs.items()}
    if not any(trajectories(seen, corridor) for seen in replays.values()):
        return _none("no vehicle used the busiest street during the minutes that were replayed")

    minutes, seconds = divmod(round(window.start_s - baseline.summary["begin_s"]), 60)
    seed = baseline.summary["seed"]
    when = (
        f"The picture starts {minutes} min {seconds} s into the run with seed {seed}. "
        "It is an example: the tables cover the whole of every run."
    )
    street = corridor.street or "the busiest street"
    place = "The network's signals" if scene.whole else f"A stretch of {street}"
    with style():
        diagram = time_space(replays, corridor, net, when)
    played = animation(replays, scene, place, when)
    why_not = "There is no animation, because the run is too short or its traffic too dense."
    return TrafficPictures(diagram, played, None if played else why_not)


def _window_s(corridor: Corridor, network: Network) -> float:
    names = {line.signal for line in corridor.stop_lines}
    cycle_s = max(signal.plan_cycle_s for signal in network.signals if signal.id in names)
    shortest_s, longest_s = _WINDOW_S
    return min(max(round(_CYCLES * cycle_s), shortest_s), longest_s)


def _none(reason: str) -> TrafficPictures:
    return TrafficPictures(
        why_not=f"There is no time-space diagram or animation, because {reason}."
    )
