"""Nine signals with a little of everything, so that every controller has work in a short run."""

from pathlib import Path
from typing import Any

from mpcontrol.importers.buses import BusLine, write_buses
from mpcontrol.importers.scenario import write_config

DESCRIPTION = "Nine signals, crosswalks, a bus line and a protected centre: a few seconds a run"
NET = Path(__file__).resolve().with_name("town.net.xml.gz")
COLUMNS, ROWS = "XABCY", "01234"
"""The outer ones are the town's edge."""
_ENDS = [(f"X{n}A{n}", f"C{n}Y{n}") for n in "123"] + [(f"Y{n}C{n}", f"A{n}X{n}") for n in "123"]
_ENDS += [(f"{c}0{c}1", f"{c}3{c}4") for c in "ABC"] + [(f"{c}4{c}3", f"{c}1{c}0") for c in "ABC"]
_THROUGH_SHARE, _WALKS_H = 0.7, 40


def settings() -> dict[str, Any]:
    return {"region": "200,200 400,200 400,400 200,400", "critical_density": 4}


def prepare(
    folder: Path, *, seed: int, demand_veh_h: float | None = None, end_s: float | None = None
) -> Path:
    """SUMO draws the departures, from the run's seed."""
    end_s, each_s = end_s or 400.0, (demand_veh_h or 3600.0) / 3600 / len(_ENDS)
    lines = []
    for place, (start, across) in enumerate(_ENDS):
        turning = _ENDS[(place + 7) % len(_ENDS)][1]
        for end, share in ((across, _THROUGH_SHARE), (turning, 1 - _THROUGH_SHARE)):
            lines.append(
                f'<flow id="{start}-{end}" from="{start}" to="{end}" end="{end_s}" '
                f'period="exp({each_s * share:.9f})" departLane="best" departSpeed="max"/>'
            )
        lines.append(
            f'<personFlow id="{start}" end="{end_s}" period="exp({_WALKS_H / 3600:.6f})" '
            f'departPos="-20"><walk from="{start}" to="{start[2:]}{start[:2]}" arrivalPos="15"/>'
            "</personFlow>"
        )
    routes = folder / "town.rou.xml"
    routes.write_text("\n".join(["<routes>", *lines, "</routes>\n"]))
    line = BusLine("bus", "1", ["X2A2", "A2B2", "B2C2", "C2Y2"], [], headway_s=70)
    buses = write_buses(folder / "buses.rou.xml", [line], end_s)
    files = f"{routes.name},{buses.name}"
    return write_config(folder / "town.sumocfg", net=str(NET), routes=files, end_s=end_s)
