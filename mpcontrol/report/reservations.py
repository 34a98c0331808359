"""One signal-free junction's reservations over time."""

from markupsafe import Markup
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from mpcontrol.aim.manager import STEP_S
from mpcontrol.errors import InputError
from mpcontrol.network.read import read_network
from mpcontrol.report.figures import PANEL_INCHES, colour, side_by_side
from mpcontrol.report.names import crosswalk_name, movement_name, shortened, told_apart
from mpcontrol.runs.result import Result
from mpcontrol.runs.stored import stored_net
from mpcontrol.tables import read_table

_WINDOW_S = 8 * STEP_S


def reservations(result: Result, chosen: str | None) -> Markup | None:
    """Two minutes from the middle of a run, at `chosen` or else the busiest junction."""
    path = result.folder / "reservations.csv"
    if not path.is_file() or (table := read_table(path)).empty:
        return None
    name = str(chosen if chosen in set(table.signal) else table.signal.value_counts().index[0])
    begin, end = result.summary["begin_s"], result.summary["end_s"]
    start = begin + max((end - begin - _WINDOW_S) // (2 * STEP_S), 0) * STEP_S
    own = table[table.signal == name].assign(walk=lambda rows: rows.vehicle == "")
    streams = list(dict.fromkeys(own.sort_values(["walk", "stream"]).stream))
    own = own[(own.planned_exit_s > start) & (own.planned_entry_s < start + _WINDOW_S)]
    figure = Figure(figsize=(PANEL_INCHES, 1.5 + 0.2 * len(streams)))
    axes = figure.subplots()
    missed = ~own.walk & own.driven_entry_s.isna()
    kinds = {"Slot": (~own.walk & ~missed, 1), "Missed slot": (missed, 2), "Walk": (own.walk, 3)}
    for rows, index in ((own[mask], index) for mask, index in kinds.values()):
        places, lengths = (
            list(map(streams.index, rows.stream)),
            rows.planned_exit_s - rows.planned_entry_s,
        )
        axes.barh(
            places, lengths, left=rows.planned_entry_s, height=0.6, color=colour(index), alpha=0.6
        )
    for column in ("driven_entry_s", "driven_exit_s"):
        axes.plot(
            own[column], list(map(streams.index, own.stream)), "|", color="black", markersize=7
        )
    axes.set_yticks(range(len(streams)), _stream_names(result, name, streams))
    axes.set_xticks([start + n * STEP_S for n in range(9)])
    axes.set(xlim=(start, start + _WINDOW_S), ylim=(len(streams) - 0.5, -0.5), xlabel="Seconds")
    title = f"Junction {shortened(name, 12)} under {shortened(result.summary['controller'], 20)}"
    figure.suptitle(title, x=0.01, ha="left", fontsize=10, fontweight="bold")
    axes.tick_params(labelsize=8)
    axes.grid(axis="x")
    keys = [
        Line2D([], [], color=colour(index), linewidth=6, alpha=0.6) for _, index in kinds.values()
    ]
    keys.append(Line2D([], [], color="black", marker="|", linestyle=""))
    figure.legend(keys, [*kinds, "Entered and left, as driven"], loc="outside lower left", ncols=2)
    return side_by_side([figure])


def _stream_names(result: Result, junction: str, streams: list[str]) -> list[str]:
    """Such as "NB left". If the run's net has moved, the streams keep the names in the table."""
    try:
        source = stored_net(result.folder, result.summary)
    except InputError:
        return [shortened(stream, 18) for stream in streams]
    names = {}
    for signal in read_network(source).signals:
        if signal.id == junction:
            names = {m.name: movement_name(source.net, m) for m in signal.movements}
            names |= {c.id: crosswalk_name(source.net, c) for c in signal.crosswalks}
    return told_apart(names.get(stream, stream).partition(",")[0] for stream in streams)
