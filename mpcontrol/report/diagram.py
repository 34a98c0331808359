"""The data behind the signal timing diagram, which the page draws for the chosen signal."""

from typing import Any

from mpcontrol.audit.log import read_log
from mpcontrol.network.model import Network
from mpcontrol.report.charts import Runs

WINDOW_S = 300.0
_TURNS = {"s": "↑", "l": "←", "r": "→", "t": "↶"}


def timing_data(runs: Runs, network: Network) -> dict[str, Any]:
    """Five minutes from the middle of each controller's first run."""
    first = {name: results[0] for name, results in runs.items() if results}
    begin = next(iter(first.values())).summary["begin_s"]
    end = min(result.summary["end_s"] for result in first.values())
    start = max(begin, round((begin + end - WINDOW_S) / 60) * 30)
    stop = min(start + WINDOW_S, end)
    logs = {name: read_log(result.folder / "signals.xml") for name, result in first.items()}

    def window(entries: list[tuple[float, str]]) -> list[tuple[float, str]]:
        before = [(start, state) for time, state in entries if time <= start][-1:]
        return before + [entry for entry in entries if start < entry[0] < stop]

    signals = [
        {
            "id": signal.id,
            "rows": [
                *(
                    [f"{m.from_edge} {_TURNS.get(m.turn.lower(), '')}", m.links]
                    for m in signal.movements
                ),
                *([f"crosswalk {c.id}", c.links] for c in signal.crosswalks),
            ],
            "logs": [window(log.get(signal.id, [])) for log in logs.values()],
        }
        for signal in network.signals
    ]
    return {"start": start, "stop": stop, "controllers": list(logs), "signals": signals}
