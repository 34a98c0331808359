"""The data behind the signal timing diagram, which the page draws for the chosen signal."""

from typing import Any

from mpcontrol.audit.log import read_log
from mpcontrol.netfile import NetFile
from mpcontrol.network.model import Network, Signal
from mpcontrol.report.charts import Runs
from mpcontrol.report.names import crosswalk_name, movement_name, signal_name, told_apart
from mpcontrol.runs.stored import stored_net

WINDOW_S = 300.0


def timing_data(runs: Runs, network: Network, source: NetFile | None = None) -> dict[str, Any]:
    """Five minutes from the middle of each controller's first run, on `source` or its own net."""
    first = {name: results[0] for name, results in runs.items() if results}
    baseline = next(iter(first.values()))
    net = (source or stored_net(baseline.folder, baseline.summary)).net
    begin = baseline.summary["begin_s"]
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
            "name": signal_name(net, signal),
            "rows": _rows(net, signal),
            "logs": [window(log.get(signal.id, [])) for log in logs.values()],
        }
        for signal in network.signals
    ]
    return {"start": start, "stop": stop, "controllers": list(logs), "signals": signals}


def _rows(net: Any, signal: Signal) -> list[tuple[str, tuple[int, ...]]]:
    """The name and the links of each movement and crosswalk."""
    names = [movement_name(net, movement) for movement in signal.movements]
    names += [crosswalk_name(net, crosswalk) for crosswalk in signal.crosswalks]
    links = [m.links for m in signal.movements] + [c.links for c in signal.crosswalks]
    return list(zip(told_apart(names), links, strict=True))
