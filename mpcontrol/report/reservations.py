"""One signal-free junction's reservations over time."""

from markupsafe import Markup
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from mpcontrol.aim.manager import STEP_S
from mpcontrol.report.figures import colour, inline
from mpcontrol.runs.result import Result
from mpcontrol.tables import read_table

_WINDOW_S = 8 * STEP_S


def reservations(result: Result, chosen: str | None) -> Markup | None:
    """Two minutes from the middle of a run, at `chosen` or else the busiest junction."""
    path = result.folder / "reservations.csv"
    if not path.is_file() or (table := read_table(path)).empty:
        return None
    name = chosen if chosen in set(table.signal) else table.signal.value_counts().index[0]
    begin, end = result.summary["begin_s"], result.summary["end_s"]
    start = begin + max((end - begin - _WINDOW_S) // (2 * STEP_S), 0) * STEP_S
    own = table[table.signal == name].assign(walk=lambda rows: rows.vehicle == "")
    streams = list(dict.fromkeys(own.sort_values(["walk", "stream"]).stream))
    own = own[(own.planned_exit_s > start) & (own.planned_entry_s < start + _WINDOW_S)]
    figure = Figure(figsize=(10, 1.3 + 0.22 * len(streams)))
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
    axes.set_yticks(range(len(streams)), streams)
    axes.set_xticks([start + n * STEP_S for n in range(9)])
    axes.set(xlim=(start, start + _WINDOW_S), ylim=(len(streams) - 0.5, -0.5), xlabel="Seconds")
    axes.set_title(f"Junction {name} under {result.summary['controller']}")
    axes.grid(axis="x")
    keys = [
        Line2D([], [], color=colour(index), linewidth=6, alpha=0.6) for _, index in kinds.values()
    ]
    keys.append(Line2D([], [], color="black", marker="|", linestyle=""))
    figure.legend(keys, [*kinds, "Entered and left, as driven"], loc="outside upper right", ncols=4)
    return inline(figure)
